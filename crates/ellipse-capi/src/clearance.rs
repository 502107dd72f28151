//! Distances, with the points that are so far apart.

use std::mem::MaybeUninit;

use ellipse_kernel::Distance;

use crate::boundary::{answer, shape};
use crate::curve::ek_curve;
use crate::ellipsoid::ek_ellipsoid;
use crate::status::ek_status;
use crate::vector::{ek_xy, ek_xyz};

/// The least distance between two shapes of the plane.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_clearance {
    /// Within one last place of the true distance, and 0 if they meet.
    pub distance: f64,
    /// A point of each that far apart, in the order of the arguments.
    pub witnesses: [ek_xy; 2],
}

impl From<Distance> for ek_clearance {
    fn from(found: Distance) -> Self {
        Self {
            distance: found.value(),
            witnesses: found.nearest().map(ek_xy::from),
        }
    }
}

/// The least distance between two shapes in space.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_clearance3 {
    /// Within one last place of the true distance, and 0 if they meet.
    pub distance: f64,
    /// A point of each that far apart, in the order of the arguments.
    pub witnesses: [ek_xyz; 2],
}

impl From<Distance<3>> for ek_clearance3 {
    fn from(found: Distance<3>) -> Self {
        Self {
            distance: found.value(),
            witnesses: found.nearest().map(ek_xyz::from),
        }
    }
}

/// The distance between two curves. It is not 0 for an ellipse that lies inside another.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_clearance(
    a: Option<&ek_curve>,
    b: Option<&ek_curve>,
    clearance: Option<&mut MaybeUninit<ek_clearance>>,
) -> ek_status {
    answer(clearance, || Ok(shape(a)?.distance(&shape(b)?)?.into()))
}

/// The distance from a curve to a point.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_clearance_to_point(
    curve: Option<&ek_curve>,
    point: ek_xy,
    clearance: Option<&mut MaybeUninit<ek_clearance>>,
) -> ek_status {
    answer(clearance, || {
        Ok(shape(curve)?.distance_to_point::<f64>(point.into())?.into())
    })
}

/// The distance between two points.
#[unsafe(no_mangle)]
pub extern "C" fn ek_clearance_between_points(
    p: ek_xy,
    q: ek_xy,
    clearance: Option<&mut MaybeUninit<ek_clearance>>,
) -> ek_status {
    answer(clearance, || {
        Ok(Distance::between_points::<f64>([p.x, p.y], q.into())?.into())
    })
}

/// The distance between two ellipsoids as solids: 0 if they meet or one holds the other.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_clearance(
    a: Option<&ek_ellipsoid>,
    b: Option<&ek_ellipsoid>,
    clearance: Option<&mut MaybeUninit<ek_clearance3>>,
) -> ek_status {
    answer(clearance, || Ok(shape(a)?.distance(&shape(b)?)?.into()))
}

/// The distance from the surface of an ellipsoid to a point inside or outside it.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_clearance_to_point(
    ellipsoid: Option<&ek_ellipsoid>,
    point: ek_xyz,
    clearance: Option<&mut MaybeUninit<ek_clearance3>>,
) -> ek_status {
    answer(clearance, || {
        Ok(shape(ellipsoid)?
            .distance_to_point::<f64>(point.into())?
            .into())
    })
}
