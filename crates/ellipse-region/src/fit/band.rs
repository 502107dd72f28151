//! The test that a curve and its arcs stay within the tolerance of each other. It holds for every
//! point, not for samples: see `docs/proofs/fitting.md`.

use kurbo::Vec2;

use super::bezier::Bezier;
use super::runs::Run;
use crate::span::Span;

/// The bulge of a little over a quarter turn.
const QUARTER: f64 = 0.42;
/// How often a piece is halved before the test gives up.
const MAX_DEPTH: u32 = 10;

/// Whether the run between two parameters and a smooth chain of circular `spans`, which has the
/// same ends, are each within `tolerance` of the other.
pub(super) fn follows(run: &Run, range: [f64; 2], spans: &[Span], tolerance: f64) -> bool {
    match spans {
        [span] if !span.curvature().is_finite() => false,
        [span] if span.bulge.abs() > QUARTER => follows(run, range, &span.halves(), tolerance),
        [span] => {
            let band = Band::round(span, tolerance);
            run.parts(range).all(|part| band.holds(&part, MAX_DEPTH))
        }
        _ => {
            let (before, after) = spans.split_at(spans.len() / 2);
            abreast(run, range, &after[0], tolerance).is_some_and(|middle| {
                follows(run, [range[0], middle], before, tolerance)
                    && follows(run, [middle, range[1]], after, tolerance)
            })
        }
    }
}

/// Where the run crosses the normal at the span's start, by the Illinois rule.
fn abreast(run: &Run, mut range: [f64; 2], span: &Span, tolerance: f64) -> Option<f64> {
    let (tangent, accuracy) = (span.tangent(-1.0), half_width(span, tolerance) / 64.0);
    let ahead = |parameter| (run.at(parameter) - span.from).dot(tangent);
    let (mut values, mut previous) = (range.map(ahead), None);
    for _ in 0..64 {
        if !(values[0] < 0.0 && values[1] > 0.0) {
            break;
        }
        let guess = range[0] + (range[1] - range[0]) * (values[0] / (values[0] - values[1]));
        let (guess, value) = (guess.min(range[1]), ahead(guess));
        if value.abs() <= accuracy {
            return Some(guess);
        }
        let side = usize::from(value > 0.0);
        (range[side], values[side]) = (guess, value);
        if previous.replace(side) == Some(side) {
            values[1 - side] /= 2.0;
        }
    }
    None
}

/// At most half the radius, so that the normals do not meet within the band.
fn half_width(span: &Span, tolerance: f64) -> f64 {
    tolerance.min(0.5 / span.curvature().abs())
}

/// The points near an arc of at most about a quarter turn.
struct Band {
    /// Each end, and the tangent there that points along the arc.
    ends: [(Vec2, Vec2); 2],
    curvature: f64,
    width: f64,
}

impl Band {
    fn round(span: &Span, tolerance: f64) -> Self {
        Self {
            ends: [
                (span.from, span.tangent(-1.0)),
                (span.to, -span.tangent(1.0)),
            ],
            curvature: span.curvature(),
            width: half_width(span, tolerance),
        }
    }

    fn is_between_ends(&self, point: Vec2) -> bool {
        (self.ends.iter()).all(|&(end, inward)| (point - end).dot(inward) >= -self.width / 8.0)
    }

    /// For p = q at a distance d to the right of the circle, this is d + κd²/2.
    fn power(&self, p: Vec2, q: Vec2) -> f64 {
        let (start, tangent) = self.ends[0];
        self.curvature / 2.0 * (p - start).dot(q - start) - tangent.cross(p - start)
    }

    fn allows(&self, power: f64) -> bool {
        let distance = 0.95 * self.width;
        (power - self.curvature / 2.0 * distance * distance).abs() <= distance
    }

    fn holds(&self, part: &Bezier, depth: u32) -> bool {
        let has = |point| self.is_between_ends(point) && self.allows(self.power(point, point));
        if !(has(part.start()) && has(part.end())) {
            return false;
        }
        let is_proved = part.points().all(|point| self.is_between_ends(point))
            && (part.coefficients(|p, q| self.power(p, q))).all(|power| self.allows(power));
        is_proved || depth > 0 && (part.split(0.5).iter()).all(|half| self.holds(half, depth - 1))
    }
}
