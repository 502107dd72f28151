//! What the queries in space give, beside the answers that they share with the plane.

mod intersection;
mod polyline;
mod section;
mod topology;
mod touch;

pub use intersection::SurfaceIntersection;
pub(crate) use intersection::{Curve, Cutter, Member};
pub use polyline::Polyline;
pub use section::{Section, SpaceEllipse};
pub use topology::Topology;
pub use touch::Touch;
