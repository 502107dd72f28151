//! From the plane to pixels. Browsers draw in single precision, so the file holds only pixels.

use std::f64::consts::FRAC_PI_2;
use std::io::{self, Write};

use super::Picture;
use super::outline::{Frame, Outline, Vector, unit};
use crate::LineKind;

/// The pixels kept clear around the shapes.
const MARGIN: f64 = 16.0;

/// The box that holds some pictures.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    middle: Vector,
    half: Vector,
}

impl Extent {
    pub fn of(pictures: &[Picture]) -> Self {
        let outlines = pictures.iter().flat_map(|picture| &picture.outlines);
        let marks = pictures.iter().flat_map(|picture| &picture.marks);
        let bounded = outlines.flat_map(|(_, outline)| match *outline {
            // A line is shown where it passes the other shapes, not at the points that define it.
            Outline::Line(LineKind::Line, _) => Vec::new(),
            Outline::Line(LineKind::Ray, [start, _]) => vec![start],
            _ => outline.extremes(),
        });
        let patches = pictures.iter().flat_map(|picture| &picture.patches);
        let bounded = bounded.chain(patches.flat_map(|patch| patch.corners));
        let points = bounded.chain(marks.map(|(point, _)| *point));
        let mut corners = points.map(|point| [point; 2]).reduce(union);
        let so_far = Self::between(corners).middle;
        for (_, outline) in pictures.iter().flat_map(|picture| &picture.outlines) {
            if let Outline::Line(LineKind::Line, points) = *outline {
                let near = [nearest(points, so_far); 2];
                corners = Some(corners.map_or(near, |corners| union(corners, near)));
            }
        }
        Self::between(corners)
    }

    fn between(corners: Option<[Vector; 2]>) -> Self {
        let [low, high] = corners.unwrap_or_default();
        let half = [0, 1].map(|i| high[i] / 2.0 - low[i] / 2.0);
        Self {
            middle: [0, 1].map(|i| low[i] + half[i]),
            half: if half == [0.0; 2] { [1.0; 2] } else { half },
        }
    }

    /// Height over width.
    pub fn aspect(&self) -> f64 {
        self.half[1] / self.half[0]
    }
}

fn union([low, high]: [Vector; 2], [other_low, other_high]: [Vector; 2]) -> [Vector; 2] {
    [
        [0, 1].map(|i| low[i].min(other_low[i])),
        [0, 1].map(|i| high[i].max(other_high[i])),
    ]
}

/// The point of the line through `p` and `q` that is nearest to `target`.
fn nearest([p, q]: [Vector; 2], target: Vector) -> Vector {
    let [x, y] = direction([p, q]);
    let along = (target[0] - p[0]) * x + (target[1] - p[1]) * y;
    let foot = [p[0] + along * x, p[1] + along * y];
    if foot.iter().all(|x| x.is_finite()) {
        foot
    } else {
        p
    }
}

fn direction([p, q]: [Vector; 2]) -> Vector {
    unit([0, 1].map(|i| q[i] / 2.0 - p[i] / 2.0))
}

/// Fits an extent into a panel whose top left corner is pixel (0, 0).
pub(super) struct Camera {
    middle: Vector,
    size: Vector,
    /// Half the longer side of the extent, and the pixels that it takes. Their quotient alone
    /// could overflow.
    reach: f64,
    pixels: f64,
    pub y_down: bool,
}

impl Camera {
    pub fn new(Extent { middle, half }: Extent, size: Vector, y_down: bool) -> Self {
        let reach = half[0].max(half[1]);
        let [across, down] = [0, 1].map(|i| (size[i] / 2.0 - MARGIN) / (half[i] / reach));
        Self {
            middle,
            size,
            reach,
            pixels: across.min(down),
            y_down,
        }
    }

    fn vector(&self, vector: Vector) -> Vector {
        let [x, y] = vector.map(|x| x / self.reach * self.pixels);
        [x, if self.y_down { y } else { -y }]
    }

    pub fn point(&self, point: Vector) -> Vector {
        let offset = self.vector([0, 1].map(|i| point[i] - self.middle[i]));
        [0, 1].map(|i| self.size[i] / 2.0 + offset[i])
    }

    pub fn frame(&self, frame: Frame) -> Frame {
        Frame {
            center: self.point(frame.center),
            u: self.vector(frame.u),
            v: self.vector(frame.v),
        }
    }

    /// Writes the start of the element that draws `outline`, and returns the element's name.
    pub fn open(&self, outline: Outline, out: &mut impl Write) -> io::Result<&'static str> {
        match outline {
            Outline::Ellipse(frame) => {
                let frame = self.frame(frame);
                let ([x, y], (radii, degrees)) = (frame.center, frame.axes());
                // A radius of 0 would hide a needle or a speck.
                let [a, b] = radii.map(|radius| radius.max(0.01));
                let placement = format_args!("translate({x:.2} {y:.2}) rotate({degrees:.3})");
                write!(
                    out,
                    r#"<ellipse rx="{a:.2}" ry="{b:.2}" transform="{placement}""#
                )?;
                Ok("ellipse")
            }
            Outline::Arc(frame, start, sweep) => {
                self.arc(self.frame(frame), start, sweep, out)?;
                Ok("path")
            }
            Outline::Line(kind, ends) if ends[0] != ends[1] => {
                let [[x1, y1], [x2, y2]] = self.visible_part(kind, ends);
                write!(out, r#"<path d="M{x1:.2} {y1:.2}L{x2:.2} {y2:.2}""#)?;
                Ok("path")
            }
            Outline::Line(_, [point, _]) | Outline::Point(point) => {
                let [x, y] = self.point(point);
                write!(out, r#"<path d="M{x:.2} {y:.2}m-5-5 10 10m0-10-10 10""#)?;
                Ok("path")
            }
        }
    }

    /// In quarters at most: the centre of a longer SVG arc is sensitive to the rounding of its ends.
    fn arc(&self, frame: Frame, start: f64, sweep: f64, out: &mut impl Write) -> io::Result<()> {
        let ([a, b], degrees) = frame.axes();
        let steps = (sweep / FRAC_PI_2).ceil().max(1.0);
        let flag = u8::from(self.y_down);
        let [x, y] = frame.at(start);
        write!(out, r#"<path d="M{x:.2} {y:.2}"#)?;
        for step in 1..=steps as u8 {
            let [x, y] = frame.at(start + sweep * f64::from(step) / steps);
            // The arc leaves its chord by at most a sweep² / 8.
            if a * sweep * sweep < 0.1 {
                write!(out, "L{x:.2} {y:.2}")?;
            } else {
                write!(out, "A{a:.3} {b:.3} {degrees:.3} 0 {flag} {x:.2} {y:.2}")?;
            }
        }
        write!(out, "\"")
    }

    /// In pixels; what runs on for ever goes past the edge of the panel.
    fn visible_part(&self, kind: LineKind, ends: [Vector; 2]) -> [Vector; 2] {
        let [x, y] = direction(ends);
        let y = if self.y_down { y } else { -y };
        let far = self.size[0] + self.size[1];
        let go = |point: Vector, by: f64| [point[0] + by * x, point[1] + by * y];
        match kind {
            LineKind::Segment => ends.map(|end| self.point(end)),
            LineKind::Ray => [0.0, far].map(|by| go(self.point(ends[0]), by)),
            LineKind::Line => [-far, far].map(|by| go(self.point(nearest(ends, self.middle)), by)),
        }
    }
}
