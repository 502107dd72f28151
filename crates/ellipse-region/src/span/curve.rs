//! From the kernel's curves to spans and back.

use std::f64::consts::PI;

use ellipse_kernel::{Affine, Arc, Curve, Ellipse, Line, LineKind};
use kurbo::Vec2;

use super::{Oval, Span, array, magnitude, vector};
use crate::Error;

/// Moving an end moves the rest of an arc up to about its bulge times as far, so arcs with a
/// greater bulge than this (331 degrees) are halved.
pub(super) const MAX_BULGE: f64 = 8.0;

impl Span {
    /// One span, or two for a curve that is whole or nearly so. Arcs run counter-clockwise.
    pub fn of_curve(curve: &Curve) -> Result<Vec<Self>, Error> {
        let spans = match curve {
            Curve::Line(line) if line.kind() == LineKind::Segment => {
                let [from, to] = line.ends()?.map(vector);
                vec![Self::new(from, to, 0.0)]
            }
            Curve::Arc(arc) if !arc.is_whole() => {
                let is_long = || matches!(curve.parameter_range(), [a, b] if b - a > PI);
                Frame::of(arc.ellipse())?.arc(arc.ends()?.map(vector), is_long)
            }
            Curve::Arc(arc) => Frame::of(arc.ellipse())?.whole(),
            Curve::Ellipse(ellipse) => Frame::of(ellipse)?.whole(),
            _ => return Err(Error::Unbounded),
        };
        magnitude(spans.iter().flat_map(|span| [span.from, span.to]))?;
        Ok(spans)
    }

    /// The exact curve, which has exactly these ends.
    pub fn to_curve(self) -> Result<Curve, Error> {
        let (from, to) = (array(self.from), array(self.to));
        Ok(match (self.bulge, self.oval) {
            (0.0, _) => Line::segment(from, to)?.into(),
            (bulge, None) => Arc::from_bulge(from, to, bulge)?.into(),
            (bulge, Some(Oval { u, v })) => {
                let push = Affine::new([[u.x, v.x], [u.y, v.y]], [0.0; 2])?;
                let pull = push.inverse();
                let bulge =
                    float_bridge::to_rational(bulge).map_err(ellipse_kernel::Error::from)?;
                let circular = Arc::from_bulge(pull.apply(from)?, pull.apply(to)?, bulge)?;
                circular.transformed(&push).into()
            }
        })
    }
}

/// An ellipse in doubles.
struct Frame {
    center: Vec2,
    radii: Oval,
    is_circle: bool,
}

impl Frame {
    fn of(ellipse: &Ellipse) -> Result<Self, Error> {
        let [major, minor] = ellipse.radii()?;
        let [u, v] = match major == minor {
            true => [[1.0, 0.0], [0.0, 1.0]],
            false => ellipse.axes(),
        };
        Ok(Self {
            center: vector(ellipse.center()?),
            radii: Oval {
                u: vector(u) * major,
                v: vector(v) * minor,
            },
            is_circle: major == minor,
        })
    }

    fn span(&self, from: Vec2, to: Vec2, bulge: f64) -> Span {
        Span {
            oval: (!self.is_circle).then_some(self.radii),
            ..Span::new(from, to, bulge)
        }
    }

    fn whole(&self) -> Vec<Span> {
        let [p, q] = [self.center + self.radii.u, self.center - self.radii.u];
        vec![self.span(p, q, 1.0), self.span(q, p, 1.0)]
    }

    /// Where the ellipse is the unit circle, half the chord is the sine of half the sweep, and the
    /// centre's distance to the left of the chord is its cosine.
    fn arc(&self, [from, to]: [Vec2; 2], is_long: impl FnOnce() -> bool) -> Vec<Span> {
        let half = self.radii.pull((to - from) / 2.0);
        let inward = self.radii.pull(self.center - from) - half;
        let (sine, distance) = (half.hypot(), inward.hypot());
        // A half turn stays exactly that, so that two of them close to one curve.
        let rounding = f64::EPSILON * (self.center.hypot() + self.radii.u.hypot());
        if self.radii.push(inward).hypot() <= rounding && sine > 0.5 {
            return vec![self.span(from, to, 1.0)];
        }
        // Rounding may have turned a short chord round.
        let is_long = match sine < 1.0 / MAX_BULGE {
            true => is_long(),
            false => half.cross(inward) < 0.0,
        };
        if !is_long {
            return vec![self.span(from, to, sine / (1.0 + distance))];
        }
        if 1.0 + distance <= MAX_BULGE * sine {
            return vec![self.span(from, to, (1.0 + distance) / sine)];
        }
        let middle = self.center + self.radii.push(inward / distance);
        let bulge = super::half_tangent(Vec2::new(sine, 1.0 + distance));
        vec![self.span(from, middle, bulge), self.span(middle, to, bulge)]
    }
}
