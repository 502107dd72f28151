//! d₄ ≠ 0 and e(x̄) ≠ 0: D is a hyperbola with the vertical asymptote x = x̄.

use super::Difference;
use crate::ExactPoint;

/// No point of D lies on the asymptote, so all of D is a graph over x, and f is a quartic that
/// does not vanish at x̄.
pub(super) fn points(difference: Difference) -> Vec<ExactPoint> {
    difference.points_on_graph()
}
