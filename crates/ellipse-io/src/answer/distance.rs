//! What `--distance` adds.

use ellipse_kernel::shared::Locate;
use ellipse_kernel::{Distance, Error};

use super::Options;
use super::pair::Pair;
use crate::json::Object;
use crate::{Query, QueryError, Shape};

/// Writes `distance` and `nearest`, if they are asked for and the pair has them.
pub(super) fn write(
    query: &Query,
    pair: &Pair,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    if !options.distance {
        return Ok(());
    }
    // The kernels take the point second.
    let is_point = |shape: &Shape| matches!(shape, Shape::Point(_) | Shape::Point3(_));
    let swap = is_point(&query.a) && !is_point(&query.b);
    match (pair, options.exact) {
        (Pair::Curves(a, b), false) => keys(a.distance(b), swap, out),
        (Pair::Curves(a, b), true) => keys(a.distance_exact(b), swap, out),
        (Pair::CurvePoint(a, p), false) => keys(a.distance_to_point(p.clone()), swap, out),
        (Pair::CurvePoint(a, p), true) => keys(a.distance_to_point_exact(p.clone()), swap, out),
        (Pair::Points([p, q]), _) => {
            keys(Distance::between_points(p.clone(), q.clone()), swap, out)
        }
        (Pair::Ellipsoids(a, b), false) => keys(a.distance(b), swap, out),
        (Pair::Ellipsoids(a, b), true) => keys(a.distance_exact(b), swap, out),
        (Pair::EllipsoidPoint(a, p), false) => keys(a.distance_to_point(p.clone()), swap, out),
        (Pair::EllipsoidPoint(a, p), true) => keys(a.distance_to_point_exact(p.clone()), swap, out),
        (Pair::Points3([p, q]), _) => {
            keys(Distance::between_points(p.clone(), q.clone()), swap, out)
        }
        (Pair::EllipsoidLine(..), _) => Ok(()),
    }
}

fn keys<const N: usize>(
    found: Result<Distance<N>, Error>,
    swap: bool,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let found = found.map_err(|error| QueryError::at("distance", error))?;
    let [p, q] = found.nearest();
    out.field("distance", found.value());
    out.field("nearest", if swap { [&q[..], &p] } else { [&p[..], &q] });
    Ok(())
}
