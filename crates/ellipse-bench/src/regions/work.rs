//! The inputs of the region rows, and each library's way from them to loops in doubles.

use std::f64::consts::{PI, TAU};
use std::hint::black_box;

use cavalier_contours::polyline::{BooleanOp, PlineSource, PlineSourceMut, Polyline};
use ellipse_kernel::{Curve, Ellipse};
use ellipse_region::{Arrangement, Error, Fill, Loop, Operation, Region};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::simplify::SimplifyShape;
use i_overlay::float::single::SingleFloatOverlay;

use crate::calls::draw::Draw;

pub type Polygons = Vec<Vec<[f64; 2]>>;
pub type Bulges = Vec<[f64; 3]>;

/// Radii from 0.5 to 1.5, as dense as 10,000 in a square of side 150.
pub fn scattered_discs(count: usize) -> Vec<[f64; 3]> {
    let (mut draw, side) = (Draw::default(), 1.5 * (count as f64).sqrt());
    let mut disc = |_| {
        [
            draw.uniform(0.0, side),
            draw.uniform(0.0, side),
            draw.uniform(0.5, 1.5),
        ]
    };
    (0..count).map(&mut disc).collect()
}

pub fn concentric_discs(count: usize) -> Vec<[f64; 3]> {
    (1..=count).map(|i| [0.1, 0.2, 0.01 * i as f64]).collect()
}

/// Pairs that overlap, each from its corner, its sides and its radius.
pub fn pairs(shape: fn([f64; 5]) -> Bulges) -> Vec<[Bulges; 2]> {
    let mut draw = Draw::default();
    let ranges = [(0.0, 3.0), (0.0, 1.5), (5.0, 8.0), (4.0, 6.0), (0.8, 1.5)];
    let mut one = |_| shape(ranges.map(|(low, high)| draw.uniform(low, high)));
    (0..2000).map(|_| [0, 1].map(&mut one)).collect()
}

pub fn rounded_rectangle([x, y, width, height, r]: [f64; 5]) -> Bulges {
    let (right, top, k) = (x + width, y + height, (PI / 8.0).tan());
    vec![
        [x + r, y, 0.0],
        [right - r, y, k],
        [right, y + r, 0.0],
        [right, top - r, k],
        [right - r, top, 0.0],
        [x + r, top, k],
        [x, top - r, 0.0],
        [x, y + r, k],
    ]
}

pub fn slot([x, y, length, _, r]: [f64; 5]) -> Bulges {
    vec![
        [x, y - r, 0.0],
        [x + length, y - r, 1.0],
        [x + length, y + r, 0.0],
        [x, y + r, 1.0],
    ]
}

/// Two outlines of 50,000 edges with waves, and noise as large as an edge.
pub fn coasts() -> [Polygons; 2] {
    let mut draw = Draw::default();
    [97.0, 131.0].map(|waves| {
        let vertex = |i: i32| {
            let angle = TAU * f64::from(i) / 50_000.0;
            let radius = 100.0 + 5.0 * (waves * angle).sin() + draw.uniform(-0.05, 0.05);
            [radius * angle.cos(), radius * angle.sin()]
        };
        vec![(0..50_000).map(vertex).collect()]
    })
}

/// Two boards of 12,544 squares, each square over the corners of four others.
pub fn boards() -> [Polygons; 2] {
    [0.0, 1.5].map(|shift| {
        let square = |i: i32| {
            let [x, y] = [i % 112, i / 112].map(|k| 3.0 * f64::from(k) + shift);
            vec![[x, y], [x + 2.0, y], [x + 2.0, y + 2.0], [x, y + 2.0]]
        };
        (0..112 * 112).map(square).collect()
    })
}

/// Those of `generic`, with every number a multiple of 2⁻⁸.
pub fn coarse_ellipses(count: usize) -> Vec<f64> {
    let mut draw = Draw::default();
    let numbers = (0..count).flat_map(|_| draw.ellipse());
    numbers.map(|x| (256.0 * x).round() / 256.0).collect()
}

fn read_out<'a>(loops: impl Iterator<Item = Loop<'a>>) {
    for edge in loops.flat_map(Loop::edges) {
        black_box((edge.start(), edge.bulge()));
    }
}

pub fn discs(numbers: &[[f64; 3]]) -> Result<Vec<Region>, Error> {
    let disc = |&[x, y, radius]: &[f64; 3]| Region::circle([x, y], radius);
    numbers.iter().map(disc).collect()
}

pub fn combine_discs(operation: Operation, numbers: &[[f64; 3]]) -> Result<Region, Error> {
    let region = Region::combine(operation, &discs(numbers)?)?;
    read_out(region.loops());
    Ok(region)
}

/// Each result is an operand of the next operation. Every tenth keeps only what is in its disc, or else
/// crumbs would gather where discs seldom reach, and a longer chain would have larger operands.
pub fn chain(discs: &[[f64; 3]]) -> Result<Region, Error> {
    let mut region = Region::empty();
    for (step, &[x, y, radius]) in discs.iter().enumerate() {
        let operation = match step % 10 {
            9 => Operation::Intersection,
            _ => [Operation::Union, Operation::Difference][step % 2],
        };
        region = Region::combine(operation, [&region, &Region::circle([x, y], radius)?])?;
    }
    read_out(region.loops());
    Ok(region)
}

pub fn unite_bulges([a, b]: &[Bulges; 2]) -> Result<Vec<Bulges>, Error> {
    let [a, b] = [a, b].map(|vertices| Region::from_bulges([vertices], Fill::NonZero));
    a?.union(&b?)?.to_bulges()
}

pub fn unite_polygons([a, b]: &[Polygons; 2]) -> Result<Vec<Bulges>, Error> {
    let [a, b] = [a, b].map(|loops| Region::from_polygons(loops, Fill::NonZero));
    a?.union(&b?)?.to_bulges()
}

pub fn arrange(numbers: &[f64]) -> Result<usize, Error> {
    let ellipses = numbers.chunks(6).map(crate::calls::draw::ellipse);
    let curves = ellipses.map(|ellipse: Result<Ellipse, _>| ellipse.map(Curve::from));
    let arrangement = Arrangement::from_curves(&curves.collect::<Result<Vec<_>, _>>()?)?;
    for edge in arrangement
        .faces()
        .flat_map(|face| face.loops())
        .flat_map(Loop::edges)
    {
        black_box(edge.start());
    }
    Ok(arrangement.faces().len())
}

pub fn cavalier_polyline(vertices: &[[f64; 3]]) -> Polyline {
    let mut polyline = Polyline::new_closed();
    polyline.reserve(vertices.len());
    vertices
        .iter()
        .for_each(|&[x, y, bulge]| polyline.add(x, y, bulge));
    polyline
}

pub fn cavalier_union([a, b]: &[Bulges; 2]) -> impl Sized + use<> {
    cavalier_polyline(a).boolean(&cavalier_polyline(b), BooleanOp::Or)
}

pub fn overlay_union([a, b]: &[Polygons; 2]) -> Vec<Polygons> {
    a.overlay(b, OverlayRule::Union, FillRule::NonZero)
}

pub fn as_64_gons(discs: &[[f64; 3]]) -> Polygons {
    let corners = (0..64).map(|i| (TAU * f64::from(i) / 64.0).sin_cos());
    let polygon = |&[x, y, r]: &[f64; 3]| {
        corners
            .clone()
            .map(|(sin, cos)| [x + r * cos, y + r * sin])
            .collect()
    };
    discs.iter().map(polygon).collect()
}

pub fn overlay_fill(polygons: &Polygons) -> Vec<Polygons> {
    polygons.simplify_shape(FillRule::NonZero)
}
