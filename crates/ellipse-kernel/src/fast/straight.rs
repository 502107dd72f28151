//! The filter for two straight curves. `docs/proofs/straight.md` has the argument.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use exact_poly::Sign;
use float_bridge::filter::{
    Ball, DoubleDouble, Job, Lanes, Machine, Real, Tracked, dispatch, fused, power_of_two,
    sign_of_products,
};

use crate::exact::straight::{FourPoints, Meeting};
use crate::number::{Each, Planar, Vector, certain_sign, cross, fine_rounded};
use crate::shape::frame::{difference, spread};
use crate::{CurveIntersection, Line, LineKind, Point, Points, Stage};

type Doubles = [[f64; 2]; 4];
type Balls = [[Ball; 2]; 4];

/// Whether two segments of doubles cross, and where, if they are in general position or make a corner.
#[inline(always)]
pub(crate) fn clear_crossing([a, b]: [&Line; 2]) -> Option<Option<[f64; 2]>> {
    let (&[p, q], &[r, s]) = (a.as_f64()?, b.as_f64()?);
    let points = [p, q, r, s];
    match in_general_position(&points, [a.kind(), b.kind()]) {
        Some(true) => dispatch(Crossing(&points)).map(Some),
        Some(false) => Some(None),
        None => corner(&points).map(Some),
    }
}

/// A point that was given for both curves, if they are not parallel.
#[inline(always)]
fn corner(&[p, q, r, s]: &Doubles) -> Option<[f64; 2]> {
    let is_same = |a: [f64; 2], b: [f64; 2]| (a[0] == b[0]) & (a[1] == b[1]);
    let [has_p, has_q] = [p, q].each(|end| is_same(end, r) | is_same(end, s));
    let (turn, [x, y]) = (
        cross(&step(p, q), &step(r, s)),
        select_unpredictable(has_p, p, q),
    );
    ((has_p | has_q) & (turn.value().abs() > turn.error())).then_some([x + 0.0, y + 0.0])
}

#[inline(always)]
pub(crate) fn intersect(lines @ [a, b]: [&Line; 2]) -> Option<CurveIntersection> {
    let (Some(&[p, q]), Some(&[r, s])) = (a.as_f64(), b.as_f64()) else {
        return intersect_in_balls(lines);
    };
    let points = [p, q, r, s];
    let meeting = Meeting::of(&points, [a.kind(), b.kind()])?;
    let point = match meeting {
        Meeting::Crossing => Some(
            dispatch(Crossing(&points))
                .or_else(|| crossing_of_balls(&points.each(|p| p.each(Ball::exact))))?,
        ),
        Meeting::CrossingAt(point) | Meeting::EndToEnd(point) => {
            Some(points[point].each(|x| x + 0.0))
        }
        _ => None,
    };
    Some(answer(lines, meeting, point, Stage::Double))
}

/// Whether two segments cross, if no end can be on the other's line. This is [`Meeting::of`]
/// without its branches, which the processor cannot predict.
#[inline(always)]
fn in_general_position(points: &Doubles, kinds: [LineKind; 2]) -> Option<bool> {
    let sides = [[0, 1, 2], [0, 1, 3], [2, 3, 0], [2, 3, 1]];
    let (mut is_sure, mut is_left) = (kinds == [LineKind::Segment; 2], [false; 4]);
    for (is_left, [p, q, r]) in is_left.iter_mut().zip(sides) {
        let side = cross(&step(points[p], points[q]), &step(points[p], points[r]));
        is_sure &= side.value().abs() > side.error();
        *is_left = side.value() > 0.0;
    }
    is_sure.then_some((is_left[0] != is_left[1]) & (is_left[2] != is_left[3]))
}

#[inline(always)]
fn step(from: [f64; 2], to: [f64; 2]) -> [Tracked<f64>; 2] {
    let component = |i: usize| Tracked::approximate(to[i] - from[i], 1);
    [component(0), component(1)]
}

#[inline(never)]
fn intersect_in_balls(lines: [&Line; 2]) -> Option<CurveIntersection> {
    let [[p, q], [r, s]] = lines.each(Line::fine_ends);
    let points = [p, q, r, s];
    let meeting = Meeting::of(&points, lines.each(Line::kind))?;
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
        fused(
            #[inline(always)]
            || {
                self[b]
                    .minus(&self[a])
                    .cross(&self[d].minus(&self[c]))
                    .sign()
            },
        )
        .or_else(|| (same(a, c) && same(b, d)).then_some(Sign::Zero))
    }

    fn order(&self, first: usize, second: usize) -> Option<Ordering> {
        let [x, y] = self[first].minus(&self[second]);
        Some(if x.is_zero() { y } else { x }.sign()?.cmp(&Sign::Zero))
    }
}

/// The crossing p + t (q − p) of two lines of doubles, where t = n / d is a quotient of cross products.
struct Crossing<'a>(&'a Doubles);

impl Job for Crossing<'_> {
    type Output = Option<[f64; 2]>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let &[p, q, r, s] = self.0;
        let (own, other, between) = (
            exact_step::<M::One>(p, q),
            exact_step(r, s),
            exact_step(p, r),
        );
        let top = between[0] * other[1] - between[1] * other[0];
        let bottom = own[0] * other[1] - own[1] * other[0];
        // t is the guess plus (n − guess · d) / d. If d is off by e < |d| / 4, that quotient is off by
        // under twice the errors of its two terms over |d|, and by its own three roundings.
        let inverse = bottom.value().high().recip();
        let guess = top.value().high() * inverse;
        let rest = top - Tracked::exact(DoubleDouble::from_lanes(guess)) * bottom;
        let (step, scale) = (rest.value().high() * inverse, inverse.abs() + inverse.abs());
        let doubt = bottom.error() * scale + M::One::constant(power_of_two(-49));
        let error = rest.error().mul_plus(scale, step.abs() * doubt);
        let t = Tracked::approximate(DoubleDouble::sum(guess, step), 1).widened(error);
        let (x, is_x_sure) = t.mul_plus(own[0], Tracked::constant(p[0])).rounded();
        let (y, is_y_sure) = t.mul_plus(own[1], Tracked::constant(p[1])).rounded();
        let is_sure = is_x_sure & is_y_sure & doubt.less(M::One::constant(0.5));
        M::One::all(is_sure).then(|| [x.first(), y.first()])
    }
}

#[inline(always)]
fn exact_step<L: Lanes>(from: [f64; 2], to: [f64; 2]) -> [Tracked<DoubleDouble<L>>; 2] {
    let [x, y] = difference(spread(from), spread(to));
    [Tracked::exact(x), Tracked::exact(y)]
}

/// Unlike [`Crossing`], this can prove a 0 or a tie.
#[inline(never)]
fn crossing_of_balls(&[p, q, r, s]: &Balls) -> Option<[f64; 2]> {
    fused(
        #[inline(always)]
        || {
            let (own, other) = (q.minus(&p), s.minus(&r));
            let (top, bottom) = (r.minus(&p).cross(&other), own.cross(&other));
            let mut point = [0.0; 2];
            for i in 0..2 {
                point[i] = match (own[i].is_zero(), other[i].is_zero()) {
                    (true, _) => p[i].rounded()?,
                    (_, true) => r[i].rounded()?,
                    // With the division last, a 0 among short numbers is found exactly.
                    _ => ((p[i] * bottom + top * own[i]) / bottom).rounded()?,
                };
            }
            Some(point)
        },
    )
}
