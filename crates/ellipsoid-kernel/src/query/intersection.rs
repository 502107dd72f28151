//! Where the surfaces of two ellipsoids meet.

use ellipse_kernel::shared::check_tolerance;

use crate::exact::{intersection, trace};
use crate::{Ellipsoid, Error, Polyline, SurfaceIntersection, Topology};

impl Ellipsoid {
    /// Where the two surfaces meet.
    pub fn intersect(&self, other: &Self) -> SurfaceIntersection {
        intersection(self, other, self.relation(other))
    }

    /// The same as [`Self::intersect`], without any floating-point filter.
    pub fn intersect_exact(&self, other: &Self) -> SurfaceIntersection {
        intersection(self, other, self.relation_exact(other))
    }
}

impl SurfaceIntersection {
    /// One polyline for each loop, however small, and for each piece of curve between tangent
    /// points. Lone points and equal surfaces give none.
    ///
    /// Every point of a polyline is within `tolerance` of its piece of the true curve, and every
    /// point of that piece is within `tolerance` of the polyline. Each vertex is a point of the
    /// piece, off by at most 2⁻³⁷ of the largest coordinate on the piece, and usually by a few
    /// units in that coordinate's last place. Underflow may add four times the least subnormal.
    ///
    /// # Errors
    /// - [`Error::NotFinite`] or [`Error::ToleranceNegative`] for such a tolerance.
    /// - [`Error::ToleranceTooFine`] for 0, or if rounding the vertices could take half of it.
    /// - [`Error::TooManyVertices`] past [`MAX_VERTICES`](crate::MAX_VERTICES) in all.
    /// - [`Error::NearlyDegenerate`] past [`MAX_TRACE_BITS`](crate::MAX_TRACE_BITS).
    /// - [`Error::Overflow`] if the curve leaves the range of `f64`.
    pub fn trace(&self, tolerance: f64) -> Result<Vec<Polyline>, Error> {
        check_tolerance(tolerance)?;
        if tolerance == 0.0 {
            return Err(Error::ToleranceTooFine);
        }
        let Some(curve) = &self.curve else {
            return Ok(Vec::new());
        };
        let ends = self.rounded_tangent_points()?;
        let paths = trace::paths(self.topology, curve, &self.tangent_points)?;
        let tangential = self.topology == Topology::TangentConic;
        trace::polylines(&paths, &ends, tangential, tolerance)
    }
}
