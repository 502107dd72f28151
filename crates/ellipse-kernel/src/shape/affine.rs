use std::array::from_fn;

use exact_poly::Rational;

use crate::number::{cofactor, determinant, dot, rationals};
use crate::{Error, Scalar};

/// An exact, invertible map `p ↦ matrix · p + translation` of the plane or (`N` = 3) of space.
///
/// ```
/// use ellipse_kernel::{Affine, Ellipse};
///
/// let stretch = Affine::new([[3, 0], [0, 1]], [1, 0])?;
/// let image = Ellipse::circle([0, 0], 1)?.transformed(&stretch);
/// assert_eq!(image, Ellipse::from_radii([1, 0], [3, 1])?);
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Affine<const N: usize = 2> {
    matrix: [[Rational; N]; N],
    translation: [Rational; N],
}

impl<const N: usize> Affine<N> {
    /// The map with these rows and this translation.
    pub fn new<S: Scalar>(rows: [[S; N]; N], translation: [S; N]) -> Result<Self, Error> {
        const { assert!(N == 2 || N == 3, "maps are of the plane or of space") };
        let mut matrix = [const { [Rational::ZERO; N] }; N];
        for (exact, row) in matrix.iter_mut().zip(&rows) {
            *exact = rationals(row)?;
        }
        if determinant(&matrix).is_zero() {
            return Err(Error::SingularMap);
        }
        Ok(Self {
            matrix,
            translation: rationals(&translation)?,
        })
    }

    /// The rows of the linear part.
    pub fn matrix(&self) -> &[[Rational; N]; N] {
        &self.matrix
    }

    /// The image of the origin.
    pub fn translation(&self) -> &[Rational; N] {
        &self.translation
    }

    /// The exact image of a point.
    pub fn apply<S: Scalar>(&self, point: [S; N]) -> Result<[Rational; N], Error> {
        Ok(self.of_point(&rationals(&point)?))
    }

    /// This map followed by `next`.
    pub fn then(&self, next: &Self) -> Self {
        let columns: [_; N] = from_fn(|j| from_fn(|i| self.matrix[i][j].clone()));
        let matrix = from_fn(|i| from_fn(|j| dot(&next.matrix[i], &columns[j])));
        Self {
            matrix,
            translation: next.of_point(&self.translation),
        }
    }

    /// The map that undoes this one.
    pub fn inverse(&self) -> Self {
        let scale = determinant(&self.matrix);
        let entry = |i, j| {
            cofactor(&self.matrix, j, i)
                .checked_div(&scale)
                .unwrap_or_default()
        };
        let matrix: [[Rational; N]; N] = from_fn(|i| from_fn(|j| entry(i, j)));
        Self {
            translation: from_fn(|i| -dot(&matrix[i], &self.translation)),
            matrix,
        }
    }

    pub(crate) fn of_vector(&self, vector: &[Rational; N]) -> [Rational; N] {
        from_fn(|i| dot(&self.matrix[i], vector))
    }

    pub(crate) fn of_point(&self, point: &[Rational; N]) -> [Rational; N] {
        from_fn(|i| dot(&self.matrix[i], point) + &self.translation[i])
    }
}
