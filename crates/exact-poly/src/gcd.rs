//! Division, gcd and square-free decomposition over the integers.

use crate::integer::fold_digits;
use crate::{Integer, Poly, Sign};

impl Poly {
    /// This divided by the gcd of its coefficients, with a positive leading coefficient.
    pub fn primitive(&self) -> Self {
        let content = self
            .coefficients()
            .iter()
            .fold(Integer::ZERO, |common, c| common.gcd(c));
        let content = if self.leading().sign() == Sign::Negative {
            -content
        } else {
            content
        };
        Self::new(self.coefficients().iter().map(|c| c.divide(&content).0))
    }

    /// The quotient, if `divisor` divides this over the integers.
    pub fn exact_div(&self, divisor: &Self) -> Option<Self> {
        let (top, lower) = divisor.coefficients().split_last()?;
        let mut rest = self.coefficients().to_vec();
        let mut quotient = Vec::new();
        while rest.len() > lower.len() {
            let (factor, remainder) = rest.pop()?.divide(top);
            if !remainder.is_zero() {
                return None;
            }
            for (r, d) in rest.iter_mut().rev().zip(lower.iter().rev()) {
                *r -= &factor * d;
            }
            quotient.push(factor);
        }
        rest.iter()
            .all(Integer::is_zero)
            .then(|| Self::new(quotient.into_iter().rev()))
    }

    /// The quotient by a known factor.
    pub(crate) fn without(&self, factor: &Self) -> Self {
        self.exact_div(factor)
            .expect("a primitive factor divides over the integers (Gauss)")
    }

    /// A non-zero constant times the remainder by `divisor`, which is not zero.
    fn pseudo_remainder(&self, divisor: &Self) -> Self {
        let lower = &divisor.coefficients()[..divisor.degree()];
        let mut rest = self.coefficients().to_vec();
        while rest.len() > lower.len() {
            let factor = rest.pop().unwrap_or_default();
            rest.iter_mut().for_each(|r| *r *= divisor.leading());
            for (r, d) in rest.iter_mut().rev().zip(lower.iter().rev()) {
                *r -= &factor * d;
            }
        }
        Self::new(rest)
    }

    /// The common factor of highest degree, made [primitive](Self::primitive).
    pub fn gcd(&self, other: &Self) -> Self {
        if coprime_modulo_prime(self, other) {
            return Self::from([1]);
        }
        let (mut a, mut b) = (self.primitive(), other.primitive());
        while !b.is_zero() {
            let remainder = a.pseudo_remainder(&b).primitive();
            (a, b) = (b, remainder);
        }
        a
    }

    /// Coprime square-free factors with their powers, lowest power first, whose product is this
    /// polynomial up to a constant. A constant has none.
    pub fn square_free_factors(&self) -> Vec<(Self, usize)> {
        let mut factors = Vec::new();
        // Each gcd with the derivative lowers every multiplicity by one.
        let mut repeated = self.gcd(&self.derivative());
        if repeated.degree() == 0 {
            return Vec::from_iter((self.degree() > 0).then(|| (self.clone(), 1)));
        }
        let (mut distinct, mut power) = (self.without(&repeated), 1);
        while distinct.degree() > 0 {
            let higher = distinct.gcd(&repeated);
            if higher.degree() < distinct.degree() {
                factors.push((distinct.without(&higher).primitive(), power));
            }
            repeated = repeated.without(&higher);
            (distinct, power) = (higher, power + 1);
        }
        factors
    }

    /// A polynomial with the same roots, each of them simple.
    pub fn square_free_part(&self) -> Self {
        let repeated = self.gcd(&self.derivative());
        if repeated.degree() == 0 {
            self.clone()
        } else {
            self.without(&repeated)
        }
    }
}

const PRIME: u64 = (1 << 61) - 1;

/// `value` modulo the prime, using 2⁶¹ ≡ 1.
fn reduce(value: u128) -> u64 {
    let fold = |v: u128| (v >> 61) + (v & u128::from(PRIME));
    let small = fold(fold(value)) as u64;
    if small >= PRIME { small - PRIME } else { small }
}

fn residues(poly: &Poly) -> Vec<u64> {
    let residue = |c: &Integer| {
        let size = fold_digits(c, |high, low| {
            reduce(u128::from(high) << 64 | u128::from(low))
        });
        if c.sign() == Sign::Negative {
            (PRIME - size) % PRIME
        } else {
            size
        }
    };
    poly.coefficients().iter().map(residue).collect()
}

/// A cheap proof that two polynomials are coprime: a common factor keeps its degree modulo a
/// prime that does not divide the leading coefficient of `a`. `false` proves nothing.
fn coprime_modulo_prime(a: &Poly, b: &Poly) -> bool {
    let (mut a, mut b) = (residues(a), residues(b));
    if a.last().is_none_or(|&leading| leading == 0) {
        return false;
    }
    loop {
        while b.pop_if(|c| *c == 0).is_some() {}
        let Some((&top, lower)) = b.split_last() else {
            return a.len() == 1;
        };
        while a.len() > lower.len() {
            let factor = u128::from(PRIME - a.pop().unwrap_or_default());
            let aligned = lower.iter().rev().chain(std::iter::repeat(&0));
            for (r, &d) in a.iter_mut().rev().zip(aligned) {
                *r = reduce(u128::from(*r) * u128::from(top) + factor * u128::from(d));
            }
        }
        (a, b) = (b, a);
    }
}
