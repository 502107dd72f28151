//! The forms of both kernels under one name.

use ellipse_kernel::form::{ArcForm, EllipseForm, LineForm, QueryError};
use ellipse_kernel::shared::{Key, Keyed, Kind, Members, each, rows};
use ellipse_kernel::{LineKind, Number};
use ellipsoid_kernel::EllipsoidForm;

/// A shape in the form in which it was written.
///
/// `N` is the type of its numbers: [`Number`] for what is read from a query, or `f64` for
/// programs that only have doubles. It serialises, and displays, as the format's JSON.
///
/// ```
/// use ellipse_shape::{EllipseForm, Shape};
///
/// let circle = Shape::Ellipse(EllipseForm::Circle { center: [0.0, 0.5], radius: 2.0 });
/// assert_eq!(circle.to_string(), r#"{"center":[0.0,0.5],"radius":2.0}"#);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape<N = Number> {
    /// A whole circle or ellipse.
    Ellipse(EllipseForm<N>),
    /// The part of an ellipse that runs counter-clockwise between two directions.
    Arc {
        /// The whole curve.
        ellipse: EllipseForm<N>,
        /// The direction from the centre to the start.
        from: [N; 2],
        /// The direction from the centre to the end.
        to: [N; 2],
    },
    /// A sphere or ellipsoid.
    Ellipsoid(EllipsoidForm<N>),
    /// A line, ray or segment in the plane, by two points.
    Line(LineKind, [[N; 2]; 2]),
    /// A line, ray or segment in space, by two points.
    Line3(LineKind, [[N; 3]; 2]),
    /// A point in the plane.
    Point([N; 2]),
    /// A point in space.
    Point3([N; 3]),
    /// An arc by its ends, through which it passes exactly.
    ArcByEnds(ArcForm<N>),
    /// A whole line in the plane, by a point and a vector.
    Direction {
        /// A point of the line.
        origin: [N; 2],
        /// A vector along it, of any non-zero length.
        direction: [N; 2],
    },
    /// A whole line in space, by a point and a vector.
    Direction3 {
        /// A point of the line.
        origin: [N; 3],
        /// A vector along it, of any non-zero length.
        direction: [N; 3],
    },
}

impl<N> Shape<N> {
    /// 2 for a shape in the plane, 3 for one in space.
    pub fn dimension(&self) -> usize {
        match self {
            Self::Ellipse(_)
            | Self::Arc { .. }
            | Self::Line(..)
            | Self::Point(_)
            | Self::ArcByEnds(_)
            | Self::Direction { .. } => 2,
            Self::Ellipsoid(_) | Self::Line3(..) | Self::Point3(_) | Self::Direction3 { .. } => 3,
        }
    }

    /// What a message calls this kind of shape, such as "an arc".
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Ellipse(_) => "an ellipse",
            Self::Arc { .. } | Self::ArcByEnds(_) => "an arc",
            Self::Direction { .. } | Self::Direction3 { .. } => "a line",
            Self::Ellipsoid(_) => "an ellipsoid",
            Self::Line(kind, _) | Self::Line3(kind, _) => match kind {
                LineKind::Line => "a line",
                LineKind::Ray => "a ray",
                LineKind::Segment => "a segment",
            },
            Self::Point(_) | Self::Point3(_) => "a point",
        }
    }

    /// The same form with `f` applied to each number, in the order in which they are written.
    ///
    /// ```
    /// use ellipse_shape::Shape;
    ///
    /// assert_eq!(Shape::Point([1.0, 2.5]).map(|v| 2.0 * v), Shape::Point([2.0, 5.0]));
    /// ```
    pub fn map<M>(&self, mut f: impl FnMut(&N) -> M) -> Shape<M> {
        let f = &mut f;
        match self {
            Self::Ellipse(form) => Shape::Ellipse(form.map(f)),
            Self::Arc { ellipse, from, to } => Shape::Arc {
                ellipse: ellipse.map(&mut *f),
                from: each(from, f),
                to: each(to, f),
            },
            Self::ArcByEnds(form) => Shape::ArcByEnds(form.map(f)),
            Self::Ellipsoid(form) => Shape::Ellipsoid(form.map(f)),
            Self::Line(kind, points) => Shape::Line(*kind, rows(points, f)),
            Self::Line3(kind, points) => Shape::Line3(*kind, rows(points, f)),
            Self::Direction { origin, direction } => Shape::Direction {
                origin: each(origin, f),
                direction: each(direction, f),
            },
            Self::Direction3 { origin, direction } => Shape::Direction3 {
                origin: each(origin, f),
                direction: each(direction, f),
            },
            Self::Point(point) => Shape::Point(each(point, f)),
            Self::Point3(point) => Shape::Point3(each(point, f)),
        }
    }
}

impl<N> From<LineForm<N>> for Shape<N> {
    fn from(form: LineForm<N>) -> Self {
        match form {
            LineForm::Points(kind, points) => Self::Line(kind, points),
            LineForm::Direction { origin, direction } => Self::Direction { origin, direction },
            _ => unreachable!("the kernel of the same version has no other form"),
        }
    }
}

impl<N> From<LineForm<N, 3>> for Shape<N> {
    fn from(form: LineForm<N, 3>) -> Self {
        match form {
            LineForm::Points(kind, points) => Self::Line3(kind, points),
            LineForm::Direction { origin, direction } => Self::Direction3 { origin, direction },
            _ => unreachable!("the kernel of the same version has no other form"),
        }
    }
}

impl Keyed for Shape {
    fn read(members: &mut Members) -> Result<Self, QueryError> {
        Ok(match (members.kind(), members.is_spatial()) {
            (Kind::Point, false) => Self::Point(members.list(Key::Point)?),
            (Kind::Point, true) => Self::Point3(members.list(Key::Point)?),
            (Kind::Line, false) => LineForm::<_, 2>::read(members)?.into(),
            (Kind::Line, true) => LineForm::<_, 3>::read(members)?.into(),
            (Kind::ArcByEnds, _) => Self::ArcByEnds(ArcForm::read(members)?),
            (_, true) => Self::Ellipsoid(EllipsoidForm::read(members)?),
            (Kind::Whole, false) => Self::Ellipse(EllipseForm::read(members)?),
            (Kind::Arc, false) => Self::Arc {
                ellipse: EllipseForm::read(members)?,
                from: members.list(Key::From)?,
                to: members.list(Key::To)?,
            },
        })
    }

    fn write(self, members: &mut Members) {
        match self {
            Self::Ellipse(form) => form.write(members),
            Self::Arc { ellipse, from, to } => {
                ellipse.write(members.put(Key::From, from).put(Key::To, to))
            }
            Self::ArcByEnds(form) => form.write(members),
            Self::Ellipsoid(form) => form.write(members),
            Self::Line(kind, points) => LineForm::Points(kind, points).write(members),
            Self::Line3(kind, points) => LineForm::Points(kind, points).write(members),
            Self::Direction { origin, direction } => {
                LineForm::Direction { origin, direction }.write(members)
            }
            Self::Direction3 { origin, direction } => {
                LineForm::Direction { origin, direction }.write(members)
            }
            Self::Point(point) => _ = members.put(Key::Point, point),
            Self::Point3(point) => _ = members.put(Key::Point, point),
        }
    }
}
