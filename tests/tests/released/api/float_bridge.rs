//! What the first release of `float-bridge` made public.

use ::float_bridge::{Error, direction_of_degrees, direction_of_radians, direction_of_rational_degrees, direction_of_rational_radians, real_roots, round, round_algebraic, round_quotient, rounded_roots, to_rational};

fn error_variants() -> [Error; 3] { [Error::NotFinite, Error::Overflow, Error::ZeroDenominator] }
implements!(Error: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::error::Error, std::fmt::Display);

fn call_direction_of_degrees(angle: f64) -> Result<[f64; 2], Error> { direction_of_degrees(angle) }
fn call_direction_of_radians(angle: f64) -> Result<[f64; 2], Error> { direction_of_radians(angle) }
fn call_direction_of_rational_degrees(angle: &exact_poly::Rational) -> [f64; 2] { direction_of_rational_degrees(angle) }
fn call_direction_of_rational_radians(angle: &exact_poly::Rational) -> [f64; 2] { direction_of_rational_radians(angle) }
fn call_real_roots(poly: &exact_poly::Poly) -> Vec<(exact_poly::RealAlgebraic, usize)> { real_roots(poly) }
fn call_round(value: &exact_poly::Rational) -> Result<f64, Error> { round(value) }
fn call_round_algebraic(number: &mut exact_poly::RealAlgebraic) -> Result<f64, Error> { round_algebraic(number) }
fn call_round_quotient(root: &mut exact_poly::RealAlgebraic, numerator: &exact_poly::Poly, denominator: &exact_poly::Poly) -> Result<f64, Error> { round_quotient(root, numerator, denominator) }
fn call_rounded_roots(poly: &exact_poly::Poly) -> Result<Vec<(f64, usize)>, Error> { rounded_roots(poly) }
fn call_to_rational(value: f64) -> Result<exact_poly::Rational, Error> { to_rational(value) }
