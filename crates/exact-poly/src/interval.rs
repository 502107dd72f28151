use std::ops::{Add, Mul, Neg, Sub};

use crate::{Integer, Rational, Sign};

/// A closed interval whose ends are integers times one power of two.
///
/// Sums and products are exact; the operations that take `bits` round outwards.
///
/// ```
/// use exact_poly::{Integer, Interval, Rational};
///
/// let root = Interval::from(Integer::from(2)).sqrt(100).unwrap();
/// let (low, high) = (&root * &root).bounds();
/// assert!(low < Rational::from(2) && Rational::from(2) < high);
/// ```
#[derive(Clone, Debug)]
pub struct Interval {
    pub(crate) low: Integer,
    pub(crate) high: Integer,
    pub(crate) exponent: i64,
}

impl Interval {
    /// Exactly 0.
    pub const ZERO: Self = Self {
        low: Integer::ZERO,
        high: Integer::ZERO,
        exponent: 0,
    };
    /// Exactly 1.
    pub const ONE: Self = Self {
        low: Integer::ONE,
        high: Integer::ONE,
        exponent: 0,
    };

    /// From `a · 2^exponent` to `b · 2^exponent`, in either order.
    pub fn new(a: Integer, b: Integer, exponent: i64) -> Self {
        let (low, high) = if a <= b { (a, b) } else { (b, a) };
        Self {
            low,
            high,
            exponent,
        }
    }

    /// Encloses `value` to at least `bits` significant bits.
    pub fn around(value: &Rational, bits: u64) -> Self {
        Self::ratio(value.numerator(), value.denominator(), bits)
    }

    /// As [`Self::around`], for a denominator known not to be 0.
    pub(crate) fn ratio(numerator: &Integer, denominator: &Integer, bits: u64) -> Self {
        let shift = (bits + denominator.bits() + 1).saturating_sub(numerator.bits());
        let (low, remainder) = (numerator << shift).divide(denominator);
        let high = if remainder.is_zero() {
            low.clone()
        } else {
            &low + Integer::ONE
        };
        Self {
            low,
            high,
            exponent: -(shift as i64),
        }
    }

    /// Encloses `value` with ends of about `bits` bits at most.
    pub fn leading_bits(value: &Integer, bits: u64) -> Self {
        let dropped = value.bits().saturating_sub(bits);
        let low = value >> dropped;
        Self {
            high: &low + Integer::from(u32::from(dropped > 0)),
            low,
            exponent: dropped as i64,
        }
    }

    /// `(low, high, exponent)`: the ends are `low · 2^exponent` and `high · 2^exponent`.
    pub fn parts(&self) -> (&Integer, &Integer, i64) {
        (&self.low, &self.high, self.exponent)
    }

    /// The lower and upper end.
    pub fn bounds(&self) -> (Rational, Rational) {
        let end = |mantissa: &Integer| Rational::dyadic(mantissa.clone(), self.exponent);
        (end(&self.low), end(&self.high))
    }

    /// The sign that all members share, if they do.
    pub fn sign(&self) -> Option<Sign> {
        Some(self.low.sign()).filter(|&sign| sign == self.high.sign())
    }

    /// Whether the width is at most `2^-bits` times the magnitude of every member.
    pub fn is_within(&self, bits: u64) -> bool {
        let width = &self.high - &self.low;
        let least = self.low.bits().min(self.high.bits());
        width.is_zero() || (self.sign().is_some() && least.saturating_sub(width.bits()) > bits)
    }

    /// Widened so that the ends have about `bits` bits at most.
    pub fn trimmed(&self, bits: u64) -> Self {
        let dropped = self.low.bits().max(self.high.bits()).saturating_sub(bits);
        Self {
            low: &self.low >> dropped,
            high: -(-&self.high >> dropped),
            exponent: self.exponent + dropped as i64,
        }
    }

    /// Encloses all quotients, to about `bits` bits; `None` if `divisor` contains 0.
    pub fn checked_div(&self, divisor: &Self, bits: u64) -> Option<Self> {
        match divisor.sign()? {
            Sign::Zero => return None,
            Sign::Negative => return (-self).checked_div(&-divisor, bits),
            Sign::Positive => {}
        }
        let size = self.low.bits().max(self.high.bits());
        let shift = (bits + divisor.high.bits() + 1).saturating_sub(size);
        let least = |top: &Integer| {
            let bottom = if top.sign() == Sign::Negative {
                &divisor.low
            } else {
                &divisor.high
            };
            (top << shift).divide(bottom).0
        };
        Some(Self {
            low: least(&self.low),
            high: -least(&-&self.high),
            exponent: self.exponent - divisor.exponent - shift as i64,
        })
    }

    /// Encloses the square roots of the members that have one, to about `bits` bits; `None` if
    /// all are negative.
    pub fn sqrt(&self, bits: u64) -> Option<Self> {
        let wanted = (2 * bits + 2).saturating_sub(self.high.bits());
        let shift = wanted + (self.exponent - wanted as i64).rem_euclid(2) as u64;
        Some(Self {
            low: (&self.low << shift).sqrt_floor().unwrap_or_default(),
            high: (&self.high << shift).sqrt_floor()? + Integer::ONE,
            exponent: (self.exponent - shift as i64) / 2,
        })
    }

    /// The ends as multiples of `2^exponent`, for an exponent not above this interval's.
    pub(crate) fn ends_at(&self, exponent: i64) -> (Integer, Integer) {
        let shift = (self.exponent - exponent) as u64;
        (&self.low << shift, &self.high << shift)
    }

    /// The least n with width < 2ⁿ, for an interval that is not a point.
    pub(crate) fn width_exponent(&self) -> i64 {
        (&self.high - &self.low).bits() as i64 + self.exponent
    }

    /// Whether every member is below every member of `other`.
    pub(crate) fn is_below(&self, other: &Self) -> bool {
        let exponent = self.exponent.min(other.exponent);
        self.ends_at(exponent).1 < other.ends_at(exponent).0
    }
}

impl From<Integer> for Interval {
    fn from(value: Integer) -> Self {
        Self {
            low: value.clone(),
            high: value,
            exponent: 0,
        }
    }
}

impl Add for &Interval {
    type Output = Interval;
    fn add(self, other: &Interval) -> Interval {
        let exponent = self.exponent.min(other.exponent);
        let (a, b) = (self.ends_at(exponent), other.ends_at(exponent));
        Interval {
            low: a.0 + b.0,
            high: a.1 + b.1,
            exponent,
        }
    }
}

impl Sub for &Interval {
    type Output = Interval;
    fn sub(self, other: &Interval) -> Interval {
        self + -other
    }
}

/// Bits from which a product costs far more than a sum.
const LONG: u64 = 1500;

impl Mul for &Interval {
    type Output = Interval;
    fn mul(self, other: &Interval) -> Interval {
        let exponent = self.exponent + other.exponent;
        if let (Some(first), Some(second)) = (self.sign(), other.sign()) {
            let [low, high] = if first == second {
                [&other.low, &other.high]
            } else {
                [&other.high, &other.low]
            };
            let product = &self.low * low;
            // The ends of a long interval mostly differ little, so this saves a long product.
            let far = match self.low.bits().min(low.bits()) > LONG {
                true => &product + (&self.high - &self.low) * high + &self.low * (high - low),
                false => &self.high * high,
            };
            return Interval::new(product, far, exponent);
        }
        let [a, b, c, d] = [
            &self.low * &other.low,
            &self.low * &other.high,
            &self.high * &other.low,
            &self.high * &other.high,
        ];
        let in_order = |x: Integer, y: Integer| if x <= y { (x, y) } else { (y, x) };
        let (first, second) = (in_order(a, b), in_order(c, d));
        Interval {
            low: first.0.min(second.0),
            high: first.1.max(second.1),
            exponent,
        }
    }
}

impl Neg for &Interval {
    type Output = Interval;
    fn neg(self) -> Interval {
        Interval {
            low: -&self.high,
            high: -&self.low,
            exponent: self.exponent,
        }
    }
}
forward_ring_operators!([] Interval);
