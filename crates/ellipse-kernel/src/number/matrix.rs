//! Small matrices over integers, rationals or polynomials.

use std::ops::{Add, Mul, Neg, Sub};

use exact_poly::{Integer, Poly, Rational};

/// What a matrix can hold.
pub trait Entry:
    Clone
    + Default
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + for<'a> Mul<&'a Self, Output = Self>
{
    /// The product, without a copy.
    fn times(&self, other: &Self) -> Self;
}

macro_rules! entry {
    ($($type:ty)*) => {$(
        impl Entry for $type {
            #[inline]
            fn times(&self, other: &Self) -> Self {
                self * other
            }
        }
    )*};
}
entry!(Integer Rational Poly);

/// The scalar product.
pub fn dot<T: Entry, const N: usize>(u: &[T; N], v: &[T; N]) -> T {
    u.iter()
        .zip(v)
        .fold(T::default(), |sum, (a, b)| a.times(b) + sum)
}

/// The determinant of the rows and columns whose bits are set, equally many and at least one, by
/// Laplace's expansion.
pub fn minor<'a, T: Entry + 'a>(
    entry: &impl Fn(usize, usize) -> &'a T,
    rows: u32,
    columns: u32,
) -> T {
    let (top, rest) = (rows.trailing_zeros() as usize, rows & (rows - 1));
    if rest == 0 {
        return entry(top, columns.trailing_zeros() as usize).clone();
    }
    let chosen = (0..=columns.ilog2() as usize).filter(|j| columns >> j & 1 == 1);
    chosen.enumerate().fold(T::default(), |sum, (place, j)| {
        let term = minor(entry, rest, columns ^ 1 << j) * entry(top, j);
        if place % 2 == 0 {
            term + sum
        } else {
            sum - term
        }
    })
}

/// The determinant.
pub fn determinant<T: Entry, const N: usize>(matrix: &[[T; N]; N]) -> T {
    minor(&|i, j| &matrix[i][j], (1 << N) - 1, (1 << N) - 1)
}

/// The signed minor without one row and column.
pub fn cofactor<T: Entry, const N: usize>(matrix: &[[T; N]; N], row: usize, column: usize) -> T {
    signed_minor(&|i, j| &matrix[i][j], N, row, column)
}

pub(crate) fn signed_minor<'a, T: Entry + 'a>(
    entry: &impl Fn(usize, usize) -> &'a T,
    size: usize,
    row: usize,
    column: usize,
) -> T {
    let all = (1 << size) - 1;
    let value = minor(entry, all ^ 1 << row, all ^ 1 << column);
    if (row + column).is_multiple_of(2) {
        value
    } else {
        -value
    }
}

/// The integers divided by their greatest common divisor. Zeros stay as they are.
pub fn coprime<const N: usize>(values: [Integer; N]) -> [Integer; N] {
    let common = values.iter().fold(Integer::ZERO, |gcd, x| gcd.gcd(x));
    values.map(|x| x.div_rem_floor(&common).unwrap_or_default().0)
}
