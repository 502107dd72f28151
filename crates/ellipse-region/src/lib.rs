//! Regions bounded by segments, circular arcs and elliptical arcs.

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
pub use error::Error;
pub use fit::{Fit, Spline, SplineError};
pub use geometry::{EdgeKind, Source};
pub use offset::Join;
pub use outline::{Duplicate, OpenEnd, Outline};
pub use path::{Fill, Path};
pub use region::{Edge, Loop, Operation, Region, Stretch};
pub use sweep::MAX_CROSSINGS;
