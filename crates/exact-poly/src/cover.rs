//! Narrow intervals that hold all real roots between −1 and 1, by Pellet's test and Newton's step.
//!
//! Roots are neither counted nor told apart, so there is no gcd, a cluster costs no more than a
//! multiple root, and only the leading bits of the coefficients matter.

use crate::sort::sort_by;
use crate::{Integer, Interval, Poly};

/// The bits of Newton's step that Pellet's test may fail to confirm.
const SLACK: u64 = 12;

/// The numbers `center + x · 2^size` for |x| ≤ 1, in units of the last place.
struct Cell {
    center: Integer,
    size: u64,
    /// A positive multiple of the polynomial in x. For |x| ≤ 2 it is off by less than the noise.
    local: Vec<Integer>,
    /// How many bits the last step gained.
    gain: u64,
}

/// Disjoint intervals, in increasing order and about `2^-bits` wide, that hold every root from
/// −1 to 1. Some may hold none. A constant, zero included, has none.
///
/// ```
/// use exact_poly::{Poly, Rational, shared::root_cover};
///
/// // (3x − 1)² (x − 2)
/// let cover = root_cover(&Poly::from([-2, 13, -24, 9]), 100);
/// let ((low, high), third) = (cover[0].bounds(), Rational::new(1, 3).unwrap());
/// assert!(cover.len() == 1 && low < third && third < high && cover[0].is_within(90));
/// ```
pub fn root_cover(poly: &Poly, bits: u64) -> Vec<Interval> {
    let (degree, places) = (poly.degree() as u64, bits + SLACK);
    if degree == 0 {
        return Vec::new();
    }
    // Noise does not grow on a part of a cell. Each of the at most `places` steps drops under
    // (n + 1)² / 2 fractions, each times a product of at most n factors below 3.
    let noise = 2 * degree + 4 + u64::from(places.ilog2() + 1);
    let spare = noise + 4 * degree + 16;
    let mut cells = vec![Cell {
        center: Integer::ZERO,
        size: places,
        local: with_bits(poly.coefficients(), degree * places + spare),
        gain: 0,
    }];
    let mut found = Vec::new();
    while let Some(cell) = cells.pop() {
        let variation: Integer = cell.local[1..].iter().map(Integer::abs).sum();
        if cell.local[0].abs() > &variation + (Integer::ONE << noise) {
            continue;
        }
        if cell.size <= SLACK || variation.bits() <= noise + 2 {
            let radius = Integer::ONE << cell.size;
            found.push([&cell.center - &radius, cell.center + radius]);
        } else if let Some(part) = cell.around_cluster(noise, spare) {
            cells.push(part);
        } else {
            cells.extend([-1, 1].map(|side| cell.half(side.into())));
        }
    }
    sort_by(&mut found, Ord::cmp);
    found.dedup_by(|[low, high], [_, last]| {
        let overlaps = low <= last;
        if overlaps && high > last {
            std::mem::swap(high, last);
        }
        overlaps
    });
    let interval = |[low, high]: [Integer; 2]| Interval::new(low, high, -(places as i64));
    found.into_iter().map(interval).collect()
}

impl Cell {
    fn half(&self, side: Integer) -> Self {
        Self {
            local: shrunk(self.shifted(&side, 1), 1),
            center: &self.center + (side << (self.size - 1)),
            size: self.size - 1,
            gain: 0,
        }
    }

    /// A much smaller cell with all the roots of this one, if they are a cluster of k.
    ///
    /// Its centre is Newton's step for the derivative of order k − 1. From the new radius out to 2,
    /// the term of degree k is over twice the higher ones, and thrice the lower ones with the noise.
    fn around_cluster(&self, noise: u64, spare: u64) -> Option<Self> {
        let order = (1..self.local.len()).find(|&k| outweighs_higher(&self.local, k))?;
        let places = (2 * self.gain + SLACK).min(self.size);
        let [top, bottom] = [order - 1, order].map(|k| &self.local[k]);
        if top.bits() > bottom.bits() + u64::from(order.ilog2()) + 2 {
            return None;
        }
        let dropped = bottom.bits().saturating_sub(places + 8);
        let (step, _) =
            (-(top >> dropped) << places).div_rem_floor(&((bottom >> dropped) * order as i32))?;
        let step = step.clamp(-(Integer::ONE << places), Integer::ONE << places);

        let local = self.shifted(&step, places);
        let room = |j: usize| {
            let lead = (local[order].bits()).saturating_sub(local[j].bits().max(noise) + 2);
            (lead / (order - j) as u64).saturating_sub(2)
        };
        let gain = (0..order).map(room).min()?.min(self.size - SLACK / 2);
        let size = self.size - gain;
        (gain >= 2 && outweighs_higher(&local, order)).then(|| {
            let local = shrunk(local, gain);
            Self {
                local: with_bits(&local, most_bits(&local).min(order as u64 * size + spare)),
                center: &self.center + (step << (self.size - places)),
                size,
                gain,
            }
        })
    }

    /// Taylor's expansion about `step / 2^places`.
    fn shifted(&self, step: &Integer, places: u64) -> Vec<Integer> {
        let mut local = self.local.clone();
        while local.pop_if(|c| c.is_zero()).is_some() {}
        for first in 1..local.len() {
            for j in (first..local.len()).rev() {
                let carry = (&local[j] * step) >> places;
                local[j - 1] += carry;
            }
        }
        local
    }
}

/// Whether, for |x| ≤ 2, the terms above degree k add up to at most half of that one.
fn outweighs_higher(local: &[Integer], k: usize) -> bool {
    let is_light = |(c, i): (&Integer, u64)| c.is_zero() || c.bits() + 2 * i + 2 <= local[k].bits();
    local[k + 1..].iter().zip(1..).all(is_light)
}

/// In a variable that is `2^gain` times as large. Terms that vanish spare the later work.
fn shrunk(local: Vec<Integer>, gain: u64) -> Vec<Integer> {
    let term = |(c, j): (Integer, u64)| {
        if c.bits() <= j * gain {
            Integer::ZERO
        } else {
            c >> (j * gain)
        }
    };
    local.into_iter().zip(0..).map(term).collect()
}

fn most_bits(coefficients: &[Integer]) -> u64 {
    coefficients.iter().map(Integer::bits).max().unwrap_or(0)
}

/// Times the power of two that gives the largest so many bits.
fn with_bits(coefficients: &[Integer], bits: u64) -> Vec<Integer> {
    let most = most_bits(coefficients);
    let scaled = |c: &Integer| (c << bits.saturating_sub(most)) >> most.saturating_sub(bits);
    coefficients.iter().map(scaled).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rational;

    #[test]
    fn clusters_multiple_roots_and_the_ends_are_covered() {
        let huge = Integer::ONE << 3000;
        let near = |n: i32| Rational::new(&huge + Integer::from(n), &huge * 3).unwrap();
        let fraction = |top: i32, bottom: i32| Rational::new(top, bottom).unwrap();
        let (tiny, third) = (Rational::dyadic(Integer::ONE, -500), fraction(1, 3));
        for roots in [
            vec![
                fraction(-1, 1),
                fraction(0, 1),
                fraction(1, 2),
                fraction(1, 1),
            ],
            vec![third.clone(); 12],
            vec![
                near(1),
                near(2),
                near(2),
                third,
                -&tiny,
                tiny,
                fraction(-6, 7),
            ],
        ] {
            let factor = |x: &Rational| Poly::new([-x.numerator(), x.denominator().clone()]);
            let poly = (roots.iter()).fold(Poly::from([1, 0, 9]), |product, x| product * factor(x));
            for bits in [20, 400, 4000] {
                let cover: Vec<_> = root_cover(&poly, bits)
                    .iter()
                    .map(Interval::bounds)
                    .collect();
                let width = Rational::dyadic(Integer::ONE, 8 - bits as i64);
                assert!(cover.len() <= roots.len(), "{bits}: {}", cover.len());
                assert!(cover.iter().all(|(low, high)| high - low < width));
                let is_covered = |x| cover.iter().any(|(low, high)| low <= x && x <= high);
                assert!(roots.iter().all(is_covered));
            }
        }
    }
}
