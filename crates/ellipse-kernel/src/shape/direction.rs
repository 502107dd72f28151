//! Directions from the centre of an ellipse.

use std::cmp::Ordering;

use exact_poly::{Integer, Rational, Sign};
use float_bridge::filter::{Ball, Tracked, fused, power_of_two};

use super::ellipse::General;
use super::spoke::Spoke;
use crate::number::{
    Deferred, Each, Planar, Recipe, Vector, certain_sign, cross, doubles, exactly, length,
    rationals,
};
use crate::{Affine, Error, Scalar};

/// A vector that is not zero. Only directions of one ellipse are compared.
#[derive(Clone, Debug)]
pub(crate) enum Direction {
    Doubles([f64; 2]),
    /// To a point of this ellipse.
    Towards([f64; 2], General),
    Spoke(Spoke),
    General(Deferred<Near, [Rational; 2]>),
}

pub(crate) struct Near {
    /// A positive multiple of the vector, within 2⁻⁶⁰ of its length.
    vector: [Ball; 2],
    /// The point of the arc's ellipse in this direction, if it was at hand.
    end: Option<[Ball; 2]>,
}

impl Direction {
    pub const EAST: Self = Self::Doubles([1.0, 0.0]);

    pub fn new<S: Scalar>(vector: &[S; 2]) -> Result<Self, Error> {
        match doubles(vector) {
            Some([0.0, 0.0]) => Err(Error::ZeroDirection),
            Some(near) if near.iter().all(|x| x.is_finite()) => Ok(Self::Doubles(near)),
            _ => Ok(Self::of(rationals(vector)?)),
        }
    }

    /// For a vector known not to be zero.
    #[inline(never)]
    pub fn of(exact: [Rational; 2]) -> Self {
        let size = |x: &Rational| x.numerator().bits() as i64 - x.denominator().bits() as i64;
        let largest = exact.iter().filter(|x| !x.is_zero()).map(size).max();
        let scale = Rational::dyadic(Integer::ONE, -largest.unwrap_or(0));
        let vector = exact.each_ref().each(|x| Ball::of_rational(&(x * &scale)));
        Self::General(Deferred::known(Near { vector, end: None }, exact))
    }

    /// The vector that `recipe` builds, of which `vector` encloses a positive multiple. `depth` is
    /// that of what the recipe holds.
    #[inline(always)]
    pub fn deferred(
        vector: [Ball; 2],
        end: Option<[Ball; 2]>,
        depth: u8,
        recipe: impl Recipe<[Rational; 2]>,
    ) -> Self {
        let (size, error) = (vector.each(Ball::value), vector.each(Ball::radius));
        let is_ordinary = (power_of_two(-400)..power_of_two(400)).contains(&length(size));
        if is_ordinary && length(error) <= length(size) * power_of_two(-61) {
            Self::General(Deferred::new(Near { vector, end }, depth, recipe))
        } else {
            Self::of(recipe())
        }
    }

    pub fn exact(&self) -> [Rational; 2] {
        match self {
            Self::Doubles(vector) => exactly(vector),
            Self::Towards(end, ellipse) => exactly(end).minus(&ellipse.center_exact()),
            Self::Spoke(spoke) => spoke.exact(),
            Self::General(vector) => vector.exact().clone(),
        }
    }

    /// A positive multiple, for filters. Its error is far below its length.
    #[inline(always)]
    pub fn fine(&self) -> [Ball; 2] {
        match self {
            Self::Doubles(vector) => vector.each(Ball::exact),
            Self::Towards(end, ellipse) => end
                .each(Ball::exact)
                .minus(&ellipse.fine().diameters.center),
            Self::Spoke(spoke) => Self::enclosing(spoke),
            Self::General(vector) => vector.near().vector,
        }
    }

    #[inline(never)]
    fn enclosing(spoke: &Spoke) -> [Ball; 2] {
        fused(
            #[inline(always)]
            || Some(spoke.fine()),
        )
        .unwrap_or_else(|| spoke.exact().each_ref().each(Ball::of_rational))
    }

    /// The same in doubles.
    #[inline(always)]
    pub fn tracked(&self) -> [Tracked<f64>; 2] {
        let [x, y] = match self {
            Self::Doubles(vector) => vector.each(Ball::exact),
            Self::Towards(end, ellipse) => {
                // Two roundings, each of at most 2⁻⁵³ of its result.
                let spoke = |end: f64, center: Ball| {
                    let (rest, error) = (center.middle().low(), center.radius());
                    let head = end - center.value();
                    Ball::exact(head - rest)
                        .widened(error + (head.abs() + rest.abs()) * f64::EPSILON)
                };
                let center = &ellipse.fine().diameters.center;
                [spoke(end[0], center[0]), spoke(end[1], center[1])]
            }
            Self::Spoke(spoke) => return spoke.tracked(),
            Self::General(vector) => vector.near().vector,
        };
        [x.tracked(), y.tracked()]
    }

    /// The point of the arc's ellipse in this direction, if it is known without a square root.
    #[inline(always)]
    pub fn end(&self) -> Option<[Ball; 2]> {
        match self {
            Self::Doubles(_) | Self::Spoke(_) => None,
            Self::Towards(end, _) => Some(end.each(Ball::exact)),
            Self::General(vector) => vector.near().end,
        }
    }

    /// That of its deferred numbers.
    pub fn depth(&self) -> u8 {
        match self {
            Self::Doubles(_) | Self::Towards(..) | Self::Spoke(_) => 1,
            Self::General(vector) => vector.depth(),
        }
    }

    /// The direction from the centre of the ellipse's image.
    pub fn transformed(&self, map: &Affine) -> Self {
        let near = fused(
            #[inline(always)]
            || {
                let mut end = self.end();
                if let Some(end) = &mut end {
                    *end = map.fine_point(end);
                }
                Some((map.fine_vector(&self.fine()), end))
            },
        );
        let (vector, end) = near.unwrap_or(([Ball::UNKNOWN; 2], None));
        let depth = self.depth();
        let (direction, map) = (self.clone(), map.clone());
        Self::deferred(vector, end, depth, move || {
            map.of_vector(&direction.exact())
        })
    }

    /// Positive if `other` is less than half a turn counter-clockwise from here.
    pub fn turn_to(&self, other: &Self) -> Sign {
        certain_sign(cross(&self.tracked(), &other.tracked()))
            .or_else(|| self.is_clearly_parallel(other).then_some(Sign::Zero))
            .or_else(|| {
                fused(
                    #[inline(always)]
                    || self.fine().cross(&other.fine()).sign(),
                )
            })
            .unwrap_or_else(|| self.exact().cross(&other.exact()).sign())
    }

    /// Whether the two are one value, are exact opposites, or lead to one known point.
    fn is_clearly_parallel(&self, other: &Self) -> bool {
        matches!((self, other), (Self::General(a), Self::General(b)) if a.is(b))
            || matches!((self, other), (Self::Spoke(a), Self::Spoke(b)) if a == b)
            || self.fine().plus(&other.fine()).is_known_zero()
            || matches!((self.end(), other.end()), (Some(a), Some(b)) if a.minus(&b).is_known_zero())
    }

    pub fn same_as(&self, other: &Self) -> bool {
        // Of parallel vectors, opposite ones differ in the sign of their larger component.
        let [own, others] = [self, other].each(|direction| direction.fine().each(Ball::value));
        let larger = usize::from(own[1].abs() > own[0].abs());
        own[larger].signum() == others[larger].signum() && self.turn_to(other) == Sign::Zero
    }

    /// Which of two directions comes first, counter-clockwise from this one, itself the first.
    pub fn order(&self, a: &Self, b: &Self) -> Ordering {
        let in_second_half = |d: &Self| match self.turn_to(d) {
            Sign::Zero => !self.same_as(d),
            turn => turn == Sign::Negative,
        };
        (in_second_half(a).cmp(&in_second_half(b))).then_with(|| Sign::Zero.cmp(&a.turn_to(b)))
    }
}
