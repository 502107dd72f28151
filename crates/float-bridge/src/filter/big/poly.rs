//! Polynomials whose coefficients are enclosures.

use std::array::from_fn;

use exact_poly::shared::{Enclose, Heap};
use exact_poly::{Poly, Sign};

use super::BigBall;
use super::ball::NOTHING;

/// A polynomial of degree at most 4, by its coefficients, lowest first.
#[derive(Clone, Debug, Default)]
pub struct BigPoly(Heap<Vec<BigBall>>);

impl BigPoly {
    /// The most coefficients.
    pub const TERMS: usize = 5;

    /// From the coefficients, lowest first.
    pub fn new(coefficients: impl IntoIterator<Item = BigBall>) -> Self {
        Self::collected(&mut coefficients.into_iter())
    }

    #[inline(never)]
    fn collected(terms: &mut dyn Iterator<Item = BigBall>) -> Self {
        let mut coefficients: Vec<_> = terms.collect();
        while coefficients.pop_if(|c| c.is_zero()).is_some() {}
        Self(Heap::new(coefficients))
    }

    /// The leading `bits` bits of each coefficient.
    pub fn leading(poly: &Poly, bits: u64) -> Self {
        let coefficients = poly.coefficients().iter();
        Self::new(coefficients.map(|c| BigBall::integer(c.clone(), bits)))
    }

    /// [`BigBall::trimmed`] for each coefficient.
    pub fn trimmed(&self, bits: u64) -> Self {
        Self::new(self.0.iter().map(|c| c.trimmed(bits)))
    }

    /// The coefficient of this power.
    pub fn coefficient(&self, power: usize) -> BigBall {
        self.0.get(power).map_or(0.into(), BigBall::clone)
    }

    /// The least n such that all midpoints and radii are below 2ⁿ.
    pub fn magnitude(&self) -> i64 {
        self.0
            .iter()
            .map(BigBall::magnitude)
            .fold(NOTHING, i64::max)
    }

    /// An n such that on [−1, 1] the polynomial is within 2ⁿ of its midpoints, even with those of
    /// unknown sign set to 0. Each of five terms is then off by less than twice the radius's bound.
    pub fn error_magnitude(&self) -> i64 {
        let errors = self.0.iter().map(BigBall::error_magnitude);
        errors.fold(NOTHING, i64::max) + 4
    }

    /// Whether the error is less than `2^-bits` of the value at 0.
    pub fn is_sharp(&self, bits: i64) -> bool {
        self.error_magnitude() + bits < self.coefficient(0).magnitude()
    }

    /// Whether the other midpoints add up to at most 3/4 of the constant one, up to rounding.
    pub fn is_level(&self) -> bool {
        let [constant, others @ ..] = self.doubles(self.magnitude()).map(f64::abs);
        others.iter().sum::<f64>() <= 0.75 * constant
    }

    /// [`BigBall::double`] of each coefficient.
    pub fn doubles(&self, scale: i64) -> [f64; Self::TERMS] {
        from_fn(|i| self.0.get(i).map_or(0.0, |c| c.double(scale)))
    }

    /// The polynomial on [−1, 0] or on [0, 1], stretched to [−1, 1].
    pub fn half(&self, side: Sign) -> Self {
        // p((s ± 1) / 2): scale the variable, then shift it by Horner's scheme.
        let terms = self.0.iter().zip(0..);
        let mut terms: Vec<_> = terms.map(|(c, i)| c.shifted(-i)).collect();
        let degree = terms.len().saturating_sub(1);
        for i in (0..degree).flat_map(|done| (done..degree).rev()) {
            terms[i] = match side {
                Sign::Negative => &terms[i] - &terms[i + 1],
                _ => &terms[i] + &terms[i + 1],
            };
        }
        Self(Heap::new(terms))
    }

    /// For a positive, sharp and level q: a quadratic m close to the Taylor polynomial of √q, and
    /// ρ = q − m². The error of m bounds what the error of ρ does to √(m² + ρ) on [−1, 1].
    pub fn square_root(&self) -> Option<[Self; 2]> {
        let m0 = self.coefficient(0).root()?;
        let factor = m0.reciprocal()?.shifted(-1);
        let m1 = &self.coefficient(1) * &factor;
        let m2 = &(&self.coefficient(2) - &(&m1 * &m1)) * &factor;
        let root = Self::new([m0, m1, m2].iter().map(BigBall::middle));
        let residue = self - &(&root * &root);
        // √x − √y = (x − y) / (√x + √y), and being level keeps that sum above m₀ / 2.
        let doubt = BigBall::doubt(residue.error_magnitude() - root.0[0].magnitude() + 2);
        Some([root + Self::new([doubt]), residue])
    }

    /// The sign of the discriminant of a quartic, from its two invariants.
    pub fn discriminant_sign(&self) -> Option<Sign> {
        let [e, d, c, b, a] = from_fn(|i| self.coefficient(i));
        let (ae, bd, cc) = (&a * &e, &b * &d, &c * &c);
        let i = &(&ae.times(12) - &bd.times(3)) + &cc;
        let skew = &(&a * &(&d * &d)) + &(&e * &(&b * &b));
        let j = &(&c * &(&(&ae.times(72) + &bd.times(9)) - &cc.times(2))) - &skew.times(27);
        (&(&i * &(&i * &i)).times(4) - &(&j * &j)).sign()
    }

    /// Disjoint enclosures, in increasing order, of a root near each real root of the midpoints.
    pub fn real_roots(&self, bits: u64) -> Option<Vec<BigBall>> {
        let parts = || self.0.iter().map(BigBall::parts);
        let least = parts().map(|(_, exponent)| exponent).min()?;
        let middle = Poly::new(parts().map(|(c, exponent)| c << exponent.abs_diff(least)));
        let slope = Self::new(self.0.iter().zip(0..).skip(1).map(|(c, i)| c.times(i)));

        let mut roots = Vec::new();
        for (mut root, _) in crate::real_roots(&middle) {
            let x = BigBall::enclosing(&root.value_of(&Poly::from([0, 1]), bits), bits).middle();
            // A change of sign within a few Newton steps proves a root.
            let newton = self.at(&x).over(&slope.at(&x))?.magnitude();
            let reach = newton.max(x.magnitude() - bits as i64) + 4;
            let step = BigBall::from(1).shifted(reach);
            if self.at(&(&x - &step)).sign()? == self.at(&(&x + &step)).sign()? {
                return None;
            }
            roots.push(&x + &BigBall::doubt(reach));
        }
        let is_apart = |x: &BigBall, y: &BigBall| (y - x).sign() == Some(Sign::Positive);
        roots.is_sorted_by(is_apart).then_some(roots)
    }

    /// The value at `x`.
    pub fn at(&self, x: &BigBall) -> BigBall {
        self.0.iter().rev().fold(0.into(), |sum, c| &(&sum * x) + c)
    }

    fn combine(&self, other: &Self, operation: impl Fn(&BigBall, &BigBall) -> BigBall) -> Self {
        let zero = BigBall::from(0);
        let term = |i| {
            operation(
                self.0.get(i).unwrap_or(&zero),
                other.0.get(i).unwrap_or(&zero),
            )
        };
        Self::new((0..self.0.len().max(other.0.len())).map(term))
    }

    fn product(&self, other: &Self) -> Self {
        let mut terms = Vec::with_capacity(Self::TERMS);
        for (i, a) in self.0.iter().enumerate() {
            for (j, b) in other.0.iter().enumerate() {
                match terms.get_mut(i + j) {
                    Some(sum) => *sum = &*sum + &(a * b),
                    None => terms.push(a * b),
                }
            }
        }
        Self(Heap::new(terms))
    }
}

impl From<&Poly> for BigPoly {
    fn from(poly: &Poly) -> Self {
        Self::leading(poly, BigBall::LEAST_BITS)
    }
}

operator!(BigPoly, Add add BigPoly, |p, q| p.combine(q, |a, b| a + b));
operator!(BigPoly, Sub sub BigPoly, |p, q| p.combine(q, |a, b| a - b));
operator!(BigPoly, Mul mul BigPoly, |p, q| p.product(q));
operator!(BigPoly, Mul mul BigBall, |p, factor| BigPoly::new(p.0.iter().map(|c| c * factor)));
