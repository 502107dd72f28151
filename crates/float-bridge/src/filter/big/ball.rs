//! A number as a midpoint and a radius. It takes one long product where an interval takes four,
//! and at the least precision a sum or product allocates nothing.

use std::ops::Neg;

use exact_poly::{Integer, Interval, Rational, Sign};

use super::mantissa::Mantissa;
use crate::convert::nearest;

/// A result is rounded so that each part of its radius has at most this many bits.
const RADIUS_BITS: i64 = 28;

/// The magnitude of zero: below every other, yet safe to add and subtract.
pub(super) const NOTHING: i64 = -(1 << 40);

/// A number within `radius · 2^exponent` of `middle · 2^exponent`. A result keeps as many bits as
/// the more precise operand.
#[derive(Clone, Debug)]
pub struct BigBall {
    middle: Mantissa,
    radius: u64,
    exponent: i64,
    bits: u64,
}

impl BigBall {
    /// The least precision: a sum of two such midpoints still fits an `i128`.
    pub const LEAST_BITS: u64 = 125;

    fn new(middle: Integer, radius: Integer, exponent: i64, bits: u64) -> Self {
        let excess = middle.bits().saturating_sub(bits);
        let dropped = excess.max(radius.bits().saturating_sub(RADIUS_BITS as u64));
        // Each of the two shifts rounds down by less than a unit.
        let rounding = if dropped == 0 { 0 } else { 2 };
        Self {
            middle: Mantissa::new(middle >> dropped),
            radius: (radius >> dropped).to_i128().unwrap_or_default() as u64 + rounding,
            exponent: exponent + dropped as i64,
            bits,
        }
    }

    /// The leading `bits` bits of `value`.
    pub fn integer(value: Integer, bits: u64) -> Self {
        Self::new(value, Integer::ZERO, 0, bits)
    }

    /// A finite double, exactly.
    pub fn from_double(value: f64) -> Option<Self> {
        let exact = crate::to_rational(value).ok()?;
        let (middle, exponent) = (exact.numerator(), 1 - exact.denominator().bits() as i64);
        let zeros = middle.trailing_zeros().unwrap_or(0);
        Some(Self::integer(middle >> zeros, Self::LEAST_BITS).shifted(exponent + zeros as i64))
    }

    /// Holds all of `interval`.
    pub fn enclosing(interval: &Interval, bits: u64) -> Self {
        let (low, high, exponent) = interval.parts();
        Self::new(low + high, high - low, exponent - 1, bits)
    }

    /// A ball around this one, at the precision `bits`.
    pub fn trimmed(&self, bits: u64) -> Self {
        Self::new(
            self.middle.value.clone(),
            self.radius.into(),
            self.exponent,
            bits,
        )
    }

    /// The midpoint is this integer times two to this power.
    pub fn parts(&self) -> (&Integer, i64) {
        (&self.middle.value, self.exponent)
    }

    /// The midpoint.
    pub fn to_rational(&self) -> Rational {
        Rational::dyadic(self.middle.value.clone(), self.exponent)
    }

    /// The midpoint, as an exact number.
    pub fn middle(&self) -> Self {
        Self {
            radius: 0,
            ..self.clone()
        }
    }

    /// An enclosure of all numbers below `2^magnitude` in size.
    pub fn doubt(magnitude: i64) -> Self {
        match magnitude > NOTHING / 2 {
            true => Self::new(Integer::ZERO, Integer::ONE, magnitude, Self::LEAST_BITS),
            false => Self::from(0),
        }
    }

    /// Whether it is exactly zero.
    pub fn is_zero(&self) -> bool {
        self.middle.bits == 0 && self.radius == 0
    }

    /// The sign, if it is known and not zero.
    pub fn sign(&self) -> Option<Sign> {
        (self.middle.bits > width(self.radius)).then(|| self.middle.value.sign())
    }

    /// Whether it is not zero and still has half of its precision.
    pub fn is_sharp(&self) -> bool {
        self.magnitude() - self.error_magnitude() > self.bits as i64 / 2
    }

    fn size(&self) -> i64 {
        self.middle.bits.max(width(self.radius))
    }

    /// The least n such that midpoint and radius are below 2ⁿ in size.
    pub fn magnitude(&self) -> i64 {
        self.power_above(self.size())
    }

    /// The least n such that the radius is below 2ⁿ.
    pub fn error_magnitude(&self) -> i64 {
        self.power_above(width(self.radius))
    }

    fn power_above(&self, bits: i64) -> i64 {
        match bits {
            0 => NOTHING,
            _ => bits + self.exponent,
        }
    }

    /// The midpoint over `2^scale`, rounded; infinite if too large, and 0 if the sign is unknown,
    /// so that zeros come out as zeros.
    pub fn double(&self, scale: i64) -> f64 {
        let rounded = |_| crate::convert::round_dyadic(&self.middle.value, self.exponent - scale);
        self.sign()
            .map_or(0.0, |sign| rounded(sign).unwrap_or(f64::INFINITY))
    }

    /// The double, perhaps infinite, to which all of the ball rounds, if there is one.
    pub fn rounded(&self) -> Option<f64> {
        let (middle, radius) = (&self.middle.value, Integer::from(self.radius));
        let [below, above] =
            [middle - &radius, middle + radius].map(|x| nearest(&x, self.exponent));
        (below == above).then_some(below + 0.0)
    }

    /// This times `2^power`.
    pub fn shifted(&self, power: i64) -> Self {
        Self {
            exponent: self.exponent + power,
            ..self.clone()
        }
    }

    /// This times a small integer.
    pub fn times(&self, factor: i32) -> Self {
        self * &Self::from(factor)
    }

    /// The quotient; `None` if the divisor may be 0.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        Some(self * &divisor.reciprocal()?)
    }

    /// `None` if this may be 0.
    pub fn reciprocal(&self) -> Option<Self> {
        self.sign()?;
        // |1/(x ± r) − 1/x| ≤ (1/|x|) · r / (|x| − r).
        let (shift, radius) = (self.bits + self.size() as u64, Integer::from(self.radius));
        let (middle, _) = (Integer::ONE << shift).div_rem_floor(&self.middle.value)?;
        let spread = (middle.abs() + Integer::ONE) * &radius;
        let spread = spread >> ((self.middle.value.abs() - radius).bits() - 1);
        let exponent = -self.exponent - shift as i64;
        Some(Self::new(
            middle,
            spread + Integer::from(2),
            exponent,
            self.bits,
        ))
    }

    /// The square root of the magnitude.
    pub fn root(&self) -> Option<Self> {
        self.sign()?;
        // |√(x ± r) − √x| ≤ r / √x.
        let shift = 2 * self.bits - self.size() as u64;
        let shift = shift + (self.exponent - shift as i64).rem_euclid(2) as u64;
        let middle = (self.middle.value.abs() << shift).sqrt_floor()?;
        let spread = (Integer::from(self.radius) << shift) >> (middle.bits() - 1);
        let exponent = (self.exponent - shift as i64) / 2;
        Some(Self::new(
            middle,
            spread + Integer::from(2),
            exponent,
            self.bits,
        ))
    }

    /// One over [`Self::root`].
    pub fn inverse_root(&self) -> Option<Self> {
        self.root()?.reciprocal()
    }

    fn sum(&self, other: &Self, subtract: bool) -> Self {
        if other.is_zero() {
            return self.clone();
        }
        let bits = self.bits.max(other.bits);
        let needed =
            |x: &Self| (x.magnitude() - bits as i64).max(x.error_magnitude() - RADIUS_BITS);
        let exponent = self.exponent.min(other.exponent);
        let exponent = exponent.max(needed(self)).max(needed(other));
        let [m, n] = [self.exponent - exponent, other.exponent - exponent];
        // A midpoint that is shifted down is rounded by less than a unit.
        let radius = |x: &Self, power: i64| match power {
            ..0 => shift_up(x.radius, -power) + u64::from(x.middle.bits > 0),
            _ => x.radius << power.min(63),
        };
        Self {
            middle: Mantissa::sum((&self.middle, m), (&other.middle, n), subtract),
            radius: radius(self, m) + radius(other, n),
            exponent,
            bits,
        }
    }

    fn product(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::from(0);
        }
        let bits = self.bits.max(other.bits);
        let needed = |x: &Self, y: &Self| match x.radius {
            0 => 0,
            radius => (width(radius) + y.size() - RADIUS_BITS).max(0),
        };
        let dropped = self.middle.bits + other.middle.bits - bits as i64;
        let dropped = dropped.max(needed(self, other)).max(needed(other, self));
        // Each radius times a bound on the other factor, taken from its leading bits.
        let spread = |x: &Self, y: &Self| {
            let cut = (y.size() - RADIUS_BITS).max(0);
            let leading = y.middle.leading(cut) + shift_up(y.radius, cut);
            shift_up(x.radius * leading, (dropped - cut).max(0))
        };
        Self {
            middle: Mantissa::product(&self.middle, &other.middle, dropped),
            radius: spread(self, other) + spread(other, self) + u64::from(dropped > 0),
            exponent: self.exponent + other.exponent + dropped,
            bits,
        }
    }
}

fn width(value: u64) -> i64 {
    (u64::BITS - value.leading_zeros()).into()
}

/// `value / 2^shift`, rounded up, for a value below 2⁶³.
fn shift_up(value: u64, shift: i64) -> u64 {
    let shift = shift.min(63);
    (value + ((1 << shift) - 1)) >> shift
}

impl From<i32> for BigBall {
    fn from(value: i32) -> Self {
        Self {
            middle: Mantissa::short(value.into()),
            radius: 0,
            exponent: 0,
            bits: Self::LEAST_BITS,
        }
    }
}

operator!(BigBall, Add add BigBall, |a, b| a.sum(b, false));
operator!(BigBall, Sub sub BigBall, |a, b| a.sum(b, true));
operator!(BigBall, Mul mul BigBall, |a, b| a.product(b));

impl Neg for BigBall {
    type Output = Self;
    fn neg(self) -> Self {
        -&self
    }
}

impl Neg for &BigBall {
    type Output = BigBall;
    fn neg(self) -> BigBall {
        BigBall {
            middle: Mantissa::new(-&self.middle.value),
            ..*self
        }
    }
}

#[cfg(test)]
mod tests;
