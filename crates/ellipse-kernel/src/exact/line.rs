//! A line against a quadric. The line is parametrised by its two points, so no direction is special.

use exact_poly::{Integer, Poly, Rational};

use crate::answer::Chart;
use crate::number::{Each, from_fn};
use crate::shape::Quadric;
use crate::{ExactPoint, Line, LineKind};

impl<const N: usize> Quadric<N> {
    /// The common points in order from p towards q. Their parameter t is that of p + t (q − p).
    pub fn intersect_line(&self, line: &Line<N>) -> Vec<ExactPoint<N>> {
        let [(p, p_weight), (q, q_weight)] = line
            .ends_exact()
            .each(|end| Rational::clear_denominators(end.each_ref()));
        let (p_factor, q_factor) = match Rational::new(q_weight, p_weight.clone()) {
            Some(ratio) => (ratio.numerator().clone(), ratio.denominator().clone()),
            None => return Vec::new(),
        };
        let origin = p.map(|x| x * &p_factor);
        let step = from_fn(|i| &q[i] * &q_factor - &origin[i]);
        let mut points = self.along(&origin, &step, &(p_weight * p_factor));
        points.retain(|point| {
            let compare = |end| point.parameter.cmp_rational(end);
            match line.kind() {
                LineKind::Line => true,
                LineKind::Ray => compare(&Rational::ZERO).is_ge(),
                LineKind::Segment => {
                    compare(&Rational::ZERO).is_ge() && compare(&Rational::ONE).is_le()
                }
            }
        });
        points
    }

    /// The common points with `(origin + t step) / weight`, by increasing t.
    pub(crate) fn along(
        &self,
        origin: &[Integer; N],
        step: &[Integer; N],
        weight: &Integer,
    ) -> Vec<ExactPoint<N>> {
        let at_infinity = &Integer::ZERO;
        let form = Poly::new([
            self.bilinear(origin, weight, origin, weight),
            self.bilinear(origin, weight, step, at_infinity) * 2,
            self.bilinear(step, at_infinity, step, at_infinity),
        ]);
        let coordinate = |i: usize| {
            (
                Poly::new([origin[i].clone(), step[i].clone()]),
                Poly::new([weight.clone()]),
            )
        };
        Chart(from_fn(coordinate)).points_at_roots(&form)
    }
}
