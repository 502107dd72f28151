//! The `area` common to two ellipses.

use ellipse_kernel::Ellipse;
use ellipse_kernel::shared::Locate;

use super::Options;
use crate::QueryError;
use crate::json::Object;

/// Writes `area`, if it is asked for.
pub(super) fn write(
    a: &Ellipse,
    b: &Ellipse,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<(), QueryError> {
    let area = match (options.area, options.exact) {
        (false, _) => return Ok(()),
        (true, false) => a.common_area(b),
        (true, true) => a.common_area_exact(b),
    };
    out.field("area", area.map_err(|error| QueryError::at("area", error))?);
    Ok(())
}
