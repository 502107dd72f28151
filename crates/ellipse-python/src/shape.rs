//! One shape of any kind, made from the keys of the JSON format.

use ellipse_io::{EllipsoidForm, Geometry, LineForm};
use ellipse_kernel::{Arc, Contact, Curve, Distance, Ellipse, Error, Points};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arrays::code;
use crate::number::{Numbers, affine, json};
use crate::refused;

/// Coordinates, and a multiplicity.
type Point = (Vec<f64>, u8);
/// The place, kind, gap, ends and angle, and whether it is a joint.
type Near = (
    [f64; 2],
    &'static str,
    f64,
    Option<[[f64; 2]; 2]>,
    Option<f64>,
    bool,
);

#[pyclass(frozen, module = "ellipse_kernel._native")]
pub struct Shape {
    geometry: Geometry,
    /// `None` for a shape that was derived.
    given: Option<ellipse_io::Shape>,
}

impl From<Geometry> for Shape {
    fn from(geometry: Geometry) -> Self {
        let given = None;
        Self { geometry, given }
    }
}

impl TryFrom<Curve> for Shape {
    type Error = PyErr;
    fn try_from(curve: Curve) -> PyResult<Self> {
        Ok(Self::from(match curve {
            Curve::Ellipse(ellipse) => Geometry::Ellipse(ellipse),
            Curve::Arc(arc) => Geometry::Arc(arc),
            Curve::Line(line) => Geometry::Line(line),
            _ => return Err(unfit("this curve")),
        }))
    }
}

fn unfit(what: &str) -> PyErr {
    PyTypeError::new_err(format!("{what} is not defined for these shapes"))
}

fn listed<const N: usize>(points: &Points<N>) -> Vec<Point> {
    Vec::from_iter(
        points
            .iter()
            .map(|p| (p.coordinates().into(), p.multiplicity())),
    )
}

fn nearest<const N: usize>(found: Result<Distance<N>, Error>) -> PyResult<(f64, [Vec<f64>; 2])> {
    (found.map(|found| (found.value(), found.nearest().map(Vec::from)))).map_err(refused)
}

impl Shape {
    pub fn curve(&self) -> PyResult<Curve> {
        (self.geometry.clone().into_curve())
            .ok_or_else(|| PyTypeError::new_err("expected a curve of the plane"))
    }

    fn whole(&self) -> PyResult<&Ellipse> {
        match &self.geometry {
            Geometry::Ellipse(ellipse) => Ok(ellipse),
            Geometry::Arc(arc) => Ok(arc.ellipse()),
            _ => Err(PyTypeError::new_err("expected an ellipse")),
        }
    }
}

#[pymethods]
impl Shape {
    #[new]
    fn new(keys: &Bound<'_, PyDict>) -> PyResult<Self> {
        let mut members = serde_json::Map::new();
        for (key, value) in keys.iter().filter(|(_, value)| !value.is_none()) {
            let named = |error: PyErr| {
                PyErr::from_type(
                    error.get_type(keys.py()),
                    format!("{key}: {}", error.value(keys.py())),
                )
            };
            members.insert(key.to_string(), json(&value, 2).map_err(named)?);
        }
        let given: ellipse_io::Shape =
            (serde_json::Value::from(members).to_string().parse()).map_err(refused)?;
        let (geometry, given) = (given.build().map_err(refused)?, Some(given));
        Ok(Self { geometry, given })
    }

    /// The name of its class in the package.
    fn kind(&self) -> &'static str {
        match self.geometry {
            Geometry::Ellipse(_) => "Ellipse",
            Geometry::Arc(_) => "Arc",
            Geometry::Line(_) | Geometry::Line3(_) => "Line",
            Geometry::Ellipsoid(_) => "Ellipsoid",
            _ => "Point",
        }
    }

    fn json(&self) -> PyResult<String> {
        Ok(match (&self.given, &self.geometry) {
            (Some(given), _) => given.to_string(),
            (_, Geometry::Ellipsoid(solid)) => {
                ellipse_io::Shape::Ellipsoid(EllipsoidForm::from(solid)).to_string()
            }
            (_, Geometry::Line3(line)) => ellipse_io::Shape::from(LineForm::from(line)).to_string(),
            _ => serde_json::to_string(&self.curve()?).map_err(refused)?,
        })
    }

    fn equals(&self, other: &Self) -> bool {
        match (&self.geometry, &other.geometry) {
            (Geometry::Ellipsoid(a), Geometry::Ellipsoid(b)) => a == b,
            (Geometry::Line3(a), Geometry::Line3(b)) => a == b,
            _ => matches!((self.curve(), other.curve()), (Ok(a), Ok(b)) if a == b),
        }
    }

    fn transformed(&self, rows: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(match &self.geometry {
            Geometry::Ellipsoid(solid) => {
                Geometry::Ellipsoid(solid.transformed(&affine::<3, 4>(rows)?)).into()
            }
            Geometry::Line3(line) => {
                Geometry::Line3(line.transformed(&affine::<3, 4>(rows)?)).into()
            }
            _ => self
                .curve()?
                .transformed(&affine::<2, 3>(rows)?)
                .try_into()?,
        })
    }

    fn ellipse(&self) -> PyResult<Self> {
        Ok(Geometry::Ellipse(self.whole()?.clone()).into())
    }

    fn between(&self, start: f64, end: f64, in_degrees: bool) -> PyResult<Self> {
        let make = if in_degrees {
            Arc::from_parameter_degrees
        } else {
            Arc::from_parameters
        };
        Ok(Geometry::Arc(make(self.whole()?.clone(), start, end).map_err(refused)?).into())
    }

    /// The property of this name, as rows of numbers.
    fn rows(&self, name: &str) -> PyResult<Vec<Vec<f64>>> {
        fn all<const N: usize, const K: usize>(
            rows: Result<[[f64; N]; K], Error>,
        ) -> PyResult<Vec<Vec<f64>>> {
            Ok(rows.map_err(refused)?.map(Vec::from).into())
        }

        match (name, &self.geometry) {
            ("center", Geometry::Ellipsoid(solid)) => all(solid.center().map(|row| [row])),
            ("radii", Geometry::Ellipsoid(solid)) => all(solid.radii().map(|row| [row])),
            ("axes", Geometry::Ellipsoid(solid)) => all(Ok(solid.axes())),
            ("covariance", Geometry::Ellipsoid(solid)) => all(solid.covariance()),
            ("bounding_box", Geometry::Ellipsoid(solid)) => all(solid.bounding_box()),
            ("center", _) => all(self.whole()?.center().map(|row| [row])),
            ("radii", _) => all(self.whole()?.radii().map(|row| [row])),
            ("axes", _) => all(Ok(self.whole()?.axes())),
            ("covariance", _) => all(self.whole()?.covariance()),
            ("bounding_box", _) => all(self.curve()?.bounding_box()),
            ("parameter_range", _) => all(Ok([self.curve()?.parameter_range()])),
            ("ends", Geometry::Arc(arc)) => all(arc.ends()),
            ("ends", Geometry::Line(line)) => all(line.ends()),
            ("ends", Geometry::Line3(line)) => all(line.ends()),
            _ => Err(unfit(name)),
        }
    }

    fn length(&self) -> PyResult<f64> {
        self.curve()?.length().map_err(refused)
    }

    fn point_at(&self, t: f64) -> PyResult<[f64; 2]> {
        self.curve()?.point_at(t).map_err(refused)
    }

    fn tangent_at(&self, t: f64) -> PyResult<[f64; 2]> {
        self.curve()?.tangent_at(t).map_err(refused)
    }

    fn curvature_at(&self, t: f64) -> PyResult<f64> {
        self.curve()?.curvature_at(t).map_err(refused)
    }

    fn tangents_from(&self, point: Numbers<2>) -> PyResult<Vec<Point>> {
        let found = self.curve()?.tangents_from(point.0);
        Ok(listed(&found.map_err(refused)?))
    }

    /// The common points, and the shared pieces.
    fn intersect(&self, other: &Self) -> PyResult<(Vec<Point>, Vec<Self>)> {
        if let (Geometry::Ellipsoid(solid), Geometry::Line3(line))
        | (Geometry::Line3(line), Geometry::Ellipsoid(solid)) = (&self.geometry, &other.geometry)
        {
            return Ok((
                listed(&solid.intersect_line(line).map_err(refused)?),
                Vec::new(),
            ));
        }
        let found = self.curve()?.intersect(&other.curve()?).map_err(refused)?;
        let arcs = found.overlaps().iter().cloned().map(Geometry::Arc);
        let pieces = arcs.chain(found.line_overlap().cloned().map(Geometry::Line));
        Ok((listed(found.points()), pieces.map(Self::from).collect()))
    }

    fn relation(&self, other: &Self) -> PyResult<i8> {
        match (&self.geometry, &other.geometry) {
            (Geometry::Ellipse(a), Geometry::Ellipse(b)) => Ok(code(Some(a.relation(b)))),
            (Geometry::Ellipsoid(a), Geometry::Ellipsoid(b)) => Ok(code(Some(a.relation(b)))),
            _ => Err(unfit("a relation")),
        }
    }

    fn locate(&self, point: &Self) -> PyResult<&'static str> {
        let name = match (&self.geometry, point.geometry.clone()) {
            (Geometry::Ellipse(ellipse), Geometry::Point(p)) => {
                ellipse.locate(p).map(|place| place.name())
            }
            (Geometry::Ellipsoid(solid), Geometry::Point3(p)) => {
                solid.locate(p).map(|place| place.name())
            }
            (_, Geometry::Point(p)) => {
                (self.curve()?.passes_through(p)).map(|on| if on { "on" } else { "off" })
            }
            _ => return Err(unfit("a location")),
        };
        name.map_err(refused)
    }

    fn common_area(&self, other: &Self) -> PyResult<f64> {
        match (&self.geometry, &other.geometry) {
            (Geometry::Ellipse(a), Geometry::Ellipse(b)) => a.common_area(b).map_err(refused),
            _ => Err(unfit("a common area")),
        }
    }

    fn distance(&self, other: &Self) -> PyResult<(f64, [Vec<f64>; 2])> {
        match (&self.geometry, &other.geometry) {
            (Geometry::Ellipsoid(a), Geometry::Ellipsoid(b)) => nearest(a.distance(b)),
            (Geometry::Ellipsoid(a), Geometry::Point3(p)) => {
                nearest(a.distance_to_point(p.clone()))
            }
            (_, Geometry::Point(p)) => nearest(self.curve()?.distance_to_point(p.clone())),
            _ => nearest(self.curve()?.distance(&other.curve()?)),
        }
    }

    fn contacts(&self, other: &Self, tolerance: f64) -> PyResult<Vec<Near>> {
        let found = match &other.geometry {
            Geometry::Point(p) => {
                (self.curve()?.contact_with_point(p.clone(), tolerance)).map(Vec::from_iter)
            }
            _ => self.curve()?.contacts(&other.curve()?, tolerance),
        };
        let near = |c: Contact| {
            (
                c.coordinates(),
                c.kind().name(),
                c.gap(),
                c.ends(),
                c.angle(),
                c.is_joint(),
            )
        };
        Ok(found.map_err(refused)?.into_iter().map(near).collect())
    }

    fn split(&self, cutters: Vec<PyRef<'_, Self>>, tolerance: Option<f64>) -> PyResult<Vec<Self>> {
        let (curve, cutters) = (self.curve()?, curves(&cutters)?);
        let pieces = match tolerance {
            Some(tolerance) => curve.split_within(&cutters, tolerance),
            None => curve.split(&cutters),
        };
        pieces
            .map_err(refused)?
            .into_iter()
            .map(Self::try_from)
            .collect()
    }
}

pub fn curves(shapes: &[PyRef<'_, Shape>]) -> PyResult<Vec<Curve>> {
    shapes.iter().map(|shape| shape.curve()).collect()
}
