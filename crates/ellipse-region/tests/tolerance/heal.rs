use std::f64::consts::PI;

use ellipse_kernel::Ellipse;
use ellipse_region::Operation::{Difference, Intersection, Union, Xor};
use ellipse_region::{Fill, Operation, Region};
use proptest::prelude::*;

use crate::judge::assert_healed;
use crate::{assert_near, counts, drafted, edge_count, rectangle, seeded};

const TOLERANCE: f64 = 1e-4;
const MISSES: [f64; 5] = [0.0, 1e-15, -1e-15, 6e-5, -6e-5];

fn healed(operation: Operation, operands: &[Region]) -> Region {
    assert_healed(operation, operands, TOLERANCE)
}

#[test]
fn sides_that_nearly_coincide_do() {
    for miss in MISSES {
        let pair = [
            rectangle([0.0, 0.0], [1.0, 3.0]),
            rectangle([1.0 + miss, 1.0], [2.0, 2.0]),
        ];
        let union = healed(Union, &pair);
        assert_eq!((counts(&union), edge_count(&union)), ([1, 0], 8), "{miss}");
        assert!(healed(Intersection, &pair).is_empty());
    }
    let apart = [
        rectangle([0.0, 0.0], [1.0, 3.0]),
        rectangle([1.00011, 1.0], [2.0, 2.0]),
    ];
    assert_eq!(
        healed(Union, &apart),
        Region::combine(Union, &apart).unwrap()
    );
}

#[test]
fn near_copies_are_one() {
    for (miss, minor) in MISSES
        .into_iter()
        .flat_map(|miss| [(miss, 2.0), (miss, 1.0)])
    {
        let oval = |x, degrees| {
            Region::from_ellipse(&Ellipse::from_degrees([x, 0.3], [2.0, minor], degrees).unwrap())
        };
        let pair = [
            oval(0.0, 20.0).unwrap(),
            oval(miss / 2.0, 20.0 + miss).unwrap(),
        ];
        assert!(healed(Xor, &pair).is_empty());
        assert_eq!(edge_count(&healed(Union, &pair)), 1, "{miss} {minor}");
    }
}

#[test]
fn near_tangencies_touch() {
    for miss in MISSES {
        let disc = |distance: f64, radius| {
            Region::circle([0.6 * distance, 0.8 * distance], radius).unwrap()
        };
        assert_eq!(
            counts(&healed(Union, &[disc(0.0, 1.0), disc(3.0 + miss, 2.0)])),
            [2, 0],
            "{miss}"
        );
        assert_eq!(
            counts(&healed(
                Difference,
                &[disc(0.0, 3.0), disc(1.0 + miss, 2.0)]
            )),
            [1, 1],
            "{miss}"
        );
        let corners = healed(
            Difference,
            &[rectangle([-1.0, -1.0], [1.0, 1.0]), disc(0.0, 1.0 + miss)],
        );
        assert_eq!(counts(&corners), [4, 0], "{miss}");
    }
}

#[test]
fn what_comes_near_nothing_stays_exact() {
    let third = ellipse_kernel::Rational::from(1)
        .checked_div(&3.into())
        .unwrap();
    let far = Ellipse::from_radii([(-9).into(), third.clone()], [1.into(), third]).unwrap();
    let far = Region::from_ellipse(&far).unwrap();
    let [a, b] = [[0.0, 0.0], [1.2, 1.6 - 5e-5]].map(|center| Region::circle(center, 1.0).unwrap());
    let union = healed(Union, &[far.clone(), a, b]);
    assert_eq!(counts(&union), [3, 0]);
    assert!(union.components().any(|component| component == far));
}

#[test]
fn slivers_go_by_their_width() {
    // A lens that is cut from a disc has no vertex near another edge.
    let lens = |width: f64| [[-1.0, 0.0, width / 2.0], [1.0, 0.0, width / 2.0]];
    let plate = [
        [-2.0, -2.0, 0.0],
        [2.0, -2.0, 0.0],
        [2.0, 2.0, 0.0],
        [-2.0, 2.0, 0.0],
    ];
    for (width, count) in [(0.9e-4, 0), (1.1e-4, 1)] {
        let part = Region::from_bulges([lens(width)], Fill::EvenOdd).unwrap();
        assert_eq!(counts(&healed(Union, &[part])), [count, 0]);
        let holed = Region::from_bulges([&plate[..], &lens(width)], Fill::EvenOdd).unwrap();
        assert_eq!(counts(&healed(Union, &[holed])), [1, count]);
        let ovals = [0.0, 2.0 - width].map(|y| Ellipse::from_radii([0.0, y], [3.0, 1.0]).unwrap());
        let overlap = healed(
            Intersection,
            &ovals.map(|x| Region::from_ellipse(&x).unwrap()),
        );
        assert_eq!(counts(&overlap), [count, 0]);
    }
}

#[test]
fn many_blades_that_miss_one_hub_unite() {
    let rim = |i: i32| (f64::from(i % 200) * PI / 100.0).sin_cos();
    let blade = |i: i32| {
        let ((y, x), (v, u)) = (rim(i), rim(i + 1));
        let vertices = [[1e-10 * y, 1e-10 * u, 0.2], [x, y, 0.0], [u, v, -0.2]];
        Region::from_bulges([vertices], Fill::NonZero).unwrap()
    };
    let blades: Vec<_> = (0..200).map(blade).collect();
    let wheel = Region::combine_within(Union, &blades, 1e-9).unwrap();
    let corners: Vec<_> = (0..200).map(rim).map(|(y, x)| [x, y]).collect();
    assert_eq!(wheel, Region::polygon(&corners).unwrap());
}

#[test]
fn beziers_in_path_data_are_fitted() {
    // A parabola takes two thirds of its box.
    let arch = Region::from_svg_path_within("M0 0Q1 2 2 0T4 0Z", Fill::NonZero, 1e-6).unwrap();
    assert_near(arch.area(), 8.0 / 3.0, 1e-5);
    let data = "M1 0C1 .5523 .5523 1 0 1S-1 .5523 -1 0S-.5523 -1 0 -1S1 -.5523 1 0";
    let disc = Region::from_svg_path_within(data, Fill::NonZero, 1e-3).unwrap();
    assert!(edge_count(&disc) <= 4);
    assert_near(disc.area(), PI, 1e-9);
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn only_what_is_near_a_boundary_changes(
        mut operands in prop::collection::vec(drafted(), 2..4),
        operation in prop::sample::select(vec![Union, Intersection, Xor]),
        tolerance in prop::sample::select(vec![1e-3, 0.03]),
    ) {
        let result = assert_healed(operation, &operands, tolerance);
        operands.reverse();
        prop_assert_eq!(Region::combine_within(operation, &operands, tolerance).unwrap(), result);
    }
}
