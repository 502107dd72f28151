use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use num_rational::BigRational;

use crate::{Integer, Sign};

/// A fraction in lowest terms. Every operation takes a gcd, so long computations are better done
/// in [`Integer`]s after [`Rational::clear_denominators`].
///
/// ```
/// use exact_poly::Rational;
///
/// let sum = "0.1".parse::<Rational>()? + "1/5".parse::<Rational>()?;
/// assert_eq!(sum.to_string(), "3/10");
/// # Ok::<(), exact_poly::ParseError>(())
/// ```
#[derive(PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Integer,
    denominator: Integer,
}

impl Rational {
    /// 0.
    pub const ZERO: Self = Self {
        numerator: Integer::ZERO,
        denominator: Integer::ONE,
    };
    /// 1.
    pub const ONE: Self = Self {
        numerator: Integer::ONE,
        denominator: Integer::ONE,
    };

    /// `numerator / denominator`; `None` if the denominator is 0.
    pub fn new(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Option<Self> {
        let denominator = denominator.into();
        (!denominator.is_zero()).then(|| Self::reduced(numerator.into(), denominator))
    }

    /// [`Self::new`] for a denominator known not to be 0.
    pub(crate) fn reduced(numerator: Integer, denominator: Integer) -> Self {
        let common = numerator.gcd(&denominator);
        let common = if denominator.sign() == Sign::Negative {
            -common
        } else {
            common
        };
        Self {
            numerator: numerator.divide(&common).0,
            denominator: denominator.divide(&common).0,
        }
    }

    /// `mantissa · 2^exponent`.
    pub fn dyadic(mantissa: Integer, exponent: i64) -> Self {
        let Some(zeros) = mantissa.trailing_zeros() else {
            return Self::ZERO;
        };
        let size = exponent.unsigned_abs();
        if exponent >= 0 {
            return (mantissa << size).into();
        }
        let common = zeros.min(size);
        Self {
            numerator: mantissa >> common,
            denominator: Integer::ONE << (size - common),
        }
    }

    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    /// The denominator, always positive.
    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The sign.
    pub fn sign(&self) -> Sign {
        self.numerator.sign()
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The magnitude.
    pub fn abs(&self) -> Self {
        Self {
            numerator: self.numerator.abs(),
            denominator: self.denominator.clone(),
        }
    }

    /// The greatest integer that is not above this.
    pub fn floor(&self) -> Integer {
        self.numerator.divide(&self.denominator).0
    }

    /// The quotient; `None` if `divisor` is 0.
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        Self::new(
            &self.numerator * &divisor.denominator,
            &self.denominator * &divisor.numerator,
        )
    }

    /// The numerators of `values` over their least common denominator, and that denominator.
    pub fn clear_denominators<const N: usize>(values: [&Self; N]) -> ([Integer; N], Integer) {
        let common = Self::common_denominator(values);
        (values.map(|value| value.numerator_over(&common)), common)
    }

    pub(crate) fn common_denominator<'a>(values: impl IntoIterator<Item = &'a Self>) -> Integer {
        values
            .into_iter()
            .fold(Integer::ONE, |common, Self { denominator, .. }| {
                denominator.divide(&common.gcd(denominator)).0 * common
            })
    }

    /// The numerator when this is written over a multiple of its denominator.
    pub(crate) fn numerator_over(&self, multiple: &Integer) -> Integer {
        multiple.divide(&self.denominator).0 * &self.numerator
    }
}

impl Add for &Rational {
    type Output = Rational;
    fn add(self, other: &Rational) -> Rational {
        Rational::reduced(
            &self.numerator * &other.denominator + &other.numerator * &self.denominator,
            &self.denominator * &other.denominator,
        )
    }
}

impl Sub for &Rational {
    type Output = Rational;
    fn sub(self, other: &Rational) -> Rational {
        self + -other
    }
}

impl Mul for &Rational {
    type Output = Rational;
    fn mul(self, other: &Rational) -> Rational {
        Rational::reduced(
            &self.numerator * &other.numerator,
            &self.denominator * &other.denominator,
        )
    }
}

impl Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        Rational {
            numerator: -&self.numerator,
            denominator: self.denominator.clone(),
        }
    }
}
forward_ring_operators!([] Rational);

impl std::iter::Sum for Rational {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Clone for Rational {
    #[inline(never)]
    fn clone(&self) -> Self {
        Self {
            numerator: self.numerator.clone(),
            denominator: self.denominator.clone(),
        }
    }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}

macro_rules! from_integer {
    ($($type:ty)*) => {$(
        impl From<$type> for Rational {
            fn from(value: $type) -> Self {
                Self { numerator: value.into(), denominator: Integer::ONE }
            }
        }
    )*};
}
from_integer!(i32 i64 Integer);

impl TryFrom<BigRational> for Rational {
    type Error = crate::ParseError;
    /// Fails only for a zero denominator, which `BigRational::new_raw` lets through.
    fn try_from(value: BigRational) -> Result<Self, Self::Error> {
        let (numerator, denominator) = value.into_raw();
        Self::new(numerator, denominator).ok_or(crate::ParseError::ZeroDenominator)
    }
}

impl From<&Rational> for BigRational {
    fn from(value: &Rational) -> Self {
        Self::new_raw((&value.numerator).into(), (&value.denominator).into())
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.denominator == Integer::ONE {
            write!(f, "{}", self.numerator)
        } else {
            write!(f, "{}/{}", self.numerator, self.denominator)
        }
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
