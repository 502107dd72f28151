//! Binary fractions of a chosen length, for the exact path.

use std::ops::Neg;

use exact_poly::{Integer, Interval, Rational, Sign};
use float_bridge::filter::Tracked;

use super::gauge::Measure;
use crate::exact::contact::model::Grid;
use crate::exact::contact::report::rounded_up;
use crate::number::{Field, Vector};

/// `mantissa · 2^exponent`. An operation keeps as many bits as the longer operand asks for.
#[derive(Clone)]
pub(super) struct Long {
    mantissa: Integer,
    exponent: i64,
    bits: u64,
}

impl Long {
    pub fn new(value: &Rational, bits: u64) -> Self {
        Self::low_end(&Interval::around(value, bits), bits)
    }

    fn low_end(interval: &Interval, bits: u64) -> Self {
        let (mantissa, _, exponent) = interval.parts();
        // A constant asks for no bits, and must keep the 53 that it has.
        let dropped = mantissa.bits().saturating_sub(bits.max(128));
        Self {
            mantissa: mantissa >> dropped,
            exponent: exponent + dropped as i64,
            bits,
        }
    }

    fn interval(&self) -> Interval {
        Interval::new(self.mantissa.clone(), self.mantissa.clone(), self.exponent)
    }

    fn nearest(mantissa: &Integer, exponent: i64) -> f64 {
        let is_negative = mantissa.sign() == Sign::Negative;
        let beyond = if is_negative {
            f64::NEG_INFINITY
        } else {
            f64::INFINITY
        };
        float_bridge::filter::round_dyadic(mantissa, exponent).unwrap_or(beyond)
    }
}

impl Neg for Long {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            mantissa: -self.mantissa,
            ..self
        }
    }
}

impl Field for Long {
    const ZERO: Self = Self {
        mantissa: Integer::ZERO,
        exponent: 0,
        bits: 0,
    };
    const ONE: Self = Self {
        mantissa: Integer::ONE,
        exponent: 0,
        bits: 0,
    };
    #[inline(never)]
    fn of_double(value: f64) -> Self {
        Self {
            bits: 0,
            ..Self::new(&Rational::of_double(value), 64)
        }
    }
    #[inline(never)]
    fn plus(&self, other: &Self) -> Self {
        Self::low_end(
            &(self.interval() + other.interval()),
            self.bits.max(other.bits),
        )
    }
    #[inline(never)]
    fn minus(&self, other: &Self) -> Self {
        self.plus(&-other.clone())
    }
    #[inline(never)]
    fn times(&self, other: &Self) -> Self {
        let exponent = self.exponent + other.exponent;
        let product = Self {
            mantissa: &self.mantissa * &other.mantissa,
            exponent,
            bits: 0,
        };
        Self::low_end(&product.interval(), self.bits.max(other.bits))
    }
    #[inline(never)]
    fn over(&self, other: &Self) -> Self {
        let bits = self.bits.max(other.bits);
        let quotient = self.interval().checked_div(&other.interval(), bits);
        Self::low_end(&quotient.expect("the divisor is not 0"), bits)
    }
    #[inline(never)]
    fn halved(&self) -> Self {
        Self {
            exponent: self.exponent - 1,
            ..self.clone()
        }
    }
    #[inline(never)]
    fn near_root(&self) -> Self {
        let root = self.interval().sqrt(self.bits);
        Self::low_end(&root.expect("the value is not negative"), self.bits)
    }
    fn known_sign(&self) -> Option<Sign> {
        Some(self.mantissa.sign())
    }
}

impl Measure for Long {
    fn stage<R>(work: impl FnOnce() -> Option<R>) -> Option<R> {
        work()
    }
    fn tracked(&self) -> Option<Tracked<f64>> {
        None
    }
    fn power_of_two(exponent: i64) -> Self {
        Self {
            exponent,
            ..Self::ONE
        }
    }
    #[inline(never)]
    fn absolute(&self) -> Self {
        Self {
            mantissa: self.mantissa.abs(),
            ..*self
        }
    }
    #[inline(never)]
    fn length(vector: &[Self; 2]) -> Self {
        vector.dot(vector).near_root()
    }
    #[inline(never)]
    fn on_grid(&self, exponent: i64, offset: f64) -> Option<[f64; 2]> {
        let sum = self.interval() + Self::power_of_two(exponent).by(offset).interval();
        let steps = Grid { exponent }.snap(&sum);
        let nearest = Self::nearest(&steps, exponent);
        let above = rounded_up(&Rational::dyadic(steps, exponent));
        Some([nearest, above.unwrap_or(f64::INFINITY)])
    }
    #[inline(never)]
    fn roughly(&self) -> f64 {
        Self::nearest(&self.mantissa, self.exponent)
    }
    fn proves_zero(&self) -> bool {
        false
    }
    fn proven(&self) -> Option<f64> {
        None
    }
}
