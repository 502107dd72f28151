//! An ellipse's parametrisation in doubles, with error bounds.

use std::f64::consts::TAU;

use exact_poly::Sign;
use float_bridge::filter::{ANGLE_ERROR, Ball, Tracked, angle_of, power_of_two};

use crate::Ellipse;
use crate::number::{Each, certain_sign, cross};
use crate::shape::Form;

/// A number beyond the range of doubles is NaN, which leaves every filter unsure.
pub(crate) type Outline<T = Tracked<f64>> = super::ellipse::Outline<T>;

impl Outline {
    pub fn of(ellipse: &Ellipse) -> Self {
        if let Form::Doubles(form) = &ellipse.form {
            // The norm has two roundings, and a third covers terms of higher order and underflow
            // in a square; the quotient and the product add one each.
            let [x, y] = form.axis;
            let (norm, roundings) = match form.is_normalized() {
                true => ((x * x + y * y).sqrt(), 5),
                false => (1.0, 1),
            };
            let [u, v] = [0, 1].each(|i| {
                let scale = form.radii()[i] / norm;
                form.directions()[i].each(|x| Tracked::approximate(x * scale, roundings))
            });
            let center = form.center.each(Tracked::constant);
            return Self { center, u, v };
        }
        let Outline { center, u, v } = ellipse.fine_outline();
        let [center, u, v] = [center, u, v].each(|vector| vector.each(Ball::tracked));
        Self { center, u, v }
    }

    /// u × v: the area over π, negative if the parameter runs clockwise.
    pub fn determinant(&self) -> Tracked<f64> {
        cross(&self.u, &self.v)
    }

    /// The coordinates of a vector in the basis (u, v), times the determinant.
    pub fn components(&self, vector: &[Tracked<f64>; 2]) -> [Tracked<f64>; 2] {
        [cross(vector, &self.v), cross(&self.u, vector)]
    }

    /// The vector from the centre to the curve in a direction; `None` if too uncertain.
    pub fn spoke(&self, direction: &[Tracked<f64>; 2]) -> Option<[Tracked<f64>; 2]> {
        let (determinant, [x, y]) = (self.determinant(), self.components(direction));
        let (top, bottom) = (determinant.value().abs(), length([x.value(), y.value()]));
        // Relative errors a and b with a + b < 1/4 leave less than 2 (a + b) in the quotient.
        let doubt = determinant.error() / top + (x.error() + y.error()) / bottom;
        let scale = top / bottom;
        let scale = Tracked::approximate(scale, 1).widened(scale * (2.0 * doubt + LENGTH_ERROR));
        (doubt < 0.25 && bottom.is_finite()).then(|| direction.each(|x| x * scale))
    }

    /// The parameter, in [0, 2π], in a direction from the centre; `None` if too uncertain.
    pub fn parameter_towards(&self, direction: &[Tracked<f64>; 2]) -> Option<Estimate> {
        let [x, y] = match certain_sign(self.determinant())? {
            Sign::Negative => self.components(direction).each(|x| -x),
            _ => self.components(direction),
        };
        // An error of e times a vector's length turns it by at most asin e, and that is below
        // 1.01 e for e < 1/8.
        let vector = [x.value(), y.value()];
        let (size, error) = (length(vector), x.error() + y.error());
        (size.is_finite() && 8.0 * error < size).then(|| Estimate {
            value: angle_of(vector),
            error: 1.01 * error / size + ANGLE_ERROR,
        })
    }

    /// The same for a correctly rounded point of the curve.
    pub fn parameter_at(&self, point: [f64; 2]) -> Option<Estimate> {
        self.parameter_towards(&[0, 1].each(|i| Tracked::approximate(point[i], 1) - self.center[i]))
    }
}

/// A value, and a bound on its distance from the true one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    /// The difference of two angles, in [0, 2π], up to whole turns. [`ANGLE_ERROR`] is ample for
    /// the roundings.
    pub fn turn_since(self, start: Self) -> Self {
        Self {
            value: (self.value - start.value).rem_euclid(TAU),
            error: self.error + start.error + ANGLE_ERROR,
        }
    }
}

/// Bounds the relative error of a normal [`length`], which has under four roundings, with as many
/// to spare.
pub(crate) const LENGTH_ERROR: f64 = power_of_two(-50);

/// √(x² + y²), without overflow or underflow in the squares. NaN is passed on.
pub(crate) fn length(vector: [f64; 2]) -> f64 {
    let [x, y] = vector.each(f64::abs);
    let (small, large) = if x < y { (x, y) } else { (y, x) };
    let ratio = if small == 0.0 { 0.0 } else { small / large };
    large * (1.0 + ratio * ratio).sqrt()
}
