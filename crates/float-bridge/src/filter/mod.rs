//! Arithmetic for floating-point filters, which prove an answer or say that they are unsure.
//!
//! A formula is written once over [`Real`]. It then runs on doubles or [`DoubleDouble`]s, one or
//! four at a time ([`Lanes`]), with [`Tracked`] carrying the error bound, and [`dispatch`] picks
//! the instructions at run time. Throughout, u = 2⁻⁵³ and the rounding mode is to nearest.
//!
//! ```
//! use float_bridge::filter::Tracked;
//!
//! let [a, b, c] = [0.1, 0.2, 0.3].map(Tracked::<f64>::constant);
//! assert!((a * b - c).is_negative());
//! let close = a + b - c;
//! assert!(!close.is_positive() && !close.is_negative()); // unsure
//! ```

mod angle;
mod arctangent;
#[cfg(target_arch = "x86_64")]
mod avx2;
mod ball;
mod big;
mod double_double;
mod dyadic;
mod machine;
mod number;
mod portable;
mod products;
#[cfg(target_arch = "x86_64")]
mod scalar;
mod tracked;
mod wide;

pub use crate::convert::round_dyadic;
pub use crate::roots::round_root_of_quotient;
pub use arctangent::{ANGLE_ERROR, angle_of};
pub use ball::Ball;
pub use big::{BigBall, BigPoly, crossing};
pub use double_double::DoubleDouble;
pub use dyadic::{Dyadic, Scratch};
pub use machine::{Job, Machine, dispatch, fused, run_portable};
pub use number::{FourLanes, Lanes, Real, power_of_two};
pub use products::sign_of_products;
pub use tracked::{Mask, TINY, Tracked};
pub use wide::Wide;
