//! The lengths that decide, and the grids that the results are rounded to.

use exact_poly::Sign;
use float_bridge::filter::{Tracked, power_of_two};

use crate::number::{Field, Vector};

/// Enclosures for the filter, or long numbers for the exact path. `None` stands for unsure.
pub(crate) trait Measure: Field {
    /// Runs a part of the work. A part is small enough to be compiled with all its operations inline.
    fn stage<R>(work: impl FnOnce() -> Option<R>) -> Option<R>;
    /// For a first look in doubles, which only the filter takes.
    fn tracked(&self) -> Option<Tracked<f64>>;
    fn power_of_two(exponent: i64) -> Self;
    fn absolute(&self) -> Self;
    fn length(vector: &[Self; 2]) -> Self;
    /// The greatest multiple of 2^`exponent` that is at most `offset` such steps above the value, as
    /// the nearest double and as the least one not below it. They may be infinite.
    fn on_grid(&self, exponent: i64, offset: f64) -> Option<[f64; 2]>;
    /// Within a last place, or infinite.
    fn roughly(&self) -> f64;
    /// Whether it proves that the true value is 0.
    fn proves_zero(&self) -> bool;
    /// The true value, correctly rounded.
    fn proven(&self) -> Option<f64>;

    #[inline(always)]
    fn is_above_zero(&self) -> Option<bool> {
        Some(self.known_sign()? == Sign::Positive)
    }

    #[inline(always)]
    fn exceeds(&self, other: &Self) -> Option<bool> {
        self.minus(other).is_above_zero()
    }

    #[inline(always)]
    fn by(&self, factor: f64) -> Self {
        self.times(&Self::of_double(factor))
    }
}

/// Stands in for 1/2 in every threshold, so that the numbers of drawings never tie with one.
pub(crate) const SKEW: f64 = 0.49;

/// A cosine up to this counts as that of a right angle.
pub(super) const RIGHT_ANGLE: f64 = SKEW * power_of_two(-10);

pub(crate) struct Gauge<T> {
    /// Points are near up to this distance, which is above the tolerance by more than 7 steps.
    pub(super) reach: T,
    pub(super) squared_reach: T,
    /// A length up to this is too short to tell from 0: about half a step.
    pub(super) nil: T,
    squared_nil: T,
    /// The exponents of the step, and of the coarser one for the tips of stretches.
    grids: [i64; 2],
}

impl<T: Measure> Gauge<T> {
    /// The exponent of the step, from those of the tolerance and of the square of the pair's size.
    pub fn grid(tolerance: i64, squared_size: i64) -> i64 {
        (tolerance - 24).min(squared_size.div_euclid(2) - 80)
    }

    #[inline(always)]
    pub fn new(tolerance: T, exponent: i64, grid: i64) -> Self {
        let reach = tolerance.by(1.0 + SKEW * power_of_two(-20));
        let nil = T::power_of_two(grid).by(SKEW);
        Self {
            squared_reach: reach.times(&reach),
            reach,
            squared_nil: nil.times(&nil),
            nil,
            grids: [grid, exponent - 20],
        }
    }

    /// The length of a vector with the given square; 0 if it is nil.
    #[inline(always)]
    pub(super) fn length(&self, vector: &[T; 2], square: &T) -> Option<T> {
        let is_long = square.exceeds(&self.squared_nil)?;
        Some(if is_long { T::length(vector) } else { T::ZERO })
    }

    /// Above `distance` by at least [`Gauge::nil`].
    #[inline(always)]
    pub(super) fn gap(&self, distance: &T) -> Option<f64> {
        Some(distance.on_grid(self.grids[0], 1.0 + SKEW)?[1])
    }

    #[inline(always)]
    pub(super) fn place(&self, point: &[T; 2]) -> Option<[f64; 2]> {
        Self::snapped(point, self.grids[0])
    }

    #[inline(always)]
    pub(super) fn tip(&self, point: &[T; 2]) -> Option<[f64; 2]> {
        Self::snapped(point, self.grids[1])
    }

    #[inline(always)]
    fn snapped([x, y]: &[T; 2], grid: i64) -> Option<[f64; 2]> {
        Some([x.on_grid(grid, SKEW)?[0], y.on_grid(grid, SKEW)?[0]])
    }

    /// Whether two points are more than `reaches` times the reach apart.
    pub(super) fn parts(&self, p: &[T; 2], q: &[T; 2], reaches: f64) -> Option<bool> {
        T::stage(
            #[inline(always)]
            || {
                let step = p.minus(q);
                (step.dot(&step)).exceeds(&self.squared_reach.by(reaches * reaches))
            },
        )
    }
}
