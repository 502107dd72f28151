//! The point, tangent and curvature at a parameter, and the points where tangents touch.
//!
//! The formulas serve any precision, and give `None` if a rounding is unsure. The cosine and sine of
//! a double other than 0 are transcendental, so only what does not depend on them can be a tie.

use exact_poly::{Integer, Rational};

use crate::number::{Each, Enclosure, Planar, Vector, quotient, rounded_root, unit};
use crate::shape::outline::Outline;
use crate::{Ellipse, Error, ExactPoint, Line};

#[inline(always)]
pub(crate) fn nearest_pair<T: Enclosure>([x, y]: [T; 2]) -> Option<[f64; 2]> {
    Some([x.nearest()?, y.nearest()?])
}

impl<T: Enclosure> Outline<T> {
    #[inline(always)]
    pub(crate) fn point(&self, cos_sin: &[T; 2]) -> Option<[f64; 2]> {
        nearest_pair(self.center.plus(&self.spoke_at(cos_sin)))
    }

    /// No component of a rational direction's unit vector is a tie: an odd square and another
    /// square never add up to a power of 4.
    #[inline(always)]
    pub(crate) fn tangent(&self, cos_sin: &[T; 2]) -> Option<[f64; 2]> {
        nearest_pair(unit(&self.spoke_at(&cos_sin.left())))
    }

    #[inline(always)]
    pub(crate) fn curvature(&self, cos_sin: &[T; 2]) -> Option<f64> {
        let velocity = self.spoke_at(&cos_sin.left());
        let square = velocity.dot(&velocity);
        (self.u.cross(&self.v).over(&square.times(&square.root()))).nearest()
    }
}

impl Ellipse {
    /// At the parameter 0 it is (u × v) / |v|³, whose square is rational.
    pub(crate) fn curvature_at_start(&self) -> Result<f64, Error> {
        let diameters = self.diameters();
        let ([u, v], [first, second]) = (&diameters.directions, &diameters.squares);
        let (area, speed) = (u.cross(v), v.dot(v));
        let bottom = second * second * &speed * &speed * &speed;
        let size = rounded_root(&quotient(
            &(&area * &area * first * &diameters.norm),
            &bottom,
        ))?;
        Ok(if self.is_clockwise() {
            0.0 - size
        } else {
            size
        })
    }

    /// The tangents through a point touch where its polar line meets the curve.
    pub(crate) fn touches_of_tangents(&self, point: &[Rational; 2]) -> Vec<ExactPoint> {
        let (quadric, ([x, y], weight)) = (
            self.equation(),
            Rational::clear_denominators(point.each_ref()),
        );
        let [a, b, c] = [0, 1, 2].each(|i| {
            let row = [&x, &y, &weight].into_iter().zip(0..);
            Rational::from(row.map(|(p, j)| p * quadric.entry(i, j)).sum::<Integer>())
        });
        let normal = [a, b];
        // The centre has no polar line.
        let Some(scale) = (-c).checked_div(&normal.dot(&normal)) else {
            return Vec::new();
        };
        let foot = normal.scaled(&scale);
        let polar = Line::through(foot.clone(), foot.plus(&normal.left()));
        quadric.intersect_line(&polar.expect("the normal is not zero"))
    }
}
