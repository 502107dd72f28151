//! The numbers that shapes are made from, and arithmetic that knows nothing of shapes.

mod deferred;
mod each;
mod enclosed;
mod enclosure;
mod field;
pub(crate) mod limits;
mod matrix;
mod scalar;
mod vector;

pub(crate) use deferred::*;
pub use each::*;
pub(crate) use enclosed::*;
pub(crate) use enclosure::*;
pub(crate) use exact_poly::shared::sort_by;
pub(crate) use field::*;
pub use matrix::*;
pub use scalar::*;
pub(crate) use vector::*;
