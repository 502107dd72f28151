//! Answering a query: which pair it is, and which keys its answer has.

mod area;
mod contacts;
mod curves;
mod distance;
pub(crate) mod drawn;
mod options;
mod pair;
mod planar;
mod points;
mod solid;
mod traced;

use ellipse_kernel::Curve;

use crate::json::Object;
use crate::{Query, QueryError, Trace};
pub use options::Options;
use pair::Pair;
pub use pair::Unused;
pub(crate) use points::write_point;

/// What answering a query yields beside its line.
#[derive(Debug)]
pub struct Aside {
    /// The curves, if any were traced.
    pub trace: Option<Trace>,
    /// The options that did not apply.
    pub unused: Unused,
}

impl Query {
    /// The answer as a JSON object, without `id` or line break.
    ///
    /// # Errors
    /// If the shapes are invalid or the format has no answer for them.
    ///
    /// ```
    /// use ellipse_io::{Options, Query};
    ///
    /// let a = r#"{"center":[0,0],"radius":5}"#.parse()?;
    /// let b = r#"{"point":[3,4]}"#.parse()?;
    /// assert_eq!(Query { a, b }.answer(&Options::default())?, r#"{"relation":"on"}"#);
    /// # Ok::<(), ellipse_io::QueryError>(())
    /// ```
    pub fn answer(&self, options: &Options) -> Result<String, QueryError> {
        let mut out = Vec::new();
        Object::write(&mut out, |object| write(self, options, object))?;
        Ok(String::from_utf8_lossy(&out).into_owned())
    }
}

/// Adds the keys of the answer to `out`.
pub(crate) fn write(
    query: &Query,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<Aside, QueryError> {
    let (pair, mut trace) = (Pair::of(query, options)?, None);
    match &pair {
        Pair::Curves(a, b) => {
            if let (Curve::Ellipse(a), Curve::Ellipse(b)) = (a, b) {
                planar::ellipses(a, b, options, out)?;
                area::write(a, b, options, out)?;
            } else {
                curves::write(a, b, options, out)?;
            }
            contacts::write(a, b, options, out)?;
        }
        Pair::CurvePoint(curve, point) => {
            planar::point(curve, point, options, out)?;
            contacts::write_with_point(curve, point, options, out)?;
        }
        Pair::Points(_) | Pair::Points3(_) => {}
        Pair::Ellipsoids(a, b) => {
            solid::ellipsoids(a, b, options, out)?;
            trace = traced::write(a, b, options, out)?;
        }
        Pair::EllipsoidLine(ellipsoid, line) => solid::line(ellipsoid, line, options, out)?,
        Pair::EllipsoidPoint(ellipsoid, point) => solid::point(ellipsoid, point, options, out)?,
    }
    distance::write(query, &pair, options, out)?;
    let unused = pair.unused(options);
    Ok(Aside { trace, unused })
}
