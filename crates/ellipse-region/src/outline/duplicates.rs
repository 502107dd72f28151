//! Stretches that are drawn more than once.

use std::ops::Range;

use kurbo::Vec2;

use super::report::Duplicate;
use crate::span::{Span, Tree, array, vector};

/// A part of an input curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub span: Span,
    pub curve: usize,
}

/// The pieces, cut so that every stretch is kept once.
pub(super) struct Sorted {
    pub kept: Vec<Piece>,
    pub spare: Vec<Piece>,
    pub duplicates: Vec<Duplicate>,
}

/// Parameters of a piece between which it lies along a longer one.
#[derive(Clone, Copy)]
struct Cover {
    range: [f64; 2],
    by: usize,
}

/// Of two pieces that share a stretch, the longer keeps it.
pub(super) fn sort_out(pieces: &[Piece], tolerance: f64) -> Sorted {
    let lengths: Vec<_> = pieces.iter().map(|p| p.span.rough_length()).collect();
    // A short piece is near everything that it joins, so it is held to a share of its length.
    let reach = |i: usize| tolerance.min(lengths[i] / 4.0);
    // A piece that lies along a longer one has an end or its middle there, clear of that one's ends.
    let marks = |(i, piece): (usize, &Piece)| [-1.0, 0.0, 1.0].map(|s| (i, piece.span.at(s)));
    let marks = Tree::of_points(pieces.iter().enumerate().flat_map(marks));
    let longest_first = |i: usize, j: usize| lengths[j].total_cmp(&lengths[i]).then(i.cmp(&j));
    // Most pieces are near none. That is quicker to find in the order of the drawing than of length.
    let has_company = |&long: &usize| {
        let wanted = |short: usize| pieces[short].curve != pieces[long].curve;
        marks.is_any_near(&pieces[long].span, tolerance, reach(long) / 2.0, wanted)
    };
    let mut order: Vec<_> = (0..pieces.len()).filter(has_company).collect();
    order.sort_unstable_by(|&i, &j| longest_first(i, j));

    let stops = |i: usize, j: usize| {
        let [long, short] = if longest_first(i, j).is_lt() {
            [i, j]
        } else {
            [j, i]
        };
        let (span, reach) = (&pieces[short].span, reach(short));
        let ranges = shared(span, &pieces[long].span, reach).into_iter();
        ranges.flatten().map(|s| span.at(s))
    };
    // A whole or nearly whole curve is two pieces. Near the seam between them, a tangent curve seems to
    // share a stretch that stops at the seam. A true one stops at a curve's end, or carries on between
    // other pieces of the two curves.
    let may_stop = |pair: [usize; 2], stop: Vec2| {
        let is_near = |point: &Vec2| (*point - stop).hypot() <= 2.0 * tolerance;
        let [own, other] = pair.map(|i| siblings(pieces, i));
        let is_end = |curve: &Range<usize>| {
            let ends = pieces[curve.clone()]
                .iter()
                .flat_map(|x| [x.span.from, x.span.to]);
            let count = ends.filter(is_near).count();
            count == 1 || (count > 1 && curve.len() == 1)
        };
        let mut pairs = own.clone().flat_map(|i| other.clone().map(move |j| [i, j]));
        is_end(&own)
            || is_end(&other)
            || pairs.any(|[i, j]| [i, j] != pair && stops(i, j).any(|point| is_near(&point)))
    };

    let mut covers: Vec<Vec<Cover>> = vec![Vec::new(); pieces.len()];
    let mut near = Vec::new();
    for long in order {
        let Piece { span, curve } = pieces[long];
        if !(divide(&span, &covers[long], reach(long)).iter()).any(|&(_, is_spare)| !is_spare) {
            continue;
        }
        marks.near_span(&span, tolerance, reach(long) / 2.0, |short| {
            near.push(short)
        });
        near.retain(|&short| longest_first(long, short).is_lt() && pieces[short].curve != curve);
        near.sort_unstable();
        near.dedup();
        for short in near.drain(..) {
            let own = &pieces[short].span;
            let mut ranges = shared(own, &span, reach(short));
            ranges.retain(|range| range.iter().all(|&s| may_stop([short, long], own.at(s))));
            covers[short].extend(ranges.into_iter().map(|range| Cover { range, by: curve }));
        }
    }

    let (mut kept, mut spare) = (Vec::with_capacity(pieces.len()), Vec::new());
    for (i, piece) in pieces.iter().enumerate() {
        for ([first, last], is_spare) in divide(&piece.span, &covers[i], reach(i)) {
            let span = piece.span.between(first, last);
            if is_spare { &mut spare } else { &mut kept }.push(Piece { span, ..*piece });
        }
    }
    Sorted {
        kept,
        spare,
        duplicates: report(pieces, &covers, tolerance),
    }
}

/// The ranges of `short` that lie along `long`. Each starts and stops at an end of one of the two.
fn shared(short: &Span, long: &Span, reach: f64) -> Vec<[f64; 2]> {
    let own = [-1.0, 1.0].into_iter();
    let own = own.filter(|&s| long.foot(short.at(s), reach).is_some());
    let other = [long.from, long.to].map(|end| short.foot(end, reach));
    let mut marks: Vec<_> = own.chain(other.into_iter().flatten()).collect();
    marks.sort_by(f64::total_cmp);
    marks.dedup();
    let ranges = marks.windows(2).map(|pair| [pair[0], pair[1]]);
    let is_shared = |&[first, last]: &[f64; 2]| {
        let part = short.between(first, last);
        part.size() > reach && part.runs_along(long, reach)
    };
    ranges.filter(is_shared).collect()
}

/// The pieces of the same curve as one. All are in the order of their curves.
fn siblings(pieces: &[Piece], piece: usize) -> Range<usize> {
    let curve = pieces[piece].curve;
    pieces.partition_point(|x| x.curve < curve)..pieces.partition_point(|x| x.curve <= curve)
}

/// The span's ranges in order, each with whether it is covered. What is left bare for no more than
/// `reach` counts as covered.
fn divide(span: &Span, covers: &[Cover], reach: f64) -> Vec<([f64; 2], bool)> {
    let mut ranges: Vec<_> = covers.iter().map(|cover| cover.range).collect();
    ranges.sort_by(|a, b| a[0].total_cmp(&b[0]));
    let (mut parts, mut start, mut done) = (Vec::new(), -1.0, -1.0);
    for [first, last] in ranges.into_iter().chain([[1.0, 1.0]]) {
        if first > done && (covers.is_empty() || span.between(done, first).size() > reach) {
            parts.extend([([start, done], true), ([done, first], false)]);
            start = first;
        }
        done = last.max(done);
    }
    parts.push(([start, 1.0], true));
    parts.retain(|&([first, last], _)| first < last);
    parts
}

/// One entry for each pair of curves and connected stretch.
fn report(pieces: &[Piece], covers: &[Vec<Cover>], tolerance: f64) -> Vec<Duplicate> {
    let mut parts = Vec::new();
    for (piece, covers) in pieces.iter().zip(covers) {
        parts.extend(covers.iter().map(|&Cover { range, by }| {
            let part = piece.span.between(range[0], range[1]);
            Duplicate {
                curves: [by.min(piece.curve), by.max(piece.curve)],
                ends: [part.from, part.to].map(array),
                middle: array(part.at(0.0)),
            }
        }));
    }
    parts.sort_by_key(|part| part.curves);
    let meet = |p, q| (vector(p) - vector(q)).hypot() <= 2.0 * tolerance;
    let mut stretches: Vec<Duplicate> = Vec::new();
    for mut part in parts {
        let mut i = stretches.len();
        while i > 0 && stretches[i - 1].curves == part.curves {
            i -= 1;
            let ends = stretches[i].ends;
            let sides = [(0, 1), (1, 0), (0, 0), (1, 1)];
            if let Some(&(a, b)) = sides.iter().find(|&&(a, b)| meet(part.ends[a], ends[b])) {
                part.ends[a] = ends[1 - b];
                stretches.remove(i);
            }
        }
        stretches.push(part);
    }
    stretches
}
