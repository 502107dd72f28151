//! Fits against the definition of a spline.

use ellipse_region::Fit;
use kurbo::Vec2;

use super::distance::{Bow, distance, vector};

/// Cox and de Boor's recursion.
fn basis(knots: &[f64], degree: usize, t: f64) -> f64 {
    if degree == 0 {
        return f64::from(knots[0] <= t && t < knots[1]);
    }
    let term = |top: f64, bottom: f64, knots| match bottom {
        0.0 => 0.0,
        _ => top / bottom * basis(knots, degree - 1, t),
    };
    term(t - knots[0], knots[degree] - knots[0], knots)
        + term(
            knots[degree + 1] - t,
            knots[degree + 1] - knots[1],
            &knots[1..],
        )
}

/// Each knot span takes an equal part of the shares from 0 to 1.
pub fn nurbs(
    degree: usize,
    controls: &[[f64; 2]],
    weights: &[f64],
    knots: &[f64],
    share: f64,
) -> Vec2 {
    let spans = knots[degree..=controls.len()].windows(2);
    let spans: Vec<_> = spans.filter(|span| span[0] < span[1]).collect();
    let place = share * spans.len() as f64;
    let index = (place as usize).min(spans.len() - 1);
    let [first, last] = [spans[index][0], spans[index][1]];
    let t = (first + (last - first) * (place - index as f64)).min(last.next_down());
    let (mut sum, mut total) = (Vec2::ZERO, 0.0);
    for (i, &control) in controls.iter().enumerate() {
        let weight = weights[i] * basis(&knots[i..], degree, t);
        (sum, total) = (sum + vector(control) * weight, total + weight);
    }
    sum / total
}

/// Checks the distance both ways, against a polygon within a twentieth of the tolerance.
pub fn assert_follows(fit: &Fit, curve: impl Fn(f64) -> Vec2, tolerance: f64) {
    let arcs = Bow::chain(fit.vertices());
    let mut sides = Vec::new();
    let mut ranges: Vec<_> = (0..97)
        .map(|i| [i, i + 1].map(|i| f64::from(i) / 97.0))
        .collect();
    while let Some([a, b]) = ranges.pop() {
        let (from, to, middle) = (curve(a), curve(b), curve(a.midpoint(b)));
        if (from.lerp(to, 0.5) - middle).hypot() > tolerance / 20.0 && b - a > 1e-9 {
            ranges.extend([[a, a.midpoint(b)], [a.midpoint(b), b]]);
        } else if from != to {
            assert!(distance(&arcs, middle) <= tolerance, "{middle:?}");
            sides.push(Bow {
                from,
                to,
                bulge: 0.0,
            });
        }
    }
    for point in arcs
        .iter()
        .flat_map(|arc| [0.3, 0.7].map(|share| arc.at(share)))
    {
        assert!(distance(&sides, point) <= 1.05 * tolerance, "{point:?}");
    }
}
