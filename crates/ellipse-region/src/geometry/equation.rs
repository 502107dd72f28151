//! Equations of degree at most 2, over any of the number types that a sign is tried in.

use std::ops::{Add, Mul, Neg, Sub};

use exact_poly::{Integer, Poly};
use float_bridge::filter::{Ball, BigBall, Tracked};

/// What a formula may use.
pub(crate) trait Ring:
    Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Neg<Output = Self>
{
    fn whole(value: i32) -> Self;
}

macro_rules! rings {
    ($($type:ty: $whole:expr),*) => {$(
        impl Ring for $type {
            #[inline(always)]
            fn whole(value: i32) -> Self {
                $whole(value.into())
            }
        }
    )*};
}
rings!(
    f64: |value: f64| value,
    Tracked<f64>: Tracked::constant,
    Ball: Ball::exact,
    BigBall: |value: i32| BigBall::from(value),
    Integer: |value: Integer| value,
    Poly: |value: Integer| Poly::new([value])
);

#[inline(always)]
pub(crate) fn dot<T: Ring>(a: &[T; 2], b: &[T; 2]) -> T {
    a[0].clone() * b[0].clone() + a[1].clone() * b[1].clone()
}

#[inline(always)]
pub(crate) fn cross<T: Ring>(a: &[T; 2], b: &[T; 2]) -> T {
    a[0].clone() * b[1].clone() - a[1].clone() * b[0].clone()
}

/// A quarter turn counter-clockwise.
#[inline(always)]
pub(crate) fn left<T: Ring>([x, y]: &[T; 2]) -> [T; 2] {
    [-y.clone(), x.clone()]
}

/// The function `Xᵀ S X + 2 g · X + f` of the step X from some point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Equation<T> {
    /// S₁₁, S₁₂ and S₂₂: zero for a line, and otherwise positive definite.
    pub square: [T; 3],
    /// g, half the gradient at the point.
    pub normal: [T; 2],
    /// f, the value at the point.
    pub value: T,
}

impl<T: Ring> Equation<T> {
    /// The line through the point along `direction`, positive on its left.
    #[inline(always)]
    pub fn line(direction: &[T; 2]) -> Self {
        Self {
            square: [T::whole(0), T::whole(0), T::whole(0)],
            normal: left(direction),
            value: T::whole(0),
        }
    }

    /// The circle of the arc from the point along `chord` with the bulge b > 0, given a positive multiple
    /// of [2b, 4b, 1 − b²]. Its centre is at `(chord + k left(chord)) / 2` for k = (1 − b²) / 2b.
    #[inline(always)]
    pub fn bulge(chord: &[T; 2], [twice, square, lean]: [T; 3]) -> Self {
        let [x, y] = chord.clone();
        Self {
            square: [square.clone(), T::whole(0), square],
            normal: [
                lean.clone() * y.clone() - twice.clone() * x.clone(),
                -(lean * x + twice * y),
            ],
            value: T::whole(0),
        }
    }

    /// S v.
    #[inline(always)]
    pub fn stretched(&self, v: &[T; 2]) -> [T; 2] {
        let [a, b, c] = self.square.clone();
        [dot(&[a, b.clone()], v), dot(&[b, c], v)]
    }

    /// adj(S) v.
    #[inline(always)]
    pub fn squeezed(&self, v: &[T; 2]) -> [T; 2] {
        let [a, b, c] = self.square.clone();
        [dot(&[c, -b.clone()], v), dot(&[-b, a], v)]
    }

    /// det S.
    #[inline(always)]
    pub fn determinant(&self) -> T {
        let [a, b, c] = self.square.clone();
        a * c - b.clone() * b
    }

    /// −det S times the least value of the function.
    #[inline(always)]
    pub fn depth(&self) -> T {
        dot(&self.squeezed(&self.normal), &self.normal) - self.value.clone() * self.determinant()
    }

    /// The same function, of the step from the point at `step`.
    #[inline(always)]
    pub fn about(&self, step: &[T; 2]) -> Self {
        self.moved(step, self.stretched(step))
    }

    /// [`Self::about`] for a circle.
    #[inline(always)]
    pub fn circle_about(&self, step: &[T; 2]) -> Self {
        let ([x, y], size) = (step.clone(), &self.square[0]);
        self.moved(step, [x * size.clone(), y * size.clone()])
    }

    #[inline(always)]
    fn moved(&self, step: &[T; 2], [x, y]: [T; 2]) -> Self {
        let [g, h] = self.normal.clone();
        let [x, y] = [x + g.clone(), y + h.clone()];
        Self {
            square: self.square.clone(),
            value: dot(&[x.clone() + g, y.clone() + h], step) + self.value.clone(),
            normal: [x, y],
        }
    }

    /// [`Self::about`] for a line.
    #[inline(always)]
    pub fn line_about(&self, step: &[T; 2]) -> Self {
        let half = dot(&self.normal, step);
        Self {
            value: half.clone() + half + self.value.clone(),
            ..self.clone()
        }
    }

    /// The curve enlarged by `factor` about the point.
    #[inline(always)]
    pub fn enlarged(&self, factor: &T) -> Self {
        let [g, h] = self.normal.clone();
        Self {
            square: self.square.clone(),
            normal: [g * factor.clone(), h * factor.clone()],
            value: self.value.clone() * factor.clone() * factor.clone(),
        }
    }

    /// The curve made smaller by `factor` about the point.
    pub fn shrunk(&self, factor: &T) -> Self {
        let squared = factor.clone() * factor.clone();
        Self {
            square: self.square.clone().map(|x| x * squared.clone()),
            normal: self.normal.clone().map(|x| x * factor.clone()),
            value: self.value.clone(),
        }
    }

    /// The line through the common points of two circles.
    #[inline(always)]
    pub fn radical_line(&self, other: &Self) -> Self {
        let mixed =
            |a: &T, b: &T| b.clone() * self.square[0].clone() - a.clone() * other.square[0].clone();
        Self {
            square: [T::whole(0), T::whole(0), T::whole(0)],
            normal: [
                mixed(&self.normal[0], &other.normal[0]),
                mixed(&self.normal[1], &other.normal[1]),
            ],
            value: mixed(&self.value, &other.value),
        }
    }

    /// The common point of two lines, as two numerators and their denominator.
    #[inline(always)]
    pub fn crossing(&self, other: &Self) -> ([T; 2], T) {
        let row = |i: usize| {
            self.normal[i].clone() * other.value.clone()
                - other.normal[i].clone() * self.value.clone()
        };
        let turn = cross(&self.normal, &other.normal);
        ([row(1), -row(0)], turn.clone() + turn)
    }

    /// This function along `line`. It is quicker if this is known to be a circle.
    #[inline(always)]
    pub fn along(&self, line: &Self, is_circle: bool) -> Secant<T> {
        let ([x, y], half) = (line.normal.clone(), dot(&line.normal, &line.normal));
        let foot = [-(x * line.value.clone()), -(y * line.value.clone())];
        let (direction, weight) = (left(&line.normal), half.clone() + half);
        let quadratic = if is_circle {
            // The foot is at right angles to the direction. All three are divided by the weight, and
            // doubled.
            let (size, value) = (self.square[0].clone(), line.value.clone());
            let (slope, pull) = (dot(&self.normal, &direction), dot(&self.normal, &foot));
            let rest = pull.clone() + pull + self.value.clone() * weight.clone();
            let constant = size.clone() * value.clone() * value + rest.clone() + rest;
            [size, slope.clone() + slope, constant]
        } else {
            let enlarged = self.enlarged(&weight).about(&foot);
            let square = dot(&self.stretched(&direction), &direction);
            [square, dot(&enlarged.normal, &direction), enlarged.value]
        };
        Secant {
            quadratic,
            foot,
            direction,
            weight,
        }
    }

    #[inline(always)]
    pub fn map<U>(&self, f: impl Fn(&T) -> U) -> Equation<U> {
        let ([a, b, c], [g, h]) = (&self.square, &self.normal);
        Equation {
            square: [f(a), f(b), f(c)],
            normal: [f(g), f(h)],
            value: f(&self.value),
        }
    }
}

/// The points `(foot + t direction) / weight` of a line, which are on a conic where
/// `a t² + 2b t + c = 0`.
pub(crate) struct Secant<T> {
    pub foot: [T; 2],
    pub direction: [T; 2],
    pub weight: T,
    /// a, b and c.
    pub quadratic: [T; 3],
}

impl<T: Ring> Secant<T> {
    #[inline(always)]
    pub fn discriminant(&self) -> T {
        let [a, b, c] = self.quadratic.clone();
        b.clone() * b - a * c
    }
}
