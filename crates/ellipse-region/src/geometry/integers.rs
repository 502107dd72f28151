//! The integer equations, about (0, 0), of lines and circles.

use ellipse_kernel::shared::exactly;
use exact_poly::{Integer, Rational};

use super::equation::Equation;

pub(super) fn circle([x, y]: [f64; 2], radius: f64) -> Equation<Integer> {
    let ([x, y, radius], scale) = Rational::clear_denominators(exactly(&[x, y, radius]).each_ref());
    let centered = Equation {
        square: [Integer::ONE, Integer::ZERO, Integer::ONE],
        normal: [Integer::ZERO; 2],
        value: -(&radius * &radius),
    };
    centered.about(&[-x, -y]).shrunk(&scale)
}

/// Of the counter-clockwise arc between two points.
pub(super) fn bulge(ends: [[f64; 2]; 2], bulge: f64) -> Equation<Integer> {
    let [bulge] = exactly(&[bulge]);
    let (n, m) = (bulge.numerator(), bulge.denominator());
    through(&ends.each_ref().map(exactly), |chord| {
        Equation::bulge(chord, [n * m * 2, n * m * 4, m * m - n * n])
    })
}

pub(super) fn line(points: &[[Rational; 2]; 2]) -> Equation<Integer> {
    through(points, Equation::line)
}

/// The equation about (0, 0) of a curve that `local` gives about the first point, from the chord.
fn through(
    [[a, b], [c, d]]: &[[Rational; 2]; 2],
    local: impl FnOnce(&[Integer; 2]) -> Equation<Integer>,
) -> Equation<Integer> {
    let ([a, b, c, d], scale) = Rational::clear_denominators([a, b, c, d]);
    local(&[c - &a, d - &b]).about(&[-a, -b]).shrunk(&scale)
}
