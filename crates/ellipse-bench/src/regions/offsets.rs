//! Offsets beside cavalier_contours' `parallel_offset`, and whole sheets of loose curves.

use std::f64::consts::TAU;
use std::io;

use cavalier_contours::polyline::PlineSource;
use ellipse_kernel::{Arc, Curve, Ellipse, Line};
use ellipse_region::{Error, Fill, Outline, Region};

use super::Table;
use super::work::{Bulges, cavalier_polyline, pairs, rounded_rectangle};

/// That of cavalier_contours for equal positions.
const TOLERANCE: f64 = 1e-5;

pub(super) fn rows(table: &Table) -> io::Result<()> {
    let rectangles = || pairs(rounded_rectangle).concat();
    for (name, shapes, by) in [
        ("offset of a rounded rectangle", rectangles(), 0.5),
        ("offset inwards, past its corners", rectangles(), -1.6),
        ("offset of a gear, 100 edges", vec![gear(25)], 0.3),
        ("offset that closes its gaps", vec![gear(25)], 2.0),
        ("offset of a star, 1,000 segments", vec![star(1000)], 0.1),
        ("offset inwards, past its tips", vec![star(1000)], -2.0),
    ] {
        if table.wants(name) {
            let own = table.time_own(&shapes, |vertices| {
                let region = Region::from_bulges([vertices], Fill::NonZero)?;
                region.offset(by, TOLERANCE)?.to_bulges()
            });
            let peer = table.time(&shapes, |x| cavalier_polyline(x).parallel_offset(-by));
            table.report(name, own, ("cavalier_contours", peer), 10.0)?;
        }
    }
    let name = "outline and offset of 1,000 parts";
    if table.wants(name) {
        let [own, fewer] = [1000, 100].map(|count| table.time_own(&[sheet(count)], |x| cut(x)));
        table.report(name, own, ("a tenth as many", fewer), 14.0)?;
    }
    Ok(())
}

fn polar(count: usize, vertex: impl Fn(usize, f64) -> [f64; 2]) -> Bulges {
    let place = |i| {
        let angle = TAU * i as f64 / count as f64;
        let [radius, bulge] = vertex(i, angle);
        [radius * angle.cos(), radius * angle.sin(), bulge]
    };
    (0..count).map(place).collect()
}

/// Straight flanks between arcs, with a corner at every vertex.
fn gear(teeth: usize) -> Bulges {
    let tooth = [[1.5, 0.3], [1.5, 0.0], [0.0, -0.3], [0.0, 0.0]];
    polar(4 * teeth, |i, _| {
        [teeth as f64 + tooth[i % 4][0], tooth[i % 4][1]]
    })
}

fn star(count: usize) -> Bulges {
    polar(count, |_, angle| [10.0 + 2.0 * (7.0 * angle).sin(), 0.0])
}

/// Gears of 40 edges with a bore, each edge missing the next a little.
fn sheet(count: u32) -> Vec<Curve> {
    let (mut curves, gear) = (Vec::new(), gear(10));
    for [x, y] in (0..count).map(|i| [i % 40, i / 40].map(|k| 25.0 * f64::from(k))) {
        curves.push(Ellipse::circle([x, y], 3.0).map(Curve::from));
        for (from, to) in gear.iter().zip(gear.iter().cycle().skip(1)) {
            let (p, q) = ([x + from[0] + 1e-7, y + from[1]], [x + to[0], y + to[1]]);
            curves.push(match from[2] {
                0.0 => Line::segment(p, q).map(Curve::from),
                bulge => Arc::from_bulge(p, q, bulge).map(Curve::from),
            });
        }
    }
    (curves.into_iter().collect::<Result<_, _>>()).expect("the curves are valid")
}

fn cut(curves: &[Curve]) -> Result<Vec<Bulges>, Error> {
    let region = Outline::new(curves, TOLERANCE)?.to_region()?;
    region.offset(0.1, TOLERANCE)?.to_bulges()
}
