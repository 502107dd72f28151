//! Proposals for the real roots of a quadratic, cubic or quartic whose roots are simple and have
//! been counted. The shift and the scaling are in integers; only the last step is in `f64`. Nothing
//! here is trusted: exact signs confirm each proposal.

use std::f64::consts::TAU;

use exact_poly::shared::sort_by;
use exact_poly::{Integer, Interval, Poly};

use crate::convert::nearest;

/// Proposals are integers of this many bits at the scale of the largest root…
const PLACES: i64 = 50;
/// …give or take this much.
const SLACK: i64 = 64;

/// An interval around each of the `count` real roots, in increasing order.
pub(crate) fn propose(poly: &Poly, count: usize) -> Option<Vec<Interval>> {
    let degree = poly.degree();
    let short = shortened(poly);
    let mut lower = depressed(&short);
    // Roots that share more than 40 bits need all of the coefficients.
    let cancels = short.coefficient(degree - 1).bits() as i64 - scale_of(&lower) > 40;
    let poly = if cancels && short != *poly {
        lower = depressed(poly);
        poly
    } else {
        &short
    };
    let (a, b) = (poly.coefficient(degree), poly.coefficient(degree - 1));
    let scale = scale_of(&lower);
    let floats: Vec<f64> = (lower.iter().zip(2..))
        .map(|(c, weight)| nearest(c, -scale * weight))
        .collect();
    let mut roots = match floats[..] {
        [p] => quadratic(0.0, p).to_vec(),
        [p, q] => cubic(p, q, count == 3),
        [p, q, r] => quartic(p, q, r, count == 4),
        _ => return None,
    };
    roots
        .iter_mut()
        .for_each(|root| *root = polished(&floats, *root));
    sort_by(&mut roots, f64::total_cmp);

    let bits = (PLACES + (b.bits() as i64 - scale).max(0)) as u64;
    let (offset, slope) = (
        Interval::leading_bits(&b, bits),
        Interval::leading_bits(&(a * degree as i32), bits),
    );
    let around = |s: &f64| {
        let middle = (s.clamp(-4.0, 4.0) * (1_i64 << PLACES) as f64) as i64;
        let t = Interval::new(
            (middle - SLACK).into(),
            (middle + SLACK).into(),
            scale - PLACES,
        );
        (t - &offset).checked_div(&slope, bits)
    };
    let mut intervals: Vec<_> = roots.iter().map(around).collect::<Option<_>>()?;
    if slope.sign() == Some(exact_poly::Sign::Negative) {
        intervals.reverse();
    }
    Some(intervals)
}

/// With t = 2^scale · s, no coefficient of the monic polynomial in s exceeds 1.
fn scale_of(lower: &[Integer]) -> i64 {
    let sizes = lower.iter().zip(2..);
    let scale = sizes.map(|(c, weight)| c.bits().div_ceil(weight)).max();
    scale.unwrap_or(0) as i64
}

/// Drops the low bits that few proposals need. 256 are left for roots that differ only from their
/// 40th bit on, where 160 cancel in the shift.
fn shortened(poly: &Poly) -> Poly {
    let sizes = poly
        .coefficients()
        .iter()
        .map(Integer::bits)
        .filter(|&bits| bits > 0);
    let dropped = sizes.min().unwrap_or(0).saturating_sub(256);
    Poly::new(poly.coefficients().iter().map(|c| c >> dropped))
}

/// For a xⁿ + b xⁿ⁻¹ + …, the coefficients of tⁿ⁻², …, 1 in the monic polynomial of
/// t = n a x + b, which has no tⁿ⁻¹.
fn depressed(poly: &Poly) -> Vec<Integer> {
    match poly.coefficients() {
        [c, b, a] => vec![a * c * 4 - b * b],
        [d, c, b, a] => {
            let (ac, bb) = (a * c, b * b);
            vec![&ac * 9 - &bb * 3, b * (bb * 2 - ac * 9) + a * a * d * 27]
        }
        [e, d, c, b, a] => {
            let (aa, ac, bb) = (a * a, a * c, b * b);
            vec![
                &ac * 16 - &bb * 6,
                b * (&bb * 8 - &ac * 32) + &aa * d * 64,
                aa * (a * e * 256 - b * d * 64) + &bb * (ac * 16 - &bb * 3),
            ]
        }
        _ => Vec::new(),
    }
}

/// The roots of s² + b s + c, taken to be real.
fn quadratic(b: f64, c: f64) -> [f64; 2] {
    let half_gap = (b * b / 4.0 - c).max(0.0).sqrt();
    [-b / 2.0 - half_gap, -b / 2.0 + half_gap]
}

/// The real roots of s³ + p s + q, largest first: Viète's cosines for three, Cardano for one.
fn cubic(p: f64, q: f64, three_real: bool) -> Vec<f64> {
    if three_real {
        let radius = (-p / 3.0).sqrt();
        let angle = (-q / (2.0 * radius.powi(3))).clamp(-1.0, 1.0).acos();
        [0.0, -TAU, TAU]
            .map(|turn| 2.0 * radius * ((angle + turn) / 3.0).cos())
            .to_vec()
    } else {
        let radical = (q * q / 4.0 + p.powi(3) / 27.0).max(0.0).sqrt();
        let u = (-q / 2.0 - radical.copysign(q)).cbrt();
        vec![u - p / (3.0 * u)]
    }
}

/// The two or four real roots of s⁴ + p s² + q s + r, by Descartes's factors
/// s² ± α s + (p + α² ∓ β) / 2, where α β = q and β² = (p + α²)² − 4r.
fn quartic(p: f64, q: f64, r: f64, four_real: bool) -> Vec<f64> {
    // α² is the largest root of the resolvent, which has three real roots or one as the quartic
    // has four or two.
    let resolvent = cubic(
        -p * p / 3.0 - 4.0 * r,
        p * (8.0 * r / 3.0 - 2.0 * p * p / 27.0) - q * q,
        four_real,
    );
    let z = (resolvent[0] - 2.0 * p / 3.0).max(0.0);
    let beta_squared = (p + z).powi(2) - 4.0 * r;
    let (alpha, beta) = if z * z > beta_squared {
        (z.sqrt(), q / z.sqrt())
    } else {
        (
            q.abs() / beta_squared.sqrt(),
            beta_squared.sqrt().copysign(q),
        )
    };
    // The factor with the lesser constant term is the one with real roots.
    let factor = |sign: f64| quadratic(sign * alpha, (p + z - sign * beta) / 2.0);
    let mut roots = factor(beta.signum()).to_vec();
    if four_real {
        roots.extend(factor(-beta.signum()));
    }
    roots
}

/// One Newton step on the depressed monic polynomial with these lower coefficients.
fn polished(lower: &[f64], s: f64) -> f64 {
    let (value, slope) = lower.iter().fold((s, 1.0), |(value, slope), c| {
        (value * s + c, slope * s + value)
    });
    s - value / slope
}
