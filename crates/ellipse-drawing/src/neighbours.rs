//! The pairs of curves that are close enough to be worth a query.

use ellipse_kernel::{Curve, CurveIndex};

use crate::error::DrawingError;
use crate::limits::PAIRS;

/// The positions of the pairs of `curves` that may meet or have a contact, in order.
///
/// # Errors
/// If the tolerance is negative or not finite, or there are more than 50,000,000 such pairs.
pub fn neighbours(curves: &[Curve], tolerance: f64) -> Result<Vec<[u32; 2]>, DrawingError> {
    // A contact may span up to twice the tolerance.
    let margin = match 2.0 * tolerance {
        f64::INFINITY if tolerance.is_finite() => f64::MAX,
        doubled => doubled,
    };
    let index = CurveIndex::new(curves, margin).map_err(|_| DrawingError::Tolerance)?;
    let mut pairs = Vec::new();
    for first in 0..curves.len() {
        let seconds = index.candidates(first).into_iter();
        PAIRS.check(pairs.len() + seconds.len())?;
        pairs.extend(seconds.map(|second| [first as u32, second as u32]));
    }
    Ok(pairs)
}
