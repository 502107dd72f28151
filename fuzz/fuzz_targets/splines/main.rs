//! A generated `SPLINE` or Bézier is read and fitted. Its arcs form one chain between its ends, and
//! the two curves are within the tolerance of each other.

#![no_main]

mod nurbs;

use ellipse_fuzz::{Choices, note, run};
use ellipse_io::Drawing;
use ellipse_kernel::Curve;
use libfuzzer_sys::Corpus;

use nurbs::{Nurbs, Point};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| -> Corpus { run(bytes, check) });

/// Far above the rounding of the oracle, whose numbers are near 1, and far below any tolerance.
const ROUNDING: f64 = 1e-9;

fn check(choices: &mut Choices) -> Corpus {
    let mut spline = Nurbs::choose(choices);
    let tolerance = choices.pick(&[0.01, 1.0, 0.1, 1e-3, 1e-4]);
    let is_damaged = choices.below(4) == 3;
    if is_damaged {
        spline.damage(choices);
    }
    let file = (spline.svg().filter(|_| choices.flag())).unwrap_or_else(|| spline.dxf());
    note(format!("{} at {tolerance}", file.replace('\n', " ")));
    let drawing = Drawing::read(file.as_bytes()).expect("the file is well formed");
    if is_damaged {
        // Whatever the numbers: valid curves, a warning or a refusal.
        if let Ok(fitted) = drawing.clone().fit(drawing.default_tolerance() * 1e3) {
            assert!(fitted.curves().len() + fitted.skipped().count() > 0);
            fitted.curves().iter().for_each(|drawn| drop(drawn.curve()));
        }
        return Corpus::Keep;
    }
    let fitted = drawing.fit(tolerance).expect("the spline is sound");
    let curves = Vec::from_iter(fitted.curves().iter().map(|drawn| drawn.curve()));
    if curves.is_empty() {
        assert!(
            spline
                .samples(16)
                .all(|p| apart(p, spline.at(0.0)) <= tolerance)
        );
    } else {
        assert_chain(&curves, [0.0, 1.0].map(|t| spline.at(t)));
        assert_close(&curves, &spline, tolerance + ROUNDING);
    }
    Corpus::Keep
}

fn apart(p: Point, q: Point) -> f64 {
    (p[0] - q[0]).hypot(p[1] - q[1])
}

fn assert_chain(curves: &[Curve], [mut at, last]: [Point; 2]) {
    for curve in curves {
        let ends = match curve {
            Curve::Arc(arc) => arc.ends().unwrap(),
            Curve::Line(line) => line.ends().unwrap(),
            _ => [at; 2],
        };
        let start = ends.iter().position(|end| apart(*end, at) <= ROUNDING);
        at = ends[1 - start.expect("each arc starts where the last one ends")];
    }
    assert!(apart(at, last) <= ROUNDING, "{at:?} is not {last:?}");
}

fn assert_close(curves: &[Curve], spline: &Nurbs, tolerance: f64) {
    let boxes = Vec::from_iter(curves.iter().map(|curve| curve.bounding_box().unwrap()));
    for point in spline.samples(24) {
        let is_near = |(curve, [low, high]): (&Curve, &[Point; 2])| {
            (0..2).all(|i| low[i] - tolerance <= point[i] && point[i] <= high[i] + tolerance)
                && curve.distance_to_point(point).unwrap().value() <= tolerance
        };
        assert!(
            curves.iter().zip(&boxes).any(is_near),
            "no arc at {point:?}"
        );
    }
    for curve in curves.iter().step_by(1 + curves.len() / 8) {
        let [start, end] = curve.parameter_range();
        let point = curve.point_at(0.7 * start + 0.3 * end).unwrap();
        assert!(
            spline.comes_within(point, tolerance),
            "no spline at {point:?}"
        );
    }
}
