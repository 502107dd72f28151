//! The filter for the bounding box.

use float_bridge::filter::{DoubleDouble, Job, Lanes, Machine, Real};

use super::frame::{Source, View, spread, weighted};

pub(super) struct BoundingBox<'a>(pub View<'a>);

impl Job for BoundingBox<'_> {
    type Output = Option<[[f64; 3]; 2]>;

    /// Along an axis the shape reaches √(Σ squares[j] directions[j]²) from its centre. The sum only
    /// proposes a bound; the proof is that it lies beyond that, and the next double inwards does not.
    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let frame = self.0.frame::<DoubleDouble<M::Scalar>>();
        let mut corners = [[0.0; 3]; 2];
        for axis in 0..3 {
            let components = each!(j => frame.directions[j][axis]);
            let square = weighted(frame.squares, components, components);
            let center = -frame.spoke(spread([0.0; 3]))[axis].value();
            for (corner, side) in corners.iter_mut().zip([-1.0, 1.0]) {
                // Mirrored by `side`, so that outwards is upwards.
                let end = center * Real::constant(side) + square.value().sqrt();
                let nearest = end.high().first();
                let outer = if end.low().first() > 0.0 {
                    nearest.next_up()
                } else {
                    nearest
                };
                let beyond = frame.spoke(spread([side * outer; 3]))[axis];
                let within = frame.spoke(spread([side * outer.next_down(); 3]))[axis];
                let (beyond, within) = if side < 0.0 {
                    (-beyond, -within)
                } else {
                    (beyond, within)
                };
                let clears = beyond.is_positive() & beyond.mul_plus(beyond, -square).is_positive();
                let cuts = within.is_negative() | within.mul_plus(within, -square).is_negative();
                if !M::Scalar::all(clears & cuts) {
                    return None;
                }
                corner[axis] = side * outer + 0.0;
            }
        }
        Some(corners)
    }
}
