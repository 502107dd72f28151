//! Growing and shrinking regions.

mod joint;
mod raw;
mod slivers;

use kurbo::Vec2;

use crate::span::{check_tolerance, magnitude};
use crate::{Error, Region};
pub use joint::Join;
use raw::Boundary;

impl Region {
    /// All that is within `by` of the region, or for a negative `by` all that is deeper inside it
    /// than that, with the boundary right to `tolerance`.
    ///
    /// Segments stay segments and circular arcs stay arcs; elliptical arcs become circular ones.
    /// Parts and holes of the result that are nowhere wider than the tolerance go. It must be at
    /// least 5·10⁻¹³ of the distance and of the largest coordinate, and for an ellipse n times as
    /// long as wide it may have to be n · 10⁻¹⁴ of that coordinate.
    ///
    /// ```
    /// use ellipse_region::Region;
    ///
    /// let square = Region::polygon(&[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]])?;
    /// assert!((square.offset(1.0, 1e-6)?.area() - (32.0 + std::f64::consts::PI)).abs() < 1e-9);
    /// assert!(square.offset(-2.0, 1e-6)?.is_empty());
    /// # Ok::<(), ellipse_region::Error>(())
    /// ```
    pub fn offset(&self, by: f64, tolerance: f64) -> Result<Self, Error> {
        self.offset_with(by, Join::Round, tolerance)
    }

    /// [`Region::offset`] with a choice of corners.
    pub fn offset_with(&self, by: f64, join: Join, tolerance: f64) -> Result<Self, Error> {
        let boundary = Boundary::of(self)?;
        let distance = magnitude([Vec2::new(by, 0.0)])?;
        check_tolerance(tolerance, boundary.magnitude.max(distance))?;
        if by == 0.0 {
            return self.clone().without_slivers(tolerance);
        }
        let mut spans = boundary.rings.iter().flat_map(|ring| &ring.spans);
        spans.try_for_each(|span| span.check_slant(tolerance))?;
        let offset = boundary.offset(by, join, tolerance / 4.0)?;
        if by > tolerance && boundary.is_convex() {
            return Ok(offset);
        }
        // Snapping closes the hairlines left by a gap of just twice the distance.
        let snapped = crate::snap::snapped(&[&offset], tolerance / 16.0)?
            .pop()
            .flatten();
        snapped.unwrap_or(offset).without_slivers(tolerance)
    }
}
