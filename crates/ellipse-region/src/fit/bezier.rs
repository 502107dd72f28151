//! Rational Bézier curves with positive weights, which lie in the hull of their controls.

use kurbo::Vec2;

use crate::span::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Control {
    pub point: Vec2,
    pub weight: f64,
}

impl Control {
    pub fn plain(point: Vec2) -> Self {
        Self { point, weight: 1.0 }
    }

    /// Linear interpolation in homogeneous coordinates, exact at both ends.
    pub fn towards(self, other: Self, t: f64) -> Self {
        if t == 1.0 {
            return other;
        }
        let weight = (1.0 - t) * self.weight + t * other.weight;
        let point = self.point + (other.point - self.point) * (t * other.weight / weight);
        Self { point, weight }
    }
}

/// Has at least two controls.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Bezier(pub Vec<Control>);

impl Bezier {
    /// An arc of less than half a turn, as a rational quadratic.
    pub fn of_span(span: &Span) -> Self {
        let square = span.bulge * span.bulge;
        let apex = Control {
            point: span.from + span.velocity(-1.0) * ((1.0 + square) / (1.0 - square)),
            weight: (1.0 - square) / (1.0 + square),
        };
        Self(vec![
            Control::plain(span.from),
            apex,
            Control::plain(span.to),
        ])
    }

    pub fn points(&self) -> impl DoubleEndedIterator<Item = Vec2> + Clone {
        self.0.iter().map(|control| control.point)
    }

    pub fn start(&self) -> Vec2 {
        self.0[0].point
    }

    pub fn end(&self) -> Vec2 {
        self.0[self.0.len() - 1].point
    }

    pub fn reversed(&self) -> Self {
        Self(self.0.iter().rev().copied().collect())
    }

    pub fn is_within(&self, distance: f64, point: Vec2) -> bool {
        (self.points()).all(|control| (control - point).hypot2() <= distance * distance)
    }

    /// The part from `t` on, by de Casteljau's algorithm.
    pub fn after(mut self, t: f64) -> Self {
        for last in (1..self.0.len()).rev() {
            for i in 0..last {
                self.0[i] = self.0[i].towards(self.0[i + 1], t);
            }
        }
        self
    }

    /// The part up to `t`.
    pub fn before(mut self, t: f64) -> Self {
        for first in 1..self.0.len() {
            for i in (first..self.0.len()).rev() {
                self.0[i] = self.0[i - 1].towards(self.0[i], t);
            }
        }
        self
    }

    pub fn between(&self, first: f64, last: f64) -> Self {
        self.clone().before(last).after(first / last)
    }

    pub fn split(&self, t: f64) -> [Self; 2] {
        [self.clone().before(t), self.clone().after(t)]
    }

    pub fn at(&self, t: f64) -> Vec2 {
        self.clone().before(t).end()
    }

    /// The unit tangent, taken from the longer part; NaN where the curve stands still.
    pub fn tangent(&self, t: f64) -> Vec2 {
        match t < 0.5 {
            true => self.clone().after(t).first_leg(),
            false => -self.clone().before(t).reversed().first_leg(),
        }
    }

    fn first_leg(&self) -> Vec2 {
        let next = self.points().find(|&point| point != self.start());
        (next.unwrap_or(self.start()) - self.start()).normalize()
    }

    /// The direction in which the curve leaves its start, overlooking a hook smaller than `reach`.
    /// Rounded files have such hooks where a control was meant to be repeated.
    pub fn leaving(&self, reach: f64) -> Vec2 {
        let tangent = self.first_leg();
        let agrees = |chord: Vec2| chord.dot(tangent) >= 0.8 * chord.hypot();
        if self.points().all(|point| agrees(point - self.start())) {
            return tangent;
        }
        let parameters = std::iter::successors(Some(2f64.powi(-30)), |t| Some(2.0 * t));
        let mut chords = (parameters.take(31)).map(|t| self.at(t) - self.start());
        match chords.find(|chord| chord.hypot() > reach) {
            Some(chord) if !agrees(chord) => chord.normalize(),
            _ => tangent,
        }
    }

    /// Whether every leg of the control polygon advances along the chord, as the curve then does.
    pub fn advances(&self, noise: f64) -> bool {
        let along = (self.end() - self.start()).normalize();
        (self.0.windows(2)).all(|leg| (leg[1].point - leg[0].point).dot(along) >= -noise)
    }

    /// The Bernstein coefficients of the rational function `form(x, x)` along the curve, where
    /// `form` is affine in each argument. Its values lie between the least and the greatest.
    pub fn coefficients(&self, form: impl Fn(Vec2, Vec2) -> f64) -> impl Iterator<Item = f64> {
        let degree = self.0.len() - 1;
        let mut binomial = 1.0;
        let mut controls = self.0.clone();
        for (i, control) in controls.iter_mut().enumerate() {
            control.weight *= binomial;
            binomial = binomial * (degree - i) as f64 / (i + 1) as f64;
        }
        (0..=2 * degree).map(move |sum| {
            let (mut top, mut bottom) = (0.0, 0.0);
            for i in sum.saturating_sub(degree)..=sum.min(degree) {
                let (p, q) = (controls[i], controls[sum - i]);
                top += p.weight * q.weight * form(p.point, q.point);
                bottom += p.weight * q.weight;
            }
            top / bottom
        })
    }
}
