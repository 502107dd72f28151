//! From a shape as written to a validated shape of the kernel.

use ellipse_kernel::shared::{each, exact};
use ellipse_kernel::{Arc, Curve, Ellipse, Line, Number};
use ellipsoid_kernel::Ellipsoid;

use crate::{LineForm, QueryError, Shape};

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
    /// use ellipse_shape::{Geometry, Shape};
    ///
    /// let shape: Shape = r#"{"center":[0,0],"radii":[2,"1/3"],"degrees":45}"#.parse()?;
    /// assert!(matches!(shape.build()?, Geometry::Ellipse(_)));
    /// # Ok::<(), ellipse_shape::QueryError>(())
    /// ```
    pub fn build(&self) -> Result<Geometry, QueryError> {
        match self {
            Self::Ellipse(form) => form.build().map(Geometry::Ellipse),
            Self::Arc { ellipse, from, to } => ellipse.build_arc(from, to).map(Geometry::Arc),
            Self::ArcByEnds(form) => form.build().map(Geometry::Arc),
            Self::Ellipsoid(form) => form.build().map(Geometry::Ellipsoid),
            Self::Line(kind, points) => LineForm::Points(*kind, points.clone())
                .build()
                .map(Geometry::Line),
            Self::Line3(kind, points) => LineForm::Points(*kind, points.clone())
                .build()
                .map(Geometry::Line3),
            Self::Direction { origin, direction } => {
                directed(origin, direction).map(Geometry::Line)
            }
            Self::Direction3 { origin, direction } => {
                directed(origin, direction).map(Geometry::Line3)
            }
            Self::Point(point) => Ok(Geometry::Point(each(point, &mut exact))),
            Self::Point3(point) => Ok(Geometry::Point3(each(point, &mut exact))),
        }
    }
}

fn directed<N: Clone + Into<Number>, const D: usize>(
    origin: &[N; D],
    direction: &[N; D],
) -> Result<Line<D>, QueryError> {
    let [origin, direction] = [origin, direction].map(Clone::clone);
    LineForm::Direction { origin, direction }.build()
}

/// The same curve with nothing rounded: an ellipse in some form, that with `from` and `to`, or a
/// line by two points.
impl From<&Curve> for Shape {
    fn from(curve: &Curve) -> Self {
        match curve {
            Curve::Ellipse(ellipse) => Self::Ellipse(ellipse.into()),
            Curve::Arc(arc) => {
                let [from, to] = arc.directions().map(|vector| vector.map(Number::from));
                Self::Arc {
                    ellipse: arc.ellipse().into(),
                    from,
                    to,
                }
            }
            Curve::Line(line) => LineForm::from(line).into(),
            _ => unreachable!("the kernel of the same version has no other curve"),
        }
    }
}
