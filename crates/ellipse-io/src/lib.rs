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
#[doc(hidden)]
pub use answer::{Aside, Unused};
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
pub use measure::Measure;
pub use obj::ObjWriter;
#[doc(hidden)]
pub use pairs::Pairs;
pub use plot::{Mark, Picture, write_animation, write_plot};
pub use query::Query;
pub use record::Record;
pub use records::Records;
pub use region::{RegionError, RegionQuery, region_answer};
pub use trace::Trace;
