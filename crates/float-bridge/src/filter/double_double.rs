use std::ops::{Add, Mul, Neg, Sub};

use exact_poly::{Integer, Interval};

use super::number::sealed::Sealed;
use super::{Lanes, Real, power_of_two};
use crate::convert::{decompose, nearest};

/// Evaluates an expression within [`Lanes::as_unit`].
macro_rules! unit {
    ($operations:expr) => {
        L::as_unit(
            #[inline(always)]
            || $operations,
        )
    };
}

/// The unevaluated sum of two doubles, with |low| ≤ u |high|: about 106 bits.
///
/// The bounds below leave out terms in u³; [`Real::UNIT`] = 16u² has room for them. Overflow gives
/// an infinity or NaN in `high`.
#[derive(Clone, Copy, Debug)]
pub struct DoubleDouble<L> {
    high: L,
    low: L,
}

impl<L: Lanes> DoubleDouble<L> {
    /// `high + low`, for |low| ≤ u |high|.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn from_parts(high: L, low: L) -> Self {
        Self { high, low }
    }

    /// What [`Real::high`] leaves out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn low(self) -> L {
        self.low
    }

    /// `a + b`, exactly (Knuth's two-sum).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn sum(a: L, b: L) -> Self {
        unit!({
            let high = a + b;
            let from_b = high - a;
            Self {
                high,
                low: (a - (high - from_b)) + (b - from_b),
            }
        })
    }

    /// `a + b`, exactly if `a` is a multiple of the last place of `b` (Dekker's two-sum).
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn ordered_sum(a: L, b: L) -> Self {
        let high = a + b;
        Self {
            high,
            low: b - (high - a),
        }
    }

    /// `a · b`, exactly but for an underflow of at most 2⁻¹⁰⁷². Without a fused operation this is
    /// Dekker's product, whose low part is not finite for factors beyond 2⁹⁹⁶.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn product(a: L, b: L) -> Self {
        let high = a * b;
        if L::FUSED {
            return Self {
                high,
                low: a.mul_plus(b, -high),
            };
        }
        let (a, b) = (Self::halves(a), Self::halves(b));
        Self {
            high,
            low: (a[0] * b[0] - high) + a[0] * b[1] + a[1] * b[0] + a[1] * b[1],
        }
    }

    /// Two numbers of 26 bits that add up to `value` (Veltkamp's split).
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn halves(value: L) -> [L; 2] {
        let spread = value * L::constant(power_of_two(27) + 1.0);
        let upper = spread - (spread - value);
        [upper, value - upper]
    }

    /// With m = |a| + |b|, the low parts add up to at most u m and the error of the high sum is at
    /// most u m, so the two roundings cost at most 3u² m. If the high sum is the lesser operand of
    /// the last step, it came of cancellation and is a multiple of a last place above the other's.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn plus(self, other: Self) -> Self {
        let head = Self::sum(self.high, other.high);
        Self::ordered_sum(head.high, head.low + (self.low + other.low))
    }

    /// In units of u² |a b|: 1 for dropping low · low, 1 for each cross product, 2 and 3 for the
    /// sums.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn times(self, other: Self) -> Self {
        let head = Self::product(self.high, other.high);
        let tail = self
            .high
            .mul_plus(other.low, self.low.mul_plus(other.high, head.low));
        Self::ordered_sum(head.high, tail)
    }

    /// The first lane, in every lane of another type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn spread<K: Lanes>(self) -> DoubleDouble<K> {
        DoubleDouble {
            high: K::constant(self.high.first()),
            low: K::constant(self.low.first()),
        }
    }
}

impl DoubleDouble<f64> {
    /// The lower end of `interval`, within u² of its magnitude plus 2⁻¹⁰⁷⁴; `None` on overflow.
    pub fn from_interval(interval: &Interval) -> Option<Self> {
        let (end, _, exponent) = interval.parts();
        let high = Some(nearest(end, exponent)).filter(|high| high.is_finite())?;
        if high == 0.0 {
            return Some(Self::constant(0.0));
        }
        let (mantissa, place) = decompose(high);
        let common = exponent.min(place);
        let rest = (end << (exponent - common) as u64)
            - (Integer::from(mantissa) << (place - common) as u64);
        Some(Self {
            high,
            low: nearest(&rest, common),
        })
    }
}

/// Without a fused operation these are long, and inlining them costs more compile time than it
/// saves at run time.
#[inline(never)]
fn out_of_line<T>(operation: impl Fn(T, T) -> T, a: T, b: T) -> T {
    operation(a, b)
}

impl<L: Lanes> Add for DoubleDouble<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: Self) -> Self {
        if L::FUSED {
            unit!(self.plus(other))
        } else {
            out_of_line(Self::plus, self, other)
        }
    }
}

impl<L: Lanes> Sub for DoubleDouble<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<L: Lanes> Mul for DoubleDouble<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: Self) -> Self {
        if L::FUSED {
            unit!(self.times(other))
        } else {
            out_of_line(Self::times, self, other)
        }
    }
}

impl<L: Lanes> Neg for DoubleDouble<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Self {
        Self {
            high: -self.high,
            low: -self.low,
        }
    }
}

impl<L> Sealed for DoubleDouble<L> {}
impl<L: Lanes> Real for DoubleDouble<L> {
    type Lanes = L;
    const UNIT: f64 = power_of_two(-102);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn constant(value: f64) -> Self {
        Self::from_lanes(L::constant(value))
    }
    /// The low part is `-0.0`, because the compiler may drop an addition of that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_lanes(value: L) -> Self {
        Self {
            high: value,
            low: L::constant(-0.0),
        }
    }
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_wide(value: Self) -> Self {
        value
    }
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_wide(self) -> Self {
        self
    }
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn high(self) -> L {
        self.high
    }
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul_plus(self, factor: Self, term: Self) -> Self {
        self * factor + term
    }
    /// 1/x = r (1 + e + e² + …) with e = 1 − x r, |e| ≤ 2u. In units of u²: 4 for dropping e²,
    /// 1 + 1 + 2 for computing e (its first difference is exact), 2 for r e.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn recip(self) -> Self {
        unit!({
            let guess = self.high.recip();
            let unit = Self::product(self.high, guess);
            let defect = (-self.low).mul_plus(guess, (L::constant(1.0) - unit.high) - unit.low);
            Self::ordered_sum(guess, guess * defect)
        })
    }
    /// √x = g + d / 2g − (√x − g)² / 2g with d = x − g², |d| ≤ 3u x. In units of u² g: 3 for the
    /// difference, 1.5 each for dropping its low part and for the quotient, 1.2 for the last term.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sqrt(self) -> Self {
        unit!({
            let guess = self.high.sqrt();
            let defect = (self - Self::product(guess, guess)).high;
            Self::ordered_sum(
                guess,
                defect / (guess + guess).max(L::constant(f64::MIN_POSITIVE)),
            )
        })
    }
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(mask: L::Mask, yes: Self, no: Self) -> Self {
        Self {
            high: L::select(mask, yes.high, no.high),
            low: L::select(mask, yes.low, no.low),
        }
    }
}
