//! An ellipsoid by its centre and covariance, exactly and in balls of any precision.

use ellipse_kernel::shared::{Diameters, Each, determinant, from_fn};
use exact_poly::{Interval, Poly, Rational, RealAlgebraic};
use float_bridge::filter::BigBall;

pub(super) type Vector = [BigBall; 3];
pub(super) type Matrix = [Vector; 3];

pub(super) fn dot(u: &Vector, v: &Vector) -> BigBall {
    &u[0] * &v[0] + &u[1] * &v[1] + &u[2] * &v[2]
}

pub(super) fn image(matrix: &Matrix, v: &Vector) -> Vector {
    matrix.each_ref().each(|row| dot(row, v))
}

/// `a u + b v`.
pub(super) fn mix(a: &BigBall, u: &Vector, b: &BigBall, v: &Vector) -> Vector {
    from_fn(|i| a * &u[i] + b * &v[i])
}

pub(super) fn enclosed(vector: &[Rational; 3], bits: u64) -> Vector {
    (vector.each_ref()).each(|x| BigBall::enclosing(&Interval::around(x, bits), bits))
}

/// The matrix P for which the surface is (p − center)ᵀ P⁻¹ (p − center) = 1.
pub(crate) fn covariance(shape: &Diameters<3>) -> [[Rational; 3]; 3] {
    let mut rows: [[Rational; 3]; 3] = Default::default();
    for (i, j) in [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)] {
        rows[i][j] = shape.covariance(i, j);
        rows[j][i] = rows[i][j].clone();
    }
    rows
}

/// The least eigenvalue of a symmetric matrix, as a root and the number to divide that by.
pub(super) fn least_eigenvalue(rows: &[[Rational; 3]; 3]) -> (RealAlgebraic, Poly) {
    let (entries, scale) = Rational::clear_denominators::<9>(from_fn(|k| &rows[k / 3][k % 3]));
    let entry =
        |i: usize, j: usize| Poly::new([entries[3 * i + j].clone(), (-i32::from(i == j)).into()]);
    let characteristic = determinant::<_, 3>(&from_fn(|i| from_fn(|j| entry(i, j))));
    let (least, _) = float_bridge::real_roots(&characteristic).swap_remove(0);
    (least, Poly::new([scale]))
}

/// The greatest value h = √(nᵀ P n) of n · (p − center), and the p − center that has it.
pub(super) fn support(covariance: &Matrix, normal: &Vector) -> Option<(BigBall, Vector)> {
    let pull = image(covariance, normal);
    let reach = dot(&pull, normal).root()?;
    let inverse = reach.reciprocal()?;
    Some((reach, pull.each(|x| x * &inverse)))
}
