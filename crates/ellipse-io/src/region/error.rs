use crate::limits::MAX_REGION_DEPTH;
use crate::{Cause, QueryError};

/// Why a line of `ellipse region` has no answer.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RegionError {
    /// It is not in the format, a shape is not valid, or an answer overflows.
    #[error(transparent)]
    Query(QueryError),
    /// It is longer than [`MAX_REGION_BYTES`](crate::MAX_REGION_BYTES).
    #[error("too long: the limit is 128 MiB for one line or query; the rest of it is skipped")]
    TooLong,
    /// It is nested more deeply than [`MAX_REGION_DEPTH`].
    #[error("nested too deeply: the limit is {MAX_REGION_DEPTH} operations")]
    TooDeep,
    /// It has an offset or a Bézier, and no tolerance was given.
    #[error("{field}: offsets and Béziers need a tolerance; pass --tolerance")]
    #[non_exhaustive]
    NeedsTolerance {
        /// The way to it, such as `region.union[2].path`.
        field: String,
    },
    /// A part of the expression cannot be made.
    #[error("{field}: {error}")]
    #[non_exhaustive]
    Region {
        /// The way to that part.
        field: String,
        /// The cause.
        error: ellipse_region::Error,
    },
}

impl From<QueryError> for RegionError {
    fn from(error: QueryError) -> Self {
        match error.cause() {
            Cause::TooLong => Self::TooLong,
            Cause::TooDeep => Self::TooDeep,
            _ => Self::Query(error),
        }
    }
}
