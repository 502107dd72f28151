//! Any shape as rounded plain doubles, to measure a case and to draw it.

use std::array::from_fn;
use std::f64::consts::TAU;

use ellipse_io::{Geometry, LineKind, Shape};
use ellipse_kernel::{Ellipse, Error, Line, Number};

/// A shape seen along z.
pub(crate) enum Figure {
    /// The points center + Σ tₖ spokeₖ over the unit ball of t.
    Solid {
        center: [f64; 2],
        spokes: Vec<[f64; 2]>,
    },
    /// The points center + u cos t + v sin t, with t between the two values.
    Arc {
        center: [f64; 2],
        spokes: [[f64; 2]; 2],
        range: [f64; 2],
    },
    Line(LineKind, [[f64; 2]; 2]),
    Point([f64; 2]),
}

impl Figure {
    /// The figure and its size: the largest radius, or the distance between the two points of a
    /// line. `None` if the shape is invalid or beyond the doubles.
    pub fn of(shape: &Shape<f64>) -> Option<(Self, f64)> {
        Self::of_geometry(shape.build().ok()?).ok()?
    }

    fn of_geometry(geometry: Geometry) -> Result<Option<(Self, f64)>, Error> {
        Ok(Some(match geometry {
            Geometry::Ellipse(e) => solid(e.center()?, e.radii()?, e.axes()),
            Geometry::Ellipsoid(e) => solid(e.center()?, e.radii()?, e.axes()),
            Geometry::Arc(arc) => part(arc.ellipse(), arc.ends()?)?,
            Geometry::Line(line) => straight(&line)?,
            Geometry::Line3(line) => straight(&line)?,
            Geometry::Point([x, y]) | Geometry::Point3([x, y, _]) => point([x, y])?,
            _ => return Ok(None),
        }))
    }

    /// Its centre, or its first point.
    pub fn anchor(&self) -> [f64; 2] {
        match *self {
            Self::Solid { center, .. } | Self::Arc { center, .. } => center,
            Self::Line(_, [point, _]) | Self::Point(point) => point,
        }
    }
}

fn solid<const N: usize>(center: [f64; N], radii: [f64; N], axes: [[f64; N]; N]) -> (Figure, f64) {
    let spokes = (0..N).map(|k| from_fn(|i| radii[k] * axes[k][i])).collect();
    let center = from_fn(|i| center[i]);
    (
        Figure::Solid { center, spokes },
        radii.into_iter().fold(0.0, f64::max),
    )
}

fn part(ellipse: &Ellipse, ends: [[f64; 2]; 2]) -> Result<(Figure, f64), Error> {
    let (center, radii, axes) = (ellipse.center()?, ellipse.radii()?, ellipse.axes());
    let [start, end] = ends.map(|[x, y]| {
        let along =
            |k: usize| ((x - center[0]) * axes[k][0] + (y - center[1]) * axes[k][1]) / radii[k];
        libm::atan2(along(1), along(0))
    });
    let range = [start, if end > start { end } else { end + TAU }];
    let spokes = [0, 1].map(|k| axes[k].map(|x| radii[k] * x));
    Ok((
        Figure::Arc {
            center,
            spokes,
            range,
        },
        radii[0].max(radii[1]),
    ))
}

fn straight<const N: usize>(line: &Line<N>) -> Result<(Figure, f64), Error> {
    let [p, q] = line.ends()?;
    let length = (0..N).map(|i| q[i] - p[i]).fold(0.0, libm::hypot);
    Ok((
        Figure::Line(line.kind(), [p, q].map(|point| from_fn(|i| point[i]))),
        length,
    ))
}

fn point([x, y]: [Number; 2]) -> Result<(Figure, f64), Error> {
    Ok((Figure::Point([x.rounded()?, y.rounded()?]), 0.0))
}
