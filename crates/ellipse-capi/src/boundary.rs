//! What every query does at the boundary: check its pointers and the floating-point environment,
//! and turn a panic into a status.

use std::hint::black_box;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::slice;

use crate::status::*;

/// A shape as C holds it, not yet validated.
pub(crate) trait Plain {
    type Shape;
    fn build(&self) -> Result<Self::Shape, Refusal>;
}

pub(crate) fn required<T>(pointer: Option<T>) -> Result<T, Refusal> {
    pointer.ok_or(Refusal(EK_ERROR_NULL))
}

pub(crate) fn shape<P: Plain>(plain: Option<&P>) -> Result<P::Shape, Refusal> {
    required(plain)?.build()
}

/// Runs a query. The kernels share no state between queries, so a panic leaves nothing broken.
pub(crate) fn guarded(query: impl FnOnce() -> Result<(), Refusal>) -> ek_status {
    if !is_default_float_environment() {
        return EK_ERROR_FLOAT_ENVIRONMENT;
    }
    match catch_unwind(AssertUnwindSafe(query)) {
        Ok(Ok(())) => EK_OK,
        Ok(Err(Refusal(status))) => status,
        Err(_) => EK_ERROR_INTERNAL,
    }
}

/// Runs a query that has one output.
pub(crate) fn answer<T>(
    output: Option<&mut MaybeUninit<T>>,
    query: impl FnOnce() -> Result<T, Refusal>,
) -> ek_status {
    guarded(|| {
        required(output)?.write(query()?);
        Ok(())
    })
}

/// Runs a query whose answers go to a buffer.
///
/// # Safety
/// As for [`output`].
pub(crate) unsafe fn answer_all<I: IntoIterator>(
    start: *mut I::Item,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
    query: impl FnOnce() -> Result<I, Refusal>,
) -> ek_status {
    guarded(|| {
        // SAFETY: the caller promises the room.
        let (buffer, count) = (unsafe { output(start, capacity) }?, required(count)?);
        fill(buffer, count, query()?.into_iter())
    })
}

/// Builds each shape of an array.
///
/// # Safety
/// As for [`input`].
pub(crate) unsafe fn shapes<P: Plain>(
    start: *const P,
    count: usize,
) -> Result<Vec<P::Shape>, Refusal> {
    // SAFETY: the caller promises the array.
    unsafe { input(start, count) }?
        .iter()
        .map(P::build)
        .collect()
}

/// The filters' proofs assume rounding to nearest and gradual underflow. A C program may have
/// changed either, the second merely by linking with `-ffast-math`.
fn is_default_float_environment() -> bool {
    let [one, least] = black_box([1.0, f64::from_bits(1)]);
    let sums = [
        one + 0.25 * f64::EPSILON,
        one + 0.75 * f64::EPSILON,
        least + least,
    ];
    sums.map(f64::to_bits) == [one.to_bits(), one.to_bits() + 1, 2]
}

fn check_array<T>(start: *const T, count: usize) -> Result<(), Refusal> {
    if start.is_null() {
        Err(Refusal(EK_ERROR_NULL))
    } else if count > isize::MAX.unsigned_abs() / size_of::<T>() {
        Err(Refusal(EK_ERROR_COUNT_TOO_LARGE))
    } else {
        Ok(())
    }
}

/// # Safety
/// `start` is null or points to `count` values that do not change during `'a`.
pub(crate) unsafe fn input<'a, T>(start: *const T, count: usize) -> Result<&'a [T], Refusal> {
    if count == 0 {
        return Ok(&[]);
    }
    check_array(start, count)?;
    // SAFETY: null and the size are checked, and the caller promises the rest.
    Ok(unsafe { slice::from_raw_parts(start, count) })
}

/// # Safety
/// `start` is null or points to room for `count` values that nothing else uses during `'a`.
pub(crate) unsafe fn output<'a, T>(
    start: *mut T,
    count: usize,
) -> Result<&'a mut [MaybeUninit<T>], Refusal> {
    if count == 0 {
        return Ok(&mut []);
    }
    check_array(start, count)?;
    // SAFETY: null and the size are checked, and the caller promises the rest.
    Ok(unsafe { slice::from_raw_parts_mut(start.cast(), count) })
}

/// Writes as many values as fit, and the number of all of them.
pub(crate) fn fill<T>(
    buffer: &mut [MaybeUninit<T>],
    count: &mut MaybeUninit<usize>,
    values: impl Iterator<Item = T>,
) -> Result<(), Refusal> {
    let mut needed = 0;
    for value in values {
        if let Some(slot) = buffer.get_mut(needed) {
            slot.write(value);
        }
        needed += 1;
    }
    count.write(needed);
    if needed > buffer.len() {
        return Err(Refusal(EK_ERROR_BUFFER_TOO_SMALL));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(guarded(|| panic!("planted")), EK_ERROR_INTERNAL);
        assert_eq!(guarded(|| Ok(())), EK_OK);
    }
}
