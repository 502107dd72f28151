//! The area common to two ellipses.
//!
//! Where the curves cross, the common region is the convex polygon of the crossings with one
//! elliptic segment on each side. Both ellipses have a segment there, one inside the other, so the
//! region's is the smaller. With radii a and b and a sweep θ of the parameter, a segment has the
//! area a b (θ − sin θ) / 2.

use crate::{Ellipse, Error, exact, fast};

impl Ellipse {
    /// The area that the two solids share, within 10⁻¹² of the smaller one's area (or the least
    /// subnormal), and the same bits in either order. The only error is [`Error::Overflow`].
    ///
    /// ```
    /// use ellipse_kernel::Ellipse;
    ///
    /// let [a, b] = [[2, 1], [1, 2]].map(|radii| Ellipse::from_radii([0, 0], radii));
    /// assert!((a?.common_area(&b?)? - 8.0 * 0.5_f64.atan()).abs() < 1e-12);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn common_area(&self, other: &Self) -> Result<f64, Error> {
        (self.intersect_with_relation(other).ok())
            .and_then(|(relation, points)| fast::area::area([self, other], relation, points))
            .map_or_else(|| self.common_area_exact(other), Ok)
    }

    /// [`Ellipse::common_area`] from the exact points, without a floating-point filter. It is
    /// within 10⁻¹³ of the common area itself, however small a part of the ellipses that is.
    pub fn common_area_exact(&self, other: &Self) -> Result<f64, Error> {
        if self.conic() <= other.conic() {
            exact::area::area(self, other)
        } else {
            exact::area::area(other, self)
        }
    }
}
