//! Exact Booleans of regions bounded by segments, circular arcs and elliptical arcs.
//!
//! Arcs stay arcs, holes and components are the true ones in every degeneracy, and vertices are
//! correctly rounded. Start at [`Region`]; an [`Arrangement`] holds the faces that curves make.
//!
//! ```
//! use ellipse_region::Region;
//!
//! let square = Region::polygon(&[[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])?;
//! let corners = square.difference(&Region::circle([0.0, 0.0], 1.0)?)?;
//! assert_eq!((corners.component_count(), corners.hole_count()), (4, 0));
//! # Ok::<(), ellipse_region::Error>(())
//! ```
//!
//! Only [`Region::offset`], [`Region::combine_within`], [`Spline`], [`Outline`] and their like move
//! anything, within a tolerance that the caller gives.

mod error;

mod geometry;

mod sweep;

mod region;

mod arrangement;
mod path;

mod interop;

mod span;

mod fit;
mod snap;

mod offset;

mod heal;

mod outline;

pub use arrangement::{Arrangement, Face};
pub use ellipse_kernel::{
    Affine, Arc, Curve, Ellipse, Line, Location, Number, Rational, Relation, Scalar,
};
pub use error::{Error, SplineError};
pub use fit::{Fit, Spline};
pub use geometry::{EdgeKind, Source};
pub use offset::Join;
pub use outline::{Duplicate, OpenEnd, Outline};
pub use path::{Fill, Path};
pub use region::{Edge, Loop, Operation, Region, Stretch};
pub use sweep::MAX_CROSSINGS;
