//! Finds where floating-point ellipse code is wrong, by comparing it with exact answers.
//!
//! ```
//! # fn my_intersect(_: [f64; 2], _: [f64; 2], _: f64, _: [f64; 2], _: [f64; 2], _: f64) -> Vec<[f64; 2]> { vec![] }
//! let report = ellipse_oracle::Campaign::new().count(5).grade_ellipses(|a, b| {
//!     my_intersect(a.center, a.radii, a.angle(), b.center, b.radii, b.angle())
//! });
//! println!("{report}");
//! ```
//!
//! | to | use |
//! |---|---|
//! | get hard cases as plain doubles | [`Family`], [`Case`] |
//! | judge one answer | [`Case::judge`], [`Judgement`] |
//! | make a failing case short | [`shrink`] |
//! | do all of that for a closure or a program | [`Campaign`], [`Report`] |
//!
//! The features `proptest` and `arbitrary` make the families inputs for those crates.

mod answer;
mod campaign;
mod case;
mod conditioning;
mod dice;
mod error;
mod family;
mod figure;
mod finding;
mod grade;
#[cfg(any(feature = "proptest", feature = "arbitrary"))]
mod inputs;
mod judge;
mod matching;
mod plain;
mod report;
mod shrink;
mod subject;

pub use answer::Answer;
pub use campaign::Campaign;
pub use case::Case;
pub use ellipse_io::{ArcForm, EllipseForm, EllipsoidForm, LineKind, Query, QueryError, Shape};
pub use ellipse_kernel::{Location, Relation};
pub use error::Error;
pub use family::Family;
pub use finding::Finding;
pub use grade::Grade;
pub use judge::{Judgement, Verdict};
pub use matching::ulps_between;
pub use plain::{PlainEllipse, PlainEllipsoid, PlainLine};
pub use report::{FamilyReport, Report};
pub use shrink::shrink;
