//! Changing every number of a shape.

use super::{EllipseForm, EllipsoidForm, Orientation, Shape};

impl<N> Shape<N> {
    /// The same form with `f` applied to each number, in the order in which they are written.
    ///
    /// ```
    /// use ellipse_io::Shape;
    ///
    /// assert_eq!(Shape::Point([1.0, 2.5]).map(|v| 2.0 * v), Shape::Point([2.0, 5.0]));
    /// ```
    pub fn map<M>(&self, mut f: impl FnMut(&N) -> M) -> Shape<M> {
        let f = &mut f;
        match self {
            Self::Ellipse(form) => Shape::Ellipse(form.map(f)),
            Self::Arc { ellipse, from, to } => Shape::Arc {
                ellipse: ellipse.map(f),
                from: each(from, f),
                to: each(to, f),
            },
            Self::Ellipsoid(form) => Shape::Ellipsoid(form.map(f)),
            Self::Line(kind, [p, q]) => Shape::Line(*kind, [each(p, f), each(q, f)]),
            Self::Line3(kind, [p, q]) => Shape::Line3(*kind, [each(p, f), each(q, f)]),
            Self::Point(p) => Shape::Point(each(p, f)),
            Self::Point3(p) => Shape::Point3(each(p, f)),
        }
    }
}

impl<N> EllipseForm<N> {
    fn map<M>(&self, f: &mut impl FnMut(&N) -> M) -> EllipseForm<M> {
        match self {
            Self::Circle { center, radius } => EllipseForm::Circle {
                center: each(center, f),
                radius: f(radius),
            },
            Self::Radii {
                center,
                radii,
                orientation,
            } => EllipseForm::Radii {
                center: each(center, f),
                radii: each(radii, f),
                orientation: match orientation {
                    Orientation::Aligned => Orientation::Aligned,
                    Orientation::Axis(axis) => Orientation::Axis(each(axis, f)),
                    Orientation::Angle(angle) => Orientation::Angle(f(angle)),
                    Orientation::Degrees(degrees) => Orientation::Degrees(f(degrees)),
                },
            },
            Self::Major {
                center,
                major,
                ratio,
            } => EllipseForm::Major {
                center: each(center, f),
                major: each(major, f),
                ratio: f(ratio),
            },
            Self::Conjugate {
                center,
                conjugate: [u, v],
            } => EllipseForm::Conjugate {
                center: each(center, f),
                conjugate: [each(u, f), each(v, f)],
            },
            Self::Conic(coefficients) => EllipseForm::Conic(each(coefficients, f)),
        }
    }
}

impl<N> EllipsoidForm<N> {
    fn map<M>(&self, f: &mut impl FnMut(&N) -> M) -> EllipsoidForm<M> {
        match self {
            Self::Sphere { center, radius } => EllipsoidForm::Sphere {
                center: each(center, f),
                radius: f(radius),
            },
            Self::Radii {
                center,
                radii,
                quaternion,
            } => EllipsoidForm::Radii {
                center: each(center, f),
                radii: each(radii, f),
                quaternion: quaternion.as_ref().map(|q| each(q, f)),
            },
            Self::Conjugate {
                center,
                conjugate: [u, v, w],
            } => EllipsoidForm::Conjugate {
                center: each(center, f),
                conjugate: [each(u, f), each(v, f), each(w, f)],
            },
            Self::Quadric(coefficients) => EllipsoidForm::Quadric(each(coefficients, f)),
        }
    }
}

fn each<N, M, const K: usize>(numbers: &[N; K], f: &mut impl FnMut(&N) -> M) -> [M; K] {
    numbers.each_ref().map(f)
}
