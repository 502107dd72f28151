//! Answering a query: which pair it is, and which keys its answer has.

mod arcs;
mod area;
mod contacts;
mod curve;
pub(crate) mod drawn;
mod options;
mod planar;
mod points;
mod solid;

use crate::json::Object;
use crate::{Cause, Geometry, Query, QueryError, Trace};
pub use options::Options;

/// Adds the keys of the answer to `out`, and gives the curves if any were traced.
pub(crate) fn write(
    query: &Query,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<Option<Trace>, QueryError> {
    use Geometry::{Arc, Ellipse, Line, Point};
    use Geometry::{Ellipsoid, Line3, Point3};
    let (a, b) = query.build()?;
    match (&a, &b) {
        (Ellipse(a), Ellipse(b)) => {
            planar::ellipses(a, b, options, out)?;
            area::write(a, b, options, out)?;
        }
        (Ellipse(ellipse), Line(line)) | (Line(line), Ellipse(ellipse)) => {
            planar::line(ellipse, line, options, out)?;
        }
        (Ellipse(ellipse), Point(point)) | (Point(point), Ellipse(ellipse)) => {
            planar::point(ellipse, point, options, out)?;
        }
        (Arc(_), Arc(_) | Ellipse(_) | Line(_)) | (Ellipse(_) | Line(_), Arc(_)) => {
            if let (Some(a), Some(b)) = (a.clone().into_curve(), b.clone().into_curve()) {
                arcs::write(&a, &b, options, out)?;
            }
        }
        (Ellipsoid(a), Ellipsoid(b)) => {
            solid::ellipsoids(a, b, options, out)?;
            return curve::write(a, b, options, out);
        }
        (Ellipsoid(ellipsoid), Line3(line)) | (Line3(line), Ellipsoid(ellipsoid)) => {
            solid::line(ellipsoid, line, options, out)?;
        }
        (Ellipsoid(ellipsoid), Point3(point)) | (Point3(point), Ellipsoid(ellipsoid)) => {
            solid::point(ellipsoid, point, options, out)?;
        }
        _ => return Err(Cause::UndefinedPair(query.a.noun(), query.b.noun()).into()),
    }
    if options.tolerance.is_some()
        && let (Some(a), Some(b)) = (a.into_curve(), b.into_curve())
    {
        contacts::write(&a, &b, options, out)?;
    }
    Ok(None)
}
