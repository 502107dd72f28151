//! The numbers that shapes are made from, and arithmetic that knows nothing of shapes.

mod enclosure;
pub(crate) mod limits;
mod matrix;
mod scalar;
mod vector;

pub(crate) use enclosure::*;
pub use matrix::*;
pub use scalar::*;
pub(crate) use vector::*;
