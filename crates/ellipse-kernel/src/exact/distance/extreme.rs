//! The nearest and the farthest point of an ellipse, by Lagrange's multiplier λ as in section 4.2 of
//! David Eberly's Intersection of Ellipses.
//!
//! For the point p = center + e, the feet of the normals are p + λ (P − λ)⁻¹ e. The nearest has the
//! least λ and the farthest the greatest, so no two distances are compared. The poles of that
//! formula are met only if p is on an axis, where square roots do.

use std::sync::Arc;

use exact_poly::{Integer, Poly, Rational, RealAlgebraic, Sign};
use float_bridge::filter::round_root_of_quotient;
use float_bridge::{real_roots, round_quotient};

use super::support::Support;
use crate::answer::Chart;
use crate::number::{Each, Planar, Vector, quotient};
use crate::{Ellipse, Error, ExactPoint, Extreme};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Nearest,
    Farthest,
}

impl Wanted {
    /// Of things in increasing order.
    fn pick<T>(self, mut sorted: Vec<(T, usize)>) -> T {
        let index = if self == Self::Nearest {
            0
        } else {
            sorted.len() - 1
        };
        sorted.swap_remove(index).0
    }
}

pub(crate) fn extreme(
    ellipse: &Ellipse,
    point: &[Rational; 2],
    wanted: Wanted,
) -> Result<Extreme, Error> {
    let support = Support::of(ellipse);
    let ([xx, xy, yy], offset) = (&support.shape, point.minus(&support.center));
    if offset.is_known_zero() {
        return from_center(&support, wanted);
    }
    let image = [
        xx * &offset[0] + xy * &offset[1],
        xy * &offset[0] + yy * &offset[1],
    ];
    if !offset.cross(&image).is_zero() {
        return off_the_axes(&support, point, wanted);
    }
    // The squared radii along the offset and across it.
    let square = offset.dot(&offset);
    let along = quotient(&offset.dot(&image), &square);
    let across = xx + yy - &along;
    let excess = &along - &across;
    let is_tie = (excess.sign() == Sign::Positive) == (wanted == Wanted::Nearest)
        && &along * &square < &excess * &excess;
    if is_tie {
        // Within the evolute λ is `across`, and the feet are mirror images in the axis.
        let ratio = quotient(&along, &excess);
        let origin = support.center.plus(&offset.scaled(&ratio));
        let rest = quotient(&across, &square) - quotient(&(across * ratio), &excess);
        let step = offset.left();
        let is_rising = step > [Rational::ZERO; 2];
        on_line(&origin, &step, &rest, !is_rising, point).map(tied)
    } else {
        let ahead = wanted == Wanted::Nearest;
        on_line(
            &support.center,
            &offset,
            &quotient(&along, &square),
            ahead,
            point,
        )
    }
}

fn tied(extreme: Extreme) -> Extreme {
    Extreme {
        unique: false,
        ..extreme
    }
}

fn off_the_axes(
    support: &Support,
    point: &[Rational; 2],
    wanted: Wanted,
) -> Result<Extreme, Error> {
    let ([xx, xy, yy], [x, y]) = (&support.shape, point.minus(&support.center));
    let ([xx, xy, yy, x, y], scale) = Rational::clear_denominators([xx, xy, yy, &x, &y]);
    // In the unknown μ = scale · λ, the vector (P − λ)⁻¹ e is `w / pole`.
    let pole = Poly::new([&xx * &yy - &xy * &xy, -(&xx + &yy), Integer::ONE]);
    let w = [
        Poly::new([&yy * &x - &xy * &y, -&x]),
        Poly::new([&xx * &y - &xy * &x, -&y]),
    ];
    let [ww, mixed, vv] = [(0, 0), (0, 1), (1, 1)].each(|(i, j)| &w[i] * &w[j]);
    let on_curve = ww.scaled(&xx) + mixed.scaled(&(xy * 2)) + vv.scaled(&yy);
    let mut root = wanted.pick(real_roots(&((&pole * &pole).scaled(&scale) - on_curve)));

    let (unknown, bottom) = (Poly::from([0, 1]), pole.scaled(&scale));
    let mut coordinate = |i: usize| {
        let (start, weight) = (point[i].numerator(), point[i].denominator());
        let top = bottom.scaled(start) + (&unknown * &w[i]).scaled(weight);
        round_quotient(&mut root, &top, &bottom.scaled(weight))
    };
    let coordinates = [coordinate(0)?, coordinate(1)?];
    let square = &unknown * &unknown * (ww + vv);
    Ok(Extreme {
        coordinates,
        distance: round_root_of_quotient(&mut root, &square, &(&bottom * &bottom))?,
        unique: true,
    })
}

/// The point `origin + t step` with t² = `square` > 0, and t > 0 if `ahead`.
fn on_line(
    origin: &[Rational; 2],
    step: &[Rational; 2],
    square: &Rational,
    ahead: bool,
    from: &[Rational; 2],
) -> Result<Extreme, Error> {
    let equation = Poly::new([
        -square.numerator(),
        Integer::ZERO,
        square.denominator().clone(),
    ]);
    let mut root = real_roots(&equation).swap_remove(usize::from(ahead)).0;
    let chart = Chart([0, 1].each(|i| linear(&origin[i], &step[i])));
    let offset = origin.minus(from);
    let (top, bottom) = linear(
        &(offset.dot(&offset) + step.dot(step) * square),
        &(offset.dot(step) * Rational::from(2)),
    );
    Ok(Extreme {
        distance: round_root_of_quotient(&mut root, &top, &bottom)?,
        coordinates: ExactPoint::new(Arc::new(chart), root, 1)
            .rounded()?
            .coordinates(),
        unique: true,
    })
}

/// `start + t slope` as a numerator and a denominator.
fn linear(start: &Rational, slope: &Rational) -> (Poly, Poly) {
    let (top, bottom) = Rational::clear_denominators([start, slope]);
    (Poly::new(top), Poly::new([bottom]))
}

/// The end of an axis that has the lesser x, or else y.
fn from_center(support: &Support, wanted: Wanted) -> Result<Extreme, Error> {
    let (center, [xx, xy, yy]) = (&support.center, &support.shape);
    let is_major = wanted == Wanted::Farthest;
    if xy.is_zero() {
        let is_upright = xx != yy && (yy > xx) == is_major;
        let step = [!is_upright, is_upright].each(|x| Rational::from(i32::from(x)));
        let square = if is_upright { yy } else { xx };
        return on_line(center, &step, square, false, center).map(tied);
    }
    // The eigenvalues λ of P differ by s. From the centre, an end of an axis has
    // x² = xx / 2 ± (s² + xx² − yy²) / 4s, with + for the major one, and y² likewise.
    let ([xx, xy, yy], scale) = Rational::clear_denominators([xx, xy, yy]);
    let spread = (&xx - &yy).pow(2) + xy.pow(2) * 4;
    let coordinate = |center: &Rational, own: &Integer, other: &Integer, sign: i32| {
        let lead = &spread + own.pow(2) - other.pow(2);
        let inner = Poly::new([own * -2, Integer::ZERO, &scale * 4]);
        let roots = real_roots(&((&inner * &inner).scaled(&spread) - Poly::new([lead.pow(2)])));
        let is_larger = (lead.sign() == Sign::Positive) == is_major;
        let index = if is_larger {
            roots.len() - 1
        } else {
            roots.len() / 2
        };
        let (top, bottom) = linear(center, &sign.into());
        round_quotient(&mut RealAlgebraic::clone(&roots[index].0), &top, &bottom)
    };
    let is_rising = (xy.sign() == Sign::Positive) == is_major;
    let eigenvalues = Poly::new([&xx * &yy - xy.pow(2), -(&xx + &yy), Integer::ONE]);
    let mut square = wanted.pick(real_roots(&eigenvalues));
    Ok(Extreme {
        coordinates: [
            coordinate(&center[0], &xx, &yy, -1)?,
            coordinate(&center[1], &yy, &xx, if is_rising { -1 } else { 1 })?,
        ],
        distance: round_root_of_quotient(
            &mut square,
            &Poly::from([0, 1]),
            &Poly::new([scale.clone()]),
        )?,
        unique: false,
    })
}
