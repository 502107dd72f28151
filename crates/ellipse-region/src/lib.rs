//! Regions bounded by segments, circular arcs and elliptical arcs.

mod error;

mod geometry;

mod sweep;

mod region;

mod arrangement;
mod path;

mod interop;

mod fit;
mod span;

pub use arrangement::{Arrangement, Face};
pub use error::Error;
pub use fit::{Fit, Spline, SplineError};
pub use geometry::{EdgeKind, Source};
pub use path::{Fill, Path};
pub use region::{Edge, Loop, Operation, Region, Stretch};
pub use sweep::MAX_CROSSINGS;
