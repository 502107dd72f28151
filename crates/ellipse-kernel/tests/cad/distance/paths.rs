//! The filters of distances and measures against the exact path. A fuzz target shares this file.

use ellipse_kernel::{Affine, Curve, Distance, Error};

/// Filters cannot work on shapes this small, and a power of two changes no rounding.
const TINY: f64 = f64::from_bits((1023 - 700) << 52);

fn assert_alike(fast: Result<Distance, Error>, exact: Result<Distance, Error>) {
    let (Ok(fast), Ok(exact)) = (fast, exact) else {
        return assert_eq!(fast, exact);
    };
    let places = (fast.value().to_bits()).abs_diff(exact.value().to_bits());
    assert!(places <= 1, "{fast:?} is not {exact:?}");
}

/// Each witness is on its curve, and they are that far apart, but for their rounding.
fn assert_witnessed(found: Distance, curves: &[&Curve]) {
    let (distance, [p, q]) = (found.value(), found.nearest());
    let size: f64 = [p, q].as_flattened().iter().map(|x| x.abs()).sum();
    let doubt = (size + distance) * 2.0 * f64::EPSILON + f64::MIN_POSITIVE;
    if doubt.is_finite() {
        assert!(((p[0] - q[0]).hypot(p[1] - q[1]) - distance).abs() <= doubt);
        for (curve, witness) in curves.iter().zip([p, q]) {
            let rest = curve.distance_to_point(witness);
            assert!(rest.is_ok_and(|rest| rest.value() <= doubt), "{found:?}");
        }
    }
}

pub fn check_pair(a: &Curve, b: &Curve) {
    let found = a.distance(b);
    assert_eq!(found, b.distance(a).map(Distance::swapped));
    assert_alike(found, a.distance_exact(b));
    if let Ok(found) = found {
        assert_witnessed(found, &[a, b]);
    }
}

pub fn check_point(curve: &Curve, point: [f64; 2]) {
    let found = curve.distance_to_point(point);
    assert_alike(found, curve.distance_to_point_exact(point));
    if let Ok(found) = found {
        assert_eq!(found.nearest()[1], point);
        assert_witnessed(found, &[curve]);
    }
}

/// Every measure scales with the curve, unless it leaves the range of normal doubles.
pub fn check_measures(curve: &Curve, t: f64, point: [f64; 2]) {
    let map = Affine::new([[TINY, 0.0], [0.0, TINY]], [0.0; 2]).expect("it is regular");
    let small = curve.transformed(&map);
    let assert_scaled = |found: Result<Vec<f64>, _>, scaled: Result<Vec<f64>, Error>, factor| {
        let (Ok(found), Ok(scaled)) = (found, scaled) else {
            return;
        };
        assert_eq!(found.len(), scaled.len());
        for (x, y) in found.into_iter().zip(scaled) {
            let is_comparable = x.is_normal() && f64::abs(x * factor) > f64::MIN_POSITIVE;
            assert!(x * factor == y || !is_comparable, "{x} against {y}");
        }
    };
    let measures = |curve: &Curve| {
        [
            curve.point_at(t).map(Vec::from),
            curve.length().map(|length| vec![length]),
            curve.bounding_box().map(|corners| corners.concat()),
            curve.tangent_at(t).map(Vec::from),
            curve.curvature_at(t).map(|curvature| vec![curvature]),
        ]
    };
    let both = measures(curve).into_iter().zip(measures(&small));
    for ((found, scaled), factor) in both.zip([TINY, TINY, TINY, 1.0, TINY.recip()]) {
        assert_scaled(found, scaled, factor);
    }

    // As a set, since points whose x underflow are listed by y.
    let touches = |curve: &Curve, point, axis: usize| {
        let points = curve.tangents_from(point)?;
        let mut values: Vec<_> = points.iter().map(|p| p.coordinates()[axis]).collect();
        values.sort_by(f64::total_cmp);
        Ok(values)
    };
    let near = point.map(|x| x * TINY);
    if near.map(|x| x / TINY) == point {
        for axis in 0..2 {
            assert_scaled(
                touches(curve, point, axis),
                touches(&small, near, axis),
                TINY,
            );
        }
    }
}
