//! The exact path: the case analysis of David Eberly's Intersection of Ellipses, in integers.
//! Each branch has its own file.

mod d2_nonzero_line;
mod d2_nonzero_parabola;
mod d4_d2_zero_vertical_lines;
mod d4_nonzero_hyperbola;
mod d4_nonzero_line_pair;
mod difference;

use difference::Difference;

use crate::shape::Quadric;
use crate::{Branch, ExactIntersection, ExactPoint, Location, Relation};

impl ExactIntersection {
    pub(crate) fn of(a: &Quadric<2>, b: &Quadric<2>) -> Self {
        let difference = Difference::of(a, b);
        let branch = difference.branch();
        let points = match branch {
            Branch::Hyperbola => d4_nonzero_hyperbola::points(difference),
            Branch::LinePair => d4_nonzero_line_pair::points(difference),
            Branch::Parabola => d2_nonzero_parabola::points(difference),
            Branch::Line => d2_nonzero_line::points(difference),
            Branch::VerticalLines => d4_d2_zero_vertical_lines::points(difference),
            Branch::Identical => {
                return Self {
                    relation: Relation::Equal,
                    branch,
                    points: Vec::new(),
                };
            }
        };
        Self {
            relation: relation_from_points(a, b, &points),
            branch,
            points,
        }
    }
}

/// Curves that cross overlap. Otherwise the solids are nested exactly when one holds the other's
/// centre, and the larger is the outer.
fn relation_from_points(a: &Quadric<2>, b: &Quadric<2>, points: &[ExactPoint]) -> Relation {
    if points.iter().any(|point| point.multiplicity() % 2 == 1) {
        return Relation::Overlapping;
    }
    let holds_center = |outer: &Quadric<2>, inner: &Quadric<2>| {
        let (center, weight) = inner.homogeneous_center();
        outer.locate_homogeneous(&center, &weight) == Location::Inside
    };
    // The squared area is π² det² / (block det)³.
    let size = |own: &Quadric<2>, other: &Quadric<2>| {
        own.leading_minor(3).pow(2) * other.leading_minor(2).pow(3)
    };
    let a_is_outer = match (holds_center(a, b), holds_center(b, a)) {
        (false, false) if points.is_empty() => return Relation::Separated,
        (false, false) => return Relation::TouchingOutside,
        (true, true) => size(a, b) > size(b, a),
        (a_holds_center, _) => a_holds_center,
    };
    let nested = if points.is_empty() {
        Relation::AContainsB
    } else {
        Relation::AContainsBTouching
    };
    if a_is_outer { nested } else { nested.swapped() }
}
