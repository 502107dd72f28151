//! Exact intersection of ellipses, arcs and lines, at the speed of floating point.
//!
//! Every input is an exact rational (an `f64` is one). Every relation, count and multiplicity is
//! the true one, and every coordinate is the true one, correctly rounded.
//!
//! ```
//! use ellipse_kernel::{Ellipse, Relation};
//!
//! let a = Ellipse::circle([0.0, 0.0], 5.0)?;
//! let b = Ellipse::from_radii([0.0, 3.0], [4.0, 2.0])?;
//! let points = a.intersect(&b)?;
//!
//! // Two crossings, and a tangency at the top.
//! assert_eq!(a.relation(&b), Relation::Overlapping);
//! assert_eq!(points.len(), 3);
//! assert_eq!((points[1].coordinates(), points[1].multiplicity()), ([0.0, 5.0], 2));
//! # Ok::<(), ellipse_kernel::Error>(())
//! ```

mod affine;
mod arc;
mod area;
pub mod batch;
mod contact;
mod curve;
mod distance;
mod ellipse;
mod enclosure;
mod error;
mod exact;
mod exact_point;
mod fast;
mod index;
mod interop;
mod limits;
mod line;
mod number;
mod outline;
mod plane;
mod point;
mod quadric;
mod relation;

pub use affine::Affine;
pub use arc::Arc;
pub use contact::{Contact, ContactKind};
pub use curve::{Curve, CurveIntersection, ExactCurveIntersection, Hit};
pub use distance::{Clearance, Extreme};
pub use ellipse::Ellipse;
pub use error::Error;
pub use exact::{Branch, ExactIntersection};
pub use exact_point::ExactPoint;
pub use exact_poly::{Integer, ParseError, Poly, Rational, RealAlgebraic, Sign};
pub use index::CurveIndex;
pub use line::{Line, LineKind};
pub use number::{Number, Scalar};
pub use plane::Plane;
pub use point::{Point, Points, Stage};
pub use relation::{Location, Relation};

/// What `ellipsoid-kernel` of the same version shares with this crate. Not a stable interface.
#[doc(hidden)]
pub mod shared {
    pub use crate::exact_point::Chart;
    pub use crate::limits::{MAX_DIGITS, MAX_EXPONENT, PastLimit, check_limits};
    pub use crate::number::{
        check_tolerance, doubles, exactly, length, ordinary, rationals, rounded,
    };
    pub use crate::quadric::{Diameters, Pencil, Quadric, cofactor, coprime, determinant, dot};

    /// The parts of the feature `serde`.
    #[cfg(feature = "serde")]
    pub mod serde {
        pub use crate::interop::serde::{Invalid, need, numbers};
    }
}
