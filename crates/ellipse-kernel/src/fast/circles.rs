//! Two circles, in closed form. The proof is in `docs/proofs/circles.md`.
//!
//! With the vector d between the centres, the squared radii a and b, m = |d|² + a − b and
//! k = 4 a |d|² − m², the common points are the first centre plus (m d ± √k d⊥) / 2|d|².

use std::hint::select_unpredictable;

use exact_poly::Sign;
use float_bridge::filter::{Ball, DoubleDouble, FourLanes, Job, Lanes, Machine, Tracked, fused};

use super::found::Found;
use crate::number::Each;
use crate::shape::{Circle, Form};
use crate::{Ellipse, Point, Points, Relation, Stage};

#[inline(always)]
pub(super) fn are_known(a: &Ellipse, b: &Ellipse) -> bool {
    a.fine_circle().and(b.fine_circle()).is_some()
}

/// Circles that clearly cross or clearly do not, with one coordinate to a lane.
pub(super) struct Clear<'a>(pub &'a Ellipse, pub &'a Ellipse);

impl Job for Clear<'_> {
    type Output = Option<Found>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        if M::IS_COMMON
            && let (Form::Doubles(a), Form::Doubles(b)) = (&self.0.form, &self.1.form)
            && let (Some(own), Some(other)) = (a.radius(), b.radius())
        {
            // Here the compiler sees that no ball has a radius.
            let step = [0, 1].each(|i| Ball::sum(b.center[i], -a.center[i]));
            let squares = [square::<M::Scalar>(own), square::<M::Scalar>(other)];
            return Self::decide::<M>(a.center.each(Ball::exact), step, squares);
        }
        let (a, b) = (self.0.fine_circle()?, self.1.fine_circle()?);
        Self::decide::<M>(
            a.center,
            between(&a, &b),
            [a.squared_radius, b.squared_radius],
        )
    }
}

impl Clear<'_> {
    #[inline(always)]
    fn decide<M: Machine>(
        [x, y]: [Ball; 2],
        [dx, dy]: [Ball; 2],
        [own, other]: [Ball; 2],
    ) -> Option<Found> {
        // k is also 4 a b − outside².
        let [u, v, p, q] = [dx.tracked(), dy.tracked(), own.tracked(), other.tracked()];
        let (outside, excess) = (u * u + v * v - (p + q), p - q);
        let k = (p + p) * (q + q) - outside * outside;
        if !k.is_positive() {
            let nested = select_unpredictable(
                excess.is_positive(),
                Some(Relation::AContainsB),
                excess.is_negative().then_some(Relation::BContainsA),
            );
            let relation = select_unpredictable(
                outside.is_positive(),
                Some(Relation::Separated),
                nested.filter(|_| outside.is_negative()),
            );
            return relation
                .filter(|_| k.is_negative())
                .map(Found::without_points);
        }

        let (along, across) = (
            lanes::<M::Four>([dx, dy, dx, dy]),
            lanes([-dy, dx, dy, -dx]),
        );
        let (own, distance) = (lanes([own; 4]), along * along + across * across);
        let (m, twice) = (distance + (own - lanes([other; 4])), distance.doubled());
        let (root, shrink) = ((twice * own.doubled() - m * m).sqrt(), twice.recip());
        let foot = lanes([x, y, x, y]) + m * along * shrink;
        let (coordinates, proved) = (foot + root * (across * shrink)).rounded();

        let [x, y, other_x, other_y] = coordinates.to_array();
        let points = [
            M::Four::from_array([x, other_x, x, other_x]),
            M::Four::from_array([y, other_y, y, other_y]),
        ];
        M::Four::all(proved).then_some(Found::crossings(points, 2)?)
    }
}

/// Exactly, for a radius of ordinary size.
#[inline(always)]
fn square<L: Lanes>(radius: f64) -> Ball {
    let radius = L::constant(radius);
    Ball::around(DoubleDouble::product(radius, radius).spread(), -0.0)
}

#[inline(always)]
fn between(a: &Circle, b: &Circle) -> [Ball; 2] {
    [b.center[0] - a.center[0], b.center[1] - a.center[1]]
}

#[inline(always)]
fn lanes<L: FourLanes>([p, q, r, s]: [Ball; 4]) -> Tracked<DoubleDouble<L>> {
    macro_rules! each {
        ($($part:tt)*) => { L::from_array([p.$($part)*, q.$($part)*, r.$($part)*, s.$($part)*]) };
    }
    let middle = DoubleDouble::from_parts(each!(value()), each!(middle().low()));
    Tracked::around(middle, each!(radius()))
}

/// The rest. Balls know when nothing was rounded, so circles of short numbers may touch or be equal.
#[inline(never)]
pub(super) fn in_balls(a: &Ellipse, b: &Ellipse) -> Option<(Relation, Points)> {
    fused(
        #[inline(always)]
        || {
            let (a, b) = (a.fine_circle()?, b.fine_circle()?);
            let [dx, dy] = between(&a, &b);
            let (distance, excess) = (dx * dx + dy * dy, a.squared_radius - b.squared_radius);
            let (m, twice) = (distance + excess, distance + distance);
            let k = twice * (a.squared_radius + a.squared_radius) - m * m;
            let sign = k.sign()?;
            let relation = match sign {
                Sign::Positive => Relation::Overlapping,
                _ => {
                    let outside = distance - a.squared_radius - b.squared_radius;
                    uncrossed(outside.sign()?, excess.sign(), sign == Sign::Zero)?
                }
            };
            let mut points = Points::none(Stage::DoubleDouble);
            if sign == Sign::Negative || relation == Relation::Equal {
                return Some((relation, points));
            }

            // The division comes last, so that a coordinate that is 0 can be known as such.
            let (x, y) = (a.center[0] * twice + m * dx, a.center[1] * twice + m * dy);
            let (mut root, shrink) = (k.sqrt(), Ball::ONE / twice);
            let (count, multiplicity) = if sign == Sign::Zero { (1, 2) } else { (2, 1) };
            for slot in &mut points.slots[..count] {
                let (x, y) = ((x - root * dy) * shrink, (y + root * dx) * shrink);
                (*slot, root) = (
                    Point::new([x.rounded()?, y.rounded()?], multiplicity),
                    -root,
                );
            }
            if count == 2 && points.slots[1].cmp_listed(&points.slots[0]).is_lt() {
                points.slots.swap(0, 1);
            }
            points.count = count as u8;
            Some((relation, points))
        },
    )
}

/// Of circles that do not cross, from the signs of |d|² − a − b, which then is not 0, and of a − b.
fn uncrossed(outside: Sign, excess: Option<Sign>, touching: bool) -> Option<Relation> {
    use Relation::*;
    let (apart, in_contact) = match outside {
        Sign::Positive => (Separated, TouchingOutside),
        _ => match excess? {
            Sign::Positive => (AContainsB, AContainsBTouching),
            Sign::Negative => (BContainsA, BContainsATouching),
            Sign::Zero => (Equal, Equal),
        },
    };
    Some(if touching { in_contact } else { apart })
}
