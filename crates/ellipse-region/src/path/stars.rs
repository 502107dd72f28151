//! Loops that need no sweep: star-shaped ones, alone or well apart.

use std::collections::BTreeMap;

use ellipse_kernel::Sign;

use super::Fill;
use crate::geometry::{Piece, Vertex};
use crate::region::Boundary;

/// ±1 if the loops certainly turn one way all along about the mean of their vertices, and once in all.
/// They are then one simple loop, as most outlines are, and need no sweep.
pub(super) fn winding_of_star(pieces: &[Piece]) -> Option<i32> {
    let (starts, share) = (
        pieces.iter().map(|piece| piece.start().at),
        1.0 / pieces.len() as f64,
    );
    let mean = starts.fold([0.0; 2], |[x, y], at| {
        [x + at[0] * share, y + at[1] * share]
    });
    let center = Vertex::given(mean).finite().ok()?;
    let (mut turn, mut passes) = (None, 0);
    for piece in pieces {
        passes +=
            i32::from(piece.ends[0].order(&center).is_le() && piece.ends[1].order(&center).is_gt());
        let own = piece.turn_about(&center)?;
        if passes > 2 || *turn.get_or_insert(own) != own {
            return None;
        }
    }
    Some(if turn? == Sign::Positive { 1 } else { -1 })
}

/// The boundary, if there are several loops, each a filled star, and no two overlap both along the
/// sweep and in y.
pub(super) fn apart(pieces: &[Piece], fill: Fill) -> Option<Boundary> {
    let (mut stars, mut rest) = (Vec::new(), pieces);
    while !rest.is_empty() {
        let count = length_of_loop(rest).filter(|&count| count < pieces.len())?;
        stars.push(Star::new(rest.split_off(..count)?, fill)?);
    }
    stars.sort_unstable_by(|a, b| a.first.order(&b.first));
    // By their least y, stars that are apart in y. They include all that the sweep has not yet left.
    let mut front = BTreeMap::<i64, &Star>::new();
    for star in &stars {
        let [low, high] = star.heights;
        while let Some((&key, other)) = front.range(..=high).next_back()
            && other.heights[1] >= low
        {
            if other.last.order(&star.first).is_ge() {
                return None;
            }
            front.remove(&key);
        }
        front.insert(low, star);
    }
    let mut boundary = Boundary::default();
    boundary.pieces.reserve_exact(pieces.len());
    for star in &stars {
        boundary.add_loop(star.pieces, star.is_clockwise);
    }
    Some(boundary)
}

/// How many of the first pieces are known to make a closed chain.
fn length_of_loop(pieces: &[Piece]) -> Option<usize> {
    for (piece, count) in pieces.iter().zip(1..) {
        if piece.end().is_known_as(pieces[0].start()) {
            return Some(count);
        } else if !piece.end().is_known_as(pieces.get(count)?.start()) {
            break;
        }
    }
    None
}

struct Star<'a> {
    pieces: &'a [Piece],
    is_clockwise: bool,
    /// Its first point in the sweep, copied so that sorting stays in the cache, and its last.
    first: Vertex,
    last: &'a Vertex,
    /// Bounds on the rounded y of its points, as integers that are ordered alike.
    heights: [i64; 2],
}

impl<'a> Star<'a> {
    fn new(pieces: &'a [Piece], fill: Fill) -> Option<Self> {
        let winding = winding_of_star(pieces).filter(|&winding| fill.holds(winding))?;
        let ends = |end: usize| pieces.iter().map(move |piece| &piece.ends[end]);
        let heights = pieces.iter().map(|piece| piece.heights().map(rank));
        Some(Self {
            pieces,
            is_clockwise: winding < 0,
            first: ends(0).min_by(|a, b| a.order(b))?.clone(),
            last: ends(1).max_by(|a, b| a.order(b))?,
            heights: heights.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])?,
        })
    }
}

/// How many doubles lie between 0 and `x`, with its sign.
fn rank(x: f64) -> i64 {
    let size = x.abs().to_bits() as i64;
    if x < 0.0 { -size } else { size }
}
