//! Distances and areas keep their stated bounds, judged by exact relations and affine maps.

#![no_main]

mod area;
mod distance;

use ellipse_fuzz::{Choices, Subject, pair, run};
use ellipse_io::Geometry;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    let subject = choices.pick(&[Subject::Ellipses, Subject::Lines]);
    let topic = choices.below(3);
    let [Ok(Geometry::Ellipse(a)), Ok(b)] = pair(choices, subject).map(|shape| shape.build())
    else {
        return;
    };
    match (b, topic) {
        (Geometry::Ellipse(b), 0) => area::check(choices, &a, &b),
        (Geometry::Ellipse(b), 1) => distance::extremes(&a, b.center_exact()),
        (Geometry::Point(point), _) => {
            if let [Ok(x), Ok(y)] = point.map(|x| x.to_rational()) {
                distance::extremes(&a, [x, y]);
            }
        }
        (b, _) => distance::clearance(choices, &a, &b.into_curve().expect("it is planar")),
    }
}
