//! The planes in which DXF entities lie.

use super::record::Record;
use crate::error::DrawingError;
use crate::place::transform::Transform;

const WORLD_Y: [f64; 3] = [0.0, 1.0, 0.0];
const WORLD_Z: [f64; 3] = [0.0, 0.0, 1.0];

/// The entity's object coordinate system, by the reference's arbitrary axis algorithm.
pub(super) fn object_axes(entity: &Record) -> Result<Transform, DrawingError> {
    let z = normal(entity)?;
    let near_pole = z[0].abs() < 1.0 / 64.0 && z[1].abs() < 1.0 / 64.0;
    let x = unit(cross(if near_pole { WORLD_Y } else { WORLD_Z }, z));
    Ok(Transform {
        axes: [x, cross(z, x), z],
        origin: [0.0; 3],
    })
}

/// The frame in which an `ELLIPSE` has its centre at the origin and its major axis at (1, 0).
/// Both are in world coordinates; the extrusion only says on which side the minor axis is.
pub(super) fn ellipse_axes(entity: &Record) -> Result<Transform, DrawingError> {
    let (z, major) = (normal(entity)?, entity.vector(11, [0.0; 3])?);
    let mut minor = cross(z, major);
    // Rounded files have a major axis that is not quite in the plane, which shortens the product.
    let shortfall = length(major) / length(minor);
    if shortfall.is_finite() && (0..3).any(|i| z[i] * major[i] != 0.0) {
        minor = minor.map(|x| x * shortfall);
    }
    Ok(Transform {
        axes: [major, minor, z],
        origin: entity.point(10)?,
    })
}

/// The unit extrusion direction.
fn normal(entity: &Record) -> Result<[f64; 3], DrawingError> {
    let extrusion = entity.vector(210, WORLD_Z)?;
    if extrusion == [0.0; 3] {
        return Ok(WORLD_Z);
    }
    // A flat drawing that was mirrored or turned in space has normals like (1.2e-16, 0, −1). The
    // tilt changes no length seen from above, but it would stop circles from being circles.
    let normal = unit(extrusion);
    if normal[0].hypot(normal[1]) < 1e-12 {
        return Ok([0.0, 0.0, normal[2].signum()]);
    }
    Ok(normal)
}

fn cross(u: [f64; 3], v: [f64; 3]) -> [f64; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| u[i] * v[j] - u[j] * v[i])
}

fn length([x, y, z]: [f64; 3]) -> f64 {
    x.hypot(y).hypot(z)
}

fn unit(vector: [f64; 3]) -> [f64; 3] {
    let length = length(vector);
    vector.map(|x| x / length)
}
