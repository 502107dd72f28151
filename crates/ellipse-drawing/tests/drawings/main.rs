//! The DXF and SVG readers.

mod arcs;
mod audit;
mod dxf_entities;
mod dxf_files;
mod selection;
mod splines;
mod svg_elements;
mod svg_files;
mod svg_styles;
mod written;

use ellipse_drawing::{Drawing, ReadOptions};
use serde_json::Value;

/// A text DXF file from words that alternate between group codes and values.
fn dxf_text(tags: &str) -> String {
    tags.split_whitespace()
        .flat_map(|word| [word, "\n"])
        .collect()
}

fn dxf_file(blocks: &str, entities: &str) -> String {
    dxf_text(&format!(
        "0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
    ))
}

fn dxf(blocks: &str, entities: &str) -> Drawing {
    Drawing::read(dxf_file(blocks, entities).as_bytes()).unwrap()
}

fn svg_file(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="10cm" height="5cm" viewBox="0 0 700 100">{body}</svg>"#
    )
}

fn svg(body: &str) -> Drawing {
    Drawing::read(svg_file(body).as_bytes()).unwrap()
}

fn refusal(file: impl AsRef<[u8]>) -> String {
    Drawing::read(file.as_ref()).unwrap_err().to_string()
}

/// Each shape as JSON without its quotes and with whole numbers written as such.
fn shapes(drawing: &Drawing) -> Vec<String> {
    let brief = |json: String| {
        let shorter = json
            .replace(".0,", ",")
            .replace(".0]", "]")
            .replace(".0}", "}");
        shorter.replace(['"', '{', '}'], "")
    };
    let curves = drawing.curves().iter();
    curves
        .map(|curve| brief(curve.shape().to_string()))
        .collect()
}

fn names(drawing: &Drawing) -> Vec<String> {
    let curves = drawing.curves().iter();
    curves.map(|curve| curve.name().to_string()).collect()
}

fn skipped(drawing: &Drawing) -> Vec<(&str, usize)> {
    drawing.skipped().collect()
}

/// Checks the numbers of one key of a shape to ten places.
#[track_caller]
fn assert_near(drawing: &Drawing, index: usize, key: &str, want: &[f64]) {
    fn numbers(value: &Value) -> Vec<f64> {
        match value {
            Value::Array(items) => items.iter().flat_map(numbers).collect(),
            Value::String(text) => vec![float_bridge::round(&text.parse().unwrap()).unwrap()],
            _ => vec![value.as_f64().unwrap()],
        }
    }
    let shape = serde_json::to_value(drawing.curves()[index].shape()).unwrap();
    assert!(shape.get(key).is_some(), "no {key} in {shape}");
    let got = numbers(&shape[key]);
    let agrees = got
        .iter()
        .zip(want)
        .all(|(got, want)| (got - want).abs() < 1e-10);
    assert!(
        agrees && got.len() == want.len(),
        "{key}: {got:?}, not {want:?}"
    );
}
