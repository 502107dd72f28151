//! Making boundaries that run within a tolerance of each other coincide exactly.
//! See `docs/proofs/healing.md`.

mod cusps;
mod tangencies;

use std::ops::Range;

use kurbo::Vec2;

use crate::span::{Span, Tree, add_loop, bits, finest, magnitude};
use crate::{Error, Fill, Path, Region};

/// If more vertices merge into one, each edge there would find them all, so they leave the tree.
const CROWD: usize = 16;

/// A loop of an operand.
struct Ring {
    operand: usize,
    spans: Range<usize>,
    /// Whether it comes near anything.
    is_touched: bool,
}

/// The part of a span between two vertices, directed from the lesser.
struct Part {
    span: Span,
    vertices: [usize; 2],
    is_reversed: bool,
    ring: usize,
}

/// Each operand with its boundary snapped, or `None` if it stays as it is.
pub(crate) fn snapped(operands: &[&Region], tolerance: f64) -> Result<Vec<Option<Region>>, Error> {
    let (mut spans, mut rings) = (Vec::new(), Vec::new());
    for (operand, region) in operands.iter().enumerate() {
        for boundary in region.loops() {
            let start = spans.len();
            spans.extend(Span::of_loop(&boundary));
            rings.push(Ring {
                operand,
                spans: start..spans.len(),
                is_touched: false,
            });
        }
    }
    let tolerance = tolerance.max(finest(magnitude(spans.iter().map(|span| span.from))?));
    let vertices = Vertices::new(&spans, tolerance);
    let parts = vertices.cut(&spans, &mut rings, tolerance);
    let mut results = vec![None; operands.len()];
    if !rings.iter().any(|ring| ring.is_touched) {
        return Ok(results);
    }

    let (mut placed, places) = place(&parts, &vertices.points, tolerance);
    cusps::open(&mut placed, tolerance);
    let mut chains = vec![Vec::new(); rings.len()];
    for (part, place) in parts.iter().zip(places) {
        let spans = placed[place].iter();
        match part.is_reversed {
            true => chains[part.ring].extend(spans.rev().map(Span::reversed)),
            false => chains[part.ring].extend(spans),
        }
    }
    let mut chains = chains.into_iter();
    for rings in rings.chunk_by(|a, b| a.operand == b.operand) {
        let (operand, chains) = (rings[0].operand, chains.by_ref().take(rings.len()));
        if !rings.iter().any(|ring| ring.is_touched) {
            chains.for_each(drop);
            continue;
        }
        let mut path = Path::new();
        for ((ring, chain), boundary) in rings.iter().zip(chains).zip(operands[operand].loops()) {
            let whole = boundary
                .edges()
                .next()
                .filter(|edge| edge.is_whole() && !ring.is_touched);
            match whole.and_then(|edge| edge.ellipse()) {
                Some(ellipse) => path.add_ellipse(&ellipse).map(drop)?,
                None => add_loop(&mut path, &chain)?,
            }
        }
        results[operand] = Some(path.fill(Fill::EvenOdd)?);
    }
    Ok(results)
}

/// The starts of the spans, and the places of tangency.
struct Vertices {
    points: Vec<Vec2>,
    /// Of those that remain, and perhaps of a few more beside each.
    tree: Tree<2>,
    /// The vertex that each is merged with. Those that remain are more than the tolerance apart.
    leaders: Vec<usize>,
    /// The one of those at which each span starts.
    starts: Vec<usize>,
}

impl Vertices {
    /// The starts of spans come before places of tangency, and each in an order that its
    /// coordinates fix, so that the order of the operands does not matter.
    fn new(spans: &[Span], tolerance: f64) -> Self {
        let all = spans.iter().map(|span| span.from);
        let mut all: Vec<_> = all
            .chain(tangencies::find(spans, tolerance))
            .enumerate()
            .collect();
        all.sort_unstable_by_key(|&(i, point)| (i >= spans.len(), bits(point)));
        let points: Vec<_> = all.iter().map(|&(_, point)| point).collect();
        let mut tree = Tree::of_points(points.iter().copied().enumerate());
        let leaders = tree.leaders(&points, tolerance);
        let mut sizes = vec![0; points.len()];
        leaders.iter().for_each(|&leader| sizes[leader] += 1);
        if sizes.iter().any(|&size| size > CROWD) {
            let all = points.iter().copied().enumerate();
            tree = Tree::of_points(all.filter(|&(i, _)| leaders[i] == i));
        }
        let mut starts = vec![0; spans.len()];
        for (&(span, _), &leader) in all[..spans.len()].iter().zip(&leaders) {
            starts[span] = leader;
        }
        Self {
            points,
            tree,
            leaders,
            starts,
        }
    }

    /// Cuts each span at the vertices that it passes, and marks the rings that share a vertex.
    fn cut(&self, spans: &[Span], rings: &mut [Ring], tolerance: f64) -> Vec<Part> {
        let (mut parts, mut stops) = (Vec::with_capacity(spans.len()), Vec::new());
        let mut visits = vec![0; self.points.len()];
        for (ring, Ring { spans: range, .. }) in rings.iter().enumerate() {
            for i in range.clone() {
                let next = if i + 1 == range.end {
                    range.start
                } else {
                    i + 1
                };
                let (span, ends) = (&spans[i], [self.starts[i], self.starts[next]]);
                if span.from != span.to {
                    self.tree.near_span(span, tolerance, 0.0, |vertex| {
                        let foot = || span.foot(self.points[vertex], tolerance);
                        let is_other = self.leaders[vertex] == vertex && !ends.contains(&vertex);
                        let foot = is_other.then(foot).flatten();
                        stops.extend(foot.filter(|s| s.abs() < 1.0).map(|s| (s, vertex)));
                    });
                }
                stops.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
                let mut last = (-1.0, ends[0]);
                for stop in stops.drain(..).chain([(1.0, ends[1])]) {
                    let (span, is_reversed) = (span.between(last.0, stop.0), stop.1 < last.1);
                    parts.push(Part {
                        span: if is_reversed { span.reversed() } else { span },
                        vertices: [last.1.min(stop.1), last.1.max(stop.1)],
                        is_reversed,
                        ring,
                    });
                    visits[stop.1] += 1;
                    last = stop;
                }
            }
        }
        for part in &parts {
            rings[part.ring].is_touched |= part.vertices.iter().any(|&vertex| visits[vertex] > 1);
        }
        parts
    }
}

/// The spans that join the vertices, and which of them stand for each part. Parts that run
/// together between the same vertices share those of the flattest.
fn place(parts: &[Part], points: &[Vec2], tolerance: f64) -> (Vec<Span>, Vec<Range<usize>>) {
    let mut order: Vec<_> = (0..parts.len()).collect();
    order.sort_by_cached_key(|&i| {
        let Span {
            from,
            to,
            bulge,
            oval,
        } = parts[i].span;
        let numbers = [bulge.abs(), bulge, from.x, from.y, to.x, to.y];
        (parts[i].vertices, oval.is_some(), numbers.map(f64::to_bits))
    });
    let (mut placed, mut places) = (Vec::new(), vec![0..0; parts.len()]);
    for bundle in order.chunk_by(|&i, &j| parts[i].vertices == parts[j].vertices) {
        let mut distinct: Vec<usize> = Vec::new();
        for &i in bundle {
            let span = &parts[i].span;
            let is_twin = |&&j: &&usize| span.runs_along(&parts[j].span, tolerance);
            if let Some(&twin) = distinct.iter().rev().find(is_twin) {
                places[i] = places[twin].clone();
                continue;
            }
            let start = placed.len();
            span.move_to(parts[i].vertices.map(|v| points[v]), tolerance, &mut placed);
            places[i] = start..placed.len();
            distinct.push(i);
        }
    }
    (placed, places)
}
