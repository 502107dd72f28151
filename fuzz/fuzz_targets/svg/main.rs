//! The SVG reader gives valid curves or a refusal, whatever the bytes; the same however the file
//! was saved; and for a generated drawing, the curves that were put in.

#![no_main]

mod generate;

use ellipse_fuzz::{Choices, assert_reads_alike, marked_utf8, note, read, read_any, run, utf16};
use ellipse_io::Drawing;
use libfuzzer_sys::Corpus;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> Corpus { run(bytes, check) });

fn check(choices: &mut Choices) -> Corpus {
    match choices.file() {
        Some(file) => read_any(Drawing::from_svg, file, || resaved(file)),
        None => generated(choices),
    }
}

/// A declared encoding, zeros or a mark would make the bytes mean another text.
fn resaved(file: &[u8]) -> Vec<Vec<u8>> {
    match str::from_utf8(file) {
        Ok(text) if !text.contains("encoding") && !text.contains(['\0', '\r', '\u{feff}']) => vec![
            text.replace('\n', "\r\n").into_bytes(),
            marked_utf8(text),
            utf16(text, u16::to_be_bytes),
        ],
        _ => Vec::new(),
    }
}

fn generated(choices: &mut Choices) -> Corpus {
    let (text, sketch) = generate::drawing(choices);
    note(&text);
    let reading = read(Drawing::read, text.as_bytes()).expect("the file is sound");
    sketch.assert_is(&reading);
    let cut = choices.below(text.len());
    assert_reads_alike(Drawing::read, &text.as_bytes()[..cut], None);
    reading.worth()
}
