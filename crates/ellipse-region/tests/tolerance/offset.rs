use std::f64::consts::{PI, SQRT_2, TAU};

use ellipse_kernel::{Ellipse, Error as ShapeError};
use ellipse_region::{EdgeKind, Error, Fill, Join, Operation, Region};
use proptest::prelude::*;

use crate::judge::assert_offset;
use crate::{assert_near, counts, drafted, edge_count, rectangle, seeded};

fn round(region: &Region, by: f64) -> Region {
    assert_offset(region, by, Join::Round, 1e-6)
}

fn disc(center: [f64; 2], radius: f64) -> Region {
    Region::circle(center, radius).unwrap()
}

#[test]
fn tangent_joints_leave_no_hairs() {
    // A rounded rectangle, turned and then written with seven digits.
    let bulge = SQRT_2 - 1.0;
    let corners = [
        [1, 0],
        [7, 0],
        [8, 1],
        [8, 4],
        [7, 5],
        [1, 5],
        [0, 4],
        [0, 1],
    ];
    let vertices = corners.iter().enumerate().map(|(i, corner)| {
        let ([x, y], (sin, cos)) = (corner.map(f64::from), 0.3f64.sin_cos());
        [x * cos - y * sin, x * sin + y * cos, bulge * (i % 2) as f64]
            .map(|x| (x * 1e7).round() / 1e7)
    });
    let part = Region::from_bulges([vertices.collect::<Vec<_>>()], Fill::EvenOdd).unwrap();
    for (by, edges) in [
        (0.5, 8),
        (30.0, 8),
        (-0.5, 8),
        (-1.0, 4),
        (-1.5, 4),
        (-2.5, 0),
    ] {
        let offset = round(&part, by);
        assert_eq!(edge_count(&offset), edges, "{by}");
        let all = offset.loops().flat_map(|ring| ring.edges());
        assert_eq!(
            all.filter(|edge| edge.kind() == EdgeKind::Segment).count(),
            edges.min(4)
        );
    }
}

#[test]
fn circles_stay_circles() {
    let ring = |outer, inner| {
        disc([0.1, 0.7], outer)
            .difference(&disc([0.1, 0.7], inner))
            .unwrap()
    };
    assert_eq!(round(&ring(3.0, 1.0), 0.5), ring(3.5, 0.5));
    assert_eq!(round(&ring(3.0, 1.0), 1.0), disc([0.1, 0.7], 4.0));
    assert_eq!(round(&ring(3.0, 1.0), -0.75), ring(2.25, 1.75));
    assert!(round(&ring(3.0, 1.0), -1.0).is_empty());
}

#[test]
fn small_holes_close_at_any_distance() {
    let plate = rectangle([-9.0, -9.0], [9.0, 9.0]);
    let corners: Vec<_> = (0..60)
        .map(|i| (f64::from(i) * TAU / 60.0).sin_cos().into())
        .collect();
    let triangle = [[0.0, 0.0], [2.0, 0.0], [0.0, 2.0]];
    for hole in [&corners[..], &triangle].map(|x: &[[f64; 2]]| Region::polygon(x).unwrap()) {
        let part = plate.difference(&hole).unwrap();
        assert_eq!(counts(&round(&part, 0.5)), [1, 1]);
        for by in [0.999, 1.0, 1.2, 1.5, 4.0] {
            assert_eq!(counts(&round(&part, by)), [1, 0], "{by}");
            assert!(round(&hole, -by).is_empty());
        }
    }
}

#[test]
fn parts_split_and_join() {
    let parts = [
        disc([0.0, 0.0], 2.0),
        disc([6.0, 0.0], 2.0),
        rectangle([0.0, -0.3], [6.0, 0.3]),
    ];
    let dumbbell = Region::combine(Operation::Union, &parts).unwrap();
    for (by, components) in [(-0.2, 1), (-0.3, 2), (-1.0, 2), (-2.0, 0)] {
        assert_eq!(counts(&round(&dumbbell, by)), [components, 0], "{by}");
    }
    // The gap is twice the distance, but for rounding.
    let pair = rectangle([0.0, 0.0], [0.7, 1.0])
        .union(&rectangle([0.9, 0.0], [2.0, 1.0]))
        .unwrap();
    let joined = round(&pair, 0.1);
    assert_eq!(counts(&joined), [1, 0]);
    assert_near(joined.perimeter(), 5.6 + 0.4 * PI, 1e-6);
}

#[test]
fn miters_keep_corners_up_to_the_limit() {
    let miter = |region: &Region, by| assert_offset(region, by, Join::Miter, 1e-6);
    let frame = |x: f64| {
        rectangle([-x; 2], [8.0 + x; 2])
            .difference(&rectangle([3.0 + x; 2], [5.0 - x; 2]))
            .unwrap()
    };
    assert_eq!(miter(&frame(0.0), 0.5), frame(0.5));
    assert_eq!(miter(&frame(0.0), -0.5), frame(-0.5));
    let needle = Region::polygon(&[[0.0, -1.0], [100.0, 0.0], [0.0, 1.0]]).unwrap();
    assert_near(
        miter(&needle, 1.0).bounding_box().unwrap()[1][0],
        110.0,
        1e-9,
    );
    let half = Region::from_bulges([[[1.0, 0.0, 1.0], [-1.0, 0.0, 0.0]]], Fill::EvenOdd).unwrap();
    assert_near(miter(&half, 1.0).area(), 2.0 * PI + 4.0, 1e-9);
}

#[test]
fn ellipses_obey_steiners_formula() {
    let oval = Region::from_ellipse(&Ellipse::from_degrees([1.0, 2.0], [5.0, 2.0], 30.0).unwrap())
        .unwrap();
    let offset = assert_offset(&oval, 1.0, Join::Round, 1e-3);
    assert_near(
        offset.area(),
        oval.area() + oval.perimeter() + PI,
        1e-3 * offset.perimeter(),
    );
    // Past the least radius of curvature, 0.8, the tips become corners.
    assert_eq!(
        counts(&assert_offset(&oval, -1.5, Join::Round, 1e-3)),
        [1, 0]
    );
}

#[test]
fn bad_numbers_are_refused() {
    let square = rectangle([0.0, 0.0], [1.0, 1.0]);
    assert_eq!(
        square.offset(f64::NAN, 0.1),
        Err(ShapeError::NotFinite.into())
    );
    assert_eq!(
        square.offset(1.0, -0.1),
        Err(ShapeError::ToleranceNegative.into())
    );
    assert_eq!(
        square.offset(1.0, 1e-13),
        Err(ShapeError::ToleranceTooFine.into())
    );
    assert_eq!(square.offset(1e300, 1e299), Err(Error::TooLarge));
    assert_eq!(square.offset(0.0, 0.1), Ok(square));
    assert_eq!(Region::empty().offset(1.0, 0.1), Ok(Region::empty()));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn offsets_are_at_the_true_distance(
        operands in prop::collection::vec(drafted(), 1..3),
        by in prop::sample::select(vec![0.003, 0.05, 0.1, 0.25, 2.0]),
        sign in prop::sample::select(vec![1.0, -1.0]),
        join in prop::sample::select(vec![Join::Round, Join::Round, Join::Miter]),
    ) {
        let region = Region::combine(Operation::Xor, &operands).unwrap();
        assert_offset(&region, sign * by, join, 1e-3);
    }
}

#[test]
fn a_speck_grows_to_a_disc() {
    // Only its first side is long enough to have a direction.
    let corners = [[0.0, 0.0], [30.0, 0.0], [15.0, 9.0]];
    let speck = Region::polygon(&corners.map(|p| p.map(|x| 1.5 + x * f64::EPSILON))).unwrap();
    let offset = round(&speck, 1.0);
    assert_near(offset.area(), PI, 1e-9);
    assert_eq!(counts(&offset), [1, 0]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn details_of_a_few_last_places_keep_their_corners(
        vertices in prop::collection::vec(
            (0..9, 0..9, prop::sample::select(vec![0.0, 0.0, 0.0, 0.3, -0.3, 1.0, -7.0, 7.0])),
            2..7,
        ),
        ulps in prop::sample::select(vec![2.0, 5.0, 11.0, 30.0]),
        spread in prop::sample::select(vec![None, Some(1e-3), Some(0.4), Some(-30.0)]),
        is_hole: bool,
    ) {
        let near = |steps: i32| 1.5 + f64::from(steps) * ulps * f64::EPSILON;
        let mut outline = Vec::from_iter(vertices.iter().map(|&(x, y, b)| [near(x), near(y), b]));
        // The detail stands alone, or at the tip of a wedge.
        if let Some(spread) = spread {
            outline.last_mut().unwrap()[2] = 0.0;
            outline.extend([[1.0, 1.3, 0.0], [1.0, 1.3 + spread / 100.0, 0.0]]);
        }
        let part = Region::from_bulges([outline], Fill::EvenOdd).unwrap();
        match is_hole {
            true => round(&rectangle([0.0; 2], [1.9; 2]).difference(&part).unwrap(), -0.1),
            false => round(&part, 0.1),
        };
    }
}

#[test]
fn a_needle_is_offset_rightly_or_refused() {
    let needle = |minor, axis| Ellipse::from_axis([0.1, 0.0], [1.0, minor], axis).unwrap();
    let grown = |ellipse| Region::from_ellipse(&ellipse).unwrap().offset(1.0, 1e-6);
    for ellipse in [needle(1e-7, [3.0, 7.0]), needle(1e-18, [1.0, 0.0])] {
        assert_near(grown(ellipse).unwrap().area(), 4.0 + PI, 2e-5);
    }
    let (slanted, refusal) = (needle(1e-18, [3.0, 7.0]), ShapeError::ToleranceTooFine);
    let fit = ellipse_region::Fit::from_curve(&slanted.clone().into(), 1e-6);
    assert_eq!(grown(slanted).map(|x| x.area()), Err(refusal.into()));
    assert_eq!(fit.err(), Some(refusal.into()));
}
