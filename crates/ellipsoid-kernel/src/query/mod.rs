//! The public queries. Each tries the filters, if it has any, and falls back to the exact path.

pub mod batch;
mod distance;
mod intersection;
mod properties;
pub(crate) mod relation;
mod section;
mod touch;
mod witnesses;
