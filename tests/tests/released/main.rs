//! The first release keeps working: programs written for it compile, and files written by it open.
//! The files in `stored/` are never written again.

mod api;
mod lines;
#[cfg(feature = "serde")]
mod values;
