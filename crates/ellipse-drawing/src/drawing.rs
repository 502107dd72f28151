//! A DXF or SVG file as a list of named curves.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::curve::DrawnCurve;
use crate::error::DrawingError;
use crate::limits::FITTED;
use crate::options::{ReadOptions, is_within};
use crate::page::Page;
use crate::place::figure::DEGENERATE;
use crate::place::spline;
use crate::place::transform::Transform;
use crate::scene::{Contents, Tally};
use crate::{dxf, svg};

/// The circles, ellipses, arcs and segments of a DXF or SVG file.
///
/// Coordinates are those of DXF model space in world x and y, or the user units of the root SVG
/// element.
///
/// ```
/// use ellipse_drawing::Drawing;
///
/// let drawing = Drawing::read(br#"<svg>
///     <circle id="hole" r="2" transform="translate(5 1)"/>
///     <text>M4</text>
/// </svg>"#)?;
/// let hole = &drawing.curves()[0];
/// assert_eq!(hole.name().to_string(), "hole");
/// assert_eq!(hole.shape().to_string(), r#"{"center":[5.0,1.0],"radius":2.0}"#);
/// assert_eq!(drawing.skipped().collect::<Vec<_>>(), [("text", 1)]);
/// # Ok::<(), ellipse_drawing::DrawingError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Drawing {
    pub(crate) contents: Contents,
    /// With the splines.
    skipped: Tally,
    page: Page,
}

enum Format {
    Dxf,
    Svg,
}

impl Drawing {
    /// Reads a DXF or an SVG file, telling which from its first bytes. Hidden curves are kept.
    ///
    /// # Errors
    /// If the file is neither, is damaged, or passes a limit.
    pub fn read(bytes: &[u8]) -> Result<Self, DrawingError> {
        Self::read_with(bytes, &with_hidden())
    }

    /// As [`Drawing::read`], taking only what `options` selects.
    ///
    /// # Errors
    /// If the file is neither DXF nor SVG, is damaged, or passes a limit.
    pub fn read_with(bytes: &[u8], options: &ReadOptions) -> Result<Self, DrawingError> {
        let (text, _) = without_marks(bytes);
        let unsupported = |advice| Err(DrawingError::Unsupported(advice));
        let format = match text.trim_ascii_start() {
            [] => Err(DrawingError::Empty),
            [b'<', ..] => Ok(Format::Svg),
            [b'0' | b'9', ..] => Ok(Format::Dxf),
            _ if bytes.starts_with(dxf::BINARY_SENTINEL) => Ok(Format::Dxf),
            [b'A', b'C', b'1', b'0', ..] => unsupported("a DWG file: save it as DXF"),
            [0x1f, 0x8b, ..] => unsupported("compressed with gzip: decompress it first"),
            [0, ..] | [_, 0, 0, 0, ..] => unsupported("UTF-32 or binary data: save it as UTF-8"),
            _ => Err(DrawingError::Unrecognized),
        };
        Self::read_as(format?, bytes, options)
    }

    /// Reads a text or binary DXF file, R12 to R2018.
    ///
    /// # Errors
    /// If the file is damaged or passes a limit.
    pub fn from_dxf(bytes: &[u8]) -> Result<Self, DrawingError> {
        Self::read_as(Format::Dxf, bytes, &with_hidden())
    }

    /// Reads an SVG file.
    ///
    /// # Errors
    /// If the file is not well-formed XML, is not SVG, or passes a limit.
    pub fn from_svg(bytes: &[u8]) -> Result<Self, DrawingError> {
        Self::read_as(Format::Svg, bytes, &with_hidden())
    }

    fn read_as(format: Format, bytes: &[u8], options: &ReadOptions) -> Result<Self, DrawingError> {
        let (text, is_unicode) = without_marks(bytes);
        let scene = match format {
            Format::Dxf => dxf::read(&text, is_unicode, options)?,
            Format::Svg => svg::read(&text, is_unicode)?,
        };
        let ([x, y], page) = scene.page.towards(&options.page.unwrap_or(scene.page));
        let contents = scene.expand(Transform::scale([x, y, 1.0]), options)?;
        Ok(Self::of(contents, page))
    }

    fn of(contents: Contents, page: Page) -> Self {
        let mut skipped = contents.skipped.clone();
        (contents.splines.iter()).for_each(|spline| skipped.add(spline.kind, 1));
        Self {
            contents,
            skipped,
            page,
        }
    }

    /// The same drawing with its Béziers and splines as tangent-continuous circular arcs, which
    /// keep their ends and stay within `tolerance` of them.
    ///
    /// ```
    /// use ellipse_drawing::Drawing;
    ///
    /// let drawing = Drawing::read(br#"<svg><path id="p" d="M0 0Q5 9 10 0"/></svg>"#)?;
    /// assert_eq!(drawing.skipped().collect::<Vec<_>>(), [("Bézier curve", 1)]);
    /// assert_eq!(drawing.fit(0.01)?.curves()[1].name().to_string(), "p[2]");
    /// # Ok::<(), ellipse_drawing::DrawingError>(())
    /// ```
    ///
    /// # Errors
    /// If the tolerance is too small for a spline's coordinates, or the arcs pass a limit.
    pub fn fit(self, tolerance: f64) -> Result<Self, DrawingError> {
        if !(0.0..f64::INFINITY).contains(&tolerance) {
            return Err(DrawingError::Tolerance);
        }
        let mut contents = self.contents;
        let mut others = std::mem::take(&mut contents.curves).into_iter();
        let (mut position, mut arcs) = (0, 0);
        for drawn in std::mem::take(&mut contents.splines) {
            (contents.curves).extend(others.by_ref().take(drawn.position - position));
            position = drawn.position;
            let shapes = spline::fitted(&drawn.spline, tolerance);
            let shapes = shapes.map_err(|cause| DrawingError::about(&drawn.source.name, cause))?;
            arcs += shapes.len();
            FITTED.check(arcs)?;
            if shapes.is_empty() {
                contents.skipped.add(DEGENERATE, 1);
            }
            contents.curves.extend(drawn.source.with_each(shapes));
        }
        contents.curves.extend(others);
        Ok(Self::of(contents, self.page))
    }

    /// A fitted drawing without some of its curves, which the warning calls `kind`.
    pub(crate) fn without(mut self, kind: &str, is_unwanted: impl Fn(&DrawnCurve) -> bool) -> Self {
        let contents = &mut self.contents;
        for _ in contents.curves.extract_if(.., |curve| is_unwanted(curve)) {
            contents.skipped.add(kind, 1);
        }
        Self::of(self.contents, self.page)
    }

    /// The curves, in the order of the file.
    pub fn curves(&self) -> &[DrawnCurve] {
        &self.contents.curves
    }

    /// Each kind of thing that was left out, such as `TEXT`, with how often. A spline counts until
    /// [`Drawing::fit`] has made arcs of it.
    pub fn skipped(&self) -> impl Iterator<Item = (&str, usize)> {
        self.skipped.counts()
    }

    /// Each kind of curve that was kept although the file hides it, with how often.
    pub fn hidden(&self) -> impl Iterator<Item = (&str, usize)> {
        self.contents.hidden.counts()
    }

    /// The layers that hold curves, selected or not, in the order of their names.
    pub fn layers(&self) -> impl Iterator<Item = &str> {
        self.contents.layers.iter().map(|name| &**name)
    }

    /// Whether `name`, in [`ReadOptions::layers`], chooses any of [`Drawing::layers`].
    pub fn has_layer(&self, name: &str) -> bool {
        self.layers().any(|layer| is_within(layer, name))
    }

    /// The unit and the direction of y.
    pub fn page(&self) -> Page {
        self.page
    }

    /// Whether y grows downwards on the page, as in SVG.
    pub fn is_y_down(&self) -> bool {
        self.page.y_down
    }
}

fn with_hidden() -> ReadOptions {
    ReadOptions {
        hidden: true,
        ..ReadOptions::default()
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
