//! Where two neighbours on the sweep line next meet.

use std::cmp::Ordering;
use std::ops::Range;

use arrayvec::ArrayVec;
use exact_poly::Sign;
use rustc_hash::FxHashMap;

use super::{NONE, Sweep};
use crate::geometry::{
    Bend, Carrier, Piece, Vertex, are_clear_discs, common_points, crossing_of_lines,
};

/// The common points of the pairs of carriers that have been neighbours. A pair is asked for again by
/// each of its halves, and after each crossing.
#[derive(Default)]
pub(super) struct Meetings {
    ranges: FxHashMap<[usize; 2], Range<u32>>,
    points: Vec<Vertex>,
}

impl Meetings {
    /// The pieces are not both straight. Ends of theirs may be left out, which the sweep meets anyway.
    fn of(&mut self, pieces: [&Piece; 2]) -> &[Vertex] {
        let [a, b] = pieces.map(|piece| match &piece.carrier {
            Carrier::General(general) => std::sync::Arc::as_ptr(general).addr(),
            Carrier::Through(_) => std::ptr::from_ref(piece).addr(),
        });
        if self.points.capacity() == 0 {
            self.ranges.reserve(14);
            self.points.reserve(12);
        }
        let range = self.ranges.entry([a.min(b), a.max(b)]).or_insert_with(|| {
            let mut shared = ArrayVec::<_, 4>::new();
            for [own, other] in [pieces, [pieces[1], pieces[0]]] {
                for end in own.ends.iter().filter_map(Vertex::as_doubles) {
                    let is_on_other = other.carrier.was_put_through(end)
                        || other.ends.iter().any(|x| x.as_doubles() == Some(end));
                    if is_on_other && !shared.contains(&end) {
                        shared.push(end);
                    }
                }
            }
            let first = self.points.len() as u32;
            (self.points).extend(common_points(pieces.map(|piece| &piece.carrier), &shared));
            first..self.points.len() as u32
        });
        &self.points[range.start as usize..range.end as usize]
    }
}

impl Sweep<'_> {
    #[inline]
    pub(super) fn are_straight(&self, strands: [u32; 2]) -> bool {
        strands
            .iter()
            .all(|&strand| self.piece(strand).bend == Bend::Straight)
    }

    /// Queues the first common point after `here` of a strand and the next above it, unless that is an
    /// end of either.
    #[inline(always)]
    pub(super) fn look_ahead(&mut self, strands: [u32; 2], here: &Vertex) {
        let strand = |i: usize| self.strands.get(strands[i] as usize);
        if let (Some(lower), Some(upper)) = (strand(0), strand(1))
            && lower.heights[1] >= upper.heights[0]
            && let [lower, upper] = [
                &self.inputs[lower.input as usize],
                &self.inputs[upper.input as usize],
            ]
            && (lower.group != upper.group || lower.group == NONE)
            && let Some(point) = self.next_meeting([lower.piece, upper.piece], here)
        {
            self.queue.push_crossing(point, strands);
        }
    }

    #[inline(never)]
    fn next_meeting(&mut self, pieces: [&Piece; 2], here: &Vertex) -> Option<Vertex> {
        let [lower, upper] = pieces;
        if lower.has_concave_gap_to(upper) {
            let are_swapped = match lower.ends[1].order(&upper.ends[1]) {
                Ordering::Less => upper.side(&lower.ends[1]) == Sign::Positive,
                Ordering::Equal => false,
                Ordering::Greater => lower.side(&upper.ends[1]) == Sign::Negative,
            };
            if !are_swapped {
                return None;
            } else if lower.bend == upper.bend {
                let point = crossing_of_lines([&lower.carrier, &upper.carrier])?;
                assert!(here.order(&point).is_lt(), "the sweep line is in order");
                return Some(point);
            }
        } else if are_clear_discs([&lower.carrier, &upper.carrier]) {
            return None;
        }
        let mut first: Option<&Vertex> = None;
        for point in self.meetings.of(pieces) {
            if here.order(point).is_lt()
                && point.order(&lower.ends[1]).is_lt()
                && point.order(&upper.ends[1]).is_lt()
                && first.is_none_or(|first| point.order(first).is_lt())
                && lower.holds(point)
                && upper.holds(point)
            {
                first = Some(point);
            }
        }
        first.cloned()
    }
}
