//! Which spokes are certainly off an arc, in doubles.

use float_bridge::filter::power_of_two;

use super::gap::{Vector, cross};
use crate::Arc;
use crate::shape::{Direction, Sweep};

/// The directions of an arc's ends, with components up to 1.
#[derive(Clone, Copy)]
pub(super) struct Span {
    from: Vector,
    to: Vector,
    is_long: bool,
}

impl Span {
    /// For spokes that are given times `side`. Zero directions rule nothing out: they stand for a
    /// whole curve, and for an end that is not known to within 8u.
    pub fn of(arc: Option<&Arc>, side: f64) -> Self {
        let scaled = |end: &Direction| {
            let [x, y] = end.tracked();
            let size = x.value().abs() + y.value().abs();
            match x.error() + y.error() < size * power_of_two(-50) {
                true => [side * x.value() / size, side * y.value() / size],
                false => [0.0; 2],
            }
        };
        Self {
            from: arc.map_or([0.0; 2], |arc| scaled(&arc.from)),
            to: arc.map_or([0.0; 2], |arc| scaled(&arc.to)),
            is_long: arc.is_some_and(|arc| arc.sweep != Sweep::UpToHalf),
        }
    }

    /// `error` bounds that of the spoke, with 16u of its length to spare: 8u for the end, and
    /// 3u for the roundings here. The noise of a gap leaves 40u.
    #[inline(always)]
    pub fn misses(&self, spoke: Vector, error: f64) -> bool {
        let (is_before, is_after) = (
            cross(spoke, self.from) > error,
            cross(self.to, spoke) > error,
        );
        if self.is_long {
            is_before & is_after
        } else {
            is_before | is_after
        }
    }

    /// For spokes less than half a turn apart. An arc that has neither, and does not start between
    /// them, has nothing between them.
    #[inline(always)]
    pub fn misses_between(&self, first: Vector, last: Vector, error: f64) -> bool {
        let starts_elsewhere = (cross(self.from, first) > error) | (cross(last, self.from) > error);
        self.misses(first, error) & self.misses(last, error) & starts_elsewhere
    }
}
