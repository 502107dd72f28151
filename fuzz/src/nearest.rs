//! Correct rounding, judged from its definition by exact comparisons.

use std::cmp::Ordering;
use std::fmt::Debug;

use ellipse_kernel::{Error, Points, Rational, RealAlgebraic};

/// A real number that can be compared exactly.
pub trait Exact: Debug {
    /// How it compares with `value`.
    fn compare(&self, value: &Rational) -> Ordering;
}

impl Exact for Rational {
    fn compare(&self, value: &Rational) -> Ordering {
        self.cmp(value)
    }
}

impl Exact for RealAlgebraic {
    fn compare(&self, value: &Rational) -> Ordering {
        self.cmp_rational(value)
    }
}

/// The value of a double. Infinity counts as 2¹⁰²⁴.
pub fn exact(value: f64) -> Rational {
    assert!(!value.is_nan(), "NaN has no value");
    let bits = value.abs().to_bits() as i64;
    let (field, fraction) = (bits >> 52, bits & ((1 << 52) - 1));
    let mantissa = fraction + (i64::from(field > 0) << 52);
    let mantissa = if value < 0.0 { -mantissa } else { mantissa };
    Rational::dyadic(mantissa.into(), field.max(1) - 1075)
}

/// The midpoints between `value` and its two neighbours.
pub fn cell(value: f64) -> [Rational; 2] {
    let half = Rational::dyadic(1.into(), -1);
    [value.next_down(), value.next_up()].map(|neighbour| (exact(value) + exact(neighbour)) * &half)
}

/// Whether `number` rounds to `double`: ties to even, overflow to an infinity, and never `-0.0`.
pub fn is_nearest(double: f64, number: &impl Exact) -> bool {
    let [low, high] = cell(double);
    let takes_ties = double.to_bits().is_multiple_of(2);
    let is_within = |order, wanted| order == wanted || (order == Ordering::Equal && takes_ties);
    !is_negative_zero(double)
        && (double == f64::NEG_INFINITY || is_within(number.compare(&low), Ordering::Greater))
        && (double == f64::INFINITY || is_within(number.compare(&high), Ordering::Less))
}

fn is_negative_zero(double: f64) -> bool {
    double == 0.0 && double.is_sign_negative()
}

/// Asserts that `got` is `want` rounded and sorted, or an overflow if and only if there is one.
#[track_caller]
pub fn assert_points<T: Exact, const N: usize>(
    got: Result<Points<N>, Error>,
    want: &[([T; N], u8)],
) {
    let overflows = |x| is_nearest(f64::INFINITY, x) || is_nearest(f64::NEG_INFINITY, x);
    let Ok(points) = got else {
        assert_eq!(got, Err(Error::Overflow));
        let mut coordinates = want.iter().flat_map(|(point, _)| point);
        return assert!(coordinates.any(overflows), "no overflow in {want:?}");
    };
    assert!(
        points.is_sorted_by_key(|p| (p.coordinates(), p.multiplicity())),
        "{points:?}"
    );
    assert_eq!(points.len(), want.len(), "{points:?} for {want:?}");
    let mut unmatched = points.to_vec();
    for (point, multiplicity) in want {
        let found = unmatched.iter().position(|p| {
            let mut pairs = p.coordinates().into_iter().zip(point);
            p.multiplicity() == *multiplicity
                && pairs.all(|(double, x)| double.is_finite() && is_nearest(double, x))
        });
        let Some(index) = found else {
            panic!("{points:?} lacks {point:?} with multiplicity {multiplicity}");
        };
        unmatched.remove(index);
    }
}

/// Asserts that two answers are the same, bit for bit.
#[track_caller]
pub fn assert_same<const N: usize>(got: Result<Points<N>, Error>, want: Result<Points<N>, Error>) {
    assert_eq!(got, want);
    for point in [got, want].iter().flatten().flatten() {
        assert!(
            !point.coordinates().into_iter().any(is_negative_zero),
            "{point:?}"
        );
    }
}
