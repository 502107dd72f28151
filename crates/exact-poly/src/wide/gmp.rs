//! GMP, through `rug`.

use num_bigint::BigInt;
use rug::integer::Order;

pub(crate) type Wide = rug::Integer;

pub(crate) fn add(a: &Wide, b: &Wide) -> Wide {
    (a + b).into()
}

pub(crate) fn sub(a: &Wide, b: &Wide) -> Wide {
    (a - b).into()
}

pub(crate) fn mul(a: &Wide, b: &Wide) -> Wide {
    (a * b).into()
}

pub(crate) fn mul_small(a: &Wide, b: i128) -> Wide {
    (a * b).into()
}

pub(crate) fn shl(a: &Wide, bits: u64) -> Wide {
    (a << usize::try_from(bits).unwrap_or(usize::MAX)).into()
}

/// Rounds towards minus infinity.
pub(crate) fn shr(a: &Wide, bits: u64) -> Wide {
    (a >> usize::try_from(bits).unwrap_or(usize::MAX)).into()
}

pub(crate) fn div_rem_floor(a: &Wide, b: &Wide) -> (Wide, Wide) {
    a.div_rem_floor_ref(b).into()
}

pub(crate) fn sqrt(a: &Wide) -> Wide {
    a.sqrt_ref().into()
}

pub(crate) fn gcd(a: &Wide, b: &Wide) -> Wide {
    a.gcd_ref(b).into()
}

pub(crate) fn is_negative(a: &Wide) -> bool {
    a.is_negative()
}

pub(crate) fn bits(a: &Wide) -> u64 {
    a.significant_digits::<bool>() as u64
}

pub(crate) fn trailing_zeros(a: &Wide) -> Option<u64> {
    a.find_one(0).map(u64::from)
}

#[inline]
pub(crate) fn to_i128(a: &Wide) -> Option<i128> {
    a.to_i128()
}

/// The 64-bit digits of the magnitude, highest first.
pub(crate) fn digits(a: &Wide) -> impl Iterator<Item = u64> {
    a.to_digits(Order::Msf).into_iter()
}

pub(crate) fn from_num(a: BigInt) -> Wide {
    let (sign, digits) = a.to_u32_digits();
    let size = Wide::from_digits(&digits, Order::Lsf);
    if sign == num_bigint::Sign::Minus {
        -size
    } else {
        size
    }
}

pub(crate) fn to_num(a: &Wide) -> BigInt {
    let sign = if a.is_negative() {
        num_bigint::Sign::Minus
    } else {
        num_bigint::Sign::Plus
    };
    BigInt::new(sign, a.to_digits(Order::Lsf))
}
