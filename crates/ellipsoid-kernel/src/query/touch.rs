//! Where touching ellipsoids meet: in the kernel of the pencil's semidefinite member.

use crate::answer::Member;
use crate::{Ellipsoid, Plane, Rational, Relation, Section, Touch, exact};
use ellipse_kernel::shared::from_fn;

impl Ellipsoid {
    /// The exact contact, if the [relation](Self::relation) is one of the three touching ones.
    ///
    /// ```
    /// use ellipsoid_kernel::{Ellipsoid, Touch};
    ///
    /// let ball = Ellipsoid::sphere([0, 0, 0], 2)?;
    /// let Some(Touch::Conic(ring)) = ball.touch(&Ellipsoid::from_radii([0, 0, 0], [2, 2, 5])?) else {
    ///     unreachable!("they share the equator");
    /// };
    /// assert_eq!(ring.ellipse().radii()?, [2.0, 2.0]);
    /// assert_eq!(ring.plane().as_f64(), Some(([0.0, 0.0, 1.0], 0.0)));
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn touch(&self, other: &Self) -> Option<Touch> {
        use Relation::{AContainsBTouching, BContainsATouching, TouchingOutside};
        let relation @ (TouchingOutside | AContainsBTouching | BContainsATouching) =
            self.relation(other)
        else {
            return None;
        };
        let intersection = exact::intersection(self, other, relation);
        let Some(square) = intersection.double_plane() else {
            return Some(Touch::Points(intersection.tangent_points_exact()));
        };
        match plane_of(square).map(|plane| self.section(&plane)) {
            Some(Section::Ellipse(conic)) => Some(Touch::Conic(conic)),
            _ => unreachable!("a conic of contact is the section by a member of rank 1"),
        }
    }
}

/// The plane whose square is a member of rank 1, with the first non-zero component of its normal
/// positive.
fn plane_of(square: &Member) -> Option<Plane> {
    let row = (0..3).find(|&i| !square[i][i].is_zero())?;
    let coefficient = |j: usize| Rational::from(&square[row][j] * &square[row][row]);
    Plane::new(from_fn(coefficient), -coefficient(3)).ok()
}
