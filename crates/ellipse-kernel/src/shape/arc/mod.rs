//! Arcs of ellipses.

mod chord;
mod ends;
mod membership;
mod parameters;

use exact_poly::{Rational, Sign};
use float_bridge::filter::Ball;

use super::{Direction, Form};
use crate::number::{Each, Planar, certain_sign, cross};
use crate::{Affine, Ellipse, Error, Scalar};

/// The part of an ellipse that lies counter-clockwise between two directions from its centre,
/// ends included. Queries on arcs are those of [`Curve`](crate::Curve).
///
/// Two arcs are equal when they are the same set of points.
///
/// ```
/// use ellipse_kernel::{Arc, Ellipse};
///
/// let arc = Arc::new(Ellipse::circle([0, 0], 5)?, [1, 0], [-3, 4])?;
/// assert_eq!(arc.ends()?, [[5.0, 0.0], [-3.0, 4.0]]);
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Arc {
    ellipse: Ellipse,
    pub(crate) from: Direction,
    pub(crate) to: Direction,
    pub(crate) sweep: Sweep,
    /// The range of parameters, if the arc was given by one.
    pub(crate) range: Option<[f64; 2]>,
}

/// How much of a turn an arc makes. Its number is how many of the two half turns of [`Arc::holds`] may
/// miss a point of the arc.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sweep {
    UpToHalf,
    OverHalf,
    Whole,
}

impl Sweep {
    fn between(from: &Direction, to: &Direction) -> Self {
        match from.turn_to(to) {
            Sign::Zero if from.same_as(to) => Self::Whole,
            Sign::Negative => Self::OverHalf,
            _ => Self::UpToHalf,
        }
    }
}

impl Arc {
    /// The arc between two directions of any length but zero. Equal directions give the whole
    /// curve. Nothing is rounded.
    pub fn new<S: Scalar>(ellipse: Ellipse, from: [S; 2], to: [S; 2]) -> Result<Self, Error> {
        let (from, to) = (Direction::new(&from)?, Direction::new(&to)?);
        Ok(Self::between(ellipse, from, to))
    }

    pub(crate) fn between(ellipse: Ellipse, from: Direction, to: Direction) -> Self {
        let sweep = Sweep::between(&from, &to);
        Self::oriented(ellipse, [from, to], true, sweep)
    }

    /// The arc that turns from `start` to `end` in the given sense.
    #[inline(always)]
    fn oriented(
        ellipse: Ellipse,
        [start, end]: [Direction; 2],
        counter_clockwise: bool,
        sweep: Sweep,
    ) -> Self {
        let (from, to) = if counter_clockwise {
            (start, end)
        } else {
            (end, start)
        };
        Self {
            ellipse,
            from,
            to,
            sweep,
            range: None,
        }
    }

    /// The arc on which the ellipse's parameter grows from `start` to `end`.
    pub(crate) fn along(ellipse: Ellipse, start: Direction, end: Direction) -> Self {
        if ellipse.is_clockwise() {
            Self::between(ellipse, end, start)
        } else {
            Self::between(ellipse, start, end)
        }
    }

    /// The directions in the order of the parameter.
    pub(crate) fn start_and_end(&self) -> [&Direction; 2] {
        if self.ellipse.is_clockwise() {
            [&self.to, &self.from]
        } else {
            [&self.from, &self.to]
        }
    }

    /// The whole ellipse.
    pub fn ellipse(&self) -> &Ellipse {
        &self.ellipse
    }

    /// The directions `[from, to]`.
    pub fn directions(&self) -> [[Rational; 2]; 2] {
        [self.from.exact(), self.to.exact()]
    }

    /// Whether the two directions are equal, so that the arc is the whole ellipse.
    pub fn is_whole(&self) -> bool {
        self.sweep == Sweep::Whole
    }

    /// The exact image under `map`, in which each point keeps its parameter. A mirror therefore
    /// swaps `from` and `to`.
    pub fn transformed(&self, map: &Affine) -> Self {
        let ends = [&self.from, &self.to].each(|direction| direction.transformed(map));
        Self {
            range: self.range,
            ..Self::oriented(
                self.ellipse.transformed(map),
                ends,
                !map.is_mirror(),
                self.sweep,
            )
        }
    }
}

impl Ellipse {
    /// Whether the parameter runs clockwise: after a mirror, or if the second conjugate vector
    /// lies to the right of the first. On an [`Arc`] it then grows from `to` to `from`.
    pub fn is_clockwise(&self) -> bool {
        let near = match &self.form {
            Form::Doubles(form) => {
                // The constructors keep this cross product well above its rounding error.
                let [u, v] = form.directions();
                return u[0] * v[1] < u[1] * v[0];
            }
            Form::General(form) => form.fine().diameters.directions,
        };
        let [u, v] = near.each(|direction| direction.each(Ball::tracked));
        let turn = certain_sign(cross(&u, &v)).unwrap_or_else(|| {
            let [u, v] = &self.diameters().directions;
            u.cross(v).sign()
        });
        turn == Sign::Negative
    }
}
