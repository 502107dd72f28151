//! Distances. The proofs are in `docs/proofs/distance.md`.
//!
//! Curves that do not meet are closest at an end or along a common normal. [`candidates`] lists
//! those pairs at any [`Precision`](crate::shape::Precision), so the filter shares it. Only the
//! normals of ellipses are found in two ways: here from a polynomial, and there by a search.

mod candidates;
mod closest;
mod extreme;
mod figure;
mod normals;
mod support;

pub(crate) use candidates::{Normals, Outcome, least_distance};
pub(crate) use closest::Closest;
pub(crate) use extreme::{Wanted, extreme};
pub(crate) use figure::{Figure, Round, both};
pub(crate) use normals::{clearance, clearance_to_point};
