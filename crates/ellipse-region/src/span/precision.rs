//! What doubles can keep to.

use float_bridge::filter::power_of_two;
use kurbo::Vec2;

use super::Span;
use crate::Error;

/// Within this range, and its inverse, no product of four lengths overflows or underflows.
const RANGE: f64 = 1e60;

/// The largest size of a coordinate.
pub(crate) fn magnitude(points: impl IntoIterator<Item = Vec2>) -> Result<f64, Error> {
    points.into_iter().try_fold(0.0, |most: f64, point| {
        if !point.is_finite() {
            return Err(ellipse_kernel::Error::NotFinite.into());
        }
        let most = most.max(point.x.abs()).max(point.y.abs());
        (most <= RANGE).then_some(most).ok_or(Error::TooLarge)
    })
}

/// A length that covers the roundings of a construction at this magnitude: 16 to 32 ulps.
pub(crate) fn noise(magnitude: f64) -> f64 {
    magnitude.max(1.0 / RANGE) * power_of_two(-48)
}

/// The least tolerance of which the roundings are not a notable share.
pub(crate) fn finest(magnitude: f64) -> f64 {
    128.0 * noise(magnitude)
}

impl Span {
    /// A rounding across a thin ellipse moves its arcs along it, by as many times more as the ellipse
    /// is longer than wide. Refuses a tolerance of which that is a notable share.
    pub fn check_slant(&self, tolerance: f64) -> Result<(), Error> {
        if self.oval.is_none() {
            return Ok(());
        }
        let bounds = self.bounds();
        let [x, y] = [[bounds.x0, bounds.x1], [bounds.y0, bounds.y1]]
            .map(|[low, high]| noise(low.abs().max(high.abs())));
        let moved = |step| self.times(step, Vec2::new(0.0, self.bulge)).hypot();
        (moved(Vec2::new(x, 0.0)) + moved(Vec2::new(0.0, y)) <= tolerance)
            .then_some(())
            .ok_or(ellipse_kernel::Error::ToleranceTooFine.into())
    }
}

pub(crate) fn check_tolerance(tolerance: f64, magnitude: f64) -> Result<(), Error> {
    ellipse_kernel::shared::check_tolerance(tolerance)?;
    if tolerance < finest(magnitude) {
        return Err(ellipse_kernel::Error::ToleranceTooFine.into());
    }
    Ok(())
}
