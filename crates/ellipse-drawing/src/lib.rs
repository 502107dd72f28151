//! DXF and SVG files as exact curves and regions, and back.
//!
//! A reader (`dxf`, `svg`) turns its file into groups of pieces. Expanding the groups (`scene`)
//! places each piece in the plane (`place`), which gives a [`Drawing`]. All rounding happens up to
//! there, and a curve that no transform moves keeps the file's numbers.
//!
//! [`Drawing::outline`] makes a region of `ellipse-region` from the curves, [`Drawing::audit`]
//! finds what would spoil a cut, and [`write_dxf`] and [`write_svg`] save a region.
//!
//! ```
//! use ellipse_drawing::{Drawing, ReadOptions, write_dxf};
//!
//! let file = br#"<svg width="40mm" viewBox="0 0 40 20">
//!     <rect width="40" height="20" rx="2"/> <circle cx="10" cy="10" r="3"/>
//! </svg>"#;
//! let drawing = Drawing::read_with(file, &ReadOptions::default())?;
//! let tolerance = drawing.default_tolerance();
//! let kerf = drawing.outline(tolerance)?.region().offset(0.1, tolerance)?;
//! assert_eq!(kerf.hole_count(), 1);
//! write_dxf(&kerf, &drawing.page(), &mut Vec::new())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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

mod crossings;
mod outline;

mod audit;
mod write;

pub use audit::Audit;
pub use crossings::Crossing;
pub use curve::DrawnCurve;
pub use drawing::Drawing;
pub use ellipse_region::{Curve, Duplicate, OpenEnd, Outline, Region};
pub use ellipse_shape::Shape;
pub use error::{DrawingError, Position};
pub use options::ReadOptions;
pub use outline::DrawnOutline;
pub use page::Page;
pub use write::{write_dxf, write_svg};

/// What `ellipse-io` of the same version shares with this crate. Not a stable interface.
#[doc(hidden)]
pub mod shared {
    pub use crate::neighbours::neighbours;
}
