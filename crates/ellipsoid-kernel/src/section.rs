//! The section of an ellipsoid by a plane.

use std::array::from_fn;
use std::sync::Arc;

use ellipse_kernel::shared::{Chart, Quadric, coprime, dot};
use exact_poly::{Integer, Interval, Poly, Rational, Sign};

use crate::{Affine, Ellipse, Ellipsoid, ExactPoint, Plane};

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
    ellipse: Ellipse,
    to_space: Arc<Affine<3>>,
}

impl SpaceEllipse {
    /// The ellipse in the coordinates of its plane.
    pub fn ellipse(&self) -> &Ellipse {
        &self.ellipse
    }

    /// The map that takes `[s, t, 0]` to the point with the plane's coordinates s and t. The third
    /// coordinate runs along the normal.
    pub fn to_space(&self) -> &Affine<3> {
        &self.to_space
    }

    /// The plane in which the ellipse lies.
    pub fn plane(&self) -> Plane {
        let normal = self.to_space.matrix().each_ref().map(|row| row[2].clone());
        Plane::at(self.to_space.translation().clone(), normal).expect("the map is invertible")
    }

    /// An exact point of the plane, such as a planar query gives, as an exact point of space.
    pub fn lift(&self, point: &ExactPoint) -> ExactPoint<3> {
        let (Chart([(s, s_weight), (t, t_weight)]), parameter) = point.parts();
        let terms = [s * t_weight, t * s_weight, s_weight * t_weight];
        let (matrix, origin) = (self.to_space.matrix(), self.to_space.translation());
        let coordinate = |i: usize| {
            let (row, scale) =
                Rational::clear_denominators([&matrix[i][0], &matrix[i][1], &origin[i]]);
            (
                dot(&row.map(|x| Poly::new([x])), &terms),
                terms[2].scaled(&scale),
            )
        };
        let chart = Arc::new(Chart(from_fn(coordinate)));
        ExactPoint::new(chart, parameter.clone(), point.multiplicity())
    }
}

impl Ellipsoid {
    /// The section by a plane.
    ///
    /// ```
    /// use ellipsoid_kernel::{Ellipse, Ellipsoid, Plane, Section};
    ///
    /// let ellipsoid = Ellipsoid::from_radii([1, 0, 0], [10, 5, 5])?;
    /// let Section::Ellipse(section) = ellipsoid.section(&Plane::new([0, 0, 1], 3)?) else {
    ///     unreachable!("the plane cuts the ellipsoid");
    /// };
    /// assert_eq!(*section.ellipse(), Ellipse::from_radii([1, 0], [8, 4])?);
    /// assert_eq!(section.to_space().apply([9, 0, 0])?, [9, 0, 3].map(Into::into));
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn section(&self, plane: &Plane) -> Section {
        let (axes, origin) = coordinates_of(plane);
        let points = [&axes[0], &axes[1], &origin];
        let (cleared, scale) =
            Rational::clear_denominators::<9>(from_fn(|k| &points[k / 3][k % 3]));
        let point = |j: usize| from_fn(|i| cleared[3 * j + i].clone());
        let (quadric, weights) = (self.equation(), [Integer::ZERO, Integer::ZERO, scale]);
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
pub(crate) fn in_plane(normal: &[Integer; 3]) -> [[Integer; 3]; 2] {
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
