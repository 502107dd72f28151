//! Shapes from JSON.

use std::str::FromStr;

use super::keys::Key;
use super::members::Members;
use super::{EllipseForm, EllipsoidForm, LineKind, Orientation, Shape};
use crate::json::Cursor;
use crate::{Cause, Numbers, QueryError};

/// Reads a shape's JSON, in which a number means the nearest double.
impl FromStr for Shape {
    type Err = QueryError;

    fn from_str(text: &str) -> Result<Self, QueryError> {
        let mut cursor = Cursor::new(text);
        let shape = Self::read(&mut cursor, Numbers::Nearest)?;
        cursor.end()?;
        Ok(shape)
    }
}

impl Shape {
    pub(crate) fn read(cursor: &mut Cursor<'_>, numbers: Numbers) -> Result<Self, QueryError> {
        let mut members = Members::default();
        cursor.object("a shape: a JSON object", |cursor, key| {
            members.read(key, cursor, numbers)
        })?;
        shape(&mut members)
    }
}

fn shape(members: &mut Members) -> Result<Shape, QueryError> {
    if members.is_spatial(Key::Center) || members.has(Key::Quaternion) || members.has(Key::Quadric)
    {
        return ellipsoid(members).map(Shape::Ellipsoid);
    }
    if members.is_spatial(Key::Point) {
        return members.list(Key::Point).map(Shape::Point3);
    }
    if members.has(Key::Point) {
        return members.list(Key::Point).map(Shape::Point);
    }
    for (key, kind) in [
        (Key::Line, LineKind::Line),
        (Key::Ray, LineKind::Ray),
        (Key::Segment, LineKind::Segment),
    ] {
        if members.is_spatial(key) {
            return Ok(Shape::Line3(kind, members.lists(key)?));
        }
        if members.has(key) {
            return Ok(Shape::Line(kind, members.lists(key)?));
        }
    }
    let ellipse = ellipse(members)?;
    Ok(if members.has(Key::From) || members.has(Key::To) {
        Shape::Arc {
            ellipse,
            from: members.list(Key::From)?,
            to: members.list(Key::To)?,
        }
    } else {
        Shape::Ellipse(ellipse)
    })
}

fn ellipse(members: &mut Members) -> Result<EllipseForm, QueryError> {
    Ok(if members.has(Key::Radii) {
        EllipseForm::Radii {
            center: members.list(Key::Center)?,
            radii: members.list(Key::Radii)?,
            orientation: orientation(members)?,
        }
    } else if members.has(Key::Radius) {
        EllipseForm::Circle {
            center: members.list(Key::Center)?,
            radius: members.number(Key::Radius)?,
        }
    } else if members.has(Key::Major) || members.has(Key::Ratio) {
        EllipseForm::Major {
            center: members.list(Key::Center)?,
            major: members.list(Key::Major)?,
            ratio: members.number(Key::Ratio)?,
        }
    } else if members.has(Key::Conjugate) {
        EllipseForm::Conjugate {
            center: members.list(Key::Center)?,
            conjugate: members.lists(Key::Conjugate)?,
        }
    } else if members.has(Key::Conic) {
        EllipseForm::Conic(members.list(Key::Conic)?)
    } else if members.has(Key::Center) {
        return Err(Cause::Incomplete("`radius`, `radii`, `major` or `conjugate`").into());
    } else {
        let keys = "`center`, `conic`, `quadric`, `line`, `ray`, `segment` or `point`";
        return Err(Cause::Incomplete(keys).into());
    })
}

fn orientation(members: &mut Members) -> Result<Orientation, QueryError> {
    if members.has(Key::Axis) {
        members.list(Key::Axis).map(Orientation::Axis)
    } else if members.has(Key::Angle) {
        members.number(Key::Angle).map(Orientation::Angle)
    } else if members.has(Key::Degrees) {
        members.number(Key::Degrees).map(Orientation::Degrees)
    } else {
        Ok(Orientation::Aligned)
    }
}

fn ellipsoid(members: &mut Members) -> Result<EllipsoidForm, QueryError> {
    const PLANAR_KEYS: [Key; 7] = [
        Key::Axis,
        Key::Angle,
        Key::Degrees,
        Key::Major,
        Key::Ratio,
        Key::From,
        Key::To,
    ];
    if let Some(key) = PLANAR_KEYS.into_iter().find(|&key| members.has(key)) {
        return Err(QueryError::at(key.name(), Cause::PlanarKey));
    }
    Ok(if members.has(Key::Quadric) {
        EllipsoidForm::Quadric(members.list(Key::Quadric)?)
    } else if members.has(Key::Radius) {
        EllipsoidForm::Sphere {
            center: members.list(Key::Center)?,
            radius: members.number(Key::Radius)?,
        }
    } else if members.has(Key::Radii) {
        EllipsoidForm::Radii {
            center: members.list(Key::Center)?,
            radii: members.list(Key::Radii)?,
            quaternion: members
                .has(Key::Quaternion)
                .then(|| members.list(Key::Quaternion))
                .transpose()?,
        }
    } else if members.has(Key::Conjugate) {
        EllipsoidForm::Conjugate {
            center: members.list(Key::Center)?,
            conjugate: members.lists(Key::Conjugate)?,
        }
    } else {
        return Err(Cause::Incomplete("`radius`, `radii` or `conjugate`").into());
    })
}
