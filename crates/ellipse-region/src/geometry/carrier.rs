//! The whole line or ellipse that an edge is part of.

use std::sync::{Arc, OnceLock};

use ellipse_kernel::form::EllipseForm;
use ellipse_kernel::shared::{doubles, exactly};
use ellipse_kernel::{Ellipse, Error, Line};
use exact_poly::{Integer, Interval, Rational};
use float_bridge::filter::{Ball, fused};

use super::equation::Equation;
use super::heights::heights;
use super::integers;

/// The kind of curve that an edge lies on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EdgeKind {
    /// A line.
    Segment,
    /// A circle.
    Circular,
    /// An ellipse that is not a circle.
    Elliptical,
}

impl EdgeKind {
    /// The name in lower case, such as `circular`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Segment => "segment",
            Self::Circular => "circular",
            Self::Elliptical => "elliptical",
        }
    }
}

/// The equation of a line is positive on the left of the way from its first point to its second.
/// That of an ellipse is positive outside.
#[derive(Clone, Debug)]
pub(crate) enum Carrier {
    /// The line through two points of doubles.
    Through([[f64; 2]; 2]),
    General(Arc<General>),
}

#[derive(Debug)]
pub(crate) struct General {
    pub kind: EdgeKind,
    /// A point on the curve or at its centre, so that the equation does not cancel.
    pub origin: [f64; 2],
    /// About the origin.
    pub equation: Equation<Ball>,
    /// Bounds on the rounded y over an ellipse. They may be infinite.
    pub heights: [f64; 2],
    given: Given,
    exact: OnceLock<Box<Equation<Integer>>>,
}

#[derive(Debug)]
enum Given {
    /// About the origin.
    Radius(f64),
    /// Of the counter-clockwise arc from the origin to `end`.
    Bulge {
        end: [f64; 2],
        bulge: f64,
        ellipse: OnceLock<Box<Ellipse>>,
    },
    Ellipse(Box<Ellipse>),
    Line(Box<[[Rational; 2]; 2]>),
}

impl Carrier {
    /// The points differ.
    pub fn line(points: [[Rational; 2]; 2]) -> Result<Self, Error> {
        let origin = ellipse_kernel::shared::rounded(&points[0])?;
        let exact = integers::line(&points);
        let given = Given::Line(Box::new(points));
        Ok(Self::of_exact(EdgeKind::Segment, origin, exact, given))
    }

    /// The radius is positive, and all is finite.
    pub fn circle(center: [f64; 2], radius: f64) -> Self {
        let equation = Equation {
            square: [Ball::ONE, Ball::ZERO, Ball::ONE],
            normal: [Ball::ZERO; 2],
            value: -Ball::exact(radius).squared(),
        };
        // Rounding is monotone.
        let heights = [center[1] - radius, center[1] + radius];
        Self::of_circle(center, equation, heights, Given::Radius(radius))
    }

    /// The ends differ, the bulge is not 0, and all is finite.
    pub fn bulge(from: [f64; 2], to: [f64; 2], bulge: f64) -> Self {
        let [origin, end] = if bulge > 0.0 { [from, to] } else { [to, from] };
        let bulge = bulge.abs();
        let equation = fused(
            #[inline(always)]
            || {
                let chord = [Ball::sum(end[0], -origin[0]), Ball::sum(end[1], -origin[1])];
                // A multiple that overflows comes with a square that does, which leaves all unknown.
                let lean = Ball::ONE - Ball::exact(bulge).squared();
                Some(Equation::bulge(
                    &chord,
                    [(2.0 * bulge).into(), (4.0 * bulge).into(), lean],
                ))
            },
        );
        let unknown = || Equation::line(&[Ball::ZERO; 2]).map(|_| Ball::UNKNOWN);
        let equation = equation.unwrap_or_else(unknown);
        let given = Given::Bulge {
            end,
            bulge,
            ellipse: OnceLock::new(),
        };
        Self::of_circle(origin, equation, heights(origin[1], &equation, true), given)
    }

    /// Whether both are circles that were given with the same centre.
    pub(super) fn is_known_concentric(&self, other: &General) -> bool {
        let center = |x: &General| matches!(x.given, Given::Radius(_)).then_some(x.origin);
        matches!(self, Self::General(own) if center(own).is_some_and(|x| center(other) == Some(x)))
    }

    /// The bulge that it was made from, if these are the ends of that counter-clockwise arc.
    pub fn given_bulge(&self, ends: [[f64; 2]; 2]) -> Option<f64> {
        let Self::General(general) = self else {
            return None;
        };
        match general.given {
            Given::Bulge { end, bulge, .. } if ends == [general.origin, end] => Some(bulge),
            _ => None,
        }
    }

    pub fn ellipse(ellipse: &Ellipse) -> Result<Self, Error> {
        if let EllipseForm::Circle { center, radius } = ellipse.into()
            && let Some([x, y, radius]) = doubles(&[center[0].clone(), center[1].clone(), radius])
        {
            return Ok(Self::circle([x, y], radius));
        }
        let [a, b, c, d, e, f] = ellipse.conic().map(|x| x.numerator().clone());
        let kind = match a == c && b.is_zero() {
            true => EdgeKind::Circular,
            false => EdgeKind::Elliptical,
        };
        let exact = Equation {
            square: [a * 2, b, c * 2],
            normal: [d, e],
            value: f * 2,
        };
        let given = Given::Ellipse(Box::new(ellipse.clone()));
        Ok(Self::of_exact(kind, ellipse.center()?, exact, given))
    }

    #[inline(always)]
    fn of_circle(
        origin: [f64; 2],
        equation: Equation<Ball>,
        heights: [f64; 2],
        given: Given,
    ) -> Self {
        Self::General(Arc::new(General {
            kind: EdgeKind::Circular,
            origin,
            heights,
            equation,
            given,
            exact: OnceLock::new(),
        }))
    }

    /// The balls hold the equation about the origin, scaled so that its leading terms are near 1.
    fn of_exact(kind: EdgeKind, origin: [f64; 2], exact: Equation<Integer>, given: Given) -> Self {
        let (step, scale) = Rational::clear_denominators(exactly(&origin).each_ref());
        let local = exact.enlarged(&scale).about(&step).shrunk(&scale);
        let leading = match kind {
            EdgeKind::Segment => &local.normal[..],
            _ => &local.square[..],
        };
        let exponent = -(leading.iter().map(Integer::bits).max().unwrap_or(0) as i64);
        let ball = |x: &Integer| {
            Ball::of_interval(&Interval::new(x.clone(), x.clone(), exponent).trimmed(120))
        };
        let equation = local.map(ball);
        Self::General(Arc::new(General {
            kind,
            origin,
            heights: heights(origin[1], &equation, kind == EdgeKind::Circular),
            equation,
            given,
            exact: OnceLock::from(Box::new(exact)),
        }))
    }

    #[inline]
    pub fn kind(&self) -> EdgeKind {
        match self {
            Self::Through(_) => EdgeKind::Segment,
            Self::General(general) => general.kind,
        }
    }

    #[inline]
    pub fn origin(&self) -> [f64; 2] {
        match self {
            Self::Through([first, _]) => *first,
            Self::General(general) => general.origin,
        }
    }

    /// The equation about (0, 0).
    pub fn exact(&self) -> Equation<Integer> {
        match self {
            Self::Through(points) => integers::line(&points.each_ref().map(exactly)),
            Self::General(general) => general.exact().clone(),
        }
    }

    /// `None` for a line.
    pub fn to_ellipse(&self) -> Option<Ellipse> {
        let Self::General(general) = self else {
            return None;
        };
        match &general.given {
            Given::Radius(radius) => Ellipse::circle(general.origin, *radius).ok(),
            Given::Bulge {
                end,
                bulge,
                ellipse,
            } => Some(Ellipse::clone(ellipse.get_or_init(|| {
                let arc = ellipse_kernel::Arc::from_bulge(general.origin, *end, *bulge);
                Box::new(arc.expect("it was validated").ellipse().clone())
            }))),
            Given::Ellipse(ellipse) => Some(Ellipse::clone(ellipse)),
            Given::Line(_) => None,
        }
    }

    /// The centre and the radius of a circle, correctly rounded; `None` if they overflow.
    pub fn rounded_circle(&self) -> Option<([f64; 2], f64)> {
        let Self::General(general) = self else {
            return None;
        };
        if let Some(radius) = general.given_radius() {
            return Some((general.origin.map(|x| x + 0.0), radius));
        }
        let filtered = fused(
            #[inline(always)]
            || {
                let (equation, origin) = (&general.equation, general.origin);
                let ([x, y], size) = (equation.normal, equation.square[0]);
                let radius = (x * x + y * y - equation.value * size).sqrt() / size;
                let [x, y] = [-x / size + origin[0], -y / size + origin[1]];
                Some(([x.rounded()?, y.rounded()?], radius.rounded()?))
            },
        );
        filtered.or_else(|| {
            let circle = self.to_ellipse()?;
            Some((circle.center().ok()?, circle.radii().ok()?[0]))
        })
    }

    /// `None` for an ellipse.
    pub fn to_line(&self) -> Option<Line> {
        match self {
            Self::Through([p, q]) => Line::through(*p, *q).ok(),
            Self::General(general) => match &general.given {
                Given::Line(points) => Line::through(points[0].clone(), points[1].clone()).ok(),
                _ => None,
            },
        }
    }

    /// Whether the curve was made to pass through this point.
    #[inline]
    pub fn was_put_through(&self, point: [f64; 2]) -> bool {
        match self {
            Self::Through(points) => points.contains(&point),
            Self::General(general) => matches!(general.given,
                Given::Bulge { end, .. } if end == point || general.origin == point),
        }
    }

    /// Whether the two are ellipses whose centres round differently, or lines that plainly cross.
    #[inline]
    pub fn is_known_apart(&self, other: &Self) -> bool {
        if let (Self::Through([p, q]), Self::Through([r, s])) = (self, other) {
            // Just one is upright, or just one is level.
            return (0..2).any(|axis| (p[axis] == q[axis]) != (r[axis] == s[axis]));
        }
        let is_centered = |x: &General| matches!(x.given, Given::Radius(_) | Given::Ellipse(_));
        matches!((self, other), (Self::General(a), Self::General(b))
            if a.origin != b.origin && is_centered(a) && is_centered(b))
    }

    /// Whether the two were made from the same numbers. If not, they may still be one curve.
    #[inline(always)]
    pub fn is_known_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Through(a), Self::Through(b)) => a == b,
            (Self::General(a), Self::General(b)) => a.is_known_as(b),
            _ => false,
        }
    }
}

impl General {
    /// If it is a circle that was given so, about its origin.
    #[inline]
    pub fn given_radius(&self) -> Option<f64> {
        match self.given {
            Given::Radius(radius) => Some(radius),
            _ => None,
        }
    }

    #[inline]
    pub fn is_known_as(&self, other: &Self) -> bool {
        match (&self.given, &other.given) {
            _ if std::ptr::eq(self, other) => true,
            (Given::Radius(a), Given::Radius(b)) => a == b && self.origin == other.origin,
            (
                Given::Bulge { end, bulge, .. },
                Given::Bulge {
                    end: e, bulge: b, ..
                },
            ) => {
                let (ends, are_halves) = ([self.origin, *end], [*bulge, *b] == [1.0; 2]);
                (ends == [other.origin, *e] && bulge == b)
                    || (ends == [*e, other.origin] && are_halves)
            }
            (Given::Ellipse(_), Given::Ellipse(_)) => {
                self.origin == other.origin && self.exact() == other.exact()
            }
            _ => false,
        }
    }

    pub fn exact(&self) -> &Equation<Integer> {
        self.exact.get_or_init(|| {
            Box::new(match self.given {
                Given::Radius(radius) => integers::circle(self.origin, radius),
                Given::Bulge { end, bulge, .. } => integers::bulge([self.origin, end], bulge),
                _ => unreachable!("the others are made from their equations"),
            })
        })
    }
}
