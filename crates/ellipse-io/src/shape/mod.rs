//! Shapes as the format describes them: plain data, not yet validated.

mod build;
mod keys;
mod map;
mod members;
mod read;
mod write;

pub use ellipse_kernel::LineKind;
use ellipse_kernel::Number;

pub use build::Geometry;

/// A shape in the form in which it was written.
///
/// `N` is the type of its numbers: [`Number`] for what is read from a query, or `f64` for
/// programs that only have doubles. It serialises, and displays, as the format's JSON.
///
/// ```
/// use ellipse_io::{EllipseForm, Shape};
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
}

impl<N> Shape<N> {
    /// 2 for a shape in the plane, 3 for one in space.
    pub fn dimension(&self) -> usize {
        match self {
            Self::Ellipse(_) | Self::Arc { .. } | Self::Line(..) | Self::Point(_) => 2,
            Self::Ellipsoid(_) | Self::Line3(..) | Self::Point3(_) => 3,
        }
    }

    /// What a message calls this kind of shape.
    pub(crate) fn noun(&self) -> &'static str {
        match self {
            Self::Ellipse(_) => "an ellipse",
            Self::Arc { .. } => "an arc",
            Self::Ellipsoid(_) => "an ellipsoid",
            Self::Line(kind, _) | Self::Line3(kind, _) => match kind {
                LineKind::Line => "a line",
                LineKind::Ray => "a ray",
                LineKind::Segment => "a segment",
            },
            Self::Point(_) | Self::Point3(_) => "a point",
        }
    }
}

/// The ways to write an ellipse.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum EllipseForm<N = Number> {
    /// A circle.
    Circle {
        /// The centre.
        center: [N; 2],
        /// The radius.
        radius: N,
    },
    /// Two radii at right angles.
    Radii {
        /// The centre.
        center: [N; 2],
        /// The two radii, in either order of size.
        radii: [N; 2],
        /// Where the first radius points.
        orientation: Orientation<N>,
    },
    /// One radius as a vector and the other as a multiple of it, as in DXF.
    Major {
        /// The centre.
        center: [N; 2],
        /// From the centre to the end of one axis.
        major: [N; 2],
        /// The other radius divided by the length of `major`; it may exceed 1.
        ratio: N,
    },
    /// The points `center + u cos t + v sin t`.
    Conjugate {
        /// The centre.
        center: [N; 2],
        /// The vectors `u` and `v`.
        conjugate: [[N; 2]; 2],
    },
    /// The coefficients of x², xy, y², x, y and 1.
    Conic([N; 6]),
}

/// The direction of an ellipse's first radius.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Orientation<N = Number> {
    /// Along x.
    Aligned,
    /// Along a vector of any non-zero length.
    Axis([N; 2]),
    /// Counter-clockwise from x, in radians.
    Angle(N),
    /// Counter-clockwise from x, in degrees.
    Degrees(N),
}

/// The ways to write an ellipsoid.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum EllipsoidForm<N = Number> {
    /// A sphere.
    Sphere {
        /// The centre.
        center: [N; 3],
        /// The radius.
        radius: N,
    },
    /// Three radii at right angles.
    Radii {
        /// The centre.
        center: [N; 3],
        /// The radii along the rotated x, y and z axes.
        radii: [N; 3],
        /// The rotation as `[w, x, y, z]`, of any non-zero length.
        quaternion: Option<[N; 4]>,
    },
    /// The points `center + r u + s v + t w` with r² + s² + t² = 1.
    Conjugate {
        /// The centre.
        center: [N; 3],
        /// The vectors `u`, `v` and `w`.
        conjugate: [[N; 3]; 3],
    },
    /// The coefficients of x², y², z², xy, xz, yz, x, y, z and 1.
    Quadric([N; 10]),
}
