//! Arcs and segments: their common points, contacts and cuts.

use ellipse_kernel::{Arc, Curve, Error, Hit};

use super::draw::{Draw, arc, bulge_arc, circle, ellipse, segment, twice};
use super::{Table, call};

const TOLERANCE: f64 = 1e-9;

pub(super) fn rows(table: &mut Table) {
    table.row(
        call("two arcs from parameters", 1.0),
        twice(Draw::arc),
        |x: &[f64; 16]| Curve::from(arc(x)?).intersect(&arc(&x[8..])?.into()),
    );
    let bulges = |x: &[f64; 10]| bulge_arc(x)?.intersect(&bulge_arc(&x[5..])?);
    table.row(
        call("two arcs from bulges", 1.0),
        twice(Draw::bulge_arc),
        bulges,
    );
    table.row(
        call("two arcs through three points", 1.0),
        |d| d.within(12, 2.0),
        |x: &[f64; 12]| {
            let arc = |x: &[f64]| Arc::through([x[0], x[1]], [x[2], x[3]], [x[4], x[5]]);
            Curve::from(arc(x)?).intersect(&arc(&x[6..])?.into())
        },
    );
    table.row(
        call("two arcs from SVG", 2.0),
        twice(|d| {
            [
                d.segment(),
                vec![d.radius(), d.radius(), d.uniform(0.0, 360.0)],
                d.within(2, 1.0),
            ]
            .concat()
        }),
        |x: &[f64; 18]| svg_arc(x)?.intersect(&svg_arc(&x[9..])?),
    );
    table.row(
        call("two bulge arcs that share an end", 1.5),
        |d| {
            let mut numbers = twice(Draw::bulge_arc)(d);
            numbers.copy_within(2..4, 5);
            numbers
        },
        bulges,
    );
    let segments = |x: &[f64; 8]| segment(x)?.intersect(&segment(&x[4..])?);
    table.row(call("two segments", 0.08), twice(Draw::segment), segments);
    table.row(
        call("two segments that share an end", 0.08),
        corner,
        segments,
    );
    table.row(
        call("contacts: a corner of segments", 1.0),
        corner,
        |x: &[f64; 8]| segment(x)?.contacts(&segment(&x[4..])?, TOLERANCE),
    );
    table.row(call("a fillet's joint", 1.5), fillet, |x: &[f64; 9]| {
        segment(x)?.intersect(&bulge_arc(&x[4..])?)
    });
    table.row(
        call("contacts: a fillet's joint", 3.0),
        fillet,
        |x: &[f64; 9]| segment(x)?.contacts(&bulge_arc(&x[4..])?, TOLERANCE),
    );
    table.row(
        call("contacts: a rounded tangency of circles", 3.0),
        |d| {
            let (first, radius, [cos, sin]) = (d.circle(), d.radius(), d.direction());
            let apart = first[2] + radius;
            let second = vec![first[0] + apart * cos, first[1] + apart * sin, radius];
            [first, second].concat()
        },
        |x: &[f64; 6]| circle(x)?.contacts(&circle(&x[3..])?, TOLERANCE),
    );
    table.row(
        call("hits on an arc, with parameters", 2.0),
        |d| [d.arc(), d.ellipse()].concat(),
        |x: &[f64; 14]| {
            let (curve, cutter) = (Curve::from(arc(x)?), Curve::from(ellipse(&x[8..])?));
            let hits = curve.hits([&cutter])?;
            hits.iter()
                .map(Hit::parameters)
                .collect::<Result<Vec<_>, _>>()
        },
    );
    table.row(
        call("split an arc by a segment", 10.0),
        |d| [d.arc(), d.segment()].concat(),
        |x: &[f64; 12]| Curve::from(arc(x)?).split([&segment(&x[8..])?]),
    );
    table.row(call("an arc's ends", 1.0), Draw::arc, |x: &[f64; 8]| {
        arc(x)?.ends()
    });
}

fn svg_arc(x: &[f64]) -> Result<Curve, Error> {
    let [start, end, radii] = [0, 2, 4].map(|i| [x[i], x[i + 1]]);
    Arc::from_svg(start, end, radii, x[6], x[7] > 0.0, x[8] > 0.0).map(Curve::from)
}

/// A segment, and another that starts at its end.
fn corner(draw: &mut Draw) -> Vec<f64> {
    let line = draw.segment();
    [&line[..], &line[2..], &draw.within(2, 2.0)].concat()
}

/// A segment, and a bulge arc that leaves its end along it, but for rounding.
fn fillet(draw: &mut Draw) -> Vec<f64> {
    let (line, turn) = (draw.segment(), draw.sign() * draw.uniform(0.3, 2.5));
    let heading = (line[3] - line[1]).atan2(line[2] - line[0]) + turn / 2.0;
    let chord = draw.radius();
    let end = [
        line[2] + chord * heading.cos(),
        line[3] + chord * heading.sin(),
    ];
    [&line[..], &line[2..], &end, &[(turn / 4.0).tan()]].concat()
}
