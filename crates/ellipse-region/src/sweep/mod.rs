//! The sweep of Bentley and Ottmann, exact in every degeneracy. It cuts pieces where they meet, merges
//! those that overlap, and finds the winding number of each face.

mod census;
mod graph;
mod neighbours;
mod node;
mod queue;
mod status;

use exact_poly::Sign;

pub use graph::MAX_CROSSINGS;
pub(crate) use graph::{Budget, Graph, Input, NONE, Span};
use graph::{Course, FREE_CROSSINGS};
use neighbours::Meetings;
use queue::{Event, Queue};
use status::Status;

use crate::Error;
use crate::geometry::{Piece, Vertex};

/// A sweep that has found so many crossings, beyond those that are free, counts the rest before it goes on.
const OMINOUS: usize = 4096;

/// Overlapping inputs on the sweep line. It has the index of the one that came first.
#[derive(Clone, Copy, Default)]
struct Strand {
    /// The one that reaches furthest.
    input: u32,
    /// Of that one.
    heights: [f64; 2],
    /// How many have not ended, and the sum of their weights.
    count: u32,
    weight: i32,
    slot: u32,
    span: u32,
    /// One more than the last node that it is known to pass.
    mark: u32,
}

struct Sweep<'a> {
    inputs: &'a [Input<'a>],
    strands: Vec<Strand>,
    queue: Queue<'a>,
    status: Status,
    meetings: Meetings,
    graph: Graph<'a>,
    /// At the present node, from below.
    arriving: Vec<u32>,
    leaving: Vec<u32>,
}

pub(crate) fn sweep<'a>(inputs: &'a [Input], budget: &Budget) -> Result<Graph<'a>, Error> {
    budget.spend(0)?;
    let course = Course {
        strand: NONE,
        nodes: [NONE; 2],
    };
    // Neighbours in the list are near in memory, as those in the sweep are not.
    let strand = |input: &Input| Strand {
        heights: input.piece.heights(),
        ..Strand::default()
    };
    let room = inputs.len() + inputs.len() / 4 + 8;
    let mut sweep = Sweep {
        inputs,
        strands: inputs.iter().map(strand).collect(),
        queue: Queue::new(inputs),
        status: Status::new(),
        meetings: Meetings::default(),
        graph: Graph {
            nodes: Vec::with_capacity(room),
            spans: Vec::with_capacity(room),
            courses: vec![course; inputs.len()],
        },
        arriving: Vec::with_capacity(4),
        leaving: Vec::with_capacity(4),
    };
    let (mut events, mut crossings) = (Vec::new(), 0);
    let (mut spent, mut is_counted) = (0, false);
    while let Some(point) = sweep.queue.take(&mut events) {
        if !point.is_finite() {
            return Err(ellipse_kernel::Error::Overflow.into());
        }
        if !matches!(events[..], [Event::End(input)] if sweep.go_on(input, &point)) {
            sweep.pass(&point, &events);
        }
        sweep.graph.nodes.push(point);
        let is_crossing = |event| matches!(event, &Event::Crossing(_));
        crossings += usize::from(events.iter().all(is_crossing));
        if crossings == spent + 256 {
            budget.spend(crossings - std::mem::replace(&mut spent, crossings))?;
            let ends = sweep.graph.nodes.len() - crossings;
            if !is_counted && crossings > FREE_CROSSINGS * ends + OMINOUS {
                is_counted = true;
                let left = budget.left();
                if census::exceeds(inputs, spent + left) {
                    budget.spend(left + 1)?;
                }
            }
        }
    }
    budget.spend(crossings - spent)?;
    Ok(sweep.graph)
}

impl<'a> Sweep<'a> {
    #[inline]
    fn piece(&self, strand: u32) -> &'a Piece {
        self.inputs[self.strands[strand as usize].input as usize].piece
    }

    #[inline]
    fn node(&self) -> u32 {
        self.graph.nodes.len() as u32
    }

    /// Positive if the present point is above the strand.
    #[inline(always)]
    fn side(&self, strand: u32, point: &Vertex) -> Sign {
        let Strand { heights, mark, .. } = self.strands[strand as usize];
        if mark == self.node() + 1 {
            Sign::Zero
        } else if point.at[1] < heights[0] {
            Sign::Negative
        } else if point.at[1] > heights[1] {
            Sign::Positive
        } else {
            self.piece(strand).side(point)
        }
    }

    #[inline(always)]
    fn passes(&self, strand: u32, point: &Vertex) -> bool {
        strand != NONE && self.side(strand, point) == Sign::Zero
    }

    /// What [`Self::pass`] does at the commonest kind of node, where an input hands over to its follower
    /// and nothing else passes. It does nothing and says so at any other.
    #[inline]
    fn go_on(&mut self, input: u32, point: &Vertex) -> bool {
        let old = self.strands[self.graph.courses[input as usize].strand as usize];
        let (next, slot, node) = (
            self.queue.follower(input),
            self.status[old.slot],
            self.node(),
        );
        let [lower, upper] = [
            self.status.strand(slot.below),
            self.status.strand(slot.above),
        ];
        if next == NONE || old.count > 1 || self.passes(lower, point) || self.passes(upper, point) {
            return false;
        }
        let weight = self.inputs[next as usize].weight;
        let span = self.graph.spans.len() as u32;
        let before = &mut self.graph.spans[old.span as usize];
        (before.nodes[1], before.clockwise[1]) = (node, 2 * span);
        let (below, winding) = (before.below, before.windings[1]);
        self.graph.spans.push(Span {
            input: next,
            strand: next,
            nodes: [node, NONE],
            clockwise: [2 * old.span + 1, NONE],
            below,
            windings: [winding + weight, winding],
        });
        self.graph.courses[input as usize].nodes[1] = node;
        self.graph.courses[next as usize] = Course {
            strand: next,
            nodes: [node, NONE],
        };
        self.strands[next as usize] = Strand {
            input: next,
            heights: self.strands[next as usize].heights,
            weight,
            span,
            ..old
        };
        self.status[old.slot].strand = next;
        self.queue.push(Event::End(next));
        self.look_ahead([lower, next], point);
        self.look_ahead([next, upper], point);
        true
    }
}
