//! The first release's names for distances, which keep working.

use crate::{Distance, Ellipse, Error, Line};

/// Another name for a [`Distance`] in the plane.
pub type Clearance = Distance<2>;

impl Clearance {
    /// Another name for [`Distance::value`].
    pub fn distance(&self) -> f64 {
        self.value()
    }

    /// Another name for [`Distance::nearest`].
    pub fn witnesses(&self) -> [[f64; 2]; 2] {
        self.nearest()
    }
}

impl Ellipse {
    /// Another name for [`Ellipse::distance`].
    pub fn clearance(&self, other: &Self) -> Result<Clearance, Error> {
        self.distance(other)
    }

    /// Another name for [`Ellipse::distance_to_line`].
    pub fn clearance_to_line(&self, line: &Line) -> Result<Clearance, Error> {
        self.distance_to_line(line)
    }
}
