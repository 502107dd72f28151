//! What the sweep takes, and the planar graph that it gives.

use std::borrow::Cow;
use std::sync::atomic::{AtomicI64, Ordering};

use crate::Error;
use crate::geometry::{Piece, Source, Vertex};

/// The most crossings that one call may find, beyond 16 for each segment and 32 to 48 for each arc that
/// it is given.
pub const MAX_CROSSINGS: usize = 2_000_000;

/// So many for each piece do not count towards that.
pub(super) const FREE_CROSSINGS: usize = 16;

/// No index.
pub(crate) const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub piece: &'a Piece,
    /// How much greater the winding number is above the piece than below.
    pub weight: i32,
    /// Pieces of one group have no common point that is an end of neither. [`NONE`] is no group.
    pub group: u32,
    /// For the source of what is made of it.
    pub operand: u32,
}

impl<'a> Input<'a> {
    /// With the winding number greater by `weight` on the left.
    #[inline]
    pub fn new(piece: &'a Piece, weight: i32, group: u32) -> Self {
        Self {
            piece,
            weight: if piece.is_forward { weight } else { -weight },
            group,
            operand: piece.source.operand,
        }
    }

    #[inline]
    pub fn source(&self) -> Source {
        Source {
            operand: self.operand,
            ..self.piece.source
        }
    }
}

/// The crossings that a call may still find, over all its sweeps.
pub(crate) struct Budget(AtomicI64);

impl Budget {
    pub fn new(pieces: usize) -> Self {
        Self(AtomicI64::new(
            (MAX_CROSSINGS + FREE_CROSSINGS * pieces) as i64,
        ))
    }

    /// What `job` gives if it finds at most so many crossings, which are then spent from this budget.
    pub fn within<T>(
        &self,
        crossings: usize,
        job: impl FnOnce(&Self) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        self.spend(0)?;
        let allowance = Self(AtomicI64::new(crossings as i64));
        match job(&allowance) {
            Err(Error::TooManyCrossings) => Ok(None),
            Err(error) => Err(error),
            Ok(result) => self
                .spend(crossings - allowance.left())
                .map(|()| Some(result)),
        }
    }

    pub(super) fn left(&self) -> usize {
        self.0.load(Ordering::Relaxed).max(0) as usize
    }

    pub(super) fn spend(&self, crossings: usize) -> Result<(), Error> {
        let crossings = crossings as i64;
        match self.0.fetch_sub(crossings, Ordering::Relaxed) < crossings {
            true => Err(Error::TooManyCrossings),
            false => Ok(()),
        }
    }
}

/// An edge of the graph. The span s has the half 2s, which runs along the sweep and has the face above
/// it on its left, and the half 2s + 1, which runs back.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    /// An input that holds all of it.
    pub input: u32,
    pub strand: u32,
    /// In the order of the sweep.
    pub nodes: [u32; 2],
    /// For each half, the next clockwise of those that leave its node.
    pub clockwise: [u32; 2],
    /// An earlier span, whose face above is this one's face below; [`NONE`] stands for the outside.
    pub below: u32,
    /// On the left of each half.
    pub windings: [i32; 2],
}

/// An input is made of the spans of its strand between its nodes.
#[derive(Clone, Copy)]
pub(crate) struct Course {
    pub strand: u32,
    pub nodes: [u32; 2],
}

pub(crate) struct Graph<'a> {
    /// In the order of the sweep.
    pub nodes: Vec<Cow<'a, Vertex>>,
    /// By their first nodes, and then from below.
    pub spans: Vec<Span>,
    /// Of each input.
    pub courses: Vec<Course>,
}

impl Graph<'_> {
    #[inline(always)]
    pub fn vertex(&self, node: u32) -> Vertex {
        Vertex::clone(&self.nodes[node as usize])
    }

    #[inline]
    pub fn span(&self, half: u32) -> &Span {
        &self.spans[half as usize / 2]
    }

    /// The node that a half leaves.
    #[inline]
    pub fn node(&self, half: u32) -> u32 {
        self.span(half).nodes[half as usize % 2]
    }

    #[inline]
    pub fn clockwise(&self, half: u32) -> u32 {
        self.span(half).clockwise[half as usize % 2]
    }

    /// Each input with each span in it, by input and then along the sweep.
    pub fn spans_of_inputs(&self) -> impl Iterator<Item = (usize, u32)> {
        let mut spans: Vec<u32> = (0..self.spans.len() as u32).collect();
        spans.sort_by_key(|&span| self.spans[span as usize].strand);
        let key = |span: &u32| (self.spans[*span as usize].strand, self.node(2 * span));
        let ranges: Vec<_> = (self.courses.iter())
            .map(|course| {
                let [first, end] = (course.nodes)
                    .map(|node| spans.partition_point(|span| key(span) < (course.strand, node)));
                first..end
            })
            .collect();
        (ranges.into_iter().enumerate())
            .flat_map(|(input, range)| range.map(move |position| (input, position)))
            .map(move |(input, position)| (input, spans[position]))
    }
}
