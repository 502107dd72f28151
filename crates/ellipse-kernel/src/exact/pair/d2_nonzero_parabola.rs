//! d₄ = 0, d₂ ≠ 0 and e₂ ≠ 0: D is a parabola with a vertical axis.

use super::Difference;
use crate::ExactPoint;

/// D is the graph y = −r(x) / d₂, and f is a quartic with the leading coefficient r₂².
pub(super) fn points(difference: Difference) -> Vec<ExactPoint> {
    difference.points_on_graph()
}
