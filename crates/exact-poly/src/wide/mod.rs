//! The big-number library behind [`Integer`](crate::Integer), and all that is asked of it besides
//! the operators. Both libraries give the same values.

#[cfg(feature = "gmp")]
mod gmp;
#[cfg(not(feature = "gmp"))]
mod num;

#[cfg(feature = "gmp")]
pub(crate) use gmp::*;
#[cfg(not(feature = "gmp"))]
pub(crate) use num::*;
