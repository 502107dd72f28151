//! What `--tolerance` adds to the answer for a planar curve with a curve or a point.

use ellipse_kernel::shared::Locate;
use ellipse_kernel::{Contact, Curve, Error, Number};

use super::{Options, points};
use crate::QueryError;
use crate::json::Object;

/// Writes `contacts`, if they are asked for. Tells whether there are any.
pub(crate) fn write(
    a: &Curve,
    b: &Curve,
    options: &Options,
    out: &mut Object<'_>,
) -> Result<bool, QueryError> {
    let Some(tolerance) = options.tolerance else {
        return Ok(false);
    };
    let contacts = match options.exact {
        true => a.contacts_exact(b, tolerance),
        false => a.contacts(b, tolerance),
    };
    write_list(contacts, out)
}

/// The same for a point, which has at most one contact.
pub(super) fn write_with_point(
    curve: &Curve,
    point: &[Number; 2],
    options: &Options,
    out: &mut Object<'_>,
) -> Result<bool, QueryError> {
    let contact = match (options.tolerance, options.exact) {
        (None, _) => return Ok(false),
        (Some(tolerance), true) => curve.contact_with_point_exact(point.clone(), tolerance),
        (Some(tolerance), false) => curve.contact_with_point(point.clone(), tolerance),
    };
    write_list(contact.map(Vec::from_iter), out)
}

fn write_list(
    contacts: Result<Vec<Contact>, Error>,
    out: &mut Object<'_>,
) -> Result<bool, QueryError> {
    let contacts = contacts.map_err(|error| QueryError::at("contacts", error))?;
    out.objects("contacts", &contacts, |out, contact| {
        points::write_coordinates(out, &contact.coordinates());
        out.field("kind", contact.kind().name());
        out.field("gap", contact.gap());
        if let Some(ends) = contact.ends() {
            out.field("ends", ends);
        }
        if let Some(angle) = contact.angle() {
            out.field("angle", angle);
        }
        out.field("joint", contact.is_joint());
    });
    Ok(!contacts.is_empty())
}
