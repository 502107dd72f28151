//! How far a quadric, an arc or a segment reaches.

use std::cmp::Ordering;

use exact_poly::{Poly, Rational, RealAlgebraic};

use crate::number::{Each, dot, from_fn};
use crate::shape::{Direction, Quadric};
use crate::{Arc, Error, ExactPoint, Line};

impl<const N: usize> Quadric<N> {
    /// The least and the greatest value of `normal · p` on the shape: the offsets of two tangents.
    pub(crate) fn reach(&self, normal: &[Rational; N]) -> [RealAlgebraic; 2] {
        let (normal, scale) = Rational::clear_denominators(normal.each_ref());
        let column = |j| dot(&normal, &from_fn(|i| self.dual_entry(i, j)));
        let tangents = Poly::new([
            dot(&normal, &from_fn(column)),
            column(N) * &scale * -2,
            self.dual_entry(N, N) * &scale * &scale,
        ]);
        let roots = float_bridge::real_roots(&tangents);
        from_fn(|i| roots[i].0.clone())
    }

    /// The least box of doubles that holds the shape: its lowest and its highest corner.
    pub fn bounding_box(&self) -> Result<[[f64; N]; 2], Error> {
        let (mut lowest, mut highest) = ([0.0; N], [0.0; N]);
        for (axis, (low, high)) in lowest.iter_mut().zip(&mut highest).enumerate() {
            let [mut least, mut greatest] = self.reach(&from_fn(|i| i32::from(i == axis).into()));
            *low = round_towards(&mut least, Ordering::Less)?;
            *high = round_towards(&mut greatest, Ordering::Greater)?;
        }
        Ok([lowest, highest])
    }
}

impl Arc {
    /// The whole ellipse reaches farthest along an axis in the directions of its covariance's rows.
    pub(crate) fn bounding_box_exact(&self) -> Result<[[f64; 2]; 2], Error> {
        let diameters = self.ellipse().diameters();
        let rows = [0, 1].each(|i| [0, 1].each(|j| diameters.covariance(i, j)));
        let turns = (rows.into_iter())
            .flat_map(|[x, y]| [[-&x, -&y], [x, y]].each(Direction::of))
            .filter(|direction| self.holds_direction(direction));
        let directions = turns.chain([self.from.clone(), self.to.clone()]);
        let points = directions.map(|direction| self.ellipse().point_towards(&direction));
        box_around(points.map(|point| ExactPoint::coordinates(&point)))
    }
}

impl Line {
    /// Of p and q.
    pub(crate) fn bounding_box_exact(&self) -> Result<[[f64; 2]; 2], Error> {
        box_around(
            self.ends_exact()
                .into_iter()
                .map(|end| end.each(Into::into)),
        )
    }
}

fn box_around(points: impl Iterator<Item = [RealAlgebraic; 2]>) -> Result<[[f64; 2]; 2], Error> {
    let [mut lowest, mut highest] = [[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]];
    for point in points {
        for (axis, mut x) in point.into_iter().enumerate() {
            lowest[axis] = lowest[axis].min(round_towards(&mut x, Ordering::Less)?);
            highest[axis] = highest[axis].max(round_towards(&mut x, Ordering::Greater)?);
        }
    }
    Ok([lowest, highest])
}

/// The nearest double that equals `value` or lies on the given side of it.
fn round_towards(value: &mut RealAlgebraic, side: Ordering) -> Result<f64, Error> {
    let nearest = float_bridge::round_algebraic(value)?;
    let outward = match value.cmp_rational(&float_bridge::to_rational(nearest)?) {
        order if order != side => nearest,
        Ordering::Less => nearest.next_down(),
        _ => nearest.next_up(),
    };
    if outward.is_finite() {
        Ok(outward + 0.0)
    } else {
        Err(Error::Overflow)
    }
}
