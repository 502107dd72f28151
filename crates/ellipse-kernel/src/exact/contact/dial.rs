//! Rational points of the unit circle, numbered by integers.

use exact_poly::shared::Enclose;
use exact_poly::{Integer, Poly, Sign};

use super::half_plane::HalfPlane;
use crate::number::Each;

/// The positions from `start` up to `end`, at most a turn further.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Span {
    pub start: Integer,
    pub end: Integer,
}

impl Span {
    pub fn length(&self) -> Integer {
        &self.end - &self.start
    }

    pub fn middle(&self) -> Integer {
        (&self.start + &self.end) >> 1
    }
}

/// A quarter turn has S = 2^`bits` positions. Position w in [−S, S] is the point
/// (1 − t², 2t) / (1 + t²) with t = w / S, and 2S further is the opposite point. A step is at most
/// 2 / S radians.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Dial {
    pub bits: u64,
}

impl Dial {
    pub fn quarters(self, count: i32) -> Integer {
        Integer::from(count) << self.bits
    }

    /// A vector at half the angle of the position, so that it takes two turns to come round.
    fn half_angle(self, position: &Integer) -> [Integer; 2] {
        let quarter = self.quarters(1);
        let halves = (position + &quarter) >> (self.bits + 1);
        let t = position - (&halves << (self.bits + 1));
        match (&halves - (&halves >> 2 << 2)).to_i128() {
            Some(0) => [quarter, t],
            Some(1) => [-t, quarter],
            Some(2) => [-quarter, -t],
            _ => [t, -quarter],
        }
    }

    /// The numerators of the cosine and the sine, and their positive denominator.
    pub fn point(self, position: &Integer) -> ([Integer; 2], Integer) {
        let [a, b] = self.half_angle(position);
        let (aa, bb) = (&a * &a, &b * &b);
        ([&aa - &bb, a * b * 2], aa + bb)
    }

    /// The half-plane that cuts `span` from the circle: for its angles α ≤ β, that is
    /// cos(θ − (α + β) / 2) ≥ cos((β − α) / 2).
    pub fn chord(self, span: &Span) -> HalfPlane {
        let ([a, b], [c, d]) = (self.half_angle(&span.start), self.half_angle(&span.end));
        let (ac, bd) = (&a * &c, &b * &d);
        HalfPlane {
            normal: [&ac - &bd, a * d + b * c],
            offset: ac + bd,
        }
    }

    /// The position in a direction, to within 2 steps; 0 for the zero vector.
    pub fn towards(self, direction: &[Integer; 2]) -> Integer {
        let size = direction[0].bits().max(direction[1].bits());
        let [x, y] = (direction.each_ref()).each(|c| c << (self.bits + 4).saturating_sub(size));
        let length = (&x * &x + &y * &y).sqrt_floor().unwrap_or_default();
        let t = ((y << self.bits).div_rem_floor(&(x.abs() + length))).unwrap_or_default();
        if x.sign() == Sign::Negative {
            self.quarters(2) - t.0
        } else {
            t.0
        }
    }

    /// How far `position` is past `start`, in less than a turn.
    pub fn past(self, start: &Integer, position: &Integer) -> Integer {
        let distance = position - start;
        &distance - (&distance >> (self.bits + 2) << (self.bits + 2))
    }

    /// The same point as `position`, numbered as in `span` if it lies there.
    pub fn within(self, span: &Span, position: &Integer) -> Option<Integer> {
        Some(&span.start + self.past(&span.start, position)).filter(|at| *at <= span.end)
    }

    pub fn overlap(self, a: &Span, b: &Span) -> bool {
        self.within(a, &b.start).is_some() || self.within(b, &a.start).is_some()
    }

    /// The positions, to within 2 steps, where a polynomial in t vanishes. If it falls short of
    /// `degree`, it has a root at t = ∞. One that vanishes everywhere marks no position.
    pub fn zeros(self, poly: &Poly, degree: usize) -> Vec<Integer> {
        if poly.is_zero() {
            return Vec::new();
        }
        let identity = Poly::from([0, 1]);
        let position = |(mut root, _): (exact_poly::RealAlgebraic, usize)| {
            let t = root.value_of(&identity, self.bits + 2);
            let (t, _, exponent) = t.parts();
            let (top, bottom) = match u64::try_from(exponent) {
                Ok(shift) => (t << shift, Integer::ONE),
                Err(_) => (t.clone(), Integer::ONE << exponent.unsigned_abs()),
            };
            let ratio = |top: Integer, bottom| (top << self.bits).div_rem_floor(bottom);
            if top.abs() <= bottom {
                ratio(top, &bottom).unwrap_or_default().0
            } else {
                // The opposite point has the parameter −1 / t.
                self.quarters(2) - ratio(bottom, &top).unwrap_or_default().0
            }
        };
        let finite = float_bridge::real_roots(poly).into_iter().map(position);
        let infinite = (poly.degree() < degree).then(|| self.quarters(2));
        finite.chain(infinite).collect()
    }

    /// The positions where `quartic` / (1 + t²)² is stationary.
    pub fn turns(self, quartic: &Poly) -> Vec<Integer> {
        let slope = quartic.derivative() * weight() - quartic * Poly::from([0, 4]);
        self.zeros(&slope, 4)
    }
}

/// The denominator 1 + t².
pub(super) fn weight() -> Poly {
    Poly::from([1, 0, 1])
}
