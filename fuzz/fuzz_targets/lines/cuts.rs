//! Hits, the pieces between them and the index all follow from what two curves share.

use ellipse_fuzz::Choices;
use ellipse_kernel::{Curve, CurveIndex, CurveIntersection, Error, Hit};

pub fn check(choices: &mut Choices, a: Curve, b: Curve) {
    let curves = if choices.flag() { [a, b] } else { [b, a] };
    let [curve, cutter] = &curves;
    let shared = curve.intersect(cutter);
    let index = CurveIndex::new(&curves, 0.0).expect("the margin is valid");
    let is_empty = shared.as_ref().is_ok_and(CurveIntersection::is_empty);
    assert_eq!(
        Vec::from_iter(index.intersecting_pairs()),
        Vec::from_iter((!is_empty).then(|| (0, 1, shared.clone())))
    );
    let Ok(shared) = shared else { return };

    let hits = curve.hits([cutter]).expect("the points are doubles");
    let mut points = Vec::from_iter(hits.iter().map(Hit::point));
    let key = |point: &ellipse_kernel::Point| (point.coordinates(), point.multiplicity());
    points.sort_by(|p, q| key(p).partial_cmp(&key(q)).unwrap());
    assert_eq!(points, **shared.points());
    parameters_are_in_order(&hits, [curve, cutter]);
    let overlaps = shared.on_one_ellipse() || shared.on_one_line();
    if !hits.is_empty() {
        let hit = &hits[choices.below(hits.len())];
        for part in [hit.part_before(), hit.part_after()].iter().flatten() {
            let kept = part.intersect(cutter).expect("the points are doubles");
            assert!(overlaps || kept.points().contains(&hit.point()));
        }
    }
    if !overlaps {
        pieces_cover(curve, cutter, hits.len());
    }
}

fn parameters_are_in_order(hits: &[Hit<'_>], curves: [&Curve; 2]) {
    let mut previous = f64::NEG_INFINITY;
    for hit in hits {
        let Ok(parameters) = hit.parameters() else {
            return assert_eq!(hit.parameters(), Err(Error::Overflow));
        };
        for (t, curve) in parameters.into_iter().zip(curves) {
            let [start, end] = curve.parameter_range();
            assert!((start..=end).contains(&t), "{t} is not in {start}..{end}");
        }
        // Each is within 10⁻¹² · max(1, |t|) of the truth.
        let t = parameters[0];
        assert!(previous <= t + 3e-12 * t.abs().max(1.0), "{previous} {t}");
        previous = t;
    }
}

/// A hit is on one piece, or on two if the cut is exact. Neighbours share nothing but an end.
fn pieces_cover(curve: &Curve, cutter: &Curve, hits: usize) {
    let pieces = curve.split([cutter]).expect("the points are doubles");
    // A cutter given twice leaves no cut to the filter.
    assert_eq!(Ok(&pieces), curve.split([cutter, cutter]).as_ref());
    assert!((hits.saturating_sub(1).max(1)..=hits + 1).contains(&pieces.len()));
    let count = |piece: &Curve| {
        let shared = piece
            .intersect_exact(cutter)
            .expect("exact points do not overflow");
        shared.points().len()
    };
    let found: usize = pieces.iter().map(count).sum();
    assert!((hits..=2 * hits).contains(&found), "{found} of {hits}");
    for [first, second] in pieces.array_windows() {
        match (first, second) {
            (Curve::Line(first), Curve::Line(second)) => {
                assert!(first.ends_exact().contains(&second.ends_exact()[0]));
            }
            _ => {
                let shared = first.intersect_exact(second).expect("they are round");
                assert!(shared.overlaps().is_empty() && !shared.points().is_empty());
            }
        }
    }
}
