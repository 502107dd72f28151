//! The forms of an arc that is given by its ends.

use super::keys::Key;
use super::members::{Keyed, Members};
use super::numbers::{each, exact, rows};
use super::{Cause, QueryError};
use crate::{Arc, Error, Number, Scalar};

/// The ways to write an arc by its ends. For a part of a given ellipse see
/// [`EllipseForm::build_arc`](super::EllipseForm::build_arc).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ArcForm<N = Number> {
    /// A circular arc of a polyline, as in DXF.
    Bulge {
        /// The start and the end.
        ends: [[N; 2]; 2],
        /// The tangent of a quarter of the sweep, positive counter-clockwise.
        bulge: N,
    },
    /// The `A` command of an SVG path; see [`Arc::from_svg`].
    Svg {
        /// The start and the end.
        ends: [[N; 2]; 2],
        /// The radii, which grow if they are too small.
        radii: [N; 2],
        /// The direction of the first radius.
        degrees: N,
        /// Whether it is the longer way round.
        large: bool,
        /// Whether it turns from the x axis towards the y axis.
        sweep: bool,
    },
    /// The circular arc from the first point through the second to the third.
    Through([[N; 2]; 3]),
}

impl<N> ArcForm<N> {
    /// The same form with `f` applied to each number, in the order in which they are written.
    pub fn map<M>(&self, mut f: impl FnMut(&N) -> M) -> ArcForm<M> {
        let f = &mut f;
        match self {
            Self::Bulge { ends, bulge } => ArcForm::Bulge {
                ends: rows(ends, f),
                bulge: f(bulge),
            },
            Self::Svg {
                ends,
                radii,
                degrees,
                large,
                sweep,
            } => ArcForm::Svg {
                ends: rows(ends, f),
                radii: each(radii, f),
                degrees: f(degrees),
                large: *large,
                sweep: *sweep,
            },
            Self::Through(points) => ArcForm::Through(rows(points, f)),
        }
    }

    fn key_at_fault(&self, error: Error) -> Key {
        match (self, error) {
            (Self::Through(_), _) => Key::Through,
            (_, Error::SamePoints) => Key::Ends,
            (Self::Bulge { .. }, _) => Key::Bulge,
            (Self::Svg { .. }, _) => Key::Radii,
        }
    }
}

impl<N: Clone + Into<Number>> ArcForm<N> {
    /// The arc that this describes.
    ///
    /// # Errors
    /// If the ends are one point, or the numbers make it straight.
    pub fn build(&self) -> Result<Arc, QueryError> {
        Arc::try_from(self.map(exact)).map_err(|error| self.key_at_fault(error).blame(error))
    }
}

/// As `build`, without converting the numbers or naming a key.
impl<S: Scalar> TryFrom<ArcForm<S>> for Arc {
    type Error = Error;

    #[inline]
    fn try_from(form: ArcForm<S>) -> Result<Self, Error> {
        match form {
            ArcForm::Bulge {
                ends: [p, q],
                bulge,
            } => Self::from_bulge(p, q, bulge),
            ArcForm::Svg {
                ends: [p, q],
                radii,
                degrees,
                large,
                sweep,
            } => Self::from_svg(p, q, radii, degrees, large, sweep),
            ArcForm::Through([p, m, q]) => Self::through(p, m, q),
        }
    }
}

impl Keyed for ArcForm {
    fn read(members: &mut Members) -> Result<Self, QueryError> {
        if members.has(Key::Through) {
            return members.lists(Key::Through).map(Self::Through);
        }
        let ends = members.lists(Key::Ends)?;
        Ok(if members.has(Key::Bulge) {
            Self::Bulge {
                ends,
                bulge: members.number(Key::Bulge)?,
            }
        } else if members.has(Key::Radii) {
            Self::Svg {
                ends,
                radii: members.list(Key::Radii)?,
                degrees: members.number_or(Key::Degrees, 0)?,
                large: members.flag(Key::Large),
                sweep: members.flag(Key::Sweep),
            }
        } else {
            return Err(Cause::Incomplete("`bulge` or `radii`").into());
        })
    }

    fn write(self, members: &mut Members) {
        match self {
            Self::Bulge { ends, bulge } => {
                members.put_lists(Key::Ends, ends).put(Key::Bulge, [bulge])
            }
            Self::Svg {
                ends,
                radii,
                degrees,
                large,
                sweep,
            } => members
                .put_lists(Key::Ends, ends)
                .put(Key::Radii, radii)
                .put(Key::Degrees, [degrees])
                .put_flag(Key::Large, large)
                .put_flag(Key::Sweep, sweep),
            Self::Through(points) => members.put_lists(Key::Through, points),
        };
    }
}
