//! The stored form of a region.

use std::cmp::Ordering;
use std::ops::Range;
use std::sync::OnceLock;

use crate::geometry::Piece;

/// Simple loops with the region on their left. Pieces meet only at their ends.
#[derive(Clone, Default)]
pub(crate) struct Boundary {
    pub pieces: Vec<Piece>,
    /// Each outer loop is followed by its holes.
    pub rings: Vec<Ring>,
    /// For locating points.
    pub reaches: OnceLock<Box<[[f64; 2]]>>,
}

#[derive(Clone)]
pub(crate) struct Ring {
    pub pieces: Range<usize>,
    pub is_hole: bool,
}

impl Boundary {
    /// Of a simple loop.
    pub fn of_loop(mut pieces: Vec<Piece>, is_clockwise: bool) -> Self {
        put_in_order(&mut pieces, is_clockwise);
        Self {
            rings: vec![Ring {
                pieces: 0..pieces.len(),
                is_hole: false,
            }],
            pieces,
            reaches: OnceLock::new(),
        }
    }

    /// Adds a simple loop that is apart from the others, and starts later in the sweep.
    pub fn add_loop(&mut self, pieces: &[Piece], is_clockwise: bool) -> &mut Ring {
        let first = self.pieces.len();
        self.pieces.extend_from_slice(pieces);
        put_in_order(&mut self.pieces[first..], is_clockwise);
        self.rings.push_mut(Ring {
            pieces: first..self.pieces.len(),
            is_hole: false,
        })
    }

    /// A range of loops that is not empty.
    pub fn part(&self, rings: Range<usize>) -> Self {
        let rings = &self.rings[rings];
        let (first, end) = (rings[0].pieces.start, rings[rings.len() - 1].pieces.end);
        let moved = |ring: &Ring| Ring {
            pieces: ring.pieces.start - first..ring.pieces.end - first,
            is_hole: ring.is_hole,
        };
        Self {
            pieces: self.pieces[first..end].to_vec(),
            rings: rings.iter().map(moved).collect(),
            reaches: OnceLock::new(),
        }
    }

    /// The loops of each component.
    pub fn components(&self) -> impl Iterator<Item = Range<usize>> {
        (self.rings.chunk_by(|_, next| next.is_hole)).scan(0, |end, rings| {
            *end += rings.len();
            Some(*end - rings.len()..*end)
        })
    }
}

/// Makes a simple loop run counter-clockwise from its first corner, and marks its edges.
fn put_in_order(pieces: &mut [Piece], is_clockwise: bool) {
    if is_clockwise {
        pieces.reverse();
        pieces.iter_mut().for_each(Piece::reverse);
    }
    for i in 0..pieces.len() {
        let before = &pieces[i.checked_sub(1).unwrap_or(pieces.len() - 1)];
        pieces[i].starts_edge = !before.shares_carrier(&pieces[i], pieces[i].start());
    }
    let corners = pieces
        .iter()
        .enumerate()
        .filter(|(_, piece)| piece.starts_edge);
    let first = first_of(corners).or_else(|| {
        let starts = pieces.iter().map(Piece::start).enumerate();
        Some(starts.min_by(|a, b| a.1.order(b.1))?.0)
    });
    pieces.rotate_left(first.unwrap_or(0));
    pieces[0].starts_edge = true;
}

/// The position of the corner at which a loop starts: the least by its rounded x and y, and then in the
/// order of the sweep.
pub(super) fn first_of<'a>(corners: impl Iterator<Item = (usize, &'a Piece)>) -> Option<usize> {
    let first = corners.min_by(|(_, a), (_, b)| {
        let [a, b] = [a.start(), b.start()];
        let ([x, y], [u, v]) = (a.at, b.at);
        match ((x < u) | ((x == u) & (y < v)), (x == u) & (y == v)) {
            (_, true) => a.order(b),
            (true, _) => Ordering::Less,
            _ => Ordering::Greater,
        }
    });
    Some(first?.0)
}
