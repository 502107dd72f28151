//! Counting crossings in no order and without keeping them, to refuse too many far sooner than the sweep
//! would. The count is a lower bound, so nothing is refused that the sweep would accept.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::{Input, NONE};
use crate::geometry::{Bend, Extent, Vertex, filtered_points};

/// What intersecting two curves costs, in comparisons of their extents.
const MEETING: usize = 32;

/// The count is given up after so many meetings, and so many more for each crossing.
const PATIENCE: [usize; 2] = [1 << 16, 8];

/// Whether the inputs certainly have more than `limit` common points that are no end of any.
pub(super) fn exceeds(inputs: &[Input], limit: usize) -> bool {
    let runs = inputs.chunk_by(|a, b| a.piece.carrier.is_known_as(&b.piece.carrier));
    let mut edges: Vec<_> = runs.flat_map(|run| run.chunks(3)).map(Edge::new).collect();
    let degree = |edge: &Edge| 1 + usize::from(edge.segment.is_none());
    // By Bézout's theorem.
    let degrees: usize = edges.iter().map(degree).sum();
    if degrees.saturating_mul(degrees) / 2 <= limit {
        return false;
    }
    edges.sort_unstable_by(|a, b| a.extent.places[0].total_cmp(&b.extent.places[0]));
    let mut seen = Seen::new(limit);
    let ends = inputs.iter().flat_map(|input| &input.piece.ends);
    seen.count_new(ends.map(|end| end.at));
    let (mut count, mut work, mut found) = (0, 0, Vec::new());
    for (index, edge) in edges.iter().enumerate() {
        let later = edges[index + 1..].iter();
        for other in later.take_while(|other| other.extent.places[0] <= edge.extent.places[1]) {
            work += 1;
            if !edge.may_cross(other) {
                continue;
            }
            work += MEETING;
            let carriers = [edge, other].map(|edge| &edge.inputs[0].piece.carrier);
            let points = filtered_points(carriers, &[]).unwrap_or_default();
            let is_on_both = |point: &&Vertex| edge.holds(point) && other.holds(point);
            found.extend(points.iter().filter(is_on_both).map(|point| point.at));
        }
        // In a loop of their own, the reads of the table overlap.
        count += seen.count_new(found.drain(..));
        if count > limit || work / MEETING > PATIENCE[0] + PATIENCE[1] * count {
            break;
        }
    }
    count > limit
}

/// A bit for each point, picked by its rounding. Two points may share one, but one point never has two.
struct Seen(Vec<u64>);

impl Seen {
    /// With so much room that about one in twenty of `count` points shares its bit.
    fn new(count: usize) -> Self {
        Self(vec![0; (count / 8).next_power_of_two()])
    }

    fn count_new(&mut self, points: impl Iterator<Item = [f64; 2]>) -> usize {
        let (mut count, last) = (0, self.0.len() - 1);
        for point in points {
            let hash =
                FxBuildHasher.hash_one(point.map(|x| (x + 0.0).to_ne_bytes()).as_flattened());
            let (word, bit) = (&mut self.0[(hash / 64) as usize & last], 1 << (hash % 64));
            count += usize::from(*word & bit == 0);
            *word |= bit;
        }
        count
    }
}

/// A few inputs on one curve.
struct Edge<'a> {
    inputs: &'a [Input<'a>],
    extent: Extent,
    group: u32,
    /// The rounded ends, if it is straight. They are copied to be near in memory.
    segment: Option<[[f64; 2]; 2]>,
}

impl<'a> Edge<'a> {
    fn new(inputs: &'a [Input<'a>]) -> Self {
        let first = inputs[0].piece;
        let extents = inputs[1..].iter().map(|input| Extent::of(input.piece));
        Self {
            inputs,
            extent: extents.fold(Extent::of(first), Extent::joined),
            group: inputs[0].group,
            segment: (first.bend == Bend::Straight)
                .then(|| first.ends.each_ref().map(|end| end.at)),
        }
    }

    #[inline]
    fn may_cross(&self, other: &Self) -> bool {
        !(self.extent.is_apart(&other.extent)
            || (self.group == other.group && self.group != NONE)
            || self.is_beside(other) | other.is_beside(self))
    }

    /// Whether both are straight, and this seems to be on one side of the other. Rounding may miss a
    /// crossing, which only lowers the count.
    #[inline]
    fn is_beside(&self, other: &Self) -> bool {
        let (Some([a, b]), Some([p, q])) = (self.segment, other.segment) else {
            return false;
        };
        let is_left = |[x, y]: [f64; 2]| (q[0] - p[0]) * (y - p[1]) > (q[1] - p[1]) * (x - p[0]);
        is_left(a) == is_left(b)
    }

    /// Whether a point of the curve lies plainly within one of them.
    fn holds(&self, point: &Vertex) -> bool {
        self.inputs.iter().any(|Input { piece, .. }| {
            piece.ends.iter().all(|end| end.at != point.at)
                && piece.spans(point)
                && piece.holds(point)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sweep::{Budget, sweep};
    use crate::{MAX_CROSSINGS, Region};

    /// Many of these share edges, pass through one point, or cross at a corner of another.
    #[test]
    fn the_count_is_a_little_below_that_of_the_sweep() {
        let triangle = |i: i32| Region::polygon(&[[-i, -9], [i, 9], [i * 7 % 11, i % 5 - 2]]);
        let disc = |i: i32| Region::circle([i % 4, i % 7], 5);
        let shapes = (0..30).flat_map(|i| [triangle(i), disc(i)]);
        let shapes: Vec<_> = shapes.map(Result::unwrap).collect();
        let pieces = shapes.iter().flat_map(Region::pieces);
        let inputs: Vec<_> = pieces.map(|piece| Input::new(piece, 1, NONE)).collect();
        let budget = Budget::new(0);
        sweep(&inputs, &budget).unwrap();
        let crossings = MAX_CROSSINGS - budget.left();
        assert!(!exceeds(&inputs, crossings));
        assert!(exceeds(&inputs, crossings * 9 / 10));
    }

    #[test]
    fn what_is_no_crossing_is_not_counted() {
        // The long sides of the first two cross at a corner of the third, which is the only such point.
        let shapes = [
            [[0, 0], [6, 6], [0, 6]],
            [[6, 0], [0, 6], [6, 6]],
            [[3, 3], [2, 0], [4, 0]],
        ];
        let shapes = shapes.map(|corners| Region::polygon(&corners).unwrap());
        let pieces = shapes.iter().flat_map(Region::pieces);
        let inputs: Vec<_> = pieces.map(|piece| Input::new(piece, 1, NONE)).collect();
        assert!(!exceeds(&inputs, 0));
        assert!(exceeds(&inputs[..6], 0));
    }
}
