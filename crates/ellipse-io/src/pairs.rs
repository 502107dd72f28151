//! Where the curves of a drawing meet.

use ellipse_drawing::shared::neighbours;
use ellipse_drawing::{Drawing, DrawingError, DrawnCurve};
use ellipse_kernel::Curve;

use crate::json::Object;
use crate::{Options, answer};

/// The pairs of curves of a [`Drawing`] that are close enough to be worth intersecting. Each is
/// answered on its own, so threads can share them.
///
/// ```
/// use ellipse_io::{Drawing, Options, shared::Pairs};
///
/// let drawing = Drawing::read(br#"<svg><circle r="5"/><path id="top" d="M-9 5H9"/></svg>"#)?;
/// let pairs = Pairs::new(&drawing, &Options::default())?;
/// let mut out = Vec::new();
/// for index in 0..pairs.len() {
///     pairs.answer(index, &mut out);
/// }
/// let line = r#"{"a":"circle#1","b":"top","points":[{"x":0.0,"y":5.0,"multiplicity":2}]}"#;
/// assert_eq!(out.trim_ascii(), line.as_bytes());
/// # Ok::<(), ellipse_io::DrawingError>(())
/// ```
#[derive(Debug)]
pub struct Pairs<'a> {
    drawing: &'a Drawing,
    options: Options,
    curves: Vec<Curve>,
    /// Positions in `curves`, in order.
    pairs: Vec<[u32; 2]>,
}

impl<'a> Pairs<'a> {
    /// The pairs that may meet, or have a contact within the tolerance of `options`.
    ///
    /// # Errors
    /// If the tolerance is negative or not finite, or there are more than 50,000,000 such pairs.
    pub fn new(drawing: &'a Drawing, options: &Options) -> Result<Self, DrawingError> {
        let curves: Vec<_> = drawing.curves().iter().map(DrawnCurve::curve).collect();
        Ok(Self {
            drawing,
            options: options.clone(),
            pairs: neighbours(&curves, options.tolerance.unwrap_or(0.0))?,
            curves,
        })
    }

    /// How many there are.
    pub fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    /// Appends the line of `ellipse drawing` for the pair at `index`, or nothing if its curves do
    /// not meet or there is no such pair. Returns `false` if the line reports an error.
    pub fn answer(&self, index: usize, out: &mut Vec<u8>) -> bool {
        let Some(pair) = self.pairs.get(index) else {
            return true;
        };
        let [a, b] = pair.map(|position| position as usize);
        let write_names = |line: &mut Object<'_>| {
            line.field("a", format_args!("{}", self.drawing.curves()[a].name()));
            line.field("b", format_args!("{}", self.drawing.curves()[b].name()));
        };
        let start = out.len();
        let meets = Object::write(out, |line| {
            write_names(line);
            answer::drawn::write(&self.curves[a], &self.curves[b], &self.options, line)
        });
        match &meets {
            Ok(true) => out.push(b'\n'),
            Ok(false) => out.truncate(start),
            Err(error) => {
                out.truncate(start);
                Object::write(out, |line| {
                    write_names(line);
                    line.field("error", format_args!("{error}"));
                });
                out.push(b'\n');
            }
        }
        meets.is_ok()
    }
}
