//! The common area: the same in either order, on either path, and after an affine map.

use std::f64::consts::PI;

use ellipse_fuzz::{Choices, exact, note};
use ellipse_kernel::{Ellipse, Rational, Relation};

pub fn check(choices: &mut Choices, a: &Ellipse, b: &Ellipse) {
    let (quick, precise) = (a.common_area(b), a.common_area_exact(b));
    assert_eq!((quick, precise), (b.common_area(a), b.common_area_exact(a)));
    let (Ok(quick), Ok(precise), Some(smaller)) = (quick, precise, smaller_area(a, b)) else {
        return;
    };
    let allowed = |part: f64, whole: &Rational| exact(part) * whole + exact(1e-323);
    let precise = exact(precise);
    assert!((exact(quick) - &precise).abs() <= allowed(1.2e-12, &smaller));
    match a.relation(b) {
        Relation::Separated | Relation::TouchingOutside => assert!(precise.is_zero()),
        Relation::Overlapping => assert!(&precise - &smaller <= allowed(2e-13, &smaller)),
        _ => assert!((&precise - &smaller).abs() <= allowed(2e-13, &smaller)),
    }

    let map = choices.affine();
    note(format_args!("{map:?}"));
    let [[p, q], [r, s]] = map.matrix();
    let stretch = (p * s - q * r).abs();
    if let Ok(image) = a.transformed(&map).common_area_exact(&b.transformed(&map)) {
        let slack = allowed(3e-13, &precise) * &stretch + exact(1e-323);
        assert!((exact(image) - precise * stretch).abs() <= slack, "{image}");
    }
}

/// To a few last places, unless a radius is subnormal or too large.
fn smaller_area(a: &Ellipse, b: &Ellipse) -> Option<Rational> {
    let area = |ellipse: &Ellipse| {
        let [major, minor] = ellipse.radii().ok().filter(|radii| radii[1].is_normal())?;
        Some(exact(PI) * exact(major) * exact(minor))
    };
    Some(area(a)?.min(area(b)?))
}
