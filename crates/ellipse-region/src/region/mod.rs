//! Regions: how they are held, combined and asked about.

mod boundary;
mod trace;

mod edge;
mod locate;
mod measure;

mod clip;
mod combine;
mod weave;

use std::fmt;
use std::sync::Arc;

pub(crate) use boundary::Boundary;
pub use clip::Stretch;
pub use combine::Operation;
pub use edge::{Edge, Loop};
pub(crate) use measure::area_within;
pub(crate) use trace::trace;

use crate::Error;
use crate::geometry::Piece;
use crate::sweep::{Budget, Input, sweep};

/// A bounded part of the plane whose boundary is made of segments, circular arcs and elliptical arcs.
///
/// It is held exactly, and is the closure of its interior: it has no stray edge or point. It may have
/// holes and many components. Clones share their storage, and two regions are equal when they are the
/// same set of points.
///
/// ```
/// use ellipse_region::Region;
///
/// let plate = Region::polygon(&[[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [0.0, 2.0]])?;
/// let part = plate.difference(&Region::circle([4.0, 1.0], 1.0)?)?;
/// assert_eq!(part.to_svg_path(), "M0 0L4 0A1 1 0 0 0 3 1A1 1 0 0 0 4 2L0 2Z");
/// assert!((part.area() - (8.0 - std::f64::consts::FRAC_PI_2)).abs() < 1e-14);
/// # Ok::<(), ellipse_region::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Region(pub(crate) Arc<Boundary>);

impl Region {
    /// The region with no point.
    pub fn empty() -> Self {
        Self::default()
    }

    /// The faces of the inputs whose winding numbers pass a test, which 0 fails.
    pub(crate) fn of_windings(
        inputs: &[Input],
        budget: &Budget,
        is_inside: impl Fn(i32) -> bool,
    ) -> Result<Boundary, Error> {
        let graph = sweep(inputs, budget)?;
        let mut kept = vec![false; 2 * graph.spans.len()];
        for (halves, span) in kept.as_chunks_mut().0.iter_mut().zip(&graph.spans) {
            let (above, below) = (is_inside(span.windings[0]), is_inside(span.windings[1]));
            *halves = [above && !below, below && !above];
        }
        Ok(trace(&graph, inputs, kept).0)
    }

    pub(crate) fn pieces(&self) -> &[Piece] {
        &self.0.pieces
    }

    /// Whether it has no point.
    pub fn is_empty(&self) -> bool {
        self.0.rings.is_empty()
    }

    /// The boundary: for each component its outer loop, and then its holes.
    ///
    /// The order, and the vertex at which each loop starts, depend on the set of points alone.
    pub fn loops(&self) -> impl ExactSizeIterator<Item = Loop<'_>> + Clone {
        (0..self.0.rings.len()).map(|ring| Loop::new(&self.0, ring))
    }

    /// The connected pieces of the interior. Two discs that touch are two.
    pub fn components(&self) -> impl Iterator<Item = Self> {
        self.0.components().map(|rings| self.0.part(rings).into())
    }

    /// How many [`Region::components`] there are.
    pub fn component_count(&self) -> usize {
        self.0.rings.len() - self.hole_count()
    }

    /// The holes of all components, as in OGC polygons: a hole may touch the outer loop, and other holes.
    pub fn hole_count(&self) -> usize {
        self.0.rings.iter().filter(|ring| ring.is_hole).count()
    }

    /// The same region with a number on every edge, which [`Source::label`](crate::Source::label) gives
    /// back after any operations.
    #[must_use]
    pub fn with_label(mut self, label: u32) -> Self {
        for piece in &mut Arc::make_mut(&mut self.0).pieces {
            piece.source.label = label;
        }
        self
    }
}

impl From<Boundary> for Region {
    fn from(boundary: Boundary) -> Self {
        Self(Arc::new(boundary))
    }
}

impl fmt::Debug for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.loops()).finish()
    }
}

/// Loops and edges are canonical, so they can be compared in order.
impl PartialEq for Region {
    fn eq(&self, other: &Self) -> bool {
        self.loops().len() == other.loops().len()
            && self.loops().zip(other.loops()).all(|(a, b)| {
                a.edges().count() == b.edges().count()
                    && a.edges().zip(b.edges()).all(|(a, b)| {
                        let [a, b] = [a.first(), b.first()];
                        (a.bend, a.is_forward) == (b.bend, b.is_forward)
                            && a.start().order(b.start()).is_eq()
                            && a.shares_carrier(b, a.start())
                    })
            })
    }
}

impl Eq for Region {}
