//! The box of an arc or a segment, and the tangents from a point, in balls.

use float_bridge::filter::{Ball, fused};

use crate::exact::distance::Round;
use crate::number::{Planar, Vector, fine_rounded, opposite};
use crate::shape::Fine;
use crate::{Arc, Ellipse, Point, Points, Stage};

pub(crate) fn box_of_ends([p, q]: &[[Ball; 2]; 2]) -> Option<[[f64; 2]; 2]> {
    let side = |i: usize| Some([extent(p[i], q[i], 0)?, extent(p[i], q[i], 1)?]);
    let ([left, right], [bottom, top]) = (side(0)?, side(1)?);
    Some([[left, bottom], [right, top]])
}

/// The lower (0) or upper (1) bound of two numbers. Only the outer one has to be rounded.
fn extent(a: Ball, b: Ball, side: usize) -> Option<f64> {
    let [a, b] = if side == 0 { [-a, -b] } else { [a, b] };
    let [inner, outer] = if a.value() < b.value() {
        [a, b]
    } else {
        [b, a]
    };
    let bound = outer.rounded_up()?;
    let holds_both = (inner - bound).is_negative() || inner.rounded_up()? <= bound;
    holds_both.then_some(if side == 0 { 0.0 - bound } else { bound })
}

/// Each side is that of the whole ellipse if the arc has the point of contact, or else at an end.
pub(crate) fn box_of_arc(arc: &Arc) -> Option<[[f64; 2]; 2]> {
    let (round, ends) = (Round::new(Fine, arc.ellipse(), Some(arc)), arc.fine_ends());
    let mut corners = [[0.0; 2]; 2];
    for (axis, normal) in [[Ball::ONE, Ball::ZERO], [Ball::ZERO, Ball::ONE]]
        .iter()
        .enumerate()
    {
        let spoke = round.outline.spoke_facing(normal)?;
        for (side, spoke) in [opposite(&spoke), spoke].iter().enumerate() {
            let [a, b] = match round.holds(spoke)? {
                true => [round.outline.center[axis] + spoke[axis]; 2],
                false => ends.map(|end| end[axis]),
            };
            corners[side][axis] = extent(a, b, side)?;
        }
    }
    Some(corners)
}

/// Where the ellipse is the unit circle and the point is w, the tangents touch at
/// (w ± √(|w|² − 1) w⊥) / |w|².
pub(crate) fn tangents_from(
    ellipse: &Ellipse,
    arc: Option<&Arc>,
    point: [Ball; 2],
) -> Option<Points> {
    let round = Round::new(Fine, ellipse, arc);
    let (outline, mut points) = (&round.outline, [None; 2]);
    fused(
        #[inline(always)]
        || {
            let (offset, area) = (point.minus(&outline.center), outline.u.cross(&outline.v));
            let w = [offset.cross(&outline.v), outline.u.cross(&offset)];
            let square = w.dot(&w);
            let excess = square - area * area;
            if excess.is_negative() {
                return Some(());
            }
            // Here w is `area` times too long.
            let root = excess.is_positive().then_some(excess)?.sqrt();
            let along = offset.scaled(&(area * area));
            let across = outline.spoke_at(&w.left()).scaled(&root);
            for (point, sum) in points
                .iter_mut()
                .zip([along.plus(&across), along.minus(&across)])
            {
                let spoke = [sum[0] / square, sum[1] / square];
                if round.holds(&spoke)? {
                    *point = Some(Point::new(fine_rounded(round.point(&spoke))?, 1));
                }
            }
            Some(())
        },
    )?;
    Some(Points::sorted(
        points.into_iter().flatten(),
        Stage::DoubleDouble,
    ))
}
