use std::ops::{Add, Mul, Neg, Sub};

use super::{DoubleDouble, Lanes, Real, power_of_two};

/// Evaluates an expression within [`Lanes::as_unit`]. One on double-doubles has units of its own, and
/// would be too long to be inlined.
macro_rules! unit {
    ($operations:expr) => {
        if const { T::UNIT < f64::UNIT } {
            $operations
        } else {
            T::Lanes::as_unit(
                #[inline(always)]
                || $operations,
            )
        }
    };
}

/// Added to magnitudes so that a relative bound also covers underflow: `UNIT · TINY` is above the
/// underflow of any one operation, and is itself a normal number.
pub const TINY: f64 = power_of_two(-900);

/// A computed value that knows how far it can be from the true one.
///
/// Beside the value it carries a magnitude m, the same formula on absolute values with every
/// difference made a sum, and a count n of roundings, such that
///
/// |true| ≤ m and |value − true| ≤ ((1 + UNIT)ⁿ − 1) m.
///
/// By induction a sum has n = max(n₁, n₂) + 1 and a product n = n₁ + n₂ + 1. In straight-line code
/// the compiler folds the counts away.
///
/// In doubles the computed value never exceeds the computed magnitude: every constructor starts it
/// so, and rounding is monotone. So where a value overflows its magnitude is infinite, and no sign is
/// certain. A double-double that overflows gives NaN in the next operation.
#[derive(Clone, Copy)]
pub struct Tracked<T: Real> {
    value: T,
    magnitude: T::Lanes,
    roundings: u32,
}

/// One yes or no for each lane of `T`.
pub type Mask<T> = <<T as Real>::Lanes as Lanes>::Mask;

impl<T: Real> Tracked<T> {
    /// A double that is exact.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn constant(value: f64) -> Self {
        Self::exact(T::constant(value))
    }

    /// A value that is exact.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn exact(value: T) -> Self {
        Self::approximate(value, 0)
    }

    /// A value within `roundings · UNIT · (|value| + TINY)` of the true one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn approximate(value: T, roundings: u32) -> Self {
        unit!(Self {
            value,
            magnitude: value.high().abs() + T::Lanes::constant(TINY),
            roundings,
        })
    }

    /// [`Self::approximate`] for a value that is known to be at least [`TINY`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn positive(value: T, roundings: u32) -> Self {
        Self {
            value,
            magnitude: value.high(),
            roundings,
        }
    }

    /// A value within `roundings · UNIT · bound` of a true one whose magnitude is at most `bound`.
    /// With a constant bound the compiler folds the magnitudes away too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bounded(value: T, bound: f64, roundings: u32) -> Self {
        // The value itself may exceed the bound, by under 2²⁰ roundings, and must not overflow first.
        Self {
            value,
            magnitude: T::Lanes::constant((bound + TINY) * (1.0 + power_of_two(-32))),
            roundings,
        }
    }

    /// The same value, standing for a true one that may be further off by `error` ≥ 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn widened(self, error: T::Lanes) -> Self {
        let roundings = self.roundings.max(1);
        let scale = T::Lanes::constant((T::UNIT * f64::from(roundings)).recip());
        Self {
            value: self.value,
            magnitude: error.mul_plus(scale, self.magnitude),
            roundings,
        }
    }

    /// The same with a count of at least `roundings`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn loosened(self, roundings: u32) -> Self {
        Self {
            roundings: self.roundings.max(roundings),
            ..self
        }
    }

    /// The computed value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn value(self) -> T {
        self.value
    }

    /// A bound on the distance from the true value.
    ///
    /// The computed magnitude has at most 8(n + 1) roundings of its own. For n < 2²⁰ a factor of
    /// 1 + 2⁻¹⁰ covers those, the terms of higher order, and a low part that a caller ignores.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn error(self) -> T::Lanes {
        let count = if self.roundings < 1 << 20 {
            self.roundings.into()
        } else {
            f64::INFINITY
        };
        self.magnitude * T::Lanes::constant(count * T::UNIT * (1.0 + power_of_two(-10)))
    }

    /// Where the true value is certainly above 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_positive(self) -> Mask<T> {
        self.error().less(self.value.high())
    }

    /// Where the true value is certainly below 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_negative(self) -> Mask<T> {
        (-self).is_positive()
    }

    #[inline(always)]
    fn count_of_product(self, other: Self) -> u32 {
        self.roundings
            .saturating_add(other.roundings)
            .saturating_add(1)
    }

    /// `self · factor + term`. The magnitude of `term` is at least `TINY` already.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mul_plus(self, factor: Self, term: Self) -> Self {
        unit!(Self {
            value: self.value.mul_plus(factor.value, term.value),
            magnitude: self.magnitude.mul_plus(factor.magnitude, term.magnitude),
            roundings: self
                .count_of_product(factor)
                .max(term.roundings)
                .saturating_add(1),
        })
    }
}

impl<L: Lanes> Tracked<DoubleDouble<L>> {
    /// A value within `radius` of the true one. The high count keeps a radius of up to about 2⁻⁹⁰ of
    /// the value from swelling the magnitude, which products would compound.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn around(value: DoubleDouble<L>, radius: L) -> Self {
        Self::approximate(value, 1 << 12).widened(radius)
    }

    /// Twice the number, which rounds nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn doubled(self) -> Self {
        let (high, low) = (self.value.high(), self.value.low());
        Self {
            value: DoubleDouble::from_parts(high + high, low + low),
            magnitude: self.magnitude + self.magnitude,
            ..self
        }
    }

    /// The square root of a positive number: |√x − √value| ≤ |x − value| / √value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sqrt(self) -> Self {
        self.with_relative_error(self.value.sqrt())
    }

    /// The reciprocal of a positive number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn recip(self) -> Self {
        self.with_relative_error(self.value.recip())
    }

    /// A root or reciprocal of the value, within [`Real::UNIT`]. A relative error e < 1/4 in this
    /// number makes under 4e/3 in that. Otherwise, or out of range, nothing is known.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn with_relative_error(self, result: DoubleDouble<L>) -> Self {
        let (high, error) = (self.value.high(), self.error());
        let is_sure = error
            .mul_plus(L::constant(4.0), L::constant(TINY))
            .less(high)
            & high.less(L::constant(TINY.recip()));
        let doubt = error / high * L::constant(1.5) * result.high();
        Self::approximate(result, 1 << 16).widened(L::select(
            is_sure,
            doubt,
            L::constant(f64::INFINITY),
        ))
    }

    /// A double, and where it is certainly the true value correctly rounded.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn rounded(self) -> (L, L::Mask) {
        // Rounding is monotone, so if both ends of an enclosure round alike, all of it does. The
        // extra 4u |low| keeps the enclosure one although its ends are rounded.
        let (high, low) = (self.value.high(), self.value.low());
        let slack = low
            .abs()
            .mul_plus(L::constant(power_of_two(-51)), self.error());
        let (below, above) = (high + (low - slack), high + (low + slack));
        (
            below + L::constant(0.0),
            (below - above).equal(L::constant(0.0)),
        )
    }
}

impl<T: Real> Add for Tracked<T> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: Self) -> Self {
        unit!(Self {
            value: self.value + other.value,
            magnitude: self.magnitude + other.magnitude,
            roundings: self.roundings.max(other.roundings).saturating_add(1),
        })
    }
}

impl<T: Real> Sub for Tracked<T> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<T: Real> Mul for Tracked<T> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: Self) -> Self {
        unit!(Self {
            value: self.value * other.value,
            magnitude: self
                .magnitude
                .mul_plus(other.magnitude, T::Lanes::constant(TINY)),
            roundings: self.count_of_product(other),
        })
    }
}

impl<T: Real> Neg for Tracked<T> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Self {
        Self {
            value: -self.value,
            ..self
        }
    }
}
