//! The numbers of a form, one by one.

use exact_poly::Sign;

use crate::Number;

/// The same value as a [`Number`].
#[inline]
pub fn exact<N: Clone + Into<Number>>(value: &N) -> Number {
    value.clone().into()
}

/// `f` of each entry.
#[inline]
pub fn each<N, M, const K: usize>(list: &[N; K], f: &mut impl FnMut(&N) -> M) -> [M; K] {
    std::array::from_fn(|i| f(&list[i]))
}

/// `f` of each entry of each list.
#[inline]
pub fn rows<N, M, const K: usize, const L: usize>(
    lists: &[[N; K]; L],
    f: &mut impl FnMut(&N) -> M,
) -> [[M; K]; L] {
    std::array::from_fn(|i| each(&lists[i], f))
}

/// Whether it is above zero.
pub fn is_positive(number: &Number) -> bool {
    match number.as_f64() {
        Some(double) => double > 0.0,
        None => number
            .to_rational()
            .is_ok_and(|x| x.sign() == Sign::Positive),
    }
}
