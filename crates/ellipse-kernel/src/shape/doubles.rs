//! An ellipse of ordinary doubles, as it was given.

use float_bridge::filter::{Ball, power_of_two};

use super::Diameters;
use crate::number::{Field, Vector, length, ordinary};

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

    #[inline(always)]
    pub fn diameters<T: Field>(&self) -> Diameters<2, T> {
        let directions = self.directions.map(|d| d.map(T::of_double));
        let [a, b] = self.radii.map(T::of_double);
        Diameters {
            center: self.center.map(T::of_double),
            squares: [a.times(&a), b.times(&b)],
            norm: if self.normalized == 1.0 {
                directions[0].dot(&directions[0])
            } else {
                T::ONE
            },
            directions,
        }
    }

    /// If it is a circle. Only a ratio of 1 gives equal radii that are not normalised.
    #[inline(always)]
    pub fn squared_radius(&self) -> Option<Ball> {
        let ([a, b], [u, v]) = (self.radii, self.directions);
        if a != b || (v != [-u[1], u[0]] && v != [u[1], -u[0]]) {
            None
        } else if self.normalized == 1.0 {
            Some(Ball::exact(a).squared())
        } else {
            let u = u.map(Ball::exact);
            Some(u.dot(&u))
        }
    }
}
