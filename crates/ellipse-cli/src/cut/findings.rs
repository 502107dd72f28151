//! Open ends, duplicates and crossings in words.

use ellipse_io::{Crossing, Drawing};
use ellipse_region::{Duplicate, OpenEnd, Outline};

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The curves that were too small to chain, as a kind of thing skipped.
pub fn specks(chains: &Outline) -> Option<(&'static str, usize)> {
    let count = chains.specks().len();
    (count > 0).then_some(("curve no larger than the tolerance", count))
}

pub fn open_end(drawing: &Drawing, end: &OpenEnd) -> String {
    let (at, curve) = (place(end.point()), named(drawing, &[end.curve()]));
    let nearest = end.nearest().zip(end.gap()).map(|((other, point), gap)| {
        let (gap, at, other) = (short(gap, 4), place(point), named(drawing, &[other]));
        format!("; the nearest other end is {gap} away, at {at} on {other}")
    });
    format!("open end at {at} on {curve}{}", nearest.unwrap_or_default())
}

pub fn duplicate(drawing: &Drawing, duplicate: &Duplicate) -> String {
    let curves = named(drawing, &duplicate.curves());
    match duplicate.ends().map(place) {
        [from, to] if from == to => format!("duplicate all round, through {from}: {curves}"),
        [from, to] => format!("duplicate from {from} to {to}: {curves}"),
    }
}

pub fn crossing(drawing: &Drawing, crossing: &Crossing) -> String {
    let (at, curves) = (place(crossing.point()), named(drawing, crossing.curves()));
    format!("crossing at {at}: {curves}")
}

fn named(drawing: &Drawing, indices: &[usize]) -> String {
    let curves = indices.iter().map(|&index| &drawing.curves()[index]);
    let names = curves.map(|curve| match curve.layer() {
        Some(layer) => format!("{} (layer {layer})", curve.name()),
        None => curve.name().to_string(),
    });
    Vec::from_iter(names).join(" and ")
}

fn place(point: [f64; 2]) -> String {
    // Beside the other coordinate, what is left of a rounded zero is no digit.
    let noise = 1e-13 * point[0].abs().max(point[1].abs());
    let [x, y] = point.map(|x| short(if x.abs() <= noise { 0.0 } else { x }, 10));
    format!("({x}, {y})")
}

/// With at most this many significant digits.
fn short(value: f64, digits: usize) -> String {
    let rounded = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    format!("{rounded:?}").trim_end_matches(".0").to_owned()
}
