//! Arcs of ellipses.

mod chord;
mod membership;
mod parameters;

use exact_poly::{Rational, Sign};

use super::{Direction, Form};
use crate::number::cross_exact;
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
    /// Correctly rounded, or NaN beyond the range of doubles.
    center: [f64; 2],
    /// The range of parameters, if the arc was given by one.
    pub(crate) range: Option<[f64; 2]>,
}

/// How much of a turn an arc makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sweep {
    UpToHalf,
    OverHalf,
    Whole,
}

impl Arc {
    /// The arc between two directions of any length but zero. Equal directions give the whole
    /// curve. Nothing is rounded.
    pub fn new<S: Scalar>(ellipse: Ellipse, from: [S; 2], to: [S; 2]) -> Result<Self, Error> {
        let (from, to) = (Direction::new(&from)?, Direction::new(&to)?);
        Ok(Self::between(ellipse, from, to))
    }

    pub(crate) fn between(ellipse: Ellipse, from: Direction, to: Direction) -> Self {
        let sweep = match from.turn_to(&to) {
            Sign::Zero if from.same_as(&to) => Sweep::Whole,
            Sign::Negative => Sweep::OverHalf,
            _ => Sweep::UpToHalf,
        };
        Self {
            center: ellipse.center().unwrap_or([f64::NAN; 2]),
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
        let [mut from, mut to] = self.directions().map(|d| Direction::of(map.of_vector(&d)));
        let [first, second] = map.matrix();
        if cross_exact(first, second).sign() == Sign::Negative {
            std::mem::swap(&mut from, &mut to);
        }
        Self {
            range: self.range,
            ..Self::between(self.ellipse.transformed(map), from, to)
        }
    }
}

impl Ellipse {
    /// Whether the parameter runs clockwise: after a mirror, or if the second conjugate vector
    /// lies to the right of the first. On an [`Arc`] it then grows from `to` to `from`.
    pub fn is_clockwise(&self) -> bool {
        if let Form::Doubles(form) = &self.form {
            // The constructors keep this cross product well above its rounding error.
            let [u, v] = form.directions;
            return u[0] * v[1] < u[1] * v[0];
        }
        let [u, v] = &self.diameters().directions;
        cross_exact(u, v).sign() == Sign::Negative
    }
}
