//! Enclosures of π, cosine and sine to any precision, in interval arithmetic.

use exact_poly::{Integer, Interval, Rational};

/// π/2 is the sum of these three to within 2⁻¹⁴⁰. The first has 33 bits.
pub(crate) const QUARTER_TURN: [f64; 3] = [
    1.5707963267341256,
    6.077100506506192e-11,
    3.5215598651832e-27,
];
/// π/180, to within 2⁻¹¹².
pub(crate) const DEGREE: [f64; 2] = [0.017453292519943295, 2.9486522708701687e-19];
/// Up to this angle the count of quarter turns has at most 20 bits.
pub(crate) const FILTER_LIMIT: f64 = 1e6;

fn exactly(value: i64) -> Interval {
    Integer::from(value).into()
}

/// Encloses π to about `bits` bits, by Machin's 16 atan(1/5) − 4 atan(1/239).
pub(crate) fn pi(bits: u64) -> Interval {
    let places = bits + 32;
    let atan_of_reciprocal = |n: i64| {
        let terms = places as i64 / i64::from((n * n).ilog2()) + 1;
        let [top, odd, power] = gregory(-n * n, 0, terms);
        let (sum, _) = ((top * Integer::from(-n)) << places)
            .div_rem_floor(&(odd * power))
            .expect("no factor is 0");
        // In units of the last place, the floor and the terms left out each cost less than 1.
        Interval::new(
            &sum - Integer::ONE,
            sum + Integer::from(2),
            -(places as i64),
        )
    };
    exactly(16) * atan_of_reciprocal(5) - exactly(4) * atan_of_reciprocal(239)
}

/// `[t, b, q]` with t / (b q) = Σ 1 / ((2k + 1) x^(k − from + 1)) over `from` ≤ k < `to`, and q the
/// last power of x. Summing by halves keeps the many bits of π that a huge angle needs quick.
fn gregory(x: i64, from: i64, to: i64) -> [Integer; 3] {
    if to - from == 1 {
        return [1, 2 * from + 1, x].map(Integer::from);
    }
    let middle = from.midpoint(to);
    let ([t1, b1, q1], [t2, b2, q2]) = (gregory(x, from, middle), gregory(x, middle, to));
    [t1 * &b2 * &q2 + t2 * &b1, b1 * b2, q1 * q2]
}

/// Encloses the cosine and sine of all angles in an interval within (−1, 1), to about `bits`
/// significant bits.
pub(crate) fn cos_sin(angle: &Interval, bits: u64) -> [Interval; 2] {
    let square = (angle * angle).trimmed(bits);
    // Horner's form 1 − x²/(k(k+1)) (1 − …). Every such bracket is an alternating series of
    // shrinking terms, so the innermost lies in [0, 1], and step k shrinks its doubt by k(k+1).
    let series = |first: i64| {
        let (mut k, mut gained) = (first, 0);
        while gained < bits {
            (gained, k) = (gained + u64::from((k * (k + 1)).ilog2()), k + 2);
        }
        let mut bracket = Interval::new(Integer::ZERO, Integer::ONE, 0);
        while k > first {
            k -= 2;
            let term = (&square * bracket).checked_div(&exactly(k * (k + 1)), bits);
            bracket = (exactly(1) - term.expect("k(k + 1) is not 0")).trimmed(bits);
        }
        bracket
    };
    [series(1), angle * series(2)]
}

/// Encloses the rest of an angle to about `bits` bits after the point, and counts the quarter turns.
pub(crate) fn reduced_radians(angle: &Rational, bits: u64) -> (Interval, i64) {
    let wide = bits + angle.floor().bits();
    let quarter_turn = pi(wide) * Interval::new(Integer::ONE, Integer::ONE, -1);
    let angle = Interval::around(angle, wide);
    let quarters = angle.checked_div(&quarter_turn, wide);
    let quarters = nearest_integer(quarters.expect("π is not 0").bounds().0);
    let turn = within_a_turn(&quarters);
    (angle - Interval::from(quarters) * quarter_turn, turn)
}

pub(crate) fn within_a_turn(quarters: &Integer) -> i64 {
    let rest = quarters - ((quarters >> 2) << 2);
    rest.to_i128().unwrap_or_default() as i64
}

pub(crate) fn nearest_integer(value: Rational) -> Integer {
    (value + Rational::dyadic(Integer::ONE, -1)).floor()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pi_lies_in_its_enclosure() {
        for bits in [1, 53, 80, 333, 2000] {
            assert!(pi(bits).is_within(bits));
            // A quarter of π is where the cosine falls below the sine.
            let (low, high) = pi(bits).bounds();
            let lead = |end: Rational| {
                let angle = end * Rational::dyadic(Integer::ONE, -2);
                let [cos, sin] = cos_sin(&Interval::around(&angle, bits + 99), bits + 99);
                (cos - sin).sign()
            };
            assert_eq!(lead(low), Some(exact_poly::Sign::Positive));
            assert_eq!(lead(high), Some(exact_poly::Sign::Negative));
        }
    }
}
