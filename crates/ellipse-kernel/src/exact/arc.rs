//! The ends of an arc, and the points between them.

use crate::number::{Each, Planar};
use crate::shape::Direction;
use crate::{Arc, Ellipse, ExactPoint, Line};

impl Arc {
    pub(crate) fn holds_exact(&self, point: &mut ExactPoint) -> bool {
        let center = self.ellipse().center_exact();
        let turn_from = |end: &Direction| {
            let d = end.exact();
            Some(point.side(&d.left(), &center.cross(&d)))
        };
        self.holds(turn_from) == Some(true)
    }
}

impl Ellipse {
    /// The point of the curve in a direction from the centre.
    pub(crate) fn point_towards(&self, direction: &Direction) -> ExactPoint {
        let (center, step) = (self.center_exact(), direction.exact());
        let ahead = [0, 1].each(|i| &center[i] + &step[i]);
        let ray = Line::ray(center, ahead).expect("a direction is not zero");
        (self.equation().intersect_line(&ray).pop())
            .expect("a ray from the centre leaves the ellipse")
    }
}
