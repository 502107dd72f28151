//! From a guess at a common normal to its feet, by one step of Newton's method with error bounds.

use float_bridge::filter::{Ball, TINY, fused, power_of_two};

use super::gap::{Gap, NOISE, Oval, Sample, Vector, dot, left};
use super::span::Span;
use crate::exact::distance::Wanted;
use crate::number::{Planar, Vector as _, opposite};
use crate::shape::outline::Outline;

/// Bounds the relative change of a radius of curvature or a height, from the guess to the root.
const MOST_DRIFT: f64 = power_of_two(-22);
/// The root is the only one within at least this angle of the guess, which covers the roundings by
/// which a guess may leave its bracket.
const LEAST_REACH: f64 = power_of_two(-48);

/// From the centres to the feet: the outer, then the inner.
pub(super) type Spokes = [[Ball; 2]; 2];

/// What a [`Gap`] has in doubles.
pub(super) struct FineGap<'a> {
    pub coarse: Gap,
    pub offset: [Ball; 2],
    pub outer: &'a Outline<Ball>,
    pub inner: Option<&'a Outline<Ball>>,
}

/// A guess near which f′ is monotone and has a root: a common normal.
pub(super) struct Root {
    pub sample: Sample,
    /// Bounds the angle from the guess to the root.
    reach: f64,
    /// Bounds the distance of the sample's value from f at the root.
    pub doubt: f64,
    /// Bound the relative errors of the sample's radii and of its f″, within that angle.
    drift: f64,
    bend_drift: f64,
}

impl Root {
    /// For a bound on |f′| at the guess. Over an angle w a height changes by at most κ w of itself, a
    /// radius of curvature by about thrice that, and f by size · w.
    #[inline(always)]
    pub fn near(gap: &Gap, guess: Vector, sample: Sample, slope: f64) -> Option<Self> {
        let inverse = sample.bend.abs().recip();
        let reach = 2.0 * slope * inverse + LEAST_REACH;
        let thinness = (gap.outer.thinness).max(gap.inner.map_or(0.0, |oval| oval.thinness));
        let (drift, doubt) = (
            thinness * (NOISE + 4.0 * reach),
            gap.noise + gap.size * reach,
        );
        let radii = sample.touches[0].radius + sample.touches[1].radius;
        let bend_drift = (doubt + radii * drift) * inverse;
        let is_unit = (dot(guess, guess) - 1.0).abs() <= power_of_two(-49);
        (is_unit && drift <= MOST_DRIFT && bend_drift <= 0.25).then_some(Self {
            sample,
            reach,
            doubt,
            drift,
            bend_drift,
        })
    }

    /// Whether a foot is certainly off its arc.
    pub fn is_off(&self, gap: &Gap, spans: &[Span; 2]) -> bool {
        let mut feet = spans.iter().zip(&self.sample.touches);
        feet.any(|(span, touch)| {
            span.misses(touch.spoke, gap.noise + 2.0 * touch.radius * self.reach)
        })
    }
}

impl<'a> FineGap<'a> {
    #[inline(always)]
    pub fn new(
        outer: &'a Outline<Ball>,
        inner_center: &[Ball; 2],
        inner: Option<&'a Outline<Ball>>,
        side: f64,
    ) -> Option<Self> {
        let offset = outer.center.minus(inner_center);
        let inner_oval = match inner {
            Some(outline) => Some(Oval::of(outline)?),
            None => None,
        };
        Some(Self {
            coarse: Gap::new(&offset, Oval::of(outer)?, inner_oval, side)?,
            offset,
            outer,
            inner,
        })
    }

    /// From a point. Lagrange's multiplier λ is f times the height. If that is below both squared
    /// radii the foot is the only nearest one, and if above them the only farthest.
    pub fn global(&self, wanted: Wanted) -> Option<(Root, Spokes)> {
        let sense = if wanted == Wanted::Nearest { 1.0 } else { -1.0 };
        let guess = self.coarse.descend_from_centers(sense)?;
        let (root, spokes) = self.refine(guess, self.coarse.at(guess))?;
        let oval = &self.coarse.outer;
        let square = match wanted {
            Wanted::Nearest => oval.squared_area / oval.squared_major(),
            Wanted::Farthest => oval.squared_major(),
        };
        let bound = square * root.sample.touches[0].inverse_height;
        let margin = root.doubt + 4.0 * MOST_DRIFT * bound;
        (sense * (bound - root.sample.value) > margin).then_some((root, spokes))
    }

    /// `None` unless a root is proved.
    pub fn refine(&self, guess: Vector, sample: Sample) -> Option<(Root, Spokes)> {
        let (gap, normal) = (&self.coarse, [guess[0].into(), guess[1].into()]);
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
        let root = Root::near(gap, guess, sample, slope.magnitude())?;
        if !slope.is_zero() {
            // A foot moves along its tangent at the rate of its radius of curvature.
            let angle = -slope.value() / sample.bend;
            let error =
                angle.abs() * (root.bend_drift + root.drift) + slope.radius() / sample.bend.abs();
            let radii = [
                sample.touches[0].radius,
                gap.side * sample.touches[1].radius,
            ];
            for (spoke, radius) in spokes.iter_mut().zip(radii).filter(|part| part.1 != 0.0) {
                for (x, tangent) in spoke.iter_mut().zip(left(guess)) {
                    *x = (*x + radius * angle * tangent).widened(3.0 * radius.abs() * error + TINY);
                }
            }
        }
        Some((root, spokes))
    }
}
