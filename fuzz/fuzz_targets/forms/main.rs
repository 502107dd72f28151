//! Shapes in the forms that people have them, against their definitions; two straight curves,
//! against Cramer's rule; and any such pair as a query, with and without filters.

#![no_main]

mod definitions;
mod straight;

use ellipse_fuzz::{Choices, Subject, pair, run};
use ellipse_io::{Geometry, Number, Options, Query, Shape};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    let shapes = pair(choices, Subject::Natural);
    shapes.iter().for_each(definitions::check);
    match shapes.map(|shape| shape.build()) {
        [Ok(Geometry::Line(a)), Ok(Geometry::Line(b))] => straight::check(a, b),
        [Ok(_), Ok(Geometry::Point(point))] if point.iter().any(|x| x.rounded().is_err()) => return,
        [Ok(_), Ok(_)] => {}
        _ => return,
    }
    let [a, b] = shapes.map(|shape| shape.map(|&x| Number::from(x)));
    assert_eq!(a.to_string().parse::<Shape>().as_ref(), Ok(&a));
    let mut options = Options::default();
    options.tolerance = choices.pick(&[None, None, Some(0.0), Some(1e-9)]);
    let query = Query { a, b };
    let filtered = query.answer(&options);
    options.exact = true;
    assert_eq!(filtered, query.answer(&options));
}
