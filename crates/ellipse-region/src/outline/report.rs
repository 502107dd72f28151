//! What chaining finds wrong.

use crate::span::vector;

/// An end of a curve that joins nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OpenEnd {
    pub(super) curve: usize,
    pub(super) point: [f64; 2],
    pub(super) nearest: Option<(usize, [f64; 2])>,
}

impl OpenEnd {
    /// The index of its curve.
    pub fn curve(&self) -> usize {
        self.curve
    }

    /// Where it is.
    pub fn point(&self) -> [f64; 2] {
        self.point
    }

    /// The curve and place of the nearest other open end.
    pub fn nearest(&self) -> Option<(usize, [f64; 2])> {
        self.nearest
    }

    /// The distance to the nearest other open end.
    pub fn gap(&self) -> Option<f64> {
        (self.nearest).map(|(_, other)| (vector(other) - vector(self.point)).hypot())
    }
}

/// A stretch along which two curves run within the tolerance of each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Duplicate {
    pub(super) curves: [usize; 2],
    pub(super) ends: [[f64; 2]; 2],
    pub(super) middle: [f64; 2],
}

impl Duplicate {
    /// The indices of the two curves, the lesser first.
    pub fn curves(&self) -> [usize; 2] {
        self.curves
    }

    /// Where the stretch starts and stops. On a whole circle or ellipse these are one place.
    pub fn ends(&self) -> [[f64; 2]; 2] {
        self.ends
    }

    /// A point of the stretch between its ends.
    pub fn middle(&self) -> [f64; 2] {
        self.middle
    }
}
