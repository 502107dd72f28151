//! From an ellipse back to numbers.

use exact_poly::{Integer, Poly, Rational, Sign};
use float_bridge::filter::fused;

use crate::number::{Field, coprime, fine_rounded, rounded};
use crate::shape::{Diameters, Form, Quadric};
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
        coprime([a, b * 2, c, d * 2, e * 2, constant]).map(Rational::from)
    }

    /// The major and the minor radius, correctly rounded.
    pub fn radii(&self) -> Result<[f64; 2], Error> {
        if let Form::Doubles(form) = &self.form
            && form.normalized == 1.0
        {
            let [a, b] = form.radii;
            return Ok([a.max(b), a.min(b)]);
        }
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
        [[cos, sin], [0.0 - sin, cos]]
    }

    /// The rows of the matrix Σ for which this is `(p − center)ᵀ Σ⁻¹ (p − center) = 1`, correctly
    /// rounded. The only error is [`Error::Overflow`].
    pub fn covariance(&self) -> Result<[[f64; 2]; 2], Error> {
        let [xx, xy, yy] = fused(|| fine_rounded(covariance(&self.fine().diameters)))
            .map_or_else(|| rounded(&covariance(&self.diameters())), Ok)?;
        Ok([[xx, xy], [xy, yy]])
    }

    /// The least box of doubles that holds the ellipse, as `[[x_min, y_min], [x_max, y_max]]`.
    pub fn bounding_box(&self) -> Result<[[f64; 2]; 2], Error> {
        self.equation().bounding_box()
    }
}

#[inline(always)]
fn covariance<T: Field>(diameters: &Diameters<2, T>) -> [T; 3] {
    [
        diameters.covariance(0, 0),
        diameters.covariance(0, 1),
        diameters.covariance(1, 1),
    ]
}

/// The two positive roots, lesser first, of an `a z⁴ + b z² + c` with four real roots, none 0.
fn biquadratic_roots(a: Integer, b: Integer, c: Integer) -> Result<[f64; 2], Error> {
    let roots = float_bridge::rounded_roots(&Poly::new([c, Integer::ZERO, b, Integer::ZERO, a]))?;
    Ok([roots[roots.len() / 2].0, roots[roots.len() - 1].0])
}
