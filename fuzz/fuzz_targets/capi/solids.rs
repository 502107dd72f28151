//! The calls on ellipsoids.

use ellipse_capi::*;
use ellipse_fuzz::Choices;

use crate::calls::{checked, one};
use crate::shapes::{code, noted, number};

pub fn check(choices: &mut Choices) {
    let [first, second] = choices.array(|c| ek_ellipsoid {
        form: code(c, EK_ELLIPSOID_COVARIANCE),
        numbers: noted(c.array(number)),
    });
    let [p, q] = choices.array(|c| noted(c.array(number)).into());
    let line = ek_line3 {
        form: code(choices, EK_CURVE_LINE_DIRECTION),
        p,
        q,
    };
    let (a, b) = (Some(&first), Some(&second));

    let relation = one(|out| ek_ellipsoid_relation(a, b, out));
    let (mut batched, mut status) = (0, EK_OK);
    // SAFETY: each array has one element.
    unsafe { ek_ellipsoid_batch_relation(&first, &second, 1, &mut batched, &mut status) };
    assert_eq!(checked(status).map(|()| batched), relation);
    let is_separated = relation == Ok(EK_RELATION_SEPARATED);
    if let Ok(distance) = one(|out| ek_ellipsoid_distance(a, b, out)) {
        assert!(is_separated || distance.value == 0.0);
    }
    if let Ok(intersection) = one(|out| ek_ellipsoid_intersect(a, b, out)) {
        assert!(!is_separated || intersection.topology == EK_TOPOLOGY_EMPTY);
    }

    let location = one(|out| ek_ellipsoid_locate(a, p, out));
    if let Ok(distance) = one(|out| ek_ellipsoid_distance_to_point(a, p, out)) {
        assert!(location != Ok(EK_LOCATION_ON) || distance.value == 0.0);
        let between = one(|out| ek_distance3_between_points(p, distance.nearest[1], out));
        assert_eq!(between.map(|between| between.value), Ok(0.0));
    }
    if let Ok(points) = one(|out| ek_ellipsoid_intersect_line(a, Some(&line), out)) {
        assert!(location != Ok(EK_LOCATION_ON) || points.count > 0);
    }
    if let Ok(covariance) = one(|out| ek_ellipsoid_covariance(a, out)) {
        assert_eq!(covariance.rows[0].y, covariance.rows[1].x);
    }
}
