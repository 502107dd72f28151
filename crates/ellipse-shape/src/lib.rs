//! Any shape of the exact ellipse kernels as it was written, and its JSON.
//!
//! The kernels describe each form. A [`Shape`] is any one of those descriptions: it parses from
//! JSON, displays as JSON, and builds the kernel's [`Geometry`].

mod shape;

mod geometry;
/// What `ellipse-drawing` and `ellipse-io` of the same version share with this crate. Not a stable
/// interface.
#[doc(hidden)]
pub mod json;

pub use ellipse_kernel::form::{ArcForm, Cause, EllipseForm, LineForm, Orientation, QueryError};
pub use ellipse_kernel::{LineKind, Number};
pub use ellipsoid_kernel::EllipsoidForm;
pub use geometry::Geometry;
pub use json::Numbers;
pub use shape::Shape;
