//! Real root isolation.

use std::sync::Arc;

use crate::bracket::{Bracket, Place};
use crate::sort::sort_by;
use crate::{Integer, Interval, Poly, Rational, RealAlgebraic, Sign};

impl Poly {
    /// The distinct real roots in increasing order, with their multiplicities. A constant, zero
    /// included, has none.
    pub fn real_roots(&self) -> Vec<(RealAlgebraic, usize)> {
        real_roots_from_guesses(self, |_, _| None)
    }

    /// The number of distinct real roots.
    pub fn count_real_roots(&self) -> usize {
        match self.classify() {
            Some(pattern) => pattern.real_multiplicities().len(),
            None => self.square_free_part().simple_real_roots().len(),
        }
    }

    /// The real roots of a square-free polynomial, in increasing order.
    ///
    /// By Rolle's theorem the roots of each derivative separate those of the one before it.
    /// Narrowing converges quadratically, so close roots cost only the logarithm of their bits.
    pub(crate) fn simple_real_roots(&self) -> Vec<RealAlgebraic> {
        let mut chain = vec![self.clone()];
        while let Some(last) = chain.last().filter(|last| last.degree() > 1) {
            chain.push(last.derivative().square_free_part());
        }
        chain
            .into_iter()
            .rev()
            .fold(Vec::new(), |turns, poly| roots_between(poly, turns))
    }

    /// An n such that all roots have magnitude below 2ⁿ, from Fujiwara's bound
    /// 2 max |aₙ₋ₖ / aₙ|^(1/k).
    fn root_bound_exponent(&self) -> i64 {
        let leading = self.leading().bits() as i64 - 1;
        let terms = self
            .coefficients()
            .iter()
            .rev()
            .zip(0..)
            .skip(1)
            .filter(|(c, _)| !c.is_zero());
        terms
            .map(|(c, k)| (c.bits() as i64 - leading).div_euclid(k) + 2)
            .max()
            .unwrap_or(0)
    }
}

/// [`Poly::real_roots`], sped up by guesses that are checked and never trusted.
///
/// `guess` gets each square-free factor of degree 2 to 4 and the number of its real roots. It
/// helps if it gives a narrow interval at or near each, in increasing order.
pub fn real_roots_from_guesses(
    poly: &Poly,
    guess: impl Fn(&Poly, usize) -> Option<Vec<Interval>>,
) -> Vec<(RealAlgebraic, usize)> {
    let factors = poly.square_free_factors();
    let mut roots = Vec::new();
    for (factor, power) in &factors {
        let simple =
            (factor.confirmed_real_roots(&guess)).unwrap_or_else(|| factor.simple_real_roots());
        roots.extend(simple.into_iter().map(|root| (root, *power)));
    }
    if factors.len() > 1 {
        sort_by(&mut roots, Ord::cmp);
    }
    roots
}

/// The roots of a square-free polynomial, given those of its derivative.
fn roots_between(poly: Poly, turns: Vec<RealAlgebraic>) -> Vec<RealAlgebraic> {
    match poly.coefficients() {
        [] | [_] => return Vec::new(),
        [constant, slope] => return vec![Rational::reduced(-constant, slope.clone()).into()],
        _ => {}
    }
    let bound = |end: i32| Interval::new(end.into(), end.into(), poly.root_bound_exponent());
    let mut fences = vec![bound(-1)];
    fences.extend(
        turns
            .into_iter()
            .map(|turn| root_free_interval(&poly, turn)),
    );
    fences.push(bound(1));

    // Between neighbouring fences the polynomial is monotone. Where they overlap it has one sign.
    let poly = Arc::new(poly);
    let root = |[left, right]: &[Interval; 2]| {
        let exponent = left.exponent.min(right.exponent);
        let gap = Interval::new(
            left.ends_at(exponent).1,
            right.ends_at(exponent).0,
            exponent,
        );
        let bracket = Bracket::new(&poly, &gap, 2).filter(|_| left.is_below(right))?;
        Some(RealAlgebraic::within(poly.clone(), bracket))
    };
    fences.array_windows().filter_map(root).collect()
}

/// An interval that holds `turn` and no root of `poly`, which does not vanish at `turn`.
fn root_free_interval(poly: &Poly, mut turn: RealAlgebraic) -> Interval {
    let mut bits = 8;
    loop {
        let (interval, range) = match turn.place() {
            Place::Within(bracket) => (bracket.interval(), bracket.range_of(poly)),
            Place::At(value) => {
                let interval = Interval::around(value, bits);
                let horner =
                    |sum: Interval, c: &Integer| sum * &interval + Interval::from(c.clone());
                let range = poly
                    .coefficients()
                    .iter()
                    .rev()
                    .fold(Integer::ZERO.into(), horner);
                bits *= 2;
                (interval, range)
            }
        };
        if matches!(range.sign(), Some(Sign::Negative | Sign::Positive)) {
            return interval;
        }
        turn.narrow();
    }
}
