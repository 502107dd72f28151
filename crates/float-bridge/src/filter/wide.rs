//! Intervals that know their precision, for the formulas of a filter when a [`Ball`](super::Ball)
//! is too short.

use std::ops::{Add, Div, Mul, Neg, Sub};

use exact_poly::{Integer, Interval, Rational, Sign};

use crate::convert::{decompose, nearest, nearest_ends};

/// Constants work at this precision until they meet a number that has more.
const LEAST_BITS: u64 = 64;

/// An interval of any range. A result is rounded outwards to the higher precision of its operands.
/// After a division or root that may be undefined, every question is unsure.
///
/// ```
/// use float_bridge::filter::Wide;
///
/// let root = Wide::of_rational(&2.into(), 200).sqrt();
/// let rest = &root - &Wide::from(std::f64::consts::SQRT_2);
/// assert_eq!(rest.rounded(), Some(-9.667293313452913e-17));
/// ```
#[derive(Clone, Debug)]
pub struct Wide {
    interval: Option<Interval>,
    bits: u64,
}

impl Wide {
    /// Exactly 0.
    pub const ZERO: Self = Self::constant(Interval::ZERO);
    /// Exactly 1.
    pub const ONE: Self = Self::constant(Interval::ONE);

    const fn constant(interval: Interval) -> Self {
        Self {
            interval: Some(interval),
            bits: LEAST_BITS,
        }
    }

    /// Holds all of `interval`.
    pub fn of_interval(interval: &Interval, bits: u64) -> Self {
        Self {
            interval: Some(interval.trimmed(bits)),
            bits,
        }
    }

    /// Holds `value`.
    pub fn of_rational(value: &Rational, bits: u64) -> Self {
        Self::of_interval(&Interval::around(value, bits), bits)
    }

    /// `None` if nothing is known.
    pub fn interval(&self) -> Option<&Interval> {
        self.interval.as_ref()
    }

    /// The precision.
    pub fn bits(&self) -> u64 {
        self.bits
    }

    fn mapped(&self, map: impl FnOnce(&Interval) -> Option<Interval>) -> Self {
        Self {
            interval: self.interval().and_then(map),
            bits: self.bits,
        }
    }

    fn joined(
        &self,
        other: &Self,
        join: impl FnOnce(&Interval, &Interval, u64) -> Option<Interval>,
    ) -> Self {
        let (operands, bits) = (
            self.interval().zip(other.interval()),
            self.bits.max(other.bits),
        );
        Self {
            interval: operands.and_then(|(a, b)| Some(join(a, b, bits)?.trimmed(bits))),
            bits,
        }
    }

    /// The square root of a number that is not negative.
    pub fn sqrt(&self) -> Self {
        match self.sign() {
            Some(Sign::Zero) => self.clone(),
            _ => self.mapped(|x| x.sqrt(self.bits)),
        }
    }

    /// The middle alone, as an exact number.
    pub fn without_radius(&self) -> Self {
        self.mapped(|x| {
            let (low, high, exponent) = x.parts();
            Some(Interval::new(low + high, low + high, exponent - 1))
        })
    }

    /// With the greatest absolute value of `error` added on either side.
    pub fn widened(&self, error: &Self) -> Self {
        self.joined(error, |x, error, _| {
            let (low, high, exponent) = error.parts();
            let size = low.abs().max(high.abs());
            Some(x + Interval::new(-&size, size, exponent))
        })
    }

    /// `None` if unsure.
    pub fn sign(&self) -> Option<Sign> {
        self.interval()?.sign()
    }

    /// The double nearest to the middle. It is infinite beyond the range, and NaN if unknown.
    pub fn value(&self) -> f64 {
        self.interval().map_or(f64::NAN, |x| {
            let (low, high, exponent) = x.parts();
            nearest(&(low + high), exponent - 1)
        })
    }

    /// The nearest double, which is infinite beyond the range; `None` if unsure.
    pub fn rounded(&self) -> Option<f64> {
        let (below, above) = nearest_ends(self.interval()?);
        (below == above).then_some(below)
    }
}

impl From<f64> for Wide {
    fn from(value: f64) -> Self {
        let (mantissa, exponent) = decompose(value);
        let end = || Integer::from(mantissa);
        Self {
            interval: (value.is_finite()).then(|| Interval::new(end(), end(), exponent)),
            bits: LEAST_BITS,
        }
    }
}

impl Neg for Wide {
    type Output = Self;
    fn neg(self) -> Self {
        self.mapped(|x| Some(-x))
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $join:expr),*) => {$(
        impl $trait for &Wide {
            type Output = Wide;
            fn $method(self, other: Self) -> Wide {
                self.joined(other, $join)
            }
        }
    )*};
}
operators!(
    Add add |a, b, _| Some(a + b),
    Sub sub |a, b, _| Some(a - b),
    Mul mul |a, b, _| Some(a * b),
    Div div Interval::checked_div
);
