//! Parameters in doubles: from rounded points where that provably suffices, else from exact ones.

use std::f64::consts::{PI, TAU};

use float_bridge::filter::{Tracked, power_of_two};

use crate::exact::position::Position;
use crate::number::Each;
use crate::shape::outline::{Estimate, Outline};
use crate::shape::{Carrier, Curve, Direction, Sweep};
use crate::{Arc, Error, Line, LineKind};

/// The most that one estimate may be off. Two of them and the roundings stay below 10⁻¹².
const ACCURACY: f64 = power_of_two(-42);

impl Curve {
    /// The least and the greatest parameter.
    ///
    /// A line is `p + t (q − p)`. An ellipse is `center + u cos t + v sin t` with t from 0 to 2π,
    /// where u and v are its first and second radius, or its conjugate vectors. An arc made from
    /// angles, or cut from a curve, keeps those parameters; any other starts between 0 and 2π.
    pub fn parameter_range(&self) -> [f64; 2] {
        match self {
            Self::Ellipse(_) => [0.0, TAU],
            Self::Arc(arc) => arc.range.unwrap_or_else(|| range_of(arc)),
            Self::Line(line) => match line.kind() {
                LineKind::Line => [f64::NEG_INFINITY, f64::INFINITY],
                LineKind::Ray => [0.0, f64::INFINITY],
                LineKind::Segment => [0.0, 1.0],
            },
        }
    }

    /// How far the parameter of a rounded point is past the curve's start, or on a line past p.
    /// `None` unless that is accurate and clear of the ends.
    pub(super) fn progress(&self, point: [f64; 2]) -> Option<Estimate> {
        let ellipse = match self.carrier() {
            Carrier::Ellipse(ellipse) => ellipse,
            Carrier::Line(line) => return progress_on_line(line, point),
        };
        let outline = Outline::of(ellipse);
        let mut progress = outline.parameter_at(point)?;
        let mut last = TAU;
        if let Self::Arc(arc) = self {
            let [start, end] = self.parameter_range();
            let origin = outline.parameter_towards(&arc.start_and_end()[0].tracked())?;
            (progress, last) = (progress.turn_since(origin), (end - start).min(TAU));
        }
        let clear = 4.0 * ACCURACY < progress.value && progress.value < last - 4.0 * ACCURACY;
        (clear && progress.error <= 2.0 * ACCURACY).then_some(progress)
    }

    pub(super) fn parameter_after(&self, progress: f64) -> f64 {
        let [start, end] = self.parameter_range();
        match self {
            Self::Arc(_) => (start + progress).max(start).min(end),
            _ => progress.max(start).min(end),
        }
    }

    /// The ends of the curve get the ends of the range.
    pub(super) fn parameter_at(&self, position: &Position) -> Result<f64, Error> {
        match (self.carrier(), Position::ends(self)) {
            (Carrier::Ellipse(_), [_, Some(end)]) if *position == end => {
                Ok(self.parameter_range()[1])
            }
            (Carrier::Ellipse(ellipse), [Some(start), _]) if *position != start => {
                Ok(self.parameter_after(position.angle(ellipse) - start.angle(ellipse)))
            }
            (Carrier::Ellipse(_), _) => Ok(self.parameter_range()[0]),
            _ => Ok(float_bridge::round_algebraic(&mut position.value.exact())?),
        }
    }
}

fn range_of(arc: &Arc) -> [f64; 2] {
    let (ellipse, outline) = (arc.ellipse(), Outline::of(arc.ellipse()));
    let reliable = |t: &Estimate| t.error <= ACCURACY && (t.value - PI).abs() < PI - 2.0 * ACCURACY;
    let angle = |direction: &Direction| {
        (outline
            .parameter_towards(&direction.tracked())
            .filter(reliable))
        .map_or_else(
            || Position::of_direction(ellipse, direction).angle(ellipse),
            |t| t.value,
        )
    };
    let [start, end] = arc.start_and_end().each(angle);
    // Ends closer than their errors may seem swapped; the exact size of the sweep tells.
    let end = match arc.sweep {
        Sweep::Whole => start + TAU,
        Sweep::UpToHalf if end > start - PI / 2.0 && end < start + 1.5 * PI => end.max(start),
        Sweep::UpToHalf if end > start => start,
        Sweep::OverHalf if end > start + PI / 2.0 => end,
        _ => (end + TAU).min(start + TAU),
    };
    [start, end]
}

fn progress_on_line(line: &Line, point: [f64; 2]) -> Option<Estimate> {
    let [p, q] = line.ends().ok()?;
    let from_p = |x: [f64; 2]| {
        [0, 1].each(|i| Tracked::<f64>::approximate(x[i], 1) - Tracked::approximate(p[i], 1))
    };
    let step = from_p(q);
    let [top, bottom] = [from_p(point), step].each(|w| w[0] * step[0] + w[1] * step[1]);
    let value = top.value() / bottom.value();
    // The true divisor is at least half the computed one. The slack covers the division.
    let error = 3.0 * (top.error() + value.abs() * bottom.error()) / bottom.value();
    let sound = 2.0 * bottom.error() < bottom.value() && value.is_finite();
    let clear = value.abs() > error && (value - 1.0).abs() > error;
    (sound && clear && error <= ACCURACY * value.abs().max(1.0))
        .then_some(Estimate { value, error })
}
