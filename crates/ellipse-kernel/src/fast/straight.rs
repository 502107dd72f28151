//! The filter for two straight curves. `docs/proofs/straight.md` has the argument.

use std::cmp::Ordering;

use exact_poly::Sign;
use float_bridge::filter::{Ball, Tracked, fused, sign_of_products};

use crate::exact::straight::{FourPoints, Meeting};
use crate::number::{Planar, Vector, certain_sign, cross, fine_rounded};
use crate::{CurveIntersection, Line, Point, Points, Stage};

type Doubles = [[f64; 2]; 4];
type Balls = [[Ball; 2]; 4];

#[inline(always)]
pub(crate) fn intersect(lines @ [a, b]: [&Line; 2]) -> Option<CurveIntersection> {
    let (Some(&[p, q]), Some(&[r, s])) = (a.as_doubles(), b.as_doubles()) else {
        return intersect_in_balls(lines);
    };
    let points = [p, q, r, s];
    let meeting = Meeting::of(&points, [a.kind(), b.kind()])?;
    let point = match meeting {
        Meeting::Crossing => Some(crossing_of_doubles(&points)?),
        Meeting::CrossingAt(point) | Meeting::EndToEnd(point) => {
            Some(points[point].map(|x| x + 0.0))
        }
        _ => None,
    };
    Some(answer(lines, meeting, point, Stage::Double))
}

#[inline(never)]
fn intersect_in_balls(lines: [&Line; 2]) -> Option<CurveIntersection> {
    let [[p, q], [r, s]] = lines.map(Line::fine_ends);
    let points = [p, q, r, s];
    let meeting = Meeting::of(&points, lines.map(Line::kind))?;
    let point = match meeting {
        Meeting::Crossing => Some(crossing_of_balls(&points)?),
        Meeting::CrossingAt(point) | Meeting::EndToEnd(point) => Some(fine_rounded(points[point])?),
        _ => None,
    };
    Some(answer(lines, meeting, point, Stage::DoubleDouble))
}

#[inline(always)]
fn answer(
    lines: [&Line; 2],
    meeting: Meeting,
    point: Option<[f64; 2]>,
    stage: Stage,
) -> CurveIntersection {
    let mut points = Points::none(stage);
    if let Some(point) = point {
        (points.slots[0], points.count) = (Point::new(point, meeting.multiplicity()), 1);
    }
    CurveIntersection {
        points,
        shared: meeting.shared(lines),
    }
}

impl FourPoints for Doubles {
    #[inline(always)]
    fn turn(&self, [a, b]: [usize; 2], [c, d]: [usize; 2]) -> Option<Sign> {
        let step = |p: [f64; 2], q: [f64; 2]| [0, 1].map(|i| Tracked::approximate(q[i] - p[i], 1));
        certain_sign(cross(&step(self[a], self[b]), &step(self[c], self[d])))
            .or_else(|| close_turn([self[a], self[b], self[c], self[d]]))
    }

    fn order(&self, first: usize, second: usize) -> Option<Ordering> {
        self[first].partial_cmp(&self[second])
    }
}

/// The sign of (q − p) × (s − r), exactly, unless a product may overflow or underflow.
#[inline(never)]
fn close_turn([p, q, r, s]: Doubles) -> Option<Sign> {
    let has_zero_factor = |i: usize| p[i] == q[i] || r[1 - i] == s[1 - i];
    if (has_zero_factor(0) && has_zero_factor(1)) || (p == r && q == s) {
        return Some(Sign::Zero);
    }
    let terms = |a: [f64; 2], b: [f64; 2]| [[a[0], b[1]], [-a[1], b[0]]];
    sign_of_products([terms(q, s), terms(r, q), terms(s, p), terms(p, r)].as_flattened())
}

impl FourPoints for Balls {
    fn turn(&self, [a, b]: [usize; 2], [c, d]: [usize; 2]) -> Option<Sign> {
        let same = |i, j| i == j || self.order(i, j) == Some(Ordering::Equal);
        fused(|| {
            self[b]
                .minus(&self[a])
                .cross(&self[d].minus(&self[c]))
                .sign()
        })
        .or_else(|| (same(a, c) && same(b, d)).then_some(Sign::Zero))
    }

    fn order(&self, first: usize, second: usize) -> Option<Ordering> {
        let [x, y] = self[first].minus(&self[second]);
        Some(if x.is_zero() { y } else { x }.sign()?.cmp(&Sign::Zero))
    }
}

#[inline(never)]
fn crossing_of_doubles(&[p, q, r, s]: &Doubles) -> Option<[f64; 2]> {
    let step = |p: [f64; 2], q: [f64; 2]| [Ball::sum(q[0], -p[0]), Ball::sum(q[1], -p[1])];
    fused(|| {
        let steps = [step(p, q), step(r, s), step(p, r)];
        crossing([p, r].map(|point| point.map(Ball::exact)), steps)
    })
}

fn crossing_of_balls(&[p, q, r, s]: &Balls) -> Option<[f64; 2]> {
    fused(|| crossing([p, r], [q.minus(&p), s.minus(&r), r.minus(&p)]))
}

/// Of p + t `own` and r + t `other`, where `between` is r − p.
#[inline(always)]
fn crossing([p, r]: [[Ball; 2]; 2], [own, other, between]: [[Ball; 2]; 3]) -> Option<[f64; 2]> {
    let (top, bottom) = (between.cross(&other), own.cross(&other));
    let (t, mut point) = (top / bottom, [0.0; 2]);
    for i in 0..2 {
        point[i] = match (p[i] + t * own[i]).rounded() {
            Some(coordinate) => coordinate,
            None if other[i].is_zero() => r[i].rounded()?,
            // With the division last, a 0 among short numbers is found exactly.
            None => ((p[i] * bottom + top * own[i]) / bottom).rounded()?,
        };
    }
    Some(point)
}
