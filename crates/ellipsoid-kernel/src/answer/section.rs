//! What a plane has in common with an ellipsoid.

use std::sync::Arc;

use ellipse_kernel::shared::{Chart, dot, exact_point, from_fn, parts_of};
use exact_poly::{Poly, Rational};

use crate::shape::Coordinates;
use crate::{Affine, Ellipse, ExactPoint, Plane};

/// What a plane has in common with the surface of an ellipsoid.
#[derive(Clone, Debug)]
pub enum Section {
    /// The plane misses the ellipsoid.
    Empty,
    /// The plane is tangent at this point, whose multiplicity is given as 2.
    Point(ExactPoint<3>),
    /// The plane cuts the ellipsoid.
    Ellipse(SpaceEllipse),
}

/// An ellipse in space: a planar [`Ellipse`] in the coordinates of its plane, and the exact map back.
///
/// The coordinates depend only on the plane and the side that its normal points to, so the sections
/// of several ellipsoids by one plane can be intersected with each other. Their origin is the
/// plane's point nearest to that of space, and their axes are exactly perpendicular. Each axis is of
/// unit length exactly where a rational vector can be, and otherwise to within 2⁻⁶⁴. A plane
/// `z = c` has the coordinates x and y.
#[derive(Clone, Debug)]
pub struct SpaceEllipse {
    pub(crate) ellipse: Ellipse,
    pub(crate) coordinates: Arc<Coordinates>,
}

impl SpaceEllipse {
    /// The ellipse in the coordinates of its plane.
    pub fn ellipse(&self) -> &Ellipse {
        &self.ellipse
    }

    /// The map that takes `[s, t, 0]` to the point with the plane's coordinates s and t. The third
    /// coordinate runs along the normal.
    pub fn to_space(&self) -> &Affine<3> {
        self.coordinates.to_space()
    }

    /// The plane in which the ellipse lies.
    pub fn plane(&self) -> Plane {
        let normal = self
            .to_space()
            .matrix()
            .each_ref()
            .map(|row| row[2].clone());
        Plane::at(self.to_space().translation().clone(), normal).expect("the map is invertible")
    }

    /// An exact point of the plane, such as a planar query gives, as an exact point of space.
    pub fn lift(&self, point: &ExactPoint) -> ExactPoint<3> {
        let (Chart([(s, s_weight), (t, t_weight)]), parameter) = parts_of(point);
        let terms = [s * t_weight, t * s_weight, s_weight * t_weight];
        let (matrix, origin) = (self.to_space().matrix(), self.to_space().translation());
        let coordinate = |i: usize| {
            let (row, scale) =
                Rational::clear_denominators([&matrix[i][0], &matrix[i][1], &origin[i]]);
            (
                dot(&row.map(|x| Poly::new([x])), &terms),
                terms[2].scaled(&scale),
            )
        };
        let chart = Arc::new(Chart(from_fn(coordinate)));
        exact_point(chart, parameter.clone(), point.multiplicity())
    }
}
