//! The oracles, which the fuzz targets use too.

mod distance;
mod regions;
mod splines;

pub use distance::{Bow, vector};
pub use regions::{assert_healed, assert_offset};
pub use splines::{assert_follows, nurbs};
