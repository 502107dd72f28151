//! What comes back from a query.

pub(crate) mod assemble;
mod contact;
mod distance;
mod exact_point;
mod intersection;
mod point;
mod relation;

pub(crate) use contact::Angle;
pub use contact::{Contact, ContactKind};
pub use distance::{Distance, Extreme, clearance};
pub use exact_point::{Chart, ExactPoint};
pub(crate) use intersection::Shared;
pub use intersection::{Branch, CurveIntersection, ExactCurveIntersection, ExactIntersection};
pub use point::{Point, Points, Stage};
pub use relation::{Location, Relation};
