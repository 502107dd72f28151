//! The angle of a vector, from basic operations alone, so that it is the same on every machine.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::power_of_two;

/// Bounds the error of [`angle_of`]. Below an eighth of a turn it bounds the relative error too,
/// unless the angle underflows.
///
/// With u = 2⁻⁵³, the quotient, two halvings and the series leave a relative error under
/// (1 + 2 · 4 + 3) u. The three reflections add under 11 u, constants included.
pub const ANGLE_ERROR: f64 = power_of_two(-48);

/// The angle in [0, 2π] from the x axis to a vector that is not zero, counter-clockwise.
///
/// ```
/// assert_eq!(float_bridge::filter::angle_of([-2.0, 0.0]), std::f64::consts::PI);
/// ```
pub fn angle_of([x, y]: [f64; 2]) -> f64 {
    let quadrant = if y.abs() <= x.abs() {
        arctangent((y / x).abs())
    } else {
        FRAC_PI_2 - arctangent((x / y).abs())
    };
    let half = if x < 0.0 { PI - quadrant } else { quadrant };
    if y < 0.0 { TAU - half } else { half }
}

/// For a slope in [0, 1]. A quarter of the angle has a tangent below 0.2, so the first term of
/// Gregory's series that is left out is below 2⁻⁶⁰ of the sum.
fn arctangent(slope: f64) -> f64 {
    let halved = |tangent: f64| tangent / (1.0 + (1.0 + tangent * tangent).sqrt());
    let x = halved(halved(slope));
    let term = |sum: f64, k: i32| 1.0 / f64::from(2 * k + 1) - x * x * sum;
    4.0 * x * (0..12).rev().fold(0.0, term)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_undoes_the_correctly_rounded_direction() {
        for angle in (1..6283)
            .map(|i| f64::from(i) / 1000.0)
            .chain([1e-9, 1e-200])
        {
            let found = angle_of(crate::direction_of_radians(angle).unwrap());
            assert!(
                (found - angle).abs() <= ANGLE_ERROR * angle.min(1.0) / 2.0,
                "{angle}"
            );
        }
    }
}
