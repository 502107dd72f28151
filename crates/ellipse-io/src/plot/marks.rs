//! The symbols of marks, at a size that does not bury the details round them.

use std::collections::{HashMap, HashSet};
use std::io::{self, Write};

use super::camera::Camera;
use super::outline::Vector;
use super::{Mark, Picture};

/// Each mark with its id, its words in the legend and its symbol. They differ in form as well as
/// in colour, and one drawn over another leaves it visible.
pub(super) const MARKS: [(Mark, &str, &str, &str); 6] = [
    (
        Mark::Crossing,
        "crossing",
        "crossing",
        r##"<circle r="3.6" fill="#d62718" stroke="#fff"/>"##,
    ),
    (
        Mark::Touch,
        "tangency",
        "tangency",
        r##"<circle r="6" fill="none" stroke="#00875f" stroke-width="2.4"/>"##,
    ),
    (
        Mark::TangentCrossing,
        "tangent-crossing",
        "tangency that crosses",
        r##"<path d="M0-8 8 0 0 8-8 0Z" fill="none" stroke="#7a2fb8" stroke-width="2.4"/>"##,
    ),
    (
        Mark::Coincident,
        "coincidence",
        "shared piece",
        r##"<path d="M-5-5H5V5H-5Z" fill="none" stroke="#111" stroke-width="1.6"/>"##,
    ),
    (
        Mark::Joint,
        "joint",
        "joint",
        r##"<circle r="2.6" fill="#8a97a8"/>"##,
    ),
    (
        Mark::OpenEnd,
        "open-end",
        "open end",
        r##"<path d="M0-9 8 5H-8Z" fill="none" stroke="#d55e00" stroke-width="2.2"/>"##,
    ),
];
/// The legend has the marks after these only if the page uses them.
pub(super) const USUAL_MARKS: usize = 4;

/// The pixels that a mark needs to itself to be drawn at its full size.
const ROOM: f64 = 14.0;
const SMALLEST: f64 = 0.5;

pub(super) fn write_marks(
    picture: &Picture,
    camera: &Camera,
    scale_at: impl Fn(Vector) -> f64,
    out: &mut impl Write,
) -> io::Result<()> {
    writeln!(out, r#"<g class="marks">"#)?;
    // Crossings go last, being the smallest.
    for (kind, id, ..) in MARKS.into_iter().rev() {
        let mut written = HashSet::new();
        for (point, _) in picture.marks.iter().filter(|(_, mark)| *mark == kind) {
            if !written.insert(point.map(f64::to_bits)) {
                continue;
            }
            let pixel @ [x, y] = camera.point(*point);
            write!(out, r##"<use xlink:href="#{id}" x="{x:.2}" y="{y:.2}""##)?;
            // An open end is hollow, and is what the reader looks for.
            let scale = scale_at(pixel);
            if scale < 1.0 && kind != Mark::OpenEnd {
                let [e, f] = pixel.map(|x| x * (1.0 - scale));
                write!(
                    out,
                    r#" transform="matrix({scale} 0 0 {scale} {e:.2} {f:.2})""#
                )?;
            }
            writeln!(out, "><title>{:?}, {:?}</title></use>", point[0], point[1])?;
        }
    }
    writeln!(out, "</g>")
}

/// The pixels that hold a mark, or an end or extreme of a curve.
pub(super) struct Crowd(HashMap<[i64; 2], Vec<Vector>>);

impl Crowd {
    pub fn new(points: impl Iterator<Item = Vector>) -> Self {
        let mut cells = HashMap::<_, Vec<_>>::new();
        for point in points.map(|point| point.map(f64::round)) {
            let cell = cells.entry(cell(point)).or_default();
            if !cell.contains(&point) {
                cell.push(point);
            }
        }
        Self(cells)
    }

    /// The factor for a mark at `point`, in tenths.
    pub fn scale_at(&self, point: Vector) -> f64 {
        let [x, y] = cell(point);
        let around = (0..9).map(|i| [x.wrapping_add(i % 3 - 1), y.wrapping_add(i / 3 - 1)]);
        let others = around.flat_map(|cell| self.0.get(&cell)).flatten();
        let distances = others.map(|other| (other[0] - point[0]).hypot(other[1] - point[1]));
        let nearest = distances.filter(|d| *d > 1.0).fold(ROOM, f64::min);
        ((10.0 * nearest / ROOM).round() / 10.0).max(SMALLEST)
    }
}

fn cell(point: Vector) -> [i64; 2] {
    point.map(|x| (x / ROOM).floor() as i64)
}
