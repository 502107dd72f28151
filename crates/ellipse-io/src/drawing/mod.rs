//! DXF and SVG files as lists of named curves.
//!
//! A reader turns its file into groups of pieces (`scene`, `piece`); expanding the groups places
//! each piece in the plane as a [`Shape`]. All rounding happens up to there. From then on the
//! shapes are exact.

mod chord;
mod dxf;
mod error;
mod limits;
mod name;
mod oval;
mod pairs;
mod piece;
mod scene;
mod svg;
mod transform;
mod vector;

use std::borrow::Cow;
use std::fmt::{self, Display};
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

pub use error::{DrawingError, Position};
pub use pairs::Pairs;

use crate::Shape;
use crate::json::Object;
use name::Name;
use scene::Tally;

/// The circles, ellipses, arcs and segments of a DXF or SVG file.
///
/// Coordinates are those of DXF model space in world x and y, or the user units of the root SVG
/// element.
///
/// ```
/// use ellipse_io::Drawing;
///
/// let drawing = Drawing::read(br#"<svg>
///     <circle id="hole" r="2" transform="translate(5 1)"/>
///     <text>M4</text>
/// </svg>"#)?;
/// let hole = &drawing.curves()[0];
/// assert_eq!(hole.name().to_string(), "hole");
/// assert_eq!(hole.shape().to_string(), r#"{"center":[5.0,1.0],"radius":2.0}"#);
/// assert_eq!(drawing.skipped().collect::<Vec<_>>(), [("text", 1)]);
/// # Ok::<(), ellipse_io::DrawingError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Drawing {
    curves: Vec<DrawnCurve>,
    skipped: Tally,
    y_down: bool,
}

impl Drawing {
    /// Reads a DXF or an SVG file, telling which from its first bytes.
    ///
    /// # Errors
    /// If the file is neither, is damaged, or passes a limit.
    pub fn read(bytes: &[u8]) -> Result<Self, DrawingError> {
        let (text, _) = without_marks(bytes);
        let unsupported = |advice| Err(DrawingError::Unsupported(advice));
        match text.trim_ascii_start() {
            [] => Err(DrawingError::Empty),
            [b'<', ..] => Self::from_svg(bytes),
            [b'0' | b'9', ..] => Self::from_dxf(bytes),
            _ if bytes.starts_with(dxf::BINARY_SENTINEL) => Self::from_dxf(bytes),
            [b'A', b'C', b'1', b'0', ..] => unsupported("a DWG file: save it as DXF"),
            [0x1f, 0x8b, ..] => unsupported("compressed with gzip: decompress it first"),
            [0, ..] | [_, 0, 0, 0, ..] => unsupported("UTF-32 or binary data: save it as UTF-8"),
            _ => Err(DrawingError::Unrecognized),
        }
    }

    /// Reads a text or binary DXF file, R12 to R2018.
    ///
    /// # Errors
    /// If the file is damaged or passes a limit.
    pub fn from_dxf(bytes: &[u8]) -> Result<Self, DrawingError> {
        let (text, is_unicode) = without_marks(bytes);
        Self::expanded(&dxf::read(&text, is_unicode)?, false)
    }

    /// Reads an SVG file.
    ///
    /// # Errors
    /// If the file is not well-formed XML, is not SVG, or passes a limit.
    pub fn from_svg(bytes: &[u8]) -> Result<Self, DrawingError> {
        let (text, is_unicode) = without_marks(bytes);
        Self::expanded(&svg::read(&text, is_unicode)?, true)
    }

    /// The drawing whose top level is the first of `groups`.
    fn expanded(groups: &[scene::Group], y_down: bool) -> Result<Self, DrawingError> {
        let mut drawing = Self {
            curves: Vec::new(),
            skipped: Tally::default(),
            y_down,
        };
        scene::expand(groups, &mut drawing)?;
        Ok(drawing)
    }

    /// The curves, in the order of the file.
    pub fn curves(&self) -> &[DrawnCurve] {
        &self.curves
    }

    /// Each kind of thing that was left out, such as `SPLINE`, with how often.
    pub fn skipped(&self) -> impl Iterator<Item = (&str, usize)> {
        let kinds = self.skipped.0.iter();
        kinds.map(|(kind, count)| (kind.as_str(), *count))
    }

    /// Whether y grows downwards on the page, as in SVG.
    pub fn is_y_down(&self) -> bool {
        self.y_down
    }
}

/// One curve of a [`Drawing`]. It displays as a line of `ellipse drawing --shapes`.
#[derive(Clone, Debug)]
pub struct DrawnCurve {
    name: Name,
    layer: Option<Arc<str>>,
    shape: Shape,
}

impl DrawnCurve {
    /// A name that no other curve of the drawing has: the handles or ids of the inserts that place
    /// it and then its own, as in `2F/A1[3]`, the third piece of polyline `A1` in insert `2F`.
    pub fn name(&self) -> impl Display {
        &self.name
    }

    /// Its DXF layer.
    pub fn layer(&self) -> Option<&str> {
        self.layer.as_deref()
    }

    /// An ellipse or an arc, in a form with a centre, or a segment.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }
}

impl Display for DrawnCurve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut json = Vec::new();
        Object::write(&mut json, |out| {
            out.field("name", format_args!("{}", self.name));
            out.field("shape", &self.shape);
            if let Some(layer) = self.layer() {
                out.field("layer", layer);
            }
        });
        f.write_str(&String::from_utf8_lossy(&json))
    }
}

/// The file without a byte-order mark and with UTF-16 turned into UTF-8, and whether it was
/// either, which overrules any encoding that it declares.
fn without_marks(bytes: &[u8]) -> (Cow<'_, [u8]>, bool) {
    let (encoding, mark) = match (Encoding::for_bom(bytes), bytes) {
        (Some(marked), _) => marked,
        // Both formats start with ASCII.
        (None, [1..=255, 0, 1..=255, 0, ..]) => (UTF_16LE, 0),
        (None, [0, 1..=255, 0, 1..=255, ..]) => (UTF_16BE, 0),
        (None, _) => return (bytes.into(), false),
    };
    if encoding == UTF_8 {
        return (bytes[mark..].into(), true);
    }
    let (text, _) = encoding.decode_without_bom_handling(&bytes[mark..]);
    (text.into_owned().into_bytes().into(), true)
}
