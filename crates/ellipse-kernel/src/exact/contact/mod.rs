//! Contacts in integers. `docs/proofs/contacts.md` has the argument.

pub(crate) mod circular;
mod dial;
mod half_plane;
pub(crate) mod model;
mod near;
pub(crate) mod report;
mod stretch;
mod witness;
pub(crate) mod zero;
