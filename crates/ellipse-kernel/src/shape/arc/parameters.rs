//! Arcs between two values of the ellipse's parameter.

use std::f64::consts::TAU;
use std::hint::select_unpredictable;

use float_bridge::filter::{Ball, fused};
use float_bridge::{direction_of_degrees, direction_of_radians};

use super::{Arc, Direction, Sweep};
use crate::number::{Each, Field, Vector, exactly};
use crate::shape::outline::Outline;
use crate::shape::spoke::{Spoke, fine_spoke};
use crate::shape::{Diameters, Form};
use crate::{Ellipse, Error};

impl Arc {
    /// The arc on which the ellipse's parameter grows from `start` to `end`, in radians.
    ///
    /// As in DXF, an `end` below `start` is reached a turn later. Equal values, or values a turn
    /// or more apart, give the whole curve. The cosine and sine of each value are correctly
    /// rounded, which moves an end along the curve by less than 2⁻⁵² in the parameter. If that
    /// makes the ends of a short arc one, the error is [`Error::SamePoints`].
    ///
    /// ```
    /// use ellipse_kernel::{Arc, Ellipse};
    ///
    /// let arc = Arc::from_parameters(Ellipse::from_radii([0, 0], [2, 1])?, -0.5, 0.0)?;
    /// assert_eq!(arc.ends()?[1], [2.0, 0.0]);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn from_parameters(ellipse: Ellipse, start: f64, end: f64) -> Result<Self, Error> {
        let on_circle = [direction_of_radians(start)?, direction_of_radians(end)?];
        Self::from_unit_circle(ellipse, on_circle, [start, end], TAU)
    }

    /// As [`Arc::from_parameters`], in degrees. Multiples of 45 give exact ends.
    pub fn from_parameter_degrees(ellipse: Ellipse, start: f64, end: f64) -> Result<Self, Error> {
        let on_circle = [direction_of_degrees(start)?, direction_of_degrees(end)?];
        let mut arc = Self::from_unit_circle(ellipse, on_circle, [start, end], 360.0)?;
        arc.range = arc.range.map(|range| range.each(f64::to_radians));
        Ok(arc)
    }

    /// Rounding is monotonic, so the ends may meet but never pass each other.
    fn from_unit_circle(
        ellipse: Ellipse,
        mut on_circle: [[f64; 2]; 2],
        [start, mut end]: [f64; 2],
        turn: f64,
    ) -> Result<Self, Error> {
        let is_a_turn_back = || {
            let [start, end, turn] = exactly(&[start, end, turn]);
            start - end >= turn
        };
        // Forwards the difference is rounded, so `start + turn` tends to close the curve. Backwards
        // that would turn a sliver into the whole.
        let whole =
            start == end || end - start >= turn || (start - end >= turn && is_a_turn_back());
        if whole {
            (on_circle[1], end) = (on_circle[0], start + turn);
        } else {
            end = select_unpredictable(end < start, end + turn, end);
        }
        // An affine map keeps the share of a turn.
        // Rounding is monotonic, so products that round to different doubles are in that order.
        let [first, last] = on_circle;
        let (left, right) = (first[0] * last[1], first[1] * last[0]);
        let sweep = match left != right {
            true => select_unpredictable(left > right, Sweep::UpToHalf, Sweep::OverHalf),
            false => Sweep::between(&Direction::Doubles(first), &Direction::Doubles(last)),
        };
        if sweep == Sweep::Whole && !whole && end - start < turn / 2.0 {
            return Err(Error::SamePoints);
        }
        let ends = [
            ellipse.direction_at(on_circle[0]),
            ellipse.direction_at(on_circle[1]),
        ];
        let is_clockwise = ellipse.is_clockwise();
        Ok(Self {
            range: Some([start, end]),
            ..Self::oriented(ellipse, ends, !is_clockwise, sweep)
        })
    }
}

impl Ellipse {
    /// The direction of `u cos + v sin` for a point of about the unit circle.
    #[inline(always)]
    fn direction_at(&self, on_circle @ [cos, sin]: [f64; 2]) -> Direction {
        let Form::Doubles(form) = &self.form else {
            return self.deferred_direction_at(on_circle);
        };
        let (radii, [axis, across]) = (form.radii(), form.directions());
        if radii[0] == radii[1] && form.directions() == [[1.0, 0.0], [0.0, 1.0]] {
            Direction::Doubles(on_circle)
        } else if across == [-axis[1], axis[0]] && cos != 0.0 && sin != 0.0 {
            Direction::Spoke(Spoke {
                radii,
                axis,
                on_circle,
            })
        } else {
            self.deferred_direction_at(on_circle)
        }
    }

    /// This knows the end too, if it is on an axis.
    #[inline(never)]
    fn deferred_direction_at(&self, [cos, sin]: [f64; 2]) -> Direction {
        let ellipse = self.clone();
        let recipe = move || spoke(&ellipse.diameters(), exactly(&[cos, sin]));
        let deferred = fused(
            #[inline(always)]
            || {
                let vector = match &self.form {
                    Form::Doubles(form) => fine_spoke(form.radii(), form.directions(), [cos, sin]),
                    Form::General(form) => spoke(&form.fine().diameters, [cos.into(), sin.into()]),
                };
                // If one is 0, the other is ±1.
                let mut end = None;
                if cos == 0.0 || sin == 0.0 {
                    let Outline { center, u, v } = self.fine_outline();
                    let vertex = if sin == 0.0 { u } else { v };
                    end = Some(if cos + sin > 0.0 {
                        center.plus(&vertex)
                    } else {
                        center.minus(&vertex)
                    });
                }
                Some((vector, end))
            },
        );
        let (vector, end) = deferred.unwrap_or(([Ball::UNKNOWN; 2], None));
        Direction::deferred(vector, end, self.depth(), recipe)
    }
}

/// The ratio is irrational only for an ellipse that was not given by its radii or vectors.
#[inline(always)]
fn spoke<T: Field>(diameters: &Diameters<2, T>, [cos, sin]: [T; 2]) -> [T; 2] {
    let ([u, v], [first, second]) = (&diameters.directions, &diameters.squares);
    let ratio = second.over(first).near_root();
    u.scaled(&cos).plus(&v.scaled(&sin.times(&ratio)))
}
