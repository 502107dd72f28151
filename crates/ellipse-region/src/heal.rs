//! Booleans within a tolerance.

use crate::snap::snapped;
use crate::{Error, Operation, Region};

impl Region {
    /// [`Region::combine`] for operands that were drawn to fit and miss by up to `tolerance`.
    ///
    /// Vertices within the tolerance of each other become one, an edge that passes that near a
    /// vertex is led through it, and edges that then run together become one. Circles and segments
    /// that are tangent to within it are made to touch. After the exact operation, parts and holes
    /// that are nowhere wider than the tolerance go.
    ///
    /// No vertex moves further than the tolerance, and no other point of a boundary further than
    /// four times that. An operand that comes near nothing stays exact. A tolerance of zero gives
    /// the exact result, and any other is at least 5·10⁻¹³ of the largest coordinate.
    ///
    /// ```
    /// use ellipse_region::{Operation, Region};
    ///
    /// let left = Region::polygon(&[[0.0, 0.0], [0.3, 0.0], [0.3, 1.0], [0.0, 1.0]])?;
    /// let right = Region::polygon(&[[0.1 + 0.2, 0.0], [1.0, 0.0], [1.0, 1.0], [0.1 + 0.2, 1.0]])?;
    /// assert_eq!(left.union(&right)?.component_count(), 2);
    /// assert_eq!(Region::combine_within(Operation::Union, [&left, &right], 1e-9)?.component_count(), 1);
    /// # Ok::<(), ellipse_region::Error>(())
    /// ```
    pub fn combine_within<'a>(
        operation: Operation,
        operands: impl IntoIterator<Item = &'a Self>,
        tolerance: f64,
    ) -> Result<Self, Error> {
        ellipse_kernel::shared::check_tolerance(tolerance)?;
        let given: Vec<_> = operands.into_iter().collect();
        if tolerance == 0.0 {
            return Self::combine(operation, given);
        }
        let snapped = snapped(&given, tolerance)?;
        let operands = (snapped.iter().zip(given)).map(|(new, old)| new.as_ref().unwrap_or(old));
        Self::combine(operation, operands)?.without_slivers(tolerance)
    }

    /// The region with its own boundaries mended as in [`Region::combine_within`].
    pub fn healed(&self, tolerance: f64) -> Result<Self, Error> {
        Self::combine_within(Operation::Union, [self], tolerance)
    }
}
