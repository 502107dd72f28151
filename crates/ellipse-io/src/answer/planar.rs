//! An ellipse against an ellipse, a line or a point.

use ellipse_kernel::{Ellipse, Line, Number};

use super::{Options, points};
use crate::QueryError;
use crate::json::Object;

pub(super) fn ellipses(
    a: &Ellipse,
    b: &Ellipse,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    if !options.needs_exact_points() {
        let (relation, found) = a
            .intersect_with_relation(b)
            .map_err(points::unrepresentable)?;
        out.field("relation", relation.name());
        points::write_rounded(&found, out);
        return Ok(());
    }
    let exact = a.intersect_exact(b);
    out.field("relation", exact.relation().name());
    points::write(|| a.intersect(b), || exact.points(), options, out)?;
    if options.explain {
        out.field("branch", exact.branch().name());
    }
    Ok(())
}

pub(super) fn line(
    ellipse: &Ellipse,
    line: &Line,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    points::write(
        || ellipse.intersect_line(line),
        || ellipse.intersect_line_exact(line),
        options,
        out,
    )
}

pub(super) fn point(
    ellipse: &Ellipse,
    point: &[Number; 2],
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let locate = if options.exact {
        Ellipse::locate_exact
    } else {
        Ellipse::locate
    };
    out.field(
        "relation",
        locate(ellipse, point.clone())
            .map_err(crate::Cause::from)?
            .name(),
    );
    Ok(())
}
