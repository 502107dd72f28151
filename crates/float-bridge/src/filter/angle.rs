//! Enclosures of the cosine and sine of a double.

use std::f64::consts::FRAC_2_PI;
use std::ops::Neg;

use super::{Ball, Wide, power_of_two};
use crate::trigonometry::{DEGREE, FILTER_LIMIT, QUARTER_TURN, cos_sin, reduced_radians};
use crate::{Error, to_rational};

impl Ball {
    /// `[cos, sin]`, to at least 76 bits. They are unknown for an angle over 10⁶.
    #[inline(always)]
    pub fn cos_sin(angle: f64) -> [Self; 2] {
        Self::cos_sin_in(angle, false)
    }

    #[inline(always)]
    pub(crate) fn cos_sin_in(angle: f64, in_degrees: bool) -> [Self; 2] {
        if angle.is_nan() || angle.abs() > FILTER_LIMIT {
            return [Self::UNKNOWN; 2];
        }
        let [head, middle, tail] = QUARTER_TURN;
        let per_quarter = if in_degrees { 1.0 / 90.0 } else { FRAC_2_PI };
        let quarters = (angle * per_quarter + 0.5_f64.copysign(angle)) as i64;
        let count = quarters as f64;
        let rest = if in_degrees {
            let degree = Self::sum(DEGREE[0], DEGREE[1]).widened(power_of_two(-112));
            Self::sum(angle, -90.0 * count) * degree
        } else {
            let small = Self::sum(middle, tail).widened(power_of_two(-140));
            Self::exact(angle) - Self::exact(head) * count - small * count
        };

        // Horner's form of eleven terms, times 20! and 21!, has coefficients that are doubles. The
        // series alternate, so each is off by less than rest²² / 22! < 2⁻⁶⁹ rest²².
        let (square, mut sums, mut factorials) = (rest * rest, [Self::ONE; 2], [1.0; 2]);
        for step in (0..10).rev() {
            for i in 0..2 {
                let k = f64::from(2 * step + 1) + i as f64;
                factorials[i] *= k * (k + 1.0);
                sums[i] = Self::exact(factorials[i]) - square * sums[i];
            }
        }
        let error = square.magnitude().powi(11) * power_of_two(-69);
        let error = if rest.is_zero() {
            0.0
        } else {
            error + super::TINY
        };
        let cos = (sums[0] / factorials[0]).widened(error);
        let sin = (sums[1] / factorials[1]).widened(error) * rest;
        turned([cos, sin], quarters)
    }
}

impl Wide {
    /// `[cos, sin]`, to about `bits` bits.
    pub fn cos_sin(angle: f64, bits: u64) -> Result<[Self; 2], Error> {
        let (rest, quarters) = reduced_radians(&to_rational(angle)?, bits);
        let parts = cos_sin(&rest.trimmed(bits), bits).map(|x| Self::of_interval(&x, bits));
        Ok(turned(parts, quarters))
    }
}

#[inline(always)]
fn turned<T: Neg<Output = T>>([cos, sin]: [T; 2], quarters: i64) -> [T; 2] {
    match quarters & 3 {
        0 => [cos, sin],
        1 => [-sin, cos],
        2 => [-cos, -sin],
        _ => [sin, -cos],
    }
}
