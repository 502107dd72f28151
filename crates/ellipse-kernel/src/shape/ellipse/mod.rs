//! The ellipse, and the ways to make one.

mod derived;
mod fine;
mod form;

use super::Doubles;
pub use derived::{deferred_ellipse, ellipse_of_equation};
use exact_poly::{Rational, Sign};
pub(crate) use fine::Circle;
pub(crate) use fine::Outline;
pub(crate) use form::{CHECKED, Derived, Exact, Form, General};

use crate::number::{Each, determinant, dot, doubles, fine_rounded, rational, rationals, rounded};
use crate::shape::Diameters;
use crate::{Error, Scalar};

/// A real ellipse, held exactly and validated once.
///
/// Made from a centre and radii or vectors in doubles of ordinary size (2⁻¹⁰⁰ to 2¹⁰⁰), it costs a
/// few comparisons and allocates nothing. The other forms allocate once, and build no big number
/// until a query needs it. Two ellipses are equal when they are the same set of points.
///
/// ```
/// use ellipse_kernel::Ellipse;
///
/// let by_axis = Ellipse::from_axis([1.0, 2.0], [10.0, 5.0], [3.0, 4.0])?;
/// assert_eq!(by_axis, Ellipse::from_major([1.0, 2.0], [6.0, 8.0], 0.5)?);
/// assert_eq!(by_axis, Ellipse::from_conjugate([1.0, 2.0], [6.0, 8.0], [-4.0, 3.0])?);
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ellipse {
    pub(crate) form: Form,
}

impl Ellipse {
    /// A circle.
    #[inline]
    pub fn circle<S: Scalar>(center: [S; 2], radius: S) -> Result<Self, Error> {
        Self::from_radii(center, [radius.clone(), radius])
    }

    /// An ellipse with its first radius along x.
    #[inline]
    pub fn from_radii<S: Scalar>(center: [S; 2], radii: [S; 2]) -> Result<Self, Error> {
        Self::along(center, radii, [1.0, 0.0])
    }

    /// An ellipse with its first radius along `axis`, which may have any length but zero and is
    /// never normalised.
    #[inline]
    pub fn from_axis<S: Scalar>(
        center: [S; 2],
        radii: [S; 2],
        axis: [S; 2],
    ) -> Result<Self, Error> {
        Self::along(center, radii, axis)
    }

    /// An ellipse turned counter-clockwise by `angle` radians. Its axis is the correctly rounded
    /// cosine and sine of the exact angle.
    pub fn from_angle<S: Scalar>(center: [S; 2], radii: [S; 2], angle: S) -> Result<Self, Error> {
        let axis = match doubles(std::array::from_ref(&angle)) {
            Some([angle]) => float_bridge::direction_of_radians(angle)?,
            None => float_bridge::direction_of_rational_radians(&rational(&angle)?),
        };
        Self::along(center, radii, axis)
    }

    /// As [`Ellipse::from_angle`], in degrees. Multiples of 45 give the exact direction.
    pub fn from_degrees<S: Scalar>(
        center: [S; 2],
        radii: [S; 2],
        degrees: S,
    ) -> Result<Self, Error> {
        Self::along(center, radii, direction_of_degrees(&degrees)?)
    }

    #[inline(always)]
    fn along<S: Scalar, A: Scalar>(
        center: [S; 2],
        radii: [S; 2],
        axis: [A; 2],
    ) -> Result<Self, Error> {
        if let (Some(center), Some(radii), Some(axis)) =
            (doubles(&center), doubles(&radii), doubles(&axis))
            && let Some(form) = Doubles::perpendicular(center, radii, axis, true)
        {
            return Ok(Self {
                form: Form::Doubles(form),
            });
        }
        Self::along_exactly(center, radii, axis).map(Self::general)
    }

    /// This and the other cold paths return a pointer, so the common case can stay in registers.
    #[cold]
    #[inline(never)]
    fn along_exactly<S: Scalar, A: Scalar>(
        center: [S; 2],
        radii: [S; 2],
        axis: [A; 2],
    ) -> Result<General, Error> {
        let (center, radii, axis) = (rationals(&center)?, rationals(&radii)?, rationals(&axis)?);
        if radii.iter().any(|radius| radius.sign() != Sign::Positive) {
            return Err(Error::RadiusNotPositive);
        }
        let (squares, norm) = (radii.each(|radius| &radius * &radius), dot(&axis, &axis));
        Ok(Exact::of_diameters(Diameters {
            center,
            directions: with_perpendicular(axis)?,
            squares,
            norm,
        })
        .stored())
    }

    /// An ellipse as DXF gives it: `major` leads from the centre to the end of one axis, and the
    /// other axis is `ratio` times as long. The ratio may exceed 1.
    #[inline]
    pub fn from_major<S: Scalar>(center: [S; 2], major: [S; 2], ratio: S) -> Result<Self, Error> {
        if let (Some(center), Some(major), Some([ratio])) = (
            doubles(&center),
            doubles(&major),
            doubles(std::array::from_ref(&ratio)),
        ) && let Some(form) = Doubles::perpendicular(center, [1.0, ratio], major, false)
        {
            return Ok(Self {
                form: Form::Doubles(form),
            });
        }
        Self::from_major_exactly(center, major, ratio).map(Self::general)
    }

    #[cold]
    #[inline(never)]
    fn from_major_exactly<S: Scalar>(
        center: [S; 2],
        major: [S; 2],
        ratio: S,
    ) -> Result<General, Error> {
        let (center, major, ratio) = (rationals(&center)?, rationals(&major)?, rational(&ratio)?);
        if ratio.sign() != Sign::Positive {
            return Err(Error::RatioNotPositive);
        }
        let (directions, squares) = (with_perpendicular(major)?, [Rational::ONE, &ratio * &ratio]);
        Ok(Exact::of_diameters(Diameters {
            center,
            directions,
            squares,
            norm: Rational::ONE,
        })
        .stored())
    }

    /// The points `center + u cos t + v sin t`.
    #[inline]
    pub fn from_conjugate<S: Scalar>(center: [S; 2], u: [S; 2], v: [S; 2]) -> Result<Self, Error> {
        if let (Some(center), Some(u), Some(v)) = (doubles(&center), doubles(&u), doubles(&v))
            && let Some(form) = Doubles::conjugate(center, u, v)
        {
            return Ok(Self {
                form: Form::Doubles(form),
            });
        }
        Self::from_conjugate_exactly(center, u, v).map(Self::general)
    }

    #[cold]
    #[inline(never)]
    fn from_conjugate_exactly<S: Scalar>(
        center: [S; 2],
        u: [S; 2],
        v: [S; 2],
    ) -> Result<General, Error> {
        let (center, directions) = (rationals(&center)?, [rationals(&u)?, rationals(&v)?]);
        if determinant(&directions).is_zero() {
            return Err(Error::DependentAxes);
        }
        let squares = [Rational::ONE; 2];
        Ok(Exact::of_diameters(Diameters {
            center,
            directions,
            squares,
            norm: Rational::ONE,
        })
        .stored())
    }

    /// The centre.
    pub fn center_exact(&self) -> [Rational; 2] {
        match &self.form {
            Form::Doubles(form) => crate::number::exactly(&form.center),
            Form::General(form) => form.center_exact(),
        }
    }

    /// The centre, correctly rounded.
    pub fn center(&self) -> Result<[f64; 2], Error> {
        match &self.form {
            Form::Doubles(form) => Ok(form.center.each(|x| x + 0.0)),
            Form::General(_) => {
                fine_rounded(self.fine_center()).map_or_else(|| rounded(&self.center_exact()), Ok)
            }
        }
    }
}

pub(crate) fn direction_of_degrees<S: Scalar>(degrees: &S) -> Result<[f64; 2], Error> {
    Ok(match doubles(std::array::from_ref(degrees)) {
        Some([degrees]) => float_bridge::direction_of_degrees(degrees)?,
        None => float_bridge::direction_of_rational_degrees(&rational(degrees)?),
    })
}

fn with_perpendicular(axis: [Rational; 2]) -> Result<[[Rational; 2]; 2], Error> {
    if axis.iter().all(Rational::is_zero) {
        return Err(Error::ZeroDirection);
    }
    let perpendicular = [-&axis[1], axis[0].clone()];
    Ok([axis, perpendicular])
}
