//! Near copies. Every formula in A and B cancels, but their difference D is exact, and the ellipse
//! A + t D meets A in the same points as B does. For a large t that is an ordinary pair.

use float_bridge::filter::{Ball, Dyadic, Real, fused, power_of_two};

use super::conic::Conic;
use crate::number::Each;
use crate::shape::StoredFrame;

/// Whether the centres and the areas are so alike that the difference is worth forming.
pub(super) fn is_likely([a, b]: &[StoredFrame; 2]) -> bool {
    let (area, other) = (a.area_squared.high(), b.area_squared.high());
    let [dx, dy] = [0, 1].each(|i| a.center[i] - b.center[i]);
    let close = power_of_two(-8);
    (area - other).abs() < close * area && dx * dx + dy * dy < close * close * area.sqrt()
}

/// A positive multiple of B less one of A, in which A cancels. Forms that were given alike need no
/// factors.
pub(super) fn difference<'a>([a, b]: [&Conic<'a>; 2]) -> Conic<'a> {
    let [own, other] = Dyadic::balls([a.xx, b.xx]);
    match (own.value() - other.value()).abs() < power_of_two(-44) {
        true => b.minus(a),
        false => b.member(a.xx, a, b.xx),
    }
}

/// The frame of an ellipse that lies to A as B does, for their [`difference`].
///
/// On the curve A the forms B, D and A + t D have one sign. That fixes the points and the relation,
/// since the forms' `origin` is checked to be inside both A and B, so that those are not separated.
pub(super) fn stand_in<'a>(
    [a, b]: [&Conic<'a>; 2],
    difference: &Conic<'a>,
    origin: [f64; 2],
) -> Option<StoredFrame> {
    (a.one.is_negative() && b.one.is_negative()).then_some(())?;
    let [own, change] = [a, difference].each(|conic| Dyadic::balls(conic.entries()));
    let t = 0.5 / relative_size(own.each(Ball::value), change.each(Ball::value));
    let [xx, xy, yy, x, y, one] = fused(
        #[inline(always)]
        || {
            let mut sum = own;
            for (entry, change) in sum.iter_mut().zip(change) {
                *entry = *entry + change * t;
            }
            Some(sum)
        },
    )?;
    (t > 0.0 && xx.is_positive()).then_some(())?;
    StoredFrame::of_conic(origin, [xx, xy + xy, yy, x + x, y + y, one])
}

/// Roughly the Frobenius norm of D where A is the unit circle. Below 1, A + D is an ellipse.
fn relative_size([a, b, c, _, _, f]: [f64; 6], [xx, xy, yy, x, y, one]: [f64; 6]) -> f64 {
    let delta = a * c - b * b;
    let trace = (c * xx - 2.0 * b * xy + a * yy) / delta;
    let block = trace * trace - 2.0 * (xx * yy - xy * xy) / delta;
    let linear = (c * x * x - 2.0 * b * x * y + a * y * y) / (delta * -f);
    (block + 2.0 * linear + (one / f) * (one / f)).sqrt()
}
