//! Curves are equal when they are the same set of points.

use crate::{Arc, Curve, Ellipse};

impl PartialEq for Ellipse {
    fn eq(&self, other: &Self) -> bool {
        self.relation(other) == crate::Relation::Equal
    }
}

impl Eq for Ellipse {}

impl PartialEq for Arc {
    fn eq(&self, other: &Self) -> bool {
        let same_ends = || self.from.same_as(&other.from) && self.to.same_as(&other.to);
        self.ellipse() == other.ellipse() && ((self.is_whole() && other.is_whole()) || same_ends())
    }
}

impl Eq for Arc {}

impl PartialEq for Curve {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Ellipse(a), Self::Ellipse(b)) => a == b,
            (Self::Arc(a), Self::Arc(b)) => a == b,
            (Self::Line(a), Self::Line(b)) => a == b,
            (Self::Ellipse(ellipse), Self::Arc(arc)) | (Self::Arc(arc), Self::Ellipse(ellipse)) => {
                arc.is_whole() && arc.ellipse() == ellipse
            }
            _ => false,
        }
    }
}

impl Eq for Curve {}
