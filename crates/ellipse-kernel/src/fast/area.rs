//! The common area from the rounded crossings, where an error bound shows that they suffice.
//! Every step treats the two ellipses alike.

use std::f64::consts::{PI, TAU};

use float_bridge::filter::power_of_two;

use crate::shape::outline::{Estimate, Outline};
use crate::{Ellipse, Point, Points, Relation};

/// The promised 10⁻¹², less a tenth for the roundings of the sums and of the bound itself.
const ACCURACY: f64 = 9e-13;
/// Covers the roundings of a sine, a difference and a product, relative to their operands.
const ROUNDING: f64 = power_of_two(-51);

pub(crate) fn area([a, b]: [&Ellipse; 2], relation: Relation, points: Points) -> Option<f64> {
    if matches!(relation, Relation::Separated | Relation::TouchingOutside) {
        return Some(0.0);
    }
    let outlines = [a, b].map(Outline::of);
    let sizes = outlines.each_ref().map(|outline| Estimate {
        value: outline.determinant().value().abs(),
        error: outline.determinant().error(),
    });
    if !sizes.iter().all(|size| size.error < size.value) {
        return None;
    }
    let smaller = least(sizes);
    let area = if relation == Relation::Overlapping {
        let crossings = points.into_iter().filter(Point::crosses);
        between(crossings, &outlines, sizes)?
    } else {
        Estimate {
            value: PI * smaller.value,
            error: PI * smaller.error,
        }
    };
    let allowed = ACCURACY * PI * (smaller.value - smaller.error);
    (area.error <= allowed && area.value.is_finite()).then_some(area.value.max(0.0))
}

fn between(
    crossings: impl Iterator<Item = Point>,
    outlines: &[Outline; 2],
    sizes: [Estimate; 2],
) -> Option<Estimate> {
    let angles = |point: Point| {
        let [a, b] = outlines.each_ref().map(|outline| {
            let mut angle = outline.parameter_at(point.coordinates())?;
            if outline.determinant().is_negative() {
                angle.value = TAU - angle.value;
            }
            Some(angle)
        });
        Some([a?, b?])
    };
    // Points in convex position go round both ellipses in one order.
    let mut corners: Vec<_> = crossings.map(angles).collect::<Option<_>>()?;
    let first = corners.first()?[0];
    let progress = |corner: &[Estimate; 2]| corner[0].turn_since(first).value;
    corners.sort_by(|p, q| progress(p).total_cmp(&progress(q)));

    let (mut value, mut error) = (0.0, 0.0);
    for (start, end) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let [a, b] = [0, 1].map(|i| triangle_and_segment(end[i].turn_since(start[i]), sizes[i]));
        let ([a_triangle, a_segment], [b_triangle, b_segment]) = (a?, b?);
        // The triangles about either centre add up to the polygon.
        let segment = least([a_segment, b_segment]);
        value += (a_triangle.value + b_triangle.value) / 2.0 + segment.value;
        error += (a_triangle.error + b_triangle.error) / 2.0 + segment.error;
    }
    Some(Estimate { value, error })
}

/// The two parts of a sector, for the product `size` of the radii. `None` if the sweep may be
/// wrong by a turn, which is also how a wrong order of the corners shows.
fn triangle_and_segment(sweep: Estimate, size: Estimate) -> Option<[Estimate; 2]> {
    if sweep.value <= sweep.error || sweep.value >= TAU - sweep.error {
        return None;
    }
    let [cos, sin] = float_bridge::direction_of_radians(sweep.value).ok()?;
    // Within the error of the sweep, the slope of either factor changes by at most that error.
    let part = |factor: f64, slope: f64, operands: f64| {
        let doubt = (slope.abs() + sweep.error) * sweep.error + ROUNDING * operands;
        Estimate {
            value: size.value * factor / 2.0,
            error: ((size.value + size.error) * doubt + size.error * factor.abs()) / 2.0,
        }
    };
    let parts = [
        part(sin, cos, 1.0),
        part(sweep.value - sin, 1.0 - cos, sweep.value),
    ];
    (parts
        .iter()
        .all(|part| (part.value + part.error).is_finite()))
    .then_some(parts)
}

/// The lesser of two finite estimates.
fn least([a, b]: [Estimate; 2]) -> Estimate {
    let value = a.value.min(b.value);
    let error = (a.error - (a.value - value)).max(b.error - (b.value - value));
    Estimate { value, error }
}
