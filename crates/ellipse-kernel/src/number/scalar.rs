//! The number types that shapes are made from.

use exact_poly::Rational;
use float_bridge::filter::power_of_two;

use crate::Error;

/// A number that shapes can be made from: `f64`, `i32`, [`Rational`] or [`Number`]. Each stands
/// for its exact value. The trait is sealed.
pub trait Scalar: Clone + sealed::Exact {}

mod sealed {
    pub trait Exact {
        /// The same value as a double, if there is one. It may be NaN or infinite.
        fn double(&self) -> Option<f64>;
        fn rational(&self) -> Result<super::Rational, super::Error>;
    }
}
use sealed::Exact;

/// A double or a rational, for shapes that mix them.
///
/// ```
/// use ellipse_kernel::{Ellipse, Number, Rational};
///
/// let third = Number::from("1/3".parse::<Rational>()?);
/// let circle = Ellipse::circle([0.5.into(), third.clone()], third)?;
/// assert_eq!(circle.center()?, [0.5, 1.0 / 3.0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Number(Repr);

#[derive(Clone, Debug)]
enum Repr {
    Double(f64),
    Rational(Box<Rational>),
}

impl Number {
    /// The same value as a double, if there is one.
    #[inline]
    pub fn as_f64(&self) -> Option<f64> {
        self.double()
    }

    /// The exact value.
    pub fn to_rational(&self) -> Result<Rational, Error> {
        self.rational()
    }

    /// The nearest double.
    pub fn rounded(&self) -> Result<f64, Error> {
        match &self.0 {
            Repr::Double(value) if value.is_finite() => Ok(*value),
            _ => Ok(float_bridge::round(&self.rational()?)?),
        }
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Double(a), Repr::Double(b)) => a == b,
            (Repr::Rational(a), Repr::Rational(b)) => a == b,
            _ => false,
        }
    }
}

impl From<f64> for Number {
    #[inline]
    fn from(value: f64) -> Self {
        Self(Repr::Double(value))
    }
}

impl From<i32> for Number {
    fn from(value: i32) -> Self {
        f64::from(value).into()
    }
}

impl From<Rational> for Number {
    fn from(value: Rational) -> Self {
        value
            .double()
            .map_or_else(|| Self(Repr::Rational(Box::new(value))), Self::from)
    }
}

impl Scalar for Number {}
impl Exact for Number {
    #[inline]
    fn double(&self) -> Option<f64> {
        match self.0 {
            Repr::Double(value) => Some(value),
            Repr::Rational(_) => None,
        }
    }
    fn rational(&self) -> Result<Rational, Error> {
        match &self.0 {
            Repr::Double(value) => value.rational(),
            Repr::Rational(value) => value.rational(),
        }
    }
}

impl Scalar for f64 {}
impl Exact for f64 {
    #[inline]
    fn double(&self) -> Option<f64> {
        Some(*self)
    }
    fn rational(&self) -> Result<Rational, Error> {
        Ok(float_bridge::to_rational(*self)?)
    }
}

impl Scalar for i32 {}
impl Exact for i32 {
    #[inline]
    fn double(&self) -> Option<f64> {
        Some((*self).into())
    }
    fn rational(&self) -> Result<Rational, Error> {
        Ok((*self).into())
    }
}

impl Scalar for Rational {}
impl Exact for Rational {
    fn double(&self) -> Option<f64> {
        let denominator = self.denominator();
        if denominator.trailing_zeros() != Some(denominator.bits() - 1) {
            return None;
        }
        float_bridge::round(self)
            .ok()
            .filter(|nearest| nearest.rational().as_ref() == Ok(self))
    }
    fn rational(&self) -> Result<Rational, Error> {
        Ok(self.clone())
    }
}

/// The values as doubles, if each is one. They may be NaN or infinite.
#[inline(always)]
pub fn doubles<S: Scalar, const N: usize>(values: &[S; N]) -> Option<[f64; N]> {
    let mut result = [0.0; N];
    for (double, value) in result.iter_mut().zip(values) {
        *double = value.double()?;
    }
    Some(result)
}

/// The exact value.
pub(crate) fn rational<S: Scalar>(value: &S) -> Result<Rational, Error> {
    value.rational()
}

/// The exact values.
pub fn rationals<S: Scalar, const N: usize>(values: &[S; N]) -> Result<[Rational; N], Error> {
    let mut result = [Rational::ZERO; N];
    for (exact, value) in result.iter_mut().zip(values) {
        *exact = value.rational()?;
    }
    Ok(result)
}

/// The exact values of doubles that are known to be finite.
pub fn exactly<const N: usize>(values: &[f64; N]) -> [Rational; N] {
    rationals(values).expect("validated when the shape was made")
}

/// The nearest doubles.
pub fn rounded<const N: usize>(values: &[Rational; N]) -> Result<[f64; N], Error> {
    let mut result = [0.0; N];
    for (double, value) in result.iter_mut().zip(values) {
        *double = float_bridge::round(value)?;
    }
    Ok(result)
}

/// Whether all lie in [2⁻¹⁰⁰, 2¹⁰⁰). Positive doubles are ordered as their bits, and NaN and negative
/// numbers come after them.
#[inline(always)]
pub fn ordinary<const N: usize>(sizes: [f64; N]) -> bool {
    let (least, limit) = (power_of_two(-100).to_bits(), power_of_two(100).to_bits());
    let above_least = sizes.iter().map(|size| size.to_bits().wrapping_sub(least));
    above_least.fold(0, u64::max) < limit - least
}

/// The 1-norm.
#[inline(always)]
pub fn length<const N: usize>(vector: [f64; N]) -> f64 {
    vector.iter().map(|x| x.abs()).sum()
}

/// A tolerance or margin is finite and not negative.
pub fn check_tolerance(tolerance: f64) -> Result<(), Error> {
    if !tolerance.is_finite() {
        Err(Error::NotFinite)
    } else if tolerance < 0.0 {
        Err(Error::ToleranceNegative)
    } else {
        Ok(())
    }
}
