//! Ellipses, arcs and lines. They share one set of keys, so each can be read as a [`Curve`].

use super::linear::{array, list};
use super::{Invalid, need, numbers};
use crate::number::{dot, quotient, rational_root};
use crate::shape::{Diameters, Doubles, Form};
use crate::{Arc, Curve, Ellipse, Line, LineKind, Number};

crate::optional_keys!(CurveKeys {
    center: [Number; 2],
    radius: Number,
    radii: [Number; 2],
    axis: [Number; 2],
    angle: Number,
    degrees: Number,
    major: [Number; 2],
    ratio: Number,
    conjugate: [[Number; 2]; 2],
    conic: [Number; 6],
    from: [Number; 2],
    to: [Number; 2],
    line: [Vec<Number>; 2],
    ray: [Vec<Number>; 2],
    segment: [Vec<Number>; 2],
});
crate::serde_by_keys!(CurveKeys => Ellipse, Arc, Line<2>, Line<3>, Curve);

impl CurveKeys {
    fn take_ellipse(&mut self) -> Result<Ellipse, Invalid> {
        if let Some(coefficients) = self.conic.take() {
            return Ok(Ellipse::from_conic(coefficients)?);
        }
        let center = need(&mut self.center, "center")?;
        Ok(if let Some(radius) = self.radius.take() {
            Ellipse::circle(center, radius)
        } else if let Some(major) = self.major.take() {
            Ellipse::from_major(center, major, need(&mut self.ratio, "ratio")?)
        } else if let Some([u, v]) = self.conjugate.take() {
            Ellipse::from_conjugate(center, u, v)
        } else {
            let radii = need(&mut self.radii, "radii")?;
            if let Some(axis) = self.axis.take() {
                Ellipse::from_axis(center, radii, axis)
            } else if let Some(angle) = self.angle.take() {
                Ellipse::from_angle(center, radii, angle)
            } else if let Some(degrees) = self.degrees.take() {
                Ellipse::from_degrees(center, radii, degrees)
            } else {
                Ellipse::from_radii(center, radii)
            }
        }?)
    }

    fn take_arc(&mut self) -> Result<Arc, Invalid> {
        let (from, to) = (need(&mut self.from, "from")?, need(&mut self.to, "to")?);
        Ok(Arc::new(self.take_ellipse()?, from, to)?)
    }

    fn ends(&mut self, kind: LineKind) -> &mut Option<[Vec<Number>; 2]> {
        match kind {
            LineKind::Line => &mut self.line,
            LineKind::Ray => &mut self.ray,
            LineKind::Segment => &mut self.segment,
        }
    }

    fn take_line<const N: usize>(&mut self) -> Result<Option<Line<N>>, Invalid> {
        for kind in [LineKind::Line, LineKind::Ray, LineKind::Segment] {
            if let Some([p, q]) = self.ends(kind).take() {
                return Ok(Some(Line::new(array(p)?, array(q)?, kind)?));
            }
        }
        Ok(None)
    }

    fn of_radii(center: [Number; 2], radii: [Number; 2], axis: [Number; 2]) -> Self {
        let is_level = axis == numbers([1, 0]);
        let is_circle = is_level && radii[0] == radii[1];
        Self {
            center: Some(center),
            radius: is_circle.then(|| radii[0].clone()),
            radii: (!is_circle).then_some(radii),
            axis: (!is_level).then_some(axis),
            ..Self::default()
        }
    }

    fn of_conjugate(center: [Number; 2], vectors: [[Number; 2]; 2]) -> Self {
        Self {
            center: Some(center),
            conjugate: Some(vectors),
            ..Self::default()
        }
    }

    /// The numbers as they were given, so that what is read back is as cheap to query.
    fn of_doubles(form: &Doubles) -> Self {
        let (center, [u, v]) = (numbers(form.center), form.directions.map(numbers));
        if form.normalized == 1.0 {
            Self::of_radii(center, numbers(form.radii), u)
        } else if form.radii == [1.0; 2] {
            Self::of_conjugate(center, [u, v])
        } else {
            Self {
                center: Some(center),
                major: Some(u),
                ratio: Some(form.radii[1].into()),
                ..Self::default()
            }
        }
    }

    /// A form with the same parameter, if the format has one.
    fn of_diameters(diameters: &Diameters<2>) -> Option<Self> {
        let (center, [u, v]) = (numbers(diameters.center.clone()), &diameters.directions);
        if *v == [-&u[1], u[0].clone()]
            && diameters.norm == dot(u, u)
            && let [Some(a), Some(b)] = diameters.squares.each_ref().map(rational_root)
        {
            return Some(Self::of_radii(center, numbers([a, b]), numbers(u.clone())));
        }
        let vector = |i: usize| {
            let scale = rational_root(&quotient(&diameters.squares[i], &diameters.norm))?;
            Some(numbers(
                diameters.directions[i].each_ref().map(|x| x * &scale),
            ))
        };
        Some(Self::of_conjugate(center, [vector(0)?, vector(1)?]))
    }
}

impl From<&Ellipse> for CurveKeys {
    fn from(ellipse: &Ellipse) -> Self {
        let as_given = match &ellipse.form {
            Form::Doubles(form) => Some(Self::of_doubles(form)),
            Form::General(form) => form.diameters.as_ref().and_then(Self::of_diameters),
        };
        as_given.unwrap_or_else(|| Self {
            conic: Some(numbers(ellipse.conic())),
            ..Self::default()
        })
    }
}

impl From<&Arc> for CurveKeys {
    fn from(arc: &Arc) -> Self {
        let [from, to] = arc.directions().map(numbers).map(Some);
        Self {
            from,
            to,
            ..arc.ellipse().into()
        }
    }
}

impl<const N: usize> From<&Line<N>> for CurveKeys {
    fn from(line: &Line<N>) -> Self {
        let mut keys = Self::default();
        *keys.ends(line.kind()) = Some(line.ends_exact().map(|end| list(&end)));
        keys
    }
}

impl From<&Curve> for CurveKeys {
    fn from(curve: &Curve) -> Self {
        match curve {
            Curve::Ellipse(ellipse) => ellipse.into(),
            Curve::Arc(arc) => arc.into(),
            Curve::Line(line) => line.into(),
        }
    }
}

impl TryFrom<CurveKeys> for Ellipse {
    type Error = Invalid;
    fn try_from(mut keys: CurveKeys) -> Result<Self, Invalid> {
        let ellipse = keys.take_ellipse()?;
        keys.finish(ellipse)
    }
}

impl TryFrom<CurveKeys> for Arc {
    type Error = Invalid;
    fn try_from(mut keys: CurveKeys) -> Result<Self, Invalid> {
        let arc = keys.take_arc()?;
        keys.finish(arc)
    }
}

impl<const N: usize> TryFrom<CurveKeys> for Line<N> {
    type Error = Invalid;
    fn try_from(mut keys: CurveKeys) -> Result<Self, Invalid> {
        let line = keys.take_line()?;
        keys.finish(line.ok_or(Invalid::Expected("`line`, `ray` or `segment`"))?)
    }
}

impl TryFrom<CurveKeys> for Curve {
    type Error = Invalid;
    fn try_from(mut keys: CurveKeys) -> Result<Self, Invalid> {
        let curve = match keys.take_line()? {
            Some(line) => Self::Line(line),
            None if keys.from.is_some() || keys.to.is_some() => keys.take_arc()?.into(),
            None => keys.take_ellipse()?.into(),
        };
        keys.finish(curve)
    }
}
