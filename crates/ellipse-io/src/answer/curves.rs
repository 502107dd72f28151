//! Two curves that are not both whole ellipses.

use ellipse_kernel::shared::Locate;
use ellipse_kernel::shared::deciding_stage;
use ellipse_kernel::{Curve, CurveIntersection, LineKind};

use super::{Options, points};
use crate::json::Object;
use crate::{LineForm, QueryError, Shape};

/// Writes `points`, and `overlaps` for parts of one ellipse or line. Tells whether the curves meet.
pub(crate) fn write(
    a: &Curve,
    b: &Curve,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<bool, QueryError> {
    let intersection = if options.needs_exact_points() {
        let exact = a.intersect_exact(b).map_err(points::unrepresentable)?;
        points::write_explained(exact.points(), || deciding_stage(a, b), options, out)?;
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
    let pieces: Result<Vec<_>, _> = match intersection.line_overlap() {
        Some(segment) if segment.kind() == LineKind::Segment => {
            segment.ends().map(|ends| vec![ends])
        }
        Some(unbounded) => {
            out.field("overlaps", [Shape::from(LineForm::from(unbounded))]);
            return Ok(());
        }
        None if intersection.on_one_ellipse() || intersection.on_one_line() => intersection
            .overlaps()
            .iter()
            .map(|arc| arc.ends())
            .collect(),
        None => return Ok(()),
    };
    let pieces = pieces.map_err(|error| QueryError::at("overlaps", error))?;
    out.objects("overlaps", pieces, |out, [from, to]| {
        out.field("from", from);
        out.field("to", to);
    });
    Ok(())
}
