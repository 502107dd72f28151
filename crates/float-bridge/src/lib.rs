//! Between exact numbers and `f64`: exact conversion one way, and correct rounding the other. The
//! error-tracking arithmetic of the kernels' filters is here too, but is not a stable interface.
//!
//! ```
//! use exact_poly::Poly;
//!
//! // x³ − 2: the closed form proposes a value and exact signs confirm it.
//! let roots = float_bridge::rounded_roots(&Poly::from([-2, 0, 0, 1]))?;
//! assert_eq!(roots, [(1.2599210498948732, 1)]);
//!
//! let [cos, sin] = float_bridge::direction_of_degrees(60.0)?;
//! assert_eq!([cos, sin], [0.5, 0.75_f64.sqrt()]);
//! # Ok::<(), float_bridge::Error>(())
//! ```

mod closed_form;
mod convert;
mod direction;
mod error;
#[doc(hidden)]
pub mod filter;
mod roots;
mod sine_table;
mod trigonometry;

pub use convert::{round, to_rational};
pub use direction::{
    direction_of_degrees, direction_of_radians, direction_of_rational_degrees,
    direction_of_rational_radians,
};
pub use error::Error;
pub use roots::{real_roots, round_algebraic, round_quotient, rounded_roots};
