//! From boxes or guesses to correctly rounded points, with the exact equations at hand.

use exact_poly::Sign;
use float_bridge::filter::{Ball, Dyadic, Scratch, power_of_two};

use super::conic::Conic;
use crate::fast::certify::newton;
use crate::fast::equation::{Expansion, FLOOR};
use crate::fast::sites::{Site, Sites};

/// Each of Newton's steps gains up to 48 bits.
const ROUNDS: usize = 4;

/// Narrows the sites until every coordinate rounds. They must be as many as the common points of
/// the ellipse `a` and the curve `b`, whose forms are about `origin`. Then boxes that are apart hold
/// one each.
pub(super) fn narrow<'a>(
    scratch: &'a Scratch<'_>,
    [a, b]: [&Conic<'a>; 2],
    origin: [f64; 2],
    sites: &mut Sites,
) -> Option<()> {
    for _ in 0..ROUNDS {
        let are_apart = (1..sites.len()).all(|i| sites[..i].iter().all(|s| apart(s, &sites[i])));
        if are_apart {
            for index in 0..sites.len() {
                for axis in 0..2 {
                    if sites[index].place[axis].rounded().is_none() {
                        try_candidate(scratch, [a, b], origin, sites, index, axis);
                    }
                }
            }
            if sites.iter().all(|site| site.rounded().is_some()) {
                return Some(());
            }
        }
        for site in sites.iter_mut() {
            if site.multiplicity == 1 && !(are_apart && site.rounded().is_some()) {
                site.place = stepped(scratch, [a, b], origin, site.place)?;
            }
        }
    }
    None
}

fn differ(a: Ball, b: Ball) -> bool {
    (a - b).abs().is_positive()
}

fn apart(a: &Site, b: &Site) -> bool {
    (0..2).any(|axis| differ(a.place[axis], b.place[axis]))
}

/// From `origin` to the middle of the ball.
fn offset<'a>(scratch: &'a Scratch<'_>, origin: f64, ball: Ball) -> Dyadic<'a> {
    scratch.double(ball.value()) + scratch.double(ball.middle().low()) - scratch.double(origin)
}

/// No precision rounds a coordinate that is 0 or a tie, but there is one such value c to test. If
/// as many common points have it as boxes may hold it, the points of those boxes do.
fn try_candidate<'a>(
    scratch: &'a Scratch<'_>,
    [a, b]: [&Conic<'a>; 2],
    origin: [f64; 2],
    sites: &mut Sites,
    index: usize,
    axis: usize,
) {
    let ball = sites[index].place[axis];
    let (high, low) = (ball.value(), ball.middle().low());
    let neighbour = if low < 0.0 {
        high.next_down()
    } else {
        high.next_up()
    };
    let candidate = match differ(ball, Ball::ZERO) && neighbour.is_finite() {
        true => Ball::sum(high, (neighbour - high) / 2.0),
        false => Ball::ZERO,
    };
    let may_hold = |site: &Site| !differ(site.place[axis], candidate);
    let [a, b] = [a, b].map(|conic| if axis == 0 { *conic } else { conic.mirrored() });
    let count = common_points_at(&a, &b, offset(scratch, origin[axis], candidate));
    if sites.iter().filter(|site| may_hold(site)).count() == count {
        for site in sites.iter_mut().filter(|site| may_hold(site)) {
            site.place[axis] = candidate;
        }
    }
}

/// How many distinct real common points have this x. There each form is yy y² + 2 p y + q, and
/// eliminating y² leaves `slope · y + offset`.
fn common_points_at<'a>(a: &Conic<'a>, b: &Conic<'a>, x: Dyadic<'a>) -> usize {
    let [(p, q), (other_p, other_q)] = [a, b].map(|conic| {
        (
            conic.xy * x + conic.y,
            (conic.xx * x + conic.x + conic.x) * x + conic.one,
        )
    });
    let slope = (b.yy * p - a.yy * other_p) * 2.0;
    let offset = b.yy * q - a.yy * other_q;
    if !slope.is_zero() {
        let value = (a.yy * offset - (p + p) * slope) * offset + q * slope * slope;
        return usize::from(value.is_zero());
    }
    match (offset.is_zero(), (p * p - a.yy * q).sign()) {
        (true, Sign::Positive) => 2,
        (true, Sign::Zero) => 1,
        _ => 0,
    }
}

/// Newton's step from the middle of a box. The new box holds a common point, or has no bounds.
fn stepped<'a>(
    scratch: &'a Scratch<'_>,
    conics: [&Conic<'a>; 2],
    origin: [f64; 2],
    place: [Ball; 2],
) -> Option<[Ball; 2]> {
    let is_finite = |ball: &Ball| (ball.value() + ball.middle().low()).is_finite();
    place.iter().all(is_finite).then_some(())?;
    let point = [0, 1].map(|i| offset(scratch, origin[i], place[i]));
    let [a, b] = conics.map(|conic| conic.about(point));
    let own = expansion(&a);
    let mut next = newton(&own, &expansion(&b));
    if !next.proved {
        // The step's roundings drown a flat crossing. This member crosses A at a right angle.
        let member = b.member(a.x * a.x + a.y * a.y, &a, a.x * b.x + a.y * b.y);
        next = newton(&own, &expansion(&member));
    }
    let radius = if next.proved {
        next.radius
    } else {
        f64::INFINITY
    };
    Some([0, 1].map(|i| (place[i].without_radius() + next.step[i]).widened(radius)))
}

/// Of a positive multiple of the form, at the origin. Each number is rounded once, or underflows.
fn expansion(conic: &Conic<'_>) -> Expansion<f64> {
    let [xx, xy, yy, x, y, one] = Dyadic::balls(conic.entries()).map(Ball::value);
    let bound = |size: f64| size * (1.0 + power_of_two(-10)) + FLOOR;
    Expansion {
        value: one,
        gradient: [x + x, y + y],
        error: FLOOR,
        slope: bound(2.0 * (x.abs() + y.abs())),
        bend: bound(xx.abs() + 2.0 * xy.abs() + yy.abs()),
    }
}
