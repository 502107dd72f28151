//! Answers from their parts, and back, for the sibling crates. Nothing here is checked.

use std::sync::Arc;

use exact_poly::shared::Enclose;
use exact_poly::{Interval, Rational, RealAlgebraic, Sign};

use super::{Chart, ExactPoint, Point, Points, Stage};

/// At most four simple points, each correctly rounded, in any order.
#[inline]
pub fn crossings<const N: usize>(
    points: impl IntoIterator<Item = [f64; N]>,
    stage: Stage,
) -> Points<N> {
    Points::sorted(points.into_iter().map(|point| Point::new(point, 1)), stage)
}

/// The point of `chart` at a parameter where no denominator vanishes.
pub fn exact_point<const N: usize>(
    chart: Arc<Chart<N>>,
    parameter: RealAlgebraic,
    multiplicity: u8,
) -> ExactPoint<N> {
    ExactPoint::new(chart, parameter, multiplicity)
}

/// The chart of a point, and its parameter there.
pub fn parts_of<const N: usize>(point: &ExactPoint<N>) -> (&Chart<N>, &RealAlgebraic) {
    point.parts()
}

/// Each coordinate of a point to `bits` significant bits.
pub fn enclosure_of<const N: usize>(point: &ExactPoint<N>, bits: u64) -> [Interval; N] {
    let (chart, mut root) = (point.parts().0, point.parameter.clone());
    chart.0.each_ref().map(|(top, bottom)| {
        (root.quotient_of(top, bottom, bits)).expect("no denominator vanishes at the point")
    })
}

/// The sign of `normal · point + offset`.
pub fn side_of(point: &ExactPoint, normal: &[Rational; 2], offset: &Rational) -> Sign {
    point.clone().side(normal, offset)
}
