//! d₄ = 0, d₂ ≠ 0 and e₂ = 0: D is a line that is not vertical. The ellipses are similar and
//! parallel, like two circles, and their other two common points are complex and at infinity.

use super::Difference;
use crate::ExactPoint;

pub(super) fn points(difference: Difference) -> Vec<ExactPoint> {
    difference.points_on_line(&difference.r, &difference.d.coefficient(0))
}
