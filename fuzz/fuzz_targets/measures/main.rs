//! Distances and areas keep their stated bounds, judged by exact relations and affine maps, and
//! the filters of distances and measures agree with the exact path.

#![no_main]

mod area;
mod distance;
#[path = "../../../crates/ellipse-kernel/tests/cad/distance/paths.rs"]
mod paths;

use ellipse_fuzz::{Choices, Subject, note, pair, run};
use ellipse_io::Geometry;
use ellipse_kernel::{Arc, Curve};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    let subject = choices.pick(&[Subject::Ellipses, Subject::Lines]);
    let topic = choices.below(5);
    let [Ok(Geometry::Ellipse(a)), Ok(b)] = pair(choices, subject).map(|shape| shape.build())
    else {
        return;
    };
    match (b, topic) {
        (b, 3 | 4) => {
            let a = part(choices, a.into());
            let (t, point) = (choices.coordinate(), choices.array(Choices::coordinate));
            let point = match choices.flag() {
                true => a.point_at(t).unwrap_or(point),
                false => point,
            };
            note(format_args!("{t} {point:?}"));
            match b.into_curve() {
                Some(b) if topic == 3 => paths::check_pair(&a, &part(choices, b)),
                _ if choices.flag() => paths::check_measures(&a, t, point),
                _ => paths::check_point(&a, point),
            }
        }
        (Geometry::Ellipse(b), 0) => area::check(choices, &a, &b),
        (Geometry::Ellipse(b), 1) => distance::extremes(&a, b.center_exact()),
        (Geometry::Point(point), _) => {
            if let [Ok(x), Ok(y)] = point.map(|x| x.to_rational()) {
                distance::extremes(&a, [x, y]);
            }
        }
        (b, _) => distance::between(choices, &a, &b.into_curve().expect("it is planar")),
    }
}

/// Mostly an arc, if the curve is an ellipse.
fn part(choices: &mut Choices, curve: Curve) -> Curve {
    let [from, to] = [(); 2].map(|()| choices.array(Choices::coordinate));
    note(format_args!("from {from:?} to {to:?}"));
    match &curve {
        Curve::Ellipse(ellipse) => Arc::new(ellipse.clone(), from, to).map_or(curve, Curve::from),
        _ => curve,
    }
}
