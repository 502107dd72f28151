//! Answers from their parts, and back, for the sibling crates. Nothing here is checked.

use std::sync::Arc;

use exact_poly::RealAlgebraic;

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
