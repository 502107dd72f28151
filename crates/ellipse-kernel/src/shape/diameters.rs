use exact_poly::{Integer, Rational};

use super::Quadric;
use crate::Affine;
use crate::number::{Field, Vector, cofactor, determinant, dot, from_fn, signed_minor};

/// A shape by conjugate semi-diameters: the points `center + Σ zᵢ √(squares[i] / norm) directions[i]`
/// for unit vectors z. The square roots keep an axis of any length exact.
#[derive(Clone, Debug)]
pub struct Diameters<const N: usize, T = Rational> {
    /// The centre.
    pub center: [T; N],
    /// Linearly independent.
    pub directions: [[T; N]; N],
    /// Positive.
    pub squares: [T; N],
    /// Positive.
    pub norm: T,
}

impl<const N: usize> Diameters<N> {
    /// The equation: by Cramer's rule it is Σ (cofactorsᵢ · (p − center))² / squaresᵢ = det² / norm.
    pub fn quadric(&self) -> Quadric<N> {
        let cleared = self
            .directions
            .each_ref()
            .map(|d| Rational::clear_denominators(d.each_ref()));
        let directions = cleared.each_ref().map(|(direction, _)| direction.clone());
        // Shortened by their denominators, the integer directions take the squares sᵢ = nᵢ / mᵢ.
        // Everything is multiplied by the product of the nᵢ.
        let numerators = |skipped: usize| {
            let others = (0..N).filter(|&i| i != skipped);
            others.fold(Integer::ONE, |product, i| {
                product * self.squares[i].numerator()
            })
        };
        let det = determinant(&directions);
        let level = Rational::from(&det * &det)
            .checked_div(&self.norm)
            .unwrap_or_default();
        let weights: [Integer; N] = from_fn(|i| {
            let scale = &cleared[i].1;
            scale * scale * self.squares[i].denominator() * level.denominator() * numerators(i)
        });
        let columns: [[Integer; N]; N] = from_fn(|j| from_fn(|i| cofactor(&directions, i, j)));
        let weighted = columns
            .each_ref()
            .map(|column| from_fn(|i| &column[i] * &weights[i]));
        let block = from_fn(|j| from_fn(|k| dot(&weighted[j], &columns[k])));
        Quadric::centered(&self.center, block, &(level.numerator() * numerators(N)))
    }

    /// The image under `map`, with the same parameters z.
    pub fn transformed(&self, map: &Affine<N>) -> Self {
        self.mapped(map.matrix(), map.translation())
    }
}

impl<const N: usize, T: Field> Diameters<N, T> {
    #[inline(always)]
    pub(crate) fn mapped(&self, matrix: &[[T; N]; N], translation: &[T; N]) -> Self {
        let mut image = self.clone();
        image.center = self.center.under(matrix).plus(translation);
        for direction in &mut image.directions {
            *direction = direction.under(matrix);
        }
        image
    }

    /// The entry of Σ, for which the shape is (p − center)ᵀ Σ⁻¹ (p − center) = 1.
    #[inline(always)]
    pub fn covariance(&self, i: usize, j: usize) -> T {
        let mut products = self.squares.clone();
        for (product, direction) in products.iter_mut().zip(&self.directions) {
            *product = direction[i].times(&direction[j]);
        }
        products.dot(&self.squares).over(&self.norm)
    }
}

impl<const N: usize> Quadric<N> {
    /// Conjugate diameters, the first along x, the second in the xy plane, positively oriented.
    ///
    /// They are the columns of L⁻ᵀ in block = L D Lᵀ, and D holds ratios of leading minors.
    pub fn diameters(&self) -> Diameters<N> {
        let ratio = |top, bottom| Rational::new(top, bottom).unwrap_or_default();
        let leading = |size| {
            if size == 0 {
                Integer::ONE
            } else {
                self.leading_minor(size)
            }
        };
        let component = |i: usize, j: usize| match j.cmp(&i) {
            std::cmp::Ordering::Less => ratio(
                signed_minor(&|i, j| self.entry(i, j), i + 1, i, j),
                leading(i),
            ),
            std::cmp::Ordering::Equal => Rational::ONE,
            std::cmp::Ordering::Greater => Rational::ZERO,
        };
        Diameters {
            center: self.center(),
            directions: from_fn(|i| from_fn(|j| component(i, j))),
            squares: from_fn(|i| ratio(leading(i), leading(i + 1))),
            norm: ratio(leading(N), -leading(N + 1)),
        }
    }
}
