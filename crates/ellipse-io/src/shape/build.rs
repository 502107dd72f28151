//! From a shape as written to a validated shape of the kernel.

use ellipse_kernel::{Arc, Curve, Ellipse, Error, Line, Number};
use ellipsoid_kernel::Ellipsoid;

use super::{EllipseForm, EllipsoidForm, LineKind, Orientation, Shape};
use crate::QueryError;

/// A validated shape, ready for the kernel's queries.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Geometry {
    /// A whole circle or ellipse.
    Ellipse(Ellipse),
    /// A part of one.
    Arc(Arc),
    /// A line, ray or segment in the plane.
    Line(Line),
    /// A point in the plane.
    Point([Number; 2]),
    /// A sphere or ellipsoid.
    Ellipsoid(Ellipsoid),
    /// A line, ray or segment in space.
    Line3(Line<3>),
    /// A point in space.
    Point3([Number; 3]),
}

impl Geometry {
    /// The same shape as a curve of the plane, if it is one.
    pub fn into_curve(self) -> Option<Curve> {
        match self {
            Self::Ellipse(ellipse) => Some(ellipse.into()),
            Self::Arc(arc) => Some(arc.into()),
            Self::Line(line) => Some(line.into()),
            _ => None,
        }
    }
}

impl<N: Clone + Into<Number>> Shape<N> {
    /// The kernel's shape for this description.
    ///
    /// # Errors
    /// If the numbers describe no such shape: a zero radius, say, or a hyperbola.
    ///
    /// ```
    /// use ellipse_io::{Geometry, Shape};
    ///
    /// let shape: Shape = r#"{"center":[0,0],"radii":[2,"1/3"],"degrees":45}"#.parse()?;
    /// assert!(matches!(shape.build()?, Geometry::Ellipse(_)));
    /// # Ok::<(), ellipse_io::QueryError>(())
    /// ```
    pub fn build(&self) -> Result<Geometry, QueryError> {
        match self {
            Self::Ellipse(form) => form.build().map(Geometry::Ellipse),
            Self::Arc { ellipse, from, to } => arc(ellipse.build()?, from, to).map(Geometry::Arc),
            Self::Line(kind, points) => line(*kind, points).map(Geometry::Line),
            Self::Point(point) => Ok(Geometry::Point(numbers(point))),
            Self::Ellipsoid(form) => form.build().map(Geometry::Ellipsoid),
            Self::Line3(kind, points) => line(*kind, points).map(Geometry::Line3),
            Self::Point3(point) => Ok(Geometry::Point3(numbers(point))),
        }
    }
}

impl<N: Clone + Into<Number>> EllipseForm<N> {
    /// The kernel's ellipse for this description.
    ///
    /// # Errors
    /// If the numbers describe no real ellipse.
    pub fn build(&self) -> Result<Ellipse, QueryError> {
        match self {
            Self::Circle { center, radius } => Ellipse::circle(numbers(center), number(radius)),
            Self::Radii {
                center,
                radii,
                orientation,
            } => {
                let (center, radii) = (numbers(center), numbers(radii));
                match orientation {
                    Orientation::Aligned => Ellipse::from_radii(center, radii),
                    Orientation::Axis(axis) => Ellipse::from_axis(center, radii, numbers(axis)),
                    Orientation::Angle(angle) => Ellipse::from_angle(center, radii, number(angle)),
                    Orientation::Degrees(angle) => {
                        Ellipse::from_degrees(center, radii, number(angle))
                    }
                }
            }
            Self::Major {
                center,
                major,
                ratio,
            } => Ellipse::from_major(numbers(center), numbers(major), number(ratio)),
            Self::Conjugate {
                center,
                conjugate: [u, v],
            } => Ellipse::from_conjugate(numbers(center), numbers(u), numbers(v)),
            Self::Conic(coefficients) => Ellipse::from_conic(numbers(coefficients)),
        }
        .map_err(|error| QueryError::at(self.key_at_fault(error), error))
    }

    /// Empty if the error does not show which it is.
    fn key_at_fault(&self, error: Error) -> &'static str {
        match (self, error) {
            (_, Error::NotFinite) => "",
            (Self::Circle { .. }, _) => "radius",
            (Self::Radii { .. }, Error::ZeroDirection) => "axis",
            (Self::Radii { .. }, _) => "radii",
            (Self::Major { .. }, Error::ZeroDirection) => "major",
            (Self::Major { .. }, _) => "ratio",
            (Self::Conjugate { .. }, _) => "conjugate",
            (Self::Conic(_), _) => "conic",
        }
    }
}

impl<N: Clone + Into<Number>> EllipsoidForm<N> {
    /// The kernel's ellipsoid for this description.
    ///
    /// # Errors
    /// If the numbers describe no real ellipsoid.
    pub fn build(&self) -> Result<Ellipsoid, QueryError> {
        match self {
            Self::Sphere { center, radius } => Ellipsoid::sphere(numbers(center), number(radius)),
            Self::Radii {
                center,
                radii,
                quaternion,
            } => match quaternion {
                Some(turn) => {
                    Ellipsoid::from_quaternion(numbers(center), numbers(radii), numbers(turn))
                }
                None => Ellipsoid::from_radii(numbers(center), numbers(radii)),
            },
            Self::Conjugate { center, conjugate } => {
                let [u, v, w] = conjugate.each_ref().map(numbers);
                Ellipsoid::from_conjugate(numbers(center), u, v, w)
            }
            Self::Quadric(coefficients) => Ellipsoid::from_quadric(numbers(coefficients)),
        }
        .map_err(|error| QueryError::at(self.key_at_fault(error), error))
    }

    /// Empty if the error does not show which it is.
    fn key_at_fault(&self, error: Error) -> &'static str {
        match (self, error) {
            (_, Error::NotFinite) => "",
            (Self::Sphere { .. }, _) => "radius",
            (Self::Radii { .. }, Error::ZeroDirection) => "quaternion",
            (Self::Radii { .. }, _) => "radii",
            (Self::Conjugate { .. }, _) => "conjugate",
            (Self::Quadric(_), _) => "quadric",
        }
    }
}

fn arc<N: Clone + Into<Number>>(
    ellipse: Ellipse,
    from: &[N; 2],
    to: &[N; 2],
) -> Result<Arc, QueryError> {
    Arc::new(ellipse.clone(), numbers(from), numbers(to)).map_err(|error| {
        let from_is_valid = Arc::new(ellipse, numbers(from), numbers(from)).is_ok();
        QueryError::at(if from_is_valid { "to" } else { "from" }, error)
    })
}

fn line<N: Clone + Into<Number>, const D: usize>(
    kind: LineKind,
    points: &[[N; D]; 2],
) -> Result<Line<D>, QueryError> {
    let [p, q] = points.each_ref().map(numbers);
    Line::new(p, q, kind).map_err(|error| QueryError::at(kind.name(), error))
}

fn number<N: Clone + Into<Number>>(value: &N) -> Number {
    value.clone().into()
}

fn numbers<N: Clone + Into<Number>, const K: usize>(values: &[N; K]) -> [Number; K] {
    values.each_ref().map(number)
}
