//! The contact of touching ellipsoids.

use crate::{ExactPoint, SpaceEllipse};

/// The common points of two surfaces that touch without crossing.
#[derive(Clone, Debug)]
pub enum Touch {
    /// One point or, from inside, possibly two, as [`tangent_points_exact`] gives them.
    ///
    /// [`tangent_points_exact`]: crate::SurfaceIntersection::tangent_points_exact
    Points(Vec<ExactPoint<3>>),
    /// A whole ellipse, as where a sphere lies in the equator of a spheroid.
    Conic(SpaceEllipse),
}
