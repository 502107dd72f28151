//! The forms of a line, ray or segment.

use super::QueryError;
use super::keys::Key;
use super::members::{Keyed, Members};
use super::numbers::{each, exact, rows};
use crate::{Error, Line, LineKind, Number, Scalar};

/// The ways to write a line, ray or segment in `D` dimensions, 2 or 3.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum LineForm<N = Number, const D: usize = 2> {
    /// By two distinct points.
    Points(LineKind, [[N; D]; 2]),
    /// A whole line, by a point and a vector.
    Direction {
        /// A point of the line.
        origin: [N; D],
        /// A vector along it, of any non-zero length.
        direction: [N; D],
    },
}

impl<N: Clone + Into<Number>, const D: usize> LineForm<N, D> {
    /// The line that this describes.
    ///
    /// # Errors
    /// If the two points are one, or the direction is zero.
    pub fn build(&self) -> Result<Line<D>, QueryError> {
        let f = &mut exact;
        let (form, key) = match self {
            Self::Points(kind, points) => (LineForm::Points(*kind, rows(points, f)), key(*kind)),
            Self::Direction { origin, direction } => (
                LineForm::Direction {
                    origin: each(origin, f),
                    direction: each(direction, f),
                },
                Key::Direction,
            ),
        };
        Line::try_from(form).map_err(|error| key.blame(error))
    }
}

/// As `build`, without converting the numbers or naming a key.
impl<S: Scalar, const D: usize> TryFrom<LineForm<S, D>> for Line<D> {
    type Error = Error;

    #[inline]
    fn try_from(form: LineForm<S, D>) -> Result<Self, Error> {
        match form {
            LineForm::Points(kind, [p, q]) => Self::new(p, q, kind),
            LineForm::Direction { origin, direction } => Self::from_direction(origin, direction),
        }
    }
}

impl<const D: usize> Keyed for LineForm<Number, D> {
    fn read(members: &mut Members) -> Result<Self, QueryError> {
        let kinds = [LineKind::Line, LineKind::Ray, LineKind::Segment];
        Ok(
            match kinds.into_iter().find(|&kind| members.has(key(kind))) {
                Some(kind) => Self::Points(kind, members.lists(key(kind))?),
                None => Self::Direction {
                    origin: members.list(Key::Origin)?,
                    direction: members.list(Key::Direction)?,
                },
            },
        )
    }

    fn write(self, members: &mut Members) {
        match self {
            Self::Points(kind, points) => members.put_lists(key(kind), points),
            Self::Direction { origin, direction } => members
                .put(Key::Origin, origin)
                .put(Key::Direction, direction),
        };
    }
}

fn key(kind: LineKind) -> Key {
    match kind {
        LineKind::Line => Key::Line,
        LineKind::Ray => Key::Ray,
        LineKind::Segment => Key::Segment,
    }
}
