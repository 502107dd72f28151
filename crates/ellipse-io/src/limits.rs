//! The limits on one query. Input past them is refused before any real work is done.

/// The longest query, in bytes of UTF-8.
pub const MAX_QUERY_BYTES: usize = 1 << 20;

/// The most digits in a decimal, in either part of a fraction, or asked of a coordinate.
pub const MAX_DIGITS: usize = ellipse_kernel::shared::MAX_DIGITS;

/// The largest size of the exponent written after `e`.
pub const MAX_EXPONENT: u32 = ellipse_kernel::shared::MAX_EXPONENT;

/// The deepest nesting of objects and arrays, the query itself included.
pub const MAX_DEPTH: usize = ellipse_kernel::shared::MAX_DEPTH;

/// The longest line of `ellipse region`, in bytes of UTF-8.
pub const MAX_REGION_BYTES: usize = 128 << 20;

/// The deepest nesting of operations and offsets in a region expression.
pub const MAX_REGION_DEPTH: usize = 256;

/// The length and the nesting that a record may have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub bytes: usize,
    pub depth: usize,
}

impl Limits {
    pub const PAIRS: Self = Self {
        bytes: MAX_QUERY_BYTES,
        depth: MAX_DEPTH,
    };

    /// An operation is an object and a list.
    pub const REGIONS: Self = Self {
        bytes: MAX_REGION_BYTES,
        depth: 2 * MAX_REGION_DEPTH + 8,
    };
}

impl Default for Limits {
    fn default() -> Self {
        Self::PAIRS
    }
}
