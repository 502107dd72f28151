//! Vectors of the plane, in doubles.

use std::cmp::Ordering;
use std::f64::consts::FRAC_PI_2;

/// A point or a vector.
pub(crate) type Vector = [f64; 2];

/// The cosine and sine, correctly rounded; NaN for an infinite angle.
pub(crate) fn direction_degrees(degrees: f64) -> Vector {
    float_bridge::direction_of_degrees(degrees).unwrap_or([f64::NAN; 2])
}

/// The cosine and sine. No decimal is a right angle in radians, so one that agrees with a
/// multiple of π/2 to eleven places stands for it.
pub(crate) fn direction_radians(radians: f64) -> Vector {
    let quarters = (radians / FRAC_PI_2).round();
    if quarters.abs() <= 8.0 && (radians - quarters * FRAC_PI_2).abs() < 1e-11 {
        return direction_degrees(90.0 * quarters);
    }
    float_bridge::direction_of_radians(radians).unwrap_or([f64::NAN; 2])
}

/// The exact sign of the cross product of two finite vectors: `Greater` if `v` is to the left
/// of `u`.
pub(crate) fn turn(u: Vector, v: Vector) -> Ordering {
    // Rounding keeps order, so only products that round to the same double need a closer look.
    match (u[0] * v[1]).partial_cmp(&(u[1] * v[0])) {
        Some(order) if order.is_ne() => order,
        _ => {
            let exact = |x| float_bridge::to_rational(x).unwrap_or_default();
            (exact(u[0]) * exact(v[1])).cmp(&(exact(u[1]) * exact(v[0])))
        }
    }
}

pub(crate) fn dot(u: Vector, v: Vector) -> f64 {
    u[0] * v[0] + u[1] * v[1]
}

/// From `u` to `v`, counter-clockwise, between −π and π.
pub(crate) fn angle_between(u: Vector, v: Vector) -> f64 {
    (u[0] * v[1] - u[1] * v[0]).atan2(dot(u, v))
}

/// `a u + b v`.
pub(crate) fn combine([a, b]: Vector, [u, v]: [Vector; 2]) -> Vector {
    [a * u[0] + b * v[0], a * u[1] + b * v[1]]
}

/// The least and the greatest corner of the box round some points, if there are any.
pub(crate) fn bounds(points: impl IntoIterator<Item = Vector>) -> Option<[Vector; 2]> {
    let boxes = points.into_iter().map(|point| [point; 2]);
    boxes.reduce(|[low, high], [point, _]| {
        [
            [0, 1].map(|i| low[i].min(point[i])),
            [0, 1].map(|i| high[i].max(point[i])),
        ]
    })
}

/// The exponent of the greatest power of ten that is at most `length`; 0 if there is none.
pub(crate) fn decade(length: f64) -> i32 {
    let text = format!("{length:e}");
    let exponent = text.split_once('e').and_then(|(_, tail)| tail.parse().ok());
    exponent.unwrap_or(0)
}

/// The double nearest to `digits` times this power of ten.
pub(crate) fn decimal(digits: f64, exponent: i32) -> f64 {
    format!("{digits}e{exponent}").parse().unwrap_or(f64::NAN)
}

pub(crate) fn distance(p: Vector, q: Vector) -> f64 {
    (p[0] - q[0]).hypot(p[1] - q[1])
}
