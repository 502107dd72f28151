//! The exact path: every query in integers, with no floating-point filter.

mod arc;
pub(crate) mod area;
pub(crate) mod contact;
mod extent;
mod line;
mod locate;
mod overlap;
mod pair;
mod pencil;
pub(crate) mod position;
mod range;
mod separation;
pub(crate) mod straight;

pub(crate) use overlap::shared_pieces;
pub use pencil::Pencil;
