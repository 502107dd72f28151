//! The C interface to the kernels and to regions, declared in `include/ellipse.h`.
//!
//! Rust programs use those crates directly. Here a pointer to one value is an `Option` of a
//! reference, so only arrays need `unsafe`; an output is `MaybeUninit`; and an enumeration is a
//! `u32`, since C may pass any value. Symbols, values and layouts are never changed, only added.

#![allow(unsafe_code, reason = "this is the C boundary")]
#![allow(non_camel_case_types, reason = "types have their names in C")]

mod answer;
mod batch;
mod boundary;
mod codes;
mod contact;
mod curve;
mod cut;
mod distance;
mod ellipse;
mod ellipsoid;
mod intersection;
mod line3;
mod measure;
mod region;
mod status;
mod topology;
mod vector;

pub use answer::*;
pub use batch::*;
pub use codes::*;
pub use contact::*;
pub use curve::*;
pub use cut::*;
pub use distance::*;
pub use ellipse::*;
pub use ellipsoid::*;
pub use intersection::*;
pub use line3::*;
pub use measure::*;
pub use region::*;
pub use status::*;
pub use topology::*;
pub use vector::*;
