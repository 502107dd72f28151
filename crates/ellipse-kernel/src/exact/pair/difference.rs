//! Eliminating y² from the two equations.

use exact_poly::{Integer, Poly};

use super::Branch;
use crate::ExactPoint;
use crate::answer::Chart;
use crate::shape::Quadric;

/// An ellipse as `a₅ y² + s(x) y + t(x)`.
pub(super) struct InY<'a> {
    pub a5: &'a Integer,
    pub s: Poly,
    pub t: Poly,
}

impl<'a> InY<'a> {
    fn of(
        Quadric {
            block,
            linear,
            constant,
        }: &'a Quadric<2>,
    ) -> Self {
        Self {
            a5: &block[1][1],
            s: Poly::new([&linear[1] * 2, &block[0][1] * 2]),
            t: Poly::new([constant.clone(), &linear[0] * 2, block[0][0].clone()]),
        }
    }
}

/// The curve `D = b₅ A − a₅ B = d(x) y + r(x)`, with `d = d₂ + d₄ x`. It meets A just as B does,
/// multiplicities included.
///
/// Eberly also shears y to w = 2a₅ y + s(x), which makes D a multiple of d(x) w + e(x) with
/// e = 2a₅ r − s d. So e(x̄) = 0 exactly when r(x̄) = 0, and if d₄ = 0 then e₂ = 0 exactly when
/// r₂ = 0. The branches are his, but r has smaller integers than e.
pub(super) struct Difference<'a> {
    pub ellipse: &'a Quadric<2>,
    pub a: InY<'a>,
    b: InY<'a>,
    pub d: Poly,
    pub r: Poly,
}

impl<'a> Difference<'a> {
    pub fn of(first: &'a Quadric<2>, second: &'a Quadric<2>) -> Self {
        let (a, b) = (InY::of(first), InY::of(second));
        let d = a.s.scaled(b.a5) - b.s.scaled(a.a5);
        let r = a.t.scaled(b.a5) - b.t.scaled(a.a5);
        Self {
            ellipse: first,
            a,
            b,
            d,
            r,
        }
    }

    pub fn branch(&self) -> Branch {
        match self.d.coefficients() {
            [d2, d4] => {
                // d₄² r(x̄), for x̄ = −d₂ / d₄.
                let r = |power| self.r.coefficient(power);
                let at_asymptote = (r(0) * d4 - r(1) * d2) * d4 + r(2) * d2 * d2;
                if at_asymptote.is_zero() {
                    Branch::LinePair
                } else {
                    Branch::Hyperbola
                }
            }
            [_] if self.r.degree() == 2 => Branch::Parabola,
            [_] => Branch::Line,
            _ if self.r.is_zero() => Branch::Identical,
            _ => Branch::VerticalLines,
        }
    }

    /// The common points when d and r have no common root, so that D is the graph y = −r / d.
    ///
    /// Putting that into A gives Eberly's f = c d² + e², which is 4a₅² times the polynomial here.
    /// Since x is a parameter of the graph, the multiplicities of roots and points agree.
    pub fn points_on_graph(self) -> Vec<ExactPoint> {
        let Self { a, b, d, r, .. } = self;
        let f = &r * &r + &d * (a.s * b.t - b.s * a.t);
        Chart([(Poly::from([0, 1]), Poly::from([1])), (-r, d)]).points_at_roots(&f)
    }

    /// The common points of A and the line `slope_and_offset(x) + weight · y = 0`, by increasing x.
    pub fn points_on_line(&self, slope_and_offset: &Poly, weight: &Integer) -> Vec<ExactPoint> {
        let origin = [Integer::ZERO, -slope_and_offset.coefficient(0)];
        self.ellipse.along(
            &origin,
            &[weight.clone(), -slope_and_offset.coefficient(1)],
            weight,
        )
    }

    /// The common points of A and the line x = numerator / denominator, whose parameter is y.
    pub fn points_on_vertical(&self, numerator: Integer, denominator: &Integer) -> Vec<ExactPoint> {
        self.ellipse.along(
            &[numerator, Integer::ZERO],
            &[Integer::ZERO, denominator.clone()],
            denominator,
        )
    }
}
