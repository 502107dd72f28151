//! An arc against any curve.

use ellipse_kernel::{Curve, CurveIntersection};

use super::{Options, points};
use crate::QueryError;
use crate::json::Object;

/// Writes `points`, and `overlaps` for parts of one ellipse. Tells whether the curves meet.
pub(crate) fn write(
    a: &Curve,
    b: &Curve,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<bool, QueryError> {
    let intersection = if options.needs_exact_points() {
        let exact = a.intersect_exact(b).map_err(points::unrepresentable)?;
        let filtered = || a.intersect(b).map(|intersection| *intersection.points());
        points::write(filtered, || exact.points(), options, out)?;
        if let Some(branch) = exact.branch().filter(|_| options.explain) {
            out.field("branch", branch.name());
        }
        exact.rounded().map_err(points::unrepresentable)?
    } else {
        let intersection = a.intersect(b).map_err(points::unrepresentable)?;
        points::write_rounded(intersection.points(), out);
        intersection
    };
    write_overlaps(&intersection, out)?;
    Ok(!intersection.is_empty())
}

fn write_overlaps(
    intersection: &CurveIntersection,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    if !intersection.on_one_ellipse() {
        return Ok(());
    }
    let pieces: Result<Vec<_>, _> = intersection
        .overlaps()
        .iter()
        .map(|arc| arc.ends())
        .collect();
    let pieces = pieces.map_err(|error| QueryError::at("overlaps", error))?;
    out.objects("overlaps", pieces, |out, [from, to]| {
        out.field("from", from);
        out.field("to", to);
    });
    Ok(())
}
