//! Exact relation and intersection of ellipsoids.
//!
//! Every input is an exact rational (an `f64` is one). Every relation, count and multiplicity is
//! the true one, and every coordinate is the true one, correctly rounded.
//!
//! ```
//! use ellipsoid_kernel::{Ellipsoid, Line, Relation};
//!
//! let a = Ellipsoid::from_radii([0.0, 0.0, 0.0], [3.0, 2.0, 1.0])?;
//! let b = Ellipsoid::sphere([5.0, 0.0, 0.0], 2.0)?;
//! assert_eq!(a.relation(&b), Relation::TouchingOutside);
//!
//! let points = a.intersect_line(&Line::ray([0, 0, 0], [0, 0, 5])?)?;
//! assert_eq!(points[0].coordinates(), [0.0, 0.0, 1.0]);
//! # Ok::<(), ellipsoid_kernel::Error>(())
//! ```

// Each module uses only those before it: shape, form, answer, exact, fast, query, interop.
mod answer;
mod exact;
mod fast;
mod form;
mod interop;
mod query;
mod shape;

pub use answer::{Polyline, Section, SpaceEllipse, SurfaceIntersection, Topology, Touch};
pub use ellipse_kernel::{
    Affine, Distance, Ellipse, Error, ExactPoint, Integer, Line, LineKind, Location, Number,
    ParseError, Plane, Point, Points, Poly, Rational, RealAlgebraic, Relation, Scalar, Sign, Stage,
};
pub use exact::trace::{MAX_TRACE_BITS, MAX_VERTICES};
pub use form::EllipsoidForm;
pub use query::batch;
pub use shape::Ellipsoid;

/// What `ellipse-io` of the same version shares with this crate. Not a stable interface.
#[doc(hidden)]
pub mod shared {
    pub use crate::query::relation::line_stage;
}
