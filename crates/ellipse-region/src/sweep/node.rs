//! What the sweep does at a point where anything may happen.

use super::graph::{Course, Span};
use super::queue::Event;
use super::{Input, NONE, Sweep};
use crate::geometry::{Piece, Vertex};

impl Sweep<'_> {
    pub(super) fn pass(&mut self, point: &Vertex, events: &[Event]) {
        let known = self.note(events);
        let [below, above] = self.find_arrivals(point, known);

        self.leaving.clear();
        for i in (0..self.arriving.len()).rev() {
            let strand = self.arriving[i];
            if self.strands[strand as usize].count > 0
                && let Err(position) = self.position(self.piece(strand), point)
            {
                self.leaving.insert(position, strand);
            }
        }
        for event in events {
            let input = match *event {
                Event::Start(input) => input,
                Event::End(input) => self.queue.follower(input),
                Event::Crossing(_) => NONE,
            };
            if input != NONE {
                self.start(input, point);
            }
        }

        let [lower, upper] = [self.status.strand(below), self.status.strand(above)];
        self.join_spans(lower);
        self.refill(below, above);
        match self.leaving[..] {
            [] => self.look_ahead([lower, upper], point),
            _ => {
                for i in 0..=self.leaving.len() {
                    let strand = |i: usize| self.leaving.get(i).copied();
                    let pair = [
                        strand(i.wrapping_sub(1)).unwrap_or(lower),
                        strand(i).unwrap_or(upper),
                    ];
                    let are_both_here = 0 < i && i < self.leaving.len();
                    if !(are_both_here && self.are_straight(pair)) {
                        self.look_ahead(pair, point);
                    }
                }
            }
        }
    }

    /// Marks the strands that the events name, ends their inputs, and gives the slot of one.
    #[inline]
    fn note(&mut self, events: &[Event]) -> Option<u32> {
        let (node, mut known) = (self.node(), None);
        for event in events {
            let strands = match *event {
                Event::Start(_) => continue,
                Event::Crossing(crossing) => self.queue.crossings[crossing as usize].1,
                Event::End(input) => {
                    let course = &mut self.graph.courses[input as usize];
                    let strand = &mut self.strands[course.strand as usize];
                    course.nodes[1] = node;
                    strand.count -= 1;
                    strand.weight -= self.inputs[input as usize].weight;
                    [course.strand; 2]
                }
            };
            for strand in strands {
                self.strands[strand as usize].mark = node + 1;
            }
            known = Some(self.strands[strands[0] as usize].slot);
        }
        known
    }

    /// Lists the strands through the point, and gives the slots next below and above them.
    #[inline]
    fn find_arrivals(&mut self, point: &Vertex, known: Option<u32>) -> [u32; 2] {
        self.arriving.clear();
        let found = known.map_or_else(|| self.status.search(|strand| self.side(strand, point)), Ok);
        let slot = match found {
            Ok(slot) => slot,
            Err(below) => return [below, self.status.above(below)],
        };
        let [mut below, mut above] = [self.status[slot].below, self.status[slot].above];
        let passes = |slot| self.passes(self.status.strand(slot), point);
        while passes(below) {
            below = self.status[below].below;
        }
        while passes(above) {
            above = self.status[above].above;
        }
        let mut slot = self.status.above(below);
        while slot != above {
            self.arriving.push(self.status[slot].strand);
            slot = self.status[slot].above;
        }
        [below, above]
    }

    /// The position of the leaving strand that overlaps a piece, or else where the piece belongs.
    #[inline]
    fn position(&self, piece: &Piece, point: &Vertex) -> Result<usize, usize> {
        let (mut low, mut high) = (0, self.leaving.len());
        // The standard search asks once more than it needs, and a question may be dear.
        while low < high {
            let middle = (low + high) / 2;
            match self.piece(self.leaving[middle]).order_after(piece, point) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Equal => return Ok(middle),
                std::cmp::Ordering::Greater => high = middle,
            }
        }
        Err(low)
    }

    #[inline]
    fn start(&mut self, input: u32, point: &Vertex) {
        let Input { piece, weight, .. } = self.inputs[input as usize];
        let (index, is_longest) = match self.position(piece, point) {
            Ok(position) => {
                let index = self.leaving[position];
                (
                    index,
                    self.piece(index).ends[1].order(&piece.ends[1]).is_lt(),
                )
            }
            Err(position) => {
                self.leaving.insert(position, input);
                (input, true)
            }
        };
        self.graph.courses[input as usize] = Course {
            strand: index,
            nodes: [self.node(), NONE],
        };
        let heights = self.strands[input as usize].heights;
        let strand = &mut self.strands[index as usize];
        strand.count += 1;
        strand.weight += weight;
        if is_longest {
            (strand.input, strand.heights) = (input, heights);
        }
        self.queue.push(Event::End(input));
    }

    /// Ends the arriving spans, begins the leaving ones above the strand `lower`, and links them all
    /// round the node.
    #[inline]
    fn join_spans(&mut self, lower: u32) {
        let (node, spans) = (self.node(), &mut self.graph.spans);
        let back = |strand: &u32| 2 * self.strands[*strand as usize].span + 1;
        // Counter-clockwise, the leaving spans come from below and then the arriving ones from above.
        let top = (2 * (spans.len() + self.leaving.len()) as u32).wrapping_sub(2);
        let mut previous = match (self.leaving.is_empty(), self.arriving.first()) {
            (true, Some(lowest)) => back(lowest),
            _ => top,
        };
        for half in self.arriving.iter().rev().map(back) {
            let span = &mut spans[half as usize / 2];
            (span.nodes[1], span.clockwise[1]) = (node, std::mem::replace(&mut previous, half));
        }
        let (mut below, mut winding) = match self.strands.get(lower as usize) {
            Some(strand) => (strand.span, spans[strand.span as usize].windings[0]),
            None => (NONE, 0),
        };
        for &index in &self.leaving {
            let strand = &mut self.strands[index as usize];
            strand.span = spans.len() as u32;
            spans.push(Span {
                input: strand.input,
                strand: index,
                nodes: [node, NONE],
                clockwise: [previous, NONE],
                below,
                windings: [winding + strand.weight, winding],
            });
            (previous, below, winding) = (2 * strand.span, strand.span, winding + strand.weight);
        }
    }

    /// Puts the leaving strands in the slots between two.
    #[inline]
    fn refill(&mut self, mut below: u32, above: u32) {
        for &strand in &self.leaving {
            below = match self.status.above(below) {
                slot if slot == above => self.status.insert(below, strand),
                slot => slot,
            };
            self.status[below].strand = strand;
            self.strands[strand as usize].slot = below;
        }
        while self.status.above(below) != above {
            self.status.remove(self.status.above(below));
        }
    }
}
