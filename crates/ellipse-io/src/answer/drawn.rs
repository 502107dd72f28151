//! Two curves of a drawing: the keys that their query would have, and whether they are worth a line.

use ellipse_kernel::{Curve, Relation};

use super::{Options, contacts, curves, planar};
use crate::QueryError;
use crate::json::Object;

/// Tells whether the curves meet or have a contact. If not, the keys may be incomplete.
pub(crate) fn write(
    a: &Curve,
    b: &Curve,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<bool, QueryError> {
    let meet = if let (Curve::Ellipse(a), Curve::Ellipse(b)) = (a, b) {
        let apart = [
            Relation::Separated,
            Relation::AContainsB,
            Relation::BContainsA,
        ];
        let meet = !apart.contains(&a.relation(b));
        if meet || options.tolerance.is_some() {
            planar::ellipses(a, b, options, out)?;
        }
        meet
    } else {
        curves::write(a, b, options, out)?
    };
    Ok(contacts::write(a, b, options, out)? || meet)
}
