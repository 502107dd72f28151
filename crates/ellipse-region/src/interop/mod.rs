//! Regions in the types of other crates.

#[cfg(feature = "kurbo")]
mod kurbo;
#[cfg(feature = "serde")]
mod serde;
