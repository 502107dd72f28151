//! Regions bounded by segments, circular arcs and elliptical arcs.

mod error;

mod fit;
mod span;

pub use error::Error;
pub use fit::{Fit, Spline, SplineError};
