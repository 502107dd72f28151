//! From chosen halves of a graph to simple loops of maximal edges, grouped into components.

use std::hint::black_box;
use std::ops::Range;

use super::boundary::{Boundary, Ring, first_of};
use crate::geometry::{Carrier, Piece};
use crate::sweep::{Graph, Input, NONE, Span};

/// Small loops jump about among the spans a little way ahead of their first, and would wait for each to
/// be fetched. Reading the spans beforehand, in order, brings many into the cache at once.
struct ReadAhead(usize);

impl ReadAhead {
    const BATCH: usize = 1024;

    /// A small graph is in the cache already, so it counts as read.
    fn new(graph: &Graph) -> Self {
        Self(if graph.spans.len() < 16 * Self::BATCH {
            usize::MAX
        } else {
            0
        })
    }

    /// The spans to read before a loop that starts with `half`.
    #[inline]
    fn before<'a>(&mut self, graph: &'a Graph, half: u32) -> &'a [Span] {
        let first = half as usize / 2;
        if self.0 >= first + 2 * Self::BATCH {
            return &[];
        }
        let end = (first + 3 * Self::BATCH).min(graph.spans.len());
        &graph.spans[std::mem::replace(&mut self.0, end).max(first)..end]
    }
}

struct Cycle {
    halves: Range<usize>,
    /// The lower of the two at its first node. That runs along the sweep in an outer loop.
    least: u32,
    /// `least` of the outer loop of its component.
    outer: u32,
}

/// `kept` says which halves have a wanted face on their left and not on their right. Also gives one
/// half of the outer loop of each component.
pub(crate) fn trace(
    graph: &Graph,
    inputs: &[Input],
    kept: Vec<bool>,
) -> (Boundary, impl Iterator<Item = u32> + use<>) {
    let mut tracer = Tracer {
        graph,
        inputs,
        halves: Vec::with_capacity(graph.spans.len()),
        cycles: Vec::new(),
        visits: vec![(0, NONE); graph.nodes.len()],
    };
    tracer.walk(&kept);
    if tracer.cycles.iter().any(|cycle| cycle.least % 2 == 1) {
        tracer.place_holes();
    }
    (tracer.cycles).sort_unstable_by_key(|cycle| (cycle.outer, cycle.least));

    let mut boundary = Boundary::default();
    boundary.pieces.reserve_exact(tracer.halves.len());
    boundary.rings.reserve_exact(tracer.cycles.len());
    let mut ahead = ReadAhead::new(graph);
    for cycle in &tracer.cycles {
        for span in ahead.before(graph, cycle.least) {
            let piece = inputs[span.input as usize].piece;
            let is_line = matches!(piece.carrier, Carrier::Through(_));
            black_box((
                is_line,
                piece.bend,
                graph.nodes[span.nodes[0] as usize].at[0],
            ));
        }
        let first = boundary.pieces.len();
        tracer.write(&tracer.halves[cycle.halves.clone()], &mut boundary.pieces);
        boundary.rings.push(Ring {
            pieces: first..boundary.pieces.len(),
            is_hole: cycle.least % 2 == 1,
        });
    }
    let outers = tracer.cycles.into_iter().map(|cycle| cycle.least);
    (boundary, outers.filter(|half| half % 2 == 0))
}

struct Tracer<'a> {
    graph: &'a Graph<'a>,
    inputs: &'a [Input<'a>],
    halves: Vec<u32>,
    cycles: Vec<Cycle>,
    /// For each node, how many kept halves leave it, and its position in the present walk.
    visits: Vec<(u32, u32)>,
}

impl Tracer<'_> {
    /// Walks round each face, and cuts off a loop whenever the walk is at a node again.
    fn walk(&mut self, kept: &[bool]) {
        let (graph, mut is_left) = (self.graph, kept.to_vec());
        let mut walk: Vec<u32> = Vec::with_capacity(32);
        let mut ahead = ReadAhead::new(graph);
        for mut half in 0..kept.len() as u32 {
            for span in ahead.before(graph, half) {
                black_box(span.below);
            }
            while std::mem::take(&mut is_left[half as usize]) {
                let visit = &mut self.visits[graph.node(half) as usize];
                *visit = (visit.0 + 1, walk.len() as u32);
                walk.push(half);
                let position = self.visits[graph.node(half ^ 1) as usize].1;
                if position != NONE {
                    let (first, mut least) = (self.halves.len(), NONE);
                    for half in walk.drain(position as usize..) {
                        self.visits[graph.node(half) as usize].1 = NONE;
                        self.halves.push(half);
                        least = least.min(half);
                    }
                    self.cycles.push(Cycle {
                        halves: first..self.halves.len(),
                        least,
                        outer: least,
                    });
                }
                let back = half ^ 1;
                half = graph.clockwise(back);
                while !kept[half as usize] {
                    assert_ne!(half, back, "a boundary leaves each node that it comes to");
                    half = graph.clockwise(half);
                }
            }
        }
    }

    /// The face below the least half of a hole is above an earlier span. Going on down, the first kept
    /// half is of the same component.
    fn place_holes(&mut self) {
        self.cycles.sort_unstable_by_key(|cycle| cycle.least);
        let mut cycle_above = vec![NONE; self.graph.spans.len()];
        for (index, cycle) in self.cycles.iter().enumerate() {
            for half in self.halves[cycle.halves.clone()]
                .iter()
                .filter(|&half| half % 2 == 0)
            {
                cycle_above[*half as usize / 2] = index as u32;
            }
        }
        for (index, span) in self.graph.spans.iter().enumerate() {
            if cycle_above[index] == NONE && span.below != NONE {
                cycle_above[index] = cycle_above[span.below as usize];
            }
        }
        for index in 0..self.cycles.len() {
            let least = self.cycles[index].least;
            if least % 2 == 1 {
                let beneath = cycle_above[self.graph.span(least).below as usize];
                self.cycles[index].outer = self.cycles[beneath as usize].outer;
            }
        }
    }

    /// Adds the pieces of a loop. Spans are joined along a curve, except where another loop touches.
    fn write(&self, halves: &[u32], pieces: &mut Vec<Piece>) {
        let graph = self.graph;
        let input = |half: u32| &self.inputs[graph.span(half).input as usize];
        // No piece runs on through the first node of a loop.
        let turn = (0..halves.len())
            .min_by_key(|&i| graph.node(halves[i]))
            .unwrap_or(0);
        let (before, after) = halves.split_at(turn);
        let (first, mut previous) = (pieces.len(), before.last().or(after.last()).copied());
        for &half in after.iter().chain(before) {
            let last = previous.replace(half).unwrap_or(half);
            let (node, piece) = (graph.node(half) as usize, input(half).piece);
            let starts_edge = !input(last).piece.shares_carrier(piece, &graph.nodes[node]);
            let goes_on = !starts_edge && last % 2 == half % 2 && self.visits[node].0 == 1;
            match pieces.last_mut() {
                Some(open) if goes_on => {
                    open.ends[1 - half as usize % 2] = graph.vertex(graph.node(half ^ 1));
                }
                _ => pieces.push(Piece {
                    carrier: piece.carrier.clone(),
                    ends: [
                        graph.vertex(graph.node(half & !1)),
                        graph.vertex(graph.node(half | 1)),
                    ],
                    bend: piece.bend,
                    is_forward: half % 2 == 0,
                    starts_edge,
                    source: input(half).source(),
                }),
            }
        }
        let pieces = &mut pieces[first..];
        let corners = pieces
            .iter()
            .enumerate()
            .filter(|(_, piece)| piece.starts_edge);
        let first = first_of(corners);
        pieces.rotate_left(first.unwrap_or(0));
        pieces[0].starts_edge = true;
    }
}
