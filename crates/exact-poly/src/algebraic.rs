use std::cmp::Ordering;
use std::sync::Arc;

use crate::bracket::{Bracket, Place};
use crate::{Integer, Interval, Poly, Rational, Sign};

/// A real root of an integer polynomial, held exactly.
///
/// Methods that take `&mut self` keep the value and remember the narrower interval they found.
///
/// ```
/// use exact_poly::{Poly, Rational, RealAlgebraic};
///
/// let (cube_root, _) = Poly::from([-2, 0, 0, 1]).real_roots().remove(0);
/// let (square_root, _) = Poly::from([-2, 0, 1]).real_roots().remove(1);
/// assert!(cube_root < square_root);
/// let cube = cube_root.map(&Poly::from([0, 0, 0, 1]), &Poly::from([1]));
/// assert_eq!(cube, Some(RealAlgebraic::from(Rational::from(2))));
/// ```
#[derive(Clone, Debug)]
pub struct RealAlgebraic {
    /// Square-free, with no other root in `place`.
    poly: Arc<Poly>,
    place: Place,
}

/// Narrowing is cheaper than a gcd until about this many bits are known.
const BITS_BEFORE_ZERO_TEST: u64 = 32;

impl RealAlgebraic {
    pub(crate) fn within(poly: Arc<Poly>, bracket: Bracket) -> Self {
        Self {
            poly,
            place: Place::Within(bracket),
        }
    }

    /// A square-free polynomial with this root, though not always one of least degree.
    pub fn polynomial(&self) -> &Poly {
        &self.poly
    }

    /// A closed interval that holds this root of [`Self::polynomial`] and no other.
    pub fn interval(&self) -> (Rational, Rational) {
        match &self.place {
            Place::At(value) => (value.clone(), value.clone()),
            Place::Within(bracket) => bracket.interval().bounds(),
        }
    }

    pub(crate) fn place(&self) -> &Place {
        &self.place
    }

    pub(crate) fn narrow(&mut self) {
        if let Place::Within(bracket) = &self.place {
            match bracket.narrowed(&self.poly) {
                Place::At(value) => *self = value.into(),
                place => self.place = place,
            }
        }
    }

    /// Narrows the interval to at most `2^-bits` of the value's magnitude.
    pub fn refine(&mut self, bits: u16) {
        self.narrow_to(bits.into());
    }

    /// The sign of this number.
    pub fn sign(&mut self) -> Sign {
        self.sign_of(&Poly::from([0, 1]))
    }

    /// The sign of `poly` at this number.
    pub fn sign_of(&mut self, poly: &Poly) -> Sign {
        self.value_of(poly, 0).sign().unwrap_or(Sign::Zero)
    }

    /// Moves to a factor of the polynomial that has this root.
    fn lower_degree(&mut self, factor: Poly) {
        if let [constant, slope] = factor.coefficients() {
            *self = Rational::reduced(-constant, slope.clone()).into();
        } else if let Place::Within(old) = &self.place
            && let Some(bracket) = Bracket::new(&factor, &old.interval(), BITS_BEFORE_ZERO_TEST)
        {
            *self = Self::within(Arc::new(factor), bracket);
        }
    }

    /// The value, if it is rational.
    pub fn to_rational(&self) -> Option<Rational> {
        // A rational root times the leading coefficient is an integer.
        let (mut number, scale) = (self.clone(), self.poly.leading().abs());
        while let Place::Within(bracket) = &number.place {
            let (low, high) = (bracket.interval() * Interval::from(scale.clone())).bounds();
            let candidate = Rational::from(high.floor());
            if candidate <= low {
                return None;
            } else if high - low < Rational::ONE {
                let value = Rational::reduced(candidate.numerator().clone(), scale);
                return (self.poly.sign_at(&value) == Sign::Zero).then_some(value);
            }
            number.narrow();
        }
        Some(number.interval().0)
    }

    /// How this number compares with `value`.
    pub fn cmp_rational(&self, value: &Rational) -> Ordering {
        let (low, high) = self.interval();
        if *value < low || low == high {
            low.cmp(value)
        } else if *value > high {
            Ordering::Less
        } else {
            (self.poly.sign_at(value) * self.poly.sign_at(&low)).cmp(&Sign::Zero)
        }
    }
}

/// Enclosures to any number of bits, with the time and memory left to the caller.
pub trait Enclose {
    /// As [`RealAlgebraic::refine`].
    fn narrow_to(&mut self, bits: u64);

    /// Encloses `poly` at this number to `bits` significant bits: zero is enclosed exactly.
    fn value_of(&mut self, poly: &Poly, bits: u64) -> Interval;

    /// Encloses `numerator / denominator` at this number to `bits` significant bits; `None` if
    /// the denominator vanishes here.
    fn quotient_of(&mut self, numerator: &Poly, denominator: &Poly, bits: u64) -> Option<Interval>;
}

impl Enclose for RealAlgebraic {
    fn narrow_to(&mut self, bits: u64) {
        while let Place::Within(bracket) = &self.place {
            let interval = bracket.interval();
            if interval.is_within(bits) {
                return;
            } else if interval.sign().is_none() && self.poly.coefficient(0).is_zero() {
                *self = Rational::ZERO.into();
            }
            self.narrow();
        }
    }

    fn value_of(&mut self, poly: &Poly, bits: u64) -> Interval {
        let mut may_be_zero = true;
        for round in 0.. {
            let Place::Within(bracket) = &self.place else {
                break;
            };
            let range = bracket.range_of(poly);
            if range.is_within(bits) {
                return range;
            }
            let worth_testing = round > 2 || bracket.interval().is_within(BITS_BEFORE_ZERO_TEST);
            if may_be_zero && range.sign().is_none() && worth_testing {
                // A factor of the square-free polynomial changes sign here only at this root.
                let common = self.poly.gcd(poly);
                if common.degree() > 0 && bracket.changes_sign(&common) {
                    self.lower_degree(common);
                    return Integer::ZERO.into();
                }
                may_be_zero = false;
            }
            self.narrow();
        }
        let (value, _) = self.interval();
        let scale = value.denominator().pow(poly.degree() as u32);
        Interval::ratio(&poly.cleared_value(&value), &scale, bits + 1)
    }

    fn quotient_of(&mut self, numerator: &Poly, denominator: &Poly, bits: u64) -> Option<Interval> {
        // Each operand and each rounding adds at most 2^-(bits + 3) to the relative width.
        let mut part = |poly| self.value_of(poly, bits + 3).trimmed(bits + 8);
        part(numerator).checked_div(&part(denominator), bits + 4)
    }
}

impl From<Rational> for RealAlgebraic {
    fn from(value: Rational) -> Self {
        let poly = Poly::new([-value.numerator(), value.denominator().clone()]);
        Self {
            poly: Arc::new(poly),
            place: Place::At(value),
        }
    }
}

impl Ord for RealAlgebraic {
    fn cmp(&self, other: &Self) -> Ordering {
        let (mut a, mut b, mut may_be_equal) = (self.clone(), other.clone(), true);
        loop {
            let (first, second) = match (&a.place, &b.place) {
                (_, Place::At(value)) => return a.cmp_rational(value),
                (Place::At(value), _) => return b.cmp_rational(value).reverse(),
                (Place::Within(a), Place::Within(b)) => (a.interval(), b.interval()),
            };
            if first.is_below(&second) {
                return Ordering::Less;
            } else if second.is_below(&first) {
                return Ordering::Greater;
            }
            if std::mem::take(&mut may_be_equal) {
                // Equal numbers are a root of the common factor in both intervals.
                let (common, (a, b)) = (a.poly.gcd(&b.poly), (first.bounds(), second.bounds()));
                if common.sign_at(&a.0.max(b.0)) != common.sign_at(&a.1.min(b.1)) {
                    return Ordering::Equal;
                }
            }
            // Only the wider: the bits of the other would double for as long as this one lags.
            if first.width_exponent() > second.width_exponent() {
                a.narrow()
            } else {
                b.narrow()
            }
        }
    }
}

impl PartialOrd for RealAlgebraic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for RealAlgebraic {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other) == Ordering::Equal
    }
}

impl Eq for RealAlgebraic {}
