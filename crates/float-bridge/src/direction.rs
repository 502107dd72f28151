//! The correctly rounded cosine and sine of an exact angle.
//!
//! The angle is split into quarter turns and a rest of at most about an eighth of a turn. A
//! double-double filter is tried first, then intervals of doubling precision. That ends, because
//! a tie would be rational: of a rational angle only 0 radians has a rational sine or cosine
//! (Lindemann), and in degrees they can only be 0, ±1/2 or ±1 (Niven), which are doubles.

use std::f64::consts::FRAC_2_PI;

use exact_poly::{Interval, Rational};

use crate::convert::nearest_ends;
use crate::filter::{
    DoubleDouble, FourLanes, Job, Lanes, Machine, Real, Tracked, dispatch, power_of_two,
};
use crate::trigonometry::{
    FILTER_LIMIT, QUARTER_TURN, cos_sin, nearest_integer, pi, reduced_radians, within_a_turn,
};
use crate::{Error, to_rational};

/// π/180 to 106 bits.
const DEGREE: [f64; 2] = [0.017453292519943295, 2.9486522708701687e-19];

/// `[cos, sin]` of an angle in radians, each correctly rounded.
pub fn direction_of_radians(angle: f64) -> Result<[f64; 2], Error> {
    match dispatch(Filter {
        angle,
        in_degrees: false,
    }) {
        Some(direction) => Ok(direction),
        None => Ok(direction_of_rational_radians(&to_rational(angle)?)),
    }
}

/// `[cos, sin]` of an angle in degrees, each correctly rounded.
pub fn direction_of_degrees(angle: f64) -> Result<[f64; 2], Error> {
    match dispatch(Filter {
        angle,
        in_degrees: true,
    }) {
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

struct Filter {
    angle: f64,
    in_degrees: bool,
}

impl Job for Filter {
    type Output = Option<[f64; 2]>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self { angle, in_degrees } = self;
        if angle.is_nan() || angle.abs() > FILTER_LIMIT {
            return None;
        }
        let (inverse, quarter_turn) = if in_degrees {
            (1.0 / 90.0, 90.0)
        } else {
            (FRAC_2_PI, QUARTER_TURN[0])
        };
        let quarters = (angle * inverse + 0.5_f64.copysign(angle)) as i64;
        // The product has at most 53 bits. The difference is exact too: it is a multiple of the
        // angle's last place, and not above the angle's binade.
        let head = angle - quarters as f64 * quarter_turn;
        if head == 0.0 && (in_degrees || quarters == 0) {
            return Some(turned([1.0, 0.0], quarters));
        }
        let head = Tracked::constant(head);
        let rest = if in_degrees {
            head * two_part(DEGREE[0], DEGREE[1])
        } else {
            head - Tracked::constant(quarters as f64) * two_part(QUARTER_TURN[1], QUARTER_TURN[2])
        };
        let (values, certain) = series::<M::Four>(rest).rounded();
        let [cos, sin, ..] = values.to_array();
        M::Four::all(certain).then_some(turned([cos, sin], quarters))
    }
}

#[inline(always)]
fn two_part<L: Lanes>(high: f64, low: f64) -> Tracked<DoubleDouble<L>> {
    Tracked::approximate(
        DoubleDouble::from_parts(L::constant(high), L::constant(low)),
        1,
    )
}

/// The sizes of the Taylor coefficients of 6! cos x and of 7! sin x / x, in x². Each is rounded at
/// most once: the odd part of 21! is below 2⁵³, so the products are exact.
const TAYLOR: [[f64; 2]; 11] = {
    let mut table = [[1.0; 2]; 11];
    (table[0], table[1], table[2]) = ([720.0, 5040.0], [360.0, 840.0], [30.0, 42.0]);
    let (mut term, mut products) = (4, [1.0; 2]);
    while term < table.len() {
        let n = (2 * term) as f64;
        products = [products[0] * (n - 1.0) * n, products[1] * n * (n + 1.0)];
        table[term] = [1.0 / products[0], 1.0 / products[1]];
        term += 1;
    }
    table
};

/// The cosine in the even lanes and the sine in the odd ones, of an angle below 0.8.
///
/// From x⁸ on the series is summed in doubles. It alternates and its terms shrink, so what is left
/// out is below x⁸ times 6! · 0.8¹⁴ / 22! < 2⁻⁶⁴.
#[inline(always)]
fn series<L: FourLanes>(angle: Tracked<DoubleDouble<L>>) -> Tracked<DoubleDouble<L>> {
    #[inline(always)]
    fn coefficient<L: FourLanes>(term: usize) -> L {
        let [cos, sin] = TAYLOR[term];
        L::from_array([cos, sin, cos, sin])
    }
    #[inline(always)]
    fn whole<L: FourLanes>(term: usize) -> Tracked<DoubleDouble<L>> {
        Tracked::exact(Real::from_lanes(coefficient(term)))
    }
    let square = angle * angle;
    let rough = Tracked::approximate(square.value().high(), 1).widened(square.error());
    let mut tail = Tracked::positive(coefficient::<L>(10), 1);
    for term in (4..10).rev() {
        tail = (-rough).mul_plus(tail, Tracked::positive(coefficient(term), 1));
    }
    let tail = Tracked::exact(Real::from_lanes(tail.value()))
        .widened(tail.error() + L::constant(power_of_two(-64)));
    let fourth = square * square;
    let upper = fourth.mul_plus(tail, whole(2) - square);
    let sum = fourth.mul_plus(upper, (-square).mul_plus(whole(1), whole(0)));

    let is_sine = L::from_array([0.0, 1.0, 0.0, 1.0]);
    let factor = angle.mul_plus(
        Tracked::exact(Real::from_lanes(is_sine)),
        Tracked::exact(Real::from_lanes(L::constant(1.0) - is_sine)),
    );
    sum * (factor * Tracked::approximate(whole::<L>(0).value().recip(), 1))
}

#[cfg(test)]
mod tests {
    use exact_poly::Integer;

    use super::*;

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
