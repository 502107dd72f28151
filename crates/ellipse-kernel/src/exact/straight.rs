//! Two straight curves. The case analysis asks only for signs, so the filter shares it.

use std::cmp::Ordering;

use exact_poly::{Rational, Sign};

use crate::answer::Shared;
use crate::number::{Each, Planar, quotient};
use crate::{ExactCurveIntersection, ExactPoint, Line, LineKind};

/// The points p and q of one curve, numbered 0 and 1, and those of the other, 2 and 3. `None`
/// stands for unsure.
pub(crate) trait FourPoints {
    /// The sign of the cross product of two vectors, each from one point to another.
    fn turn(&self, first: [usize; 2], second: [usize; 2]) -> Option<Sign>;
    /// By x and then y.
    fn order(&self, first: usize, second: usize) -> Option<Ordering>;
}

/// What two straight curves have in common, in terms of their [`FourPoints`].
#[derive(Clone, Copy)]
pub(crate) enum Meeting {
    Apart,
    /// They cross at none of the four points.
    Crossing,
    CrossingAt(usize),
    ApartOnOneLine,
    EndToEnd(usize),
    Sharing([usize; 2], LineKind),
}

impl Meeting {
    #[inline(always)]
    pub fn of(points: &impl FourPoints, kinds: [LineKind; 2]) -> Option<Self> {
        let mut meeting = Self::Crossing;
        for (carrier, [p, q], kind) in [([0, 1], [2, 3], kinds[1]), ([2, 3], [0, 1], kinds[0])] {
            let p_side = points.turn(carrier, [carrier[0], p])?;
            let q_side = points.turn(carrier, [carrier[0], q])?;
            let reaches_carrier = match (p_side, q_side) {
                (Sign::Zero, Sign::Zero) => return Self::on_one_line(points, kinds),
                (Sign::Zero, _) | (_, Sign::Zero) => {
                    meeting = Self::CrossingAt(if p_side == Sign::Zero { p } else { q });
                    true
                }
                _ if p_side != q_side => true,
                _ => match kind {
                    LineKind::Segment => false,
                    LineKind::Ray => points.turn(carrier, [p, q])? == -p_side,
                    LineKind::Line => points.turn(carrier, [p, q])? != Sign::Zero,
                },
            };
            if !reaches_carrier {
                return Some(Self::Apart);
            }
        }
        Some(meeting)
    }

    /// The order by x and then y is an order along the line.
    fn on_one_line(points: &impl FourPoints, kinds: [LineKind; 2]) -> Option<Self> {
        let sorted = |a, b| {
            Some(if points.order(a, b)?.is_le() {
                [a, b]
            } else {
                [b, a]
            })
        };
        let (first, second) = (sorted(0, 1)?, sorted(2, 3)?);
        let is_end = |point: &usize| point % 2 < kinds[point / 2].ends();
        let inner = |side: usize| match [first[side], second[side]].each(|p| Some(p).filter(is_end))
        {
            [Some(a), Some(b)] => Some(Some(sorted(a, b)?[1 - side])),
            [a, b] => Some(a.or(b)),
        };
        let outer = |side: usize| Some(sorted(first[side], second[side])?[side]);
        Some(match (inner(0)?, inner(1)?) {
            (Some(low), Some(high)) => match points.order(low, high)? {
                Ordering::Less => Self::Sharing([low, high], LineKind::Segment),
                Ordering::Equal => Self::EndToEnd(low),
                Ordering::Greater => Self::ApartOnOneLine,
            },
            (Some(low), None) => Self::Sharing([low, outer(1)?], LineKind::Ray),
            (None, Some(high)) => Self::Sharing([high, outer(0)?], LineKind::Ray),
            (None, None) => Self::Sharing([outer(0)?, outer(1)?], LineKind::Line),
        })
    }

    pub fn multiplicity(self) -> u8 {
        if matches!(self, Self::EndToEnd(_)) {
            2
        } else {
            1
        }
    }

    #[inline(always)]
    pub fn shared(self, lines: [&Line; 2]) -> Shared {
        match self {
            Self::Apart | Self::Crossing | Self::CrossingAt(_) => Shared::Nothing,
            Self::ApartOnOneLine | Self::EndToEnd(_) => Shared::Line(None),
            Self::Sharing(ends, kind) => Shared::Line(Some(piece(lines, ends, kind))),
        }
    }
}

fn piece(lines: [&Line; 2], [p, q]: [usize; 2], kind: LineKind) -> Box<Line> {
    let piece = match (lines[p / 2].as_f64(), lines[q / 2].as_f64()) {
        (Some(first), Some(second)) => Line::new(first[p % 2], second[q % 2], kind),
        _ => {
            let [p, q] = [p, q].each(|i| lines[i / 2].ends_exact()[i % 2].clone());
            Line::new(p, q, kind)
        }
    };
    Box::new(piece.expect("the points of a piece differ"))
}

fn step(points: &[[Rational; 2]; 4], [from, to]: [usize; 2]) -> [Rational; 2] {
    [0, 1].each(|i| &points[to][i] - &points[from][i])
}

impl FourPoints for [[Rational; 2]; 4] {
    fn turn(&self, first: [usize; 2], second: [usize; 2]) -> Option<Sign> {
        Some(step(self, first).cross(&step(self, second)).sign())
    }

    fn order(&self, first: usize, second: usize) -> Option<Ordering> {
        Some(self[first].cmp(&self[second]))
    }
}

pub(crate) fn intersect(lines: [&Line; 2]) -> ExactCurveIntersection {
    let [[p, q], [r, s]] = lines.each(Line::ends_exact);
    let points = [p, q, r, s];
    let meeting = Meeting::of(&points, lines.each(Line::kind)).expect("rationals are never unsure");
    let point = match meeting {
        Meeting::Crossing => {
            let [own, other, between] = [[0, 1], [2, 3], [0, 2]].each(|ends| step(&points, ends));
            let t = quotient(&between.cross(&other), &own.cross(&other));
            Some([0, 1].each(|i| &points[0][i] + &t * &own[i]))
        }
        Meeting::CrossingAt(point) | Meeting::EndToEnd(point) => Some(points[point].clone()),
        _ => None,
    };
    let point = point.map(|point| ExactPoint::of_rationals(&point, meeting.multiplicity()));
    ExactCurveIntersection {
        points: Vec::from_iter(point),
        shared: meeting.shared(lines),
        branch: None,
    }
}
