//! A root of f whose member of the pencil is a pair of real lines. Nothing here is trusted.

use float_bridge::filter::{Lanes, Real};

use super::count::{Pencil, Turns};

/// The only real root, by Cardano's formula. The discriminant is passed in because its own formula
/// does not cancel when the roots differ much in size.
#[inline(always)]
pub(super) fn lone_root<T: Real>(pencil: &Pencil<T>, discriminant: T::Lanes) -> T {
    let constant = T::Lanes::constant;
    let (p, q, r) = (
        pencil.p.value().high(),
        pencil.q.value().high(),
        pencil.r.value().high(),
    );
    let mean = p * constant(1.0 / 3.0);
    let uv = mean.mul_plus(mean, q * constant(-1.0 / 3.0));
    let half_sum = mean.mul_plus(mean.mul_plus(mean, q * constant(-0.5)), r * constant(0.5));
    let [top, bottom] = cbrt(half_sum.abs() + (discriminant * constant(-1.0 / 108.0)).sqrt());
    let top = Real::select(half_sum.less(constant(0.0)), -top, top);
    let (u, v) = (top / bottom, uv * bottom / top);
    let root = mean + u + v;
    // A root smaller than the complex pair has cancelled. Take it from the product of all three.
    let (real, imaginary) = ((u + v).mul_plus(constant(-0.5), mean), u - v);
    let modulus = real.mul_plus(real, imaginary * imaginary * constant(0.75));
    T::from_lanes(Real::select((root * root).less(modulus), r / modulus, root))
}

/// As a fraction. Two of Halley's steps take 4% to about 10⁻¹⁴.
#[inline(always)]
fn cbrt<L: Lanes>(value: L) -> [L; 2] {
    #[inline(always)]
    fn step<L: Lanes>(value: L, root: L) -> [L; 2] {
        let square = root * root;
        [
            root * square.mul_plus(root, value + value),
            square.mul_plus(root + root, value),
        ]
    }
    let [top, bottom] = step(value, value.rough_cbrt());
    step(value, top / bottom)
}

/// The middle one of three real roots. Its lines are the diagonals of the four points.
///
/// At a distance `spread` · y from the nearer turn μ, f = 0 reads y² (1 − y) = σ² with
/// σ² = |f(μ)| / spread³ and y ≤ 1/3. That keeps its accuracy when two roots are close.
#[inline(always)]
pub(super) fn middle_root<T: Real>(turns: &Turns<T>) -> T {
    /// A Chebyshev fit of y / σ, good to 10⁻⁴.
    const FIT: [f64; 6] = [
        0.999984, 0.504217, 0.452157, 3.469949, -12.909577, 36.745114,
    ];
    let constant = T::Lanes::constant;
    let Turns {
        places: [low, high],
        values: [peak, trough],
        spread,
    } = *turns;
    let (peak, trough) = (peak.value().high(), -trough.value().high());
    let from_low = peak.less(trough);
    let target = Real::select(from_low, peak, trough) * (spread * spread * spread).recip();
    let sigma = target.sqrt();
    let mut y = constant(0.0);
    for index in [4, 2, 0] {
        y = y.mul_plus(
            target,
            sigma.mul_plus(constant(FIT[index + 1]), constant(FIT[index])),
        );
    }
    let y = y * sigma;
    // One of Halley's steps.
    let value = (y * y).mul_plus(constant(1.0) - y, -target);
    let (slope, half_bend) = (
        y * y.mul_plus(constant(-3.0), constant(2.0)),
        y.mul_plus(constant(-3.0), constant(1.0)),
    );
    let y = y - value * slope / slope.mul_plus(slope, -(value * half_bend));
    T::from_lanes(Real::select(from_low, low, high))
        + T::from_lanes(Real::select(from_low, spread, -spread) * y)
}

/// Brings a root that is as good as a double to the precision of `T`, by Newton's steps.
#[inline(always)]
pub(super) fn polished<T: Real>(pencil: &Pencil<T>, mut root: T) -> T {
    let (p, q, r) = (pencil.p.value(), pencil.q.value(), pencil.r.value());
    for _ in 0..2 {
        let inner = (root - p).mul_plus(root, q);
        let slope = (root + root - p).mul_plus(root, inner);
        root = root - T::from_lanes(inner.mul_plus(root, -r).high() / slope.high());
    }
    root
}
