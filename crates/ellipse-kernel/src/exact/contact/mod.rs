//! Contacts in integers. `docs/contacts.md` has the definition and the argument.

mod dial;
mod half_plane;
pub(crate) mod model;
mod near;
pub(crate) mod report;
mod stretch;
mod witness;
pub(crate) mod zero;
