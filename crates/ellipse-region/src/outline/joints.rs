//! Making the ends of pieces meet.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use kurbo::Vec2;

use super::duplicates::Piece;
use super::graph::Graph;
use crate::span::{Span, Tree, bits};

/// Pieces, and the node at which each of their ends is to lie.
pub(super) struct Joints {
    pub pieces: Vec<Piece>,
    pub points: Vec<Vec2>,
    pub graph: Graph,
}

impl Joints {
    /// Ends that are the same point share a node.
    pub fn new(pieces: Vec<Piece>) -> Self {
        let ends = pieces.iter().flat_map(|p| [p.span.from, p.span.to]);
        let mut ends: Vec<_> = ends.enumerate().collect();
        ends.sort_unstable_by_key(|&(_, point)| bits(point));
        let (mut nodes, mut points) = (vec![0; ends.len()], Vec::new());
        for (end, point) in ends {
            if points.last() != Some(&point) {
                points.push(point);
            }
            nodes[end] = points.len() - 1;
        }
        Self {
            graph: Graph::new(nodes, points.len()),
            pieces,
            points,
        }
    }

    /// The piece that is entered by an end.
    pub fn span_from(&self, end: usize) -> Span {
        let span = self.pieces[end / 2].span;
        if end.is_multiple_of(2) {
            span
        } else {
            span.reversed()
        }
    }

    fn nodes(&self) -> impl Iterator<Item = usize> {
        (0..2 * self.pieces.len()).map(|end| self.graph.node(end))
    }

    fn odd_nodes(&self) -> Vec<usize> {
        let odd = self.graph.odd_nodes();
        (0..odd.len()).filter(|&node| odd[node]).collect()
    }

    /// Pairs off the nodes at which an end has no partner, the nearest first, and moves one of each
    /// pair to the other. Sound joints stay as they are, however close together.
    pub fn close_gaps(&mut self, tolerance: f64) {
        let odd = self.odd_nodes();
        let tree = Tree::of_points(odd.iter().map(|&node| (node, self.points[node])));
        let mut target: Vec<_> = (0..self.points.len()).collect();
        let mut is_paired = vec![false; self.points.len()];
        // A short piece's ends are paired with each other only when nothing else wants them.
        for may_collapse in [false, true] {
            let offer = |node: usize, is_paired: &[bool]| {
                let across = self.graph.node(self.graph.ends_at(node)[0] ^ 1);
                let beside = |other| self.graph.node(self.graph.ends_at(other)[0] ^ 1) == node;
                let wanted = |other: usize| {
                    !is_paired[other]
                        && other != node
                        && (may_collapse || other != across && !beside(other))
                };
                let (other, gap) = tree.nearest(self.points[node], tolerance, wanted)?;
                Some(Reverse((gap.to_bits(), node, other)))
            };
            let waiting = odd.iter().filter(|&&node| !is_paired[node]);
            let mut queue: BinaryHeap<_> = waiting.filter_map(|&n| offer(n, &is_paired)).collect();
            while let Some(Reverse((_, a, b))) = queue.pop() {
                match (is_paired[a], is_paired[b]) {
                    (true, _) => {}
                    (false, true) => queue.extend(offer(a, &is_paired)),
                    (false, false) => {
                        (is_paired[a], is_paired[b]) = (true, true);
                        match self.cost_of_move(a, b) <= self.cost_of_move(b, a) {
                            true => target[a] = b,
                            false => target[b] = a,
                        }
                    }
                }
            }
        }
        self.graph = Graph::new(
            self.nodes().map(|node| target[node]).collect(),
            target.len(),
        );
    }

    /// It is best to move few ends, and along their curves.
    fn cost_of_move(&self, node: usize, to: usize) -> (usize, f64) {
        let (ends, step) = (
            self.graph.ends_at(node),
            self.points[to] - self.points[node],
        );
        (
            ends.len(),
            self.span_from(ends[0]).tangent(-1.0).cross(step).abs(),
        )
    }

    /// Brings back the spare pieces without which an outline would stay open, as where two parts
    /// share a side. Tells whether there were any.
    pub fn restore(&mut self, spare: &[Piece], tolerance: f64) -> bool {
        let odd_nodes = self.odd_nodes();
        if odd_nodes.is_empty() || spare.is_empty() {
            return false;
        }
        let mut points: Vec<_> = odd_nodes.iter().map(|&node| self.points[node]).collect();
        points.extend(spare.iter().flat_map(|p| [p.span.from, p.span.to]));
        let leaders =
            Tree::of_points(points.iter().copied().enumerate()).leaders(&points, tolerance);
        let graph = Graph::new(leaders[odd_nodes.len()..].to_vec(), points.len());

        let components = graph.components();
        let mut tallies = vec![Tally::default(); points.len()];
        let mut odd = vec![false; points.len()];
        for (i, &node) in odd_nodes.iter().enumerate() {
            let spares = graph.ends_at(leaders[i]).iter();
            let turns_back = matches!(self.graph.ends_at(node), &[end] if spares.clone().any(|spare_end| {
                let (a, b) = (self.span_from(end), spare[spare_end / 2].span);
                a.runs_along(&b, tolerance) || b.runs_along(&a, tolerance)
            }));
            let tally = &mut tallies[components[leaders[i]]];
            tally.is_unpaired ^= true;
            tally.leads_on |= !turns_back;
            odd[leaders[i]] ^= true;
        }
        for (node, is_odd) in graph.odd_nodes().into_iter().enumerate() {
            let mut others: Vec<_> =
                (graph.ends_at(node).iter().map(|end| graph.node(end ^ 1))).collect();
            others.sort_unstable();
            let tally = &mut tallies[components[node]];
            tally.has_excess |=
                is_odd != odd[node] || others.windows(2).any(|pair| pair[0] == pair[1]);
            odd[node] &= tally.is_needed();
        }
        let paths = graph.pairing(&odd, |edge| spare[edge].span.size());

        let (mut nodes, first_new): (Vec<_>, _) = (self.nodes().collect(), self.points.len());
        let count = self.pieces.len();
        for (edge, piece) in spare.iter().enumerate() {
            let ends = [0, 1].map(|side| graph.node(2 * edge + side));
            let tally = tallies[components[ends[0]]];
            if paths[edge] || tally.is_needed() && !tally.has_excess {
                nodes.extend(ends.map(|i| odd_nodes.get(i).copied().unwrap_or(first_new + i)));
                self.pieces.push(*piece);
            }
        }
        self.points.extend(points);
        self.graph = Graph::new(nodes, self.points.len());
        self.pieces.len() > count
    }
}

/// What a connected set of spare pieces would do for the open ends that it reaches.
#[derive(Clone, Copy, Default)]
struct Tally {
    /// It reaches an odd number.
    is_unpaired: bool,
    /// At one of them it does more than retrace an open chain.
    leads_on: bool,
    /// Only some of it is needed.
    has_excess: bool,
}

impl Tally {
    fn is_needed(self) -> bool {
        self.leads_on && !self.is_unpaired
    }
}
