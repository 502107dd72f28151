//! DXF and SVG files as exact curves and regions, and back.
//!
//! A reader (`dxf`, `svg`) turns its file into groups of pieces. Expanding the groups (`scene`)
//! places each piece in the plane (`place`), which gives a [`Drawing`]. All rounding happens up to
//! there, and a curve that no transform moves keeps the file's numbers.

// Each module uses only those before it.
mod error;
mod limits;
mod name;
mod options;
mod page;

mod place;

mod curve;
mod scene;

mod dxf;
mod svg;

mod drawing;
mod neighbours;

pub use curve::DrawnCurve;
pub use drawing::Drawing;
pub use ellipse_shape::Shape;
pub use error::{DrawingError, Position};
pub use options::ReadOptions;
pub use page::Page;

/// What `ellipse-io` of the same version shares with this crate. Not a stable interface.
#[doc(hidden)]
pub mod shared {
    pub use crate::neighbours::{Answering, neighbours};
}
