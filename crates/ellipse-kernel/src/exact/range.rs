//! The least and the greatest value of one shape's form A over the boundary of another, B = 0.
//!
//! Let the roots of g(λ), the determinant of the quadratic part of A − λB, run from g₁ to gₙ, and let
//! f(λ) be the whole determinant. For λ < g₁ the member's least value is f / g, a concave function.
//! It bounds A on B = 0 from below, and by the S-lemma its supremum is the minimum of A there. For
//! λ > gₙ the same quotient is convex, and its infimum is the maximum of A.
//!
//! The supremum is at the least critical point of f / g, unless g₁ comes first. Then g₁ is no pole,
//! the supremum is the limit there, and the extreme points are those that Lagrange's system misses
//! because its matrix is singular.

use exact_poly::shared::Enclose;
use exact_poly::{Integer, Poly, RealAlgebraic, Sign};
use float_bridge::filter::{BigBall, BigPoly, crossing};

use super::Pencil;
use crate::Error;
use crate::number::Each;
use crate::shape::Quadric;

/// Past this precision a value is taken to be a tie, which enclosures cannot round.
const MOST_BITS: u64 = 32_000;

impl<const N: usize> Quadric<N> {
    /// Both values for the form that is −1 at the centre, correctly rounded.
    pub fn form_range(&self, boundary: &Self) -> Result<[f64; 2], Error> {
        let (pencil, block) = (Pencil::new(boundary, self), (1 << N) - 1);
        // As stored, the form is det / det block at the centre.
        let scale = [self.leading_minor(N), -self.leading_minor(N + 1)];
        range(&pencil.determinant(), &pencil.minor(block, block), &scale)
    }
}

/// The two extremes of f / g, times the quotient of `scale`. Exact roots are the quicker way only
/// where the coefficients are short beside the precision that enclosures need.
fn range(f: &Poly, g: &Poly, scale: &[Integer; 2]) -> Result<[f64; 2], Error> {
    let length = f.coefficients().iter().map(Integer::bits).max();
    let limit = (2 * length.unwrap_or(0)).min(MOST_BITS);
    let poles = float_bridge::real_roots(g);
    let enclosed = |side: i32, (pole, _): &(RealAlgebraic, usize)| {
        let precisions = (1..).map(|doublings| BigBall::LEAST_BITS << doublings);
        let mut pole = pole.clone();
        precisions
            .take_while(|&bits| bits <= limit)
            .find_map(|bits| {
                let [top, bottom] = scale.clone().each(|x| BigBall::integer(x, bits));
                (extreme(f, g, &mut pole, side, bits)? * top.over(&bottom)?).rounded()
            })
    };
    match enclosed(-1, &poles[0]).and_then(|least| Some([least, enclosed(1, poles.last()?)?])) {
        Some(range) if range.iter().all(|x| x.is_finite()) => Ok(range),
        Some(_) => Err(Error::Overflow),
        None => by_exact_roots(f, g, scale),
    }
}

/// Encloses the extreme of f / g beyond the outer root `pole` of g, on the given side (±1).
///
/// At the distance σ from that root, side · f / g is convex in σ. Where its slope is positive, the
/// infimum is below the value by at most σ times the slope.
fn extreme(f: &Poly, g: &Poly, pole: &mut RealAlgebraic, side: i32, bits: u64) -> Option<BigBall> {
    let pole = BigBall::enclosing(&pole.value_of(&Poly::from([0, 1]), bits), bits);
    let polys = [f, g, &f.derivative(), &g.derivative()].each(|p| BigPoly::leading(p, bits));
    let value_and_slope = |sigma: &BigBall| {
        let place = &pole + sigma.times(side);
        let [f, g, f_slope, g_slope] = polys.each_ref().each(|poly| poly.at(&place));
        let inverse = g.reciprocal()?;
        let value = f * &inverse;
        let slope = (f_slope - &value * g_slope) * inverse;
        Some((value, slope))
    };
    // Next to a triple root the slope loses four times the bits that σ is small by.
    let mut sigma = pole.middle().shifted(bits as i64 / -5);
    if value_and_slope(&sigma)?.1.sign()? == Sign::Negative {
        let turn = crossing(&mut |sigma| Some(value_and_slope(sigma)?.1), &pole, bits)?;
        sigma = &turn + turn.shifted(bits as i64 / -3);
    }
    let (value, slope) = value_and_slope(&sigma)?;
    let is_rising = slope.sign()? == Sign::Positive && sigma.sign()? == Sign::Positive;
    is_rising.then(|| value + BigBall::doubt((slope * sigma).magnitude() + 1))
}

fn by_exact_roots(f: &Poly, g: &Poly, scale: &[Integer; 2]) -> Result<[f64; 2], Error> {
    let common = f.gcd(g);
    let reduced = |poly: &Poly| poly.exact_div(&common).expect("a primitive factor");
    let (top, bottom) = (reduced(f), reduced(g));
    let slope = top.derivative() * &bottom - &top * bottom.derivative();

    // Next to a pole the quotient turns, so of the roots of g only those that cancelled count.
    let places = [slope, common].each(|poly| float_bridge::real_roots(&poly.primitive()));
    let places = || places.iter().flatten().map(|(root, _)| root);

    let (top, bottom) = (top.scaled(&scale[0]), bottom.scaled(&scale[1]));
    let value = |place: Option<&RealAlgebraic>| {
        let mut place = place.expect("both extremes are attained").clone();
        float_bridge::round_quotient(&mut place, &top, &bottom)
    };
    Ok([value(places().min())?, value(places().max())?])
}
