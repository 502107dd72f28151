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

// The way of a query. Each module uses only those before it.
mod error;
mod name;
mod number;

mod shape;

pub mod form;

mod answer;

mod exact;
mod fast;

mod query;

mod interop;
mod synonyms;

pub use answer::{
    Branch, Contact, ContactKind, CurveIntersection, Distance, ExactCurveIntersection,
    ExactIntersection, ExactPoint, Extreme, Location, Point, Points, Relation, Stage,
};
pub use error::Error;
pub use exact_poly::{Integer, ParseError, Poly, Rational, RealAlgebraic, Sign};
pub use number::{Number, Scalar};
pub use query::{CurveIndex, Hit, batch};
pub use shape::{Affine, Arc, Curve, Ellipse, Line, LineKind, Plane};
pub use synonyms::Clearance;

/// What `ellipsoid-kernel` of the same version shares with this crate. Not a stable interface.
#[doc(hidden)]
pub mod shared {
    pub use crate::answer::assemble::{crossings, enclosure_of, exact_point, parts_of, side_of};
    pub use crate::answer::{Chart, clearance};
    pub use crate::exact::Pencil;
    pub use crate::form::error::{Locate, excerpt};
    pub use crate::form::keys::{Key, Layout};
    pub use crate::form::members::{Keyed, Kind, Members, Value};
    pub use crate::form::numbers::{each, exact, is_positive, rows};
    pub use crate::number::limits::{MAX_DEPTH, MAX_DIGITS, MAX_EXPONENT, PastLimit, check_limits};
    pub use crate::number::{
        Each, check_tolerance, cofactor, coprime, determinant, dot, doubles, exactly, from_fn,
        length, ordinary, rationals, rounded,
    };
    pub use crate::query::deciding_stage;
    #[cfg(feature = "rayon")]
    pub use crate::query::parallel::in_parallel;
    pub use crate::shape::{Diameters, Quadric, deferred_ellipse, ellipse_of_equation};

    /// The parts of the feature `serde`.
    #[cfg(feature = "serde")]
    pub mod serde {
        pub use crate::interop::serde::Record;
    }
}
