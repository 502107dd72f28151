//! JSON Lines, DXF and SVG for the exact ellipse kernel.
//!
//! A query flows one way: [`Records`] cuts a stream into [`Record`]s, a record parses to a
//! [`Query`] of two [`Shape`]s, these build the kernel's [`Geometry`], and [`Record::answer`]
//! writes the result. A [`Drawing`] holds the shapes of a DXF or SVG file, and a [`Picture`] goes
//! the other way.

mod answer;
mod limits;
mod measure;
mod obj;
mod pairs;
mod plot;
mod query;
mod record;
mod records;
mod region;
mod trace;

use ellipse_shape::json;

pub use answer::Options;
pub use ellipse_drawing::{
    Audit, Crossing, Drawing, DrawingError, DrawnCurve, DrawnOutline, Page, Position, ReadOptions,
    write_dxf, write_svg,
};
pub use ellipse_shape::{
    ArcForm, Cause, EllipseForm, EllipsoidForm, Geometry, LineForm, LineKind, Number, Numbers,
    Orientation, QueryError, Shape,
};
pub use limits::{
    MAX_DEPTH, MAX_DIGITS, MAX_EXPONENT, MAX_QUERY_BYTES, MAX_REGION_BYTES, MAX_REGION_DEPTH,
};
pub use obj::ObjWriter;
pub use plot::{Mark, Picture, write_animation, write_plot};
pub use query::Query;
pub use record::Record;
pub use records::Records;
pub use region::{RegionError, RegionQuery};
pub use trace::Trace;

/// What `ellipse-cli` and `ellipse-oracle` of the same version share with this crate. Not a stable
/// interface.
#[doc(hidden)]
pub mod shared {
    pub use crate::answer::{Aside, Unused};
    pub use crate::json::read_tree;
    pub use crate::measure::Measure;
    pub use crate::pairs::Pairs;
    pub use crate::record::Reply;
    pub use crate::region::{leaves_of, region_answer};
}
