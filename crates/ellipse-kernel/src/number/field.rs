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
    #[inline(never)]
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
    #[inline(never)]
    fn over(&self, other: &Self) -> Self {
        quotient(self, other)
    }
    #[inline(never)]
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
    fn is_known_positive(&self) -> bool {
        self.is_positive()
    }
    #[inline(always)]
    fn is_known_zero(&self) -> bool {
        self.is_zero()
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

/// A vector of two or three components. A loop would be unrolled anew at each use, and a closure may be
/// compiled without the filter's instructions.
macro_rules! components {
    ($i:ident => $component:expr) => {{
        const { assert!(N == 2 || N == 3) };
        let mut vector = [T::ZERO; N];
        components!(vector, $i => $component, 0, 1);
        if const { N == 3 } {
            components!(vector, $i => $component, N - 1);
        }
        vector
    }};
    ($vector:ident, $i:ident => $component:expr, $($index:expr),*) => {$(
        let $i = $index;
        $vector[$i] = $component;
    )*};
}

impl<T: Field, const N: usize> Vector<T, N> for [T; N] {
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        unit!(components!(i => self[i].plus(&other[i])))
    }
    #[inline(always)]
    fn minus(&self, other: &Self) -> Self {
        unit!(components!(i => self[i].minus(&other[i])))
    }
    #[inline(always)]
    fn scaled(&self, factor: &T) -> Self {
        unit!(components!(i => self[i].times(factor)))
    }
    #[inline(always)]
    fn dot(&self, other: &Self) -> T {
        const { assert!(N == 2 || N == 3) };
        unit!({
            let sum = self[0].times(&other[0]).plus(&self[1].times(&other[1]));
            if const { N == 2 } {
                sum
            } else {
                sum.plus(&self[N - 1].times(&other[N - 1]))
            }
        })
    }
    #[inline(always)]
    fn under(&self, rows: &[Self; N]) -> Self {
        unit!(components!(i => rows[i].dot(self)))
    }
    #[inline(always)]
    fn is_known_zero(&self) -> bool {
        self.iter().all(T::is_known_zero)
    }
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
