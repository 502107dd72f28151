//! Distances between any two curves: planted answers, degeneracies and the two paths.

use ellipse_kernel::{Affine, Arc, Curve, Distance, Ellipse, Error, Line, Rational};
use proptest::prelude::*;

use super::paths::{check_pair, check_point};
use crate::samples::{circle, curve, point, seeded};

fn arc(ellipse: Ellipse, from: [i32; 2], to: [i32; 2]) -> Curve {
    Arc::new(ellipse, from, to).unwrap().into()
}

fn oval(center: [f64; 2], radii: [f64; 2]) -> Ellipse {
    Ellipse::from_radii(center, radii).unwrap()
}

fn segment(p: [i32; 2], q: [i32; 2]) -> Curve {
    Line::segment(p, q).unwrap().into()
}

/// On both paths, and also after a rational turn, which leaves nothing along an axis.
#[track_caller]
fn assert_distance(a: impl Into<Curve>, b: impl Into<Curve>, expected: f64) {
    let fifths = |n: i32| Rational::new(n, 5).unwrap();
    let rows = [[3, -4], [4, 3]].map(|row| row.map(fifths));
    let turn = Affine::new(rows, [1, 2].map(fifths)).unwrap();
    let (a, b) = (a.into(), b.into());
    for [a, b] in [[a.transformed(&turn), b.transformed(&turn)], [a, b]] {
        check_pair(&a, &b);
        assert_eq!(a.distance(&b).unwrap().value(), expected);
    }
}

#[test]
fn straight_pairs() {
    let line = |p, q| Line::through::<i32>(p, q).unwrap();
    let ray = |p, q| Line::ray::<i32>(p, q).unwrap();
    assert_distance(line([0, 0], [3, 4]), line([5, 0], [8, 4]), 4.0);
    assert_distance(line([0, 0], [1, 0]), line([0, 7], [1000, 8]), 0.0);
    assert_distance(line([0, 0], [1, 0]), line([5, 0], [7, 0]), 0.0);
    assert_distance(ray([0, 0], [-1, 0]), ray([3, 4], [4, 4]), 5.0);
    assert_distance(ray([0, 0], [1, 0]), ray([3, 4], [4, 4]), 4.0);
    assert_distance(segment([0, 0], [9, 0]), segment([2, 1], [5, 1]), 1.0);
    assert_distance(segment([0, 0], [1, 0]), segment([3, 0], [5, 0]), 2.0);
    assert_distance(segment([0, 0], [4, 0]), segment([3, 0], [5, 0]), 0.0);
}

#[test]
fn concentric_circles_and_their_arcs() {
    let [small, large] = [3.0, 4.0].map(|radius| circle([0.1, 0.2], radius));
    let left = arc(small.clone(), [0, 1], [-1, 0]);
    assert_distance(small, large.clone(), 1.0);
    assert_distance(left.clone(), arc(large.clone(), [-1, 1], [0, -1]), 1.0);
    assert_distance(left, arc(large, [1, -1], [1, 0]), 5.0);
}

#[test]
fn arcs_that_are_closest_where_their_ellipses_are_not() {
    // The ellipses cross, and the arcs bend the same way.
    let top = |ellipse| arc(ellipse, [1, 1], [-1, 1]);
    assert_distance(
        top(oval([0.0; 2], [1.0, 3.0])),
        top(oval([0.0, 2.0], [9.0, 2.0])),
        1.0,
    );
    // The far side of an ellipse, from inside and from outside.
    let flat = top(oval([0.0; 2], [9.0, 1.0]));
    assert_distance(
        flat.clone(),
        arc(oval([0.0, 0.5], [0.1, 0.25]), [1, 1], [-1, 1]),
        0.25,
    );
    assert_distance(flat, segment([-1, 3], [1, 3]), 2.0);
    // Two parts of one ellipse.
    let whole = oval([0.0; 2], [5.0, 3.0]);
    assert_distance(top(whole.clone()), top(whole.clone()), 0.0);
    assert_distance(
        arc(whole.clone(), [0, 1], [-1, 0]),
        arc(whole, [0, -1], [1, 0]),
        34.0_f64.sqrt(),
    );
}

#[test]
fn ties_and_nearly_parallel_ellipses() {
    let inner = oval([0.0; 2], [4.0, 2.0]);
    assert_distance(inner.clone(), oval([0.0; 2], [8.0, 4.0]), 2.0);
    assert_distance(
        inner.clone(),
        oval([0.0; 2], [5.0, 3.0]),
        (11.0_f64 / 12.0).sqrt(),
    );
    assert_distance(inner.clone(), circle([0.0; 2], 1.5), 0.5);
    let [a, b] = [4.0_f64, 2.0].map(f64::next_up);
    assert_distance(inner, oval([0.0; 2], [a, b]), b - 2.0);
}

#[test]
fn points_at_centres_on_axes_and_on_curves() {
    let distance = |curve: &Curve, point| {
        check_point(curve, point);
        curve.distance_to_point(point).unwrap().value()
    };
    let ellipse = oval([0.0; 2], [5.0, 3.0]);
    let (whole, right) = (ellipse.clone().into(), arc(ellipse, [0, -1], [1, 0]));
    assert_eq!(
        [distance(&whole, [0.0; 2]), distance(&right, [0.0; 2])],
        [3.0; 2]
    );
    assert_eq!(distance(&whole, [2.0, 0.0]), 6.75_f64.sqrt());
    assert_eq!(distance(&right, [2.0, 0.0]), 6.75_f64.sqrt());
    assert_eq!(
        [distance(&whole, [0.0, 3.0]), distance(&right, [0.0, 3.0])],
        [0.0, 34.0_f64.sqrt()]
    );
    assert_eq!(
        distance(&arc(circle([1.0, 1.0], 2.0), [-1, 1], [-1, -1]), [1.0; 2]),
        2.0
    );
    assert_eq!(distance(&segment([0, 0], [6, 8]), [3.0, 4.0]), 0.0);
    assert_eq!(
        whole.distance_to_point([f64::NAN, 0.0]),
        Err(Error::NotFinite)
    );
}

#[test]
fn two_points() {
    let between = |p: [f64; 3], q| Distance::between_points(p, q).map(|found| found.value());
    assert_eq!(between([1.0; 3], [3.0, 4.0, 7.0]), Ok(7.0));
    assert_eq!(between([0.1; 3], [0.1; 3]), Ok(0.0));
    assert_eq!(between([0.0; 3], [0.0, 1e300, 1e-300]), Ok(1e300));
    assert_eq!(between([f64::MAX; 3], [0.0; 3]), Err(Error::Overflow));
    assert_eq!(between([f64::NAN; 3], [0.0; 3]), Err(Error::NotFinite));
}

#[test]
fn needles_that_span_the_range_of_doubles() {
    let tiny = 1e-300;
    let needle = |center, length| Ellipse::from_axis(center, [length, tiny], [0.3, tiny]).unwrap();
    let (a, b) = (needle([0.0; 2], 1.3e300), needle([tiny, 0.3], 1.1e300));
    assert_eq!(a.distance(&b).unwrap().value(), 0.3);
    let from_center = b.nearest_point([tiny, 0.3]).unwrap();
    assert_eq!(
        (from_center.distance(), from_center.is_unique()),
        (tiny, false)
    );
    assert_eq!(a.nearest_point([0.7, 0.3]).unwrap().distance(), 0.3);
}

#[test]
fn curves_that_also_meet_beyond_the_range_of_doubles() {
    let huge = circle([-f64::MAX, 0.0], f64::MAX);
    let found = huge
        .distance_to_line(&Line::through([0, 0], [1, 0]).unwrap())
        .unwrap();
    assert_eq!((found.value(), found.nearest()), (0.0, [[0.0; 2]; 2]));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_two_paths_agree(
        (a, b, p) in any::<bool>().prop_flat_map(|grid| (curve(grid), curve(grid), point(grid))),
        scale in prop_oneof![Just(1.0), Just(0.125)],
    ) {
        let map = Affine::new([[scale, 0.0], [0.0, scale]], p).unwrap();
        check_pair(&a, &b.transformed(&map));
        check_point(&a, p);
    }

    #[test]
    fn no_sampled_point_is_closer(a in curve(false), b in curve(false)) {
        let least = a.distance(&b).unwrap().value();
        let [start, end] = b.parameter_range().map(|t| t.clamp(-20.0, 20.0));
        for step in 0..=40 {
            let sample = b.point_at(start + (end - start) * f64::from(step) / 40.0).unwrap();
            prop_assert!(a.distance_to_point(sample).unwrap().value() > least - 1e-11);
        }
    }
}
