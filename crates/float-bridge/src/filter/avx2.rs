//! Lanes in AVX2 and FMA instructions.
//!
//! The intrinsics are `unsafe` only because the processor might lack them. No type of this module
//! can be named outside it: code meets them as the [`Machine`] that [`dispatch`] hands to a job,
//! after it has detected both features.
#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::mem::transmute;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

use super::number::sealed::Sealed;
use super::number::{CBRT_BIAS, plain_real_items};
use super::scalar::Fused;
use super::{FourLanes, Job, Lanes, Machine, Real};

/// Runs the job here if the processor has the instructions, and portably if not.
#[inline(always)]
pub(super) fn dispatch<J: Job>(job: J) -> J::Output {
    #[inline(never)]
    #[target_feature(enable = "avx2,fma")]
    fn run<J: Job>(job: J) -> J::Output {
        job.run::<Avx2>()
    }
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        // SAFETY: both features were just detected.
        unsafe { run(job) }
    } else {
        super::run_portable(job)
    }
}

/// Runs the filter if the processor has the instructions.
#[inline(always)]
pub(super) fn fused<T>(filter: impl FnOnce() -> Option<T>) -> Option<T> {
    #[inline(never)]
    #[target_feature(enable = "avx2,fma")]
    fn run<T>(filter: impl FnOnce() -> Option<T>) -> Option<T> {
        filter()
    }
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        // SAFETY: both features were just detected.
        unsafe { run(filter) }
    } else {
        None
    }
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn enabled<T>(operations: impl FnOnce() -> T) -> T {
    operations()
}

struct Avx2;

impl Sealed for Avx2 {}
impl Machine for Avx2 {
    type One = One;
    type Scalar = Fused;
    type Four = Four;
    const IS_COMMON: bool = true;
}

macro_rules! detected {
    ($call:expr) => {
        // SAFETY: this module's types are in use only after `dispatch` has detected the features.
        unsafe { $call }
    };
}

macro_rules! operator {
    ($type:ident, $($trait:ident $method:ident $intrinsic:ident),*) => {$(
        impl $trait for $type {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(detected!($intrinsic(self.0, other.0)))
            }
        }
    )*};
}

/// A register type serves as its own mask: all bits of a lane are set or none.
macro_rules! lanes {
    ($type:ident($register:ty, $doubles:literal), $width:literal,
     $add:ident $sub:ident $mul:ident $div:ident $fma:ident $sqrt:ident $max:ident
     $and:ident $or:ident $xor:ident $and_not:ident $compare:ident $blend:ident $signs:ident
     $first:ident $to_bits:ident $from_bits:ident
     $splat_bits:ident $shift_bits:ident $mul_bits:ident $sub_bits:ident) => {
        #[derive(Clone, Copy)]
        struct $type($register);

        operator!($type, Add add $add, Sub sub $sub, Mul mul $mul, Div div $div);
        operator!($type, BitAnd bitand $and, BitOr bitor $or);

        impl Neg for $type {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self {
                // Not an exclusive or, so that the compiler can fold it into a fused operation.
                Self::constant(-0.0) - self
            }
        }

        impl Not for $type {
            type Output = Self;
            #[inline(always)]
            fn not(self) -> Self {
                Self(detected!($xor(self.0, $from_bits($splat_bits(-1)))))
            }
        }

        impl Sealed for $type {}
        impl Real for $type {
            plain_real_items!();

            #[inline(always)]
            fn constant(value: f64) -> Self {
                // SAFETY: the register is that many doubles. Unlike the intrinsic, this is no call.
                Self(unsafe { transmute::<[f64; $doubles], $register>([value; $doubles]) })
            }
            #[inline(always)]
            fn mul_plus(self, factor: Self, term: Self) -> Self {
                Self(detected!($fma(self.0, factor.0, term.0)))
            }
            #[inline(always)]
            fn sqrt(self) -> Self {
                Self(detected!($sqrt(self.0)))
            }
            #[inline(always)]
            fn select(mask: Self, yes: Self, no: Self) -> Self {
                Self(detected!($blend(no.0, yes.0, mask.0)))
            }
        }

        impl Lanes for $type {
            type Mask = Self;
            const WIDTH: u32 = $width;
            const FUSED: bool = true;

            #[inline(always)]
            fn as_unit<T>(operations: impl FnOnce() -> T) -> T {
                detected!(enabled(operations))
            }
            #[inline(always)]
            fn first(self) -> f64 {
                detected!($first(self.0))
            }
            #[inline(always)]
            fn abs(self) -> Self {
                Self(detected!($and_not(Self::constant(-0.0).0, self.0)))
            }
            #[inline(always)]
            fn max(self, other: Self) -> Self {
                Self(detected!($max(self.0, other.0)))
            }
            #[inline(always)]
            fn less(self, other: Self) -> Self {
                Self(detected!($compare::<_CMP_LT_OQ>(self.0, other.0)))
            }
            #[inline(always)]
            fn equal(self, other: Self) -> Self {
                Self(detected!($compare::<_CMP_EQ_OQ>(self.0, other.0)))
            }
            #[inline(always)]
            fn rough_inverse_cbrt(self) -> Self {
                // The upper half of the bits times 2³² / 3.
                let third = detected!($mul_bits($shift_bits::<32>($to_bits(self.0)), $splat_bits(0x5555_5555)));
                Self(detected!($from_bits($sub_bits($splat_bits(CBRT_BIAS as i64), third))))
            }
            #[inline(always)]
            fn bits(mask: Self) -> u32 {
                detected!($signs(mask.0)) as u32 & ((1 << $width) - 1)
            }
        }
    };
}

// One number, held twice, so that choices are blends and never mispredicted branches.
lanes!(One(__m128d, 2), 1,
    _mm_add_pd _mm_sub_pd _mm_mul_pd _mm_div_pd _mm_fmadd_pd _mm_sqrt_pd _mm_max_pd
    _mm_and_pd _mm_or_pd _mm_xor_pd _mm_andnot_pd _mm_cmp_pd _mm_blendv_pd _mm_movemask_pd
    _mm_cvtsd_f64 _mm_castpd_si128 _mm_castsi128_pd
    _mm_set1_epi64x _mm_srli_epi64 _mm_mul_epu32 _mm_sub_epi64);

lanes!(Four(__m256d, 4), 4,
    _mm256_add_pd _mm256_sub_pd _mm256_mul_pd _mm256_div_pd _mm256_fmadd_pd _mm256_sqrt_pd
    _mm256_max_pd _mm256_and_pd _mm256_or_pd _mm256_xor_pd _mm256_andnot_pd _mm256_cmp_pd
    _mm256_blendv_pd _mm256_movemask_pd _mm256_cvtsd_f64 _mm256_castpd_si256
    _mm256_castsi256_pd _mm256_set1_epi64x _mm256_srli_epi64 _mm256_mul_epu32 _mm256_sub_epi64);

impl FourLanes for Four {
    #[inline(always)]
    fn from_array([a, b, c, d]: [f64; 4]) -> Self {
        Self(detected!(_mm256_setr_pd(a, b, c, d)))
    }
    #[inline(always)]
    fn to_array(self) -> [f64; 4] {
        // SAFETY: the register is four doubles, and every bit pattern is a double.
        unsafe { transmute::<__m256d, [f64; 4]>(self.0) }
    }
}
