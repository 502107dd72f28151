//! Coordinates in a plane.

use std::sync::OnceLock;

use ellipse_kernel::shared::{Each, coprime, dot, from_fn};
use exact_poly::{Integer, Interval, Rational};

use crate::{Affine, Plane};

/// The origin is the plane's point nearest to that of space.
#[derive(Debug)]
pub(crate) struct Coordinates {
    pub plane: Plane,
    /// Exactly perpendicular, and nearly of unit length.
    pub axes: [[Rational; 3]; 2],
    to_space: OnceLock<Affine<3>>,
}

impl Coordinates {
    pub fn of(plane: &Plane) -> Self {
        let (normal, _) = Rational::clear_denominators(plane.normal().each_ref());
        Self {
            plane: plane.clone(),
            axes: in_plane(&normal).each(nearly_unit),
            to_space: OnceLock::new(),
        }
    }

    /// The map that has the two axes and the normal as its columns.
    pub fn to_space(&self) -> &Affine<3> {
        self.to_space.get_or_init(|| {
            let (normal, offset) = (self.plane.normal(), self.plane.offset());
            let height = offset.checked_div(&dot(normal, normal)).unwrap_or_default();
            let origin = normal.each_ref().each(|x| x * &height);
            let (normal, _) = Rational::clear_denominators(normal.each_ref());
            let columns = [&self.axes[0], &self.axes[1], &nearly_unit(normal)];
            let rows = from_fn(|i| columns.each(|column| column[i].clone()));
            Affine::new(rows, origin).expect("the axes are perpendicular")
        })
    }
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
    let vector = coprime(vector);
    let square = dot(&vector, &vector);
    let scale = match square.sqrt_floor() {
        Some(root) if root.pow(2) == square => Rational::new(1, root),
        _ => Rational::new(1, square)
            .and_then(|inverse| Interval::around(&inverse, 70).sqrt(70))
            .map(|root| Rational::dyadic(root.parts().0.clone(), root.parts().2)),
    };
    let scale = scale.unwrap_or_default();
    vector.each(|x| Rational::from(x) * &scale)
}
