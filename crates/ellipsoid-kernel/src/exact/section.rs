//! The section of an ellipsoid by a plane.

use std::sync::Arc;

use ellipse_kernel::shared::{Chart, Each, Quadric, ellipse_of_equation, exact_point, from_fn};
use exact_poly::{Integer, Poly, Rational, Sign};

use crate::shape::Coordinates;
use crate::{Ellipsoid, ExactPoint, Plane, Section, SpaceEllipse};

/// The ellipsoid's equation in the coordinates of a plane. It may have one real point, or none.
pub(crate) fn restricted(ellipsoid: &Ellipsoid, coordinates: &Coordinates) -> Quadric<2> {
    let [u, v] = &coordinates.axes;
    let points = [u, v, coordinates.to_space().translation()];
    let (cleared, scale) = Rational::clear_denominators::<9>(from_fn(|k| &points[k / 3][k % 3]));
    let point = |j: usize| from_fn(|i| cleared[3 * j + i].clone());
    let (quadric, weights) = (ellipsoid.equation(), [Integer::ZERO, Integer::ZERO, scale]);
    let entry = |i, j| quadric.bilinear(&point(i), &weights[i], &point(j), &weights[j]);
    Quadric {
        block: from_fn(|i| from_fn(|j| entry(i, j))),
        linear: from_fn(|i| entry(i, 2)),
        constant: entry(2, 2),
    }
}

pub(crate) fn section(ellipsoid: &Ellipsoid, plane: &Plane) -> Section {
    let coordinates = Arc::new(Coordinates::of(plane));
    let conic = restricted(ellipsoid, &coordinates);
    // The block is positive definite, so the least value has the sign of the determinant.
    match conic.leading_minor(3).sign() {
        Sign::Positive => Section::Empty,
        Sign::Zero => {
            let ([s, t], [u, v]) = (conic.center(), &coordinates.axes);
            let origin = coordinates.to_space().translation();
            Section::Point(tangent_point(from_fn(|i| {
                &origin[i] + &s * &u[i] + &t * &v[i]
            })))
        }
        Sign::Negative => Section::Ellipse(SpaceEllipse {
            ellipse: ellipse_of_equation(conic),
            coordinates,
        }),
    }
}

fn tangent_point(point: [Rational; 3]) -> ExactPoint<3> {
    let constant = |value: &Integer| Poly::new([value.clone()]);
    let chart = Chart(point.each(|x| (constant(x.numerator()), constant(x.denominator()))));
    exact_point(Arc::new(chart), Rational::ZERO.into(), 2)
}
