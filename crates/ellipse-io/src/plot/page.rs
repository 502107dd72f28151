//! The SVG document: panels, captions, marks and the legend.

use std::collections::HashSet;
use std::fmt::{self, Write as _};
use std::io::{self, Write};
use std::time::Duration;

use super::Picture;
use super::camera::{Camera, Extent};
use super::marks::{Crowd, MARKS, USUAL_MARKS, write_marks};
use super::outline::Vector;

const PAGE_WIDTH: f64 = 960.0;
const GAP: f64 = 12.0;
const LINE_HEIGHT: f64 = 18.0;
const LEGEND_HEIGHT: f64 = 30.0;
/// A generous width for a character of a caption.
const CHARACTER_WIDTH: f64 = 7.2;

/// Up to this many shapes get a colour each; more are all drawn alike.
const COLORS: [&str; 6] = [
    "#0072b2", "#e69f00", "#56b4e9", "#cc79a7", "#5d5d9c", "#8c6d31",
];
const INK: &str = "#3b4757";

/// Writes one SVG document with a panel for each picture, each at its own scale, and a legend.
///
/// # Errors
/// Those of `out`.
pub fn write_plot(pictures: &[Picture], out: &mut impl Write) -> io::Result<()> {
    let columns = match pictures.len() {
        0 | 1 => 1,
        2 | 4 => 2,
        _ => 3,
    };
    let aspect = if columns == 1 {
        Extent::of(pictures).aspect()
    } else {
        0.75
    };
    let layout = Layout::new(pictures, columns, aspect);
    layout.open_page(pictures, pictures.len().div_ceil(columns), out)?;
    for (index, picture) in pictures.iter().enumerate() {
        let extent = Extent::of(std::slice::from_ref(picture));
        layout.panel(picture, extent, [index % columns, index / columns], out)?;
    }
    writeln!(out, "</svg>")
}

/// Writes one SVG document that shows `frames` in turn, all at one scale, and starts again after
/// each `period`. A viewer without animation shows the first.
///
/// # Errors
/// Those of `out`.
pub fn write_animation(
    frames: &[Picture],
    period: Duration,
    out: &mut impl Write,
) -> io::Result<()> {
    let extent = Extent::of(frames);
    let layout = Layout::new(frames, 1, extent.aspect());
    layout.open_page(frames, 1, out)?;
    for (index, frame) in frames.iter().enumerate() {
        let [from, to] = [index, index + 1].map(|i| i as f64 / frames.len() as f64);
        writeln!(
            out,
            r#"<g display="{}"><animate attributeName="display" values="none;inline;none" keyTimes="0;{from:.6};{to:.6}" calcMode="discrete" dur="{}s" repeatCount="indefinite"/>"#,
            if index == 0 { "inline" } else { "none" },
            period.as_secs_f64(),
        )?;
        layout.panel(frame, extent, [0, 0], out)?;
        writeln!(out, "</g>")?;
    }
    writeln!(out, "</svg>")
}

struct Layout {
    /// The size of a panel, without its caption.
    size: Vector,
    caption_height: f64,
    /// 0 on a page of regions without marks, which has no legend.
    legend_height: f64,
}

impl Layout {
    fn new(pictures: &[Picture], columns: usize, aspect: f64) -> Self {
        let width = (PAGE_WIDTH - GAP) / columns as f64 - GAP;
        let lines = pictures
            .iter()
            .map(|picture| picture.caption.lines().count());
        let has_regions = pictures.iter().any(|picture| !picture.patches.is_empty());
        let has_marks = pictures.iter().any(|picture| !picture.marks.is_empty());
        Self {
            size: [width, (width * aspect.clamp(0.25, 1.0)).round()],
            caption_height: LINE_HEIGHT * lines.max().unwrap_or(0) as f64 + 4.0,
            legend_height: if has_regions && !has_marks {
                0.0
            } else {
                LEGEND_HEIGHT
            },
        }
    }

    fn row_height(&self) -> f64 {
        self.caption_height + self.size[1] + GAP
    }

    fn open_page(&self, pictures: &[Picture], rows: usize, out: &mut impl Write) -> io::Result<()> {
        let height = self.legend_height + GAP + rows as f64 * self.row_height();
        writeln!(
            out,
            r##"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{PAGE_WIDTH}" height="{height}" viewBox="0 0 {PAGE_WIDTH} {height}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<defs>"##
        )?;
        let marks = pictures.iter().flat_map(|picture| &picture.marks);
        let used: HashSet<_> = marks.map(|(_, mark)| mark).collect();
        let (usual, others) = MARKS.split_at(USUAL_MARKS);
        let shown = (usual.iter()).chain(others.iter().filter(|(mark, ..)| used.contains(mark)));
        let shown = shown.filter(|_| self.legend_height > 0.0);
        for (_, id, _, symbol) in shown.clone() {
            writeln!(out, r#"<g id="{id}">{symbol}</g>"#)?;
        }
        writeln!(out, "</defs>\n<g id=\"legend\">")?;
        let mut x = GAP + 10.0;
        for (_, id, words, _) in shown {
            write!(out, r##"<use xlink:href="#{id}" x="{x:.0}" y="20"/>"##)?;
            writeln!(out, r#"<text x="{:.0}" y="24.5">{words}</text>"#, x + 14.0)?;
            x += 44.0 + CHARACTER_WIDTH * words.len() as f64;
        }
        writeln!(out, "</g>")
    }

    fn panel(
        &self,
        picture: &Picture,
        extent: Extent,
        [column, row]: [usize; 2],
        out: &mut impl Write,
    ) -> io::Result<()> {
        let [width, height] = self.size;
        let left = GAP + column as f64 * (width + GAP);
        let top = self.legend_height + GAP + row as f64 * self.row_height();
        for (index, line) in picture.caption.lines().enumerate() {
            let y = top + LINE_HEIGHT * index as f64 + 13.0;
            let text = Text(&shortened(line, (width / CHARACTER_WIDTH) as usize));
            writeln!(out, r#"<text x="{left}" y="{y}">{text}</text>"#)?;
        }
        let top = top + self.caption_height;
        writeln!(
            out,
            r##"<svg x="{left}" y="{top}" width="{width}" height="{height}">
<rect width="100%" height="100%" fill="#fafbfc" stroke="#ccd2da" stroke-width="2"/>"##
        )?;
        let camera = Camera::new(extent, self.size, picture.y_down);
        for patch in &picture.patches {
            patch.open(&camera, out)?;
            writeln!(out, "><title>{}</title></path>", Text(&patch.name))?;
        }
        if picture.outlines.len() <= COLORS.len() {
            write_curves(picture, &camera, true, out)?;
            write_marks(picture, &camera, |_| 1.0, out)?;
        } else {
            // On a part, marks shrink to the size of its details and lie under its curves.
            let extremes = (picture.outlines.iter()).flat_map(|(_, outline)| outline.extremes());
            let points = extremes.chain(picture.marks.iter().map(|(point, _)| *point));
            let crowd = Crowd::new(points.map(|point| camera.point(point)));
            write_marks(picture, &camera, |pixel| crowd.scale_at(pixel), out)?;
            write_curves(picture, &camera, false, out)?;
        }
        writeln!(out, "</svg>")
    }
}

fn write_curves(
    picture: &Picture,
    camera: &Camera,
    colored: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let thickness = if colored { 1.8 } else { 1.0 };
    writeln!(
        out,
        r#"<g class="curves" fill="none" stroke="{INK}" stroke-width="{thickness}" stroke-linecap="round">"#
    )?;
    for (index, (name, outline)) in picture.outlines.iter().enumerate() {
        let element = camera.open(*outline, out)?;
        if colored {
            write!(out, r#" stroke="{}""#, COLORS[index])?;
        }
        writeln!(out, "><title>{}</title></{element}>", Text(name))?;
    }
    writeln!(out, "</g>")
}

fn shortened(line: &str, most: usize) -> String {
    if line.chars().count() <= most {
        return line.to_owned();
    }
    line.chars().take(most - 1).chain(['…']).collect()
}

/// Any string as the content of an XML element.
struct Text<'a>(&'a str);

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            // XML has no way to write most of these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => f.write_char(char::REPLACEMENT_CHARACTER),
            _ => f.write_char(character),
        })
    }
}
