//! Signs of formulas in the equations of curves about a point. Each is tried in doubles, then in
//! balls, and then exactly.

use exact_poly::Sign;
use float_bridge::filter::{Ball, Tracked, fused, power_of_two};

use super::carrier::{Carrier, EdgeKind};
use super::equation::{Equation, Ring, cross, dot, left};
use super::vertex::{Heading, Vertex};

/// A number with an error bound.
pub(super) trait Filter: Ring + Copy {
    fn of_ball(ball: Ball) -> Self;
    fn difference(a: f64, b: f64) -> Self;
    fn step(from: [f64; 2], to: &Vertex) -> [Self; 2];
    /// `None` if unsure.
    fn certain(self) -> Option<Sign>;
}

pub(super) type Rough = Tracked<f64>;

impl Filter for Rough {
    #[inline(always)]
    fn of_ball(ball: Ball) -> Self {
        ball.tracked()
    }

    #[inline(always)]
    fn difference(a: f64, b: f64) -> Self {
        Self::approximate(a - b, 1)
    }

    /// A correctly rounded x is within 2⁻⁵³ |x| of the true one, or else it underflows, which the
    /// bound of a difference covers.
    #[inline(always)]
    fn step(from: [f64; 2], to: &Vertex) -> [Self; 2] {
        let doubt = match to.as_doubles() {
            Some(_) => 0.0,
            None => power_of_two(-52),
        };
        let part = |i: usize| Self::difference(to.at[i], from[i]).widened(to.at[i].abs() * doubt);
        [part(0), part(1)]
    }

    #[inline(always)]
    fn certain(self) -> Option<Sign> {
        match (self.is_positive(), self.is_negative()) {
            (true, _) => Some(Sign::Positive),
            (_, true) => Some(Sign::Negative),
            _ => None,
        }
    }
}

impl Filter for Ball {
    #[inline(always)]
    fn of_ball(ball: Ball) -> Self {
        ball
    }

    #[inline(always)]
    fn difference(a: f64, b: f64) -> Self {
        Self::sum(a, -b)
    }

    #[inline(always)]
    fn step(from: [f64; 2], to: &Vertex) -> [Self; 2] {
        let [x, y] = to.fine();
        [x - from[0], y - from[1]]
    }

    #[inline(always)]
    fn certain(self) -> Option<Sign> {
        self.sign()
    }
}

impl Carrier {
    /// The equation about the origin.
    #[inline(always)]
    pub(super) fn equation<T: Filter>(&self) -> Equation<T> {
        match self {
            Self::Through(points) => line(points),
            Self::General(general) => general.equation.map(|x| T::of_ball(*x)),
        }
    }

    /// The equation about the point that is `step` from the origin.
    #[inline(always)]
    pub(super) fn after<T: Filter>(&self, step: &[T; 2]) -> Equation<T> {
        match self {
            Self::Through(points) => line(points).line_about(step),
            Self::General(general) if general.kind == EdgeKind::Circular => {
                general.equation.map(|x| T::of_ball(*x)).circle_about(step)
            }
            Self::General(general) => general.equation.map(|x| T::of_ball(*x)).about(step),
        }
    }

    #[inline(always)]
    pub(super) fn about<T: Filter>(&self, point: &Vertex) -> Equation<T> {
        self.after(&T::step(self.origin(), point))
    }
}

#[inline(always)]
fn line<T: Filter>([p, q]: &[[f64; 2]; 2]) -> Equation<T> {
    Equation::line(&[T::difference(q[0], p[0]), T::difference(q[1], p[1])])
}

#[inline(always)]
fn line_about<T: Filter>(points: &[[f64; 2]; 2], point: &Vertex) -> Equation<T> {
    line(points).line_about(&T::step(points[0], point))
}

/// Its sign must not change when an equation is multiplied by a positive number, or when the plane is
/// enlarged.
pub(super) trait Formula: Copy {
    /// One that is about a single curve ignores `b`.
    fn of<T: Ring>(self, a: &Equation<T>, b: &Equation<T>) -> T;

    /// Whether it is 0 by the way that the curve and the point were made.
    fn is_known_zero(self, _a: &Carrier, _point: &Vertex) -> bool {
        false
    }

    #[inline(always)]
    fn filtered<T: Filter>(self, [a, b]: [&Carrier; 2], point: &Vertex) -> Option<Sign> {
        // Lines through doubles get a copy of their own, in which most of the formula folds away.
        if let (Carrier::Through(a), Carrier::Through(b)) = (a, b) {
            return self
                .of::<T>(&line_about(a, point), &line_about(b, point))
                .certain();
        }
        self.of::<T>(&a.about(point), &b.about(point)).certain()
    }

    #[inline(always)]
    fn sign(self, carriers: [&Carrier; 2], point: &Vertex) -> Sign {
        (self.filtered::<Rough>(carriers, point))
            .unwrap_or_else(|| self.close_sign(carriers, point))
    }

    #[inline(never)]
    fn close_sign(self, carriers: [&Carrier; 2], point: &Vertex) -> Sign {
        if self.is_known_zero(carriers[0], point) {
            return Sign::Zero;
        }
        let fine = fused(
            #[inline(always)]
            || self.filtered::<Ball>(carriers, point),
        );
        fine.unwrap_or_else(|| {
            let ([a, b], point) = (carriers, point.exact());
            let first = point.view(&a.exact());
            let second = (!std::ptr::eq(a, b)).then(|| point.view(&b.exact()));
            point.sign(&self.of(&first, second.as_ref().unwrap_or(&first)))
        })
    }
}

/// The equation itself.
#[derive(Clone, Copy)]
pub(super) struct Value;

impl Formula for Value {
    #[inline(always)]
    fn of<T: Ring>(self, a: &Equation<T>, _: &Equation<T>) -> T {
        a.value.clone()
    }

    fn is_known_zero(self, a: &Carrier, point: &Vertex) -> bool {
        point.is_known_on(a)
    }
}

/// How the equation grows to the left of a heading. It is positive on the half of an ellipse that is
/// on that side, and 0 at the two extremes.
#[derive(Clone, Copy)]
pub(super) struct Lift(pub Heading);

impl Formula for Lift {
    #[inline(always)]
    fn of<T: Ring>(self, a: &Equation<T>, _: &Equation<T>) -> T {
        let [x, y] = self.0.vector();
        cross(&[T::whole(x), T::whole(y)], &a.normal)
    }

    fn is_known_zero(self, a: &Carrier, point: &Vertex) -> bool {
        matches!(&point.origin, super::vertex::Origin::Extreme(own, pole)
            if pole.heading() == self.0 && (point.is_known_on(a) || a.is_known_concentric(own)))
    }
}

/// The cross product of the gradients.
#[derive(Clone, Copy)]
pub(super) struct Turn;

impl Formula for Turn {
    #[inline(always)]
    fn of<T: Ring>(self, a: &Equation<T>, b: &Equation<T>) -> T {
        cross(&a.normal, &b.normal)
    }
}

/// The dot product of the gradients.
#[derive(Clone, Copy)]
pub(super) struct Agreement;

impl Formula for Agreement {
    #[inline(always)]
    fn of<T: Ring>(self, a: &Equation<T>, b: &Equation<T>) -> T {
        dot(&a.normal, &b.normal)
    }
}

/// The term of order 2, 3 or 4 of the first equation along the second ellipse, counter-clockwise from
/// a point where their gradients agree in direction, up to a positive factor and given that the lower
/// terms vanish. All vanish only if they are one ellipse.
///
/// On the second curve the first equation is a positive multiple of the form
/// D = |g₂|² S₁ − (g₁ · g₂) S₂, and the step is s T + k s² N + … with the tangent T, the inward normal N
/// and k > 0. So the terms are D(T, T), D(T, N) and D(N, N).
#[derive(Clone, Copy)]
pub(super) struct Parting(pub u8);

impl Formula for Parting {
    #[inline(always)]
    fn of<T: Ring>(self, a: &Equation<T>, b: &Equation<T>) -> T {
        let tangent = left(&b.normal);
        let inward = left(&tangent);
        let (u, v) = match self.0 {
            2 => (&tangent, &tangent),
            3 => (&tangent, &inward),
            _ => (&inward, &inward),
        };
        dot(&b.normal, &b.normal) * dot(&a.stretched(u), v)
            - dot(&a.normal, &b.normal) * dot(&b.stretched(u), v)
    }
}
