//! The ellipsoid, and the ways to make one.

mod coordinates;
mod form;
mod stored;

pub(crate) use coordinates::{Coordinates, in_plane};
use ellipse_kernel::shared::{Diameters, Each, Quadric, coprime, determinant, doubles, rationals};
use exact_poly::{Rational, Sign};
pub(crate) use form::{Form, Rotated, Spanned};
pub(crate) use stored::StoredFrame;

use crate::{Affine, Error, Scalar};

/// A real ellipsoid, held exactly and validated once.
///
/// Made from doubles of ordinary size (radii, axes and quaternion from 2⁻¹⁰⁰ to 2¹⁰⁰) by any
/// constructor but [`Ellipsoid::from_quadric`], it costs a few comparisons and allocates nothing.
/// Two ellipsoids are equal when they are the same set of points.
///
/// ```
/// use ellipsoid_kernel::Ellipsoid;
///
/// // A quarter turn about z.
/// let turned = Ellipsoid::from_quaternion([0, 0, 0], [3, 2, 1], [1, 0, 0, 1])?;
/// assert_eq!(turned, Ellipsoid::from_radii([0, 0, 0], [2, 3, 1])?);
/// assert_eq!(turned, Ellipsoid::from_quadric([9, 4, 36, 0, 0, 0, 0, 0, 0, -36])?);
/// # Ok::<(), ellipsoid_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ellipsoid {
    pub(crate) form: Form,
}

impl Ellipsoid {
    /// A sphere.
    #[inline]
    pub fn sphere<S: Scalar>(center: [S; 3], radius: S) -> Result<Self, Error> {
        Self::from_radii(center, [radius.clone(), radius.clone(), radius])
    }

    /// An ellipsoid with its radii along x, y and z.
    #[inline]
    pub fn from_radii<S: Scalar>(center: [S; 3], radii: [S; 3]) -> Result<Self, Error> {
        Self::rotated(center, radii, [1.0, 0.0, 0.0, 0.0])
    }

    /// An ellipsoid with its radii along the x, y and z axes as turned by the quaternion
    /// `[w, x, y, z]`, which may have any length but zero and is never normalised.
    #[inline]
    pub fn from_quaternion<S: Scalar>(
        center: [S; 3],
        radii: [S; 3],
        quaternion: [S; 4],
    ) -> Result<Self, Error> {
        Self::rotated(center, radii, quaternion)
    }

    #[inline(always)]
    fn rotated<S: Scalar, Q: Scalar>(
        center: [S; 3],
        radii: [S; 3],
        quaternion: [Q; 4],
    ) -> Result<Self, Error> {
        if let (Some(center), Some(radii), Some(quaternion)) =
            (doubles(&center), doubles(&radii), doubles(&quaternion))
            && let Some(form) = Rotated::new(center, radii, quaternion)
        {
            return Ok(Self {
                form: Form::Rotated(form),
            });
        }
        Self::rotated_exactly(center, radii, quaternion)
    }

    #[cold]
    #[inline(never)]
    fn rotated_exactly<S: Scalar, Q: Scalar>(
        center: [S; 3],
        radii: [S; 3],
        quaternion: [Q; 4],
    ) -> Result<Self, Error> {
        let (center, radii) = (rationals(&center)?, rationals(&radii)?);
        let quaternion = rationals(&quaternion)?;
        if radii.iter().any(|radius| radius.sign() != Sign::Positive) {
            return Err(Error::RadiusNotPositive);
        } else if quaternion.iter().all(Rational::is_zero) {
            return Err(Error::ZeroDirection);
        }
        let shape = form::rotated(center, radii, &quaternion);
        Ok(Self::general(form::rotated_quadric(&shape), Some(shape)))
    }

    /// The points `center + r u + s v + t w` with r² + s² + t² = 1. The three vectors need not be
    /// perpendicular, only linearly independent.
    #[inline]
    pub fn from_conjugate<S: Scalar>(
        center: [S; 3],
        u: [S; 3],
        v: [S; 3],
        w: [S; 3],
    ) -> Result<Self, Error> {
        if let (Some(center), Some(u), Some(v), Some(w)) =
            (doubles(&center), doubles(&u), doubles(&v), doubles(&w))
            && let Some(form) = Spanned::new(center, [u, v, w])
        {
            return Ok(Self {
                form: Form::Spanned(form),
            });
        }
        let center = rationals(&center)?;
        let axes = [rationals(&u)?, rationals(&v)?, rationals(&w)?];
        if determinant(&axes).is_zero() {
            return Err(Error::DependentAxes);
        }
        Ok(Self::from_diameters(form::spanned(center, axes)))
    }

    /// The surface whose equation has these coefficients of x², y², z², xy, xz, yz, x, y, z and 1,
    /// of either sign.
    pub fn from_quadric<S: Scalar>(coefficients: [S; 10]) -> Result<Self, Error> {
        let ([xx, yy, zz, xy, xz, yz, x, y, z, constant], _) =
            Rational::clear_denominators(rationals(&coefficients)?.each_ref());
        let block = [
            [xx * 2, xy.clone(), xz.clone()],
            [xy, yy * 2, yz.clone()],
            [xz, yz, zz * 2],
        ];
        let quadric = Quadric::new(block, [x, y, z], constant * 2)?;
        Ok(Self::general(quadric, None))
    }

    /// The points with `(p − center)ᵀ Σ⁻¹ (p − center) = sigmas²`, where Σ is the symmetric part of
    /// the matrix with these rows. [`Ellipsoid::covariance`] is the way back.
    ///
    /// ```
    /// use ellipsoid_kernel::Ellipsoid;
    ///
    /// let gate = Ellipsoid::from_covariance([1, 2, 3], [[5, 4, 0], [4, 5, 0], [0, 0, 4]], 3)?;
    /// assert_eq!(gate.radii()?, [9.0, 6.0, 3.0]);
    /// assert_eq!(gate.covariance()?[0], [45.0, 36.0, 0.0]);
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NotPositiveDefinite`], [`Error::SigmasNotPositive`] or [`Error::NotFinite`].
    pub fn from_covariance<S: Scalar>(
        center: [S; 3],
        rows: [[S; 3]; 3],
        sigmas: S,
    ) -> Result<Self, Error> {
        let [x, y, z] = rows.each_ref().each(rationals);
        let [sigmas] = rationals(&[sigmas])?;
        let quadric = form::by_covariance(&rationals(&center)?, &[x?, y?, z?], &sigmas)?;
        Ok(Self::general(quadric, None))
    }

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

    /// The exact image under `map`.
    pub fn transformed(&self, map: &Affine<3>) -> Self {
        Self::from_diameters(self.diameters().transformed(map))
    }

    fn from_diameters(diameters: Diameters<3>) -> Self {
        Self::general(diameters.quadric(), Some(diameters))
    }
}
