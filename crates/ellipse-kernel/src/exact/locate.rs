//! A point against a quadric.

use exact_poly::{Integer, Rational, Sign};

use crate::Location;
use crate::shape::Quadric;

impl<const N: usize> Quadric<N> {
    /// Where a point lies.
    pub fn locate(&self, point: &[Rational; N]) -> Location {
        let (point, weight) = Rational::clear_denominators(point.each_ref());
        self.locate_homogeneous(&point, &weight)
    }

    pub(crate) fn locate_homogeneous(&self, point: &[Integer; N], weight: &Integer) -> Location {
        match self.bilinear(point, weight, point, weight).sign() {
            Sign::Negative => Location::Inside,
            Sign::Zero => Location::On,
            Sign::Positive => Location::Outside,
        }
    }
}
