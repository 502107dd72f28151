//! SVG path data, in and out.

use std::fmt::Write;

use float_bridge::filter::power_of_two;
use svgtypes::{PathParser, PathSegment};

use super::{Fill, Path};
use crate::geometry::{Heading, Vertex};
use crate::{Edge, EdgeKind, Error, Region};

type Point = [f64; 2];

impl Path {
    /// Adds the subpaths of SVG path data. `bezier` draws a curve from its control points, of which the
    /// first is the present end.
    pub(crate) fn add_svg(
        &mut self,
        data: &str,
        mut bezier: impl FnMut(&mut Self, &[Point]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (mut start, mut here) = ([0.0; 2], [0.0; 2]);
        // The last inner control point of the command before, if that was a Bézier, with its degree.
        let mut handle: Option<(usize, Point)> = None;
        for segment in PathParser::from(data) {
            let segment = segment.map_err(|error| Error::PathData(error.to_string()))?;
            let base = if segment.is_abs() { [0.0; 2] } else { here };
            let at = |x: f64, y: f64| [base[0] + x, base[1] + y];
            let before = handle.take();
            let mirrored = |degree| match before {
                Some((own, [x, y])) if own == degree => [2.0 * here[0] - x, 2.0 * here[1] - y],
                _ => here,
            };
            let controls: &[Point] = match segment {
                PathSegment::MoveTo { x, y, .. } => {
                    (start, here) = (at(x, y), at(x, y));
                    self.move_to(here)?;
                    continue;
                }
                PathSegment::EllipticalArc {
                    rx,
                    ry,
                    x_axis_rotation,
                    large_arc,
                    sweep,
                    x,
                    y,
                    ..
                } => {
                    here = at(x, y);
                    self.arc_to(here, [rx, ry], x_axis_rotation, large_arc, sweep)?;
                    continue;
                }
                PathSegment::ClosePath { .. } => &[here, start],
                PathSegment::LineTo { x, y, .. } => &[here, at(x, y)],
                PathSegment::HorizontalLineTo { x, .. } => &[here, [base[0] + x, here[1]]],
                PathSegment::VerticalLineTo { y, .. } => &[here, [here[0], base[1] + y]],
                PathSegment::Quadratic { x1, y1, x, y, .. } => &[here, at(x1, y1), at(x, y)],
                PathSegment::SmoothQuadratic { x, y, .. } => &[here, mirrored(2), at(x, y)],
                PathSegment::CurveTo {
                    x1,
                    y1,
                    x2,
                    y2,
                    x,
                    y,
                    ..
                } => &[here, at(x1, y1), at(x2, y2), at(x, y)],
                PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                    &[here, mirrored(3), at(x2, y2), at(x, y)]
                }
            };
            let degree = controls.len() - 1;
            here = controls[degree];
            if degree == 1 {
                self.line_to(here)?;
            } else {
                handle = Some((degree, controls[degree - 1]));
                bezier(self, controls)?;
            }
        }
        Ok(())
    }
}

impl Region {
    /// What SVG path data bounds, each subpath closed. Its numbers are read as doubles, and relative
    /// coordinates are added in doubles. A Bézier is an error, since it needs a tolerance.
    pub fn from_svg_path(data: &str, fill: Fill) -> Result<Self, Error> {
        let mut path = Path::new();
        path.add_svg(data, |_, _| Err(Error::Bezier))?;
        path.fill(fill)
    }

    /// The boundary as SVG path data, which is right under either fill rule.
    ///
    /// An arc is written in parts of at most 120 degrees, since SVG finds the centre from the ends and
    /// the radius, which for a half circle loses half the digits.
    pub fn to_svg_path(&self) -> String {
        let mut data = String::new();
        for ring in self.loops() {
            let mut edges = ring.edges().peekable();
            if let Some(first) = edges.peek() {
                write_numbers(&mut data, 'M', &first.start());
            }
            while let Some(edge) = edges.next() {
                if edge.kind() != EdgeKind::Segment {
                    write_arc(&mut data, edge);
                } else if edges.peek().is_some() {
                    write_numbers(&mut data, 'L', &edge.end());
                }
            }
            data.push('Z');
        }
        data
    }
}

fn write_arc(data: &mut String, edge: Edge) {
    let axes = match edge.circle() {
        Some((_, radius)) => Some([radius, radius, 0.0]),
        None => edge.ellipse().and_then(|ellipse| {
            let ([major, minor], [[cos, sin], _]) = (ellipse.radii().ok()?, ellipse.axes());
            Some([major, minor, sin.atan2(cos).to_degrees()])
        }),
    };
    // An arc whose radius overflows is within an ulp of its chord.
    let Some([major, minor, degrees]) = axes else {
        return write_numbers(data, 'L', &edge.end());
    };
    let sweep = edge.sweep();
    // A whole curve gets four parts, so that a circle's joints are at its extremes.
    let count = if edge.is_whole() {
        4.0
    } else {
        (sweep.abs().to_degrees() / 120.0).ceil().max(1.0)
    };
    let turn = f64::from(u8::from(edge.first().is_counter_clockwise()));
    let joints = (count > 1.0).then(|| joints(edge, count));
    for [x, y] in joints.into_iter().flatten().chain([edge.end()]) {
        write_numbers(data, 'A', &[major, minor, degrees, 0.0, turn, x, y]);
    }
}

/// The points between `count` equal parts of an arc. Any point of the curve near one would do as well, so
/// an extreme in x or y, which is correctly rounded, takes its place.
fn joints(edge: Edge, count: f64) -> impl Iterator<Item = Point> {
    let extremes = [Heading::X, Heading::Y]
        .map(|axis| [false, true].map(|last| Vertex::extreme(edge.carrier(), axis, last).at));
    let reach = [0, 1].map(|i| {
        let [low, high] = extremes[i].map(|extreme| extreme[i]);
        // Far from the origin a point is a few last places of its coordinate off.
        let last_places = low.abs().max(high.abs()) * power_of_two(-50);
        let width = high - low;
        (width * power_of_two(-40) + last_places).min(width * power_of_two(-10))
    });
    let point_at = edge.points();
    (1..count as u32).map(move |part| {
        let point = point_at(f64::from(part) / count);
        let is_near = |other: &Point| {
            (0..2).all(|i| reach[i].is_finite() && (other[i] - point[i]).abs() <= reach[i])
        };
        let mut extremes = extremes.into_iter().flatten();
        extremes.find(is_near).unwrap_or(point)
    })
}

fn write_numbers(data: &mut String, command: char, numbers: &[f64]) {
    for (i, &number) in numbers.iter().enumerate() {
        data.push(if i == 0 { command } else { ' ' });
        let is_plain = number == 0.0 || (1e-5..1e16).contains(&number.abs());
        let written = match is_plain {
            true => write!(data, "{}", number + 0.0),
            false => write!(data, "{number:e}"),
        };
        written.expect("a string takes any text");
    }
}
