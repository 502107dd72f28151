//! The calls on curves of the plane.

use ellipse_capi::*;
use ellipse_fuzz::Choices;

use crate::calls::{all, checked, one};
use crate::shapes::{curve, number, point, tolerance};

fn listed(points: &[ek_point]) -> Vec<(f64, f64, u32)> {
    points.iter().map(|p| (p.x, p.y, p.multiplicity)).collect()
}

pub fn pair(choices: &mut Choices) {
    let curves @ [first, second] = choices.array(curve);
    let (a, b, tolerance) = (Some(&first), Some(&second), tolerance(choices));
    let found = one(|out| ek_curve_intersect(a, b, out));
    if let Err(status) = checked(ek_curve_validate(a)).and(checked(ek_curve_validate(b))) {
        return assert_eq!(found.err(), Some(status));
    }
    let Ok(found) = found else { return };
    let meet = found.count + found.overlap_count > 0;
    let swapped = one(|out| ek_curve_intersect(b, a, out)).unwrap();
    assert_eq!(listed(&found.points), listed(&swapped.points));
    if let Ok(distance) = one(|out| ek_curve_distance(a, b, out)) {
        assert!(!meet || distance.value == 0.0);
    }
    // SAFETY: `all` gives the room that it states, and the array has two curves.
    let (pairs, contacts, details) = unsafe {
        (
            all(choices, |out, room, count| {
                ek_curve_intersecting_pairs(curves.as_ptr(), 2, out, room, count)
            }),
            all(choices, |out, room, count| {
                ek_curve_contacts(a, b, tolerance, out, room, count)
            }),
            all(choices, |out, room, count| {
                ek_curve_contact_details(a, b, tolerance, out, room, count)
            }),
        )
    };
    assert_eq!(pairs.map(|pairs| pairs.len()), Ok(meet.into()));
    if let (Ok(contacts), Ok(details)) = (contacts, details) {
        assert!(contacts.len() == details.len() && !(meet && contacts.is_empty()));
    }
    ellipses(first.ellipse, second.ellipse);
}

fn ellipses(a: ek_ellipse, b: ek_ellipse) {
    let relation = one(|out| ek_ellipse_relation(Some(&a), Some(&b), out));
    let points = one(|out| ek_ellipse_intersect(Some(&a), Some(&b), out));
    let (mut batched, mut status) = (ek_points::default(), EK_OK);
    // SAFETY: each array has one element.
    unsafe { ek_ellipse_batch_intersect(&a, &b, 1, &mut batched, &mut status) };
    assert_eq!(
        checked(status).map(|()| listed(&batched.points)),
        points.map(|found| listed(&found.points))
    );
    if let Ok(area) = one(|out| ek_ellipse_common_area(Some(&a), Some(&b), out)) {
        assert!(area >= 0.0 && (area == 0.0 || relation != Ok(EK_RELATION_SEPARATED)));
    }
}

pub fn single(choices: &mut Choices) {
    let (given, point, t) = (curve(choices), point(choices), number(choices));
    let (curve, ellipse) = (Some(&given), Some(&given.ellipse));
    let is_on = one(|out| ek_curve_passes_through(curve, point, out));
    if let Ok(distance) = one(|out| ek_curve_distance_to_point(curve, point, out)) {
        assert!(is_on == Ok(0) || distance.value == 0.0);
    }
    if let Ok(bounds) = one(|out| ek_curve_bounding_box(curve, out)) {
        let [across, up] = [
            bounds.least.x..=bounds.greatest.x,
            bounds.least.y..=bounds.greatest.y,
        ];
        assert!(is_on != Ok(1) || (across.contains(&point.x) && up.contains(&point.y)));
    }
    if let Ok(tangent) = one(|out| ek_curve_tangent_at(curve, t, out)) {
        assert!((tangent.x.hypot(tangent.y) - 1.0).abs() < 1e-15);
    }
    let is_finite = [
        one(|out| ek_curve_point_at(curve, t, out)).map(|p| p.x.is_finite() && p.y.is_finite()),
        one(|out| ek_curve_curvature_at(curve, t, out)).map(f64::is_finite),
        one(|out| ek_curve_length(curve, out)).map(f64::is_finite),
        one(|out| ek_curve_tangents_from(curve, point, out)).map(|found| found.count <= 2),
        one(|out| ek_ellipse_covariance(ellipse, out)).map(|found| found.xy.is_finite()),
        one(|out| ek_ellipse_locate(ellipse, point, out)).map(|code| (1..=3).contains(&code)),
    ];
    assert!(!is_finite.contains(&Ok(false)), "{is_finite:?}");
    let (tolerance, contact) = (tolerance(choices), || std::mem::MaybeUninit::uninit());
    let count =
        one(|out| ek_curve_contact_with_point(curve, point, tolerance, Some(&mut contact()), out));
    assert!(is_on != Ok(1) || count != Ok(0));
}

pub fn cuts(choices: &mut Choices) {
    let (given, cutters, tolerance) = (curve(choices), choices.list(3, curve), tolerance(choices));
    let (curve, start, many) = (Some(&given), cutters.as_ptr(), cutters.len());
    let [first, last] = choices.array(|c| c.signed(3) as isize);
    // SAFETY: `all` gives the room that it states, and there are so many cutters.
    let (hits, pieces, part) = unsafe {
        (
            all(choices, |out, room, count| {
                ek_curve_hits(curve, start, many, tolerance, out, room, count)
            }),
            all(choices, |out, room, count| {
                ek_curve_split(curve, start, many, tolerance, out, room, count)
            }),
            one(|out| ek_curve_trim(curve, start, many, tolerance, first, last, out)),
        )
    };
    let (Ok(hits), Ok(pieces)) = (hits, pieces) else {
        return;
    };
    assert!(hits.iter().all(|hit| hit.cutter < many));
    assert!((1..=hits.len() + 1).contains(&pieces.len()));
    let is_known = |position| (EK_NO_HIT..hits.len() as isize).contains(&position);
    assert!(part.is_err() || (is_known(first) && is_known(last)));
}
