//! The direction to the point with a given parameter, on an ellipse of doubles with perpendicular axes.

use exact_poly::Rational;
use float_bridge::filter::{Ball, TINY, Tracked};

use super::Doubles;
use crate::number::{Each, Field, Planar, Vector, exactly};

/// The vector a cos · u + b sin · u⊥, for `radii` a, b and the `axis` u. They are of ordinary size,
/// and (cos, sin) is a correctly rounded point of the unit circle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spoke {
    pub radii: [f64; 2],
    pub axis: [f64; 2],
    pub on_circle: [f64; 2],
}

impl Spoke {
    /// An arc may take its ends from another arc, of the same curve in another form.
    #[inline(always)]
    pub fn belongs_to(&self, form: &Doubles) -> bool {
        let [x, y] = self.axis;
        self.radii == form.radii() && form.directions() == [[x, y], [-y, x]]
    }

    /// Divided by a.
    pub fn exact(&self) -> [Rational; 2] {
        let ([a, b], [cos, sin]) = (exactly(&self.radii), exactly(&self.on_circle));
        let axis = exactly(&self.axis);
        (axis.scaled(&cos)).plus(&axis.left().scaled(&sin.times(&b.over(&a))))
    }

    /// The two terms are perpendicular, so the error is far below the length.
    #[inline(always)]
    pub fn fine(&self) -> [Ball; 2] {
        let [x, y] = self.axis;
        fine_spoke(self.radii, [[x, y], [-y, x]], self.on_circle)
    }

    #[inline(always)]
    pub fn tracked(&self) -> [Tracked<f64>; 2] {
        let ([a, b], [cos, sin]) = (self.radii, self.on_circle);
        let [along, across] = [a * cos, b * sin].each(|x| Tracked::approximate(x, 1));
        let [x, y] = self.axis.each(Tracked::constant);
        [along * x - across * y, along * y + across * x]
    }

    /// Times `scale`, over the length of (cos, sin). For cos² + sin² = 1 + e the second is a factor
    /// of 1 − e / 2, to within e² / 2. The low part of e is at most u |e|.
    #[inline(always)]
    pub fn normalised(self, scale: Ball) -> [Ball; 2] {
        let on_circle = self.on_circle.each(Ball::exact);
        let excess = on_circle.dot(&on_circle) - 1.0;
        let error = excess.magnitude() * (excess.magnitude() + f64::EPSILON) + excess.radius();
        let shrink = Ball::sum(1.0, -0.5 * excess.value()).widened(error + TINY);
        self.fine().scaled(&(shrink * scale))
    }
}

/// Encloses a cos · u + b sin · v.
#[inline(always)]
pub(crate) fn fine_spoke(
    [a, b]: [f64; 2],
    [u, v]: [[f64; 2]; 2],
    [cos, sin]: [f64; 2],
) -> [Ball; 2] {
    let (along, across) = (Ball::exact(a) * cos, Ball::exact(b) * sin);
    [along * u[0] + across * v[0], along * u[1] + across * v[1]]
}
