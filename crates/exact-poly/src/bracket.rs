//! An interval around one simple root, narrowed by Abbott's Quadratic Interval Refinement for
//! Real Roots.

use crate::{Integer, Interval, Poly, Rational, Sign};

/// Ends with more bits than this below their distance are cut short. A wide bracket inherits such ends
/// from a close neighbour, and every step would pay for them.
const LONG: u64 = 256;

/// The open interval from `low / 2^shift` to `high / 2^shift`, at whose ends a polynomial has
/// opposite signs.
#[derive(Clone, Debug)]
pub(crate) struct Bracket {
    low: Integer,
    high: Integer,
    shift: u64,
    /// [`Poly::shifted_value`] at the ends.
    values: [Integer; 2],
    /// The next step tries to pick one of `2^gain` cells.
    gain: u64,
}

/// Where a root is known to be.
#[derive(Clone, Debug)]
pub(crate) enum Place {
    At(Rational),
    Within(Bracket),
}

impl Bracket {
    /// `None` unless `poly` has strictly opposite signs at the ends.
    pub(crate) fn new(poly: &Poly, interval: &Interval, gain: u64) -> Option<Self> {
        let exponent = interval.exponent.min(0);
        let ((low, high), shift) = (interval.ends_at(exponent), exponent.unsigned_abs());
        let values = [&low, &high].map(|end| poly.shifted_value(end, shift));
        let changes_sign = values[0].sign() * values[1].sign() == Sign::Negative;
        changes_sign.then_some(Self {
            low,
            high,
            shift,
            values,
            gain,
        })
    }

    pub(crate) fn interval(&self) -> Interval {
        Interval {
            low: self.low.clone(),
            high: self.high.clone(),
            exponent: -(self.shift as i64),
        }
    }

    pub(crate) fn changes_sign(&self, poly: &Poly) -> bool {
        let sign = |end| poly.shifted_value(end, self.shift).sign();
        sign(&self.low) != sign(&self.high)
    }

    /// Encloses the values of `poly`: they differ from the one at the lower end by at most
    /// width · Σ i |cᵢ| Xⁱ⁻¹, with X bounding |x|. Each factor is rounded up to a power of two.
    pub(crate) fn range_of(&self, poly: &Poly) -> Interval {
        let (degree, reach) = (poly.degree() as u64, self.low.bits().max(self.high.bits()));
        let terms = poly
            .coefficients()
            .iter()
            .zip(0..)
            .skip(1)
            .filter(|(c, _)| !c.is_zero());
        let sizes = terms.map(|(c, i)| c.bits() + (i - 1) * reach + (degree - i) * self.shift);
        let Some(largest) = sizes.max() else {
            return poly.coefficient(0).into();
        };
        let weights = (degree * (degree + 1) / 2).next_power_of_two().ilog2();
        let error = largest + u64::from(weights) + (&self.high - &self.low).bits();
        let value = poly.shifted_value(&self.low, self.shift) >> error;
        Interval {
            low: &value - Integer::ONE,
            high: value + Integer::from(2),
            exponent: error as i64 - (degree * self.shift) as i64,
        }
    }

    /// At least about halves the interval. Close to the root, each step doubles the known bits.
    pub(crate) fn narrowed(&self, poly: &Poly) -> Place {
        let [at_low, at_high] = &self.values;
        let (mut gain, mut cluster) = (self.gain, None);
        loop {
            if let Some(place) = self.try_cell(poly, gain, at_low, at_high) {
                return place;
            }
            // A cluster of roots looks like a multiple root and misleads the secant of p, but
            // not that of p / p′.
            let [left, right] = cluster.get_or_insert_with(|| self.over_slopes(poly));
            if let Some(place) = self.try_cell(poly, gain, left, right) {
                return place;
            }
            gain = gain.div_ceil(2);
        }
    }

    /// In the ratio of p / p′ at the two ends.
    fn over_slopes(&self, poly: &Poly) -> [Integer; 2] {
        let (slope, [at_low, at_high]) = (poly.derivative(), &self.values);
        let leading = |x: &Integer| Interval::leading_bits(x, self.gain + LONG);
        let [left, right] = [(at_low, &self.high), (at_high, &self.low)]
            .map(|(value, other)| leading(value) * leading(&value_at(&slope, other, self.shift)));
        let exponent = left.exponent.min(right.exponent);
        [left, right].map(|product| product.ends_at(exponent).0)
    }

    /// Tests the cells beside the grid point nearest to the zero of the secant through the two
    /// values. With a gain of 1 this is bisection, which cannot fail.
    fn try_cell(&self, poly: &Poly, gain: u64, left: &Integer, right: &Integer) -> Option<Place> {
        let dropped = left.bits().max(right.bits()).saturating_sub(gain + 8);
        let (left, right) = ((left >> dropped).abs(), (right >> dropped).abs());
        let (doubled, _) = (&left << (gain + 1)).div_rem_floor(&(left + right))?;
        let last = (Integer::ONE << gain) - Integer::ONE;
        let index = ((doubled + Integer::ONE) >> 1).clamp(Integer::ONE, last);

        let (width, shift) = (&self.high - &self.low, self.shift + gain);
        let spare = if width.bits() > LONG {
            width.bits() - 32
        } else {
            0
        };
        let grid_point = |index: Integer| {
            let end = usize::from(!index.is_zero());
            let is_end = index.is_zero() || index.bits() > gain;
            let x = (&self.low << gain) + index * &width;
            if is_end {
                return (x, &self.values[end] << (gain * poly.degree() as u64));
            }
            let x = (x >> spare) << spare;
            let value = value_at(poly, &x, shift);
            (x, value)
        };
        let (first, at_first) = grid_point(index.clone());
        let exactly = |x| Some(Place::At(Rational::dyadic(x, -(shift as i64))));
        if at_first.is_zero() {
            return exactly(first);
        }
        let root_is_above = at_first.sign() == self.values[0].sign();
        let (second, at_second) =
            grid_point(index + Integer::from(if root_is_above { 1 } else { -1 }));
        if at_second.is_zero() {
            return exactly(second);
        }
        if at_first.sign() == at_second.sign() {
            return None;
        }
        let (low, high, values) = if root_is_above {
            (first, second, [at_first, at_second])
        } else {
            (second, first, [at_second, at_first])
        };
        let zeros = [&low, &high]
            .into_iter()
            .filter_map(Integer::trailing_zeros);
        let zeros = zeros.fold(spare.min(shift), u64::min);
        Some(Place::Within(Self {
            low: low >> zeros,
            high: high >> zeros,
            shift: shift - zeros,
            values: values.map(|value| value >> (zeros * poly.degree() as u64)),
            gain: 2 * gain,
        }))
    }
}

/// [`Poly::shifted_value`], without multiplying by the zeros that `x` ends in.
fn value_at(poly: &Poly, x: &Integer, shift: u64) -> Integer {
    match x.trailing_zeros().unwrap_or(0).min(shift) {
        0..64 => poly.shifted_value(x, shift),
        zeros => poly.shifted_value(&(x >> zeros), shift - zeros) << (zeros * poly.degree() as u64),
    }
}
