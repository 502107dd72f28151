//! Directions from the centre of an ellipse.

use std::cmp::Ordering;

use exact_poly::{Integer, Rational, Sign};
use float_bridge::filter::Tracked;

use crate::number::{certain_sign, cross, cross_exact, doubles, exactly, rationals, rounded};
use crate::{Error, Scalar};

/// A vector that is not zero.
#[derive(Clone, Debug)]
pub(crate) struct Direction {
    /// The vector itself, or else a positive multiple of it, correctly rounded.
    near: [f64; 2],
    /// `None` if `near` is the vector.
    exact: Option<std::sync::Arc<[Rational; 2]>>,
}

impl Direction {
    pub const EAST: Self = Self {
        near: [1.0, 0.0],
        exact: None,
    };

    pub fn new<S: Scalar>(vector: &[S; 2]) -> Result<Self, Error> {
        match doubles(vector) {
            Some([0.0, 0.0]) => Err(Error::ZeroDirection),
            Some(near) if near.iter().all(|x| x.is_finite()) => Ok(Self { near, exact: None }),
            _ => Ok(Self::of(rationals(vector)?)),
        }
    }

    /// For a vector known not to be zero.
    pub fn of(vector: [Rational; 2]) -> Self {
        let size = |x: &Rational| x.numerator().bits() as i64 - x.denominator().bits() as i64;
        let largest = vector.iter().filter(|x| !x.is_zero()).map(size).max();
        let scale = Rational::dyadic(Integer::ONE, -largest.unwrap_or(0));
        Self {
            near: rounded(&vector.each_ref().map(|x| x * &scale)).expect("scaled to below 2"),
            exact: Some(vector.into()),
        }
    }

    pub fn exact(&self) -> [Rational; 2] {
        (self.exact.as_deref().cloned()).unwrap_or_else(|| exactly(&self.near))
    }

    /// A positive multiple, for filters.
    pub fn tracked(&self) -> [Tracked<f64>; 2] {
        self.near.map(|x| Tracked::approximate(x, 1))
    }

    /// Positive if `other` is less than half a turn counter-clockwise from here.
    pub fn turn_to(&self, other: &Self) -> Sign {
        certain_sign(cross(&self.tracked(), &other.tracked()))
            .unwrap_or_else(|| cross_exact(&self.exact(), &other.exact()).sign())
    }

    pub fn same_as(&self, other: &Self) -> bool {
        // Of parallel vectors, opposite ones differ in the sign of their larger component.
        let alike = |i: usize| self.near[i].signum() == other.near[i].signum();
        self.turn_to(other) == Sign::Zero
            && alike(usize::from(self.near[1].abs() > self.near[0].abs()))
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
