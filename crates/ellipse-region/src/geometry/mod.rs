//! Exact curves and points, and the few questions that the sweep asks of them. Each module uses only
//! those before it.

mod equation;
mod exact;
mod heights;
mod integers;

mod carrier;
mod vertex;

mod sign;

mod order;

mod bow;
mod meet;
mod piece;

mod stroke;

mod track;

pub(crate) use bow::{Bow, difference};
pub(crate) use carrier::Carrier;
pub use carrier::EdgeKind;
pub(crate) use equation::cross;
#[cfg(feature = "serde")]
pub(crate) use meet::points_that_round_to;
pub(crate) use meet::{are_clear_discs, common_points, crossing_of_lines, filtered_points};
pub use piece::Source;
pub(crate) use piece::{Bend, Extent, Piece};
pub(crate) use stroke::Stroke;
pub(crate) use track::Track;
pub(crate) use vertex::{Heading, Vertex};
