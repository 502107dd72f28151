//! Evidence for the relation of two ellipsoids.

use crate::{Ellipsoid, Error, Plane, Relation, fast};

impl Ellipsoid {
    /// If the two are [separated](Relation::Separated), a plane with `normal · p < offset` on all of
    /// this ellipsoid and `normal · p > offset` on all of `other`. That is proved; which of
    /// the many such planes it is may differ between processors and releases.
    ///
    /// Its coefficients are [doubles](Plane::as_f64) unless the gap is too narrow for that.
    ///
    /// ```
    /// use ellipsoid_kernel::Ellipsoid;
    ///
    /// let a = Ellipsoid::sphere([0, 0, 0], 1)?;
    /// let b = Ellipsoid::from_radii([0, 0, 5], [3, 4, 2])?;
    /// let plane = a.separating_plane(&b).expect("they are separated");
    /// assert_eq!(plane.as_f64(), Some(([0.0, 0.0, 1.0], 2.0)));
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn separating_plane(&self, other: &Self) -> Option<Plane> {
        if self.relation(other) != Relation::Separated {
            return None;
        }
        fast::distance::separating_plane(self, other)
            .or_else(|| self.equation().separating_plane(&other.equation()))
    }

    /// The least and the greatest value, correctly rounded, that this ellipsoid's form
    /// (p − c)ᵀ M (p − c) − 1 takes on the surface of `other`: Eberly's λ₀ and λ₁. The form is −1 at
    /// the centre c and 0 on this surface. The only error is [`Error::Overflow`].
    ///
    /// ```
    /// use ellipsoid_kernel::Ellipsoid;
    ///
    /// let a = Ellipsoid::sphere([0, 0, 0], 2)?;
    /// let b = Ellipsoid::from_radii([0, 0, 0], [1, 2, 3])?;
    /// assert_eq!(a.form_range(&b)?, [-0.75, 1.25]);
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn form_range(&self, other: &Self) -> Result<[f64; 2], Error> {
        self.equation().form_range(&other.equation())
    }
}
