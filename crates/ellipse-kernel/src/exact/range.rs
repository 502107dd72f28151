//! The least and the greatest value of one shape's form A over the boundary of another, B = 0.
//!
//! Let the roots of g(λ), the determinant of the quadratic part of A − λB, run from g₁ to gₙ, and let
//! f(λ) be the whole determinant. For λ < g₁ the member's least value is f / g, a concave function.
//! It bounds A on B = 0 from below, and by the S-lemma its supremum is the minimum of A there. For
//! λ > gₙ the same quotient is convex, and its infimum is the maximum of A.
//!
//! The supremum is at the least critical point of f / g, unless g₁ comes first. Then g₁ is no pole,
//! the supremum is the limit there, and the extreme points are those that Lagrange's system misses
//! because its matrix is singular.

use exact_poly::{Poly, RealAlgebraic};

use super::Pencil;
use crate::Error;
use crate::shape::Quadric;

impl<const N: usize> Quadric<N> {
    /// Both values for the form that is −1 at the centre, correctly rounded.
    pub fn form_range(&self, boundary: &Self) -> Result<[f64; 2], Error> {
        let (pencil, block) = (Pencil::new(boundary, self), (1 << N) - 1);
        let (f, g) = (pencil.determinant(), pencil.minor(block, block));
        let common = f.gcd(&g);
        let reduced = |poly: &Poly| poly.exact_div(&common).expect("a primitive factor");
        let (top, bottom) = (reduced(&f), reduced(&g));
        let slope = top.derivative() * &bottom - &top * bottom.derivative();

        // Next to a pole the quotient turns, so of the roots of g only those that cancelled count.
        let places = [slope, common].map(|poly| float_bridge::real_roots(&poly.primitive()));
        let places = || places.iter().flatten().map(|(root, _)| root);

        // As stored, the form is det / det block at the centre.
        let top = top.scaled(&self.leading_minor(N));
        let bottom = bottom.scaled(&-self.leading_minor(N + 1));
        let value = |place: Option<&RealAlgebraic>| {
            let mut place = place.expect("both extremes are attained").clone();
            float_bridge::round_quotient(&mut place, &top, &bottom)
        };
        Ok([value(places().min())?, value(places().max())?])
    }
}
