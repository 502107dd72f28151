//! The parts of one model that are near another, in the sense that a square round the point meets
//! it. Unlike a disc, a square needs no polynomial beyond degree 4.

use exact_poly::Integer;

use super::dial::{Span, weight};
use super::half_plane::{HalfPlane, share_a_point};
use super::model::{Course, Model, Vector};
use crate::number::{Each, sort_by};

/// A longest run of near cells.
pub(super) struct Run {
    pub span: Span,
    /// The middle of each cell.
    pub samples: Vec<Integer>,
}

impl Model {
    /// Whether `span` of this curve meets the square of half-width `radius` round a point, which is
    /// given as by [`Model::point`].
    pub fn enters(&self, span: &Span, point: &(Vector, Integer), radius: &Integer) -> bool {
        let (point, weight) = point;
        let radius = radius * weight;
        let [[left, right], [below, above]] = [0, 1].each(|i| {
            let normal = self.axes.each_ref().each(|axis| &axis[i] * weight);
            let middle = &point[i] - &self.center[i] * weight;
            let upper = HalfPlane {
                normal: normal.each_ref().each(|c| -c),
                offset: -(&middle + &radius),
            };
            let offset = middle - &radius;
            [HalfPlane { normal, offset }, upper]
        });
        share_a_point(&[left, right, below, above, self.dial.chord(span)])
    }

    /// The near parts of this curve. Between two events a piece of `other` in the moving square can
    /// neither appear nor vanish, so one sample tells for the whole cell.
    pub fn runs_near(&self, other: &Self, radius: &Integer) -> Vec<Run> {
        let events = self.events(other, radius);
        let mut cuts: Vec<_> = (events.iter())
            .filter_map(|event| self.dial.within(&self.span, event))
            .filter(|cut| self.span.start < *cut && *cut < self.span.end)
            .collect();
        sort_by(&mut cuts, Ord::cmp);
        cuts.dedup();
        cuts.push(self.span.end.clone());

        let (mut runs, mut start) = (Vec::<Run>::new(), self.span.start.clone());
        for end in cuts {
            let span = Span {
                start: std::mem::replace(&mut start, end.clone()),
                end,
            };
            let sample = span.middle();
            if !other.enters(&other.span, &self.point(&sample), radius) {
                continue;
            }
            match runs.last_mut().filter(|run| run.span.end == span.start) {
                Some(run) => {
                    run.span.end = span.end;
                    run.samples.push(sample);
                }
                None => runs.push(Run {
                    span,
                    samples: vec![sample],
                }),
            }
        }

        if let [first, .., last] = &mut runs[..]
            && self.course == Course::Closed
            && (&first.span.start, &last.span.end) == (&self.span.start, &self.span.end)
        {
            first.span.start = -last.span.length();
            first.samples.append(&mut last.samples);
            runs.pop();
        }
        runs
    }

    /// The positions where a corner of the square is on `other`, or an edge passes an end of it or
    /// touches it.
    fn events(&self, other: &Self, radius: &Integer) -> Vec<Integer> {
        let (mut events, sides) = (Vec::new(), [-radius, radius.clone()]);
        for (x, y) in sides.iter().flat_map(|x| sides.iter().map(move |y| (x, y))) {
            let corner = self.equation_of(other, &[x.clone(), y.clone()]);
            events.extend(self.dial.zeros(&corner, 4));
        }
        let edges = || (0..2).flat_map(|axis| sides.iter().map(move |side| (axis, side)));

        for end in other.ends().map(|end| other.point(end)) {
            if self.enters(&self.span, &end, radius) {
                let (end, divisor) = end;
                for (axis, side) in edges() {
                    let edge = self.coordinate(axis, side).scaled(&divisor);
                    events.extend(self.dial.zeros(&(edge - weight().scaled(&end[axis])), 2));
                }
            }
        }

        if other.course != Course::Straight && self.passes_an_extreme_of(other, radius) {
            for (axis, side) in edges() {
                let edge = self.coordinate(axis, &(&other.center[axis] + side));
                let half_width_squared = other.axes.iter().map(|a| &a[axis] * &a[axis]).sum();
                let tangent = &edge * &edge - (weight() * weight()).scaled(&half_width_squared);
                events.extend(self.dial.zeros(&tangent, 4));
            }
        }
        events
    }

    /// Whether a leftmost, rightmost, lowest or highest point of the whole of `other` may be near.
    /// The doubled radius covers the rounding of its position.
    fn passes_an_extreme_of(&self, other: &Self, radius: &Integer) -> bool {
        (0..2).any(|axis| {
            let extreme = (other.dial).towards(&other.axes.each_ref().each(|a| a[axis].clone()));
            [&extreme + other.dial.quarters(2), extreme]
                .iter()
                .any(|at| {
                    let point = (other.snapped_point(at), Integer::ONE);
                    self.enters(&self.span, &point, &(radius * 2))
                })
        })
    }
}
