//! Exact sums and products of doubles and integers, in a fixed room on the stack.

use std::cell::Cell;
use std::ops::{Add, Mul, Neg, Sub};

use exact_poly::shared::fold_digits;
use exact_poly::{Integer, Sign};

use super::{Ball, DoubleDouble, TINY, power_of_two};
use crate::convert::decompose;

/// The digits of all [`Dyadic`] numbers of one filter. None is freed before the filter ends.
///
/// ```
/// use exact_poly::Sign;
/// use float_bridge::filter::Scratch;
///
/// let sign = Scratch::run(|scratch| {
///     let [big, small] = [1e200, 1e-200].map(|x| scratch.double(x));
///     Some(((big + small) * (big - small) - big * big).sign())
/// });
/// assert_eq!(sign, Some(Sign::Negative));
/// ```
pub struct Scratch<'a> {
    /// Those from `used` on are 0.
    digits: &'a [Cell<u64>],
    used: Cell<usize>,
    /// A number did not fit or was not finite, and 0 stands in for it.
    spoilt: Cell<bool>,
}

impl Scratch<'_> {
    /// Runs `filter` in 12 kB and, if that is too little, again in 64 kB. If that is too little as
    /// well, or a double was not finite, the filter has seen wrong numbers and the result is `None`.
    pub fn run<T>(mut filter: impl FnMut(&Scratch<'_>) -> Option<T>) -> Option<T> {
        let mut answer = None;
        let mut attempt = |scratch: &Scratch<'_>| answer = filter(scratch);
        let fitted = Self::within::<1536>(&mut attempt) || Self::within::<8192>(&mut attempt);
        answer.filter(|_| fitted)
    }

    #[inline(never)]
    fn within<const DIGITS: usize>(attempt: &mut dyn FnMut(&Scratch<'_>)) -> bool {
        let mut digits = [0; DIGITS];
        let scratch = Scratch {
            digits: Cell::from_mut(&mut digits[..]).as_slice_of_cells(),
            used: Cell::new(0),
            spoilt: Cell::new(false),
        };
        attempt(&scratch);
        !scratch.spoilt.get()
    }

    /// 0.
    #[inline]
    pub fn zero(&self) -> Dyadic<'_> {
        Dyadic {
            scratch: self,
            layout: 0,
        }
    }

    /// The exact value of a double.
    pub fn double(&self, value: f64) -> Dyadic<'_> {
        if !value.is_finite() {
            return self.spoil();
        }
        let (mantissa, exponent) = decompose(value);
        let wide = u128::from(mantissa.unsigned_abs()) << (exponent & 63);
        self.number(2, exponent >> 6, |digits| {
            digits[0].set(wide as u64);
            digits[1].set((wide >> 64) as u64);
            value < 0.0
        })
    }

    /// A copy of an integer.
    pub fn integer(&self, value: &Integer) -> Dyadic<'_> {
        let length = (value.bits().div_ceil(64) as usize).max(2);
        self.number(length, 0, |digits| {
            fold_digits(value, |seen, digit| {
                digits[length - 1 - seen as usize].set(digit);
                seen + 1
            });
            value.sign() == Sign::Negative
        })
    }

    #[cold]
    fn spoil(&self) -> Dyadic<'_> {
        self.spoilt.set(true);
        self.zero()
    }

    /// A new number. `fill` writes its magnitude over `length` zeros, the lowest digit first, and
    /// says whether it is negative.
    #[inline(always)]
    fn number(
        &self,
        length: usize,
        place: i64,
        fill: impl FnOnce(&[Cell<u64>]) -> bool,
    ) -> Dyadic<'_> {
        let start = self.used.get();
        let (Some(digits), -16384..16384) = (self.digits[start..].get(..length), place) else {
            return self.spoil();
        };
        let negative = fill(digits);
        let Some(last) = digits.iter().rposition(|digit| digit.get() != 0) else {
            return self.zero();
        };
        let first = digits.iter().take_while(|digit| digit.get() == 0).count();
        self.used.set(start + last + 1);
        Dyadic {
            scratch: self,
            layout: ((place + first as i64) as u64) << 48
                | ((last + 1 - first) as u64) << 32
                | ((start + first) as u64) << 16
                | u64::from(negative),
        }
    }
}

/// An integer times a power of two, exactly. Both operands of an operation must belong to one
/// [`Scratch`].
#[derive(Clone, Copy)]
pub struct Dyadic<'a> {
    scratch: &'a Scratch<'a>,
    /// 16 bits each, from the top: the power of 2⁶⁴ that the lowest digit counts, the number of
    /// digits, their start, and 1 if it is negative. So a number travels in two registers.
    /// The digits at both ends are not 0.
    layout: u64,
}

impl<'a> Dyadic<'a> {
    #[inline]
    fn digits(self) -> &'a [Cell<u64>] {
        let [start, length] = [16, 32].map(|shift| usize::from((self.layout >> shift) as u16));
        &self.scratch.digits[start..start + length]
    }

    #[inline]
    fn place(self) -> i64 {
        self.layout as i64 >> 48
    }

    /// Whether it is 0.
    #[inline]
    pub fn is_zero(self) -> bool {
        self.layout == 0
    }

    /// Whether it is below 0.
    #[inline]
    pub fn is_negative(self) -> bool {
        self.layout & 1 == 1
    }

    /// Whether it is above 0.
    #[inline]
    pub fn is_positive(self) -> bool {
        (-self).is_negative()
    }

    /// The sign.
    #[inline]
    pub fn sign(self) -> Sign {
        self.is_positive().cmp(&self.is_negative()).into()
    }

    /// A ball of size 1 to 2 and the power of two that it counts, for a number that is not 0. It has
    /// the first 106 bits, and no radius if those are all.
    fn split(self) -> (Ball, i64) {
        let digits = self.digits();
        let digit = |back: usize| {
            (digits.get(digits.len().wrapping_sub(back))).map_or(0, |digit| u128::from(digit.get()))
        };
        let zeros = (digit(1) as u64).leading_zeros() & 63;
        let (head, tail) = ((digit(1) << 64 | digit(2)) << zeros, digit(3) << zeros);
        let head = head | tail >> 64;
        let is_whole = digits.len() <= 3 && tail as u64 == 0 && head.trailing_zeros() >= 22;
        let sign = if self.is_negative() { -1.0 } else { 1.0 };
        let middle = DoubleDouble::sum(
            (head >> 75) as i64 as f64 * (sign * power_of_two(-52)),
            (head << 53 >> 75) as i64 as f64 * (sign * power_of_two(-105)),
        );
        (
            Ball::around(middle, if is_whole { 0.0 } else { power_of_two(-105) }),
            64 * (self.place() + digits.len() as i64) - 1 - i64::from(zeros),
        )
    }

    /// The product of `tops` over that of `bottoms`, however large or small the factors are.
    /// It is unknown if it is beyond about 2^±900, or a bottom is 0.
    pub fn quotient(tops: &[Self], bottoms: &[Self]) -> Ball {
        if bottoms.iter().any(|bottom| bottom.is_zero()) {
            return Ball::UNKNOWN;
        } else if tops.iter().any(|top| top.is_zero()) {
            return Ball::ZERO;
        }
        let [(top, above), (bottom, below)] = [tops, bottoms].map(|factors| {
            (factors.iter().map(|factor| factor.split()))
                .reduce(|(a, i), (b, j)| (a * b, i + j))
                .unwrap_or((Ball::ONE, 0))
        });
        match above - below {
            exponent @ -900..=900 => (top / bottom).scaled(exponent as i32),
            _ => Ball::UNKNOWN,
        }
    }

    /// The numbers times one power of two, which brings the largest to between 1 and 2.
    pub fn balls<const N: usize>(numbers: [Self; N]) -> [Ball; N] {
        let parts = numbers.map(|number| (!number.is_zero()).then(|| number.split()));
        let largest = parts.iter().flatten().map(|part| part.1).max().unwrap_or(0);
        parts.map(|part| match part {
            None => Ball::ZERO,
            Some((_, exponent)) if exponent - largest < -901 => Ball::ZERO.widened(TINY),
            Some((ball, exponent)) => ball.scaled((exponent - largest) as i32),
        })
    }
}

impl Neg for Dyadic<'_> {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        Self {
            layout: self.layout ^ u64::from(!self.is_zero()),
            ..self
        }
    }
}

/// Adds `term` to the lowest digits of `sum`, or subtracts it. Says whether that fell below 0.
#[inline(always)]
fn accumulate(sum: &[Cell<u64>], term: &[Cell<u64>], subtract: bool) -> bool {
    // Subtracting is adding the complement, which has ones in all higher digits, and 1.
    let (flip, mut carry) = (u64::from(subtract).wrapping_neg(), subtract);
    for (index, digit) in sum.iter().enumerate() {
        let other = term.get(index).map_or(0, Cell::get) ^ flip;
        let total;
        (total, carry) = digit.get().carrying_add(other, carry);
        digit.set(total);
    }
    subtract && !carry
}

impl Add for Dyadic<'_> {
    type Output = Self;
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        if other.is_zero() {
            return self;
        } else if self.is_zero() {
            return other;
        }
        let (own, others) = (self.digits(), other.digits());
        let place = self.place().min(other.place());
        let [own_start, other_start] = [self, other].map(|term| (term.place() - place) as usize);
        let length = (own_start + own.len()).max(other_start + others.len()) + 1;
        self.scratch.number(length, place, |sum| {
            for (digit, own) in sum[own_start..].iter().zip(own) {
                digit.set(own.get());
            }
            let subtract = self.is_negative() != other.is_negative();
            let changes_sign = accumulate(&sum[other_start..], others, subtract);
            if changes_sign {
                let mut carry = true;
                for digit in sum {
                    let negated;
                    (negated, carry) = (!digit.get()).carrying_add(0, carry);
                    digit.set(negated);
                }
            }
            self.is_negative() != changes_sign
        })
    }
}

impl Sub for Dyadic<'_> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Dyadic<'_> {
    type Output = Self;
    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return self.scratch.zero();
        }
        let (own, others) = (self.digits(), other.digits());
        let (short, long) =
            std::hint::select_unpredictable(own.len() < others.len(), (own, others), (others, own));
        let (length, place) = (own.len() + others.len(), self.place() + other.place());
        self.scratch.number(length, place, |product| {
            for (factor, row) in short.iter().zip(product.windows(long.len() + 1)) {
                let (factor, mut carry) = (factor.get(), 0);
                for (digit, other) in row.iter().zip(long) {
                    let low;
                    (low, carry) = factor.carrying_mul_add(other.get(), digit.get(), carry);
                    digit.set(low);
                }
                row[long.len()].set(carry);
            }
            self.is_negative() != other.is_negative()
        })
    }
}

impl Mul<f64> for Dyadic<'_> {
    type Output = Self;
    #[inline]
    fn mul(self, factor: f64) -> Self {
        self * self.scratch.double(factor)
    }
}
