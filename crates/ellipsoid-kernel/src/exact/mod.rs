//! The exact path, and the searches in big numbers whose results are proved. What is the same in
//! the plane is in `ellipse-kernel`.

mod axes;
mod classify;
pub(crate) mod distance;
mod section;
mod space;
mod tangency;
pub(crate) mod trace;

pub(crate) use axes::{axes, radii};
pub(crate) use classify::intersection;
pub(crate) use distance::even;
pub(crate) use section::{restricted, section};
