//! The cubic det(B − λA), exactly, and what its simple roots say.

use exact_poly::Sign;
use float_bridge::filter::Dyadic;

use super::conic::{Conic, dot};
use crate::Relation;
use crate::fast::second::Hint;

/// det(B − λA) = c₃ λ³ − c₂ λ² + c₁ λ − c₀, where c₃ and c₀ are positive.
pub(super) struct Cubic<'a> {
    c: [Dyadic<'a>; 4],
    /// c₂² − 3 c₃ c₁ and c₂ c₁ − 9 c₃ c₀. For the roots d, d, s they are c₃² (d − s)² and 2d times that.
    spread: Dyadic<'a>,
    skew: Dyadic<'a>,
    /// The determinants of the quadratic parts of A and B.
    blocks: [Dyadic<'a>; 2],
    pub discriminant: Sign,
}

/// A root `top / bottom` that is not simple. The bottom is positive.
pub(super) struct MultipleRoot<'a> {
    pub top: Dyadic<'a>,
    pub bottom: Dyadic<'a>,
    pub is_triple: bool,
}

impl<'a> Cubic<'a> {
    pub fn of(a: &Conic<'a>, b: &Conic<'a>) -> Self {
        let (dual_a, dual_b) = (a.adjugate(), b.adjugate());
        let c @ [c0, c1, c2, c3] = [
            -dot(&dual_b.rows()[2], &b.rows()[2]),
            -dual_b.trace_with(a),
            -dual_a.trace_with(b),
            -dot(&dual_a.rows()[2], &a.rows()[2]),
        ];
        let (c0_thrice, c3_thrice) = (c0 * 3.0, c3 * 3.0);
        let (spread, skew) = (c2 * c2 - c3_thrice * c1, c2 * c1 - c3_thrice * c0_thrice);
        Self {
            c,
            spread,
            skew,
            blocks: [dual_a.one, dual_b.one],
            discriminant: (spread * 4.0 * (c1 * c1 - c2 * c0_thrice) - skew * skew).sign(),
        }
    }

    /// For a discriminant that is 0.
    pub fn multiple_root(&self) -> MultipleRoot<'a> {
        let is_triple = self.spread.is_zero();
        let (top, bottom) = match is_triple {
            true => (self.c[2], self.c[3] * 3.0),
            false => (self.skew, self.spread + self.spread),
        };
        MultipleRoot {
            top,
            bottom,
            is_triple,
        }
    }

    /// The relation, for a discriminant that is not 0. These are the tests of `Pencil::verdict`,
    /// times positive factors.
    pub fn relation(&self, a: &Conic<'a>, b: &Conic<'a>) -> Relation {
        let ([c0, c1, c2, c3], [block_a, block_b]) = (self.c, self.blocks);
        if self.discriminant == Sign::Negative {
            return Relation::Overlapping;
        } else if !c2.is_positive() || !c1.is_positive() {
            return Relation::Separated;
        }
        let (mixed, c3_thrice) = (a.xx * b.yy + a.yy * b.xx - a.xy * b.xy * 2.0, c3 * 3.0);
        let slope = c2 * block_a * 2.0 - mixed * c3_thrice;
        let offset = block_b * c3_thrice - c1 * block_a;
        let half = slope * c2;
        let sum = half + offset * c3_thrice;
        if sum.is_negative() && (slope * slope * c1 + offset * (half + sum)).is_positive() {
            return Relation::Overlapping;
        }
        // The squared area is π² det² / block³.
        let cube = |x: Dyadic<'a>| x * x * x;
        match (c3 * c3 * cube(block_b) - c0 * c0 * cube(block_a)).is_positive() {
            true => Relation::AContainsB,
            false => Relation::BContainsA,
        }
    }

    /// For ellipses that cross. The float stages scale each form to −1 at its centre, which
    /// multiplies λ by (c₃ / block A) / (c₀ / block B). And y = 3 c₃ λ − c₂ solves
    /// y³ − 3 spread · y = 2 c₂ spread − 3 c₃ skew.
    pub fn hint(&self) -> Hint {
        let ([c0, _, c2, c3], [block_a, up]) = (self.c, self.blocks);
        let down = block_a * c0 * 3.0;
        let constant = c2 * self.spread * 2.0 - c3 * self.skew * 3.0;
        Hint {
            has_four_points: self.discriminant == Sign::Positive,
            mean: Dyadic::quotient(&[c2, up], &[down]).middle(),
            q: Dyadic::quotient(&[self.spread * -3.0, up, up], &[down; 2]).middle(),
            r: Dyadic::quotient(&[constant, up, up, up], &[down; 3]).middle(),
        }
    }
}
