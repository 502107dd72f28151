//! The exact path: every query in integers, with no floating-point filter.

mod arc;
pub(crate) mod area;
pub(crate) mod contact;
pub(crate) mod distance;
mod extent;
pub(crate) mod length;
mod line;
pub(crate) mod local;
mod locate;
mod overlap;
mod pair;
mod pencil;
pub(crate) mod position;
mod quotient;
mod range;
mod separation;
pub(crate) mod straight;

pub(crate) use overlap::shared_pieces;
pub use pencil::Pencil;
