//! The limits on one query. Input past them is refused before any real work is done.

/// The longest query, in bytes of UTF-8.
pub const MAX_QUERY_BYTES: usize = 1 << 20;

/// The most digits in a decimal, in either part of a fraction, or asked of a coordinate.
pub const MAX_DIGITS: usize = ellipse_kernel::shared::MAX_DIGITS;

/// The largest size of the exponent written after `e`.
pub const MAX_EXPONENT: u32 = ellipse_kernel::shared::MAX_EXPONENT;

/// The deepest nesting of objects and arrays, the query itself included.
pub const MAX_DEPTH: usize = ellipse_kernel::shared::MAX_DEPTH;
