//! An ellipse of ordinary doubles, as it was given.

use exact_poly::Rational;
use float_bridge::filter::power_of_two;

use super::Diameters;
use crate::number::{dot, exactly, length, ordinary};

/// The points `center + (a u cos t + b v sin t) / n`, for `radii` a, b and `directions` u, v. The
/// divisor n is |u| if `normalized` is 1, and then v is u turned a quarter; if that is 0, n is 1.
///
/// The error bounds of the filters rely on the ranges that the constructors check.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doubles<L = f64> {
    pub center: [L; 2],
    pub radii: [L; 2],
    pub directions: [[L; 2]; 2],
    pub normalized: L,
}

impl Doubles {
    /// `None` unless the numbers are valid and of ordinary size.
    #[inline(always)]
    pub fn perpendicular(
        center: [f64; 2],
        radii: [f64; 2],
        axis: [f64; 2],
        normalized: bool,
    ) -> Option<Self> {
        let directions = [axis, [-axis[1], axis[0]]];
        (ordinary([radii[0], radii[1], length(axis)]) && length(center) <= f64::MAX).then_some(
            Self {
                center,
                radii,
                directions,
                normalized: u8::from(normalized).into(),
            },
        )
    }

    /// `None` unless the numbers are valid and of ordinary size, and |u × v| ≥ 2⁻⁴⁸ |u|₁ |v|₁.
    #[inline(always)]
    pub fn conjugate(center: [f64; 2], u: [f64; 2], v: [f64; 2]) -> Option<Self> {
        // The computed cross product is off by at most 2⁻⁵¹ |u|₁ |v|₁.
        let cross = u[0] * v[1] - u[1] * v[0];
        let independent = cross.abs() > length(u) * length(v) * power_of_two(-47);
        (ordinary([length(u), length(v), 1.0]) && independent && length(center) <= f64::MAX)
            .then_some(Self {
                center,
                radii: [1.0; 2],
                directions: [u, v],
                normalized: 0.0,
            })
    }

    pub fn diameters(&self) -> Diameters<2> {
        let directions = self.directions.each_ref().map(exactly);
        Diameters {
            center: exactly(&self.center),
            squares: exactly(&self.radii).map(|radius| &radius * &radius),
            norm: if self.normalized == 1.0 {
                dot(&directions[0], &directions[0])
            } else {
                Rational::ONE
            },
            directions,
        }
    }
}
