//! Shapes in the forms that people have them, against their definitions; two straight curves,
//! against Cramer's rule; and any such pair as a query, with and without filters.

#![no_main]

mod definitions;
mod straight;

use ellipse_fuzz::{Choices, Subject, pair, run};
use ellipse_io::{Geometry, Number, Options, Query, Shape};
use ellipse_kernel::Curve;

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
    if let (Ok(shape), Ok(Geometry::Point(point))) | (Ok(Geometry::Point(point)), Ok(shape)) =
        (a.build(), b.build())
        && let Some(curve) = shape.into_curve()
        && let Some(tolerance) = options.tolerance.take_if(|tolerance| *tolerance > 0.0)
    {
        touches_alike(&curve, point, tolerance);
    }
    let query = Query { a, b };
    let filtered = query.answer(&options);
    options.exact = true;
    assert_eq!(filtered, query.answer(&options));
}

/// The paths' distances may differ by a last place, and of several nearest points each may take any.
fn touches_alike(curve: &Curve, point: [Number; 2], tolerance: f64) {
    let filtered = curve.contact_with_point(point.clone(), tolerance);
    match (
        filtered,
        curve.contact_with_point_exact(point.clone(), tolerance),
    ) {
        (Ok(Some(a)), Ok(Some(b))) => {
            assert!(a.gap().to_bits().abs_diff(b.gap().to_bits()) <= 1);
            assert_eq!((a.kind(), a.is_joint()), (b.kind(), b.is_joint()));
            let [x, y] = point.map(|x| x.rounded().unwrap());
            let rounding = 4.0 * f64::EPSILON * (x.hypot(y) + a.gap()) + f64::MIN_POSITIVE;
            for contact in [a, b] {
                let way = (contact.x() - x).hypot(contact.y() - y);
                assert!((way - contact.gap() / 2.0).abs() <= rounding);
            }
        }
        (Ok(Some(one)), Ok(None)) | (Ok(None), Ok(Some(one))) => assert!(one.gap() > tolerance),
        (filtered, exact) => assert_eq!(filtered, exact),
    }
}
