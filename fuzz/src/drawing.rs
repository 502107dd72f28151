//! What must hold for whatever the DXF and SVG readers make of a file.

use std::collections::HashSet;

use ellipse_io::{Drawing, DrawingError, Shape};
use libfuzzer_sys::Corpus;
use serde_json::Value;

/// Only this many curves of a drawing are looked at. A few bytes can ask for millions.
const SAMPLE: usize = 200;

/// A drawing in a form that can be compared.
#[derive(Debug, PartialEq)]
pub struct Reading {
    /// How many curves there are.
    pub count: usize,
    /// The first of them.
    pub shapes: Vec<Shape>,
    /// The same with their names and layers, as JSON.
    lines: Vec<String>,
    /// What was left out, and how often.
    pub skipped: Vec<(String, usize)>,
}

impl Reading {
    fn of(drawing: &Drawing) -> Self {
        let sample = || drawing.curves().iter().take(SAMPLE);
        Self {
            count: drawing.curves().len(),
            shapes: sample().map(|curve| curve.shape().clone()).collect(),
            lines: sample().map(ToString::to_string).collect(),
            skipped: drawing
                .skipped()
                .map(|(kind, count)| (kind.into(), count))
                .collect(),
        }
    }

    /// Whether it is small enough to be worth mutating further.
    pub fn worth(&self) -> Corpus {
        let skipped = self.skipped.iter().map(|(_, count)| *count);
        match skipped.fold(self.count, usize::saturating_add) > SAMPLE {
            true => Corpus::Reject,
            false => Corpus::Keep,
        }
    }
}

/// One of the readers.
type Reader = fn(&[u8]) -> Result<Drawing, DrawingError>;

/// Reads a file. Each curve must be a valid shape, with a name of its own, that survives being
/// written as JSON; and a refusal must say something.
pub fn read(reader: Reader, file: &[u8]) -> Result<Reading, DrawingError> {
    let reading = reader(file).map(|drawing| Reading::of(&drawing));
    let reading = reading.inspect_err(|error| assert_ne!(error.to_string(), ""))?;
    let mut names = HashSet::new();
    for (shape, line) in reading.shapes.iter().zip(&reading.lines) {
        assert!(shape.build().is_ok(), "{line}: {:?}", shape.build());
        let json: Value = serde_json::from_str(line).expect("a curve is written as JSON");
        assert!(
            names.insert(json["name"].to_string()),
            "the name is taken: {line}"
        );
        assert_eq!(json["shape"].to_string().parse().as_ref(), Ok(shape));
    }
    assert!(
        reading.skipped.iter().all(|(_, count)| *count > 0),
        "{:?}",
        reading.skipped
    );
    Ok(reading)
}

/// Asserts that `file` gives the drawing `want`, or is refused if that is `None`.
#[track_caller]
pub fn assert_reads_alike(reader: Reader, file: &[u8], want: Option<&Reading>) {
    let got = reader(file).map(|drawing| Reading::of(&drawing));
    assert_eq!(got.as_ref().ok(), want, "{:?}", got.as_ref().err());
}

/// Reads any bytes, and asserts that each of `resaved` gives the same drawing, or a refusal too.
pub fn read_any(reader: Reader, file: &[u8], resaved: impl FnOnce() -> Vec<Vec<u8>>) -> Corpus {
    let reading = read(reader, file).ok();
    let worth = reading.as_ref().map_or(Corpus::Keep, Reading::worth);
    if matches!(worth, Corpus::Keep) {
        for saved in resaved() {
            assert_reads_alike(reader, &saved, reading.as_ref());
        }
    }
    worth
}
