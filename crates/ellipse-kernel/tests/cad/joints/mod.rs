//! Derived shapes and the joints between them.

mod scene;

use std::f64::consts::FRAC_PI_8;

use ellipse_kernel::{Affine, Arc, Curve, Ellipse, Error, Line, Stage};
use proptest::prelude::*;

use crate::samples::{circle, seeded};
use scene::Scene;

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn filters_agree_with_the_exact_path(words in prop::collection::vec(any::<usize>(), 100)) {
        let mut words = words.into_iter().cycle();
        Scene::new(|count| words.next().unwrap() % count).check();
    }
}

fn bulge(start: [f64; 2], end: [f64; 2], bulge: f64) -> Curve {
    Arc::from_bulge(start, end, bulge).unwrap().into()
}

fn segment(start: [f64; 2], end: [f64; 2]) -> Curve {
    Line::segment(start, end).unwrap().into()
}

/// The points with their multiplicities, and whether a filter found them.
fn meet(a: &Curve, b: &Curve) -> (Vec<([f64; 2], u8)>, bool) {
    let points = *a.intersect(b).unwrap().points();
    let listed = points.iter().map(|p| (p.coordinates(), p.multiplicity()));
    (listed.collect(), points.stage() != Stage::Exact)
}

#[test]
fn the_joints_of_a_drawing_need_no_big_number() {
    let (joint, side) = ([0.1, 0.0], segment([-7.3, 0.0], [0.1, 0.0]));
    let fillet = bulge(joint, [0.4, 0.3], FRAC_PI_8.tan());
    assert_eq!(meet(&side, &fillet), (vec![(joint, 1)], true));
    assert_eq!(
        meet(&bulge([-2.3, 0.9], joint, 0.3), &fillet),
        (vec![(joint, 1)], true)
    );

    let cap = bulge([0.0, 0.0], [0.0, 2.5], 1.0);
    assert_eq!(
        meet(&segment([-7.3, 0.0], [0.0, 0.0]), &cap),
        (vec![([0.0, 0.0], 2)], true)
    );
    let halves = [bulge(joint, [0.7, 5.1], 1.0), bulge([0.7, 5.1], joint, 1.0)];
    assert_eq!(
        meet(&halves[0], &halves[1]),
        (vec![(joint, 2), ([0.7, 5.1], 2)], true)
    );
}

#[test]
fn an_end_a_last_place_from_a_line_is_told_apart() {
    let quarter =
        Curve::from(Arc::from_parameter_degrees(circle([0.5, 0.25], 2.0), 0.0, 90.0).unwrap());
    let across = |x: f64| meet(&quarter, &segment([x, 1.0], [x, 9.0]));
    assert_eq!(across(0.5), (vec![([0.5, 2.25], 1)], true));
    assert_eq!(
        across(0.5_f64.next_up()),
        (vec![([0.5_f64.next_up(), 2.25], 1)], true)
    );
    assert_eq!(across(0.5_f64.next_down()), (vec![], true));
}

#[test]
fn a_long_chain_of_maps_is_exact_and_takes_little_stack() {
    let there = Affine::new([[0.0, -1.0], [1.0, 0.0]], [0.1, 0.3]).unwrap();
    for start in [
        bulge([0.1, 0.2], [3.0, 1.0], 0.3),
        segment([0.1, 0.2], [3.0, 1.0]),
    ] {
        let end = (0..20_000).fold(start.clone(), |curve, _| curve.transformed(&there));
        assert_eq!(end, start);
    }
}

#[test]
fn bad_numbers_are_refused_by_their_cause() {
    let (origin, unit) = ([0.0, 0.0], [[1.0, 0.0], [0.0, 1.0]]);
    let errors = [
        Arc::through(origin, [0.1, 0.2], [0.2, 0.4]).err(),
        Arc::through(origin, origin, [0.2, 0.4]).err(),
        Ellipse::from_foci([[-3.0, -4.0], [3.0, 4.0]], 5.0).err(),
        Ellipse::from_foci([origin; 2], -1.0).err(),
        Ellipse::from_covariance(origin, [[1.0, 3.0], [-1.0, 1.0]], 1.0).err(),
        Ellipse::from_covariance(origin, unit, 0.0).err(),
        Ellipse::from_covariance([f64::NAN, 0.0], unit, 1.0).err(),
        Line::from_direction([1.0, 2.0], origin).err(),
    ];
    let causes = [
        Error::Collinear,
        Error::SamePoints,
        Error::FociTooFar,
        Error::RadiusNotPositive,
        Error::NotPositiveDefinite,
        Error::SigmasNotPositive,
        Error::NotFinite,
        Error::ZeroDirection,
    ];
    assert_eq!(errors, causes.map(Some));
}

#[test]
fn a_direction_is_added_to_its_origin_without_rounding() {
    let line = Line::from_direction([1e20, 1e20], [1.0, 1.0]).unwrap();
    assert_eq!(line, Line::through([0, 0], [1, 1]).unwrap());
    let points = circle([0.0, 0.0], 2.0).intersect_line(&line).unwrap();
    assert_eq!(points[1].coordinates(), [2_f64.sqrt(); 2]);
}
