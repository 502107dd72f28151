use exact_poly::Rational;

use crate::number::{dot, doubles, rational, rationals};
use crate::{Error, Scalar};

/// The points p with `normal · p = offset`: a plane in space or (`N` = 2) a line in the plane, held
/// exactly. Two are equal when they are the same set of points, whichever way their normals point.
///
/// ```
/// use ellipse_kernel::Plane;
///
/// let plane = Plane::at([1, 2, 3], [0, 0, 2])?;
/// assert_eq!(plane.as_f64(), Some(([0.0, 0.0, 2.0], 6.0)));
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Plane<const N: usize = 3> {
    pub(crate) normal: [Rational; N],
    pub(crate) offset: Rational,
}

impl<const N: usize> Plane<N> {
    /// The plane `normal · p = offset`. The normal may have any length but zero.
    pub fn new<S: Scalar>(normal: [S; N], offset: S) -> Result<Self, Error> {
        const {
            assert!(
                N == 2 || N == 3,
                "planes are in space, or lines in the plane"
            )
        };
        let (normal, offset) = (rationals(&normal)?, rational(&offset)?);
        if normal.iter().all(Rational::is_zero) {
            return Err(Error::ZeroDirection);
        }
        Ok(Self { normal, offset })
    }

    /// The plane through `point` with this normal.
    pub fn at<S: Scalar>(point: [S; N], normal: [S; N]) -> Result<Self, Error> {
        let normal = rationals(&normal)?;
        let offset = dot(&normal, &rationals(&point)?);
        Self::new(normal, offset)
    }

    /// The normal, which is not normalised.
    pub fn normal(&self) -> &[Rational; N] {
        &self.normal
    }

    /// The value of `normal · p` on the plane.
    pub fn offset(&self) -> &Rational {
        &self.offset
    }

    /// The normal and the offset as doubles, if they all are exactly that.
    pub fn as_f64(&self) -> Option<([f64; N], f64)> {
        let [offset] = doubles(std::array::from_ref(&self.offset))?;
        Some((doubles(&self.normal)?, offset))
    }
}

impl<const N: usize> PartialEq for Plane<N> {
    fn eq(&self, other: &Self) -> bool {
        // If `other` is k times `self`, the second product is k times the first.
        let (own, mixed) = (
            dot(&self.normal, &self.normal),
            dot(&self.normal, &other.normal),
        );
        let mut pairs =
            (self.normal.iter().zip(&other.normal)).chain([(&self.offset, &other.offset)]);
        pairs.all(|(a, b)| a * &mixed == b * &own)
    }
}

impl<const N: usize> Eq for Plane<N> {}
