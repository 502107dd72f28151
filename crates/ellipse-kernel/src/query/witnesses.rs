//! Evidence for the relation of two ellipses.

use crate::Ellipse;
use crate::{Error, Plane, Relation};

impl Ellipse {
    /// If the two are [separated](Relation::Separated), a line with `normal · p < offset` on all of
    /// this ellipse and `normal · p > offset` on all of `other`, verified exactly.
    ///
    /// Its coefficients are [doubles](Plane::as_f64) unless the gap is too narrow for that.
    ///
    /// ```
    /// use ellipse_kernel::Ellipse;
    ///
    /// let (a, b) = (Ellipse::circle([0, 0], 1)?, Ellipse::from_radii([5, 0], [2, 3])?);
    /// let line = a.separating_plane(&b).expect("they are separated");
    /// assert_eq!(line.as_f64(), Some(([1.0, 0.0], 2.0)));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn separating_plane(&self, other: &Self) -> Option<Plane<2>> {
        let is_separated = self.relation(other) == Relation::Separated;
        is_separated.then(|| self.equation().separating_plane(&other.equation()))?
    }

    /// The least and the greatest value, correctly rounded, that this ellipse's form
    /// (p − c)ᵀ M (p − c) − 1 takes on the curve of `other`. The form is −1 at the centre c and 0 on
    /// this curve. The only error is [`Error::Overflow`].
    ///
    /// ```
    /// use ellipse_kernel::Ellipse;
    ///
    /// let (a, b) = (Ellipse::circle([0, 0], 1)?, Ellipse::circle([3, 0], 1)?);
    /// assert_eq!(a.form_range(&b)?, [3.0, 15.0]);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn form_range(&self, other: &Self) -> Result<[f64; 2], Error> {
        self.equation().form_range(&other.equation())
    }
}
