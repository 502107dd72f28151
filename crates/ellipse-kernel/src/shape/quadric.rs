//! Ellipses and ellipsoids as integer equations: all that is the same in the plane and in space.

use exact_poly::{Integer, Rational, Sign};

use crate::Error;
use crate::number::{dot, from_fn, minor, signed_minor};

/// The form `pᵀ block p + 2 linear · p + constant`, negative inside a real ellipse (`N` = 2) or
/// ellipsoid (`N` = 3). It is fixed only up to a positive factor.
#[derive(Clone, Debug)]
pub struct Quadric<const N: usize> {
    /// Symmetric and positive definite.
    pub block: [[Integer; N]; N],
    /// Half the coefficients of degree 1.
    pub linear: [Integer; N],
    /// The value at the origin.
    pub constant: Integer,
}

impl<const N: usize> Quadric<N> {
    /// Validates an equation of either sign, with a symmetric block.
    pub fn new(
        block: [[Integer; N]; N],
        linear: [Integer; N],
        constant: Integer,
    ) -> Result<Self, Error> {
        let mut quadric = Self {
            block,
            linear,
            constant,
        };
        if quadric.block[0][0].sign() == Sign::Negative {
            quadric.entries_mut().for_each(|entry| *entry = -&*entry);
        }
        // Sylvester's criterion; the form's least value then has the sign of the determinant.
        if (1..=N).any(|size| quadric.leading_minor(size).sign() != Sign::Positive) {
            return Err(Error::NotDefinite);
        }
        match quadric.leading_minor(N + 1).sign() {
            Sign::Negative => Ok(quadric.without_common_twos()),
            Sign::Zero => Err(Error::SinglePoint),
            Sign::Positive => Err(Error::NoRealPoint),
        }
    }

    /// `(p − center)ᵀ block (p − center) = level`, for a positive definite block and a positive
    /// level.
    pub fn centered(center: &[Rational; N], block: [[Integer; N]; N], level: &Integer) -> Self {
        let (center, scale) = Rational::clear_denominators(center.each_ref());
        let (pull, square) = (
            block.each_ref().map(|row| dot(row, &center)),
            &scale * &scale,
        );
        Self {
            constant: dot(&pull, &center) - level * &square,
            linear: pull.map(|entry| -(entry * &scale)),
            block: block.map(|row| row.map(|entry| entry * &square)),
        }
        .without_common_twos()
    }

    fn entries_mut(&mut self) -> impl Iterator<Item = &mut Integer> {
        self.block
            .iter_mut()
            .flatten()
            .chain(&mut self.linear)
            .chain([&mut self.constant])
    }

    /// Doubles bring large powers of two; other common factors are not worth a gcd.
    fn without_common_twos(mut self) -> Self {
        let twos = self
            .entries_mut()
            .filter_map(|entry| entry.trailing_zeros())
            .min();
        if let Some(twos @ 1..) = twos {
            self.entries_mut()
                .for_each(|entry| *entry = &*entry >> twos);
        }
        self
    }

    /// An entry of the homogeneous matrix of size `N` + 1.
    pub fn entry(&self, i: usize, j: usize) -> &Integer {
        match (i < N, j < N) {
            (true, true) => &self.block[i][j],
            (false, false) => &self.constant,
            _ => &self.linear[i.min(j)],
        }
    }

    /// The determinant of the first `size` rows and columns of the homogeneous matrix.
    pub fn leading_minor(&self, size: usize) -> Integer {
        minor(&|i, j| self.entry(i, j), (1 << size) - 1, (1 << size) - 1)
    }

    /// An entry of the adjugate of the homogeneous matrix: the equation of the tangents.
    pub fn dual_entry(&self, i: usize, j: usize) -> Integer {
        signed_minor(&|i, j| self.entry(i, j), N + 1, i, j)
    }

    /// The symmetric bilinear form on the homogeneous points `(p, p_weight)` and `(q, q_weight)`.
    pub fn bilinear(
        &self,
        p: &[Integer; N],
        p_weight: &Integer,
        q: &[Integer; N],
        q_weight: &Integer,
    ) -> Integer {
        let image = from_fn(|i| dot(&self.block[i], p) + &self.linear[i] * p_weight);
        dot(&image, q) + (dot(&self.linear, p) + &self.constant * p_weight) * q_weight
    }

    /// The centre's numerators and their positive denominator.
    pub fn homogeneous_center(&self) -> ([Integer; N], Integer) {
        (from_fn(|i| self.dual_entry(i, N)), self.leading_minor(N))
    }

    /// The centre.
    pub fn center(&self) -> [Rational; N] {
        let (center, weight) = self.homogeneous_center();
        center.map(|numerator| Rational::new(numerator, weight.clone()).unwrap_or_default())
    }
}

impl Quadric<2> {
    pub(crate) fn is_circle(&self) -> bool {
        self.block[0][0] == self.block[1][1] && self.block[0][1].is_zero()
    }
}
