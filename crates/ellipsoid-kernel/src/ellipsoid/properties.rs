//! From an ellipsoid back to numbers.

use std::array::from_fn;
use std::iter::repeat_n;

use ellipse_kernel::shared::{Quadric, coprime, determinant, exactly, rounded};
use exact_poly::{Integer, Poly, Rational};

use super::{Ellipsoid, Form, Rotated, Spanned};
use crate::{Error, fast};

impl Ellipsoid {
    /// The coefficients of x², y², z², xy, xz, yz, x, y, z and 1, as coprime integers with the form
    /// negative inside.
    ///
    /// ```
    /// let sphere = ellipsoid_kernel::Ellipsoid::sphere([0.5, 0.0, 0.0], 1.0)?;
    /// assert_eq!(sphere.quadric(), [4, 4, 4, 0, 0, 0, -4, 0, 0, -3].map(Into::into));
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn quadric(&self) -> [Rational; 10] {
        let Quadric {
            block: [[xx, xy, xz], [_, yy, yz], [_, _, zz]],
            linear: [x, y, z],
            constant,
        } = self.equation().into_owned();
        let coefficients = [
            xx,
            yy,
            zz,
            xy * 2,
            xz * 2,
            yz * 2,
            x * 2,
            y * 2,
            z * 2,
            constant,
        ];
        coprime(coefficients).map(Rational::from)
    }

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
            Some(center) => Ok(center.map(|x| x + 0.0)),
            None => rounded(&self.center_exact()),
        }
    }

    /// The three radii, longest first, correctly rounded.
    pub fn radii(&self) -> Result<[f64; 3], Error> {
        if let Form::Rotated(Rotated { mut radii, .. }) = self.form {
            radii.sort_by(|a, b| b.total_cmp(a));
            return Ok(radii);
        }
        // The form's least value is det / δ, for the block's determinant δ, so −det / (δ r²) is an
        // eigenvalue of the block.
        let quadric = self.equation();
        let (delta, det) = (quadric.leading_minor(3), quadric.leading_minor(4));
        let entry = |i: usize, j: usize| {
            let constant = if i == j { det.clone() } else { Integer::ZERO };
            Poly::new([constant, Integer::ZERO, &delta * &quadric.block[i][j]])
        };
        let equation = determinant::<_, 3>(&from_fn(|i| from_fn(|j| entry(i, j))));
        let roots = float_bridge::rounded_roots(&equation.primitive())?;
        let descending = roots.into_iter().rev();
        let radii: Vec<_> = descending
            .flat_map(|(root, count)| repeat_n(root, count))
            .collect();
        Ok(from_fn(|i| radii[i]))
    }

    /// The least box of doubles that holds the ellipsoid, as its lowest and its highest corner.
    pub fn bounding_box(&self) -> Result<[[f64; 3]; 2], Error> {
        fast::bounding_box(self).map_or_else(|| self.equation().bounding_box(), Ok)
    }
}
