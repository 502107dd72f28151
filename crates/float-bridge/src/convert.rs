//! Doubles to rationals exactly, and back correctly rounded.

use exact_poly::{Integer, Interval, Rational, Sign};

use crate::Error;

/// The exponent of the least subnormal.
const LEAST_EXPONENT: i64 = -1074;

/// The exact value of a double.
pub fn to_rational(value: f64) -> Result<Rational, Error> {
    if !value.is_finite() {
        return Err(Error::NotFinite);
    }
    let (mantissa, exponent) = decompose(value);
    Ok(Rational::dyadic(mantissa.into(), exponent))
}

/// `(m, e)` with `value = m · 2^e`. Infinity counts as 2¹⁰²⁴, the value that would follow
/// `f64::MAX`.
pub(crate) fn decompose(value: f64) -> (i64, i64) {
    let bits = value.abs().to_bits() as i64;
    let steps = (bits >> 52).max(1) - 1;
    let mantissa = bits - (steps << 52);
    (
        if value < 0.0 { -mantissa } else { mantissa },
        LEAST_EXPONENT + steps,
    )
}

/// The nearest double, ties to even. Zero, and whatever rounds to it, is `0.0`.
///
/// ```
/// assert_eq!(float_bridge::round(&"1/10".parse()?), Ok(0.1));
/// # Ok::<(), exact_poly::ParseError>(())
/// ```
pub fn round(value: &Rational) -> Result<f64, Error> {
    // The value is an end of this interval or lies between neighbouring integers of over 55 bits.
    // No rounding boundary lies there, so the middle rounds as the value does.
    let interval = Interval::around(value, 56);
    let (low, high, exponent) = interval.parts();
    round_dyadic(&(low + high), exponent - 1)
}

/// The double nearest to `mantissa · 2^exponent`, as for [`round`].
pub fn round_dyadic(mantissa: &Integer, exponent: i64) -> Result<f64, Error> {
    finite(nearest(mantissa, exponent))
}

pub(crate) fn finite(value: f64) -> Result<f64, Error> {
    if value.is_finite() {
        Ok(value)
    } else {
        Err(Error::Overflow)
    }
}

/// As [`round_dyadic`], with overflow giving an infinity.
pub(crate) fn nearest(mantissa: &Integer, exponent: i64) -> f64 {
    let Some(zeros) = mantissa.trailing_zeros() else {
        return 0.0;
    };
    let sign = if mantissa.sign() == Sign::Negative {
        -1.0
    } else {
        1.0
    };
    let top = exponent.saturating_add(mantissa.bits() as i64);
    if top > 1024 {
        return sign * f64::INFINITY;
    } else if top < LEAST_EXPONENT {
        return 0.0;
    }
    // Count in halves of the last place; what is dropped below that only matters in a tie.
    let last_place = (top - 53).max(LEAST_EXPONENT);
    let dropped = last_place - 1 - exponent;
    let (size, shift) = (mantissa.abs(), dropped.unsigned_abs());
    let halves = if dropped >= 0 {
        size >> shift
    } else {
        size << shift
    };
    let halves = halves.to_i128().unwrap_or_default() as u64;
    let round_up = halves & 1 == 1 && (halves & 2 != 0 || (zeros as i64) < dropped);
    // The hidden bit, and a carry out of the mantissa, add to the exponent field.
    let field = ((last_place - LEAST_EXPONENT) as u64) << 52;
    sign * f64::from_bits(field + (halves >> 1) + u64::from(round_up)) + 0.0
}

/// The roundings of the two ends, which may be infinite.
pub(crate) fn nearest_ends(interval: &Interval) -> (f64, f64) {
    let (low, high, exponent) = interval.parts();
    (nearest(low, exponent), nearest(high, exponent))
}
