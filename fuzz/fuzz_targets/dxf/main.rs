//! The DXF reader gives valid curves or a refusal, whatever the bytes; the same however the file
//! was saved; and for a generated drawing, the curves that were put in.

#![no_main]

mod generate;
mod tags;

use ellipse_fuzz::{Choices, assert_reads_alike, marked_utf8, note, read, read_any, run, utf16};
use ellipse_io::{Drawing, DrawingError, ReadOptions};
use libfuzzer_sys::Corpus;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> Corpus { run(bytes, check) });

fn check(choices: &mut Choices) -> Corpus {
    match choices.file() {
        Some(file) => read_any(with_hatches, file, || resaved(file)),
        None => generated(choices),
    }
}

/// A DXF file with the boundaries of its hatches.
fn with_hatches(file: &[u8]) -> Result<Drawing, DrawingError> {
    let mut options = ReadOptions::default();
    options.hatches = true;
    Drawing::from_dxf(file).and_then(|_| Drawing::read_with(file, &options))
}

/// Printable ASCII means the same in every code page. Only `\M+` escapes name one.
fn resaved(file: &[u8]) -> Vec<Vec<u8>> {
    if !file
        .iter()
        .all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\t'))
    {
        return Vec::new();
    }
    let text = String::from_utf8_lossy(file);
    vec![
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        marked_utf8(&text),
        utf16(&text, u16::to_le_bytes),
    ]
}

fn generated(choices: &mut Choices) -> Corpus {
    let (tags, sketch) = generate::drawing(choices);
    let text = tags.text();
    note(text.replace('\n', " "));
    let reading = read(Drawing::read, text.as_bytes()).expect("the file is sound");
    sketch.assert_is(&reading);

    let (saved, last_marker) = match choices.below(3) {
        0 => (tags.binary(false), "\0\0EOF\0".len()),
        1 => (tags.binary(true), "\0\0\0EOF\0".len()),
        _ => (text.into_bytes(), "\n  0\nEOF\n".len()),
    };
    assert_reads_alike(Drawing::read, &saved, Some(&reading));
    // Only the final EOF may be missing.
    let cut = choices.below(saved.len() - last_marker);
    assert_reads_alike(Drawing::read, &saved[..cut], None);
    reading.worth()
}
