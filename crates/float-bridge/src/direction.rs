//! The correctly rounded cosine and sine of an exact angle.
//!
//! Two filters are tried first. Then the angle is split into quarter turns and a rest of at most
//! about an eighth of a turn, for intervals of doubling precision. That ends, because
//! a tie would be rational: of a rational angle only 0 radians has a rational sine or cosine
//! (Lindemann), and in degrees they can only be 0, ±1/2 or ±1 (Niven), which are doubles.

use exact_poly::{Interval, Rational};

use crate::convert::nearest_ends;
use crate::filter::{Ball, dispatch, fused};
use crate::sine_table::Lookup;
use crate::trigonometry::{cos_sin, nearest_integer, pi, reduced_radians, within_a_turn};
use crate::{Error, to_rational};

/// `[cos, sin]` of an angle in radians, each correctly rounded.
pub fn direction_of_radians(angle: f64) -> Result<[f64; 2], Error> {
    match filtered(angle, false) {
        Some(direction) => Ok(direction),
        None => Ok(direction_of_rational_radians(&to_rational(angle)?)),
    }
}

/// `[cos, sin]` of an angle in degrees, each correctly rounded.
pub fn direction_of_degrees(angle: f64) -> Result<[f64; 2], Error> {
    match filtered(angle, true) {
        Some(direction) => Ok(direction),
        None => Ok(direction_of_rational_degrees(&to_rational(angle)?)),
    }
}

/// [`direction_of_radians`] for a rational angle.
pub fn direction_of_rational_radians(angle: &Rational) -> [f64; 2] {
    until_rounded(|bits| reduced_radians(angle, bits))
}

/// [`direction_of_degrees`] for a rational angle.
pub fn direction_of_rational_degrees(angle: &Rational) -> [f64; 2] {
    until_rounded(|bits| {
        let half_turns = angle * Rational::new(1, 180).unwrap_or_default();
        let quarters = nearest_integer(&half_turns + &half_turns);
        let rest = half_turns - Rational::dyadic(quarters.clone(), -1);
        (
            Interval::around(&rest, bits) * pi(bits),
            within_a_turn(&quarters),
        )
    })
}

/// `reduce` encloses the rest to the given precision, and counts the quarter turns.
fn until_rounded(reduce: impl Fn(u64) -> (Interval, i64)) -> [f64; 2] {
    let attempt = |bits| {
        let (rest, quarters) = reduce(bits);
        let [cos, sin] = cos_sin(&rest.trimmed(bits), bits).map(|value| nearest_ends(&value));
        (cos.0 == cos.1 && sin.0 == sin.1).then(|| turned([cos.0, sin.0], quarters))
    };
    let mut bits = 80;
    loop {
        match attempt(bits) {
            Some(direction) => return direction,
            None => bits *= 2,
        }
    }
}

/// Subtracting from `0.0` never gives `-0.0`.
fn turned([cos, sin]: [f64; 2], quarters: i64) -> [f64; 2] {
    match quarters & 3 {
        0 => [cos, sin],
        1 => [0.0 - sin, cos],
        2 => [0.0 - cos, 0.0 - sin],
        _ => [sin, 0.0 - cos],
    }
}

/// The table, and then balls.
#[inline(always)]
fn filtered(angle: f64, in_degrees: bool) -> Option<[f64; 2]> {
    dispatch(Lookup { angle, in_degrees }).or_else(|| in_balls(angle, in_degrees))
}

#[cold]
fn in_balls(angle: f64, in_degrees: bool) -> Option<[f64; 2]> {
    fused(
        #[inline(always)]
        || {
            let [cos, sin] = Ball::cos_sin_in(angle, in_degrees);
            Some([cos.rounded()?, sin.rounded()?])
        },
    )
}

#[cfg(test)]
mod tests {
    use exact_poly::Integer;

    use super::*;
    use crate::trigonometry::{DEGREE, QUARTER_TURN};

    #[test]
    fn the_constants_are_as_good_as_stated() {
        let error = |parts: &[f64], divisor: i32| {
            let sum: Rational = parts.iter().map(|&part| to_rational(part).unwrap()).sum();
            (pi(300).bounds().0.checked_div(&divisor.into()).unwrap() - sum).abs()
        };
        assert!(error(&QUARTER_TURN, 2) < Rational::dyadic(Integer::ONE, -140));
        assert!(to_rational(QUARTER_TURN[0]).unwrap().numerator().bits() <= 33);
        assert!(error(&DEGREE, 180) < Rational::dyadic(Integer::ONE, -112));
    }
}
