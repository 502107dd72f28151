//! From an ellipse back to numbers.

use exact_poly::{Integer, Poly, Rational, Sign};

use crate::fast::measure;
use crate::number::{Each, coprime, fine_rounded, rounded};
use crate::shape::Quadric;
use crate::{Ellipse, Error};

impl Ellipse {
    /// The coefficients `[A, B, C, D, E, F]` of `A x² + B xy + C y² + D x + E y + F`, as coprime
    /// integers with the form negative inside.
    ///
    /// ```
    /// let circle = ellipse_kernel::Ellipse::circle([0.5, 0.0], 1.0)?;
    /// assert_eq!(circle.conic(), [4, 0, 4, -4, 0, -3].map(Into::into));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn conic(&self) -> [Rational; 6] {
        let Quadric {
            block: [[a, b], [_, c]],
            linear: [d, e],
            constant,
        } = self.equation().into_owned();
        coprime([a, b * 2, c, d * 2, e * 2, constant]).each(Rational::from)
    }

    /// The major and the minor radius, correctly rounded.
    pub fn radii(&self) -> Result<[f64; 2], Error> {
        measure::radii(self).map_or_else(|| self.radii_exact(), Ok)
    }

    fn radii_exact(&self) -> Result<[f64; 2], Error> {
        // The form's least value is det / δ, for the block's determinant δ, so −det / (δ r²) is an
        // eigenvalue of the block.
        let quadric = self.equation();
        let (delta, det) = (quadric.leading_minor(2), quadric.leading_minor(3));
        let middle = (&quadric.block[0][0] + &quadric.block[1][1]) * &det * &delta;
        let [minor, major] = biquadratic_roots(delta.pow(3), middle, det.pow(2))?;
        Ok([major, minor])
    }

    /// Unit vectors along the major and the minor axis, each component correctly rounded. The first
    /// points to positive x, or else to positive y, and the second is a quarter turn further.
    /// For a circle they are the x and y axes.
    pub fn axes(&self) -> [[f64; 2]; 2] {
        let [cos, sin] = measure::major_axis(self).unwrap_or_else(|| self.major_axis_exact());
        [[cos, sin], [0.0 - sin, cos]]
    }

    fn major_axis_exact(&self) -> [f64; 2] {
        let Quadric {
            block: [[a, b], [_, c]],
            ..
        } = self.equation().into_owned();
        // The doubled angle has the direction (c − a, −2b). The cosine and the sine z of the angle
        // both satisfy (2z² − 1)² ((c − a)² + 4b²) = (c − a)².
        let (along, across) = (c - a, &b * &b);
        let norm = &along * &along + &across * 4;
        let [small, large] = if across.is_zero() {
            [0.0, 1.0]
        } else {
            biquadratic_roots(norm.clone(), -norm, across).expect("they are below 1")
        };
        let [cos, sin] = if along.sign() == Sign::Negative {
            [small, large]
        } else {
            [large, small]
        };
        let sin = if b.sign() == Sign::Positive {
            0.0 - sin
        } else {
            sin
        };
        [cos, sin]
    }

    /// The rows of the matrix Σ for which this is `(p − center)ᵀ Σ⁻¹ (p − center) = 1`, correctly
    /// rounded. The only error is [`Error::Overflow`].
    pub fn covariance(&self) -> Result<[[f64; 2]; 2], Error> {
        let exact = || {
            let diameters = self.diameters();
            rounded(&[(0, 0), (0, 1), (1, 1)].each(|(i, j)| diameters.covariance(i, j)))
        };
        let [xx, xy, yy] =
            (measure::covariance(self).and_then(fine_rounded)).map_or_else(exact, Ok)?;
        Ok([[xx, xy], [xy, yy]])
    }

    /// The least box of doubles that holds the ellipse, as `[[x_min, y_min], [x_max, y_max]]`.
    pub fn bounding_box(&self) -> Result<[[f64; 2]; 2], Error> {
        measure::bounding_box(self).map_or_else(|| self.equation().bounding_box(), Ok)
    }
}

/// The two positive roots, lesser first, of an `a z⁴ + b z² + c` with four real roots, none 0.
fn biquadratic_roots(a: Integer, b: Integer, c: Integer) -> Result<[f64; 2], Error> {
    let roots = float_bridge::rounded_roots(&Poly::new([c, Integer::ZERO, b, Integer::ZERO, a]))?;
    Ok([roots[roots.len() / 2].0, roots[roots.len() - 1].0])
}
