//! The common area from the rounded crossings, where an error bound shows that they suffice.
//! Every step treats the two ellipses alike.

use std::f64::consts::{PI, TAU};

use float_bridge::filter::{ANGLE_ERROR, Tracked, angle_of, power_of_two};

use crate::number::Each;
use crate::shape::outline::{Estimate, Outline};
use crate::{Ellipse, Points, Relation};

/// The promised 10⁻¹², less a tenth for the roundings of the sums and of the bound itself.
const ACCURACY: f64 = 9e-13;
/// Covers the roundings of two unit vectors and of their products: under 16u.
const ROUNDING: f64 = power_of_two(-49);

pub(crate) fn area([a, b]: [&Ellipse; 2], relation: Relation, points: Points) -> Option<f64> {
    if matches!(relation, Relation::Separated | Relation::TouchingOutside) {
        return Some(0.0);
    }
    let outlines = [Outline::of(a), Outline::of(b)];
    let sizes = outlines.each_ref().each(|outline| Estimate {
        value: outline.determinant().value().abs(),
        error: outline.determinant().error(),
    });
    if !sizes.iter().all(|size| size.error < size.value) {
        return None;
    }
    let smaller = least(sizes);
    let area = if relation == Relation::Overlapping {
        between(&points, &outlines, sizes)?
    } else {
        Estimate {
            value: PI * smaller.value,
            error: PI * smaller.error,
        }
    };
    let allowed = ACCURACY * PI * (smaller.value - smaller.error);
    (area.error <= allowed && area.value.is_finite()).then_some(area.value.max(0.0))
}

/// A point where the ellipse is the unit circle, with a bound on the error of its angle.
#[derive(Clone, Copy, Default)]
struct Corner {
    place: [f64; 2],
    error: f64,
}

impl Corner {
    /// An error of e times a vector's length turns it by at most asin e, and that is below 1.01 e
    /// for e < 1/8.
    #[inline(always)]
    fn of(outline: &Outline, [x, y]: [f64; 2]) -> Option<Self> {
        let offset = |x, i: usize| Tracked::approximate(x, 1) - outline.center[i];
        let [x, y] = outline.components(&[offset(x, 0), offset(y, 1)]);
        let inverse = (x.value().powi(2) + y.value().powi(2)).sqrt().recip();
        let (error, side) = (
            (x.error() + y.error()) * inverse,
            outline.determinant().value().signum(),
        );
        let is_ordinary = (power_of_two(-500)..power_of_two(500)).contains(&inverse);
        (is_ordinary && error < 0.125).then(|| Self {
            place: [x.value() * inverse, y.value() * inverse * side],
            error: 1.01 * error,
        })
    }
}

fn between(points: &Points, outlines: &[Outline; 2], sizes: [Estimate; 2]) -> Option<Estimate> {
    let (mut places, mut count) = ([[0.0; 2]; 4], 0);
    for point in points.iter().filter(|point| point.crosses()) {
        (places[count], count) = (point.coordinates(), count + 1);
    }
    // From the leftmost along the lower side to the rightmost, and back along the upper.
    let [first, .., last] = places;
    let is_upper = |[x, y]: [f64; 2]| {
        (last[0] - first[0]) * (y - first[1]) > (last[1] - first[1]) * (x - first[0])
    };
    let order: &[usize] = match (count, is_upper(places[1]), is_upper(places[2])) {
        (2, ..) => &[0, 1],
        (4, false, false) => &[0, 1, 2, 3],
        (4, false, true) => &[0, 1, 3, 2],
        (4, true, false) => &[0, 2, 3, 1],
        (4, true, true) => &[0, 3, 2, 1],
        _ => return None,
    };
    let mut corners = [[Corner::default(); 2]; 4];
    for (corner, &index) in corners.iter_mut().zip(order) {
        *corner = [
            Corner::of(&outlines[0], places[index])?,
            Corner::of(&outlines[1], places[index])?,
        ];
    }

    let (mut value, mut error, mut turned) = (0.0, 0.0, 0.0);
    for (index, start) in corners[..count].iter().enumerate() {
        let end = &corners[if index + 1 == count { 0 } else { index + 1 }];
        let (a, b) = (
            Sector::of(start[0], end[0], sizes[0])?,
            Sector::of(start[1], end[1], sizes[1])?,
        );
        // The triangles about either centre add up to the polygon.
        let segment = least([a.segment, b.segment]);
        value += (a.triangle.value + b.triangle.value) / 2.0 + segment.value;
        error += (a.triangle.error + b.triangle.error) / 2.0 + segment.error;
        turned += a.sweep + b.sweep;
    }
    // In any other order the corners would go round each ellipse more than once.
    (turned < 2.5 * TAU).then_some(Estimate { value, error })
}

struct Sector {
    sweep: f64,
    triangle: Estimate,
    segment: Estimate,
}

impl Sector {
    /// For the product `size` of the radii. `None` if the sweep may be wrong by a turn.
    #[inline(always)]
    fn of(start: Corner, end: Corner, size: Estimate) -> Option<Self> {
        let ([a, b], [c, d]) = (start.place, end.place);
        let (cos, sin) = (a * c + b * d, a * d - b * c);
        let (sweep, error) = (angle_of([cos, sin]), start.error + end.error + ROUNDING);
        // Within the error of the sweep, the slope of either factor changes by at most that error.
        let part = |factor: f64, slope: f64, rounding: f64| {
            let doubt = (slope.abs() + error + ROUNDING) * error + rounding;
            Estimate {
                value: size.value * factor / 2.0,
                error: ((size.value + size.error) * doubt + size.error * factor.abs()) / 2.0,
            }
        };
        let triangle = part(sin, cos, ROUNDING);
        let segment = part(sweep - sin, 1.0 - cos, ANGLE_ERROR + 2.0 * ROUNDING);
        let is_clear = (sweep - PI).abs() < PI - error - 2.0 * ANGLE_ERROR;
        let is_finite =
            (triangle.value + triangle.error + segment.value + segment.error).is_finite();
        (is_clear && is_finite).then_some(Self {
            sweep,
            triangle,
            segment,
        })
    }
}

/// The lesser of two finite estimates.
fn least([a, b]: [Estimate; 2]) -> Estimate {
    let value = a.value.min(b.value);
    let error = (a.error - (a.value - value)).max(b.error - (b.value - value));
    Estimate { value, error }
}
