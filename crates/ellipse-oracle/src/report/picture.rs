//! A finding as inline SVG: both shapes, the true points and the claimed ones.
//!
//! Everything is first measured from the first centre in units of the largest radius, so that
//! far, tiny and huge cases all come out at the same size.

use std::f64::consts::TAU;
use std::fmt::{self, Display, Formatter};

use crate::figure::Figure;
use crate::{Answer, Case, Finding, LineKind};

const SIDE: f64 = 240.0;
const MARGIN: f64 = 14.0;
const VERTICES: u32 = 90;

type Point = [f64; 2];

pub(super) struct Picture<'a>(pub(super) &'a Finding);

/// A shape as a chain of points: a closed outline, a piece of a line, or a lone point.
struct Outline {
    points: Vec<Point>,
    /// The two points that the frame must hold of a line without end.
    fixed_by: Option<[Point; 2]>,
}

struct Scene {
    origin: Point,
    unit: f64,
}

impl Scene {
    fn place(&self, point: &[f64]) -> Point {
        [0, 1].map(|i| (point[i] - self.origin[i]) / self.unit)
    }

    /// The outline of center + Σ tₖ spokeₖ over the unit ball of t.
    fn shadow(&self, center: &[f64], spokes: &[Point]) -> Outline {
        let moment = |i: usize, j: usize| {
            spokes
                .iter()
                .map(|s| (s[i] / self.unit) * (s[j] / self.unit))
                .sum::<f64>()
        };
        // Cholesky factors of the moments are two conjugate radii of the shadow.
        let wide = moment(0, 0).sqrt();
        let lean = if wide > 0.0 { moment(0, 1) / wide } else { 0.0 };
        let tall = (moment(1, 1) - lean * lean).max(0.0).sqrt();
        let [x, y] = self.place(center);
        let points = (0..=VERTICES).map(|k| {
            let (sin, cos) = libm::sincos(TAU * f64::from(k) / f64::from(VERTICES));
            [x + wide * cos, y + lean * cos + tall * sin]
        });
        Outline {
            points: points.collect(),
            fixed_by: None,
        }
    }

    fn arc(&self, center: Point, [u, v]: [Point; 2], [start, end]: [f64; 2]) -> Outline {
        let center = self.place(&center);
        let points = (0..=VERTICES).map(|k| {
            let (sin, cos) =
                libm::sincos(start + (end - start) * f64::from(k) / f64::from(VERTICES));
            [0, 1].map(|i| center[i] + (u[i] * cos + v[i] * sin) / self.unit)
        });
        Outline {
            points: points.collect(),
            fixed_by: None,
        }
    }

    fn line(&self, kind: LineKind, points: [Point; 2]) -> Outline {
        let [p, q] = points.map(|point| self.place(&point));
        let direction = normalized([q[0] - p[0], q[1] - p[1]]);
        let reach = libm::hypot(p[0], p[1]) + 10.0;
        let beyond = |sign: f64| [0, 1].map(|i| p[i] + sign * reach * direction[i]);
        let points = match kind {
            _ if p == q => vec![p],
            LineKind::Line => vec![beyond(-1.0), beyond(1.0)],
            LineKind::Ray => vec![p, beyond(1.0)],
            LineKind::Segment => vec![p, q],
        };
        Outline {
            fixed_by: Some([p, q]),
            points,
        }
    }

    fn point(&self, point: &[f64]) -> Outline {
        Outline {
            points: vec![self.place(point)],
            fixed_by: None,
        }
    }

    fn of(case: &Case) -> (Self, Vec<Outline>) {
        let figures = Vec::from_iter(case.shapes().iter().filter_map(Figure::of));
        let scene = Self {
            origin: figures
                .first()
                .map_or([0.0; 2], |(first, _)| first.anchor()),
            unit: case.size(),
        };
        let outline = |(figure, _)| match figure {
            Figure::Solid { center, spokes } => scene.shadow(&center, &spokes),
            Figure::Arc {
                center,
                spokes,
                range,
            } => scene.arc(center, spokes, range),
            Figure::Line(kind, points) => scene.line(kind, points),
            Figure::Point(point) => scene.point(&point),
        };
        let outlines = figures.into_iter().map(outline).collect();
        (scene, outlines)
    }
}

fn normalized<const N: usize>(vector: [f64; N]) -> [f64; N] {
    let length = vector.into_iter().fold(0.0, libm::hypot);
    vector.map(|v| v / length)
}

/// The map from the scene to the picture that fits the outlines in, with y upwards.
fn frame(outlines: &[Outline]) -> impl Fn(Point) -> Point + use<> {
    let [(left, right), (bottom, top)] = [0, 1].map(|i| {
        let points = outlines.iter().flat_map(|outline| {
            outline
                .fixed_by
                .as_ref()
                .map_or(&outline.points[..], |ends| ends)
        });
        points.fold((f64::MAX, f64::MIN), |(low, high), p| {
            (low.min(p[i]), high.max(p[i]))
        })
    });
    let scale = (SIDE - 2.0 * MARGIN) / (right - left).max(top - bottom);
    move |[x, y]| {
        [
            SIDE / 2.0 + (x - left.midpoint(right)) * scale,
            SIDE / 2.0 - (y - bottom.midpoint(top)) * scale,
        ]
    }
}

impl Display for Picture<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (scene, outlines) = Scene::of(self.0.case());
        let project = frame(&outlines);
        let is_finite = |point: &Point| point.iter().all(|v| v.is_finite());
        write!(
            f,
            r#"<svg class="picture" viewBox="0 0 {SIDE} {SIDE}" role="img" aria-label="The two shapes">"#
        )?;
        for (outline, class) in outlines.iter().zip(["a", "b"]) {
            let points: Vec<_> = outline
                .points
                .iter()
                .map(|&point| project(point))
                .filter(is_finite)
                .collect();
            if let [[x, y]] = points[..] {
                write!(
                    f,
                    r#"<circle class="{class}" cx="{x:.1}" cy="{y:.1}" r="2.5"/>"#
                )?;
            } else {
                write!(f, r#"<polyline class="{class}" points=""#)?;
                points
                    .iter()
                    .try_for_each(|[x, y]| write!(f, "{x:.1},{y:.1} "))?;
                write!(f, r#""/>"#)?;
            }
        }
        let marks = |answer: Option<&Answer>| -> Vec<Point> {
            let points = answer.into_iter().flat_map(Answer::points);
            let framed =
                points.map(|(point, _)| project(scene.place(point)).map(|v| v.clamp(0.0, SIDE)));
            framed.filter(is_finite).collect()
        };
        for [x, y] in marks(self.0.case().answer().ok().as_ref()) {
            write!(f, r#"<circle class="want" cx="{x:.1}" cy="{y:.1}" r="7"/>"#)?;
        }
        for [x, y] in marks(self.0.got()) {
            write!(
                f,
                r#"<path class="got" d="M{x:.1} {y:.1}m-4-4l8 8m0-8l-8 8"/>"#
            )?;
        }
        write!(f, "</svg>")
    }
}
