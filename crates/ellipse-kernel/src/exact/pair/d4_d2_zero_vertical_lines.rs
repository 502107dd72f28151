//! d₄ = d₂ = 0: D is r(x) = 0, which is two vertical lines, a double one, one, or none.

use exact_poly::{Integer, Poly, Sign};

use super::Difference;
use crate::ExactPoint;
use crate::answer::Chart;
use crate::number::Each;

pub(super) fn points(difference: Difference) -> Vec<ExactPoint> {
    let (r0, r1, r2) = match difference.r.coefficients() {
        [r0, r1] => return difference.points_on_vertical(-r0, r1),
        [r0, r1, r2] => (r0, r1, r2),
        _ => return Vec::new(),
    };
    let discriminant = r1 * r1 - r0 * r2 * 4;
    let Some(root) = discriminant.sqrt_floor() else {
        return Vec::new();
    };
    if &root * &root != discriminant {
        return on_conjugate_lines(&difference, r1, &(r2 * 2), &discriminant);
    }
    let mut points = difference.points_on_vertical(&root - r1, &(r2 * 2));
    if root.sign() == Sign::Zero {
        points.iter_mut().for_each(|point| point.multiplicity *= 2);
    } else {
        points.extend(difference.points_on_vertical(-root - r1, &(r2 * 2)));
    }
    points
}

/// The points on the two irrational lines ξ = ±√Δ, where ξ = `slope` · x + r₁.
///
/// The ellipse is w² + c(x) = 0 with w = 2a₅ y + s(x). On the lines, with W = `slope` · w, that is
/// W² + g₀ + g₁ ξ = 0. Two points share each x, so the parameter is τ = W + k ξ. Then
/// ξ = n / m with n = τ² + k²Δ + g₀ and m = 2kτ − g₁, and the points are the roots of n² − Δ m².
/// The choice of k keeps m from vanishing at a root.
fn on_conjugate_lines(
    difference: &Difference,
    r1: &Integer,
    slope: &Integer,
    discriminant: &Integer,
) -> Vec<ExactPoint> {
    let a = &difference.a;
    let c = a.t.scaled(&(a.a5 * 4)) - &a.s * &a.s;
    let [c0, c1, c2] = [0, 1, 2].each(|power| c.coefficient(power));
    let g0 = &c2 * (discriminant + r1 * r1) + (c0 * slope - &c1 * r1) * slope;
    let g1 = c1 * slope - c2 * r1 * 2;
    let k = if !g1.is_zero() {
        0
    } else if (discriminant + &g0).is_zero() {
        2
    } else {
        1
    };

    let n = Poly::new([discriminant * (k * k) + g0, Integer::ZERO, Integer::ONE]);
    let m = Poly::new([-g1, (2 * k).into()]);
    let equation = &n * &n - (&m * &m).scaled(discriminant);
    // x, w and 2a₅ y, all over slope · m.
    let (x, denominator) = (&n - m.scaled(r1), m.scaled(slope));
    let w = &m * Poly::from([0, 1]) - n.scaled(&k.into());
    let y = w - denominator.scaled(&a.s.coefficient(0)) - x.scaled(&a.s.coefficient(1));
    let y_denominator = denominator.scaled(&(a.a5 * 2));
    Chart([(x, denominator), (y, y_denominator)]).points_at_roots(&equation)
}
