//! Distances, with the points that have them.

/// The least distance between two shapes, in the plane or (`N` = 3) in space, and two points that
/// are so close.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Distance<const N: usize = 2> {
    value: f64,
    nearest: [[f64; N]; 2],
}

impl<const N: usize> Distance<N> {
    /// Less than one unit in the last place from the true distance, and 0 if the shapes meet.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// A point of each shape, in the order of the arguments. Before it is rounded to doubles, each
    /// is within 2⁻⁶⁰ of the distance from a point of its shape, and those two points are farther
    /// apart than the closest by less than 2⁻⁶⁰ of the distance. For curves that meet, both are
    /// one common point, correctly rounded.
    pub fn nearest(&self) -> [[f64; N]; 2] {
        self.nearest
    }

    /// The answer for the shapes in the other order.
    pub fn swapped(self) -> Self {
        clearance(self.value, [self.nearest[1], self.nearest[0]])
    }
}

/// For numbers that keep the promises of [`Distance`].
pub fn clearance<const N: usize>(value: f64, nearest: [[f64; N]; 2]) -> Distance<N> {
    Distance { value, nearest }
}

/// The point of an ellipse that is nearest to a given point, or farthest from it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extreme {
    pub(crate) coordinates: [f64; 2],
    pub(crate) distance: f64,
    pub(crate) unique: bool,
}

impl Extreme {
    /// The point, correctly rounded. Of several, it is the one of least x, and then least y.
    pub fn coordinates(&self) -> [f64; 2] {
        self.coordinates
    }

    /// The true distance, correctly rounded.
    pub fn distance(&self) -> f64 {
        self.distance
    }

    /// Whether no other point of the curve is at exactly this distance.
    pub fn is_unique(&self) -> bool {
        self.unique
    }
}
