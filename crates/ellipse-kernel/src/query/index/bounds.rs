//! Boxes that are certain to hold a curve.

use exact_poly::Sign;
use float_bridge::filter::Tracked;

use crate::number::{certain_sign, cross};
use crate::shape::outline::{LENGTH_ERROR, Outline, length};
use crate::{Arc, Curve, Line, LineKind};

/// A closed box. Its sides may be infinite but are never NaN.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bounds {
    pub low: [f64; 2],
    pub high: [f64; 2],
}

impl Bounds {
    const PLANE: Self = Self {
        low: [f64::NEG_INFINITY; 2],
        high: [f64::INFINITY; 2],
    };

    pub fn of(curve: &Curve) -> Self {
        match curve {
            Curve::Ellipse(ellipse) => Self::of_outline(&Outline::of(ellipse)),
            Curve::Arc(arc) => Self::of_arc(arc),
            Curve::Line(line) => Self::of_line(line),
        }
    }

    /// Rounds outwards. `max` and `min` turn NaN into the infinite side.
    fn around(center: [f64; 2], reach: [f64; 2]) -> Self {
        Self {
            low: [0, 1].map(|i| (center[i] - reach[i]).next_down().max(f64::NEG_INFINITY)),
            high: [0, 1].map(|i| (center[i] + reach[i]).next_up().min(f64::INFINITY)),
        }
    }

    fn of_point(point: [Tracked<f64>; 2]) -> Self {
        Self::around(point.map(Tracked::value), point.map(Tracked::error))
    }

    /// Along axis i the ellipse reaches √(uᵢ² + vᵢ²) from its centre.
    fn of_outline(Outline { center, u, v }: &Outline) -> Self {
        let reach = |i: usize| {
            let doubt = center[i].error() + u[i].error() + v[i].error();
            (length([u[i].value(), v[i].value()]) + doubt) * (1.0 + LENGTH_ERROR)
        };
        Self::around(center.map(Tracked::value), [0, 1].map(reach))
    }

    /// Each side is set by an end, unless the ellipse's extreme point ±(uᵢ u + vᵢ v) may be on
    /// the arc.
    fn of_arc(arc: &Arc) -> Self {
        let outline = Outline::of(arc.ellipse());
        let (Outline { center, u, v }, mut bounds) = (&outline, Self::of_outline(&outline));
        let [Some(from), Some(to)] = [&arc.from, &arc.to].map(|d| outline.spoke(&d.tracked()))
        else {
            return bounds;
        };
        let end = |spoke: [Tracked<f64>; 2]| Self::of_point([0, 1].map(|i| center[i] + spoke[i]));
        let ends = end(from).union(&end(to));
        for i in 0..2 {
            let extreme = [0, 1].map(|j| u[i] * u[j] + v[i] * v[j]);
            if arc.holds_spoke(&extreme) == Some(false) {
                bounds.high[i] = bounds.high[i].min(ends.high[i]);
            }
            if arc.holds_spoke(&extreme.map(|x| -x)) == Some(false) {
                bounds.low[i] = bounds.low[i].max(ends.low[i]);
            }
        }
        bounds
    }

    fn of_line(line: &Line) -> Self {
        let Ok([p, q]) = line.ends().map(|ends| ends.map(tracked)) else {
            return Self::PLANE;
        };
        let mut bounds = Self::of_point(p).union(&Self::of_point(q));
        if line.kind() == LineKind::Segment {
            return bounds;
        }
        for i in 0..2 {
            // Rounding keeps a strict order, but equal roundings say nothing.
            let (p, q) = (p[i].value(), q[i].value());
            if p == q && line.as_f64().is_some() {
                continue;
            }
            if p <= q || line.kind() == LineKind::Line {
                bounds.high[i] = f64::INFINITY;
            }
            if p >= q || line.kind() == LineKind::Line {
                bounds.low[i] = f64::NEG_INFINITY;
            }
        }
        bounds
    }

    pub fn union(&self, other: &Self) -> Self {
        Self {
            low: [0, 1].map(|i| self.low[i].min(other.low[i])),
            high: [0, 1].map(|i| self.high[i].max(other.high[i])),
        }
    }

    pub fn grown(&self, margin: f64) -> Self {
        Self {
            low: Self::around(self.low, [margin; 2]).low,
            high: Self::around(self.high, [margin; 2]).high,
        }
    }

    pub fn meets(&self, other: &Self) -> bool {
        (0..2).all(|i| self.low[i] <= other.high[i] && other.low[i] <= self.high[i])
    }
}

/// The points p and q of a straight curve whose box says little of it.
#[derive(Clone, Copy)]
pub(super) struct Ruler([[f64; 2]; 2]);

impl Ruler {
    pub fn along(curve: &Curve) -> Option<Self> {
        let Curve::Line(line) = curve else {
            return None;
        };
        let [p, q] = line.ends().ok()?;
        (p[0] != q[0] && p[1] != q[1]).then_some(Self([p, q]))
    }

    /// The side of the line that all four corners are certainly on.
    pub fn side(&self, bounds: &Bounds) -> Option<Sign> {
        let [p, q] = self.0.map(tracked);
        let step = [q[0] - p[0], q[1] - p[1]];
        let side = |x, y| {
            let corner = [Tracked::constant(x) - p[0], Tracked::constant(y) - p[1]];
            certain_sign(cross(&step, &corner))
        };
        let ([left, bottom], [right, top]) = (bounds.low, bounds.high);
        let first = side(left, bottom)?;
        let others = [(right, top), (left, top), (right, bottom)];
        (others.into_iter().all(|(x, y)| side(x, y) == Some(first))).then_some(first)
    }

    /// Whether a segment certainly stays more than `margin` to one side of the line.
    pub fn clears(&self, segment: &Self, margin: f64) -> bool {
        let side = |end| self.side(&Bounds::of_point(tracked(end)).grown(margin));
        side(segment.0[0]).is_some_and(|first| side(segment.0[1]) == Some(first))
    }
}

/// For a correctly rounded point.
fn tracked(point: [f64; 2]) -> [Tracked<f64>; 2] {
    point.map(|x| Tracked::approximate(x, 1))
}
