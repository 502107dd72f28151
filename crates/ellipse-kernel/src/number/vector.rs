//! Vectors of the plane with error bounds.

use exact_poly::Sign;
use float_bridge::filter::Tracked;

#[inline(always)]
pub(crate) fn cross(a: &[Tracked<f64>; 2], b: &[Tracked<f64>; 2]) -> Tracked<f64> {
    a[0] * b[1] - a[1] * b[0]
}

/// `None` if the filter is unsure.
#[inline(always)]
pub(crate) fn certain_sign(value: Tracked<f64>) -> Option<Sign> {
    (value.is_positive().then_some(Sign::Positive))
        .or(value.is_negative().then_some(Sign::Negative))
}
