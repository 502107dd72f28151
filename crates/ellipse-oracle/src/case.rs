//! A query made of plain doubles.

use ellipse_io::{EllipseForm, EllipsoidForm, Orientation, Query, Shape};

use crate::figure::Figure;
use crate::{PlainEllipse, PlainEllipsoid, PlainLine};

/// A pair of shapes as plain doubles. The curved shape comes first.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Case {
    /// Two ellipses.
    Ellipses(PlainEllipse, PlainEllipse),
    /// An ellipse and a line, ray or segment.
    EllipseLine(PlainEllipse, PlainLine),
    /// An ellipse and a point.
    EllipsePoint(PlainEllipse, [f64; 2]),
    /// Two ellipsoids.
    Ellipsoids(PlainEllipsoid, PlainEllipsoid),
    /// An ellipsoid and a line, ray or segment.
    EllipsoidLine(PlainEllipsoid, PlainLine<3>),
    /// An ellipsoid and a point.
    EllipsoidPoint(PlainEllipsoid, [f64; 3]),
    /// Two lines, rays or segments in the plane.
    Lines(PlainLine, PlainLine),
    /// A pair in any other forms, in the order given: arcs, say, or ellipses by covariance.
    Shapes(Shape<f64>, Shape<f64>),
}

impl Case {
    /// The case as one line of JSON for `ellipse query`, without the line break.
    ///
    /// ```
    /// use ellipse_oracle::{Case, PlainEllipse};
    ///
    /// let circle = PlainEllipse { center: [0.0, 0.0], radii: [1.0, 1.0], axis: [1.0, 0.0] };
    /// let line = Case::EllipsePoint(circle, [0.5, 0.0]).to_query("p");
    /// assert!(line.starts_with(r#"{"id":"p","a":{"center":[0.0,0.0],"#));
    /// assert!(line.ends_with(r#""b":{"point":[0.5,0.0]}}"#));
    /// ```
    pub fn to_query(&self, id: &str) -> String {
        let (id, [a, b]) = (serde_json::Value::from(id), self.shapes());
        format!(r#"{{"id":{id},"a":{a},"b":{b}}}"#)
    }

    /// The case as a Rust expression in this crate's types, with every number exact.
    pub fn to_rust(&self) -> String {
        match self {
            Self::Shapes(a, b) => format!(
                r##"Case::from_query(&Query {{ a: r#"{a}"#.parse().unwrap(), b: r#"{b}"#.parse().unwrap() }}).unwrap()"##
            ),
            _ => format!("Case::{self:?}").replace("kind: ", "kind: LineKind::"),
        }
    }

    /// The largest radius, against which errors are measured. In the last two kinds of case a
    /// straight curve counts too, with the distance between its two points.
    pub(crate) fn size(&self) -> f64 {
        let radii: [&[f64]; 2] = match self {
            Self::Ellipses(a, b) => [&a.radii, &b.radii],
            Self::Ellipsoids(a, b) => [&a.radii, &b.radii],
            Self::EllipseLine(a, _) | Self::EllipsePoint(a, _) => [&a.radii, &[]],
            Self::EllipsoidLine(a, _) | Self::EllipsoidPoint(a, _) => [&a.radii, &[]],
            Self::Lines(..) | Self::Shapes(..) => {
                let figures = self.shapes().map(|shape| Figure::of(&shape));
                return figures
                    .iter()
                    .flatten()
                    .map(|figure| figure.1)
                    .fold(0.0, f64::max);
            }
        };
        radii.into_iter().flatten().copied().fold(0.0, f64::max)
    }

    /// The two shapes as the query format describes them.
    pub fn shapes(&self) -> [Shape<f64>; 2] {
        match *self {
            Self::Ellipses(a, b) => [ellipse(a), ellipse(b)],
            Self::EllipseLine(a, b) => [ellipse(a), Shape::Line(b.kind, b.points)],
            Self::EllipsePoint(a, b) => [ellipse(a), Shape::Point(b)],
            Self::Ellipsoids(a, b) => [ellipsoid(a), ellipsoid(b)],
            Self::EllipsoidLine(a, b) => [ellipsoid(a), Shape::Line3(b.kind, b.points)],
            Self::EllipsoidPoint(a, b) => [ellipsoid(a), Shape::Point3(b)],
            Self::Lines(a, b) => [a, b].map(|line| Shape::Line(line.kind, line.points)),
            Self::Shapes(a, b) => [a, b],
        }
    }

    /// The same query as a case, if all its numbers are doubles. It is a [`Case::Shapes`] unless
    /// the shapes can be written in the plain types without any arithmetic.
    pub fn from_query(query: &Query) -> Option<Self> {
        let mut only_doubles = true;
        let shapes = [&query.a, &query.b].map(|shape| {
            shape.map(|number| {
                only_doubles &= number.as_f64().is_some();
                number.as_f64().unwrap_or_default()
            })
        });
        only_doubles
            .then(|| Self::from_shapes(shapes).unwrap_or(Self::Shapes(shapes[0], shapes[1])))
    }

    fn from_shapes(shapes: [Shape<f64>; 2]) -> Option<Self> {
        use Shape::{Ellipse, Ellipsoid, Line, Line3, Point, Point3};
        Some(match shapes {
            [Ellipse(a), Ellipse(b)] => Self::Ellipses(plain_ellipse(a)?, plain_ellipse(b)?),
            [Ellipse(e), Line(kind, points)] | [Line(kind, points), Ellipse(e)] => {
                Self::EllipseLine(plain_ellipse(e)?, PlainLine { kind, points })
            }
            [Ellipse(e), Point(p)] | [Point(p), Ellipse(e)] => {
                Self::EllipsePoint(plain_ellipse(e)?, p)
            }
            [Ellipsoid(a), Ellipsoid(b)] => {
                Self::Ellipsoids(plain_ellipsoid(a)?, plain_ellipsoid(b)?)
            }
            [Ellipsoid(e), Line3(kind, points)] | [Line3(kind, points), Ellipsoid(e)] => {
                Self::EllipsoidLine(plain_ellipsoid(e)?, PlainLine { kind, points })
            }
            [Ellipsoid(e), Point3(p)] | [Point3(p), Ellipsoid(e)] => {
                Self::EllipsoidPoint(plain_ellipsoid(e)?, p)
            }
            [Line(kind, points), Line(other_kind, other_points)] => Self::Lines(
                PlainLine { kind, points },
                PlainLine {
                    kind: other_kind,
                    points: other_points,
                },
            ),
            _ => return None,
        })
    }
}

impl From<Case> for Query {
    fn from(case: Case) -> Self {
        query_of(case.shapes())
    }
}

pub(crate) fn query_of(shapes: [Shape<f64>; 2]) -> Query {
    let [a, b] = shapes.map(|shape| shape.map(|&value| value.into()));
    Query { a, b }
}

impl From<[PlainEllipse; 2]> for Case {
    fn from([a, b]: [PlainEllipse; 2]) -> Self {
        Self::Ellipses(a, b)
    }
}

impl From<[PlainEllipsoid; 2]> for Case {
    fn from([a, b]: [PlainEllipsoid; 2]) -> Self {
        Self::Ellipsoids(a, b)
    }
}

fn ellipse(e: PlainEllipse) -> Shape<f64> {
    Shape::Ellipse(EllipseForm::Radii {
        center: e.center,
        radii: e.radii,
        orientation: Orientation::Axis(e.axis),
    })
}

fn ellipsoid(e: PlainEllipsoid) -> Shape<f64> {
    Shape::Ellipsoid(EllipsoidForm::Radii {
        center: e.center,
        radii: e.radii,
        quaternion: Some(e.quaternion),
    })
}

fn plain_ellipse(form: EllipseForm<f64>) -> Option<PlainEllipse> {
    let (center, radii, orientation) = match form {
        EllipseForm::Circle { center, radius } => (center, [radius; 2], Orientation::Aligned),
        EllipseForm::Radii {
            center,
            radii,
            orientation,
        } => (center, radii, orientation),
        _ => return None,
    };
    let axis = match orientation {
        Orientation::Aligned => [1.0, 0.0],
        Orientation::Axis(axis) => axis,
        _ => return None,
    };
    Some(PlainEllipse {
        center,
        radii,
        axis,
    })
}

fn plain_ellipsoid(form: EllipsoidForm<f64>) -> Option<PlainEllipsoid> {
    let (center, radii, quaternion) = match form {
        EllipsoidForm::Sphere { center, radius } => (center, [radius; 3], None),
        EllipsoidForm::Radii {
            center,
            radii,
            quaternion,
        } => (center, radii, quaternion),
        _ => return None,
    };
    let quaternion = quaternion.unwrap_or([1.0, 0.0, 0.0, 0.0]);
    Some(PlainEllipsoid {
        center,
        radii,
        quaternion,
    })
}
