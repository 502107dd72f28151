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
    let cube = half_sum.abs() + (discriminant * constant(-1.0 / 108.0)).sqrt();
    let (inverse, is_negative) = (inverse_cbrt(cube), half_sum.less(constant(0.0)));
    let signed = [
        Real::select(is_negative, -cube, cube),
        Real::select(is_negative, -uv, uv),
    ];
    // One of Newton's steps mends both terms.
    let (u, v) = (signed[0] * (inverse * inverse), signed[1] * inverse);
    let defect = (-(cube * inverse)).mul_plus(inverse * inverse, constant(1.0));
    let slope = u.mul_plus(constant(2.0 / 3.0), v * constant(1.0 / 3.0));
    let root = slope.mul_plus(defect, (mean + v) + u);
    let has_cancelled = (root.abs() * constant(64.0)).less(u.abs());
    if !T::Lanes::any(has_cancelled) {
        return T::from_lanes(root);
    }
    // Take it from the product of all three.
    let imaginary = (u + u - v).mul_plus(defect * constant(1.0 / 3.0), u - v);
    let real = (p - root) * constant(0.5);
    let modulus = real.mul_plus(real, imaginary * imaginary * constant(0.75));
    T::from_lanes(Real::select((root * root).less(modulus), r / modulus, root))
}

/// The series of (1 − e)^(−1/3) takes 4% to about 10⁻⁸, with no division to wait for.
#[inline(always)]
fn inverse_cbrt<L: Lanes>(value: L) -> L {
    let (rough, constant) = (value.rough_inverse_cbrt(), L::constant);
    let e = (-(value * rough)).mul_plus(rough * rough, constant(1.0));
    let low = e.mul_plus(constant(2.0 / 9.0), constant(1.0 / 3.0));
    let middle = e.mul_plus(constant(35.0 / 243.0), constant(14.0 / 81.0));
    let high = e.mul_plus(constant(728.0 / 6561.0), constant(91.0 / 729.0));
    let square = e * e;
    let series = (square * square).mul_plus(high, square.mul_plus(middle, low));
    (rough * e).mul_plus(series, rough)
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
