//! Arcs between two values of the ellipse's parameter.

use std::f64::consts::TAU;

use float_bridge::{direction_of_degrees, direction_of_radians};

use super::{Arc, Direction};
use crate::number::{exactly, quotient, square_root};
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
        arc.range = arc.range.map(|range| range.map(f64::to_radians));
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
        } else if end < start {
            end += turn;
        }
        let diameters = ellipse.diameters();
        let ([u, v], [first, second]) = (&diameters.directions, &diameters.squares);
        // Irrational only for an ellipse given by its equation.
        let ratio = square_root(&quotient(second, first));
        let [first, last] = on_circle.map(|point| {
            let [cos, sin] = exactly(&point);
            let sin = sin * &ratio;
            Direction::of([0, 1].map(|i| &u[i] * &cos + &v[i] * &sin))
        });
        let arc = Self::along(ellipse, first, last);
        if arc.is_whole() && !whole && end - start < turn / 2.0 {
            return Err(Error::SamePoints);
        }
        Ok(Self {
            range: Some([start, end]),
            ..arc
        })
    }
}
