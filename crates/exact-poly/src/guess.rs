//! From guesses at the real roots to isolating intervals. Only exact signs are trusted.

use std::sync::Arc;

use crate::bracket::Bracket;
use crate::{Integer, Interval, Poly, RealAlgebraic, Sign};

/// A guess is taken to be as good as a double, so the first step of narrowing can be bold.
const GAIN: u64 = 34;
/// The precision of one correction. Its arithmetic stays within 128 bits.
const STEP_BITS: u64 = 56;
/// Enough for two roots that share some 300 bits. Larger clusters converge only linearly.
const MOST_STEPS: usize = 8;

impl Poly {
    /// The real roots of a square-free polynomial, if `guess` leads to them: as many disjoint
    /// intervals as there are roots, with a change of sign across each.
    pub(crate) fn confirmed_real_roots(
        &self,
        guess: impl Fn(&Self, usize) -> Option<Vec<Interval>>,
    ) -> Option<Vec<RealAlgebraic>> {
        let pattern = (self.degree() > 1).then(|| self.classify())??;
        let count = pattern.real_multiplicities().len();
        if count == 0 {
            return Some(Vec::new());
        }
        let guesses = guess(self, count).filter(|guesses| guesses.len() == count)?;
        let bracket = |i: usize| {
            let neighbours = &guesses[i.saturating_sub(1)..count.min(i + 2)];
            let is_alone = neighbours.is_sorted_by(Interval::is_below);
            let as_guessed = is_alone.then(|| Bracket::new(self, &guesses[i], GAIN));
            as_guessed.flatten().or_else(|| {
                // The slopes at simple roots alternate, and the last has the leading sign.
                let last = self.leading().sign();
                let slope = if (count - i) % 2 == 1 { last } else { -last };
                Bracket::new(self, &self.corrected(&guesses[i], slope)?, GAIN)
            })
        };
        let brackets: Vec<_> = (0..count).map(bracket).collect::<Option<_>>()?;
        let intervals = brackets.iter().map(Bracket::interval);
        if !intervals.is_sorted_by(Interval::is_below) {
            return None;
        }
        let poly = Arc::new(self.clone());
        let root = |bracket| RealAlgebraic::within(poly.clone(), bracket);
        Some(brackets.into_iter().map(root).collect())
    }

    /// A better guess at the root where p′ has the sign `slope`. Each step goes to the root of
    /// Taylor's parabola p + p′h + p″h²/2 that has this slope, or to its vertex if it has no root.
    /// Unlike Newton's method, that tells two close roots apart at once.
    fn corrected(&self, guess: &Interval, slope: Sign) -> Option<Interval> {
        let first = self.derivative();
        let second = first.derivative();
        let mut place = guess.clone();
        for _ in 0..MOST_STEPS {
            // In units of 2^exponent the three values are integers with one common factor.
            let exponent = place.exponent.min(0);
            let (x, _) = place.ends_at(exponent);
            let [value, rise, bend] =
                [self, &first, &second].map(|p| p.shifted_value(&x, exponent.unsigned_abs()));
            let discriminant = &rise * &rise - &value * &bend * 2;
            let [value, rise, bend, discriminant] =
                [value, rise, bend, discriminant].map(|x| Interval::leading_bits(&x, STEP_BITS));

            let root = discriminant.sqrt(STEP_BITS);
            let signed = (root.as_ref()).map(|r| {
                if slope == Sign::Positive {
                    r.clone()
                } else {
                    -r
                }
            });
            // Of the two forms of the step, the one without cancellation.
            let step = match signed {
                None => (-rise).checked_div(&bend, STEP_BITS),
                Some(root) if rise.sign() == Some(slope) => {
                    (-(&value + &value)).checked_div(&(rise + root).trimmed(STEP_BITS), STEP_BITS)
                }
                Some(root) => (root - rise)
                    .trimmed(STEP_BITS)
                    .checked_div(&bend, STEP_BITS),
            }?;
            // Done once the step is tiny beside √discriminant / |p″|, half the parabola's width.
            let is_done = root
                .is_some_and(|root| magnitude(&step) + magnitude(&bend) + 20 < magnitude(&root));
            let step = Interval::new(step.low.clone(), step.low, step.exponent + exponent);
            place = Interval::new(x.clone(), x, exponent) + &step;
            if is_done {
                let radius = magnitude(&step) - 16;
                return Some(place + Interval::new(-Integer::ONE, Integer::ONE, radius));
            }
        }
        None
    }
}

/// An n such that no member exceeds 2ⁿ in size.
fn magnitude(interval: &Interval) -> i64 {
    interval.low.bits().max(interval.high.bits()) as i64 + interval.exponent
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rational;

    /// Roots at −5/3, 1/3, 1/3 + 2^-gap / 3 and 7/3, times `sign`.
    fn close_pair(gap: u64, sign: i64) -> (Poly, [Rational; 4]) {
        let third = |n: i32| Rational::new(n, 3).unwrap();
        let beside =
            third(1) * Rational::dyadic((Integer::ONE << gap) + Integer::ONE, -(gap as i64));
        let roots = [third(-5), third(1), beside, third(7)];
        let factor = |root: &Rational| Poly::new([-root.numerator(), root.denominator().clone()]);
        let poly = roots
            .iter()
            .fold(Poly::from([sign]), |p, root| p * factor(root));
        (poly, roots)
    }

    fn from_guesses(poly: &Poly, thirds: [i32; 4]) -> Option<Vec<RealAlgebraic>> {
        let rough = |n| Interval::around(&Rational::new(n, 3).unwrap(), 24);
        poly.confirmed_real_roots(|_, _| Some(thirds.map(rough).into()))
    }

    #[test]
    fn one_rough_guess_finds_both_roots_of_a_close_pair() {
        for (gap, sign) in [(30, 1), (53, -1), (110, 1), (200, -1)] {
            let (poly, roots) = close_pair(gap, sign);
            let found = from_guesses(&poly, [-5, 1, 1, 7]);
            assert_eq!(found, Some(roots.map(RealAlgebraic::from).into()), "{gap}");
        }
    }

    #[test]
    fn guesses_that_lead_to_one_root_twice_are_refused() {
        assert_eq!(from_guesses(&close_pair(53, 1).0, [1, 1, 1, 7]), None);
        assert_eq!(from_guesses(&close_pair(53, 1).0, [-5, 7, 1, 7]), None);
    }
}
