//! An ellipsoid against an ellipsoid, a line or a point.

use ellipsoid_kernel::shared::line_stage;
use ellipsoid_kernel::{Ellipsoid, Line, Number, Stage};

use super::{Options, points};
use crate::json::Object;
use crate::{Cause, QueryError};

pub(super) fn ellipsoids(
    a: &Ellipsoid,
    b: &Ellipsoid,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let (relation, stage) = match options.exact {
        true => (a.relation_exact(b), Stage::Exact),
        false => a.relation_with_stage(b),
    };
    out.field("relation", relation.name());
    if options.explain {
        out.field("stage", stage.name());
    }
    Ok(())
}

pub(super) fn line(
    ellipsoid: &Ellipsoid,
    line: &Line<3>,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    if options.needs_exact_points() {
        let exact = ellipsoid.intersect_line_exact(line);
        return points::write_explained(&exact, || line_stage(ellipsoid, line), options, out);
    }
    let found = ellipsoid.intersect_line(line);
    points::write_rounded(&found.map_err(points::unrepresentable)?, out);
    Ok(())
}

pub(super) fn point(
    ellipsoid: &Ellipsoid,
    point: &[Number; 3],
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let location = match options.exact {
        true => ellipsoid.locate_exact(point.clone()),
        false => ellipsoid.locate(point.clone()),
    };
    out.field("relation", location.map_err(Cause::from)?.name());
    Ok(())
}
