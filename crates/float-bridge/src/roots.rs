//! Real roots, and values at them, correctly rounded.

use exact_poly::shared::{Enclose, real_roots_from_guesses};
use exact_poly::{Poly, Rational, RealAlgebraic, Sign};

use crate::convert::{decompose, finite, nearest_ends};
use crate::{Error, closed_form, round};

/// The same as [`Poly::real_roots`], but faster up to degree 4: the closed form proposes the
/// roots, and exact isolation takes over only where exact signs do not confirm them.
pub fn real_roots(poly: &Poly) -> Vec<(RealAlgebraic, usize)> {
    real_roots_from_guesses(poly, closed_form::propose)
}

/// The distinct real roots in increasing order, correctly rounded, with their multiplicities.
pub fn rounded_roots(poly: &Poly) -> Result<Vec<(f64, usize)>, Error> {
    let rounded = |(mut root, multiplicity)| Ok((round_algebraic(&mut root)?, multiplicity));
    real_roots(poly).into_iter().map(rounded).collect()
}

/// The nearest double, as for [`round`].
pub fn round_algebraic(number: &mut RealAlgebraic) -> Result<f64, Error> {
    round_quotient(number, &Poly::from([0, 1]), &Poly::from([1]))
}

/// The double nearest to `numerator / denominator` at `root`, as for [`round`].
pub fn round_quotient(
    root: &mut RealAlgebraic,
    numerator: &Poly,
    denominator: &Poly,
) -> Result<f64, Error> {
    let enclosure = root
        .quotient_of(numerator, denominator, 57)
        .ok_or(Error::ZeroDenominator)?;
    let (below, above) = nearest_ends(&enclosure);
    if below == above {
        return finite(below);
    }
    let middle = midpoint(below, above);
    let side = compare_quotient(root, [numerator, denominator], &middle);
    nearer([below, above], &middle, side)
}

/// The double nearest to the square root of `numerator / denominator`, which is not negative at
/// `root`.
pub fn round_root_of_quotient(
    root: &mut RealAlgebraic,
    numerator: &Poly,
    denominator: &Poly,
) -> Result<f64, Error> {
    let square = (root.quotient_of(numerator, denominator, 64)).ok_or(Error::ZeroDenominator)?;
    if square.sign() == Some(Sign::Zero) {
        return Ok(0.0);
    }
    let (below, above) = nearest_ends(&square.sqrt(64).ok_or(Error::NotFinite)?);
    if below == above {
        return finite(below);
    }
    let middle = midpoint(below, above);
    let side = compare_quotient(root, [numerator, denominator], &(&middle * &middle));
    nearer([below, above], &middle, side)
}

/// An enclosure narrower than a last place rounds to one double or to neighbours. Then an exact
/// sign at their midpoint decides.
fn midpoint(below: f64, above: f64) -> Rational {
    let half = |double| {
        let (mantissa, exponent) = decompose(double);
        Rational::dyadic(mantissa.into(), exponent - 1)
    };
    half(below) + half(above)
}

/// The sign of the quotient less `value`.
fn compare_quotient(root: &mut RealAlgebraic, [top, bottom]: [&Poly; 2], value: &Rational) -> Sign {
    let excess = top.scaled(value.denominator()) - bottom.scaled(value.numerator());
    root.sign_of(&excess) * root.sign_of(bottom)
}

fn nearer([below, above]: [f64; 2], middle: &Rational, side: Sign) -> Result<f64, Error> {
    match side {
        Sign::Negative => finite(below),
        Sign::Zero => round(middle),
        Sign::Positive => finite(above),
    }
}
