//! Shapes and answers under the keys of `docs/format.md`. A shape is read through its form,
//! so it is validated, and is written with nothing rounded.

mod answer;
mod contact;
mod curve;
mod keys;
mod linear;
mod number;
mod record;

use keys::{Invalid, need, optional_keys, serde_by_keys};
pub use record::Record;
