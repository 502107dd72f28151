//! Answering a query: which pair it is, and which keys its answer has.

mod arcs;
mod area;
mod contacts;
mod curve;
pub(crate) mod drawn;
mod options;
mod pair;
mod planar;
mod points;
mod solid;

use ellipse_kernel::Curve;

use crate::json::Object;
use crate::{Query, QueryError, Trace};
pub use options::Options;
pub use pair::OPTIONAL_FLAGS;
use pair::Pair;

/// What answering a query yields beside its line.
#[derive(Debug)]
pub struct Aside {
    /// The curves, if any were traced.
    pub trace: Option<Trace>,
    /// For each of [`OPTIONAL_FLAGS`], whether it was given and did not apply.
    pub unused: [bool; OPTIONAL_FLAGS.len()],
}

/// Adds the keys of the answer to `out`.
pub(crate) fn write(
    query: &Query,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<Aside, QueryError> {
    let (pair, mut trace) = (Pair::of(query)?, None);
    match &pair {
        Pair::Curves(a, b) => {
            if let (Curve::Ellipse(a), Curve::Ellipse(b)) = (a, b) {
                planar::ellipses(a, b, options, out)?;
                area::write(a, b, options, out)?;
            } else {
                arcs::write(a, b, options, out)?;
            }
            contacts::write(a, b, options, out)?;
        }
        Pair::CurvePoint(curve, point) => planar::point(curve, point, options, out)?,
        Pair::Ellipsoids(a, b) => {
            solid::ellipsoids(a, b, options, out)?;
            trace = curve::write(a, b, options, out)?;
        }
        Pair::EllipsoidLine(ellipsoid, line) => solid::line(ellipsoid, line, options, out)?,
        Pair::EllipsoidPoint(ellipsoid, point) => solid::point(ellipsoid, point, options, out)?,
    }
    let unused = pair.unused(options);
    Ok(Aside { trace, unused })
}
