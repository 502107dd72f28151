//! Choosing instructions at run time.

use super::number::sealed::Sealed;
use super::portable::Portable;
use super::{FourLanes, Lanes};

/// The lane types of one instruction set.
pub trait Machine: Sealed {
    /// One double, with choices that are never branches.
    type One: Lanes;
    /// One double, in plain arithmetic. A long formula compiles several times faster on this.
    type Scalar: Lanes;
    /// Four doubles.
    type Four: FourLanes;
    /// Whether it is worth code of its own for batches and for the commonest shapes.
    const IS_COMMON: bool;
}

/// A computation that can run on any [`Machine`].
///
/// To be compiled with the machine's instructions, `run` and all that it calls on lanes must be
/// inlined. Otherwise it is still right, but slow. The composite types of this module force that
/// only in builds without debug assertions, which keeps debug builds quick and their stacks small.
pub trait Job {
    /// What the computation gives.
    type Output;
    /// Does the computation.
    fn run<M: Machine>(self) -> Self::Output;
}

/// Runs `job` with AVX2 and FMA if the processor has them, and otherwise portably.
#[inline(always)]
pub fn dispatch<J: Job>(job: J) -> J::Output {
    #[cfg(target_arch = "x86_64")]
    return super::avx2::dispatch(job);
    #[cfg(not(target_arch = "x86_64"))]
    run_portable(job)
}

/// Runs `job` in plain Rust, as [`dispatch`] does on a processor without AVX2.
#[inline(never)]
pub fn run_portable<J: Job>(job: J) -> J::Output {
    job.run::<Portable>()
}

/// Runs a filter that calls [`f64::mul_add`] with the instruction for it, or says "unsure" on an
/// x86-64 processor that has none. So the filter is compiled once. What is not inlined into the
/// closure calls the C library instead, which gives the same bits more slowly. The closure itself
/// should be `#[inline(always)]`, or it is also compiled without the instruction.
#[inline(always)]
pub fn fused<T>(filter: impl FnOnce() -> Option<T>) -> Option<T> {
    #[cfg(target_arch = "x86_64")]
    return super::avx2::fused(filter);
    #[cfg(not(target_arch = "x86_64"))]
    filter()
}
