//! Shapes as JSON.

use std::fmt;

use ellipse_kernel::Number;
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::{EllipseForm, EllipsoidForm, Orientation, Shape};
use crate::number::Written;

impl<N: Clone + Into<Number>> Serialize for Shape<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        match &self.map(|number| Written(number.clone().into())) {
            Shape::Ellipse(form) => form.write(&mut map),
            Shape::Arc { ellipse, from, to } => {
                ellipse.write(&mut map)?;
                map.serialize_entry("from", from)?;
                map.serialize_entry("to", to)
            }
            Shape::Ellipsoid(form) => form.write(&mut map),
            Shape::Line(kind, points) => map.serialize_entry(kind.name(), points),
            Shape::Line3(kind, points) => map.serialize_entry(kind.name(), points),
            Shape::Point(point) => map.serialize_entry("point", point),
            Shape::Point3(point) => map.serialize_entry("point", point),
        }?;
        map.end()
    }
}

impl<N: Clone + Into<Number>> fmt::Display for Shape<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&serde_json::to_string(self).map_err(|_| fmt::Error)?)
    }
}

impl EllipseForm<Written> {
    fn write<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        match self {
            Self::Circle { center, radius } => {
                map.serialize_entry("center", center)?;
                map.serialize_entry("radius", radius)
            }
            Self::Radii {
                center,
                radii,
                orientation,
            } => {
                map.serialize_entry("center", center)?;
                map.serialize_entry("radii", radii)?;
                match orientation {
                    Orientation::Aligned => Ok(()),
                    Orientation::Axis(axis) => map.serialize_entry("axis", axis),
                    Orientation::Angle(angle) => map.serialize_entry("angle", angle),
                    Orientation::Degrees(degrees) => map.serialize_entry("degrees", degrees),
                }
            }
            Self::Major {
                center,
                major,
                ratio,
            } => {
                map.serialize_entry("center", center)?;
                map.serialize_entry("major", major)?;
                map.serialize_entry("ratio", ratio)
            }
            Self::Conjugate { center, conjugate } => {
                map.serialize_entry("center", center)?;
                map.serialize_entry("conjugate", conjugate)
            }
            Self::Conic(coefficients) => map.serialize_entry("conic", coefficients),
        }
    }
}

impl EllipsoidForm<Written> {
    fn write<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        match self {
            Self::Sphere { center, radius } => {
                map.serialize_entry("center", center)?;
                map.serialize_entry("radius", radius)
            }
            Self::Radii {
                center,
                radii,
                quaternion,
            } => {
                map.serialize_entry("center", center)?;
                map.serialize_entry("radii", radii)?;
                match quaternion {
                    Some(quaternion) => map.serialize_entry("quaternion", quaternion),
                    None => Ok(()),
                }
            }
            Self::Conjugate { center, conjugate } => {
                map.serialize_entry("center", center)?;
                map.serialize_entry("conjugate", conjugate)
            }
            Self::Quadric(coefficients) => map.serialize_entry("quadric", coefficients),
        }
    }
}
