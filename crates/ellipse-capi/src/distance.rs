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
pub struct ek_distance {
    /// Within one last place of the true distance, and 0 if they meet.
    pub value: f64,
    /// A point of each that far apart, in the order of the arguments.
    pub nearest: [ek_xy; 2],
}

impl From<Distance> for ek_distance {
    fn from(found: Distance) -> Self {
        Self {
            value: found.value(),
            nearest: found.nearest().map(ek_xy::from),
        }
    }
}

/// The least distance between two shapes in space.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_distance3 {
    /// Within one last place of the true distance, and 0 if they meet.
    pub value: f64,
    /// A point of each that far apart, in the order of the arguments.
    pub nearest: [ek_xyz; 2],
}

impl From<Distance<3>> for ek_distance3 {
    fn from(found: Distance<3>) -> Self {
        Self {
            value: found.value(),
            nearest: found.nearest().map(ek_xyz::from),
        }
    }
}

/// The distance between two curves. It is not 0 for an ellipse that lies inside another.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_distance(
    a: Option<&ek_curve>,
    b: Option<&ek_curve>,
    distance: Option<&mut MaybeUninit<ek_distance>>,
) -> ek_status {
    answer(distance, || Ok(shape(a)?.distance(&shape(b)?)?.into()))
}

/// The distance from a curve to a point.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_distance_to_point(
    curve: Option<&ek_curve>,
    point: ek_xy,
    distance: Option<&mut MaybeUninit<ek_distance>>,
) -> ek_status {
    answer(distance, || {
        Ok(shape(curve)?.distance_to_point::<f64>(point.into())?.into())
    })
}

/// The distance between two points.
#[unsafe(no_mangle)]
pub extern "C" fn ek_distance_between_points(
    p: ek_xy,
    q: ek_xy,
    distance: Option<&mut MaybeUninit<ek_distance>>,
) -> ek_status {
    answer(distance, || {
        Ok(Distance::between_points::<f64>([p.x, p.y], q.into())?.into())
    })
}

/// The distance between two points in space.
#[unsafe(no_mangle)]
pub extern "C" fn ek_distance3_between_points(
    p: ek_xyz,
    q: ek_xyz,
    distance: Option<&mut MaybeUninit<ek_distance3>>,
) -> ek_status {
    answer(distance, || {
        Ok(Distance::between_points::<f64>([p.x, p.y, p.z], q.into())?.into())
    })
}

/// The distance between two ellipsoids as solids: 0 if they meet or one holds the other.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_distance(
    a: Option<&ek_ellipsoid>,
    b: Option<&ek_ellipsoid>,
    distance: Option<&mut MaybeUninit<ek_distance3>>,
) -> ek_status {
    answer(distance, || Ok(shape(a)?.distance(&shape(b)?)?.into()))
}

/// The distance from the surface of an ellipsoid to a point inside or outside it.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_distance_to_point(
    ellipsoid: Option<&ek_ellipsoid>,
    point: ek_xyz,
    distance: Option<&mut MaybeUninit<ek_distance3>>,
) -> ek_status {
    answer(distance, || {
        Ok(shape(ellipsoid)?
            .distance_to_point::<f64>(point.into())?
            .into())
    })
}
