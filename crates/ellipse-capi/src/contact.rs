//! Contacts within a tolerance.

use std::mem::MaybeUninit;

use ellipse_kernel::Contact;

use crate::boundary::{answer_all, guarded, required, shape};
use crate::codes::{contact_kind_code, ek_contact_kind};
use crate::curve::ek_curve;
use crate::status::ek_status;
use crate::vector::ek_xy;

/// One connected stretch along which two curves stay within a tolerance, told by one place in it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_contact {
    /// The first coordinate.
    pub x: f64,
    /// The second coordinate.
    pub y: f64,
    /// An upper bound on the distance between the curves here, and at most twice the tolerance.
    pub gap: f64,
    /// Whether the curves cross, touch or coincide.
    pub kind: ek_contact_kind,
}

impl From<Contact> for ek_contact {
    fn from(contact: Contact) -> Self {
        Self {
            x: contact.x(),
            y: contact.y(),
            gap: contact.gap(),
            kind: contact_kind_code(contact.kind()),
        }
    }
}

/// A contact with the extent of its stretch and the angle between the curves.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_contact_detail {
    /// Its place, kind and gap.
    pub contact: ek_contact,
    /// The two ends of the stretch, the lesser by x and y first; zeros if it has none.
    pub ends: [ek_xy; 2],
    /// Between the tangents at its place, from 0 to pi / 2; 0 for a contact with a point.
    pub angle: f64,
    /// 0 if the stretch is unbounded or goes all round two closed curves, and otherwise 1.
    pub has_ends: u32,
    /// 1 if an end of either curve lies in the stretch, and otherwise 0.
    pub joint: u32,
}

impl From<Contact> for ek_contact_detail {
    fn from(contact: Contact) -> Self {
        Self {
            contact: contact.into(),
            ends: contact.ends().unwrap_or_default().map(ek_xy::from),
            angle: contact.angle().unwrap_or_default(),
            has_ends: contact.ends().is_some().into(),
            joint: contact.is_joint().into(),
        }
    }
}

/// One contact for each connected stretch along which two curves stay within `tolerance`, sorted
/// by x, y. A gap up to the tolerance is never missed, and one above twice that is never joined.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL` too, `count` is the number of all, and those that fit are written.
///
/// # Safety
/// `contacts` has room for `capacity` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_curve_contacts(
    a: Option<&ek_curve>,
    b: Option<&ek_curve>,
    tolerance: f64,
    contacts: *mut ek_contact,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    let query = || {
        Ok(shape(a)?
            .contacts(&shape(b)?, tolerance)?
            .into_iter()
            .map(ek_contact::from))
    };
    // SAFETY: the caller promises the room.
    unsafe { answer_all(contacts, capacity, count, query) }
}

/// As `ek_curve_contacts`, with the ends of each stretch and the angle.
///
/// # Safety
/// `contacts` has room for `capacity` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_curve_contact_details(
    a: Option<&ek_curve>,
    b: Option<&ek_curve>,
    tolerance: f64,
    contacts: *mut ek_contact_detail,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    let query = || {
        Ok(shape(a)?
            .contacts(&shape(b)?, tolerance)?
            .into_iter()
            .map(ek_contact_detail::from))
    };
    // SAFETY: the caller promises the room.
    unsafe { answer_all(contacts, capacity, count, query) }
}

/// Whether a point is within `tolerance` of a curve, in the sense of `ek_curve_contacts`. If so
/// `count` is 1 and `contact` is written; if not `count` is 0.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_contact_with_point(
    curve: Option<&ek_curve>,
    point: ek_xy,
    tolerance: f64,
    contact: Option<&mut MaybeUninit<ek_contact_detail>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    guarded(|| {
        let (contact, count) = (required(contact)?, required(count)?);
        let found = shape(curve)?.contact_with_point::<f64>(point.into(), tolerance)?;
        count.write(
            found
                .map(|found| contact.write(found.into()))
                .into_iter()
                .count(),
        );
        Ok(())
    })
}
