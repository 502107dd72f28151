//! The frame in which an ellipse is a circle.

use kurbo::Vec2;

/// Two conjugate radii, the second on the left of the first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Oval {
    pub u: Vec2,
    pub v: Vec2,
}

impl Oval {
    /// A vector's coordinates in the basis (u, v).
    pub fn pull(&self, vector: Vec2) -> Vec2 {
        Vec2::new(vector.cross(self.v), self.u.cross(vector)) / self.u.cross(self.v)
    }

    /// The inverse of [`Oval::pull`].
    pub fn push(&self, vector: Vec2) -> Vec2 {
        self.u * vector.x + self.v * vector.y
    }
}
