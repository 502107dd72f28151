//! One formula for a filter and for its fall-back in higher precision.

use exact_poly::Sign;
use float_bridge::filter::{Ball, Wide, fused};

use super::{Field, Scalar, Vector, doubles, rationals};
use crate::Error;
use crate::number::Each;

/// A [`Ball`] or a [`Wide`]: it holds the true value of a formula with square roots.
pub(crate) trait Enclosure: Field {
    /// Runs arithmetic with the instructions that it needs; `None` if there are none.
    fn run<T>(work: impl FnOnce() -> Option<T>) -> Option<T>;
    /// The square root of a number that is not negative.
    fn root(&self) -> Self;
    /// The middle, as an exact number.
    fn midpoint(&self) -> Self;
    /// Holds the distance from the middle.
    fn spread(&self) -> Self;
    /// With the size of `error` added on either side.
    fn blurred(&self, error: &Self) -> Self;
    /// The double nearest to the middle. It need not be finite.
    fn estimate(&self) -> f64;
    /// The double nearest to the true value, which may be infinite; `None` if unsure.
    fn nearest(&self) -> Option<f64>;

    /// Whether `error` is certainly below `share` times this number.
    #[inline(always)]
    fn dwarfs(&self, error: &Self, share: f64) -> bool {
        (self.times(&Self::of_double(share)).blurred(error)).is_known_positive()
    }
}

impl Enclosure for Ball {
    #[inline(always)]
    fn run<T>(work: impl FnOnce() -> Option<T>) -> Option<T> {
        fused(work)
    }
    #[inline(always)]
    fn root(&self) -> Self {
        if self.is_positive() {
            self.sqrt()
        } else if self.value().is_finite() {
            Self::ZERO.widened(self.magnitude().sqrt())
        } else {
            Self::UNKNOWN
        }
    }
    #[inline(always)]
    fn midpoint(&self) -> Self {
        self.without_radius()
    }
    #[inline(always)]
    fn spread(&self) -> Self {
        self.radius().into()
    }
    #[inline(always)]
    fn blurred(&self, error: &Self) -> Self {
        self.widened(error.magnitude())
    }
    #[inline(always)]
    fn estimate(&self) -> f64 {
        self.value()
    }
    #[inline(always)]
    fn nearest(&self) -> Option<f64> {
        self.rounded()
    }
}

impl Field for Wide {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;
    fn of_double(value: f64) -> Self {
        value.into()
    }
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn over(&self, other: &Self) -> Self {
        self / other
    }
    #[inline(never)]
    fn halved(&self) -> Self {
        self * &0.5.into()
    }
    #[inline(never)]
    fn near_root(&self) -> Self {
        let root = self.sqrt();
        root.widened(&(&root * &float_bridge::filter::power_of_two(-100).into()))
    }
    fn known_sign(&self) -> Option<Sign> {
        self.sign()
    }
}

impl Enclosure for Wide {
    fn run<T>(work: impl FnOnce() -> Option<T>) -> Option<T> {
        work()
    }
    fn root(&self) -> Self {
        self.sqrt()
    }
    fn midpoint(&self) -> Self {
        self.without_radius()
    }
    #[inline(never)]
    fn spread(&self) -> Self {
        self - &self.without_radius()
    }
    fn blurred(&self, error: &Self) -> Self {
        self.widened(error)
    }
    fn estimate(&self) -> f64 {
        self.value()
    }
    fn nearest(&self) -> Option<f64> {
        self.rounded()
    }
}

pub(crate) fn enclosed<S: Scalar>(point: &[S; 2]) -> Result<[Ball; 2], Error> {
    Ok(match doubles(point) {
        Some([x, y]) if x.is_finite() && y.is_finite() => [x.into(), y.into()],
        _ => rationals(point)?.each_ref().each(Ball::of_rational),
    })
}

/// The unit vector along one that is not zero.
#[inline(always)]
pub(crate) fn unit<T: Enclosure>(vector: &[T; 2]) -> [T; 2] {
    let length = vector.dot(vector).root();
    [vector[0].over(&length), vector[1].over(&length)]
}

#[inline(always)]
pub(crate) fn opposite<T: Field>([x, y]: &[T; 2]) -> [T; 2] {
    [-x.clone(), -y.clone()]
}
