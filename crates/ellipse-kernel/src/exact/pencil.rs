//! The relation of two shapes from their pencil B − λA, without computing a common point.
//!
//! With forms negative inside, the S-lemma says: the shapes have no common inner point exactly when
//! some member with λ < 0 is positive semidefinite, A contains B exactly when one with λ > 0 is,
//! and B contains A exactly when one is negative semidefinite. The boundaries are apart exactly
//! when that member can be chosen definite.
//!
//! Definite members fill an interval between two roots of the determinant, and so include a
//! critical point of it. A lone semidefinite member is at a multiple root, since at a simple one an
//! eigenvalue changes sign. So only the critical points need a look.

use exact_poly::{Poly, RealAlgebraic, Sign};

use crate::Relation;
use crate::number::minor;
use crate::shape::Quadric;

/// The homogeneous matrix B − λA, with polynomials in λ as entries.
#[derive(Clone, Debug)]
pub struct Pencil<const N: usize> {
    entries: Vec<Poly>,
}

impl<const N: usize> Pencil<N> {
    const ALL: u32 = (1 << (N + 1)) - 1;

    /// The pencil B − λA.
    pub fn new(a: &Quadric<N>, b: &Quadric<N>) -> Self {
        let places = (0..=N).flat_map(|i| (0..=N).map(move |j| (i, j)));
        Self {
            entries: places
                .map(|(i, j)| Poly::new([b.entry(i, j).clone(), -a.entry(i, j)]))
                .collect(),
        }
    }

    /// One entry.
    pub fn entry(&self, i: usize, j: usize) -> &Poly {
        &self.entries[i * (N + 1) + j]
    }

    /// The minor of the rows and columns whose bits are set.
    pub fn minor(&self, rows: u32, columns: u32) -> Poly {
        minor(&|i, j| self.entry(i, j), rows, columns)
    }

    /// The determinant, of degree `N` + 1.
    pub fn determinant(&self) -> Poly {
        self.minor(Self::ALL, Self::ALL)
    }

    /// The sum of the principal minors of one size: that symmetric function of the eigenvalues.
    pub fn principal_sum(&self, size: u32) -> Poly {
        let subsets = (1..=Self::ALL).filter(|subset| subset.count_ones() == size);
        subsets.fold(Poly::default(), |sum, subset| {
            sum + self.minor(subset, subset)
        })
    }

    /// How A and B lie.
    pub fn relation(&self) -> Relation {
        self.relation_with_member().0
    }

    /// The relation and, unless it is an overlap, the λ of a member that proves it.
    pub fn relation_with_member(&self) -> (Relation, Option<RealAlgebraic>) {
        let determinant = self.determinant();
        // In the plane a complex pair of roots means two crossings.
        if N == 2
            && determinant
                .classify()
                .is_some_and(|roots| !roots.complex_multiplicities().is_empty())
        {
            return (Relation::Overlapping, None);
        }
        let critical = float_bridge::real_roots(&determinant.derivative());
        let sums: Vec<Poly> = (1..=N as u32)
            .map(|size| self.principal_sum(size))
            .chain([determinant])
            .collect();
        let mut found = (Relation::Overlapping, None);
        for (mut lambda, _) in critical {
            // The eigenvalues are real, so by Descartes's rule none is negative exactly when none
            // of their symmetric functions is.
            let (mut positive, mut negative, mut definite) = (true, true, false);
            for (sum, size) in sums.iter().zip(1..) {
                let sign = lambda.sign_of(sum);
                positive &= sign != Sign::Negative;
                negative &= sign
                    != if size % 2 == 0 {
                        Sign::Negative
                    } else {
                        Sign::Positive
                    };
                definite = sign != Sign::Zero;
                if !positive && !negative {
                    break;
                }
            }
            let (strict, touching) = match (positive, negative) {
                (false, false) => continue,
                (true, true) => return (Relation::Equal, Some(lambda)),
                (false, true) => (Relation::BContainsA, Relation::BContainsATouching),
                _ if lambda.sign() == Sign::Negative => {
                    (Relation::Separated, Relation::TouchingOutside)
                }
                _ => (Relation::AContainsB, Relation::AContainsBTouching),
            };
            if definite {
                return (strict, Some(lambda));
            }
            found = (touching, Some(lambda));
        }
        found
    }
}
