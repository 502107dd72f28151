//! What is asked of one shape, and the area of two.

use std::mem::MaybeUninit;

use crate::answer::ek_points;
use crate::boundary::{answer, shape};
use crate::curve::ek_curve;
use crate::ellipse::ek_ellipse;
use crate::ellipsoid::ek_ellipsoid;
use crate::status::ek_status;
use crate::vector::{ek_box, ek_range, ek_xy, ek_xyz};

/// The least and the greatest parameter, infinite where a line has no end. A line is p + t (q - p),
/// and an ellipse is center + u cos t + v sin t for its first and second radius u and v.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_parameter_range(
    curve: Option<&ek_curve>,
    range: Option<&mut MaybeUninit<ek_range>>,
) -> ek_status {
    answer(range, || Ok(shape(curve)?.parameter_range().into()))
}

/// The point with this parameter, correctly rounded.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_point_at(
    curve: Option<&ek_curve>,
    parameter: f64,
    point: Option<&mut MaybeUninit<ek_xy>>,
) -> ek_status {
    answer(point, || Ok(shape(curve)?.point_at(parameter)?.into()))
}

/// The unit tangent there, towards greater parameters.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_tangent_at(
    curve: Option<&ek_curve>,
    parameter: f64,
    tangent: Option<&mut MaybeUninit<ek_xy>>,
) -> ek_status {
    answer(tangent, || Ok(shape(curve)?.tangent_at(parameter)?.into()))
}

/// The curvature there, positive where the curve turns left.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_curvature_at(
    curve: Option<&ek_curve>,
    parameter: f64,
    curvature: Option<&mut MaybeUninit<f64>>,
) -> ek_status {
    answer(curvature, || Ok(shape(curve)?.curvature_at(parameter)?))
}

/// The length, within one last place. A line or ray gives `EK_ERROR_UNBOUNDED`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_length(
    curve: Option<&ek_curve>,
    length: Option<&mut MaybeUninit<f64>>,
) -> ek_status {
    answer(length, || Ok(shape(curve)?.length()?))
}

/// The least box of doubles that holds the curve. A line or ray gives `EK_ERROR_UNBOUNDED`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_bounding_box(
    curve: Option<&ek_curve>,
    bounds: Option<&mut MaybeUninit<ek_box>>,
) -> ek_status {
    answer(bounds, || Ok(shape(curve)?.bounding_box()?.into()))
}

/// Where the tangent lines through a point touch the curve: up to two points.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_tangents_from(
    curve: Option<&ek_curve>,
    point: ek_xy,
    points: Option<&mut MaybeUninit<ek_points>>,
) -> ek_status {
    answer(points, || {
        Ok((&shape(curve)?.tangents_from::<f64>(point.into())?).into())
    })
}

/// The area common to two ellipses, within 1e-12 of the smaller one's area.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_common_area(
    a: Option<&ek_ellipse>,
    b: Option<&ek_ellipse>,
    area: Option<&mut MaybeUninit<f64>>,
) -> ek_status {
    answer(area, || Ok(shape(a)?.common_area(&shape(b)?)?))
}

/// An ellipse as `ek_ellipse_from_covariance` takes it for one sigma, correctly rounded.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_covariance {
    /// The centre.
    pub center: ek_xy,
    /// The variance of x.
    pub xx: f64,
    /// The covariance of x and y.
    pub xy: f64,
    /// The variance of y.
    pub yy: f64,
}

/// The centre and covariance of an ellipse in any form.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_covariance(
    ellipse: Option<&ek_ellipse>,
    covariance: Option<&mut MaybeUninit<ek_covariance>>,
) -> ek_status {
    answer(covariance, || {
        let ellipse = shape(ellipse)?;
        let (center, [[xx, xy], [_, yy]]) = (ellipse.center()?.into(), ellipse.covariance()?);
        Ok(ek_covariance { center, xx, xy, yy })
    })
}

/// An ellipsoid as `ek_ellipsoid_from_covariance` takes it for one sigma, correctly rounded.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_covariance3 {
    /// The centre.
    pub center: ek_xyz,
    /// The rows of the matrix.
    pub rows: [ek_xyz; 3],
}

/// The centre and covariance of an ellipsoid in any form.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_covariance(
    ellipsoid: Option<&ek_ellipsoid>,
    covariance: Option<&mut MaybeUninit<ek_covariance3>>,
) -> ek_status {
    answer(covariance, || {
        let ellipsoid = shape(ellipsoid)?;
        Ok(ek_covariance3 {
            center: ellipsoid.center()?.into(),
            rows: ellipsoid.covariance()?.map(ek_xyz::from),
        })
    })
}
