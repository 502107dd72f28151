//! The way back, from a shape to a form with nothing rounded.

use super::{EllipseForm, LineForm, Orientation};
use crate::number::{dot, quotient, rational_root};
use crate::shape::{Diameters, Doubles, Form};
use crate::{Ellipse, Line, Number};

/// A form of the same ellipse, with the same parameter if some form has it. It is a circle, or by
/// radii and axis, by major axis, by conjugate vectors or by its equation.
impl From<&Ellipse> for EllipseForm {
    fn from(ellipse: &Ellipse) -> Self {
        let as_given = match &ellipse.form {
            Form::Doubles(form) => Some(of_doubles(form)),
            Form::General(form) => form.exact().given_diameters().and_then(of_diameters),
        };
        as_given.unwrap_or_else(|| Self::Conic(numbers(ellipse.conic())))
    }
}

/// The same line by its two points.
impl<const D: usize> From<&Line<D>> for LineForm<Number, D> {
    fn from(line: &Line<D>) -> Self {
        Self::Points(line.kind(), line.ends_exact().map(numbers))
    }
}

fn of_radii(center: [Number; 2], radii: [Number; 2], axis: [Number; 2]) -> EllipseForm {
    let is_level = axis == numbers([1, 0]);
    match radii {
        [radius, other] if is_level && radius == other => EllipseForm::Circle { center, radius },
        _ => EllipseForm::Radii {
            center,
            radii,
            orientation: if is_level {
                Orientation::Aligned
            } else {
                Orientation::Axis(axis)
            },
        },
    }
}

/// The numbers as they were given, so that what is read back is as cheap to query.
fn of_doubles(form: &Doubles) -> EllipseForm {
    let (center, [u, v]) = (numbers(form.center), form.directions().map(numbers));
    if form.is_normalized() {
        of_radii(center, numbers(form.radii()), u)
    } else if form.radii() == [1.0; 2] {
        EllipseForm::Conjugate {
            center,
            conjugate: [u, v],
        }
    } else {
        EllipseForm::Major {
            center,
            major: u,
            ratio: form.radii()[1].into(),
        }
    }
}

fn of_diameters(diameters: &Diameters<2>) -> Option<EllipseForm> {
    let (center, [u, v]) = (numbers(diameters.center.clone()), &diameters.directions);
    if *v == [-&u[1], u[0].clone()]
        && diameters.norm == dot(u, u)
        && let [Some(a), Some(b)] = diameters.squares.each_ref().map(rational_root)
    {
        return Some(of_radii(center, numbers([a, b]), numbers(u.clone())));
    }
    let vector = |i: usize| {
        let scale = rational_root(&quotient(&diameters.squares[i], &diameters.norm))?;
        Some(numbers(
            diameters.directions[i].each_ref().map(|x| x * &scale),
        ))
    };
    Some(EllipseForm::Conjugate {
        center,
        conjugate: [vector(0)?, vector(1)?],
    })
}

fn numbers<T: Into<Number>, const K: usize>(values: [T; K]) -> [Number; K] {
    values.map(Into::into)
}
