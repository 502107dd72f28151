//! A point or a curve, as distances need it.

use std::cmp::Ordering;

use exact_poly::Sign;

use crate::number::{Each, Enclosure, Field, Planar, Vector};
use crate::shape::outline::Outline;
use crate::shape::{Pair, Precision};
use crate::{Arc, Curve, Ellipse, Line, LineKind};

pub(crate) struct Figure<'a, P: Precision> {
    /// A point is its own end. A whole line has p for one, which settles two that are parallel.
    pub ends: [Option<Pair<P>>; 2],
    pub body: Body<'a, P>,
}

/// What lies between the ends.
pub(crate) enum Body<'a, P: Precision> {
    None,
    Straight(Straight<P::Number>),
    Round(Round<'a, P>),
}

/// The points `origin + t step`.
pub(crate) struct Straight<T> {
    pub origin: [T; 2],
    pub step: [T; 2],
    pub kind: LineKind,
}

pub(crate) struct Round<'a, P: Precision> {
    pub ellipse: &'a Ellipse,
    /// `None` for the whole curve.
    pub arc: Option<&'a Arc>,
    /// The right set of points, though a circle may have another parameter.
    pub outline: Outline<P::Number>,
    /// Of a circle.
    pub radius: Option<P::Number>,
    pub precision: P,
}

impl<'a, P: Precision> Figure<'a, P> {
    pub fn of_point(point: Pair<P>) -> Self {
        Self {
            ends: [Some(point), None],
            body: Body::None,
        }
    }

    pub fn of_curve(precision: P, curve: &'a Curve) -> Self {
        match curve {
            Curve::Ellipse(ellipse) => Self::of_ellipse(precision, ellipse),
            Curve::Arc(arc) if arc.is_whole() => Self::of_ellipse(precision, arc.ellipse()),
            Curve::Arc(arc) => Self {
                ends: precision.arc_ends(arc).each(Some),
                body: Body::Round(Round::new(precision, arc.ellipse(), Some(arc))),
            },
            Curve::Line(line) => Self::of_line(precision, line),
        }
    }

    /// Puts a straight curve first, and tells others apart unless they are alike in doubles.
    pub fn order(&self, other: &Self) -> Option<Ordering> {
        let estimate = |[x, y]: &Pair<P>| [x.estimate(), y.estimate()];
        let carrier = |figure: &Self| match &figure.body {
            Body::Round(Round { outline, .. }) => Some([
                estimate(&outline.center),
                estimate(&outline.u),
                estimate(&outline.v),
            ]),
            _ => None,
        };
        let ends = |figure: &Self| {
            figure
                .ends
                .each_ref()
                .each(|end| end.as_ref().map(estimate))
        };
        match carrier(self).partial_cmp(&carrier(other))? {
            Ordering::Equal => ends(self).partial_cmp(&ends(other)),
            order => Some(order),
        }
    }

    fn of_ellipse(precision: P, ellipse: &'a Ellipse) -> Self {
        Self {
            ends: [None, None],
            body: Body::Round(Round::new(precision, ellipse, None)),
        }
    }

    fn of_line(precision: P, line: &Line) -> Self {
        let ([p, q], kind) = (precision.line_ends(line), line.kind());
        let (origin, step) = (p.clone(), q.minus(&p));
        Self {
            ends: [Some(p), (kind == LineKind::Segment).then_some(q)],
            body: Body::Straight(Straight { origin, step, kind }),
        }
    }
}

impl<T: Enclosure> Straight<T> {
    /// The foot of the perpendicular, and whether it is between the ends (`None` if unsure).
    /// `None` if it is not.
    #[inline(always)]
    pub fn foot(&self, point: &[T; 2]) -> Option<([T; 2], Option<bool>)> {
        let is_not_negative = |x: &T| x.known_sign().map(|sign| sign != Sign::Negative);
        let progress = point.minus(&self.origin).dot(&self.step);
        let square = self.step.dot(&self.step);
        let within = match self.kind {
            LineKind::Line => Some(true),
            LineKind::Ray => is_not_negative(&progress),
            LineKind::Segment => both(
                is_not_negative(&progress),
                is_not_negative(&square.minus(&progress)),
            ),
        };
        if within == Some(false) {
            return None;
        }
        let foot = self.origin.plus(&self.step.scaled(&progress.over(&square)));
        Some((foot, within))
    }
}

impl<'a, P: Precision> Round<'a, P> {
    pub fn new(precision: P, ellipse: &'a Ellipse, arc: Option<&'a Arc>) -> Self {
        let (outline, radius) = match precision.circle(ellipse) {
            Some((center, radius)) => {
                let u = [radius.clone(), Field::ZERO];
                let v = u.left();
                (Outline { center, u, v }, Some(radius))
            }
            None => (precision.outline(ellipse), None),
        };
        Self {
            ellipse,
            arc,
            outline,
            radius,
            precision,
        }
    }

    /// Whether the curve has the point in this direction from the centre; `None` if unsure.
    #[inline(never)]
    pub fn holds(&self, spoke: &Pair<P>) -> Option<bool> {
        let Some(arc) = self.arc else {
            return Some(true);
        };
        arc.holds(|end| {
            P::Number::run(
                #[inline(always)]
                || self.precision.direction(end).cross(spoke).known_sign(),
            )
        })
    }

    #[inline(always)]
    pub fn point(&self, spoke: &Pair<P>) -> Pair<P> {
        self.outline.center.plus(spoke)
    }
}

/// "And", where `None` stands for unsure.
#[inline(always)]
pub(crate) fn both(a: Option<bool>, b: Option<bool>) -> Option<bool> {
    match (a, b) {
        (Some(false), _) | (_, Some(false)) => Some(false),
        _ => a.and(b),
    }
}
