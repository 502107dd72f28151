//! Whether a point of the ellipse is on the arc.

use exact_poly::Sign;
use float_bridge::filter::Tracked;

use super::{Arc, Direction, Sweep};
use crate::number::{certain_sign, cross};

impl Arc {
    /// Decides for a spoke w from the sign of d × w, for d at `from` and then at `to`; `None` stands for unsure.
    ///
    /// The half turn after `from` and the half turn before `to` have a short arc as their
    /// intersection, and a long one as their union.
    #[inline(always)]
    pub(crate) fn holds(
        &self,
        mut turn_from: impl FnMut(&Direction) -> Option<Sign>,
    ) -> Option<bool> {
        if self.is_whole() {
            return Some(true);
        }
        let decisive = self.sweep == Sweep::OverHalf;
        let after = turn_from(&self.from).map(|turn| turn != Sign::Negative);
        if after == Some(decisive) {
            return after;
        }
        let before = turn_from(&self.to).map(|turn| turn != Sign::Positive)?;
        if before == decisive {
            Some(before)
        } else {
            after
        }
    }

    /// For a vector from the centre; `None` if the filter is unsure.
    #[inline(always)]
    pub(crate) fn holds_spoke(&self, spoke: &[Tracked<f64>; 2]) -> Option<bool> {
        let (first, last) = (
            cross(&self.from.tracked(), spoke),
            cross(&self.to.tracked(), spoke),
        );
        if (first.value().abs() > first.error()) & (last.value().abs() > last.error()) {
            // The same without branches, which the processor cannot predict.
            let halves = u8::from(first.value() > 0.0) + u8::from(last.value() < 0.0);
            return Some(halves + self.sweep as u8 >= 2);
        }
        let mut turns = [first, last].into_iter();
        self.holds(|_| certain_sign(turns.next()?))
    }

    /// For a correctly rounded point; `None` if the filter is unsure. Half a last place is at most
    /// 2⁻⁵³ of the value, or below the underflow allowance: one rounding of `Tracked`.
    pub(crate) fn holds_rounded(&self, point: [f64; 2]) -> Option<bool> {
        let center = self.ellipse.fine_center();
        let spoke = |i: usize| Tracked::approximate(point[i], 1) - center[i].tracked();
        self.holds_spoke(&[spoke(0), spoke(1)])
    }

    pub(crate) fn holds_direction(&self, direction: &Direction) -> bool {
        self.holds(|end| Some(end.turn_to(direction))) == Some(true)
    }
}
