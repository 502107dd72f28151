//! The intersection of two ellipsoids, traced.

use ellipsoid_kernel::{Error, Polyline, SurfaceIntersection};

/// All that can be drawn of the intersection of two ellipsoids.
#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    polylines: Vec<Polyline>,
    tangent_points: Vec<[f64; 3]>,
}

impl Trace {
    /// Traces `intersection` to within `tolerance`.
    ///
    /// # Errors
    /// Those of [`SurfaceIntersection::trace`] and [`SurfaceIntersection::tangent_points`].
    pub fn new(intersection: &SurfaceIntersection, tolerance: f64) -> Result<Self, Error> {
        Ok(Self {
            polylines: intersection.trace(tolerance)?,
            tangent_points: intersection.tangent_points()?,
        })
    }

    /// The loops, and the pieces between tangent points.
    pub fn polylines(&self) -> &[Polyline] {
        &self.polylines
    }

    /// The isolated points at which the surfaces are tangent, sorted.
    pub fn tangent_points(&self) -> &[[f64; 3]] {
        &self.tangent_points
    }
}
