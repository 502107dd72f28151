//! The outlines of the basic shapes and of paths.

use svgtypes::{NumberListParser, PathParser, PathSegment};

use super::lengths::{Along, Lengths};
use super::style::Style;
use crate::place::chord::PathArc;
use crate::place::figure::{DEGENERATE, Skip};
use crate::place::oval::{Oval, Size};
use crate::place::piece::Piece;
use crate::place::spline::FreeForm;
use crate::place::vector::Vector;

const BAD_DATA: Skip = "unreadable end of a path or list of points";

/// The elements that [`outline`] knows.
pub(super) const KINDS: [&str; 7] = [
    "circle", "ellipse", "line", "rect", "polyline", "polygon", "path",
];

/// The pieces of one of the [`KINDS`] of element: at least one.
pub(super) fn outline(style: &Style, lengths: &Lengths) -> Result<Vec<Piece>, Skip> {
    let point = |names| lengths.point(style, names);
    let pieces = match style.node.tag_name().name() {
        "circle" => {
            let radius = lengths.get(style, "r", Along::Diagonal)?;
            oval(point(["cx", "cy"])?, [radius.unwrap_or(0.0); 2])
        }
        "ellipse" => oval(point(["cx", "cy"])?, radii(style, lengths)?),
        "line" => vec![Piece::segment([point(["x1", "y1"])?, point(["x2", "y2"])?])],
        "rect" => {
            let size = point(["width", "height"])?;
            rectangle(point(["x", "y"])?, size, radii(style, lengths)?)
        }
        kind @ ("polyline" | "polygon") => {
            polyline(style.get("points").unwrap_or_default(), kind == "polygon")
        }
        _ => path(style.get("d").unwrap_or_default()),
    };
    (!pieces.is_empty()).then_some(pieces).ok_or(DEGENERATE)
}

/// `rx` and `ry`. One that is missing, `auto` or negative takes the other's value.
fn radii(style: &Style, lengths: &Lengths) -> Result<Vector, Skip> {
    let given = lengths.pair(style, ["rx", "ry"])?;
    let [x, y] = given.map(|radius| radius.filter(|&radius| radius >= 0.0));
    Ok([x.or(y), y.or(x)].map(Option::unwrap_or_default))
}

fn oval(center: Vector, radii: Vector) -> Vec<Piece> {
    let whole = Piece::Oval(Oval {
        center,
        size: Size::Radii(radii),
        span: None,
    });
    Vec::from_iter((radii[0] > 0.0 && radii[1] > 0.0).then_some(whole))
}

fn rectangle(corner: Vector, size: Vector, radii: Vector) -> Vec<Piece> {
    if size[0] <= 0.0 || size[1] <= 0.0 {
        return Vec::new();
    }
    let rounded = radii[0] > 0.0 && radii[1] > 0.0;
    let radii = [0, 1].map(|i| {
        if rounded {
            radii[i].min(size[i] / 2.0)
        } else {
            0.0
        }
    });
    // Along each axis: the near side, the two ends of the straight part, and the far side.
    let [x, y] = [0, 1].map(|i| {
        let (near, far, radius) = (corner[i], corner[i] + size[i], radii[i]);
        let is_all_round = 2.0 * radius == size[i];
        let straight_end = if is_all_round {
            near + radius
        } else {
            far - radius
        };
        [near, near + radius, straight_end, far]
    });
    let mut pen = Pen::default();
    pen.move_to([x[1], y[0]]);
    for (side_end, corner_end) in [
        ([x[2], y[0]], [x[3], y[1]]),
        ([x[3], y[2]], [x[2], y[3]]),
        ([x[1], y[3]], [x[0], y[2]]),
        ([x[0], y[1]], [x[1], y[0]]),
    ] {
        pen.reach(side_end);
        if rounded {
            let quarter = PathArc {
                radii,
                degrees: 0.0,
                large: false,
                sweep: true,
            };
            pen.draw(corner_end, |ends| Piece::path_arc(ends, quarter));
        }
    }
    pen.pieces
}

fn polyline(points: &str, closed: bool) -> Vec<Piece> {
    let mut pen = Pen::default();
    let mut numbers = NumberListParser::from(points);
    let mut is_first = true;
    let is_sound = loop {
        match (numbers.next(), numbers.next()) {
            (Some(Ok(x)), Some(Ok(y))) if is_first => pen.move_to([x, y]),
            (Some(Ok(x)), Some(Ok(y))) => pen.draw([x, y], Piece::segment),
            (x, _) => break x.is_none(),
        }
        is_first = false;
    };
    if closed {
        pen.reach(pen.start);
    }
    pen.pieces
        .extend((!is_sound).then_some(Piece::Skipped(BAD_DATA)));
    pen.pieces
}

/// As the specification asks, a path is drawn up to its first error.
fn path(data: &str) -> Vec<Piece> {
    // CSS writes `path("…")`.
    let quoted = data.strip_prefix("path(").and_then(|d| d.strip_suffix(')'));
    let data = quoted.map_or(data, |text| text.trim().trim_matches(['"', '\'']));
    let mut pen = Pen::default();
    // The degree and the last inner control point of the command before, if it was a Bézier.
    let mut handle: Option<(usize, Vector)> = None;
    for command in PathParser::from(data) {
        let Ok(command) = command else {
            pen.pieces.push(Piece::Skipped(BAD_DATA));
            break;
        };
        let at = pen.at;
        let origin = if command.is_abs() { [0.0; 2] } else { at };
        if !command.is_abs() {
            pen.allow_for_a_relative_step();
        }
        let to = |x: f64, y: f64| [origin[0] + x, origin[1] + y];
        let before = handle.take();
        let mirrored = |degree| match before {
            Some((last, [x, y])) if last == degree => [at[0] + (at[0] - x), at[1] + (at[1] - y)],
            _ => at,
        };
        match command {
            PathSegment::MoveTo { x, y, .. } => pen.move_to(to(x, y)),
            PathSegment::LineTo { x, y, .. } => pen.draw(to(x, y), Piece::segment),
            PathSegment::HorizontalLineTo { x, .. } => {
                pen.draw([origin[0] + x, at[1]], Piece::segment);
            }
            PathSegment::VerticalLineTo { y, .. } => {
                pen.draw([at[0], origin[1] + y], Piece::segment);
            }
            PathSegment::CurveTo {
                x1,
                y1,
                x2,
                y2,
                x,
                y,
                ..
            } => {
                handle = pen.bezier(&[to(x1, y1), to(x2, y2)], to(x, y));
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                handle = pen.bezier(&[mirrored(3), to(x2, y2)], to(x, y));
            }
            PathSegment::Quadratic { x1, y1, x, y, .. } => {
                handle = pen.bezier(&[to(x1, y1)], to(x, y));
            }
            PathSegment::SmoothQuadratic { x, y, .. } => {
                handle = pen.bezier(&[mirrored(2)], to(x, y));
            }
            PathSegment::EllipticalArc {
                rx,
                ry,
                x_axis_rotation: degrees,
                large_arc: large,
                sweep,
                x,
                y,
                ..
            } => {
                let arc = PathArc {
                    radii: [rx, ry],
                    degrees,
                    large,
                    sweep,
                };
                pen.draw(to(x, y), |ends| Piece::path_arc(ends, arc));
            }
            PathSegment::ClosePath { .. } => pen.reach(pen.start),
        }
    }
    pen.pieces
}

#[derive(Default)]
struct Pen {
    /// Where the current subpath began.
    start: Vector,
    at: Vector,
    /// How far rounding may have moved the pen since `start`.
    drift: f64,
    pieces: Vec<Piece>,
}

impl Pen {
    fn move_to(&mut self, point: Vector) {
        (self.start, self.at, self.drift) = (point, point, 0.0);
    }

    /// A step and its sum with the pen's position are both rounded, each by at most half a unit
    /// in the last place of the positions before and after it.
    fn allow_for_a_relative_step(&mut self) {
        self.drift += 2.0 * f64::EPSILON * self.at[0].abs().max(self.at[1].abs());
    }

    /// Relative steps that add up to nothing end exactly at the start, and leave no splinter.
    fn draw(&mut self, to: Vector, piece: impl FnOnce([Vector; 2]) -> Piece) {
        let is_back = (0..2).all(|i| (to[i] - self.start[i]).abs() <= self.drift);
        let to = if is_back && self.at != self.start {
            self.start
        } else {
            to
        };
        self.pieces.push(piece([self.at, to]));
        self.at = to;
    }

    /// Gives the curve's degree and its last inner control point.
    fn bezier(&mut self, inner: &[Vector], to: Vector) -> Option<(usize, Vector)> {
        self.draw(to, |[start, end]| {
            // A handle of no length stays so when the end is moved to close the path.
            let inner = inner
                .iter()
                .map(|&point| if point == to { end } else { point });
            let controls = [start].into_iter().chain(inner).chain([end]);
            Piece::FreeForm(Box::new(FreeForm::Bezier(controls.collect())))
        });
        inner.last().map(|last| (inner.len() + 1, *last))
    }

    /// A straight piece, unless the pen is there already.
    fn reach(&mut self, to: Vector) {
        if to != self.at {
            self.draw(to, Piece::segment);
        }
    }
}
