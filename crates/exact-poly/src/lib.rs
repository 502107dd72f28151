//! Exact polynomials, real root isolation and real algebraic numbers. No floats are used.
//!
//! ```
//! use exact_poly::{Poly, Rational, Sign};
//!
//! // (x² − 2)(x − 3)², lowest coefficient first.
//! let p = Poly::from([-18, 12, 7, -6, 1]);
//! assert_eq!(p.classify().unwrap().real_multiplicities(), [1, 1, 2]);
//!
//! let mut roots = p.real_roots();
//! assert_eq!(roots[1].0.to_decimal(12), "1.41421356237");
//! assert_eq!(roots[1].0.sign_of(&Poly::from([-2, 0, 1])), Sign::Zero);
//! assert_eq!(roots[2].0.to_rational(), Some(Rational::from(3)));
//! assert_eq!(roots[2].1, 2);
//! ```

#[macro_use]
mod operators;

mod algebraic;
mod bracket;
mod classify;
mod cover;
mod decimal;
mod error;
mod gcd;
mod guess;
mod heap;
mod image;
mod integer;
mod interval;
mod isolate;
mod parse;
mod poly;
mod rational;
mod rational_poly;
mod resultant;
mod sign;
mod sort;
mod wide;

pub use algebraic::RealAlgebraic;
pub use classify::RootPattern;
pub use error::ParseError;
pub use integer::Integer;
#[doc(hidden)]
pub use interval::Interval;
pub use poly::{Coefficient, Poly};
pub use rational::Rational;
pub use sign::Sign;

/// What the sibling crates of the same version share with this one, beside `Interval`. Not a
/// stable interface.
#[doc(hidden)]
pub mod shared {
    pub use crate::algebraic::Enclose;
    pub use crate::cover::root_cover;
    pub use crate::heap::Heap;
    pub use crate::integer::fold_digits;
    pub use crate::isolate::real_roots_from_guesses;
    pub use crate::sort::sort_by;
}
