//! What the first release of `exact-poly` made public.

use ::exact_poly::{Coefficient, Integer, ParseError, Poly, Rational, RealAlgebraic, RootPattern, Sign};

const _: Integer = Integer::ZERO;
const _: Integer = Integer::ONE;
fn integer_to_i128(this: &Integer) -> Option<i128> { Integer::to_i128(this) }
fn integer_is_zero(this: &Integer) -> bool { Integer::is_zero(this) }
fn integer_sign(this: &Integer) -> Sign { Integer::sign(this) }
fn integer_abs(this: &Integer) -> Integer { Integer::abs(this) }
fn integer_bits(this: &Integer) -> u64 { Integer::bits(this) }
fn integer_trailing_zeros(this: &Integer) -> Option<u64> { Integer::trailing_zeros(this) }
fn integer_pow(this: &Integer, exponent: u32) -> Integer { Integer::pow(this, exponent) }
fn integer_sqrt_floor(this: &Integer) -> Option<Integer> { Integer::sqrt_floor(this) }
fn integer_div_rem_floor(this: &Integer, divisor: &Integer) -> Option<(Integer, Integer)> { Integer::div_rem_floor(this, divisor) }
fn integer_gcd(this: &Integer, other: &Integer) -> Integer { Integer::gcd(this, other) }
implements!(Integer: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, PartialEq, Eq, std::hash::Hash, std::ops::Add<&'static Integer>, std::ops::Add, std::ops::AddAssign<Integer>, std::ops::Sub<&'static Integer>, std::ops::Sub, std::ops::SubAssign<Integer>, std::ops::Mul, std::ops::Mul<&'static Integer>, std::ops::MulAssign<&'static Integer>, std::ops::MulAssign, std::ops::Mul<i32>, std::ops::Neg, std::ops::Shl<u64>, std::ops::Shr<u64>, Ord, PartialOrd, Default, std::iter::Sum, From<i32>, From<u32>, From<i64>, From<u64>, From<i128>, From<num_bigint::BigInt>, std::fmt::Display, std::fmt::Debug, std::str::FromStr, Coefficient);
implements!(&'static Integer: std::ops::Add<&'static Integer>, std::ops::Add<Integer>, std::ops::Sub<&'static Integer>, std::ops::Sub<Integer>, std::ops::Mul, std::ops::Mul<Integer>, std::ops::Mul<i32>, std::ops::Neg, std::ops::Shl<u64>, std::ops::Shr<u64>);
implements!(num_bigint::BigInt: From<&'static Integer>);
implements!(exact_poly::Interval: From<Integer>);
implements!(Rational: From<Integer>);

fn parse_error_variants() -> [ParseError; 3] { [ParseError::Malformed, ParseError::ZeroDenominator, ParseError::ExponentTooLarge] }
implements!(ParseError: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::error::Error, std::fmt::Display);

fn poly_classify(this: &Poly) -> Option<RootPattern> { <Poly>::classify(this) }
fn poly_primitive(this: &Poly) -> Poly { <Poly>::primitive(this) }
fn poly_exact_div(this: &Poly, divisor: &Poly) -> Option<Poly> { <Poly>::exact_div(this, divisor) }
fn poly_gcd(this: &Poly, other: &Poly) -> Poly { <Poly>::gcd(this, other) }
fn poly_square_free_factors(this: &Poly) -> Vec<(Poly, usize)> { <Poly>::square_free_factors(this) }
fn poly_square_free_part(this: &Poly) -> Poly { <Poly>::square_free_part(this) }
fn poly_real_roots(this: &Poly) -> Vec<(RealAlgebraic, usize)> { <Poly>::real_roots(this) }
fn poly_count_real_roots(this: &Poly) -> usize { <Poly>::count_real_roots(this) }
fn poly_new<T: Coefficient>(coefficients: impl IntoIterator<Item = T>) -> Poly<T> { <Poly<T>>::new(coefficients) }
fn poly_coefficients<T: Coefficient>(this: &Poly<T>) -> &[T] { <Poly<T>>::coefficients(this) }
fn poly_coefficient<T: Coefficient>(this: &Poly<T>, power: usize) -> T { <Poly<T>>::coefficient(this, power) }
fn poly_degree<T: Coefficient>(this: &Poly<T>) -> usize { <Poly<T>>::degree(this) }
fn poly_is_zero<T: Coefficient>(this: &Poly<T>) -> bool { <Poly<T>>::is_zero(this) }
fn poly_scaled<T: Coefficient>(this: &Poly<T>, factor: &T) -> Poly<T> { <Poly<T>>::scaled(this, factor) }
fn poly_derivative<T: Coefficient>(this: &Poly<T>) -> Poly<T> { <Poly<T>>::derivative(this) }
fn poly_evaluate<T: Coefficient>(this: &Poly<T>, x: &T) -> T { <Poly<T>>::evaluate(this, x) }
fn poly_sign_at(this: &Poly, x: &Rational) -> Sign { <Poly>::sign_at(this, x) }
fn rational_poly_clear_denominators(this: &Poly<Rational>) -> (Poly, Integer) { <Poly<Rational>>::clear_denominators(this) }
fn rational_poly_div_rem(this: &Poly<Rational>, divisor: &Poly<Rational>) -> Option<(Poly<Rational>, Poly<Rational>)> { <Poly<Rational>>::div_rem(this, divisor) }
fn rational_poly_gcd(this: &Poly<Rational>, other: &Poly<Rational>) -> Poly<Rational> { <Poly<Rational>>::gcd(this, other) }
fn rational_poly_square_free_factors(this: &Poly<Rational>) -> Vec<(Poly<Rational>, usize)> { <Poly<Rational>>::square_free_factors(this) }
fn rational_poly_resultant(this: &Poly<Rational>, other: &Poly<Rational>) -> Rational { <Poly<Rational>>::resultant(this, other) }
fn rational_poly_discriminant(this: &Poly<Rational>) -> Rational { <Poly<Rational>>::discriminant(this) }
fn rational_poly_real_roots(this: &Poly<Rational>) -> Vec<(RealAlgebraic, usize)> { <Poly<Rational>>::real_roots(this) }
fn rational_poly_count_real_roots(this: &Poly<Rational>) -> usize { <Poly<Rational>>::count_real_roots(this) }
fn rational_poly_classify(this: &Poly<Rational>) -> Option<RootPattern> { <Poly<Rational>>::classify(this) }
fn poly_resultant(this: &Poly, other: &Poly) -> Integer { <Poly>::resultant(this, other) }
fn poly_discriminant(this: &Poly) -> Integer { <Poly>::discriminant(this) }
implements!(Poly<Integer>: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Default, PartialEq, Eq, std::hash::Hash, std::ops::Add, std::ops::AddAssign, std::ops::Sub, std::ops::SubAssign, std::ops::Mul, std::ops::MulAssign, std::ops::Neg, std::fmt::Display, std::fmt::Debug);
implements!(Poly: From<[i64; 2]>);
implements!(&'static Poly<Rational>: std::ops::Add, std::ops::Sub, std::ops::Mul, std::ops::Neg, std::ops::Add<Poly<Rational>>, std::ops::Sub<Poly<Rational>>, std::ops::Mul<Poly<Rational>>);
implements!(Poly<Rational>: std::ops::Add<&'static Poly<Rational>>, std::ops::AddAssign<&'static Poly<Rational>>, std::ops::Sub<&'static Poly<Rational>>, std::ops::SubAssign<&'static Poly<Rational>>, std::ops::Mul<&'static Poly<Rational>>, std::ops::MulAssign<&'static Poly<Rational>>, From<&'static Poly>);

const _: Rational = Rational::ZERO;
const _: Rational = Rational::ONE;
fn rational_new(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Option<Rational> { Rational::new(numerator, denominator) }
fn rational_numerator(this: &Rational) -> &Integer { Rational::numerator(this) }
fn rational_denominator(this: &Rational) -> &Integer { Rational::denominator(this) }
fn rational_sign(this: &Rational) -> Sign { Rational::sign(this) }
fn rational_is_zero(this: &Rational) -> bool { Rational::is_zero(this) }
fn rational_abs(this: &Rational) -> Rational { Rational::abs(this) }
fn rational_floor(this: &Rational) -> Integer { Rational::floor(this) }
fn rational_checked_div(this: &Rational, divisor: &Rational) -> Option<Rational> { Rational::checked_div(this, divisor) }
fn rational_clear_denominators<const N: usize>(values: [&Rational; N]) -> ([Integer; N], Integer) { Rational::clear_denominators(values) }
implements!(Rational: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, std::str::FromStr, Coefficient, Clone, PartialEq, Eq, std::hash::Hash, std::ops::Add, std::ops::Add<&'static Rational>, std::ops::AddAssign<&'static Rational>, std::ops::AddAssign, std::ops::Sub, std::ops::Sub<&'static Rational>, std::ops::SubAssign<&'static Rational>, std::ops::SubAssign, std::ops::Mul, std::ops::Mul<&'static Rational>, std::ops::MulAssign<&'static Rational>, std::ops::MulAssign, std::ops::Neg, std::iter::Sum, Ord, PartialOrd, Default, From<i32>, From<i64>, From<Integer>, TryFrom<num_rational::Ratio<num_bigint::BigInt>>, std::fmt::Display, std::fmt::Debug);
implements!(RealAlgebraic: From<Rational>);
implements!(&'static Rational: std::ops::Add, std::ops::Sub, std::ops::Mul, std::ops::Neg, std::ops::Add<Rational>, std::ops::Sub<Rational>, std::ops::Mul<Rational>);
implements!(num_rational::BigRational: From<&'static Rational>);

fn real_algebraic_polynomial(this: &RealAlgebraic) -> &Poly { RealAlgebraic::polynomial(this) }
fn real_algebraic_interval(this: &RealAlgebraic) -> (Rational, Rational) { RealAlgebraic::interval(this) }
fn real_algebraic_refine(this: &mut RealAlgebraic, bits: u16) { RealAlgebraic::refine(this, bits) }
fn real_algebraic_sign(this: &mut RealAlgebraic) -> Sign { RealAlgebraic::sign(this) }
fn real_algebraic_sign_of(this: &mut RealAlgebraic, poly: &Poly) -> Sign { RealAlgebraic::sign_of(this, poly) }
fn real_algebraic_to_rational(this: &RealAlgebraic) -> Option<Rational> { RealAlgebraic::to_rational(this) }
fn real_algebraic_cmp_rational(this: &RealAlgebraic, value: &Rational) -> std::cmp::Ordering { RealAlgebraic::cmp_rational(this, value) }
fn real_algebraic_to_decimal(this: &RealAlgebraic, digits: u16) -> String { RealAlgebraic::to_decimal(this, digits) }
fn real_algebraic_map(this: &RealAlgebraic, numerator: &Poly, denominator: &Poly) -> Option<RealAlgebraic> { RealAlgebraic::map(this, numerator, denominator) }
implements!(RealAlgebraic: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, std::fmt::Debug, From<Rational>, Ord, PartialOrd, PartialEq, Eq);

fn root_pattern_real_multiplicities(this: &RootPattern) -> &[usize] { RootPattern::real_multiplicities(this) }
fn root_pattern_complex_multiplicities(this: &RootPattern) -> &[usize] { RootPattern::complex_multiplicities(this) }
implements!(RootPattern: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, std::hash::Hash);

fn sign_has_no_more(this: Sign) { match this { Sign::Negative | Sign::Zero | Sign::Positive => {} } }
implements!(Sign: Send, Sync, std::panic::UnwindSafe, std::panic::RefUnwindSafe, Clone, Copy, std::fmt::Debug, PartialEq, Eq, PartialOrd, Ord, std::hash::Hash, From<std::cmp::Ordering>, std::ops::Neg, std::ops::Mul);
