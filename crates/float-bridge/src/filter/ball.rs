//! Ball arithmetic at about 100 bits. Unlike [`Tracked`], it divides, takes roots, and knows when
//! nothing was rounded, so it can prove a zero or a tie among short numbers.
//!
//! Every radius is a sum of a few terms that are not negative, times [`UP`] for their own roundings.

use std::ops::{Add, Div, Mul, Neg, Sub};

use exact_poly::{Interval, Rational, Sign};

use super::{DoubleDouble, Real, TINY, Tracked, power_of_two};

const UP: f64 = 1.0 + power_of_two(-48);
/// Above the underflows of a few operations.
const UNDERFLOW: f64 = power_of_two(-1000);

/// A number within `radius` of `high + low`, where `high` is that sum rounded.
///
/// After an overflow, or a division or root that may be undefined, a part is not finite, and the
/// questions that need it are unsure. Products use [`f64::mul_add`], so a filter should run within
/// [`fused`](super::fused).
///
/// ```
/// use exact_poly::Sign;
/// use float_bridge::filter::Ball;
///
/// let [three, four] = [3.0, 4.0].map(Ball::from);
/// assert_eq!(((three * three + four * four).sqrt() - 5.0).sign(), Some(Sign::Zero));
/// assert_eq!((four / three).rounded(), Some(4.0 / 3.0));
/// assert_eq!((four / three * three - four).sign(), None);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Ball {
    high: f64,
    low: f64,
    radius: f64,
}

impl Ball {
    /// Exactly 0.
    pub const ZERO: Self = Self::exact(0.0);
    /// Exactly 1.
    pub const ONE: Self = Self::exact(1.0);
    /// No question about it has an answer.
    pub const UNKNOWN: Self = Self::exact(f64::NAN);

    /// The low part is `-0.0`, because the compiler may drop an addition of that.
    #[inline]
    pub const fn exact(high: f64) -> Self {
        Self {
            high,
            low: -0.0,
            radius: -0.0,
        }
    }

    /// `a + b`, exactly. If `b` is ±[`f64::MAX`], the low part alone may overflow.
    #[inline]
    pub fn sum(a: f64, b: f64) -> Self {
        Self::around(DoubleDouble::sum(a, b), -0.0)
    }

    /// Within `radius` of `middle`, whose high part must be its nearest double, as it is after any
    /// operation.
    #[inline]
    pub fn around(middle: DoubleDouble<f64>, radius: f64) -> Self {
        Self {
            high: middle.high(),
            low: middle.low(),
            radius,
        }
    }

    /// The sum of `head` and `tail`, which is exact if `head` is a multiple of the last place of
    /// `tail`.
    #[inline]
    fn ordered(head: f64, tail: f64, radius: f64) -> Self {
        let high = head + tail;
        Self {
            high,
            low: tail - (high - head),
            radius,
        }
    }

    /// Holds all of `interval`.
    pub fn of_interval(interval: &Interval) -> Self {
        let [low, high] = [interval.clone(), -interval].map(|side| {
            let Some(end) = DoubleDouble::from_interval(&side) else {
                return Self::UNKNOWN;
            };
            let (mantissa, _, exponent) = side.parts();
            let bits = mantissa
                .trailing_zeros()
                .map(|zeros| mantissa.bits() - zeros);
            let is_double =
                bits.is_none_or(|bits| bits <= 53 && exponent + mantissa.bits() as i64 > -900);
            let error = end.high().abs().mul_add(power_of_two(-105), TINY);
            Self::sum(end.high(), end.low()).widened(if is_double { 0.0 } else { error })
        });
        low.widened((low + high).magnitude())
    }

    /// Holds `value`, and only that if it is a double of ordinary size.
    pub fn of_rational(value: &Rational) -> Self {
        Self::of_interval(&Interval::around(value, 112))
    }

    /// The double nearest to the middle.
    #[inline]
    pub fn value(self) -> f64 {
        self.high
    }

    /// The middle.
    #[inline]
    pub fn middle(self) -> DoubleDouble<f64> {
        DoubleDouble::from_parts(self.high, self.low)
    }

    /// The middle alone, as an exact number: a guess to go on from.
    #[inline]
    pub fn without_radius(self) -> Self {
        Self {
            radius: -0.0,
            ..self
        }
    }

    /// A bound on the distance from the middle.
    #[inline]
    pub fn radius(self) -> f64 {
        self.radius
    }

    /// With `error` ≥ 0 added to the radius.
    #[inline]
    pub fn widened(self, error: f64) -> Self {
        Self {
            radius: (self.radius + error) * UP,
            ..self
        }
    }

    /// A bound on the absolute value, or NaN.
    #[inline]
    pub fn magnitude(self) -> f64 {
        (self.high.abs() + self.radius) * UP
    }

    /// The same for a filter in doubles.
    #[inline]
    pub fn tracked(self) -> Tracked<f64> {
        Tracked::approximate(self.high, 1).widened(self.radius)
    }

    /// The absolute value.
    #[inline]
    pub fn abs(self) -> Self {
        if self.high < 0.0 { -self } else { self }
    }

    /// Times a power of two, more cheaply than by a product. Unknown unless that is a normal double.
    #[inline]
    pub fn scaled(self, exponent: i32) -> Self {
        if !(-1022..=1023).contains(&exponent) {
            return Self::UNKNOWN;
        }
        let factor = power_of_two(exponent);
        let (high, low, radius) = (self.high * factor, self.low * factor, self.radius * factor);
        // Only a part that becomes subnormal can round.
        let is_kept = |before: f64, after: f64| (before == 0.0) | (after.abs() >= TINY);
        let kept = is_kept(self.high, high) & is_kept(self.low, low) & is_kept(self.radius, radius);
        let radius = if exponent >= 0 || kept {
            radius
        } else {
            (radius + TINY) * UP
        };
        Self { high, low, radius }
    }

    /// The square.
    #[inline]
    pub fn squared(self) -> Self {
        self * self
    }

    /// The square root of a number that is certainly positive or certainly 0.
    ///
    /// With the guess s, g = 1 / 2s and r = x − s², the root is s + r g − δ² g, where δ is its
    /// distance from s, at most 2 |r| g. `high` − s² is a double, but for an underflow. Adding the low
    /// part and computing r g cost under 4u of r g.
    #[inline]
    pub fn sqrt(self) -> Self {
        let guess = self.high.sqrt();
        let (rest, gain) = ((-guess).mul_add(guess, self.high) + self.low, 0.5 / guess);
        if (rest.abs() + self.radius == 0.0) & ((self.high >= TINY) | (self.high == 0.0)) {
            return Self::exact(guess);
        }
        let (step, radius) = (rest * gain, self.radius + UNDERFLOW);
        let reach = (rest.abs() + radius) * (2.0 * UP) * gain;
        let error = reach.mul_add(reach * gain, step.abs().mul_add(power_of_two(-51), TINY));
        let guess = if self.is_positive() { guess } else { f64::NAN };
        Self::ordered(guess, step, radius.mul_add(gain, error) * UP)
    }

    /// Whether it is certainly 0.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.high.abs() + self.radius == 0.0
    }

    /// Whether it is certainly above 0.
    #[inline]
    pub fn is_positive(self) -> bool {
        (self.radius * UP < self.high) & (self.high <= f64::MAX)
    }

    /// Whether it is certainly below 0.
    #[inline]
    pub fn is_negative(self) -> bool {
        (-self).is_positive()
    }

    /// `None` if unsure.
    #[inline]
    pub fn sign(self) -> Option<Sign> {
        if self.is_positive() {
            Some(Sign::Positive)
        } else if self.is_negative() {
            Some(Sign::Negative)
        } else {
            self.is_zero().then_some(Sign::Zero)
        }
    }

    /// The number itself, if it is certainly a double.
    #[inline]
    pub fn as_f64(self) -> Option<f64> {
        (self.low.abs() + self.radius == 0.0 && self.high.is_finite()).then_some(self.high + 0.0)
    }

    /// The nearest double, never `-0.0`; `None` if unsure. Rounding is monotone, so all of the ball
    /// rounds as its ends do. The slack keeps those outside although they are rounded themselves.
    #[inline]
    pub fn rounded(self) -> Option<f64> {
        let slack = match self.radius {
            0.0 => 0.0,
            radius => self.low.abs().mul_add(power_of_two(-51), radius * UP),
        };
        let (below, above) = (
            self.high + (self.low - slack),
            self.high + (self.low + slack),
        );
        (below - above == 0.0).then_some(below + 0.0)
    }

    /// The greatest double that is not above it; `None` if unsure. The low part is at most half the
    /// way to the next double on its side, so a smaller radius does not reach that.
    #[inline]
    pub fn rounded_down(self) -> Option<f64> {
        let is_sure = (self.radius < self.low.abs()) | (self.radius == 0.0);
        let below = if self.low < 0.0 {
            self.high.next_down()
        } else {
            self.high
        };
        (is_sure & (self.high + self.low).is_finite() & below.is_finite()).then_some(below + 0.0)
    }

    /// The least double that is not below it; `None` if unsure.
    #[inline]
    pub fn rounded_up(self) -> Option<f64> {
        (-self).rounded_down().map(|x| 0.0 - x)
    }
}

impl From<f64> for Ball {
    #[inline]
    fn from(value: f64) -> Self {
        Self::exact(value)
    }
}

impl Neg for Ball {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self {
            high: -self.high,
            low: -self.low,
            ..self
        }
    }
}

/// As for [`DoubleDouble`]. Each of the two rounded sums errs by at most u times its result, and by
/// at most the lesser of its operands.
impl Add for Ball {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        let (head, lows) = (
            DoubleDouble::sum(self.high, other.high),
            self.low + other.low,
        );
        let tail = head.low() + lows;
        let least = |a: f64, b: f64| if a < b { a } else { b };
        let error = least(
            (lows.abs() + tail.abs()) * f64::EPSILON,
            least(self.low.abs(), other.low.abs()) + least(head.low().abs(), lows.abs()),
        );
        Self::ordered(head.high(), tail, (self.radius + other.radius + error) * UP)
    }
}

impl Sub for Ball {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

/// The middles' product errs by under 8u² of itself, as for [`DoubleDouble`], and by less than
/// [`TINY`] for underflow. That of two doubles is exact unless it is below [`TINY`].
impl Mul for Ball {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        let head = self.high * other.high;
        let rest = self.high.mul_add(other.high, -head);
        let tail = (self.high).mul_add(other.low, self.low.mul_add(other.high, rest));

        let rounding = head.abs().mul_add(power_of_two(-103), TINY);
        let spread = other.high.abs().mul_add(self.radius, rounding);
        let radius = (self.high.abs() + self.radius).mul_add(other.radius, spread) * UP;
        let are_doubles = (self.low.abs() + self.radius) + (other.low.abs() + other.radius) == 0.0;
        let is_exact = (are_doubles & (head.abs() >= TINY)) | self.is_zero() | other.is_zero();
        Self::ordered(head, tail, if is_exact { 0.0 } else { radius })
    }
}

/// With the guess q and r = a − q b, the quotient is q + r / b. The high parts' share of r is a double,
/// but for an underflow. It and the two other terms are each at most u |a|, so the two sums err by
/// at most 5u² |a|. If q underflows, the quotient and all computed parts are far below [`TINY`].
///
/// If b is within d ≤ 1/2 of its middle, relatively, then 1 / b is within d (1 + 2d) of the middle's.
/// The low part of b, the reciprocal (which may be subnormal) and the product with it cost under 16u
/// of the step.
impl Div for Ball {
    type Output = Self;
    #[inline]
    fn div(self, other: Self) -> Self {
        let (guess, inverse) = (self.high / other.high, other.high.recip());
        let rest = (-guess).mul_add(other.high, self.high) + self.low;
        let step = (-guess).mul_add(other.low, rest) * inverse;

        let rounding = self.high.abs().mul_add(power_of_two(-103), UNDERFLOW);
        let spread = guess.abs().mul_add(other.radius, self.radius + rounding);
        let doubt = other.radius * inverse.abs();
        let error = (step.abs()).mul_add(doubt + power_of_two(-49), TINY);
        let radius = spread.mul_add(inverse.abs(), error) * (doubt.mul_add(2.0, UP) * UP);
        let has_no_rest = (rest.abs() + self.radius) + (other.low.abs() + other.radius) == 0.0;
        let is_normal = (self.high.abs() >= TINY) & (guess.abs() >= TINY);
        let is_exact = (has_no_rest & is_normal) | self.is_zero();
        let guess = if doubt < 0.5 { guess } else { f64::NAN };
        Self::ordered(guess, step, if is_exact { 0.0 } else { radius })
    }
}

macro_rules! with_doubles {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait<f64> for Ball {
            type Output = Self;
            #[inline]
            fn $method(self, other: f64) -> Self {
                self.$method(Self::exact(other))
            }
        }
    )*};
}
with_doubles!(Add add, Sub sub, Mul mul, Div div);
