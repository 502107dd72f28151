//! Why a drawing is refused.

use std::fmt;

/// Why a file could not be read as a drawing, or its curves not be paired.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DrawingError {
    /// The file holds nothing but blanks.
    #[error("the file is empty")]
    Empty,
    /// The file starts like neither DXF nor SVG.
    #[error("neither a DXF nor an SVG file")]
    Unrecognized,
    /// A related format, which has to be converted first.
    #[error("{0}")]
    Unsupported(&'static str),
    /// The file stops in the middle.
    #[error("{0}: the file ends too early; it is truncated")]
    Truncated(Position),
    /// The file breaks the rules of its format.
    #[error("{position}: {cause}")]
    #[non_exhaustive]
    Malformed {
        /// Where.
        position: Position,
        /// What is wrong there.
        cause: String,
    },
    /// A block, or the target of a `use`, contains itself.
    #[error("cyclic reference: {0:?} contains itself")]
    Cycle(String),
    /// The tolerance asked for is negative or not finite.
    #[error("the tolerance must be 0 or more")]
    Tolerance,
    /// A curve cannot be fitted, or the curves cannot be joined, within the tolerance.
    #[error("{0}")]
    Geometry(String),
    /// The drawing passes a limit that keeps time and memory in bounds.
    #[error("past the limit of {limit} {what}")]
    #[non_exhaustive]
    Limit {
        /// What was counted.
        what: &'static str,
        /// The most that is accepted.
        limit: usize,
    },
}

impl DrawingError {
    pub(crate) fn about(curve: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self::Geometry(format!("{curve}: {cause}"))
    }

    pub(crate) fn malformed(position: Position, cause: impl fmt::Display) -> Self {
        let cause = cause.to_string();
        Self::Malformed { position, cause }
    }
}

impl From<ellipse_region::Error> for DrawingError {
    fn from(error: ellipse_region::Error) -> Self {
        Self::Geometry(error.to_string())
    }
}

/// A place in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Position {
    /// A line of a text file, counted from 1.
    Line(usize),
    /// An offset into a binary file, counted from 0.
    Byte(usize),
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Byte(offset) => write!(f, "byte {offset}"),
        }
    }
}
