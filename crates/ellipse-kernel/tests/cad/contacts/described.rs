//! The ends, the angle, the place and the gap.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use ellipse_kernel::ContactKind::{Coincident, Crossing, Touch};
use ellipse_kernel::{Affine, Contact, Curve, Ellipse, Error, Line};

use super::{T, arc, circle, contacts, ellipse, kinds, moved, only, segment};

fn extent(contact: &Contact) -> f64 {
    let [p, q] = contact.ends().unwrap();
    (p[0] - q[0]).hypot(p[1] - q[1])
}

/// The pair, and its image in which circles are ellipses and the x axis is as it was.
fn round_and_oval(a: &Curve, b: &Curve) -> [[Curve; 2]; 2] {
    let map = Affine::new([[1.0, 0.0], [0.0, 1f64.next_up()]], [0.0; 2]).unwrap();
    [
        [a.clone(), b.clone()],
        [a, b].map(|curve| curve.transformed(&map)),
    ]
}

#[test]
fn an_overlap_reaches_from_end_to_end() {
    for (radius, tolerance) in [(5.0, 0.0), (5.0, T), (5.0 + 0.3 * T, T)] {
        let (a, b) = (
            arc(5.0, [1.0, 0.0], [-3.0, 4.0]),
            arc(radius, [4.0, 3.0], [-1.0, 0.0]),
        );
        for [a, b] in round_and_oval(&a, &b) {
            let overlap = only(Touch, &a, &b, tolerance);
            let ends = overlap
                .ends()
                .unwrap()
                .map(|end| end.map(|x| (x * 1e8).round() / 1e8));
            assert_eq!(
                (ends, overlap.is_joint()),
                ([[-3.0, 4.0], [4.0, 3.0]], true)
            );
        }
    }
    assert_eq!(
        only(
            Coincident,
            &circle([0.0; 2], 1.0),
            &circle([0.0; 2], 1.0),
            T
        )
        .ends(),
        None
    );
}

#[test]
fn a_tangency_is_as_long_as_the_tolerance_makes_it() {
    for [a, b] in round_and_oval(&circle([0.0, 1.0], 1.0), &segment([-1.0, 0.0], [1.0, 0.0])) {
        let touch = only(Touch, &a, &b, T);
        // The gap is x² / 2.
        assert!(
            ((7.99 * T).sqrt()..(16.0 * T).sqrt()).contains(&extent(&touch)),
            "{touch:?}"
        );
        assert_eq!((touch.coordinates(), touch.gap()), ([0.0; 2], 0.0));
        assert_eq!((touch.angle(), touch.is_joint()), (Some(0.0), false));
    }
}

#[test]
fn a_corner_is_told_from_a_fillet() {
    let quarter = arc(1.0, [1.0, 0.0], [0.0, 1.0]);
    for (far, angle) in [
        ([-1.0, 1.0], 0.0),
        ([-1.0, 2.0], FRAC_PI_4),
        ([0.0, 2.0], FRAC_PI_2),
    ] {
        for [a, b] in round_and_oval(&quarter, &segment([-0.1 * T, 1.0], far)) {
            let joint = only(Touch, &a, &b, T);
            assert!((joint.angle().unwrap() - angle).abs() < T, "{joint:?}");
            assert!(joint.is_joint() && extent(&joint) < 4.0 * T, "{joint:?}");
        }
    }
}

#[test]
fn a_shallow_crossing_is_long() {
    for slope in [1.0f64, 1e-6, 1e-20] {
        let line = |slope| Curve::from(Line::through([0.0, 0.0], [1.0, slope]).unwrap());
        for [a, b] in moved(&line(0.0), &line(slope)) {
            let (crossing, angle) = (only(Crossing, &a, &b, 1e-3), slope.atan());
            assert!((crossing.angle().unwrap() / angle - 1.0).abs() < 1e-9);
            assert!((extent(&crossing) * (angle / 2.0).sin() / 1e-3 - 1.0).abs() < 1e-3);
        }
    }
}

#[test]
fn a_crossing_is_long_even_if_its_angle_underflows() {
    let [a, b] = [0.0, 1e-200].map(|y| Curve::from(Line::through([0.0; 2], [1e200, y]).unwrap()));
    assert!((extent(&only(Crossing, &a, &b, 1e-250)) / 2e150 - 1.0).abs() < 1e-9);
    assert_eq!(only(Crossing, &a, &b, T).ends(), None);
}

#[test]
fn nearly_parallel_rays_part_where_their_angle_says() {
    let ray = |x| Curve::from(Line::ray([x, 0.0], [1.0, 1.0]).unwrap());
    for start in [1e-20, 1e-60, 1e-90, 1e-200, 1e-300] {
        // Their distance is `start` |x − 1| / √2.
        let [_, tip] = only(Touch, &ray(0.0), &ray(start), T).ends().unwrap();
        let parted = tip.map(|x| x * start / 2f64.sqrt() / T);
        assert!(parted.iter().all(|x| (x - 1.0).abs() < 1e-6), "{tip:?}");
    }
}

#[test]
fn straight_pairs_have_one_contact_at_most() {
    let base = segment([0.0, 0.0], [4.0, 0.0]);
    for (other, wanted) in [
        (segment([1.0, 0.9 * T], [1.0, 1.0]), &[Touch][..]),
        (segment([1.0, 2.1 * T], [1.0, 1.0]), &[]),
        (segment([1.0, -2.1 * T], [1.0, 1.0]), &[Crossing]),
        (segment([4.0 + 0.9 * T, 0.0], [5.0, 0.0]), &[Touch]),
        (segment([3.0, 0.5 * T], [5.0, -0.5 * T]), &[Touch]),
        (segment([1.0, 0.5 * T], [3.0, -0.5 * T]), &[Coincident]),
        (
            Line::ray([-1.0, T], [0.0, T]).unwrap().into(),
            &[Coincident],
        ),
    ] {
        for [a, b] in moved(&base, &other) {
            assert_eq!(kinds(&a, &b, T), wanted, "{other:?}");
        }
    }
    let ray = |x: f64, y, step| Curve::from(Line::ray([x, y], [x + step, y]).unwrap());
    let line = |y| Curve::from(Line::through([0.0, y], [1.0, y]).unwrap());
    for (y, tolerance) in [(0.0, 0.0), (0.0, T), (0.5 * T, T)] {
        for (a, b) in [(ray(0.0, 0.0, 1.0), ray(5.0, y, 1.0)), (line(0.0), line(y))] {
            assert_eq!(only(Coincident, &a, &b, tolerance).ends(), None);
        }
        let facing = only(Touch, &ray(0.0, 0.0, 1.0), &ray(5.0, y, -1.0), tolerance);
        assert_eq!(extent(&facing), 5.0);
    }
}

#[test]
fn the_place_is_the_middle_one_along_the_stretch() {
    // Near the origin they meet where y = 0, and where x = 2e.
    let round = Curve::from(Ellipse::from_conic([1, 0, 1, -2, 0, 0]).unwrap());
    for e in [1e-12, 1e-70] {
        let other = Ellipse::from_conic([1.0, 0.5, 1.0, -2.0, -e, 0.0])
            .unwrap()
            .into();
        for turn in [[[1, 0], [0, 1]], [[-1, 0], [0, -1]], [[0, -1], [1, 0]]] {
            let map = Affine::new(turn, [0, 0]).unwrap();
            let found = contacts(
                &round.transformed(&map),
                &Curve::transformed(&other, &map),
                T,
            );
            let at_origin = found.iter().find(|c| c.x().hypot(c.y()) < 1.0).unwrap();
            assert_eq!(
                (at_origin.coordinates(), at_origin.kind()),
                ([0.0; 2], Crossing)
            );
        }
    }
}

#[test]
fn the_gap_is_a_true_bound_or_an_error() {
    const MAX: f64 = f64::MAX;
    for other in [circle([MAX, 0.0], 1.0), ellipse([MAX, 0.0], [1.0, 2.0])] {
        assert_eq!(
            only(Coincident, &circle([0.0; 2], 1.0), &other, MAX).gap(),
            MAX
        );
    }
    let far = circle([0.9 * MAX, 0.9 * MAX], 1.0);
    assert_eq!(
        circle([0.0; 2], 1.0).contacts(&far, MAX),
        Err(Error::Overflow)
    );
    let least = 5e-324;
    let [a, b] = [0.0, least].map(|y| segment([0.0, y], [1.0, y]));
    assert!(only(Coincident, &a, &b, least).gap() >= least);
}
