//! The common area from the exact crossings, in intervals of doubling precision.
//!
//! The triangles of the polygon and the segments are all positive, so a small relative error in
//! each is one in the sum. Only the angle is taken in doubles; its error of 2⁻⁴⁸ grows at most
//! sevenfold in θ − sin θ.

use std::f64::consts::{PI, TAU};

use exact_poly::shared::Enclose;
use exact_poly::{Integer, Interval, Poly, Rational, Sign};
use float_bridge::filter::{Wide, angle_of, power_of_two};
use float_bridge::{round, to_rational};

use crate::number::{Enclosed, difference, nearest, root_of, until_precise};
use crate::shape::Quadric;
use crate::{Ellipse, Error, ExactIntersection, ExactPoint, Relation};

/// Each term is enclosed to this many bits.
const TERM_BITS: u64 = 60;

pub(crate) fn area(a: &Ellipse, b: &Ellipse) -> Result<f64, Error> {
    let intersection = ExactIntersection::of(&a.equation(), &b.equation());
    let solids = [a, b].map(|ellipse| Solid::new(ellipse.equation().into_owned()));
    let area = match intersection.relation() {
        Relation::Separated | Relation::TouchingOutside => Rational::ZERO,
        Relation::Overlapping => {
            let points = intersection.points().iter();
            let mut crossings: Vec<_> = points
                .filter(|p| p.multiplicity() % 2 == 1)
                .cloned()
                .collect();
            until_precise(|bits| between(&mut crossings, &solids, bits))
        }
        _ => {
            let [a, b] = solids.map(|solid| solid.size(TERM_BITS).bounds().0);
            a.min(b) * to_rational(PI)?
        }
    };
    Ok(round(&area)?)
}

/// For two or four crossings; `None` if `bits` are too few.
fn between(crossings: &mut [ExactPoint], solids: &[Solid; 2], bits: u64) -> Option<Rational> {
    let points: Vec<_> = crossings
        .iter_mut()
        .map(|p| enclosure(p, bits))
        .collect::<Option<_>>()?;
    // No three points of an ellipse are in line, so each triangle gets a certain sign.
    let triangle = |i: usize, j: usize| {
        let [p, q] = [i, j].map(|k| difference(&points[k], &points[0]));
        Some(cross(&p, &q)).filter(|doubled| doubled.is_within(TERM_BITS))
    };
    let mut order = vec![0; points.len()];
    for i in 1..points.len() {
        let mut rank = 1;
        for j in (1..points.len()).filter(|&j| j != i) {
            rank += usize::from(triangle(j, i)?.sign() == Some(Sign::Positive));
        }
        order[rank] = i;
    }
    let mut doubled = Rational::ZERO;
    for (&i, &j) in order.iter().zip(order.iter().cycle().skip(1)) {
        let [a, b] = solids
            .each_ref()
            .map(|s| s.doubled_segment(&points[i], &points[j], bits));
        doubled += a?.min(b?);
        if i != 0 && j != 0 {
            doubled += triangle(i, j)?.bounds().0;
        }
    }
    Some(doubled * Rational::dyadic(Integer::ONE, -1))
}

/// Only the parameter has `bits` bits for certain. Its narrowed interval is kept for the next round.
fn enclosure(point: &mut ExactPoint, bits: u64) -> Option<Enclosed> {
    point.parameter.narrow_to(bits);
    let (low, high) = point.parameter.interval();
    let [low, high] = [low, high].map(|end| Wide::of_rational(&end, bits));
    let parameter = low.widened(&(&high - &low));
    let value = |poly: &Poly| {
        let terms = poly.coefficients().iter().rev();
        let terms = terms.map(|c| Wide::of_interval(&c.clone().into(), bits));
        terms.fold(Wide::ZERO, |sum, term| &(&sum * &parameter) + &term)
    };
    let coordinates = point.parts().0.0.each_ref();
    let [x, y] =
        coordinates.map(|(top, bottom)| (&value(top) / &value(bottom)).interval().cloned());
    Some([x?, y?])
}

fn cross(p: &Enclosed, q: &Enclosed) -> Interval {
    &p[0] * &q[1] - &p[1] * &q[0]
}

/// The points with `(p − center)ᵀ block (p − center) ≤ level`.
struct Solid {
    center: [Rational; 2],
    level: Rational,
    quadric: Quadric<2>,
}

impl Solid {
    fn new(quadric: Quadric<2>) -> Self {
        Self {
            center: quadric.center(),
            level: Rational::new(-quadric.leading_minor(3), quadric.leading_minor(2))
                .expect("the block is definite"),
            quadric,
        }
    }

    /// The product of the radii.
    fn size(&self, bits: u64) -> Interval {
        let root = root_of(&self.quadric.leading_minor(2).into(), bits);
        (Interval::around(&self.level, bits).checked_div(&root, bits)).expect("it is positive")
    }

    /// Twice the area to the right of the chord from p to q; `None` if `bits` are too few.
    fn doubled_segment(&self, p: &Enclosed, q: &Enclosed, bits: u64) -> Option<Rational> {
        let center = self.center.each_ref().map(|x| Interval::around(x, bits));
        let (p, q, size) = (
            difference(p, &center),
            difference(q, &center),
            self.size(bits),
        );
        let row = |i: usize| {
            let [left, right] = self.quadric.block[i].clone().map(Interval::from);
            &p[i] * (left * &q[0] + right * &q[1])
        };
        let cos = (row(0) + row(1)).checked_div(&Interval::around(&self.level, bits), bits)?;
        let sin = cross(&p, &q).checked_div(&size, bits)?;
        // A small sine needs its own significant bits, except at a half turn, where it may be 0.
        let narrow = |x: &Interval| (x + Interval::from(Integer::from(2))).is_within(TERM_BITS);
        let obtuse = cos.sign() == Some(Sign::Negative);
        if !(narrow(&cos) && narrow(&sin) && (obtuse || sin.is_within(TERM_BITS))) {
            return None;
        }
        let height = nearest(&sin).ok()?.abs();
        let angle = angle_of([nearest(&cos).ok()?, height]);
        let (scale, factor) = if sin.sign() == Some(Sign::Negative) {
            (size, TAU - angle + height)
        } else if angle >= 1.0 {
            (size, angle - height)
        } else {
            (size * &sin * &sin * &sin, over_cubed_sine(angle, height))
        };
        Some(scale.trimmed(TERM_BITS).bounds().0 * to_rational(factor).ok()?)
    }
}

/// (θ − sin θ) / sin³ θ for θ below 1, by Taylor's series up to θ¹⁹ / 19!.
fn over_cubed_sine(angle: f64, sine: f64) -> f64 {
    let ratio = if sine < power_of_two(-30) {
        1.0
    } else {
        angle / sine
    };
    let term = |rest: f64, k: i32| 1.0 - angle * angle * rest / f64::from(2 * k * (2 * k + 1));
    (2..10).rev().fold(1.0, term) / 6.0 * ratio * ratio * ratio
}
