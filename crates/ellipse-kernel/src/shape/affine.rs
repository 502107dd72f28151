use exact_poly::{Rational, Sign};
use float_bridge::filter::Ball;

use crate::number::{
    Deferred, Field, Vector, certain_sign, cofactor, determinant, doubles, from_fn, rationals,
};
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
#[derive(Clone, Debug)]
pub struct Affine<const N: usize = 2>(Deferred<Entries<Ball, N>, Entries<Rational, N>>);

#[derive(Debug, PartialEq)]
struct Entries<T, const N: usize> {
    matrix: [[T; N]; N],
    translation: [T; N],
}

impl<T, const N: usize> Entries<T, N> {
    #[inline]
    fn map<U>(&self, convert: impl Fn(&T) -> U + Copy) -> Entries<U, N> {
        Entries {
            matrix: self
                .matrix
                .each_ref()
                .map(|row| row.each_ref().map(convert)),
            translation: self.translation.each_ref().map(convert),
        }
    }
}

impl<const N: usize> Affine<N> {
    /// The map with these rows and this translation.
    pub fn new<S: Scalar>(rows: [[S; N]; N], translation: [S; N]) -> Result<Self, Error> {
        const { assert!(N == 2 || N == 3, "maps are of the plane or of space") };
        let finite = |row: &[S; N]| doubles(row).filter(|row| row.iter().all(|x| x.is_finite()));
        let near = rows.each_ref().map(finite);
        let map = match finite(&translation) {
            Some(translation) if near.iter().all(Option::is_some) => {
                let matrix = near.map(|row| row.unwrap_or([0.0; N]));
                Self::of_doubles(Entries {
                    matrix,
                    translation,
                })
            }
            _ => {
                let mut matrix = [const { [Rational::ZERO; N] }; N];
                for (exact, row) in matrix.iter_mut().zip(&rows) {
                    *exact = rationals(row)?;
                }
                Self::of_rationals(matrix, rationals(&translation)?)
            }
        };
        match map.orientation() {
            Sign::Zero => Err(Error::SingularMap),
            _ => Ok(map),
        }
    }

    fn of_doubles(entries: Entries<f64, N>) -> Self {
        let fine = entries.map(|&x| Ball::exact(x));
        Self(Deferred::new(fine, 0, move || {
            entries.map(|&x| Rational::of_double(x))
        }))
    }

    fn of_rationals(matrix: [[Rational; N]; N], translation: [Rational; N]) -> Self {
        let entries = Entries {
            matrix,
            translation,
        };
        Self(Deferred::known(entries.map(Ball::of_rational), entries))
    }

    /// The sign of the determinant.
    fn orientation(&self) -> Sign {
        let entry = |i: usize, j: usize| self.0.near().matrix[i % N][j % N].tracked();
        let minor = |row: usize, j: usize| {
            entry(row, j) * entry(row + 1, j + 1) - entry(row, j + 1) * entry(row + 1, j)
        };
        let term = |j: usize| entry(0, j) * minor(1, j + 1);
        certain_sign(if N == 2 {
            minor(0, 0)
        } else {
            term(0) + term(1) + term(2)
        })
        .unwrap_or_else(|| determinant(self.matrix()).sign())
    }

    pub(crate) fn is_mirror(&self) -> bool {
        self.orientation() == Sign::Negative
    }

    /// The rows of the linear part.
    pub fn matrix(&self) -> &[[Rational; N]; N] {
        &self.0.exact().matrix
    }

    /// The image of the origin.
    pub fn translation(&self) -> &[Rational; N] {
        &self.0.exact().translation
    }

    /// The exact image of a point.
    pub fn apply<S: Scalar>(&self, point: [S; N]) -> Result<[Rational; N], Error> {
        Ok(self.of_point(&rationals(&point)?))
    }

    /// This map followed by `next`.
    pub fn then(&self, next: &Self) -> Self {
        let columns: [_; N] = from_fn(|j| from_fn(|i| self.matrix()[i][j].clone()));
        let matrix = next.matrix().each_ref().map(|row| row.under(&columns));
        Self::of_rationals(matrix, next.of_point(self.translation()))
    }

    /// The map that undoes this one.
    pub fn inverse(&self) -> Self {
        let scale = determinant(self.matrix());
        let matrix = from_fn(|i| from_fn(|j| cofactor(self.matrix(), j, i).over(&scale)));
        let translation = self.translation().under(&matrix).map(|x| -x);
        Self::of_rationals(matrix, translation)
    }

    pub(crate) fn of_vector(&self, vector: &[Rational; N]) -> [Rational; N] {
        vector.under(self.matrix())
    }

    pub(crate) fn of_point(&self, point: &[Rational; N]) -> [Rational; N] {
        self.of_vector(point).plus(self.translation())
    }

    /// Encloses the matrix and the translation.
    #[inline(always)]
    pub(crate) fn fine(&self) -> (&[[Ball; N]; N], &[Ball; N]) {
        (&self.0.near().matrix, &self.0.near().translation)
    }

    #[inline(always)]
    pub(crate) fn fine_vector(&self, vector: &[Ball; N]) -> [Ball; N] {
        vector.under(self.fine().0)
    }

    #[inline(always)]
    pub(crate) fn fine_point(&self, point: &[Ball; N]) -> [Ball; N] {
        self.fine_vector(point).plus(self.fine().1)
    }
}

impl<const N: usize> PartialEq for Affine<N> {
    fn eq(&self, other: &Self) -> bool {
        self.0.exact() == other.0.exact()
    }
}

impl<const N: usize> Eq for Affine<N> {}
