//! Keeping edges that leave a vertex along one tangent from crossing just beyond it.

use float_bridge::filter::power_of_two;
use kurbo::Vec2;
use rustc_hash::FxHashMap;

use crate::span::{Span, bits};

/// An angle that is well above the rounding errors of two tangents.
const MARGIN: f64 = power_of_two(-48);

/// Flattens the more curved of two such edges until it leaves on the side to which it bends, if
/// that moves it no further than `tolerance`. Flattening turns both its ends away from all flatter
/// edges, so taking the edges from the flattest on undoes nothing.
pub(super) fn open(spans: &mut [Span], tolerance: f64) {
    let mut order: Vec<_> = (0..spans.len())
        .filter(|&i| spans[i].oval.is_none())
        .collect();
    order.sort_by_cached_key(|&i| spans[i].curvature().abs().to_bits());
    // The tangents that leave each vertex so far.
    let mut stars = FxHashMap::<_, Vec<Vec2>>::default();
    for i in order {
        let span = &mut spans[i];
        // An angle turned at the ends changes the bulge by this much, and the middle by half a
        // chord times as much.
        let rate = (1.0 + span.bulge * span.bulge) / 2.0;
        let most = (2.0 * tolerance / span.chord().hypot()).min(span.bulge.abs() / 2.0) / rate;
        let mut angle: f64 = 0.0;
        for end in [*span, span.reversed()]
            .iter()
            .filter(|end| end.bulge != 0.0)
        {
            let tangent = end.tangent(-1.0);
            for other in stars.get(&bits(end.from)).into_iter().flatten() {
                let is_exact =
                    *other == tangent && tangent.x * tangent.y == 0.0 && end.bulge.abs() == 1.0;
                let lack = MARGIN - other.cross(tangent) * end.bulge.signum();
                // A little more, since `lack` is only the sine of the angle.
                let needed = lack * (1.0 + lack.abs());
                if other.dot(tangent) > 0.0 && needed <= most && !is_exact {
                    angle = angle.max(needed);
                }
            }
        }
        span.bulge -= span.bulge.signum() * angle * rate / (1.0 + span.bulge.abs() * angle / 2.0);
        for end in [*span, span.reversed()] {
            stars
                .entry(bits(end.from))
                .or_default()
                .push(end.tangent(-1.0));
        }
    }
}
