//! Correctly rounded decimal digits.

use std::cmp::Ordering;

use crate::algebraic::Enclose;
use crate::parse::power_of_ten;
use crate::{Integer, Poly, Rational, RealAlgebraic, Sign};

impl RealAlgebraic {
    /// The value to `digits` significant digits (at least 1), rounded to nearest with ties to
    /// even. Zero is `0`. The form is that of C's `%#g` without a bare trailing point or exponent
    /// padding: `1.4142`, `0.00120`, `1.2e-7`, `3.00e25`.
    pub fn to_decimal(&self, digits: u16) -> String {
        let (mut number, digits) = (self.clone(), i32::from(digits.max(1)));
        let sign = number.sign();
        if sign == Sign::Zero {
            return "0".into();
        }
        let signed = |size: Rational| if sign == Sign::Negative { -size } else { size };
        let enclosure = number.value_of(&Poly::from([0, 1]), 4 * digits as u64 + 8);
        let compare = |size: Rational| {
            let order = number.cmp_rational(&signed(size));
            if sign == Sign::Negative {
                order.reverse()
            } else {
                order
            }
        };

        // log₁₀ 2 is close to 30103 / 100000; the estimate is then put right exactly.
        let binary = enclosure.low.bits() as i64 + enclosure.exponent;
        let mut exponent = (binary * 30103).div_euclid(100_000) as i32;
        while compare(power_of_ten(exponent)).is_lt() {
            exponent -= 1;
        }
        while compare(power_of_ten(exponent + 1)).is_ge() {
            exponent += 1;
        }

        // The enclosure is far narrower than a unit, so the answer is this integer or the next.
        let mut units = (enclosure.bounds().0.abs() * power_of_ten(digits - 1 - exponent)).floor();
        let halfway = Rational::dyadic(&units * 2 + Integer::ONE, -1);
        match compare(halfway * power_of_ten(exponent + 1 - digits)) {
            Ordering::Less => {}
            Ordering::Equal if units.trailing_zeros() != Some(0) => {}
            _ => units += Integer::ONE,
        }
        let mut text = units.to_string();
        if text.len() > digits as usize {
            text.pop();
            exponent += 1;
        }
        format!(
            "{}{}",
            if sign == Sign::Negative { "-" } else { "" },
            with_point(&text, exponent)
        )
    }
}

/// Places the point in `digits`, the first of which is worth `10^exponent`.
fn with_point(digits: &str, exponent: i32) -> String {
    let split = |whole: usize| match digits.split_at(whole) {
        (whole, "") => whole.to_string(),
        (whole, fraction) => format!("{whole}.{fraction}"),
    };
    match exponent {
        -4..0 => format!("0.{}{digits}", "0".repeat((-exponent - 1) as usize)),
        0.. if (exponent as usize) < digits.len() => split(exponent as usize + 1),
        _ => format!("{}e{exponent}", split(1)),
    }
}
