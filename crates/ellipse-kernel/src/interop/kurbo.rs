//! The shapes of `kurbo`. Its angles turn from x towards y, as ours do.

use std::f64::consts::{PI, TAU};

use crate::shape::{Direction, Sweep};
use crate::{Affine, Arc, Contact, Ellipse, Error, Line, Point};

/// Exact.
impl TryFrom<kurbo::Circle> for Ellipse {
    type Error = Error;
    fn try_from(circle: kurbo::Circle) -> Result<Self, Error> {
        Self::circle([circle.center.x, circle.center.y], circle.radius)
    }
}

/// The exact image of the unit circle.
impl TryFrom<kurbo::Affine> for Ellipse {
    type Error = Error;
    fn try_from(map: kurbo::Affine) -> Result<Self, Error> {
        let [a, b, c, d, x, y] = map.as_coeffs();
        Self::from_conjugate([x, y], [a, b], [c, d])
    }
}

/// By the radii and rotation that `kurbo` reports. It computes them in floating point from a map
/// that it keeps private, so an exact tangency may be lost: convert that `Affine` if you have it.
impl TryFrom<kurbo::Ellipse> for Ellipse {
    type Error = Error;
    fn try_from(ellipse: kurbo::Ellipse) -> Result<Self, Error> {
        let (center, (radii, angle)) = (ellipse.center(), ellipse.radii_and_rotation());
        // A quarter turn is how an upright ellipse is reported, and its double is not quite one.
        let (center, radii) = ([center.x, center.y], [radii.x, radii.y]);
        if angle.abs() == PI / 2.0 {
            return Self::from_axis(center, radii, [0.0, angle.signum()]);
        }
        Self::from_angle(center, radii, angle)
    }
}

/// By [`Ellipse::from_angle`] and [`Arc::from_parameters`], for a sweep of either sign. A sweep too
/// small to change the start angle is [`Error::SamePoints`].
impl TryFrom<kurbo::Arc> for Arc {
    type Error = Error;
    fn try_from(arc: kurbo::Arc) -> Result<Self, Error> {
        let (center, radii) = ([arc.center.x, arc.center.y], [arc.radii.x, arc.radii.y]);
        let ellipse = Ellipse::from_angle(center, radii, arc.x_rotation)?;
        let (start, end) = (arc.start_angle, arc.start_angle + arc.sweep_angle);
        if !end.is_finite() {
            Err(Error::NotFinite)
        } else if arc.sweep_angle.abs() >= TAU {
            Self::from_parameters(ellipse, start, start)
        } else if start == end {
            Err(Error::SamePoints)
        } else {
            Self::from_parameters(ellipse, start.min(end), start.max(end))
        }
    }
}

/// By [`Arc::from_svg`], which keeps the ends exact. The rotation is rounded to degrees first.
impl TryFrom<kurbo::SvgArc> for Arc {
    type Error = Error;
    fn try_from(arc: kurbo::SvgArc) -> Result<Self, Error> {
        let [start, end] = [arc.from, arc.to].map(|point| [point.x, point.y]);
        let (radii, degrees) = ([arc.radii.x, arc.radii.y], arc.x_rotation.to_degrees());
        Self::from_svg(start, end, radii, degrees, arc.large_arc, arc.sweep)
    }
}

/// The segment, exactly.
impl TryFrom<kurbo::Line> for Line {
    type Error = Error;
    fn try_from(kurbo::Line { p0, p1 }: kurbo::Line) -> Result<Self, Error> {
        Self::segment([p0.x, p0.y], [p1.x, p1.y])
    }
}

/// Exact.
impl TryFrom<kurbo::Affine> for Affine {
    type Error = Error;
    fn try_from(map: kurbo::Affine) -> Result<Self, Error> {
        let [a, b, c, d, x, y] = map.as_coeffs();
        Self::new([[a, c], [b, d]], [x, y])
    }
}

impl From<Point> for kurbo::Point {
    fn from(point: Point) -> Self {
        Self::new(point.x(), point.y())
    }
}

impl From<Contact> for kurbo::Point {
    fn from(contact: Contact) -> Self {
        Self::new(contact.x(), contact.y())
    }
}

/// Rounded, for drawing. The only error is [`Error::Overflow`].
impl TryFrom<&Ellipse> for kurbo::Ellipse {
    type Error = Error;
    fn try_from(ellipse: &Ellipse) -> Result<Self, Error> {
        let ([x, y], [a, b], [u, v]) = (ellipse.center()?, ellipse.radii()?, ellipse.axes());
        let map = kurbo::Affine::new([a * u[0], a * u[1], b * v[0], b * v[1], x, y]);
        Ok(Self::from_affine(map))
    }
}

/// Rounded, for drawing, with a sweep from 0 to 2π. The only error is [`Error::Overflow`].
impl TryFrom<&Arc> for kurbo::Arc {
    type Error = Error;
    fn try_from(arc: &Arc) -> Result<Self, Error> {
        let ellipse = arc.ellipse();
        let ([x, y], [a, b], [u, v]) = (ellipse.center()?, ellipse.radii()?, ellipse.axes());
        let parameter = |direction: &Direction| {
            let [x, y] = direction.tracked().map(|component| component.value());
            let size = x.abs().max(y.abs());
            let along = |axis: [f64; 2]| x / size * axis[0] + y / size * axis[1];
            along(v).atan2(along(u) * (b / a))
        };
        let start = parameter(&arc.from);
        // The exact class of the sweep says which turn is meant where rounding swaps the ends.
        let near =
            |middle: f64| middle - PI + (parameter(&arc.to) - start - middle + PI).rem_euclid(TAU);
        let sweep = match arc.sweep {
            Sweep::UpToHalf => near(0.5 * PI).clamp(0.0, PI),
            Sweep::OverHalf => near(1.5 * PI).clamp(PI, TAU),
            Sweep::Whole => TAU,
        };
        Ok(Self::new((x, y), (a, b), start, sweep, u[1].atan2(u[0])))
    }
}
