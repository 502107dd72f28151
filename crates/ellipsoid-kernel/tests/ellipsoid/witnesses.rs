//! Separating planes, and the range of a form.

use std::array::from_fn;

use ellipsoid_kernel::{Affine, Ellipsoid, Error, Plane, Rational, Relation, Section};
use proptest::prelude::*;

use crate::support::{aligned, dot, generic, grid, maps, number, samples, seeded};

/// The plane, once it is seen to miss both and to have a centre on each side.
fn separating_plane(a: &Ellipsoid, b: &Ellipsoid) -> Plane {
    let plane = a.separating_plane(b).unwrap();
    let [low, high] = [a, b].map(|ellipsoid| {
        assert!(matches!(ellipsoid.section(&plane), Section::Empty));
        dot(plane.normal(), &ellipsoid.center_exact())
    });
    assert!(low < *plane.offset() && *plane.offset() < high);
    plane
}

#[test]
fn any_gap_has_a_plane_and_a_wide_one_has_doubles() {
    let a = aligned([0, 0, 0], [2, 3, 4]);
    for (gap, doubles) in [("1e-12", true), ("1e-60", false), ("1e-1000", false)] {
        let radii = [Rational::ONE - number(gap), 5.into(), 2.into()];
        let b = Ellipsoid::from_radii([3, 0, 0].map(Into::into), radii).unwrap();
        for map in samples(maps(), 3) {
            let plane = separating_plane(&a.transformed(&map), &b.transformed(&map));
            assert!(!doubles || plane.as_f64().is_some());
        }
    }
}

#[test]
fn a_narrow_gap_that_holds_a_plane_of_doubles_gets_it() {
    let center = |side: i32| {
        [
            (Rational::ONE + number("1e-60")) * Rational::from(side),
            0.into(),
            0.into(),
        ]
    };
    let [a, b] = [-1, 1].map(|side| Ellipsoid::sphere(center(side), Rational::ONE).unwrap());
    assert!(separating_plane(&a, &b).as_f64().is_some());
}

#[test]
fn shapes_beyond_the_doubles_have_a_plane() {
    for scale in ["1e400", "1e-400"] {
        let rows = from_fn(|i| from_fn(|j| number(if i == j { scale } else { "0" })));
        let map = Affine::new(rows, from_fn(|_| number(scale))).unwrap();
        let [a, b] = [aligned([0; 3], [1, 2, 3]), aligned([4, 5, 1], [3, 1, 1])]
            .map(|e| e.transformed(&map));
        assert_eq!(separating_plane(&a, &b).as_f64(), None);
    }
}

#[test]
fn singular_extremes_are_found() {
    let unit = aligned([0; 3], [1; 3]);
    for (other, range) in [
        // Constant; on two axes; on a whole equator.
        (aligned([0; 3], [3; 3]), [8.0, 8.0]),
        (aligned([0; 3], [1, 2, 3]), [0.0, 8.0]),
        (aligned([0; 3], [3, 3, 2]), [3.0, 8.0]),
        // (1 + 4 cos t)² + 4 sin² t − 1 is least at cos t = −1/3: on a circle, or at two points.
        (aligned([1, 0, 0], [4, 2, 2]), [8.0 / 3.0, 24.0]),
        (aligned([1, 0, 0], [4, 2, 3]), [8.0 / 3.0, 24.0]),
        // (1 + 2 cos t)² + 16 sin² t − 1 is greatest at cos t = 1/6.
        (aligned([1, 0, 0], [2, 4, 3]), [0.0, 49.0 / 3.0]),
        // The singular member has no point on the surface, or just one.
        (aligned([9, 0, 0], [4, 2, 2]), [24.0, 168.0]),
        (aligned([3, 0, 0], [4, 2, 2]), [0.0, 48.0]),
        (aligned([0, 3, 4], [2; 3]), [8.0, 48.0]),
        (unit.clone(), [0.0, 0.0]),
    ] {
        assert_eq!(unit.form_range(&other), Ok(range), "{other:?}");
        for map in samples(maps(), 2) {
            assert_eq!(
                unit.transformed(&map).form_range(&other.transformed(&map)),
                Ok(range)
            );
        }
    }
}

/// Short coefficients go by exact roots, and long ones by enclosures.
#[test]
fn a_map_of_long_numbers_keeps_the_range() {
    let rows = [
        ["1e300", "1", "0"],
        ["1e-300", "3", "1"],
        ["0", "1/3", "1e-200"],
    ];
    let map = Affine::new(
        rows.map(|row| row.map(number)),
        ["1e-300", "0", "1"].map(number),
    )
    .unwrap();
    let unit = aligned([0; 3], [1; 3]);
    for other in [
        aligned([0; 3], [3; 3]),
        aligned([1, 0, 0], [2, 4, 3]),
        aligned([1, 2, 0], [2, 4, 3]),
    ] {
        let range = unit.transformed(&map).form_range(&other.transformed(&map));
        assert_eq!(range, unit.form_range(&other));
    }
    // The greatest value, (2²⁷)² − 1, is halfway between two doubles, which no enclosure shows.
    let tied =
        unit.form_range(&Ellipsoid::from_radii([0.0; 3], [2f64.powi(27), 1e-30, 0.1]).unwrap());
    assert_eq!(tied, Ok([-1.0, 2f64.powi(54)]));
}

#[test]
fn irrational_extremes_are_correctly_rounded() {
    // (√2 ∓ 1)² − 1, to 30 digits.
    let range = aligned([0; 3], [1; 3]).form_range(&aligned([1, 1, 0], [1; 3]));
    let want = [
        "-0.82842712474619009760337744842",
        "4.82842712474619009760337744842",
    ];
    assert_eq!(range, Ok(want.map(|digits| digits.parse().unwrap())));
    let speck = Ellipsoid::sphere([0.0; 3], 1e-200).unwrap();
    assert_eq!(
        speck.form_range(&aligned([1; 3], [1; 3])),
        Err(Error::Overflow)
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    /// Scaling A about its centre by s takes its surface to the level s² − 1.
    #[test]
    fn the_extremes_are_where_a_growing_shape_meets_the_other(
        (a, b) in prop_oneof![1 => (generic(), generic()), 3 => (grid(), grid())],
    ) {
        let level = |value: f64| {
            let (mut coefficients, center) = (a.quadric(), a.center_exact());
            let linear = from_fn(|i| coefficients[6 + i].clone());
            let at_center = dot(&linear, &center) * number("1/2") + &coefficients[9];
            coefficients[9] += at_center * float_bridge::to_rational(value).unwrap();
            Ellipsoid::from_quadric(coefficients).ok().map(|shape| shape.relation(&b))
        };
        let beside = |value: f64, side: f64| value + side * (value.abs() * f64::EPSILON + 1e-30);
        let [least, greatest] = a.form_range(&b).unwrap();
        let misses = |relation| matches!(relation, None | Some(Relation::Separated | Relation::BContainsA));
        prop_assert!(misses(level(beside(least, -1.0))) && !misses(level(beside(least, 1.0))));
        prop_assert_ne!(level(beside(greatest, -1.0)), Some(Relation::AContainsB));
        prop_assert_eq!(level(beside(greatest, 1.0)), Some(Relation::AContainsB));
    }

    #[test]
    fn exactly_the_separated_have_a_plane(a in generic(), b in prop_oneof![generic(), grid()]) {
        if a.relation(&b) == Relation::Separated {
            prop_assert!(separating_plane(&a, &b).as_f64().is_some());
        } else {
            prop_assert!(a.separating_plane(&b).is_none());
        }
    }
}
