//! What was given: each shape, validated once, with what the later steps derive from it alone.

mod affine;
mod arc;
mod curve;
mod diameters;
mod direction;
mod doubles;
mod ellipse;
pub(crate) mod frame;
mod line;
pub(crate) mod outline;
mod plane;
mod precision;
mod quadric;
mod spoke;

pub use affine::Affine;
pub use arc::Arc;
pub(crate) use arc::Sweep;
pub(crate) use curve::Carrier;
pub use curve::Curve;
pub use diameters::Diameters;
pub(crate) use direction::Direction;
pub(crate) use doubles::{DoubleLanes, Doubles};
pub(crate) use ellipse::{Circle, Form};
pub use ellipse::{Ellipse, deferred_ellipse, ellipse_of_equation};
pub(crate) use frame::StoredFrame;
pub use line::{Line, LineKind};
pub use plane::Plane;
pub(crate) use precision::{Bits, Fine, Pair, Precision};
pub use quadric::Quadric;
