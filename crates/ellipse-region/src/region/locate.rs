//! Locating a point, by counting the pieces below it.

use std::cmp::Ordering;

use ellipse_kernel::{Location, Scalar};
use exact_poly::Sign;

use super::{Boundary, Region};
use crate::Error;
use crate::geometry::{Piece, Vertex};

/// The pieces in a leaf of the tree.
const LEAF: usize = 8;

impl Region {
    /// Whether a point is inside, on the boundary or outside.
    pub fn locate<S: Scalar>(&self, point: [S; 2]) -> Result<Location, Error> {
        let mut is_inside = false;
        let is_on = self
            .0
            .visit_below(&Vertex::new(&point)?, |_| is_inside = !is_inside);
        Ok(match (is_on, is_inside) {
            (true, _) => Location::On,
            (_, true) => Location::Inside,
            _ => Location::Outside,
        })
    }
}

impl Boundary {
    /// Gives `visit` the position of each piece below a point, unless it finds the point on a piece. It
    /// says whether it did.
    pub fn visit_below(&self, point: &Vertex, mut visit: impl FnMut(usize)) -> bool {
        let tree = self.reaches.get_or_init(|| tree(&self.pieces));
        let ((place, error), leaves, mut node) = (point.place(), tree.len() / 2, 1);
        while node > 0 {
            let is_missed = place + error < tree[node][0] || place - error > tree[node][1];
            if !is_missed && node < leaves {
                node *= 2;
                continue;
            } else if !is_missed {
                let first = (node - leaves) * LEAF;
                for piece in first..self.pieces.len().min(first + LEAF) {
                    match side(&self.pieces[piece], point) {
                        Some(Sign::Zero) => return true,
                        Some(Sign::Positive) => visit(piece),
                        _ => {}
                    }
                }
            }
            // On to the next subtree, if there is one.
            node >>= node.trailing_ones();
            node += usize::from(node > 0);
        }
        false
    }
}

/// `None` unless the sweep meets the point along the piece.
fn side(piece: &Piece, point: &Vertex) -> Option<Sign> {
    match piece.ends.each_ref().map(|end| end.order(point)) {
        [Ordering::Equal, _] | [_, Ordering::Equal] => Some(Sign::Zero),
        [Ordering::Less, Ordering::Greater] => Some(piece.side(point)),
        _ => None,
    }
}

/// A complete binary tree over runs of pieces, with the range of places along the sweep in each node.
fn tree(pieces: &[Piece]) -> Box<[[f64; 2]]> {
    const EMPTY: [f64; 2] = [f64::INFINITY, f64::NEG_INFINITY];
    let hull = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
    let range = |end: &Vertex| match end.place() {
        (place, error) if error.is_finite() => [place - error, place + error],
        _ => [f64::NEG_INFINITY, f64::INFINITY],
    };
    let leaves = pieces.len().div_ceil(LEAF).next_power_of_two();
    let mut tree = vec![EMPTY; 2 * leaves];
    for (leaf, run) in tree[leaves..].iter_mut().zip(pieces.chunks(LEAF)) {
        *leaf = run
            .iter()
            .flat_map(|piece| &piece.ends)
            .map(range)
            .fold(EMPTY, hull);
    }
    for node in (1..leaves).rev() {
        tree[node] = hull(tree[2 * node], tree[2 * node + 1]);
    }
    tree.into()
}
