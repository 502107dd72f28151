//! Bounds on the y of an ellipse, which part most neighbours without any other test.

use float_bridge::filter::{Ball, Tracked, power_of_two};

use super::equation::{Equation, dot};

/// The equation is about a point whose y is `base`. The bounds may be infinite.
///
/// With δ = det S, the extremes of y are `base` plus (−(adj(S) g)_y ± √(S₁₁ depth)) / δ. For a circle,
/// S₁₁ cancels and leaves (−g_y ± √(|g|² − S₁₁ f)) / S₁₁. Each `slack` covers the few roundings, of at most
/// 2⁻⁵³ each, in the line that uses it.
#[inline(always)]
pub(super) fn heights(base: f64, equation: &Equation<Ball>, is_circle: bool) -> [f64; 2] {
    let slack = |x: f64| x.abs() * power_of_two(-50) + f64::MIN_POSITIVE;
    let most = |x: Tracked<f64>| x.value() + x.error() + slack(x.value().abs() + x.error());
    let equation = equation.map(|x| x.tracked());
    let (normal, size) = (equation.normal, equation.square[0]);
    let (pull, square, divisor) = match is_circle {
        true => (
            normal[1],
            dot(&normal, &normal) - size * equation.value,
            size,
        ),
        false => (
            equation.squeezed(&normal)[1],
            equation.depth() * size,
            equation.determinant(),
        ),
    };
    let radius = most(square).sqrt();
    let reach = |base: f64, lift: f64| {
        let top = lift + radius + slack(lift.abs() + radius);
        let bottom = if top > 0.0 {
            -most(-divisor)
        } else {
            most(divisor)
        };
        let height = top / bottom;
        let reach = base + height + slack(base.abs() + height.abs());
        if bottom > 0.0 && reach.is_finite() {
            reach
        } else {
            f64::INFINITY
        }
    };
    [-reach(-base, most(pull)), reach(base, most(-pull))]
}
