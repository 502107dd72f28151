//! Lines and circles as drawings have them: joints, fillets and duplicates, a little off.

use ellipse_kernel::{Affine, Arc, Contact, Curve, Ellipse, Line, LineKind, Rational};
use proptest::prelude::*;

use super::{T, contacts};
use crate::samples::seeded;

fn piece() -> impl Strategy<Value = Curve> {
    let error = || prop::sample::select(&[0.0, 0.0, 0.0, 1e-15, -0.2 * T, 0.7 * T, -3.0 * T][..]);
    let number = || (-1..=1, error()).prop_map(|(x, error)| f64::from(x) + error);
    let quarter = 2f64.sqrt() - 1.0;
    let bulge = prop::sample::select(vec![quarter, -quarter, 1.0, -1.0, 1.0 / quarter]);
    let points = [[number(), number()], [number(), number()]];
    (0..9, points, bulge).prop_filter_map("degenerate", |(form, [p, q], bulge)| {
        let circle = || Ellipse::circle(p, 2.0 - q[0].abs()).ok();
        Some(match form {
            0 => Line::new(p, q, LineKind::Line).ok()?.into(),
            1 => Line::ray(p, q).ok()?.into(),
            2 | 3 => Line::segment(p, q).ok()?.into(),
            4 => circle()?.into(),
            5 => Arc::new(circle()?, [0.0, bulge], q).ok()?.into(),
            _ => Arc::from_bulge(p, q, bulge).ok()?.into(),
        })
    })
}

fn summary(contacts: &[Contact]) -> Vec<impl Ord + std::fmt::Debug + use<>> {
    let mut summary = Vec::from_iter(contacts.iter().map(|c| (c.kind(), c.is_joint())));
    summary.sort();
    summary
}

proptest! {
    #![proptest_config(seeded(500))]

    /// The least stretching makes ellipses of the circles, and those take the general method.
    #[test]
    fn closed_forms_agree_with_the_general_method(a in piece(), b in piece()) {
        let found = summary(&contacts(&a, &b, T));
        let is_clear = |factor: f64| summary(&a.contacts(&b, factor * T).unwrap()) == found;
        if [0.99, 1.2, 1.4, 1.7, 2.01].into_iter().all(is_clear) {
            let stretch = Rational::new(i64::MAX, i64::MAX - 1).unwrap();
            let rows = [[stretch, Rational::ZERO], [Rational::ZERO, Rational::ONE]];
            let map = Affine::new(rows, [Rational::ZERO; 2]).unwrap();
            let general = a.transformed(&map).contacts(&b.transformed(&map), T).unwrap();
            prop_assert_eq!(summary(&general), found);
        }
    }
}
