//! Contacts within a tolerance, on pairs whose answer is known by construction.

mod described;
mod drawn;
mod sampled;

use ellipse_kernel::ContactKind::{self, Coincident, Crossing, Touch};
use ellipse_kernel::{Affine, Arc, Contact, Curve, Ellipse, Error, Line, Rational};

const T: f64 = 1e-9;

/// The contacts, after checking what holds for every pair.
fn contacts(a: &Curve, b: &Curve, tolerance: f64) -> Vec<Contact> {
    let found = a.contacts(b, tolerance).unwrap();
    let swapped = b.contacts_exact(a, tolerance).unwrap();
    assert_eq!(found, swapped, "{a:?} {b:?} within {tolerance}");
    assert!(
        found
            .iter()
            .all(|c| (0.0..=2.0 * tolerance).contains(&c.gap()))
    );
    found
}

fn kinds(a: &Curve, b: &Curve, tolerance: f64) -> Vec<ContactKind> {
    let mut kinds: Vec<_> = contacts(a, b, tolerance)
        .iter()
        .map(Contact::kind)
        .collect();
    kinds.sort();
    kinds
}

#[track_caller]
fn only(kind: ContactKind, a: &Curve, b: &Curve, tolerance: f64) -> Contact {
    let found = contacts(a, b, tolerance);
    assert!(found.len() == 1 && found[0].kind() == kind, "{found:?}");
    found[0]
}

fn circle(center: [f64; 2], radius: f64) -> Curve {
    Ellipse::circle(center, radius).unwrap().into()
}

fn ellipse(center: [f64; 2], radii: [f64; 2]) -> Curve {
    Ellipse::from_radii(center, radii).unwrap().into()
}

fn arc(radius: f64, from: [f64; 2], to: [f64; 2]) -> Curve {
    let circle = Ellipse::circle([0.0; 2], radius).unwrap();
    Arc::new(circle, from, to).unwrap().into()
}

fn segment(p: [f64; 2], q: [f64; 2]) -> Curve {
    Line::segment(p, q).unwrap().into()
}

/// The pair under exact rigid motions, which turn it against the axes and the diagonals.
fn moved(a: &Curve, b: &Curve) -> impl Iterator<Item = [Curve; 2]> {
    [(1, 0, 1, 0), (3, 4, 5, 7), (-20, 21, 29, -1_000_000_000)]
        .into_iter()
        .map(|(x, y, r, shift)| {
            let [cos, sin] = [x, y].map(|c| Rational::new(c, r).unwrap());
            let rows = [[cos.clone(), -&sin], [sin, cos]];
            let motion = Affine::new(rows, [shift, shift].map(Rational::from)).unwrap();
            [a.transformed(&motion), b.transformed(&motion)]
        })
}

#[test]
fn clear_crossings_are_the_rounded_points() {
    let (a, b) = (
        ellipse([0.1, 0.0], [3.0, 1.0]),
        ellipse([0.0, 0.2], [1.0, 3.0]),
    );
    let points = a.intersect(&b).unwrap();
    for tolerance in [0.0, 5e-324, 1e-30, T, 0.01] {
        let found = contacts(&a, &b, tolerance);
        assert_eq!(found.len(), 4);
        for (contact, point) in found.iter().zip(points.points()) {
            let wanted = (point.coordinates(), Crossing, 0.0);
            assert_eq!(
                (contact.coordinates(), contact.kind(), contact.gap()),
                wanted
            );
        }
    }
}

#[test]
fn a_gap_up_to_the_tolerance_is_found_and_one_above_twice_that_is_not() {
    let (oval, unit) = (ellipse([0.0; 2], [3.0, 1.0]), 2f64.powi(-30));
    for gap in [unit / 1024.0, unit, 2.0 * unit + unit / 1024.0] {
        let others = [
            circle([0.0, 3.0 + gap], 2.0),
            circle([0.0, 0.5 - gap], 0.5),
            circle([5.0 + gap, 0.0], 2.0),
            Line::through([8.0, 1.0 + gap], [9.0, 1.0 + gap])
                .unwrap()
                .into(),
            Line::ray([0.0, 1.0 + gap], [1.0, 5.0]).unwrap().into(),
            segment([0.0, 0.0], [3.0 - gap, 0.0]),
        ];
        for [a, b] in others.iter().flat_map(|other| moved(&oval, other)) {
            if gap > unit {
                assert_eq!(kinds(&a, &b, unit), []);
            } else {
                let bound = only(Touch, &a, &b, unit).gap();
                assert!(gap <= bound && bound < gap * 1.001, "{bound} for {gap}");
            }
        }
    }
}

#[test]
fn a_gap_wider_than_the_tips_is_reported_where_it_is_narrowest() {
    let a = Ellipse::from_radii([0.0, 0.0], [1.0, 0.1]).unwrap();
    for center in [[2.1, 0.3], [1.6, 0.9], [2.5, -0.2], [0.7, 1.3]] {
        for axis in [[1.0, 0.0], [5.0, -1.0], [1.0, 1.0]] {
            let b = Ellipse::from_axis(center, [1.0, 0.1], axis).unwrap();
            let least = a.distance(&b).unwrap().value();
            let gap = contacts(&a.clone().into(), &b.into(), least * 1.001)[0].gap();
            assert!(least <= gap && gap < least * 1.02, "{gap} for {least}");
        }
    }
}

#[test]
fn a_shallow_overlap_is_one_touch_where_it_was_drawn() {
    let unit = circle([0.0; 2], 1.0);
    for depth in [1e-16, 0.9 * T] {
        for other in [
            circle([0.0, 1.5], 0.5 + depth),
            segment([-1.0, 1.0 - depth], [2.0, 1.0 - depth]),
        ] {
            let touch = only(Touch, &unit, &other, T);
            assert!(
                touch.x().abs() < 1e-15 && (touch.y() - 1.0).abs() < T,
                "{touch:?}"
            );
        }
    }
    for [a, b] in moved(&unit, &circle([0.0, 2.0 - 2.1 * T], 1.0)) {
        assert_eq!(kinds(&a, &b, T), [Crossing; 2]);
    }
}

#[test]
fn the_parity_of_an_exact_tangency_gives_its_kind() {
    // The unit circle, and it plus (y − 1) / 4 times a line: y = 0, y = 1 + x, y = 1.
    let unit = circle([0.0; 2], 1.0);
    for (conic, kind, others) in [
        ([4, 0, 5, 0, -1, -4], Touch, 2),
        ([4, -1, 5, 1, -2, -3], Crossing, 1),
        ([4, 0, 5, 0, -2, -3], Touch, 0),
    ] {
        for tolerance in [0.0, 1e-80, T] {
            let found = contacts(
                &unit,
                &Ellipse::from_conic(conic).unwrap().into(),
                tolerance,
            );
            let top = found
                .iter()
                .find(|c| c.coordinates() == [0.0, 1.0])
                .unwrap();
            assert_eq!(
                (top.kind(), top.gap(), found.len()),
                (kind, 0.0, others + 1)
            );
        }
    }
}

#[test]
fn concentric_circles_coincide_or_have_no_contact() {
    for tenths in 0..=21 {
        let gap = f64::from(tenths) * 0.0999 * T;
        let found = contacts(&circle([0.3, 0.1], 1.0), &circle([0.3, 0.1], 1.0 + gap), T);
        let allowed = match tenths {
            ..=10 => 1..=1,
            21.. => 0..=0,
            _ => 0..=1,
        };
        assert!(allowed.contains(&found.len()), "{tenths}: {found:?}");
        assert!(
            found
                .iter()
                .all(|c| c.kind() == Coincident && c.gap() >= (1.0 + gap) - 1.0)
        );
    }
}

#[test]
fn nearly_equal_ellipses_coincide_until_the_tolerance_parts_them() {
    let a = ellipse([0.0; 2], [2.0, 1.0]);
    let b = ellipse([0.0; 2], [2f64.next_up(), 1f64.next_down()]);
    only(Coincident, &a, &b, T);
    assert_eq!(kinds(&a, &b, 1e-17), [Crossing; 4]);
    for tolerance in [0.0, 1e-300, T] {
        assert_eq!(only(Coincident, &a, &a, tolerance).gap(), 0.0);
    }
}

#[test]
fn an_end_near_a_curve_is_a_touch() {
    let unit = circle([0.0; 2], 1.0);
    for (overshoot, wanted) in [
        (-2.1, &[][..]),
        (-0.9, &[Touch]),
        (0.0, &[Touch]),
        (0.9, &[Touch]),
        (2.1, &[Crossing]),
    ] {
        let wall = segment([-overshoot * T, 1.0], [-overshoot * T, -1.0]);
        let pairs = [
            (
                unit.clone(),
                segment([3.0, 0.0], [1.0 - overshoot * T, 0.0]),
            ),
            (arc(0.5, [0.0, 1.0], [-1.0, 0.0]), wall),
        ];
        for [a, b] in pairs.iter().flat_map(|(a, b)| moved(a, b)) {
            assert_eq!(kinds(&a, &b, T), wanted, "{overshoot}");
        }
    }
    only(Touch, &unit, &segment([3.0, 0.0], [1.0, 0.0]), 0.0);
    only(
        Touch,
        &arc(1.0, [1.0, 1.0], [0.0, 1.0]),
        &segment([0.0; 2], [2.0; 2]),
        0.0,
    );
}

#[test]
fn a_fillet_touches_at_its_joint() {
    let y = 1f64.next_down();
    let joint = only(
        Touch,
        &arc(1.0, [1.0, 0.0], [0.0, 1.0]),
        &segment([0.0, y], [2.0, y]),
        T,
    );
    assert!(joint.x().abs() < 1e-15, "{joint:?}");
}

#[test]
fn arcs_of_nearly_one_circle() {
    let (east, north, west, south) = ([1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]);
    let upper = arc(1.0, east, west);
    for (radius, tolerance) in [(1.0, 0.0), (1.0, T), (1.0 + 0.5 * T, T)] {
        for (from, to, wanted) in [
            (north, south, &[Touch][..]),
            ([1.0, 1.0], north, &[Coincident]),
            (south, [-1.0, -1.0], &[Coincident]),
            (east, east, &[Coincident]),
            (west, east, &[Touch, Touch]),
            (north, [1.0, 1.0], &[Touch, Touch]),
            (south, [1.0, -1.0], &[]),
        ] {
            assert_eq!(
                kinds(&upper, &arc(radius, from, to), tolerance),
                wanted,
                "{from:?} {to:?}"
            );
        }
    }
}

#[test]
fn ends_closer_than_the_grid_keep_their_order() {
    let (cut, hair) = (segment([-2.0, 0.3], [0.0, 0.3]), [1.0, 1e-200]);
    assert_eq!(kinds(&arc(1.0, [1.0, 0.0], hair), &cut, T), []);
    assert_eq!(kinds(&arc(1.0, hair, [1.0, 0.0]), &cut, T), [Crossing]);
}

#[test]
fn the_two_sides_of_a_needle_join() {
    let line = segment([0.5, -1.0], [0.5, 1.0]);
    for (width, wanted) in [
        (1e-60, &[Touch][..]),
        (0.4 * T, &[Touch]),
        (2.5 * T, &[Crossing; 2]),
    ] {
        for [a, b] in moved(&ellipse([0.0; 2], [1.0, width]), &line) {
            assert_eq!(kinds(&a, &b, T), wanted);
        }
    }
    let (flat, upright) = (
        ellipse([0.1, 0.0], [1.0, 1e-12]),
        ellipse([0.0, 0.2], [1e-12, 1.0]),
    );
    only(Touch, &flat, &upright, T);
    only(Coincident, &flat, &segment([-3.0, 0.0], [3.0, 0.0]), T);
}

#[test]
fn a_curve_smaller_than_the_tolerance_coincides() {
    let unit = circle([0.0; 2], 1.0);
    for radius in [0.1 * T, 1e-300] {
        only(Coincident, &unit, &circle([0.0, 1.0 + 0.5 * T], radius), T);
        assert_eq!(kinds(&unit, &circle([0.0, 1.0 + 2.5 * T], radius), T), []);
    }
    only(Coincident, &unit, &circle([1e300, 0.0], 2.0), f64::MAX);
    only(
        Coincident,
        &unit,
        &Line::through([0.0, 5.0], [1.0, 5.0]).unwrap().into(),
        1e300,
    );
}

#[test]
fn scale_does_not_matter() {
    for scale in [2f64.powi(-1000), 2f64.powi(1000)] {
        let scaled = |x: f64| circle([x * scale, 0.0], scale);
        let at = |x| kinds(&scaled(0.0), &scaled(x), T * scale);
        assert_eq!(at(1.0), [Crossing; 2]);
        assert_eq!(at(2.0 + 0.9 * T), [Touch]);
        assert_eq!(at(2.0 + 2.1 * T), []);
        assert_eq!(at(0.9 * T), [Coincident]);
    }
}

#[test]
fn bad_requests_get_their_error() {
    let (unit, line) = (circle([0.0; 2], 1.0), segment([0.0; 2], [1.0; 2]));
    assert_eq!(unit.contacts(&line, -T), Err(Error::ToleranceNegative));
    assert_eq!(unit.contacts(&line, f64::NAN), Err(Error::NotFinite));
    assert_eq!(
        unit.contacts_exact(&line, f64::INFINITY),
        Err(Error::NotFinite)
    );
}

#[test]
fn of_two_common_points_within_a_step_both_paths_list_the_same() {
    let half_circle = Curve::from(Arc::from_bulge([-2.0, 0.0], [0.0, 1e-19], 1.0).unwrap());
    let line = Curve::from(Line::through([0.0, 0.0], [0.0, 2e35]).unwrap());
    assert_eq!(half_circle.intersect(&line).unwrap().points().len(), 2);
    let contact = only(Touch, &half_circle, &line, T);
    assert_eq!((contact.coordinates(), contact.gap()), ([0.0, 0.0], 0.0));
}
