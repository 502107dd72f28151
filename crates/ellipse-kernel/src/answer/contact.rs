//! Where two curves come within a tolerance.

use crate::Point;

/// How two curves behave along a [`Contact`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum ContactKind {
    /// They leave on opposite sides: the multiplicities of their common points add up to an odd
    /// number.
    Crossing,
    /// They leave on the same side, or one of them ends.
    Touch,
    /// All of one curve follows the other.
    Coincident,
}

impl ContactKind {
    /// The name used in JSON, such as `touch`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Crossing => "crossing",
            Self::Touch => "touch",
            Self::Coincident => "coincident",
        }
    }
}

crate::display_by_name!(ContactKind);

/// One connected stretch along which two curves stay within a tolerance, told by one place in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    pub(crate) coordinates: [f64; 2],
    pub(crate) kind: ContactKind,
    pub(crate) gap: f64,
}

impl Contact {
    pub(crate) fn at(point: Point, kind: ContactKind) -> Self {
        Self {
            coordinates: point.coordinates(),
            kind,
            gap: 0.0,
        }
    }

    /// The place: halfway between a point of each curve, and those are at most [`Contact::gap`]
    /// apart. With a gap of 0 it is a common point, correctly rounded.
    pub fn coordinates(&self) -> [f64; 2] {
        self.coordinates
    }

    /// The first coordinate.
    pub fn x(&self) -> f64 {
        self.coordinates[0]
    }

    /// The second coordinate.
    pub fn y(&self) -> f64 {
        self.coordinates[1]
    }

    /// Whether the curves cross, touch or coincide.
    pub fn kind(&self) -> ContactKind {
        self.kind
    }

    /// An upper bound on the distance between the curves here, and at most twice the tolerance.
    pub fn gap(&self) -> f64 {
        self.gap
    }
}
