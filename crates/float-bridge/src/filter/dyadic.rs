//! Exact sums and products of doubles and integers, in a fixed room on the stack.

use std::cell::Cell;
use std::hint::select_unpredictable;
use std::ops::{Add, Mul, Neg, Range, Sub};

use exact_poly::shared::fold_digits;
use exact_poly::{Integer, Sign};

use super::{Ball, DoubleDouble, TINY, fused, power_of_two};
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
    /// Those from `used` on are 0, unless it is spoilt.
    digits: &'a [Cell<u64>],
    used: Cell<usize>,
    /// A number did not fit or was not finite, and 0 stands in for it.
    spoilt: Cell<bool>,
}

impl Scratch<'_> {
    /// Runs `filter` in 8 kB and, if that is too little, again in 64 kB. If that is too little as
    /// well, or a double was not finite, the filter has seen wrong numbers and the result is `None`.
    pub fn run<T>(mut filter: impl FnMut(&Scratch<'_>) -> Option<T>) -> Option<T> {
        let mut answer = None;
        let mut attempt = |scratch: &Scratch<'_>| answer = filter(scratch);
        let fitted = Self::within::<1024>(&mut attempt) || Self::within::<8192>(&mut attempt);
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
        if mantissa == 0 {
            return self.zero();
        }
        let (Some([digit]), zeros) = (self.room(1), mantissa.trailing_zeros()) else {
            return self.spoil();
        };
        digit.set(mantissa.unsigned_abs() >> zeros);
        self.taken(0..1, exponent + i64::from(zeros), value < 0.0)
    }

    /// A copy of an integer.
    pub fn integer(&self, value: &Integer) -> Dyadic<'_> {
        let length = (value.bits().div_ceil(64) as usize).max(2);
        let Some(digits) = self.room(length) else {
            return self.spoil();
        };
        fold_digits(value, |seen, digit| {
            digits[length - 1 - seen as usize].set(digit);
            seen + 1
        });
        self.trimmed(digits, 0, value.sign() == Sign::Negative)
    }

    #[cold]
    fn spoil(&self) -> Dyadic<'_> {
        self.spoilt.set(true);
        self.zero()
    }

    /// Zeros for the magnitude of the next number, the lowest digit first.
    #[inline(always)]
    fn room(&self, length: usize) -> Option<&[Cell<u64>]> {
        self.digits.get(self.used.get()..self.used.get() + length)
    }

    /// The number that was written to the room, whose lowest digit counts 2^`exponent`.
    #[inline(always)]
    fn trimmed(&self, digits: &[Cell<u64>], exponent: i64, negative: bool) -> Dyadic<'_> {
        let Some(last) = digits.iter().rposition(|digit| digit.get() != 0) else {
            return self.zero();
        };
        let first = digits.iter().take_while(|digit| digit.get() == 0).count();
        self.taken(first..last + 1, exponent + 64 * first as i64, negative)
    }

    /// The number in a part of the room, which ends with a digit that is not 0.
    #[inline(always)]
    fn taken(&self, part: Range<usize>, exponent: i64, negative: bool) -> Dyadic<'_> {
        if i32::try_from(exponent).is_err() {
            return self.spoil();
        }
        let start = self.used.replace(self.used.get() + part.end) + part.start;
        Dyadic {
            scratch: self,
            layout: (exponent as u64) << 32
                | (start as u64) << 16
                | ((part.end - part.start) as u64) << 1
                | u64::from(negative),
        }
    }
}

/// An integer times a power of two, exactly. Both operands of an operation must belong to one
/// [`Scratch`].
#[derive(Clone, Copy)]
pub struct Dyadic<'a> {
    scratch: &'a Scratch<'a>,
    /// From the top: 32 bits for the power of two that the lowest digit counts, 16 for the start of
    /// the digits, 15 for their number, and 1 if it is negative. So a number travels in two registers.
    layout: u64,
}

impl<'a> Dyadic<'a> {
    #[inline]
    fn digits(self) -> &'a [Cell<u64>] {
        let start = usize::from((self.layout >> 16) as u16);
        &self.scratch.digits[start..start + self.length()]
    }

    #[inline]
    fn length(self) -> usize {
        usize::from(self.layout as u16 >> 1)
    }

    #[inline]
    fn exponent(self) -> i64 {
        self.layout as i64 >> 32
    }

    /// The two, exchanged if `swap` holds, which no processor could predict.
    #[inline]
    fn ordered(self, other: Self, swap: bool) -> [Self; 2] {
        let with = |layout| Self { layout, ..self };
        [
            with(select_unpredictable(swap, other.layout, self.layout)),
            with(select_unpredictable(swap, self.layout, other.layout)),
        ]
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
        // A product may end in digits that are 0.
        let is_whole = tail as u64 == 0
            && head.trailing_zeros() >= 22
            && digits.iter().rev().skip(3).all(|digit| digit.get() == 0);
        let sign = if self.is_negative() { -1.0 } else { 1.0 };
        let middle = DoubleDouble::sum(
            (head >> 75) as i64 as f64 * (sign * power_of_two(-52)),
            (head << 53 >> 75) as i64 as f64 * (sign * power_of_two(-105)),
        );
        (
            Ball::around(middle, if is_whole { 0.0 } else { power_of_two(-105) }),
            self.exponent() + 64 * digits.len() as i64 - 1 - i64::from(zeros),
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
        fused(
            #[inline(always)]
            || Some(Self::ratio(tops, bottoms)),
        )
        .unwrap_or_else(|| Self::ratio(tops, bottoms))
    }

    #[inline(always)]
    fn ratio(tops: &[Self], bottoms: &[Self]) -> Ball {
        let mut parts = [(Ball::ONE, 0); 2];
        for (part, factors) in parts.iter_mut().zip([tops, bottoms]) {
            for (index, factor) in factors.iter().enumerate() {
                let (ball, exponent) = factor.split();
                *part = (
                    if index == 0 { ball } else { part.0 * ball },
                    part.1 + exponent,
                );
            }
        }
        let [(top, above), (bottom, below)] = parts;
        match above - below {
            exponent @ -900..=900 => (top / bottom).scaled(exponent as i32),
            _ => Ball::UNKNOWN,
        }
    }

    /// The numbers times one power of two, which brings the largest to between 1 and 2.
    pub fn balls<const N: usize>(numbers: [Self; N]) -> [Ball; N] {
        let (mut balls, mut exponents) = ([Ball::ZERO; N], [i64::from(i32::MIN); N]);
        for (i, number) in numbers
            .iter()
            .enumerate()
            .filter(|entry| !entry.1.is_zero())
        {
            (balls[i], exponents[i]) = number.split();
        }
        let largest = exponents.iter().copied().max().unwrap_or(0);
        for (ball, exponent) in balls
            .iter_mut()
            .zip(exponents)
            .filter(|entry| !entry.0.is_zero())
        {
            *ball = match exponent - largest {
                ..-901 => Ball::ZERO.widened(TINY),
                lag => ball.scaled(lag as i32),
            };
        }
        balls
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

impl Add for Dyadic<'_> {
    type Output = Self;
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        if other.is_zero() {
            return self;
        } else if self.is_zero() {
            return other;
        }
        let [high, low] = self.ordered(other, self.exponent() < other.exponent());
        let shift = (high.exponent() - low.exponent()) as usize;
        let (skipped, bits) = (shift / 64, shift % 64);
        // The shifted term leaves a bit of its last digit free.
        let length = (skipped + high.length()).max(low.length()) + 1;
        let Some(sum) = self.scratch.room(length) else {
            return self.scratch.spoil();
        };
        for (digit, own) in sum.iter().zip(low.digits()) {
            digit.set(own.get());
        }
        // Subtracting is adding the complement, which has ones in all higher digits, and 1.
        let subtract = high.is_negative() != low.is_negative();
        let (flip, mut carry) = (u64::from(subtract).wrapping_neg(), subtract);
        let (term, mut below) = (high.digits(), 0);
        for (index, digit) in sum[skipped..].iter().enumerate() {
            let total;
            let own = term.get(index).map_or(0, Cell::get);
            let shifted = ((u128::from(own) << 64 | u128::from(below)) << bits >> 64) as u64;
            (total, carry) = digit.get().carrying_add(shifted ^ flip, carry);
            digit.set(total);
            below = own;
        }
        let changes_sign = subtract & !carry;
        if changes_sign {
            let mut carry = true;
            for digit in sum {
                let negated;
                (negated, carry) = (!digit.get()).carrying_add(0, carry);
                digit.set(negated);
            }
        }
        (self.scratch).trimmed(sum, low.exponent(), low.is_negative() != changes_sign)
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
        let [long, short] = self.ordered(other, self.length() < other.length());
        let length = long.length() + short.length();
        let Some(product) = self.scratch.room(length) else {
            return self.scratch.spoil();
        };
        let digits = long.digits();
        match short.digits() {
            [factor] => add_row(product, digits, [factor.get()]),
            factors => {
                let (pairs, rest) = factors.as_chunks();
                for (index, [first, second]) in pairs.iter().enumerate() {
                    add_row(&product[2 * index..], digits, [first.get(), second.get()]);
                }
                if let [last] = rest {
                    add_row(&product[factors.len() - 1..], digits, [last.get()]);
                }
            }
        }
        self.scratch.taken(
            0..length - usize::from(product[length - 1].get() == 0),
            self.exponent() + other.exponent(),
            self.is_negative() != other.is_negative(),
        )
    }
}

/// Adds `digits · factor` to `sum`, which has no more digits than `digits` so far.
#[inline(always)]
fn add_row<const N: usize>(sum: &[Cell<u64>], digits: &[Cell<u64>], factor: [u64; N]) {
    let (sum, above) = sum[..digits.len() + N].split_at(digits.len());
    let mut pending = [0; N];
    for (place, digit) in sum.iter().zip(digits) {
        let (low, mut carry) = factor[0].carrying_mul_add(digit.get(), pending[0], place.get());
        place.set(low);
        for i in 1..N {
            (pending[i - 1], carry) = factor[i].carrying_mul_add(digit.get(), pending[i], carry);
        }
        pending[N - 1] = carry;
    }
    for (place, digit) in above.iter().zip(pending) {
        place.set(digit);
    }
}

impl Mul<f64> for Dyadic<'_> {
    type Output = Self;
    #[inline]
    fn mul(self, factor: f64) -> Self {
        self * self.scratch.double(factor)
    }
}
