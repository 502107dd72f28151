//! What one curve answers about itself, against closed forms and the exact path.

use std::f64::consts::{FRAC_PI_2, PI};

use ellipse_kernel::{Arc, Curve, Ellipse, Error, Line};
use proptest::prelude::*;

use super::paths::check_measures;
use crate::samples::{circle, curve, ellipse, point, seeded};

fn arc(ellipse: &Ellipse, from: [f64; 2], to: [f64; 2]) -> Curve {
    Arc::new(ellipse.clone(), from, to).unwrap().into()
}

#[test]
fn points_tangents_and_curvatures() {
    let curve = Curve::from(Ellipse::from_radii([0, 0], [4, 2]).unwrap());
    assert_eq!(curve.point_at(PI), Ok([-4.0, 2.0 * 1.2246467991473532e-16]));
    assert_eq!(
        curve.point_at(1e22),
        Ok([4.0 * 0.523214785395139, 2.0 * -0.8522008497671888])
    );
    assert_eq!(
        curve.tangent_at(FRAC_PI_2),
        Ok([-1.0, 6.123233995736766e-17 / 2.0])
    );
    assert_eq!(curve.curvature_at(FRAC_PI_2), Ok(0.125));
    assert_eq!(curve.point_at(f64::NAN), Err(Error::NotFinite));

    let clockwise = Curve::from(Ellipse::from_conjugate([0, 0], [0, 2], [2, 0]).unwrap());
    assert_eq!(clockwise.curvature_at(1.0), Ok(-0.5));
    let line = Curve::from(Line::ray([1, 1], [4, 5]).unwrap());
    assert_eq!(line.point_at(-2.0), Ok([-5.0, -7.0]));
    assert_eq!(
        (line.tangent_at(9.0), line.curvature_at(9.0)),
        (Ok([0.6, 0.8]), Ok(0.0))
    );
    assert_eq!(line.point_at(f64::MAX), Err(Error::Overflow));
    assert_eq!(line.point_at(f64::INFINITY), Err(Error::NotFinite));
}

#[test]
fn a_tie_at_the_start_goes_to_the_even_double() {
    let tilted = Ellipse::from_axis([1.0, 0.0], [2.5 * f64::EPSILON, 1.0], [3.0, 4.0]).unwrap();
    assert_eq!(
        Curve::from(tilted).point_at(0.0),
        Ok([1.0 + 2.0 * f64::EPSILON, 2.0 * f64::EPSILON])
    );
}

#[test]
fn lengths() {
    let unit = circle([0.3, 0.7], 1.0);
    let lengths = [[0.0, 1.0], [-1.0, 0.0], [0.0, -1.0], [1.0, 1e-200]]
        .map(|to| arc(&unit, [1.0, 0.0], to).length().unwrap());
    assert_eq!(lengths, [FRAC_PI_2, PI, 4.71238898038469, 1e-200]);
    let whole =
        |radii: [f64; 2]| Curve::from(Ellipse::from_radii([0.0; 2], radii).unwrap()).length();
    assert_eq!(whole([1.0, 2.0]), Ok(9.688448220547675));
    assert_eq!(whole([1e300, 1e-300]), Ok(4.0 * 1e300));
    // From the tip of a needle to the parameter t = 2⁻¹⁰⁰ it is t² / 2, to about 200 bits.
    let needle = Ellipse::from_radii([0.0; 2], [1.0, 0.5f64.powi(300)]).unwrap();
    let tip = arc(&needle, [1.0, 0.0], [1.0, 0.5f64.powi(400)]);
    assert_eq!(tip.length(), Ok(0.5f64.powi(201)));
    assert_eq!(whole([f64::MAX, 1.0]), Err(Error::Overflow));
    assert_eq!(
        Curve::from(Line::segment([1, 1], [4, 5]).unwrap()).length(),
        Ok(5.0)
    );
    let ray = Curve::from(Line::ray([1, 1], [4, 5]).unwrap());
    assert_eq!(
        (ray.length(), ray.bounding_box()),
        (Err(Error::Unbounded), Err(Error::Unbounded))
    );
}

#[test]
fn boxes() {
    let round = circle([1.0, 0.0], 5.0);
    let around = |from, to| arc(&round, from, to).bounding_box().unwrap();
    assert_eq!(around([4.0, 3.0], [-3.0, 4.0]), [[-2.0, 3.0], [5.0, 5.0]]);
    assert_eq!(around([-3.0, 4.0], [4.0, 3.0]), [[-4.0, -5.0], [6.0, 4.0]]);
    let below = 12.5_f64.sqrt().next_down();
    assert_eq!(
        around([1.0, 1.0], [0.0, 1.0]),
        [[1.0, below], [4.535533905932738, 5.0]]
    );
    let segment = Curve::from(Line::segment([0.1, 2.0], [-3.0, 2.0]).unwrap());
    assert_eq!(segment.bounding_box(), Ok([[-3.0, 2.0], [0.1, 2.0]]));
}

#[test]
fn tangents_from_outside_on_and_inside() {
    let touches = |curve: &Curve, point: [f64; 2]| -> Vec<_> {
        let points = curve.tangents_from(point).unwrap();
        points
            .iter()
            .map(|p| (p.coordinates(), p.multiplicity()))
            .collect()
    };
    let ellipse = Ellipse::from_radii([0, 0], [5, 3]).unwrap();
    let whole = ellipse.clone().into();
    assert_eq!(
        touches(&whole, [5.0, 3.0]),
        [([0.0, 3.0], 1), ([5.0, 0.0], 1)]
    );
    assert_eq!(touches(&whole, [5.0, 0.0]), [([5.0, 0.0], 2)]);
    assert_eq!(
        [touches(&whole, [0.0; 2]), touches(&whole, [1.0; 2])],
        [[]; 2]
    );
    let upper = arc(&ellipse, [1.0, 0.0], [-1.0, 0.0]);
    assert_eq!(touches(&upper, [6.25, 0.0]), [([4.0, 1.8], 1)]);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_two_paths_agree(
        (curve, p) in any::<bool>().prop_flat_map(|grid| (curve(grid), point(grid))),
    ) {
        check_measures(&curve, p[0], p);
    }

    #[test]
    fn a_length_is_that_of_a_fine_polygon(e in ellipse(false), from in point(false), to in point(false)) {
        let part = arc(&e, from, to);
        let [start, end] = part.parameter_range();
        let at = |i: i32| part.point_at(start + (end - start) * f64::from(i) / 1000.0).unwrap();
        let corners: Vec<_> = (0..=1000).map(at).collect();
        let sides = corners.array_windows().map(|[p, q]| (p[0] - q[0]).hypot(p[1] - q[1]));
        let (length, polygon) = (part.length().unwrap(), sides.sum::<f64>());
        prop_assert!(polygon < length + 1e-10 && length < polygon * 1.0001);
        let rest = arc(&e, to, from).length().unwrap();
        prop_assert!((length + rest - Curve::from(e).length().unwrap()).abs() < 1e-14);
    }
}
