//! Making ellipsoids, and getting their numbers back.

use std::array::from_fn;

use ellipsoid_kernel::{Ellipsoid, Error, Rational};
use proptest::prelude::*;

use crate::support::{aligned, generic, grid, maps, number, seeded};

#[test]
fn invalid_shapes_name_their_fault() {
    let fault = |made: Result<Ellipsoid, Error>| made.unwrap_err();
    assert_eq!(
        fault(Ellipsoid::sphere([0; 3], 0)),
        Error::RadiusNotPositive
    );
    assert_eq!(
        fault(Ellipsoid::from_radii([0; 3], [1, 1, -1])),
        Error::RadiusNotPositive
    );
    assert_eq!(
        fault(Ellipsoid::from_quaternion([0; 3], [1; 3], [0; 4])),
        Error::ZeroDirection
    );

    assert_eq!(
        fault(Ellipsoid::from_conjugate(
            [0; 3],
            [1, 2, 3],
            [4, 5, 6],
            [7, 8, 9]
        )),
        Error::DependentAxes
    );
    for (zz, constant, error) in [
        (0, -1, Error::NotDefinite),
        (-1, -1, Error::NotDefinite),
        (1, 0, Error::SinglePoint),
        (1, 1, Error::NoRealPoint),
    ] {
        assert_eq!(
            fault(Ellipsoid::from_quadric([
                1, 1, zz, 0, 0, 0, 0, 0, 0, constant
            ])),
            error
        );
    }
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        for place in 0..10 {
            let x: [f64; 12] = from_fn(|i| {
                if i == place {
                    bad
                } else {
                    (i * i * i + 1) as f64
                }
            });
            let triple = |k: usize| from_fn(|i| x[3 * k + i]);
            let made = [
                Ellipsoid::from_quaternion(triple(0), triple(1), from_fn(|i| x[6 + i])),
                Ellipsoid::from_conjugate(triple(0), triple(1), triple(2), triple(3)),
                Ellipsoid::from_quadric(from_fn(|i| x[i])),
            ];
            assert_eq!(made.map(fault), [Error::NotFinite; 3]);
        }
    }
}

#[test]
fn nearly_dependent_axes_are_accepted() {
    let [u, v, w] = [
        [1.0, 2.0, 3.0],
        [4.0, 5.0, 6.0],
        [7.0, 8.0, 9.0_f64.next_up()],
    ];
    let [_, _, least] = Ellipsoid::from_conjugate([0.0; 3], u, v, w)
        .unwrap()
        .radii()
        .unwrap();
    assert!(0.0 < least && least < 1e-15);
}

#[test]
fn irrational_radii_and_axes_are_correctly_rounded() {
    let (root2, half) = (2_f64.sqrt(), 0.5_f64.sqrt());
    let ellipsoid = Ellipsoid::from_conjugate([0; 3], [1, 1, 0], [0, 0, 3], [-4, 4, 0]).unwrap();
    assert_eq!(ellipsoid.radii(), Ok([4.0 * root2, 3.0, root2]));
    assert_eq!(
        ellipsoid.axes(),
        [[half, -half, 0.0], [0.0, 0.0, 1.0], [-half, -half, 0.0]]
    );
    // The box is rounded outwards.
    let reach = 17_f64.sqrt();
    let square = float_bridge::to_rational(reach).map(|x| &x * &x).unwrap();
    let reach = if square < 17.into() {
        reach.next_up()
    } else {
        reach
    };
    assert_eq!(
        ellipsoid.bounding_box(),
        Ok([[-reach, -reach, -3.0], [reach, reach, 3.0]])
    );
}

#[test]
fn boxes_hold_specks_and_meet_exact_bounds() {
    let speck = Ellipsoid::sphere([1.0, -2.0, 0.0], 1e-20).unwrap();
    let low = [1_f64.next_down(), (-2_f64).next_down(), -1e-20];
    assert_eq!(
        speck.bounding_box(),
        Ok([low, [1_f64.next_up(), (-2_f64).next_up(), 1e-20]])
    );
    let speck = Ellipsoid::sphere([1.0; 3], 1e-20).unwrap();
    assert_eq!(
        speck.bounding_box(),
        Ok([[1_f64.next_down(); 3], [1_f64.next_up(); 3]])
    );
    let exactly = aligned([1, 2, 3], [1, 5, 2]).bounding_box();
    assert_eq!(exactly, Ok([[0.0, -3.0, 1.0], [2.0, 7.0, 5.0]]));
    let at_the_edge = Ellipsoid::sphere([f64::MAX; 3], 1.0).unwrap();
    assert_eq!(at_the_edge.bounding_box(), Err(Error::Overflow));
}

#[test]
fn equal_radii_keep_the_coordinate_axes() {
    let identity = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    for radii in [[2, 2, 2], [2, 2, 1], [2, 1, 1]] {
        assert_eq!(aligned([1, 2, 3], radii).axes(), identity);
    }
}

#[test]
fn numbers_beyond_the_doubles_are_errors() {
    let huge = number("1e400");
    let sphere = Ellipsoid::sphere(from_fn(|_| huge.clone()), huge.clone()).unwrap();
    assert_eq!(sphere.center_exact(), from_fn(|_| huge.clone()));
    assert_eq!(
        (sphere.center(), sphere.radii()),
        (Err(Error::Overflow), Err(Error::Overflow))
    );
    assert_eq!(sphere.bounding_box(), Err(Error::Overflow));
}

#[test]
fn ellipsoids_can_be_shared_between_threads() {
    let ellipsoid = aligned([0, 0, 0], [1, 2, 3]);
    let radii = std::thread::scope(|scope| scope.spawn(|| ellipsoid.radii()).join().unwrap());
    assert_eq!(radii, Ok([3.0, 2.0, 1.0]));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_equation_gives_everything_back(ellipsoid in prop_oneof![generic(), grid()]) {
        let copy = Ellipsoid::from_quadric(ellipsoid.quadric().map(|c| -c)).unwrap();
        prop_assert_eq!(&copy, &ellipsoid);
        prop_assert_eq!(copy.quadric(), ellipsoid.quadric());
        prop_assert_eq!((copy.center(), copy.radii()), (ellipsoid.center(), ellipsoid.radii()));
        prop_assert_eq!(copy.axes(), ellipsoid.axes());
    }

    #[test]
    fn axes_are_the_rounded_columns_of_the_rotation(turn in prop::array::uniform4(1..1000i32)) {
        let [w, x, y, z] = turn;
        let norm = f64::from(w * w + x * x + y * y + z * z);
        let first = [w * w + x * x - y * y - z * z, 2 * (x * y + w * z), 2 * (x * z - w * y)];
        let axis = first.map(|c| f64::from(c * first[0].signum()) / norm);
        for radii in [[3, 2, 1], [3, 1, 1]] {
            prop_assert_eq!(Ellipsoid::from_quaternion([0; 3], radii, turn).unwrap().axes()[0], axis);
        }
    }

    #[test]
    fn maps_take_axes_to_axes(map in maps(), ellipsoid in grid()) {
        let [u, v, w]: [[Rational; 3]; 3] = from_fn(|j| from_fn(|i| map.matrix()[i][j].clone()));
        let image = Ellipsoid::from_conjugate(map.translation().clone(), u, v, w).unwrap();
        prop_assert_eq!(aligned([0; 3], [1; 3]).transformed(&map), image);
        let by_equation = Ellipsoid::from_quadric(ellipsoid.quadric()).unwrap();
        prop_assert_eq!(by_equation.transformed(&map).transformed(&map.inverse()), ellipsoid);
    }
}

#[test]
fn a_covariance_gives_its_ellipsoid_and_comes_back() {
    // The antisymmetric part does not count.
    let rows = [[5.0, 3.0, 0.0], [1.0, 10.0, 3.0], [0.0, 3.0, 2.0]];
    let symmetric = [[5.0, 2.0, 0.0], [2.0, 10.0, 3.0], [0.0, 3.0, 2.0]];
    let by_matrix = |rows, sigmas| Ellipsoid::from_covariance([1.0, 0.1, -3.0], rows, sigmas);
    assert_eq!(by_matrix(rows, 1.0).unwrap().covariance(), Ok(symmetric));
    assert_eq!(
        by_matrix(rows, 0.5),
        by_matrix(symmetric.map(|row| row.map(|x| x / 4.0)), 1.0)
    );

    let spanned = Ellipsoid::from_conjugate([1, 2, 3], [1, 1, 1], [2, -1, 0], [0, 3, 1]).unwrap();
    let rows = [[5.0, -1.0, 1.0], [-1.0, 11.0, 4.0], [1.0, 4.0, 2.0]];
    assert_eq!(spanned.covariance(), Ok(rows));
    assert_eq!(
        Ellipsoid::from_covariance([1.0, 2.0, 3.0], rows, 1.0),
        Ok(spanned)
    );

    let singular = [[1.0, 1.0, 0.0], [1.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    let negative = [[-1.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, 1.0]];
    for (rows, sigmas, error) in [
        (singular, 1.0, Error::NotPositiveDefinite),
        (negative, 1.0, Error::NotPositiveDefinite),
        (symmetric, 0.0, Error::SigmasNotPositive),
        (symmetric, f64::NAN, Error::NotFinite),
    ] {
        assert_eq!(by_matrix(rows, sigmas), Err(error));
    }
    let huge = Ellipsoid::sphere([0.0; 3], 1e200).unwrap();
    assert_eq!(huge.covariance(), Err(Error::Overflow));
}
