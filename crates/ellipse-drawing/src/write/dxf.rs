//! A region as an R2000 DXF file.

use std::f64::consts::TAU;
use std::io::{self, Write};

use ellipse_kernel::Error;
use ellipse_region::{Edge, EdgeKind, Loop, Region};

use crate::page::Page;
use crate::place::vector::{Vector, bounds, dot};

/// The tables, blocks and objects that a CAD program requires, as group codes and values. The
/// entities go at `---`, and belong to the block record 17.
const FRAME: &str = include_str!("dxf_frame.txt");
/// Above every handle in the frame.
const FIRST_HANDLE: usize = 0x100;

/// A longer arc is written in halves: its short chord would magnify the rounding of its ends.
const LONGEST_SWEEP: f64 = 0.85 * TAU;
/// A shorter elliptical arc leaves its chord by less than the rounding of its radius.
const SHORTEST_SWEEP: f64 = 1e-8;

/// Writes the boundary of `region`, whose coordinates mean what `page` says, and returns the page
/// of the file: y grows upwards there, and a unit that DXF cannot name becomes the millimetre.
///
/// Each loop is a closed `LWPOLYLINE` with bulges, a `CIRCLE` or an `ELLIPSE`. One with elliptical
/// arcs is a chain of `ELLIPSE`s and open polylines.
///
/// # Errors
/// Those of `out`, and one of the kind `InvalidData` for a number beyond the range of doubles.
pub fn write_dxf(region: &Region, page: &Page, out: &mut impl Write) -> io::Result<Page> {
    let (unit, target) = page.for_dxf();
    let mut entities = Entities {
        scale: page.towards(&target).0,
        tags: Tags::default(),
        handle: FIRST_HANDLE,
    };
    region.loops().for_each(|each| entities.add_loop(&each));

    let mut head = Tags::default();
    head.words("0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252");
    head.words(&format!("9 $HANDSEED 5 {:X}", entities.handle));
    head.words(&format!("9 $INSUNITS 70 {unit}"));
    let corners = region.bounding_box().into_iter().flatten();
    let extent = bounds(corners.map(|corner| entities.placed(corner)));
    for (name, corner) in ["9 $EXTMIN", "9 $EXTMAX"]
        .iter()
        .zip(extent.into_iter().flatten())
    {
        head.words(name);
        head.point(10, corner);
    }
    head.words("0 ENDSEC");
    let (before, after) = FRAME.split_once("---").unwrap_or_default();
    head.words(before);
    entities.tags.words(after);
    if head.overflowed || entities.tags.overflowed {
        return Err(io::Error::new(io::ErrorKind::InvalidData, Error::Overflow));
    }
    out.write_all(head.text.as_bytes())?;
    out.write_all(entities.tags.text.as_bytes())?;
    Ok(target)
}

#[derive(Default)]
struct Tags {
    text: String,
    overflowed: bool,
}

impl Tags {
    /// Group codes and values in turn.
    fn words(&mut self, words: &str) {
        let mut words = words.split_whitespace();
        while let (Some(code), Some(value)) = (words.next(), words.next()) {
            self.text += &format!("{code:>3}\n{value}\n");
        }
    }

    /// In the fewest digits that give the same double back.
    fn number(&mut self, code: u8, value: f64) {
        self.overflowed |= !value.is_finite();
        self.text += &format!("{code:>3}\n{:?}\n", value + 0.0);
    }

    fn point(&mut self, code: u8, [x, y]: Vector) {
        self.number(code, x);
        self.number(code + 10, y);
        self.number(code + 20, 0.0);
    }
}

struct Entities {
    /// The factors of x and y.
    scale: Vector,
    tags: Tags,
    handle: usize,
}

impl Entities {
    fn placed(&self, point: Vector) -> Vector {
        [0, 1].map(|i| point[i] * self.scale[i])
    }

    fn open(&mut self, kind: &str, class: &str) {
        let handle = self.handle;
        let head = format!("0 {kind} 5 {handle:X} 330 17 100 AcDbEntity 8 0 100 {class}");
        self.tags.words(&head);
        self.handle += 1;
    }

    fn add_loop(&mut self, boundary: &Loop) {
        let mut edges: Vec<_> = boundary.edges().collect();
        if let [whole] = &edges[..]
            && let Some((center, radius)) = whole.circle().filter(|_| whole.is_whole())
        {
            self.open("CIRCLE", "AcDbCircle");
            self.tags.point(10, self.placed(center));
            return self.tags.number(40, radius * self.scale[0]);
        }
        let is_oval = |edge: &Edge| {
            edge.kind() == EdgeKind::Elliptical && edge.sweep().abs() > SHORTEST_SWEEP
        };
        let Some(first) = edges.iter().position(is_oval) else {
            return self.add_polyline(&edges, true);
        };
        edges.rotate_left(first);
        for run in edges.chunk_by(|a, b| !is_oval(a) && !is_oval(b)) {
            match is_oval(&run[0]) {
                true => self.add_ellipse(&run[0]),
                false => self.add_polyline(run, false),
            }
        }
    }

    fn add_polyline(&mut self, edges: &[Edge], closed: bool) {
        let mut vertices = Vec::new();
        for edge in edges {
            if edge.sweep().abs() > LONGEST_SWEEP {
                let bulge = (edge.sweep() / 8.0).tan();
                vertices.extend([(edge.start(), bulge), (edge.point_at(0.5), bulge)]);
            } else if edge.start() != edge.end() {
                let is_circular = edge.kind() == EdgeKind::Circular;
                vertices.push((edge.start(), if is_circular { edge.bulge() } else { 0.0 }));
            }
        }
        vertices.extend(
            edges
                .last()
                .filter(|_| !closed)
                .map(|last| (last.end(), 0.0)),
        );
        // What lies within one rounding of a point has no extent in the file.
        if vertices.len() < 2 {
            return;
        }
        self.open("LWPOLYLINE", "AcDbPolyline");
        (self.tags).words(&format!("90 {} 70 {}", vertices.len(), u8::from(closed)));
        for (point, bulge) in vertices {
            let [x, y] = self.placed(point);
            self.tags.number(10, x);
            self.tags.number(20, y);
            if bulge != 0.0 {
                self.tags.number(42, bulge * self.scale[1].signum());
            }
        }
    }

    fn add_ellipse(&mut self, edge: &Edge) {
        let (Some(ellipse), Some([center, start, _])) = (edge.ellipse(), edge.conjugate()) else {
            return;
        };
        let [a, b] = ellipse.radii().unwrap_or([f64::NAN; 2]);
        let [x, y] = ellipse.axes()[0];
        // The parameters of both ends, which a mirror negates. DXF runs counter-clockwise.
        let first = (dot(start, [-y, x]) / b).atan2(dot(start, [x, y]) / a);
        let ends = [first, first + edge.sweep()].map(|t| t * self.scale[1].signum());
        let (low, high) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
        let cuts = match high - low > LONGEST_SWEEP {
            _ if edge.is_whole() => vec![0.0, TAU],
            true => [low, low.midpoint(high), high]
                .map(|t| t.rem_euclid(TAU))
                .into(),
            false => [low, high].map(|t| t.rem_euclid(TAU)).into(),
        };
        for range in cuts.windows(2) {
            self.open("ELLIPSE", "AcDbEllipse");
            self.tags.point(10, self.placed(center));
            self.tags.point(11, self.placed([a * x, a * y]));
            self.tags.number(40, b / a);
            self.tags.number(41, range[0]);
            self.tags
                .number(42, if range[1] == 0.0 { TAU } else { range[1] });
        }
    }
}
