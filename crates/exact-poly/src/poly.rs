use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use crate::heap::Heap;
use crate::{Integer, Rational, Sign};

/// The coefficient types of a [`Poly`]: [`Integer`] and [`Rational`]. The trait is sealed.
pub trait Coefficient: sealed::Ring {}
impl Coefficient for Integer {}
impl Coefficient for Rational {}

mod sealed {
    use super::*;

    pub trait Ring:
        Clone
        + Default
        + PartialEq
        + fmt::Display
        + From<i64>
        + for<'a> Add<&'a Self, Output = Self>
        + for<'a> Sub<&'a Self, Output = Self>
    {
        fn times(&self, other: &Self) -> Self;
    }

    impl Ring for Integer {
        #[inline]
        fn times(&self, other: &Self) -> Self {
            self * other
        }
    }

    impl Ring for Rational {
        fn times(&self, other: &Self) -> Self {
            self * other
        }
    }
}

/// A polynomial in one variable, of any degree.
///
/// ```
/// use exact_poly::Poly;
///
/// let (a, b) = (Poly::from([-1, 1]), Poly::from([1, 1]));
/// assert_eq!((&a * &b).to_string(), "x^2 - 1");
/// assert_eq!((&a * &b).gcd(&(&a * &a)), a);
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Poly<T: Coefficient = Integer> {
    /// Lowest first; the last is not zero.
    coefficients: Heap<Vec<T>>,
}

impl<T: Coefficient> Poly<T> {
    /// The polynomial with these coefficients, lowest first.
    pub fn new(coefficients: impl IntoIterator<Item = T>) -> Self {
        Self::collected(&mut coefficients.into_iter())
    }

    /// This and the arithmetic stay out of line, which lets other crates use the copies made here.
    #[inline(never)]
    fn collected(terms: &mut dyn Iterator<Item = T>) -> Self {
        Self::trimmed(terms.collect())
    }

    #[inline(never)]
    fn trimmed(mut coefficients: Vec<T>) -> Self {
        while coefficients.last() == Some(&T::default()) {
            coefficients.pop();
        }
        Self {
            coefficients: Heap::new(coefficients),
        }
    }

    /// The coefficients, lowest first, up to the last that is not zero.
    pub fn coefficients(&self) -> &[T] {
        &self.coefficients
    }

    /// The coefficient of `x^power`.
    pub fn coefficient(&self, power: usize) -> T {
        self.coefficients.get(power).cloned().unwrap_or_default()
    }

    /// The degree; 0 for every constant, zero included.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    /// This times a constant.
    #[inline(never)]
    pub fn scaled(&self, factor: &T) -> Self {
        Self::new(self.coefficients.iter().map(|c| c.times(factor)))
    }

    /// The derivative.
    #[inline(never)]
    pub fn derivative(&self) -> Self {
        Self::new(
            self.coefficients
                .iter()
                .zip(0..)
                .skip(1)
                .map(|(c, i)| c.times(&T::from(i))),
        )
    }

    /// The value at `x`.
    #[inline(never)]
    pub fn evaluate(&self, x: &T) -> T {
        self.coefficients
            .iter()
            .rev()
            .fold(T::default(), |sum, c| sum.times(x) + c)
    }

    fn combine(&self, other: &Self, operation: impl Fn(T, &T) -> T) -> Self {
        let (zero, length) = (
            T::default(),
            self.coefficients.len().max(other.coefficients.len()),
        );
        let term = |i| {
            operation(
                self.coefficient(i),
                other.coefficients.get(i).unwrap_or(&zero),
            )
        };
        Self::new((0..length).map(term))
    }
}

impl Poly {
    /// The sign of the value at `x`.
    pub fn sign_at(&self, x: &Rational) -> Sign {
        self.cleared_value(x).sign()
    }

    /// The value at `x` times `x.denominator()^degree`.
    pub(crate) fn cleared_value(&self, x: &Rational) -> Integer {
        let mut terms = self.coefficients.iter().rev();
        let (mut sum, mut power) = (terms.next().cloned().unwrap_or_default(), Integer::ONE);
        for c in terms {
            power *= x.denominator();
            sum = sum * x.numerator() + c * &power;
        }
        sum
    }

    /// The value at `mantissa / 2^shift` times `2^(shift · degree)`.
    pub(crate) fn shifted_value(&self, mantissa: &Integer, shift: u64) -> Integer {
        let terms = self.coefficients.iter().rev().zip(0..);
        terms.fold(Integer::ZERO, |sum, (c, i)| {
            (c << (shift * i)) + sum * mantissa
        })
    }

    /// The highest coefficient; 0 for the zero polynomial.
    pub(crate) fn leading(&self) -> &Integer {
        static ZERO: Integer = Integer::ZERO;
        self.coefficients.last().unwrap_or(&ZERO)
    }
}

impl<const N: usize> From<[i64; N]> for Poly {
    fn from(coefficients: [i64; N]) -> Self {
        Self::new(coefficients.map(Integer::from))
    }
}

impl<T: Coefficient> Add for &Poly<T> {
    type Output = Poly<T>;
    #[inline(never)]
    fn add(self, other: Self) -> Poly<T> {
        self.combine(other, |a, b| a + b)
    }
}

impl<T: Coefficient> Sub for &Poly<T> {
    type Output = Poly<T>;
    #[inline(never)]
    fn sub(self, other: Self) -> Poly<T> {
        self.combine(other, |a, b| a - b)
    }
}

impl<T: Coefficient> Mul for &Poly<T> {
    type Output = Poly<T>;
    #[inline(never)]
    fn mul(self, other: Self) -> Poly<T> {
        let mut product = vec![T::default(); self.degree() + other.degree() + 1];
        for (i, a) in self.coefficients.iter().enumerate() {
            for (b, sum) in other.coefficients.iter().zip(&mut product[i..]) {
                *sum = a.times(b) + sum;
            }
        }
        Poly::trimmed(product)
    }
}

impl<T: Coefficient> Neg for &Poly<T> {
    type Output = Poly<T>;
    #[inline(never)]
    fn neg(self) -> Poly<T> {
        &Poly::default() - self
    }
}
forward_ring_operators!([T: Coefficient] Poly<T>);

impl<T: Coefficient> fmt::Display for Poly<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_zero() {
            return f.write_str("0");
        }
        let terms = self.coefficients.iter().enumerate().rev();
        for (power, c) in terms.filter(|(_, c)| **c != T::default()) {
            let text = c.to_string();
            let size = text.trim_start_matches('-');
            f.write_str(match (power == self.degree(), size == text) {
                (true, true) => "",
                (true, false) => "-",
                (false, true) => " + ",
                (false, false) => " - ",
            })?;
            match (power, size) {
                (0, _) => f.write_str(size)?,
                (_, "1") => f.write_str("x")?,
                _ => write!(f, "{size}*x")?,
            }
            if power > 1 {
                write!(f, "^{power}")?;
            }
        }
        Ok(())
    }
}

impl<T: Coefficient> fmt::Debug for Poly<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
