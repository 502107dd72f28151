//! Random arcs under random maps, against their definitions.

use ellipse_drawing::Shape;
use ellipse_kernel::{Arc, Curve, Ellipse, Location};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

pub fn config() -> Config {
    Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Checks that the drawing's second curve is an arc that starts or ends exactly where each of its
/// neighbours does, and that passes within 1e-7 of `middle`.
fn assert_arc_through(drawing: &Drawing, middle: [f64; 2]) {
    let doubles = |index: usize| {
        drawing.curves()[index]
            .shape()
            .map(|n| n.rounded().unwrap())
    };
    let (Shape::Line(_, [_, start]), Shape::Line(_, [end, _])) = (doubles(0), doubles(2)) else {
        panic!("no segments in {:?}", shapes(drawing));
    };
    let Shape::Arc { ellipse, .. } = drawing.curves()[1].shape() else {
        panic!("no arc in {:?}", shapes(drawing));
    };
    let ellipse: Ellipse = ellipse.build().unwrap();
    assert_eq!(ellipse.locate(start), Ok(Location::On));
    assert_eq!(ellipse.locate(end), Ok(Location::On));

    let steps = [[1e-7, 0.0], [-1e-7, 0.0], [0.0, 1e-7], [0.0, -1e-7]];
    let around = steps.map(|[x, y]| ellipse.locate([middle[0] + x, middle[1] + y]).unwrap());
    assert!(around.contains(&Location::Inside) && around.contains(&Location::Outside));

    // A counter-clockwise arc lies to the right of its chord.
    let Shape::Arc { from, to, .. } = doubles(1) else {
        unreachable!()
    };
    let chord = [to[0] - from[0], to[1] - from[1]];
    assert!(chord[0] * (middle[1] - start[1]) < chord[1] * (middle[0] - start[0]));
}

fn either_sign(sizes: std::ops::Range<f64>) -> impl Strategy<Value = f64> {
    (sizes, any::<bool>()).prop_map(|(size, negative)| if negative { -size } else { size })
}

#[test]
fn exact_tangencies_stay_exact() {
    let top = r#"<path d="M-9 5H9"/>"#;
    for drawing in [
        dxf(
            "",
            "0 LWPOLYLINE 10 3 20 -4 42 3 10 -3 20 -4  0 LINE 10 -9 20 5 11 9 21 5",
        ),
        svg(&format!(r#"<path d="M3 4A5 5 0 0 1 -3 4"/>{top}"#)),
        svg(&format!(
            r#"<path transform="translate(0 10) scale(.5 -.5)" d="M6 12A10 10 0 0 0 -6 12"/>{top}"#
        )),
    ] {
        let [arc, line] = [0, 1].map(|i| drawing.curves()[i].curve());
        let meeting = arc.intersect(&line).unwrap();
        let points = meeting
            .points()
            .iter()
            .map(|p| (p.coordinates(), p.multiplicity()));
        assert_eq!(Vec::from_iter(points), [([0.0, 5.0], 2)]);
    }
}

#[test]
fn rounded_corners_are_tangent_to_their_sides() {
    let drawing = svg(r#"<rect x="0.1" y="0.7" width="10.3" height="4.9" rx="1.3" ry="0.9"/>"#);
    for pair in drawing.curves().windows(2) {
        let meeting = pair[0].curve().intersect(&pair[1].curve()).unwrap();
        assert_eq!(meeting.points()[0].multiplicity(), 2);
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_bulge_is_the_height_over_half_the_chord(
        [x, y, dx, dy] in [-9.0..9.0, -9.0..9.0, 0.1..9.0, -9.0..9.0f64],
        bulge in either_sign(0.01..5.0),
        [sx, sy] in [either_sign(0.2..3.0), either_sign(0.2..3.0)],
        uniform: bool,
        degrees in 0.0..360.0f64,
    ) {
        let sy = if uniform { sx.copysign(sy) } else { sy };
        let (x1, y1) = (x + dx, y + dy);
        let block = format!("0 BLOCK 2 B 0 LWPOLYLINE 10 99 10 {x} 20 {y} 42 {bulge} 10 {x1} 20 {y1} 10 99 0 ENDBLK");
        let drawing = dxf(&block, &format!("0 INSERT 2 B 10 0.1 41 {sx} 42 {sy} 50 {degrees}"));
        let [p, q] = [sx * (x + (dx + bulge * dy) / 2.0), sy * (y + (dy - bulge * dx) / 2.0)];
        let (sin, cos) = degrees.to_radians().sin_cos();
        assert_arc_through(&drawing, [0.1 + cos * p - sin * q, sin * p + cos * q]);
    }

    #[test]
    fn a_path_arc_recovers_the_ellipse_it_was_cut_from(
        [a, b, start, degrees] in [0.5..9.0, 0.5..9.0, 0.0..7.0, -360.0..360.0f64],
        sweep in either_sign(0.1..6.1),
        [sx, shear] in [either_sign(0.2..3.0), either_sign(0.0..2.0)],
    ) {
        let (sin, cos) = degrees.to_radians().sin_cos();
        let at = |t: f64| [1.0 + a * t.cos() * cos - b * t.sin() * sin, a * t.cos() * sin + b * t.sin() * cos];
        let [[x0, y0], [x, y], [x1, y1]] = [0.0, 0.5, 1.0].map(|part| at(start + part * sweep));
        let flags = [sweep.abs() > std::f64::consts::PI, sweep > 0.0].map(u8::from);
        let data = format!("M99 0L{x0} {y0}A{a} {b} {degrees} {} {} {x1} {y1}L99 0", flags[0], flags[1]);
        let drawing = svg(&format!(r#"<path d="{data}" transform="matrix({sx} 0 {shear} 1 0 0.1)"/>"#));
        assert_arc_through(&drawing, [sx * x + shear * y, y + 0.1]);
    }

    #[test]
    fn an_arc_that_nothing_moves_is_the_kernels_for_the_same_numbers(
        [x, y, u, v] in [-9.0..9.0, -9.0..9.0, -9.0..9.0, -9.0..9.0f64],
        [a, b, degrees] in [0.5..20.0, 0.5..20.0, -360.0..360.0f64],
        bulge in either_sign(0.01..5.0),
        [large, sweep, circular]: [bool; 3],
    ) {
        let b = if circular { a } else { b };
        let data = format!("M{x} {y}A{a} {b} {degrees} {} {} {u} {v}", u8::from(large), u8::from(sweep));
        for (drawing, want) in [
            (dxf("", &format!("0 LWPOLYLINE 10 {x} 20 {y} 42 {bulge} 10 {u} 20 {v}")), Arc::from_bulge([x, y], [u, v], bulge)),
            (svg(&format!(r#"<path d="{data}"/>"#)), Arc::from_svg([x, y], [u, v], [a, b], if circular { 0.0 } else { degrees }, large, sweep)),
        ] {
            let (curve, want) = (&drawing.curves()[0], Curve::from(want.unwrap()));
            prop_assert_eq!(&curve.curve(), &want);
            prop_assert_eq!(curve.shape().build().unwrap().into_curve(), Some(want));
        }
    }

    #[test]
    fn every_curve_read_is_a_valid_shape(
        numbers in prop::collection::vec(
            prop::sample::select(&[0.0, 1.0, -1.0, 0.3, 90.0, 1e-9, 1e17, 5e-324, 1e-160, 1e160, -1.7e308][..]), 40),
    ) {
        let fill = |template: &str| -> String {
            let mut numbers = numbers.iter().cycle();
            let parts = template.split('?').map(str::to_owned);
            parts.reduce(|text, part| format!("{text}{:e}{part}", numbers.next().unwrap())).unwrap()
        };
        let block = fill("0 BLOCK 2 B 0 ARC 10 ? 40 ? 50 ? 51 ? 220 ? 230 ? 0 ELLIPSE 11 ? 21 ? 31 ? 40 ? 41 ? 42 ?
            0 LWPOLYLINE 70 1 10 ? 20 ? 42 ? 10 ? 20 ? 42 ? 210 ? 0 ENDBLK");
        let shapes = r#"<ellipse rx="?" ry="?"/><rect x="?" width="?" height="?" rx="?"/><path d="M? ?a? ? ? 1 0 ? ?"/>"#;
        for drawing in [
            dxf(&block, &fill("0 INSERT 2 B 0 INSERT 2 B 41 ? 42 ? 50 ? 10 ?")),
            svg(&fill(&format!(r#"{shapes}<g transform="matrix(? ? ? ? ? ?)">{shapes}</g>"#))),
        ] {
            for shape in drawing.curves().iter().map(|curve| curve.shape()) {
                prop_assert_eq!(&shape.to_string().parse::<Shape>().unwrap(), shape);
                let built = shape.build().map(drop);
                prop_assert!(built.is_ok(), "{shape}: {built:?}");
            }
        }
    }
}
