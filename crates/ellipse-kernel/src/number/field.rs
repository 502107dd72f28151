//! One formula for exact numbers and for their enclosures.

use std::ops::Neg;

use exact_poly::{Integer, Rational, Sign};
use float_bridge::filter::{Ball, power_of_two};

use super::{quotient, square_root};

/// [`Rational`], or a [`Ball`] that holds what the same formula gives in rationals.
pub trait Field: Clone + Neg<Output = Self> {
    const ZERO: Self;
    const ONE: Self;
    /// For a finite one.
    fn of_double(value: f64) -> Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// For a divisor that is not 0.
    fn over(&self, other: &Self) -> Self;
    fn halved(&self) -> Self;
    /// [`square_root`]: exact if it is rational, else within 2⁻¹⁰⁰ of itself.
    fn near_root(&self) -> Self;
    /// `None` if unsure.
    fn known_sign(&self) -> Option<Sign>;

    /// Runs an operation on vectors. For big numbers it is compiled once, and not at each use.
    #[inline(never)]
    fn as_unit<R>(operation: impl FnOnce() -> R) -> R {
        operation()
    }

    #[inline(always)]
    fn is_known_positive(&self) -> bool {
        self.known_sign() == Some(Sign::Positive)
    }

    #[inline(always)]
    fn is_known_zero(&self) -> bool {
        self.known_sign() == Some(Sign::Zero)
    }
}

impl Field for Rational {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;
    fn of_double(value: f64) -> Self {
        float_bridge::to_rational(value).expect("validated when the shape was made")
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
        quotient(self, other)
    }
    fn halved(&self) -> Self {
        self * Self::dyadic(Integer::ONE, -1)
    }
    fn near_root(&self) -> Self {
        square_root(self)
    }
    fn known_sign(&self) -> Option<Sign> {
        Some(self.sign())
    }
}

impl Field for Ball {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;
    #[inline(always)]
    fn of_double(value: f64) -> Self {
        Self::exact(value)
    }
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        *self + *other
    }
    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        *self - *other
    }
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        *self * *other
    }
    /// Dividing by a norm of 1 is common, and then loses neither time nor exactness.
    #[inline(always)]
    fn over(&self, other: &Self) -> Self {
        if other.as_f64() == Some(1.0) {
            *self
        } else {
            *self / *other
        }
    }
    #[inline(always)]
    fn halved(&self) -> Self {
        self.scaled(-1)
    }
    /// A root without a radius is rational.
    #[inline(always)]
    fn near_root(&self) -> Self {
        match self.sqrt() {
            root if root.radius() == 0.0 => root,
            root => root.widened(root.magnitude() * power_of_two(-100)),
        }
    }
    #[inline(always)]
    fn known_sign(&self) -> Option<Sign> {
        self.sign()
    }
    #[inline(always)]
    fn as_unit<R>(operation: impl FnOnce() -> R) -> R {
        operation()
    }
}

/// Evaluates an expression within [`Field::as_unit`].
macro_rules! unit {
    ($operation:expr) => {
        T::as_unit(
            #[inline(always)]
            || $operation,
        )
    };
}

/// Arithmetic on points and vectors.
pub(crate) trait Vector<T: Field, const N: usize>: Sized {
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn scaled(&self, factor: &T) -> Self;
    fn dot(&self, other: &Self) -> T;
    /// `rows · self`.
    fn under(&self, rows: &[Self; N]) -> Self;
    fn is_known_zero(&self) -> bool;
}

impl<T: Field, const N: usize> Vector<T, N> for [T; N] {
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        unit!(each(self, other, T::plus))
    }
    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        unit!(each(self, other, T::minus))
    }
    #[inline(always)]
    fn scaled(&self, factor: &T) -> Self {
        unit!({
            let mut product = [T::ZERO; N];
            for (entry, own) in product.iter_mut().zip(self) {
                *entry = own.times(factor);
            }
            product
        })
    }
    #[inline(always)]
    fn dot(&self, other: &Self) -> T {
        unit!({
            let mut sum = self[0].times(&other[0]);
            for i in 1..N {
                sum = sum.plus(&self[i].times(&other[i]));
            }
            sum
        })
    }
    #[inline(always)]
    fn under(&self, rows: &[Self; N]) -> Self {
        let mut image = [T::ZERO; N];
        for (entry, row) in image.iter_mut().zip(rows) {
            *entry = row.dot(self);
        }
        image
    }
    #[inline(always)]
    fn is_known_zero(&self) -> bool {
        self.iter().all(T::is_known_zero)
    }
}

/// A plain loop, since a closure may be compiled without the filter's instructions.
#[inline(always)]
fn each<T: Field, const N: usize>(a: &[T; N], b: &[T; N], join: fn(&T, &T) -> T) -> [T; N] {
    let mut joined = [T::ZERO; N];
    for i in 0..N {
        joined[i] = join(&a[i], &b[i]);
    }
    joined
}

/// What only vectors of the plane have.
pub(crate) trait Planar<T: Field> {
    fn cross(&self, other: &Self) -> T;
    /// Turned a quarter counter-clockwise.
    fn left(&self) -> Self;
}

impl<T: Field> Planar<T> for [T; 2] {
    #[inline(always)]
    fn cross(&self, other: &Self) -> T {
        unit!(self[0].times(&other[1]).minus(&self[1].times(&other[0])))
    }
    #[inline(always)]
    fn left(&self) -> Self {
        [-self[1].clone(), self[0].clone()]
    }
}

/// The length, which is exact along an axis.
#[inline(always)]
pub(crate) fn fine_length(vector: [Ball; 2]) -> Ball {
    match vector {
        [other, zero] | [zero, other] if zero.is_zero() => other.abs(),
        _ => vector.dot(&vector).sqrt(),
    }
}

/// The nearest doubles; `None` if unsure.
#[inline(always)]
pub(crate) fn fine_rounded<const N: usize>(vector: [Ball; N]) -> Option<[f64; N]> {
    let mut doubles = [0.0; N];
    for (double, ball) in doubles.iter_mut().zip(vector) {
        *double = ball.rounded()?;
    }
    Some(doubles)
}

/// The numbers themselves, if they are certainly doubles.
#[inline(always)]
pub(crate) fn fine_doubles<const N: usize>(vector: &[Ball; N]) -> Option<[f64; N]> {
    (vector.iter().all(|x| x.as_f64().is_some())).then(|| vector.map(|x| x.value() + 0.0))
}
