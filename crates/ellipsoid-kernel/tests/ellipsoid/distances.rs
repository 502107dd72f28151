//! Distances against planted answers, and the filters against the exact path.

use std::array::from_fn;

use ellipsoid_kernel::{Distance, Ellipsoid, Error, Location, Rational, Relation};
use float_bridge::round;
use proptest::array::{uniform2, uniform3};
use proptest::prelude::*;

use crate::support::{aligned, generic, grid, number, seeded};

type Vector = [Rational; 3];

/// Three perpendicular unit vectors, times 3.
const FRAME: [[i32; 3]; 3] = [[1, 2, 2], [2, 1, -2], [2, -2, 1]];

fn in_frame(coordinates: &Vector) -> Vector {
    let term = |i: usize, j: usize| &coordinates[j] * Rational::new(FRAME[j][i], 3).unwrap();
    from_fn(|i| term(i, 0) + term(i, 1) + term(i, 2))
}

/// A skewed ellipsoid that ends at the point `[level, 1, 2]` of the frame, and lies on the given
/// side of it along the first axis.
fn ending_at(level: &Rational, side: i32, lean: [i32; 2], radii: &Vector) -> Ellipsoid {
    let [depth, width, height] = radii.clone();
    let spoke = [depth * Rational::from(side), lean[0].into(), lean[1].into()];
    let end = [level.clone(), 1.into(), 2.into()];
    let center = in_frame(&from_fn(|i| &end[i] + &spoke[i]));
    let zero = Rational::ZERO;
    let (v, w) = (
        [zero.clone(), width, zero.clone()],
        [zero, 1.into(), height],
    );
    Ellipsoid::from_conjugate(center, in_frame(&spoke), in_frame(&v), in_frame(&w)).unwrap()
}

fn point_at(level: &Rational) -> Vector {
    in_frame(&[level.clone(), 1.into(), 2.into()])
}

fn rounded(point: &Vector) -> [f64; 3] {
    point.each_ref().map(|x| round(x).unwrap())
}

fn parts(clearance: Result<Distance<3>, Error>) -> (f64, [[f64; 3]; 2]) {
    let clearance = clearance.unwrap();
    (clearance.value(), clearance.nearest())
}

fn radii() -> impl Strategy<Value = Vector> {
    let sizes = vec!["1", "7/3", "0.4", "5", "1e-6", "1e-40"];
    uniform3(prop::sample::select(sizes).prop_map(number))
}

fn gaps() -> impl Strategy<Value = Rational> {
    prop::sample::select(vec!["0.1", "3", "1e9", "1e-9", "1e-17", "1e-70", "0"]).prop_map(number)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_planted_gap_is_found(
        gap in gaps(), sizes in uniform2(radii()), leans in uniform2(uniform2(-3..4)),
    ) {
        let a = ending_at(&Rational::ONE, -1, leans[0], &sizes[0]);
        let level = Rational::ONE + &gap;
        let b = ending_at(&level, 1, leans[1], &sizes[1]);
        let ends = [point_at(&Rational::ONE), point_at(&level)];
        let want = (round(&gap).unwrap(), ends.each_ref().map(rounded));
        prop_assert_eq!(parts(a.distance(&b)), want);
        prop_assert_eq!(parts(b.distance_exact(&a).map(Distance::swapped)), want);
        prop_assert_eq!(parts(a.distance_to_point(ends[1].clone())), want);
    }

    #[test]
    fn the_filter_and_the_exact_path_agree_on_pairs(
        a in prop_oneof![generic(), grid()], b in generic(), shift in 0.0..6.0,
    ) {
        let b = Ellipsoid::from_radii([shift, 0.5, 0.0], b.radii().unwrap()).unwrap();
        let (quick, slow) = (parts(a.distance(&b)), parts(a.distance_exact(&b)));
        prop_assert_eq!(parts(b.distance(&a).map(Distance::swapped)), quick);
        if a.relation(&b) == Relation::Separated {
            prop_assert_eq!(quick, slow);
        } else {
            for (distance, [p, q]) in [quick, slow] {
                prop_assert_eq!((distance, p), (0.0, q));
                prop_assert_eq!([a.locate(p), b.locate(p)], [Ok(Location::Inside); 2]);
            }
        }
    }

    /// The sphere about the point with the distance as its radius is where the relation changes.
    #[test]
    fn a_sphere_of_the_distance_just_reaches_the_surface(
        ellipsoid in prop_oneof![generic(), grid()],
        point in prop_oneof![uniform3(-2.0..2.0), uniform3((-2..3).prop_map(|x| f64::from(x) / 2.0))],
    ) {
        let distance = ellipsoid.distance_to_point(point).unwrap().value();
        prop_assert_eq!(ellipsoid.distance_to_point_exact(point).unwrap().value(), distance);
        if distance == 0.0 {
            prop_assert_eq!(ellipsoid.locate(point), Ok(Location::On));
            return Ok(());
        }
        let misses = |radius| {
            let relation = ellipsoid.relation_exact(&Ellipsoid::sphere(point, radius).unwrap());
            matches!(relation, Relation::Separated | Relation::AContainsB)
        };
        prop_assert!(misses(distance.next_down()) && !misses(distance.next_up()));
    }
}

#[test]
fn points_on_an_axis_have_their_ties() {
    // From (x, 0, 0) within the evolute the feet are at x a² / (a² − c²), off the axis.
    let tied = (117.0f64 / 16.0).sqrt();
    for (radii, point, distance, across) in [
        ([5, 4, 3], [0.0; 3], 3.0, (0.0, 3.0)),
        ([3, 3, 3], [0.0; 3], 3.0, (f64::NAN, f64::NAN)),
        (
            [5, 4, 3],
            [3.0f64.sqrt(), 0.0, 0.0],
            tied,
            (2.706329386826371, 2.5226),
        ),
        (
            [5, 3, 3],
            [3.0f64.sqrt(), 0.0, 0.0],
            tied,
            (2.706329386826371, 2.5226),
        ),
        ([5, 4, 3], [4.0, 0.0, 0.0], 1.0, (5.0, 0.0)),
        ([5, 4, 3], [0.0, 0.0, -1e-300], 3.0, (0.0, 3.0)),
    ] {
        let ellipsoid = aligned([0; 3], radii);
        for answer in [
            ellipsoid.distance_to_point(point),
            ellipsoid.distance_to_point_exact(point),
        ] {
            let (found, [[x, y, z], given]) = parts(answer);
            assert!((found - distance).abs() < 1e-15 && given == point);
            assert!(((x - point[0]).hypot(y).hypot(z) - distance).abs() < 1e-15);
            let is_off = (x - across.0).abs() > 1e-14 || (y.hypot(z) - across.1).abs() > 1e-4;
            assert!(!is_off, "{radii:?} {point:?}: {x} {y} {z}");
        }
    }
}

#[test]
fn a_distance_halfway_between_doubles_goes_to_the_even_one() {
    for (radius, distance) in [(1.0, 3.0), (3.0, 3.0 - 4.0 * f64::EPSILON)] {
        let a = Ellipsoid::sphere([0.0; 3], radius * f64::EPSILON).unwrap();
        let b = Ellipsoid::sphere([0.0, 3.0, 4.0], 2.0).unwrap();
        assert_eq!(parts(a.distance(&b)).0, distance);
        assert_eq!(parts(a.distance_exact(&b)).0, distance);
    }
}

#[test]
fn extreme_sizes_are_answered_or_overflow() {
    let disc = Ellipsoid::from_radii([0.0; 3], [1e300, 1e300, 1e-300]).unwrap();
    let needle = Ellipsoid::from_radii([0.0, 0.0, 4e-300], [1e300, 1e-300, 1e-300]).unwrap();
    assert_eq!(parts(disc.distance(&needle)).0, 4e-300 - 2.0 * 1e-300);
    assert_eq!(parts(disc.distance_to_point([1.0, 2.0, 0.0])).0, 1e-300);
    let [a, b] = [-f64::MAX, f64::MAX].map(|x| Ellipsoid::sphere([x, 0.0, 0.0], 1.0).unwrap());
    assert_eq!(a.distance(&b), Err(Error::Overflow));
    assert_eq!(a.distance_to_point([f64::NAN; 3]), Err(Error::NotFinite));
}
