//! The angle of a vector, from basic operations alone, so that it is the same on every machine.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};
use std::hint::select_unpredictable;

use super::power_of_two;

/// Bounds the error of [`angle_of`]. Below an eighth of a turn it bounds the relative error too,
/// unless the angle underflows.
///
/// With u = 2⁻⁵³, the quotient, the rest, the series, the table and their sum leave a relative error
/// under (1 + 3 + 2 + 2 + 1) u. The three reflections add under 11 u, constants included.
pub const ANGLE_ERROR: f64 = power_of_two(-48);

/// The angle in [0, 2π] from the x axis to a vector that is not zero, counter-clockwise.
///
/// ```
/// assert_eq!(float_bridge::filter::angle_of([-2.0, 0.0]), std::f64::consts::PI);
/// ```
pub fn angle_of([x, y]: [f64; 2]) -> f64 {
    let (across, along) = (y.abs(), x.abs());
    let is_flat = across <= along;
    let [top, bottom] = select_unpredictable(is_flat, [across, along], [along, across]);
    let octant = arctangent(top / bottom);
    let quadrant = select_unpredictable(is_flat, octant, FRAC_PI_2 - octant);
    let half = select_unpredictable(x < 0.0, PI - quadrant, quadrant);
    select_unpredictable(y < 0.0, TAU - half, half)
}

/// The arctangents of 0 to 8 eighths.
const EIGHTHS: [f64; 9] = [
    0.0,
    0.12435499454676144,
    0.24497866312686414,
    0.35877067027057225,
    0.4636476090008061,
    0.5585993153435624,
    0.6435011087932844,
    0.7188299996216245,
    FRAC_PI_4,
];

/// For a slope in [0, 1]. From the nearest eighth, the rest of the angle has a tangent of at most 1/16,
/// and is about the whole at most. So the first term of Gregory's series that is left out is below 2⁻⁵⁹
/// of the sum. The difference from the eighth is exact, but for the last double below 1/16, which is
/// rounded up to 1/8.
fn arctangent(slope: f64) -> f64 {
    let eighths = ((slope * 8.0 + 0.5) as u8).min(8);
    let near = f64::from(eighths) / 8.0;
    let x = (slope - near) / (1.0 + slope * near);
    let (square, fourth) = (x * x, x * x * (x * x));
    let terms = |n: f64| square * (1.0 / (n + 2.0)) - 1.0 / n;
    let series = terms(3.0) + fourth * (terms(7.0) + fourth * terms(11.0));
    EIGHTHS[usize::from(eighths)] + (x + x * square * series)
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
