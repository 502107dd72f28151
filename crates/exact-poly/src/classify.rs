//! The pattern of the roots of a polynomial of degree at most 4, from signs of its invariants.

use crate::Sign::{Negative, Positive, Zero};
use crate::{Integer, Interval, Poly, Sign};

/// How many real roots and complex pairs a polynomial has, and with which multiplicities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RootPattern {
    real: &'static [usize],
    complex: &'static [usize],
}

impl RootPattern {
    /// One multiplicity for each distinct real root, least multiplicity first.
    pub fn real_multiplicities(&self) -> &[usize] {
        self.real
    }

    /// One multiplicity for each distinct pair of complex conjugate roots.
    pub fn complex_multiplicities(&self) -> &[usize] {
        self.complex
    }
}

type Multiplicities = (&'static [usize], &'static [usize]);

impl Poly {
    /// The pattern of the roots, by sign conditions alone; `None` unless the degree is 1 to 4.
    pub fn classify(&self) -> Option<RootPattern> {
        let (real, complex): Multiplicities = match self.coefficients() {
            [_, _] => (&[1], &[]),
            [c, b, a] => quadratic(a, b, c),
            [d, c, b, a] => cubic(a, b, c, d),
            [e, d, c, b, a] => quartic(a, b, c, d, e),
            _ => return None,
        };
        Some(RootPattern { real, complex })
    }
}

fn quadratic(a: &Integer, b: &Integer, c: &Integer) -> Multiplicities {
    match (b * b - a * c * 4).sign() {
        Positive => (&[1, 1], &[]),
        Zero => (&[2], &[]),
        Negative => (&[], &[1]),
    }
}

fn cubic(a: &Integer, b: &Integer, c: &Integer, d: &Integer) -> Multiplicities {
    // The Hessian is p x² + q x + r. It vanishes for a cube, and 4pr − q² is 3 discriminants.
    let (p, q, r) = (b * b - a * c * 3, b * c - a * d * 9, c * c - b * d * 3);
    match (&p * r * 4 - &q * &q).sign() {
        Positive => (&[1, 1, 1], &[]),
        Negative => (&[1], &[1]),
        Zero if p.is_zero() => (&[3], &[]),
        Zero => (&[1, 2], &[]),
    }
}

/// After Rees, Graphical Discussion of the Roots of a Quartic Equation. With the cubic term
/// shifted away the quartic is x⁴ + p x² + q x + r.
fn quartic(a: &Integer, b: &Integer, c: &Integer, d: &Integer, e: &Integer) -> Multiplicities {
    let (ae, bd, cc, bb) = (a * e, b * d, c * c, b * b);
    // The invariants: 4i³ − j² is 27 discriminants, and both vanish for a triple root.
    let i = &ae * 12 - &bd * 3 + &cc;
    let j = c * (ae * 72 + bd * 9 - cc * 2) - (a * d * d + e * &bb) * 27;
    let discriminant = sign_of_difference(&[&i, &i, &i, &4.into()], &[&j, &j]);
    if discriminant == Negative {
        return (&[1, 1], &[1]);
    }
    // Positive multiples of p and of 4r − p².
    let p = a * c * 8 - &bb * 3;
    let excess = sign_of_difference(&[a, a, &i, &16.into()], &[&p, &p]);
    let q_is_zero = || (b * (&bb - a * c * 4) + a * a * d * 8).is_zero();
    match (discriminant, p.sign(), excess) {
        (Positive, Negative, Negative) => (&[1, 1, 1, 1], &[]),
        (Positive, _, _) => (&[], &[1, 1]),
        (_, Zero, Zero) => (&[4], &[]),
        _ if i.is_zero() => (&[1, 3], &[]),
        (_, Negative, Negative) => (&[1, 1, 2], &[]),
        (_, Negative, Zero) => (&[2, 2], &[]),
        (_, Positive, Zero) if q_is_zero() => (&[], &[2]),
        _ => (&[2], &[1]),
    }
}

/// The sign of one product less another. The leading bits of the factors nearly always settle it.
fn sign_of_difference(left: &[&Integer], right: &[&Integer]) -> Sign {
    let roughly = |factors: &[&Integer]| {
        let heads = factors
            .iter()
            .map(|&factor| Interval::leading_bits(factor, 36));
        heads.fold(Interval::from(Integer::ONE), |product, head| product * head)
    };
    let exactly = |factors: &[&Integer]| {
        factors
            .iter()
            .fold(Integer::ONE, |product, &factor| product * factor)
    };
    (roughly(left) - roughly(right))
        .sign()
        .unwrap_or_else(|| exactly(left).cmp(&exactly(right)).into())
}
