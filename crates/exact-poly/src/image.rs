//! A rational function of an algebraic number, as an algebraic number of its own.

use crate::algebraic::Enclose;
use crate::bracket::Place;
use crate::resultant::{constants, resultant};
use crate::{Poly, Rational, RealAlgebraic, Sign};

impl RealAlgebraic {
    /// `numerator / denominator` at this number; `None` if the denominator vanishes here.
    pub fn map(&self, numerator: &Poly, denominator: &Poly) -> Option<Self> {
        let mut root = self.clone();
        if root.sign_of(denominator) == Sign::Zero {
            return None;
        } else if root.sign_of(numerator) == Sign::Zero {
            return Some(Rational::ZERO.into());
        } else if let Place::At(x) = root.place() {
            let value = |poly: &Poly| Poly::<Rational>::from(poly).evaluate(x);
            return value(numerator)
                .checked_div(&value(denominator))
                .map(Self::from);
        } else if *numerator == denominator * Poly::from([0, 1]) {
            return Some(root);
        }

        // Eliminating x from p(x) and y·D(x) − N(x) leaves a polynomial whose roots are the
        // images of the roots of p. It is not zero once p and D are coprime.
        let poly = root
            .polynomial()
            .without(&root.polynomial().gcd(denominator));
        let term = |i| Poly::new([-numerator.coefficient(i), denominator.coefficient(i)]);
        let graph: Vec<_> = (0..=numerator.degree().max(denominator.degree()))
            .map(term)
            .collect();
        let images = resultant(&constants(&poly), &graph)
            .primitive()
            .square_free_part();

        let (mut candidates, mut bits) = (images.simple_real_roots(), 32);
        while candidates.len() > 1 {
            let (low, high) = root.quotient_of(numerator, denominator, bits)?.bounds();
            candidates.retain(|y| y.cmp_rational(&low).is_ge() && y.cmp_rational(&high).is_le());
            bits *= 2;
        }
        candidates.pop()
    }
}
