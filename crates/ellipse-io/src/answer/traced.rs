//! What `--curve` adds to the answer for two ellipsoids.

use ellipse_kernel::shared::Locate;
use ellipsoid_kernel::Ellipsoid;

use super::{Options, points};
use crate::json::Object;
use crate::{QueryError, Trace};

/// Writes the keys, if they are asked for, and gives what was traced.
pub(super) fn write(
    a: &Ellipsoid,
    b: &Ellipsoid,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<Option<Trace>, QueryError> {
    let Some(tolerance) = options.curve else {
        return Ok(None);
    };
    let intersection = match options.exact {
        true => a.intersect_exact(b),
        false => a.intersect(b),
    };
    let curves =
        Trace::new(&intersection, tolerance).map_err(|error| QueryError::at("curves", error))?;
    points::check_digits(options)?;

    out.field("topology", intersection.topology().name());
    out.field("components", intersection.components());
    let tangent_points = curves
        .tangent_points()
        .iter()
        .zip(intersection.tangent_points_exact());
    out.objects("tangent_points", tangent_points, |out, (point, exact)| {
        points::write_coordinates(out, point);
        points::write_details(&exact, options, out);
    });
    out.objects("curves", curves.polylines(), |out, polyline| {
        out.field("closed", polyline.is_closed());
        out.field("tangential", polyline.is_tangential());
        out.field("vertices", polyline.vertices());
    });
    Ok(Some(curves))
}
