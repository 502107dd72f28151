//! `num-bigint`.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

pub(crate) type Wide = BigInt;

pub(crate) fn add(a: &Wide, b: &Wide) -> Wide {
    a + b
}

pub(crate) fn sub(a: &Wide, b: &Wide) -> Wide {
    a - b
}

pub(crate) fn mul(a: &Wide, b: &Wide) -> Wide {
    a * b
}

pub(crate) fn mul_small(a: &Wide, b: i128) -> Wide {
    a * b
}

pub(crate) fn shl(a: &Wide, bits: u64) -> Wide {
    a << bits
}

/// Rounds towards minus infinity.
pub(crate) fn shr(a: &Wide, bits: u64) -> Wide {
    a >> bits
}

pub(crate) fn div_rem_floor(a: &Wide, b: &Wide) -> (Wide, Wide) {
    num_integer::Integer::div_mod_floor(a, b)
}

/// Rounded down. The root of `num-bigint` takes all of Newton's steps at full length.
pub(crate) fn sqrt(a: &Wide) -> Wide {
    let root = near_sqrt(a);
    if &root * &root > *a { root - 1 } else { root }
}

/// Less than 1 from the root: one Newton step from the root r of a / 4ᵏ⁺¹, for 4ᵏ · 4ᵏ⁺¹ ≤ a. The
/// step overshoots by under (2ᵏ⁺¹)² / (2 · 2ᵏ⁺¹ r) ≤ 1, and the roundings take off less than 1.
fn near_sqrt(a: &Wide) -> Wide {
    if let Some(short) = a.to_u128() {
        return short.isqrt().into();
    }
    let k = (a.bits() - 3) / 4;
    let root = near_sqrt(&(a >> (2 * k + 2)));
    (a >> (k + 2)) / &root + (root << k)
}

pub(crate) fn is_negative(a: &Wide) -> bool {
    a.is_negative()
}

pub(crate) fn bits(a: &Wide) -> u64 {
    a.bits()
}

pub(crate) fn trailing_zeros(a: &Wide) -> Option<u64> {
    a.trailing_zeros()
}

#[inline]
pub(crate) fn to_i128(a: &Wide) -> Option<i128> {
    if a.iter_u64_digits().len() > 2 {
        None
    } else {
        a.to_i128()
    }
}

/// The 64-bit digits of the magnitude, highest first.
pub(crate) fn digits(a: &Wide) -> impl Iterator<Item = u64> {
    a.iter_u64_digits().rev()
}

pub(crate) fn from_num(a: BigInt) -> Wide {
    a
}

pub(crate) fn to_num(a: &Wide) -> BigInt {
    a.clone()
}
