//! Ellipsoids: the relation by every path and under affine maps, its witnesses, the curve of
//! intersection, distances and sections, and lines and points.

#![no_main]

mod curve;
mod measures;
mod relation;

use ellipse_fuzz::{Choices, Equation, Subject, check_line, check_point, checked, pair, run};
use ellipse_io::Shape;
use ellipsoid_kernel::Ellipsoid;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

type Solid = (Ellipsoid, Equation<3>);

fn solid(shape: Shape<f64>) -> Option<Solid> {
    let Shape::Ellipsoid(form) = shape else {
        return None;
    };
    checked(form.build(), Equation::of_ellipsoid(&form))
}

fn check(choices: &mut Choices) {
    let topic = choices.below(5);
    let [first, second] = pair(choices, Subject::Solids);
    let Some(a) = solid(first) else {
        return;
    };
    match (second, solid(second), topic) {
        (Shape::Point3(point), _, 3..) => measures::to_point(&a.0, point),
        (Shape::Point3(point), ..) => check_point(&a.0, &a.1, point),
        (Shape::Line3(_, ends), ..) => check_line(choices, &a.0, &a.1, ends),
        (_, Some(b), 0) => relation::paths(choices, &a.0, &b.0),
        (_, Some(b), 1) => relation::witnesses(&a, &b),
        (_, Some(b), 2) => relation::invariance(choices, &a.0, &b.0),
        (_, Some(b), 4) => measures::of_pair(&a, &b.0),
        (_, Some(b), _) => curve::check(choices, &a, &b),
        (_, None, _) => {}
    }
}
