//! What lies near a span.

use kurbo::{Rect, Vec2};

use super::tree::Ranges;
use super::{Span, half_tangent, turn, vector};

impl Span {
    /// A vector in the frame in which the span is circular.
    fn pull(&self, vector: Vec2) -> Vec2 {
        self.oval.map_or(vector, |oval| oval.pull(vector))
    }

    pub fn bounds(&self) -> Rect {
        let mut bounds = Rect::from_points(self.from.to_point(), self.to.to_point());
        let b = self.bulge;
        if b == 0.0 {
            return bounds;
        }
        // A minor arc is extreme in a coordinate only if its velocity there changes sign.
        let [first, last] =
            [-b, b].map(|x| self.times(self.chord(), Vec2::new(1.0 - b * b, 2.0 * x)));
        for (axis, other) in [
            ([0.0, 1.0], first.x * last.x),
            ([1.0, 0.0], first.y * last.y),
        ] {
            if other < 0.0 || b.abs() >= 1.0 {
                let angle = turn(self.pull(self.chord()), self.pull(vector(axis)));
                let parameters = [angle, -angle].map(|angle| half_tangent(angle) / b);
                for s in parameters.into_iter().filter(|s| s.abs() < 1.0) {
                    bounds = bounds.union_pt(self.at(s).to_point());
                }
            }
        }
        bounds
    }

    /// The box of them all, or an empty one.
    pub fn bounds_of(spans: &[Self]) -> Rect {
        (spans.iter().map(Self::bounds).reduce(|a, b| a.union(b))).unwrap_or_default()
    }

    /// The parameter of a point of the span within `distance` of `point`, if one is found. It is
    /// the nearest, to second order in the ratio of its distance to the radius of curvature.
    pub fn foot(&self, point: Vec2, distance: f64) -> Option<f64> {
        // The real part of the inverse of `at`, which is (z + ib) / (1 + ibz).
        let (chord, b) = (self.pull(self.chord()), self.bulge);
        let z = turn(chord, self.pull((point - self.from) + (point - self.to))) / chord.hypot2();
        let divisor = Vec2::new(1.0 - b * z.y, b * z.x);
        let mut s = (divisor.dot(Vec2::new(z.x, z.y + b)) / divisor.hypot2()).clamp(-1.0, 1.0);
        if self.oval.is_some() {
            for _ in 0..3 {
                let velocity = self.velocity(s);
                s = (s + (point - self.at(s)).dot(velocity) / velocity.hypot2()).clamp(-1.0, 1.0);
            }
        }
        let is_near = |&s: &f64| (self.at(s) - point).hypot2() <= distance * distance;
        [s, -1.0, 1.0].into_iter().find(is_near)
    }

    /// Whether its quarter points are within `distance` of the other span.
    pub fn runs_along(&self, other: &Self, distance: f64) -> bool {
        ([0.0, -0.5, 0.5].iter()).all(|&s| other.foot(self.at(s), distance).is_some())
    }

    /// Adds the span with its ends moved. It is halved until no point moves more than `slack`
    /// further than an end does.
    pub fn move_to(&self, [from, to]: [Vec2; 2], slack: f64, spans: &mut Vec<Self>) {
        let change = ((to - self.to) - (from - self.from)) / 2.0;
        let across = self.times(change, Vec2::new(0.0, 1.0));
        if self.bulge.abs() * (change.hypot() + across.hypot()) > slack {
            let [first, last] = self.halves();
            first.move_to([from, first.to], slack, spans);
            last.move_to([last.from, to], slack, spans);
        } else if from != to {
            spans.push(Self { from, to, ..*self });
        }
    }
}

/// A quick test that a box is further from a span than some distance. It uses the whole line,
/// circle or ellipse as well as the span's box, so that nested curves do not find each other.
pub(super) struct Near<'a> {
    span: &'a Span,
    bounds: Rect,
    distance: f64,
    /// These three are in the frame in which the span is circular, where lengths grow by `stretch`
    /// at most.
    tangent: Vec2,
    curvature: f64,
    stretch: f64,
}

impl<'a> Near<'a> {
    pub fn new(span: &'a Span, distance: f64) -> Self {
        let circular = Span::new(Vec2::ZERO, span.pull(span.chord()), span.bulge);
        let stretch = |oval: super::Oval| (oval.u.hypot() + oval.v.hypot()) / oval.u.cross(oval.v);
        Self {
            span,
            bounds: span.bounds().inflate(distance, distance),
            distance,
            tangent: circular.tangent(-1.0),
            curvature: circular.curvature(),
            stretch: span.oval.map_or(1.0, stretch),
        }
    }

    #[inline]
    pub fn may_meet(&self, ranges @ &[low, high]: &Ranges<2>) -> bool {
        let Rect { x0, y0, x1, y1 } = self.bounds;
        let overlaps = (low[0] <= x1) & (x0 <= high[0]) & (low[1] <= y1) & (y0 <= high[1]);
        // Few boxes that are larger than the span's overlap it, so they need no closer look.
        let is_larger = || high[0] - low[0] > x1 - x0 && high[1] - low[1] > y1 - y0;
        overlaps && (is_larger() || self.may_meet_whole(ranges))
    }

    fn may_meet_whole(&self, &[low, high]: &Ranges<2>) -> bool {
        let (low, high) = (vector(low), vector(high));
        let center = self.span.pull((low + high) / 2.0 - self.span.from);
        let reach = ((high - low).hypot() / 2.0 + self.distance) * self.stretch;
        // At a distance d to the right of the circle this is d + κd²/2.
        let power = self.curvature / 2.0 * center.hypot2() - self.tangent.cross(center);
        power.abs() <= reach + self.curvature.abs() / 2.0 * reach * reach
    }
}
