//! Shapes as curves that can be drawn, in doubles. Nothing here decides anything: it is ink.

use std::f64::consts::{PI, TAU};

use ellipse_kernel::{Number, Rational};
use float_bridge::{direction_of_rational_degrees, direction_of_rational_radians};

use crate::{EllipseForm, EllipsoidForm, Geometry, LineForm, LineKind, Orientation, Shape};

pub(super) type Vector = [f64; 2];

#[derive(Clone, Copy, Debug)]
pub(super) enum Outline {
    Ellipse(Frame),
    /// The parameters from the first number on, by as much as the second.
    Arc(Frame, f64, f64),
    Line(LineKind, [Vector; 2]),
    Point(Vector),
}

/// The points `center + u cos t + v sin t`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Frame {
    pub center: Vector,
    pub u: Vector,
    pub v: Vector,
}

impl Outline {
    /// Shapes in space are seen from above. `None` if the shape does not fit in doubles.
    pub fn of(shape: &Shape) -> Option<Self> {
        let outline = match shape {
            Shape::Ellipse(form) => Self::Ellipse(Frame::of(form)?),
            Shape::Arc { ellipse, from, to } => Frame::of(ellipse)?.arc(from, to)?,
            Shape::Ellipsoid(form) => Self::Ellipse(Frame::shadow(form)?),
            Shape::Line(kind, [p, q]) => Self::Line(*kind, [flat(p), flat(q)]),
            Shape::Line3(kind, [p, q]) => Self::Line(*kind, [flat(p), flat(q)]),
            Shape::Point(point) => Self::Point(flat(point)),
            Shape::Point3(point) => Self::Point(flat(point)),
            _ => return Self::of(&reduced(shape)?),
        };
        let extremes = outline.extremes();
        let is_finite = extremes.as_flattened().iter().all(|x| x.is_finite());
        is_finite.then_some(outline)
    }

    /// Points whose bounding box is that of the outline; for a line or ray, of its two points.
    pub fn extremes(&self) -> Vec<Vector> {
        let (frame, start, sweep) = match *self {
            Self::Ellipse(frame) => (frame, 0.0, TAU),
            Self::Arc(frame, start, sweep) => (frame, start, sweep),
            Self::Line(_, points) => return points.into(),
            Self::Point(point) => return vec![point],
        };
        let [x, y] = [0, 1].map(|i| frame.v[i].atan2(frame.u[i]));
        let turning = [x, x + PI, y, y + PI].into_iter();
        let on_arc = turning.filter(|t| (t - start).rem_euclid(TAU) <= sweep);
        let parameters = on_arc.chain([start, start + sweep]);
        parameters.map(|t| frame.at(t)).collect()
    }
}

impl Frame {
    pub fn at(&self, t: f64) -> Vector {
        let (sin, cos) = t.sin_cos();
        [0, 1].map(|i| self.center[i] + self.u[i] * cos + self.v[i] * sin)
    }

    /// The two radii, longer first, and the direction of the longer in degrees. The matrix (u v)
    /// is the sum of a turn and a reflection, whose sizes add along one axis and cancel along
    /// the other.
    pub fn axes(&self) -> (Vector, f64) {
        let Self { u, v, .. } = self;
        let turn = [(u[0] + v[1]) / 2.0, (u[1] - v[0]) / 2.0];
        let reflection = [(u[0] - v[1]) / 2.0, (u[1] + v[0]) / 2.0];
        let [p, q] = [turn, reflection].map(|[x, y]| x.hypot(y));
        let [a, b] = [turn, reflection].map(|[x, y]| y.atan2(x));
        ([p + q, (p - q).abs()], ((a + b) / 2.0).to_degrees())
    }

    /// With v to the left of u, so that t runs counter-clockwise.
    fn of(form: &EllipseForm) -> Option<Self> {
        let upright = |center: &[Number; 2], [x, y]: Vector, [a, b]: Vector| Self {
            center: flat(center),
            u: [a * x, a * y],
            v: [-b * y, b * x],
        };

        Some(match form {
            EllipseForm::Circle { center, radius } => {
                upright(center, [1.0, 0.0], [near(radius); 2])
            }
            EllipseForm::Radii {
                center,
                radii,
                orientation,
            } => {
                let axis = match orientation {
                    Orientation::Aligned => [1.0, 0.0],
                    Orientation::Axis(axis) => unit(flat(axis)),
                    Orientation::Angle(radians) => {
                        direction_of_rational_radians(&radians.to_rational().ok()?)
                    }
                    Orientation::Degrees(degrees) => {
                        direction_of_rational_degrees(&degrees.to_rational().ok()?)
                    }
                    _ => return None,
                };
                upright(center, axis, flat(radii))
            }
            EllipseForm::Major {
                center,
                major,
                ratio,
            } => upright(center, flat(major), [1.0, near(ratio)]),
            EllipseForm::Conjugate { center, conjugate } => {
                let [u, v] = [flat(&conjugate[0]), flat(&conjugate[1])];
                let side = cross(unit(u), unit(v)).signum();
                let (center, v) = (flat(center), v.map(|x| side * x));
                Self { center, u, v }
            }
            _ => {
                let ellipse = form.build().ok()?;
                let center = ellipse.center().ok()?.map(Number::from);
                upright(&center, ellipse.axes()[0], ellipse.radii().ok()?)
            }
        })
    }

    /// The outline of an ellipsoid seen along z.
    fn shadow(form: &EllipsoidForm) -> Option<Self> {
        let (center, [p, q]) = match form {
            EllipsoidForm::Sphere { center, radius } => (center, turned_rows([radius; 3], None)),
            EllipsoidForm::Radii {
                center,
                radii,
                quaternion,
            } => (center, turned_rows(radii.each_ref(), quaternion.as_ref())),
            EllipsoidForm::Conjugate { center, conjugate } => (
                center,
                [0, 1].map(|i| conjugate.each_ref().map(|vector| near(&vector[i]))),
            ),
            _ => {
                // Where the equation has a double root in z.
                let [xx, yy, zz, xy, xz, yz, x, y, z, one] = form.build().ok()?.quadric();
                let (two, lead) = (Rational::from(2), Rational::from(4) * zz);
                let conic = [
                    &lead * xx - &xz * &xz,
                    &lead * xy - &two * &xz * &yz,
                    &lead * yy - &yz * &yz,
                    &lead * x - &two * &xz * &z,
                    &lead * y - &two * &yz * &z,
                    &lead * one - &z * &z,
                ];
                return Self::of(&EllipseForm::Conic(conic.map(Number::from)));
            }
        };
        // The x and y of the ellipsoid are p · s and q · s for unit vectors s. Split q along p.
        let along: f64 = (0..3).map(|i| unit(p)[i] * q[i]).sum();
        Some(Self {
            center: flat(center),
            u: [length(p), along],
            v: [0.0, length([0, 1, 2].map(|i| q[i] - along * unit(p)[i]))],
        })
    }

    fn arc(self, from: &[Number; 2], to: &[Number; 2]) -> Option<Outline> {
        let parameter = |d: Vector| cross(self.u, unit(d)).atan2(cross(unit(d), self.v));
        let [start, end] = [from, to].map(|direction| parameter(flat(direction)));
        // Rounded parameters cannot tell a sliver from nearly the whole curve; the directions can.
        let ([a, b], [c, d]) = (exact(from)?, exact(to)?);
        let (sin, cos) = (end - start).sin_cos();
        let short_way = sin.abs().atan2(cos);
        let sweep = if a * d > b * c {
            short_way
        } else {
            TAU - short_way
        };
        Some(Outline::Arc(self, start, sweep))
    }
}

/// The same arc by two directions, or line by two points.
fn reduced(shape: &Shape) -> Option<Shape> {
    Some(match shape.build().ok()? {
        Geometry::Line3(line) => LineForm::from(&line).into(),
        other => Shape::from(&other.into_curve()?),
    })
}

fn exact<const N: usize>(numbers: &[Number; N]) -> Option<[Rational; N]> {
    let values: Option<Vec<_>> = numbers.iter().map(|n| n.to_rational().ok()).collect();
    values?.try_into().ok()
}

/// NaN beyond the range of doubles, which leaves the outline undrawn.
fn near(number: &Number) -> f64 {
    number.rounded().unwrap_or(f64::NAN)
}

/// The first two coordinates.
fn flat<const N: usize>(point: &[Number; N]) -> Vector {
    [near(&point[0]), near(&point[1])]
}

fn cross(u: Vector, v: Vector) -> f64 {
    u[0] * v[1] - u[1] * v[0]
}

fn length<const N: usize>(vector: [f64; N]) -> f64 {
    vector.into_iter().fold(0.0, f64::hypot)
}

pub(super) fn unit<const N: usize>(vector: [f64; N]) -> [f64; N] {
    vector.map(|x| x / length(vector))
}

/// The x and the y of an ellipsoid's three semi-axes.
fn turned_rows(radii: [&Number; 3], quaternion: Option<&[Number; 4]>) -> [[f64; 3]; 2] {
    let [w, x, y, z] = unit(quaternion.map_or([1.0, 0.0, 0.0, 0.0], |q| q.each_ref().map(near)));
    let rows = [
        [0.5 - y * y - z * z, x * y - w * z, x * z + w * y],
        [x * y + w * z, 0.5 - x * x - z * z, y * z - w * x],
    ];
    rows.map(|row| [0, 1, 2].map(|i| 2.0 * row[i] * near(radii[i])))
}
