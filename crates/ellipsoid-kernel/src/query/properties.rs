//! From an ellipsoid back to numbers.

use ellipse_kernel::shared::{Each, exactly, rounded};
use exact_poly::Rational;

use crate::shape::{Form, Rotated, Spanned};
use crate::{Ellipsoid, Error, exact, fast};

impl Ellipsoid {
    fn center_of_doubles(&self) -> Option<&[f64; 3]> {
        match &self.form {
            Form::Rotated(Rotated { center, .. }) | Form::Spanned(Spanned { center, .. }) => {
                Some(center)
            }
            Form::General(_) => None,
        }
    }

    /// The centre.
    pub fn center_exact(&self) -> [Rational; 3] {
        self.center_of_doubles()
            .map_or_else(|| self.equation().center(), exactly)
    }

    /// The centre, correctly rounded.
    pub fn center(&self) -> Result<[f64; 3], Error> {
        match self.center_of_doubles() {
            Some(center) => Ok(center.each(|x| x + 0.0)),
            None => rounded(&self.center_exact()),
        }
    }

    /// The three radii, longest first, correctly rounded.
    pub fn radii(&self) -> Result<[f64; 3], Error> {
        if let Form::Rotated(Rotated {
            radii: [a, b, c], ..
        }) = self.form
        {
            let (more, less) = (a.max(b), a.min(b));
            return Ok([more.max(c), c.clamp(less, more), less.min(c)]);
        }
        exact::radii(&self.equation())
    }

    /// Unit vectors along the axes, in the order of [`Ellipsoid::radii`], each component correctly
    /// rounded. They are right-handed, and the first non-zero component of the first two is
    /// positive. Between equal radii they keep close to the coordinate axes.
    ///
    /// ```
    /// use ellipsoid_kernel::Ellipsoid;
    ///
    /// let ellipsoid = Ellipsoid::from_conjugate([0; 3], [3, 4, 0], [-8, 6, 0], [0, 0, 1])?;
    /// assert_eq!(ellipsoid.radii()?, [10.0, 5.0, 1.0]);
    /// assert_eq!(ellipsoid.axes(), [[0.8, -0.6, 0.0], [0.6, 0.8, 0.0], [0.0, 0.0, 1.0]]);
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn axes(&self) -> [[f64; 3]; 3] {
        exact::axes(&self.equation())
    }

    /// The rows of the matrix Σ for which this is `(p − center)ᵀ Σ⁻¹ (p − center) = 1`, correctly
    /// rounded. The only error is [`Error::Overflow`].
    pub fn covariance(&self) -> Result<[[f64; 3]; 3], Error> {
        let slowly = || {
            let [x, y, z] = exact::distance::covariance(&self.diameters());
            Ok([rounded(&x)?, rounded(&y)?, rounded(&z)?])
        };
        fast::distance::covariance(self).map_or_else(slowly, Ok)
    }

    /// The least box of doubles that holds the ellipsoid, as its lowest and its highest corner.
    pub fn bounding_box(&self) -> Result<[[f64; 3]; 2], Error> {
        fast::bounding_box(self).map_or_else(|| self.equation().bounding_box(), Ok)
    }
}
