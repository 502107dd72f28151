//! The closest of some pairs of points, between two bounds.

use exact_poly::Sign;
use float_bridge::filter::power_of_two;

use crate::answer::clearance;
use crate::number::{Enclosure, Vector};
use crate::{Distance, Error};

/// Of the distance. With all three uses, this keeps within the promised 2⁻⁶⁰.
const ACCURACY: f64 = power_of_two(-62);

/// Pairs that are certainly on the curves bound the distance from above. With those that may be,
/// they bound it from below.
pub(crate) struct Closest<T> {
    /// The least squared distance of all pairs.
    least: Option<T>,
    /// The closest certain pair, with its squared distance.
    best: Option<(T, [[T; 2]; 2])>,
    /// Holds how far the lower bound is off because pairs were found for shapes that were moved.
    doubt: T,
}

impl<T: Enclosure> Closest<T> {
    pub const NONE: Self = Self {
        least: None,
        best: None,
        doubt: T::ZERO,
    };

    /// `on_curves` is `None` if unsure.
    #[inline(never)]
    pub fn offer(&mut self, [p, q]: [&[T; 2]; 2], on_curves: Option<bool>) -> Option<()> {
        if on_curves == Some(false) {
            return Some(());
        }
        T::run(
            #[inline(always)]
            || {
                let gap = q.minus(p);
                let square = gap.dot(&gap);
                self.least = Some(match self.least.take() {
                    None => square.clone(),
                    Some(least) => {
                        let excess = square.minus(&least);
                        match excess.known_sign() {
                            Some(Sign::Positive) => least,
                            Some(Sign::Negative) => square.clone(),
                            _ => least.blurred(&excess),
                        }
                    }
                });
                let is_closer = match &self.best {
                    Some((best, _)) => best.minus(&square).midpoint().is_known_positive(),
                    None => true,
                };
                if is_closer && on_curves.is_some() {
                    self.best = Some((square, [p.clone(), q.clone()]));
                }
                Some(())
            },
        )
    }

    /// The middle of `vector`, for finding pairs. A move of one shape by m changes the distance, and
    /// that of every pair, by at most m each.
    #[inline(always)]
    pub fn moved_to_middle(&mut self, vector: &[T; 2]) -> [T; 2] {
        for x in vector {
            self.doubt = self.doubt.blurred(&x.spread()).blurred(&x.spread());
        }
        [vector[0].midpoint(), vector[1].midpoint()]
    }

    /// The square of an upper bound on the distance.
    pub fn squared_limit(&self) -> Option<&T> {
        self.best.as_ref().map(|(square, _)| square)
    }

    /// From now on the pairs come in the other order.
    pub fn reverse(&mut self) {
        if let Some((_, pair)) = &mut self.best {
            pair.reverse();
        }
    }

    /// `None` unless the bounds are close and the witnesses sharp.
    pub fn finish(&self) -> Option<Result<Distance, Error>> {
        let (least, (square, pair)) = (self.least.as_ref()?, self.best.as_ref()?);
        let distance = T::run(
            #[inline(always)]
            || {
                let (distance, mut doubt) = (square.root(), self.doubt.clone());
                for x in pair.as_flattened() {
                    doubt = doubt.blurred(&x.spread());
                }
                let is_least = square.dwarfs(&square.minus(least), ACCURACY);
                (is_least && distance.dwarfs(&doubt, ACCURACY)).then(|| distance.estimate())
            },
        )?;
        let coordinate = |x: &T| x.known_sign().map_or(0.0, |_| x.estimate() + 0.0);
        let point = |[x, y]: &[T; 2]| [coordinate(x), coordinate(y)];
        let witnesses = [point(&pair[0]), point(&pair[1])];
        let is_finite = witnesses.as_flattened().iter().all(|x| x.is_finite());
        Some(match is_finite && distance.is_finite() {
            true => Ok(clearance(distance, witnesses)),
            false => Err(Error::Overflow),
        })
    }
}
