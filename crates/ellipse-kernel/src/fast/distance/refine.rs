//! From a guess at a common normal to its feet, by one step of Newton's method with error bounds.

use float_bridge::filter::{Ball, TINY, fused, power_of_two};

use super::gap::{Gap, NOISE, Sample, Vector, dot, left};
use crate::number::{Planar, Vector as _, opposite};
use crate::shape::outline::Outline;

/// Bounds the relative change of a radius of curvature or a height, from the guess to the root.
pub(super) const MOST_DRIFT: f64 = power_of_two(-22);
/// The root is the only one within at least this angle of the guess, which covers the roundings by
/// which a guess may leave its bracket.
const LEAST_REACH: f64 = power_of_two(-48);

/// What a [`Gap`] has in doubles.
pub(super) struct FineGap<'a> {
    pub coarse: Gap,
    pub offset: [Ball; 2],
    pub outer: &'a Outline<Ball>,
    pub inner: Option<&'a Outline<Ball>>,
}

/// A common normal.
pub(super) struct Root {
    /// At the guess.
    pub sample: Sample,
    /// Bounds the distance of the sample's value from f at the root.
    pub doubt: f64,
    /// From the centres to the feet: the outer, then the inner.
    pub spokes: [[Ball; 2]; 2],
}

impl FineGap<'_> {
    /// `None` unless f′ is monotone near the guess and has a root there.
    pub fn refine(&self, guess: Vector) -> Option<Root> {
        let (gap, normal) = (&self.coarse, guess.map(Ball::exact));
        let sample = gap.at(guess);
        let mut spokes = [self.outer.spoke_facing(&normal)?, [Ball::ZERO; 2]];
        let mut vector = self.offset.plus(&spokes[0]);
        if let Some(inner) = self.inner {
            let spoke = inner.spoke_facing(&normal)?;
            spokes[1] = if gap.side < 0.0 {
                opposite(&spoke)
            } else {
                spoke
            };
            vector = vector.minus(&spokes[1]);
        }
        let slope = fused(
            #[inline(always)]
            || Some(normal.cross(&vector)),
        )?;

        // Within `reach` of the guess a height changes by at most κ · reach of itself, a radius of
        // curvature by about thrice that, and f by size · reach.
        let inverse = sample.bend.recip();
        let reach = 2.0 * slope.magnitude() * inverse.abs() + LEAST_REACH;
        let thinness = gap
            .outer
            .thinness
            .max(gap.inner.map_or(0.0, |oval| oval.thinness));
        let drift = thinness * (NOISE + 4.0 * reach);
        let radii = [
            sample.touches[0].radius,
            gap.side * sample.touches[1].radius,
        ];
        let doubt = gap.noise + gap.size * reach;
        let bend_doubt = (doubt + (radii[0] + radii[1].abs()) * drift) * inverse.abs();
        let is_unit = (dot(guess, guess) - 1.0).abs() <= power_of_two(-49);
        if !(is_unit && drift <= MOST_DRIFT && bend_doubt <= 0.25) {
            return None;
        }
        if !slope.is_zero() {
            // A foot moves along its tangent at the rate of its radius of curvature.
            let angle = -slope.value() * inverse;
            let error = angle.abs() * (bend_doubt + drift) + slope.radius() * inverse.abs();
            for (spoke, radius) in spokes.iter_mut().zip(radii).filter(|part| part.1 != 0.0) {
                for (x, tangent) in spoke.iter_mut().zip(left(guess)) {
                    *x = (*x + radius * angle * tangent).widened(2.0 * radius.abs() * error + TINY);
                }
            }
        }
        Some(Root {
            sample,
            doubt,
            spokes,
        })
    }
}
