//! Rationals and intervals for values that are not held exactly.

use exact_poly::{Interval, Poly, Rational};

use crate::Error;
use crate::number::Each;

/// For a divisor known not to be 0.
pub(crate) fn quotient(top: &Rational, bottom: &Rational) -> Rational {
    top.checked_div(bottom).expect("the divisor is not 0")
}

/// Encloses the root of a value that is not negative, to about `bits` bits.
pub(crate) fn root_of(value: &Rational, bits: u64) -> Interval {
    (Interval::around(value, bits).sqrt(bits)).expect("the value is not negative")
}

/// The square root, if it is rational.
pub(crate) fn rational_root(value: &Rational) -> Option<Rational> {
    let [top, bottom] = [value.numerator(), value.denominator()].each(|n| n.sqrt_floor());
    Rational::new(top?, bottom?).filter(|root| root * root == *value)
}

/// The root of a value that is not negative: exact if it is rational, else to over 100 bits.
pub(crate) fn square_root(value: &Rational) -> Rational {
    rational_root(value).unwrap_or_else(|| root_of(value, 104).bounds().0)
}

/// The root of a value that is not negative, correctly rounded.
pub(crate) fn rounded_root(square: &Rational) -> Result<f64, Error> {
    let [top, bottom] = [square.numerator(), square.denominator()].each(|n| Poly::new([n.clone()]));
    let anywhere = &mut Rational::ZERO.into();
    Ok(float_bridge::filter::round_root_of_quotient(
        anywhere, &top, &bottom,
    )?)
}

/// The double nearest to the middle.
pub(crate) fn nearest(interval: &Interval) -> Result<f64, Error> {
    let (low, high, exponent) = interval.parts();
    Ok(float_bridge::filter::round_dyadic(
        &(low + high),
        exponent - 1,
    )?)
}

/// A box around a point or vector.
pub(crate) type Enclosed = [Interval; 2];

pub(crate) fn difference(p: &Enclosed, q: &Enclosed) -> Enclosed {
    [&p[0] - &q[0], &p[1] - &q[1]]
}

/// Doubles the precision until `attempt` succeeds, which the caller must show that it will.
pub(crate) fn until_precise<T>(mut attempt: impl FnMut(u64) -> Option<T>) -> T {
    let mut bits = 96;
    loop {
        match attempt(bits) {
            Some(result) => return result,
            None => bits *= 2,
        }
    }
}
