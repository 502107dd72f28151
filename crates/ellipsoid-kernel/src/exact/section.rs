//! The section of an ellipsoid by a plane.

use std::array::from_fn;
use std::sync::Arc;

use ellipse_kernel::shared::{Chart, Quadric, coprime, dot};
use exact_poly::{Integer, Interval, Poly, Rational, Sign};

use crate::{Affine, Ellipse, ExactPoint, Plane, Section, SpaceEllipse};

pub(crate) fn section(quadric: &Quadric<3>, plane: &Plane) -> Section {
    let (axes, origin) = coordinates_of(plane);
    let points = [&axes[0], &axes[1], &origin];
    let (cleared, scale) = Rational::clear_denominators::<9>(from_fn(|k| &points[k / 3][k % 3]));
    let point = |j: usize| from_fn(|i| cleared[3 * j + i].clone());
    let weights = [Integer::ZERO, Integer::ZERO, scale];
    let entry = |i, j| quadric.bilinear(&point(i), &weights[i], &point(j), &weights[j]);
    let conic = Quadric::<2> {
        block: from_fn(|i| from_fn(|j| entry(i, j))),
        linear: from_fn(|i| entry(i, 2)),
        constant: entry(2, 2),
    };
    // The block is positive definite, so the least value has the sign of the determinant.
    match conic.leading_minor(3).sign() {
        Sign::Positive => Section::Empty,
        Sign::Zero => {
            let [s, t] = conic.center();
            let point = from_fn(|i| &origin[i] + &s * &axes[0][i] + &t * &axes[1][i]);
            Section::Point(tangent_point(point))
        }
        Sign::Negative => {
            let rows = from_fn(|i| from_fn(|j| axes[j][i].clone()));
            let to_space = Affine::new(rows, origin).expect("the axes are perpendicular");
            Section::Ellipse(SpaceEllipse {
                ellipse: Ellipse::from_equation(conic),
                to_space: Arc::new(to_space),
            })
        }
    }
}

fn tangent_point(point: [Rational; 3]) -> ExactPoint<3> {
    let constant = |value: &Integer| Poly::new([value.clone()]);
    let chart = Chart(point.map(|x| (constant(x.numerator()), constant(x.denominator()))));
    ExactPoint::new(Arc::new(chart), Rational::ZERO.into(), 2)
}

/// Two axes in the plane and one along its normal, and the origin.
fn coordinates_of(plane: &Plane) -> ([[Rational; 3]; 3], [Rational; 3]) {
    let normal = plane.normal();
    let height = plane
        .offset()
        .checked_div(&dot(normal, normal))
        .unwrap_or_default();
    let origin = normal.each_ref().map(|x| x * &height);
    let (normal, _) = Rational::clear_denominators(normal.each_ref());
    let [u, v] = in_plane(&normal);
    ([u, v, normal].map(nearly_unit), origin)
}

/// Two vectors that make a right-handed perpendicular triple with `normal`. The first is the shadow
/// of the coordinate axis that is closest to the plane.
pub(super) fn in_plane(normal: &[Integer; 3]) -> [[Integer; 3]; 2] {
    let cross = |a: &[Integer; 3], b: &[Integer; 3]| {
        from_fn(|i| &a[(i + 1) % 3] * &b[(i + 2) % 3] - &a[(i + 2) % 3] * &b[(i + 1) % 3])
    };
    let closest = (0..3).min_by_key(|&i| normal[i].abs());
    let second = cross(normal, &from_fn(|i| i32::from(Some(i) == closest).into()));
    [cross(&second, normal), second]
}

/// A non-zero vector at unit length, exactly if that is rational. The result depends only on the
/// direction.
fn nearly_unit(vector: [Integer; 3]) -> [Rational; 3] {
    let vector = coprime(vector).map(Rational::from);
    let square = dot(&vector, &vector).floor();
    let scale = match square.sqrt_floor() {
        Some(root) if root.pow(2) == square => Rational::new(1, root),
        _ => Rational::new(1, square)
            .and_then(|inverse| Interval::around(&inverse, 70).sqrt(70))
            .map(|root| root.bounds().0),
    };
    let scale = scale.unwrap_or_default();
    vector.map(|x| x * &scale)
}
