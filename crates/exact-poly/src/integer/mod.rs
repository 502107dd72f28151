#[cfg(not(feature = "gmp"))]
mod lehmer;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Shl, Shr, Sub};

use num_bigint::BigInt;

use crate::Sign;
use crate::heap::Heap;
use crate::wide::{self, Wide};
#[cfg(not(feature = "gmp"))]
use lehmer::gcd;

/// The gcd of two positive integers.
#[cfg(feature = "gmp")]
fn gcd(a: Integer, b: Integer) -> Integer {
    match (a.to_i128(), b.to_i128()) {
        (Some(1), _) | (_, Some(1)) => Integer::ONE,
        _ => Integer::from_wide(wide::gcd(&a.wide(), &b.wide())),
    }
}

/// An integer of any size. Values that fit 128 bits need no allocation.
///
/// Like a `Vec`, a result is as large as it is asked to be: memory is the only limit on `<<` and
/// [`Integer::pow`].
///
/// ```
/// use exact_poly::Integer;
///
/// let n = Integer::from(10).pow(40) + Integer::ONE;
/// assert_eq!(n.to_string(), format!("1{}1", "0".repeat(39)));
/// ```
#[derive(PartialEq, Eq, Hash)]
pub struct Integer(Repr);

/// `Big` never holds a value that fits `Small`, so equal values have equal forms.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i128),
    Big(Heap<Wide>),
}
use Repr::{Big, Small};

impl Integer {
    /// 0.
    pub const ZERO: Self = Self(Small(0));
    /// 1.
    pub const ONE: Self = Self(Small(1));

    #[inline]
    pub(crate) fn from_wide(value: Wide) -> Self {
        Self(wide::to_i128(&value).map_or_else(|| Big(Heap::new(value)), Small))
    }

    pub(crate) fn wide(&self) -> Cow<'_, Wide> {
        match &self.0 {
            Small(value) => Cow::Owned(Wide::from(*value)),
            Big(value) => Cow::Borrowed(value),
        }
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_i128(&self) -> Option<i128> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    /// The sign.
    #[inline]
    pub fn sign(&self) -> Sign {
        match &self.0 {
            Small(value) => value.cmp(&0).into(),
            Big(value) if wide::is_negative(value) => Sign::Negative,
            Big(_) => Sign::Positive,
        }
    }

    /// The magnitude.
    pub fn abs(&self) -> Self {
        if self.sign() == Sign::Negative {
            -self
        } else {
            self.clone()
        }
    }

    /// The least n with |self| < 2ⁿ.
    #[inline]
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Small(value) => u64::from(128 - value.unsigned_abs().leading_zeros()),
            Big(value) => wide::bits(value),
        }
    }

    /// The greatest n such that 2ⁿ divides this; `None` for 0.
    pub fn trailing_zeros(&self) -> Option<u64> {
        match &self.0 {
            Small(0) => None,
            Small(value) => Some(value.trailing_zeros().into()),
            Big(value) => wide::trailing_zeros(value),
        }
    }

    /// This to the power `exponent`.
    pub fn pow(&self, exponent: u32) -> Self {
        (0..32 - exponent.leading_zeros())
            .rev()
            .fold(Self::ONE, |power, bit| {
                let square = &power * &power;
                if exponent >> bit & 1 == 1 {
                    square * self
                } else {
                    square
                }
            })
    }

    /// The square root, rounded down; `None` below zero.
    pub fn sqrt_floor(&self) -> Option<Self> {
        match &self.0 {
            Small(value) => value.checked_isqrt().map(Self::from),
            Big(value) if wide::is_negative(value) => None,
            Big(value) => Some(Self::from_wide(wide::sqrt(value))),
        }
    }

    /// The quotient rounded down, and the remainder; `None` if `divisor` is 0.
    pub fn div_rem_floor(&self, divisor: &Self) -> Option<(Self, Self)> {
        (!divisor.is_zero()).then(|| self.divide(divisor))
    }

    /// [`Self::div_rem_floor`] for a divisor known not to be 0.
    pub(crate) fn divide(&self, divisor: &Self) -> (Self, Self) {
        match (&self.0, &divisor.0) {
            (_, Small(1)) => (self.clone(), Self::ZERO),
            (Small(a), Small(b)) if *a != i128::MIN => {
                let (quotient, remainder) = num_integer::Integer::div_mod_floor(a, b);
                (quotient.into(), remainder.into())
            }
            _ => {
                let (quotient, remainder) = wide::div_rem_floor(&self.wide(), &divisor.wide());
                (Self::from_wide(quotient), Self::from_wide(remainder))
            }
        }
    }

    /// The greatest common divisor, never negative.
    pub fn gcd(&self, other: &Self) -> Self {
        match (self.trailing_zeros(), other.trailing_zeros()) {
            (None, _) => other.abs(),
            (_, None) => self.abs(),
            (Some(a), Some(b)) => gcd((self >> a).abs(), (other >> b).abs()) << a.min(b),
        }
    }
}

/// Folds the 64-bit digits of the magnitude, highest first, from 0. There are at least two.
pub fn fold_digits(integer: &Integer, fold: impl Fn(u64, u64) -> u64) -> u64 {
    match &integer.0 {
        Small(value) => {
            let size = value.unsigned_abs();
            fold(fold(0, (size >> 64) as u64), size as u64)
        }
        Big(value) => wide::digits(value).fold(0, fold),
    }
}

/// An additive operator in all its forms; an owned operand lends its buffer to the result.
///
/// Arithmetic stays out of line: inlined, each use would be a kilobyte of code.
macro_rules! additive {
    ($trait:ident $method:ident $checked:ident $op:tt, $assign_trait:ident $assign:ident) => {
        impl $trait<&Integer> for &Integer {
            type Output = Integer;
            #[inline(never)]
            fn $method(self, other: &Integer) -> Integer {
                match (&self.0, &other.0) {
                    (Small(a), Small(b)) if let Some(c) = a.$checked(*b) => Integer(Small(c)),
                    _ => Integer::from_wide(wide::$method(&self.wide(), &other.wide())),
                }
            }
        }
        impl $trait<&Integer> for Integer {
            type Output = Integer;
            #[inline(never)]
            fn $method(self, other: &Integer) -> Integer {
                match (self.0, &other.0) {
                    (Big(a), Big(b)) => Integer::from_wide(a.into_inner() $op &**b),
                    (Big(a), Small(b)) => Integer::from_wide(a.into_inner() $op *b),
                    (small, _) => &Integer(small) $op other,
                }
            }
        }
        impl $trait<Integer> for Integer {
            type Output = Integer;
            #[inline(never)]
            fn $method(self, other: Integer) -> Integer {
                self $op &other
            }
        }
        impl $trait<Integer> for &Integer {
            type Output = Integer;
            #[inline(never)]
            fn $method(self, other: Integer) -> Integer {
                self $op &other
            }
        }
        impl<T> std::ops::$assign_trait<T> for Integer where Integer: $trait<T, Output = Integer> {
            #[inline(never)]
            fn $assign(&mut self, other: T) {
                *self = std::mem::take(self) $op other;
            }
        }
    };
}
additive!(Add add checked_add +, AddAssign add_assign);
additive!(Sub sub checked_sub -, SubAssign sub_assign);

impl Mul for &Integer {
    type Output = Integer;
    #[inline(never)]
    fn mul(self, other: &Integer) -> Integer {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => match a.checked_mul(*b) {
                Some(product) => Integer(Small(product)),
                None => Integer(Big(Heap::new(Wide::from(*a) * *b))),
            },
            (Small(0), _) | (_, Small(0)) => Integer::ZERO,
            (Small(a), Big(b)) | (Big(b), Small(a)) => Integer::from_wide(wide::mul_small(b, *a)),
            (Big(a), Big(b)) => Integer(Big(Heap::new(wide::mul(a, b)))),
        }
    }
}
forward_operator!([] Integer, Mul mul, MulAssign mul_assign);

impl Mul<i32> for &Integer {
    type Output = Integer;
    #[inline(never)]
    fn mul(self, factor: i32) -> Integer {
        self * Integer::from(factor)
    }
}

impl Mul<i32> for Integer {
    type Output = Integer;
    #[inline(never)]
    fn mul(self, factor: i32) -> Integer {
        &self * factor
    }
}

impl Neg for Integer {
    type Output = Integer;
    #[inline(never)]
    fn neg(self) -> Integer {
        match self.0 {
            Big(value) => Integer::from_wide(-value.into_inner()),
            small => Integer::ZERO - Integer(small),
        }
    }
}

impl Neg for &Integer {
    type Output = Integer;
    #[inline(never)]
    fn neg(self) -> Integer {
        -self.clone()
    }
}

impl Shl<u64> for &Integer {
    type Output = Integer;
    #[inline(never)]
    fn shl(self, bits: u64) -> Integer {
        match &self.0 {
            Small(0) => Integer::ZERO,
            Small(value) if bits < 128 - self.bits() => Integer(Small(value << bits)),
            _ => Integer::from_wide(wide::shl(&self.wide(), bits)),
        }
    }
}

/// Rounds towards minus infinity.
impl Shr<u64> for &Integer {
    type Output = Integer;
    #[inline(never)]
    fn shr(self, bits: u64) -> Integer {
        match &self.0 {
            Small(value) => Integer(Small(value >> bits.min(127))),
            Big(value) => Integer::from_wide(wide::shr(value, bits)),
        }
    }
}

impl Shl<u64> for Integer {
    type Output = Integer;
    #[inline(never)]
    fn shl(self, bits: u64) -> Integer {
        if bits == 0 { self } else { &self << bits }
    }
}

/// Rounds towards minus infinity.
impl Shr<u64> for Integer {
    type Output = Integer;
    #[inline(never)]
    fn shr(self, bits: u64) -> Integer {
        if bits == 0 { self } else { &self >> bits }
    }
}

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            (Big(a), Big(b)) => a.cmp(b),
            (Big(_), Small(_)) => self.sign().cmp(&Sign::Zero),
            (Small(_), Big(_)) => Sign::Zero.cmp(&other.sign()),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Clone for Integer {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl Default for Integer {
    fn default() -> Self {
        Self::ZERO
    }
}

impl std::iter::Sum for Integer {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

macro_rules! from_primitive {
    ($($type:ty)*) => {$(
        impl From<$type> for Integer {
            #[inline]
            fn from(value: $type) -> Self {
                Self(Small(value.into()))
            }
        }
    )*};
}
from_primitive!(i32 u32 i64 u64 i128);

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Self {
        Self::from_wide(wide::from_num(value))
    }
}

impl From<&Integer> for BigInt {
    fn from(value: &Integer) -> Self {
        wide::to_num(&value.wide())
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(value) => value.fmt(f),
            Big(value) => value.fmt(f),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
