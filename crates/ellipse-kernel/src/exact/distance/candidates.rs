//! The pairs of points at which two figures that do not meet can be closest. One pair too many does
//! no harm. Throughout, `None` means that the precision is too low.

use exact_poly::Sign;

use super::figure::{Body, Straight};
use super::{Closest, Figure, Round, both};
use crate::number::{Each, Enclosure, Field, Planar, Vector, opposite, unit};
use crate::shape::{Pair, Precision};
use crate::{Distance, Error, LineKind};

/// Offers every local minimum of the distance, unless `closest` has a closer pair.
pub(crate) trait Normals<P: Precision> {
    /// For an ellipse that is not known to be a circle.
    fn through_point(
        &mut self,
        closest: &mut Closest<P::Number>,
        point: &Pair<P>,
        round: &Round<P>,
    ) -> Option<Outcome<P::Number>>;

    /// For ellipses that are not both known to be circles.
    fn common(
        &mut self,
        closest: &mut Closest<P::Number>,
        rounds: [&Round<P>; 2],
    ) -> Option<Outcome<P::Number>>;
}

pub(crate) enum Outcome<T> {
    /// Other pairs may be closer.
    Open,
    /// The pair is on the curves, and the lines through it across this vector separate them. The
    /// vector points from the first to the second.
    Separated([T; 2]),
}

/// A point comes last, and a straight curve before a round one.
pub(crate) fn least_distance<P: Precision>(
    [a, b]: [&Figure<P>; 2],
    normals: &mut impl Normals<P>,
) -> Option<Result<Distance, Error>> {
    let mut closest = Closest::NONE;
    offer_all(&mut closest, [a, b], normals)?;
    closest.finish()
}

fn offer_all<P: Precision>(
    closest: &mut Closest<P::Number>,
    [a, b]: [&Figure<P>; 2],
    normals: &mut impl Normals<P>,
) -> Option<()> {
    for p in a.ends.iter().flatten() {
        for q in b.ends.iter().flatten() {
            closest.offer([p, q], Some(true))?;
        }
    }
    let outcome = match (&a.body, &b.body) {
        (Body::Straight(line), Body::Round(round)) => parallel_tangent(closest, line, round)?,
        (Body::Round(a), Body::Round(b)) => match (&a.radius, &b.radius) {
            (Some(first), Some(second)) => along_centers(closest, [a, b], [first, second])?,
            _ => normals.common(closest, [a, b])?,
        },
        _ => Outcome::Open,
    };
    if let Outcome::Open = outcome
        && !from_ends(closest, a, &b.body, normals)?
    {
        closest.reverse();
        from_ends(closest, b, &a.body, normals)?;
        closest.reverse();
    }
    Some(())
}

/// Whether no other pair can be closer, since a line leads away from an ellipse at its end.
fn from_ends<P: Precision>(
    closest: &mut Closest<P::Number>,
    figure: &Figure<P>,
    other: &Body<P>,
    normals: &mut impl Normals<P>,
) -> Option<bool> {
    let mut order = [0, 1];
    match (&figure.body, &figure.ends, other) {
        (Body::Straight(line), _, Body::Round(_)) if line.kind == LineKind::Line => {
            return Some(false);
        }
        (_, [Some(p), Some(q)], Body::Round(round)) => {
            let [x, y] = round.outline.center.each_ref().each(Enclosure::estimate);
            let way =
                |end: &Pair<P>| (end[0].estimate() - x).powi(2) + (end[1].estimate() - y).powi(2);
            if way(q) < way(p) {
                order = [1, 0];
            }
        }
        _ => {}
    }
    for index in order {
        let Some(end) = &figure.ends[index] else {
            continue;
        };
        let outcome = match other {
            Body::None => Outcome::Open,
            Body::Straight(line) => to_line(closest, end, line).map(|()| Outcome::Open)?,
            Body::Round(round) => match &round.radius {
                Some(radius) => to_circle(closest, end, round, radius)?,
                None => normals.through_point(closest, end, round)?,
            },
        };
        if let (Outcome::Separated(gap), Body::Straight(line)) = (outcome, &figure.body) {
            let sign = P::Number::run(
                #[inline(always)]
                || gap.dot(&line.step).known_sign(),
            );
            if sign == Some([Sign::Negative, Sign::Positive][index]) {
                return Some(true);
            }
        }
    }
    Some(false)
}

fn to_line<T: Enclosure>(
    closest: &mut Closest<T>,
    point: &[T; 2],
    line: &Straight<T>,
) -> Option<()> {
    match foot(line, point)? {
        Some((foot, within)) => closest.offer([point, &foot], within),
        None => Some(()),
    }
}

type Foot<T> = ([T; 2], Option<bool>);

#[inline(never)]
fn foot<T: Enclosure>(line: &Straight<T>, point: &[T; 2]) -> Option<Option<Foot<T>>> {
    T::run(
        #[inline(always)]
        || Some(line.foot(point)),
    )
}

/// The distance from a line has a local minimum only on the near side of an ellipse that it misses.
fn parallel_tangent<P: Precision>(
    closest: &mut Closest<P::Number>,
    line: &Straight<P::Number>,
    round: &Round<P>,
) -> Option<Outcome<P::Number>> {
    let (outline, left) = (&round.outline, line.step.left());
    let (side, clear) = P::Number::run(
        #[inline(always)]
        || {
            let offset = left.dot(&outline.center.minus(&line.origin));
            let reach = [outline.u.dot(&left), outline.v.dot(&left)];
            let clear = offset.times(&offset).minus(&reach.dot(&reach));
            Some((offset.known_sign(), clear.known_sign()))
        },
    )?;
    let normal = match (clear, side) {
        (Some(Sign::Negative), _) => return Some(Outcome::Open),
        (_, Some(Sign::Positive)) => opposite(&left),
        (_, side) => side.map(|_| left)?,
    };
    let spoke = outline.spoke_facing(&normal)?;
    let point = round.point(&spoke);
    let Some((foot, within)) = foot(line, &point)? else {
        return Some(Outcome::Open);
    };
    let on_curves = both(within, round.holds(&spoke));
    closest.offer([&foot, &point], on_curves)?;
    Some(match (on_curves, clear) {
        (Some(true), Some(Sign::Positive)) => Outcome::Separated(opposite(&normal)),
        _ => Outcome::Open,
    })
}

/// The unit vector from one point to another. If they are one, all directions are alike, and a
/// closest pair can slide to this one or to an end.
#[inline(never)]
fn heading<T: Enclosure>(closest: &mut Closest<T>, from: &[T; 2], to: &[T; 2]) -> Option<[T; 2]> {
    T::run(
        #[inline(always)]
        || match closest.moved_to_middle(&to.minus(from)) {
            offset if offset.is_known_zero() => Some([T::ONE, T::ZERO]),
            offset => Some(unit(&offset)),
        },
    )
}

#[inline(never)]
fn on_circle<P: Precision>(
    round: &Round<P>,
    radius: &P::Number,
    heading: &Pair<P>,
) -> Option<Pair<P>> {
    P::Number::run(
        #[inline(always)]
        || Some(round.point(&heading.scaled(radius))),
    )
}

fn to_circle<P: Precision>(
    closest: &mut Closest<P::Number>,
    point: &Pair<P>,
    round: &Round<P>,
    radius: &P::Number,
) -> Option<Outcome<P::Number>> {
    let outwards = heading(closest, &round.outline.center, point)?;
    let on_curve = round.holds(&outwards);
    if on_curve != Some(false) {
        closest.offer([point, &on_circle(round, radius, &outwards)?], on_curve)?;
    }
    Some(Outcome::Open)
}

/// Of the four pairs on the line of the centres, the farthest is never a local minimum.
fn along_centers<P: Precision>(
    closest: &mut Closest<P::Number>,
    [a, b]: [&Round<P>; 2],
    radii: [&P::Number; 2],
) -> Option<Outcome<P::Number>> {
    let ahead = heading(closest, &a.outline.center, &b.outline.center)?;
    let back = opposite(&ahead);
    for [first, second] in [[&ahead, &back], [&ahead, &ahead], [&back, &back]] {
        let on_curves = both(a.holds(first), b.holds(second));
        if on_curves != Some(false) {
            let [p, q] = [
                on_circle(a, radii[0], first)?,
                on_circle(b, radii[1], second)?,
            ];
            closest.offer([&p, &q], on_curves)?;
        }
    }
    Some(Outcome::Open)
}
