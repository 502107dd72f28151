//! Two ellipses, or a curve and a point.

use ellipse_kernel::shared::deciding_stage;
use ellipse_kernel::{Curve, Ellipse, Location, Number};

use super::{Options, points};
use crate::json::Object;
use crate::{Cause, QueryError};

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
    let stage = || deciding_stage(&a.clone().into(), &b.clone().into());
    points::write_explained(exact.points(), stage, options, out)?;
    if options.explain {
        out.field("branch", exact.branch().name());
    }
    Ok(())
}

pub(super) fn point(
    curve: &Curve,
    point: &[Number; 2],
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let (point, word) = (point.clone(), |is_on| if is_on { "on" } else { "off" });
    let relation = match (curve, options.exact) {
        (Curve::Ellipse(ellipse), true) => ellipse.locate_exact(point).map(Location::name),
        (Curve::Ellipse(ellipse), false) => ellipse.locate(point).map(Location::name),
        (_, true) => curve.passes_through_exact(point).map(word),
        (_, false) => curve.passes_through(point).map(word),
    };
    out.field("relation", relation.map_err(Cause::from)?);
    Ok(())
}
