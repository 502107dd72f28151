//! Each way to give a shape, as the numbers that were given: plain data, not yet validated.
//!
//! This is the one description of the forms. JSON, serde, the drawing readers and the interfaces
//! for other languages all fill in one of these and call its `build`, whose error names the key at
//! fault. `N` is the type of the numbers: [`Number`](crate::Number), or `f64` for a program that has
//! only doubles.
//!
//! ```
//! use ellipse_kernel::Ellipse;
//! use ellipse_kernel::form::EllipseForm;
//!
//! let form = EllipseForm::Foci { foci: [[-3.0, 0.0], [3.0, 0.0]], semi_major: 5.0 };
//! assert_eq!(form.build()?, Ellipse::from_radii([0, 0], [5, 4])?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod error;
pub(crate) mod keys;
pub(crate) mod members;
pub(crate) mod numbers;

mod arc;
mod ellipse;
mod line;
mod stored;

pub use arc::ArcForm;
pub use ellipse::{EllipseForm, Orientation};
pub use error::{Cause, QueryError};
pub use line::LineForm;
