//! Parameters, order along a curve, splitting and trimming.

use std::cmp::Ordering;
use std::f64::consts::{PI, TAU};

use ellipse_kernel::{Arc, Curve, Ellipse, Line};
use proptest::prelude::*;

use crate::samples::{arc, circle, curve, point, seeded};

fn vertical(x: f64) -> Curve {
    Line::through([x, 0.0], [x, 1.0]).unwrap().into()
}

#[test]
fn hits_that_round_alike_are_ordered_and_cut_apart() {
    let arc =
        Curve::from(Arc::from_parameter_degrees(circle([1.0, 0.0], 3.0), 0.0, 180.0).unwrap());
    let slanted = Line::through([0.5, 0.0], [0.5_f64.next_up(), 1e300]).unwrap();
    let cutters = [vertical(0.5), slanted.into(), vertical(0.5)];
    let hits = arc.hits(&cutters).unwrap();
    assert_eq!(
        hits.iter().map(|hit| hit.cutter()).collect::<Vec<_>>(),
        [1, 0, 2]
    );
    assert_eq!(hits[0].point(), hits[1].point());
    assert_eq!(hits[1].cmp_along(&hits[2]), Some(Ordering::Equal));
    let copy = arc.clone();
    assert_eq!(hits[0].cmp_along(&copy.hits(&cutters).unwrap()[1]), None);
    assert_eq!(arc.split(&cutters).unwrap().len(), 3);
}

#[test]
fn parameters_survive_coordinates_that_say_nothing() {
    let speck = Curve::from(circle([1e30, 1e30], 1e-30));
    let cutter = vertical(1e30);
    let hits = speck.hits([&cutter]).unwrap();
    assert_eq!(hits[0].parameters().unwrap(), [PI / 2.0, 1e30]);
    assert_eq!(hits[1].parameters().unwrap(), [1.5 * PI, 1e30]);
}

#[test]
fn ends_get_the_ends_of_the_range() {
    let arc = Curve::from(Arc::from_parameter_degrees(circle([0.0; 2], 2.0), -90.0, 90.0).unwrap());
    let chord = Line::segment([0, 2], [0, -2]).unwrap().into();
    let hits = arc.hits([&chord]).unwrap();
    assert_eq!(hits[0].parameters().unwrap(), [-PI / 2.0, 1.0]);
    assert_eq!(hits[1].parameters().unwrap(), [PI / 2.0, 0.0]);
    assert!(hits[0].part_before().is_none() && hits[1].part_until(&hits[0]).is_none());
    assert_eq!(arc.split([&chord]).unwrap().len(), 1);
}

#[test]
fn the_seam_of_a_whole_arc_is_its_start_even_where_the_range_rounds() {
    for turns in (20..40).map(|power| f64::from(power).exp2()) {
        let [start, end] = [0.0, 360.0].map(|degrees| degrees + 45.0 + 360.0 * turns);
        let arc =
            Curve::from(Arc::from_parameter_degrees(circle([0.1, 0.1], 3.0), start, end).unwrap());
        let diagonal = Line::through([0, 0], [1, 1]).unwrap().into();
        let hits = arc.hits([&diagonal]).unwrap();
        assert!(hits[0].point().x() > 0.0);
        assert_eq!(hits[0].parameters().unwrap()[0], arc.parameter_range()[0]);
    }
}

#[test]
fn a_line_splits_into_rays_and_a_segment() {
    let pieces = vertical(3.0)
        .split([&circle([0.0; 2], 5.0).into()])
        .unwrap();
    let ends = pieces.iter().map(|piece| match piece {
        Curve::Line(line) => (
            line.ends().unwrap().map(|p| p[1]),
            piece.parameter_range()[1],
        ),
        _ => panic!("{piece:?}"),
    });
    let expected = [
        ([-4.0, -5.0], f64::INFINITY),
        ([-4.0, 4.0], 1.0),
        ([4.0, 5.0], f64::INFINITY),
    ];
    assert_eq!(ends.collect::<Vec<_>>(), expected);
}

fn any_grid<S: Strategy>(shapes: fn(bool) -> S) -> impl Strategy<Value = S::Value> {
    any::<bool>().prop_flat_map(shapes)
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn parameters_lead_back_to_the_point(
        ([c, u, v], cutter) in any_grid(|grid| ([point(grid), point(grid), point(grid)], curve(grid))),
        start in -9.0..9.0,
        sweep in 0.1..TAU,
    ) {
        let Ok(ellipse) = Ellipse::from_conjugate(c, u, v) else { return Ok(()) };
        let arc = Curve::from(Arc::from_parameters(ellipse, start, start + sweep).unwrap());
        let mut previous = start;
        for hit in arc.hits([&cutter]).unwrap() {
            let [t, s] = hit.parameters().unwrap();
            let [low, high] = cutter.parameter_range();
            prop_assert!(previous <= t && t <= start + sweep && low <= s && s <= high);
            for (i, x) in hit.point().coordinates().into_iter().enumerate() {
                prop_assert!((c[i] + u[i] * t.cos() + v[i] * t.sin() - x).abs() < 1e-11);
            }
            previous = t;
        }
    }

    #[test]
    fn trimmed_parts_still_meet_the_cutter((a, b) in any_grid(|grid| (curve(grid), arc(grid)))) {
        let hits = a.hits([&b]).unwrap();
        for (hit, next) in hits.iter().zip(hits.iter().cycle().skip(1)) {
            for part in [hit.part_before(), hit.part_after(), hit.part_until(next)].iter().flatten() {
                let intersection = part.intersect(&b).unwrap();
                prop_assert!(intersection.points().contains(&hit.point()));
            }
        }
    }

    #[test]
    fn the_pieces_of_an_arc_tile_it((a, b) in any_grid(|grid| (arc(grid), curve(grid)))) {
        let pieces = a.split([&b]).unwrap();
        let sweep = |c: &Curve| c.parameter_range()[1] - c.parameter_range()[0];
        prop_assert!((pieces.iter().map(sweep).sum::<f64>() - sweep(&a)).abs() < 1e-11);
        for pair in pieces.windows(2) {
            let joint = pair[0].intersect(&pair[1]).unwrap();
            prop_assert!(joint.overlaps().is_empty() && !joint.points().is_empty());
        }
        for piece in &pieces {
            let Curve::Arc(arc) = piece else { panic!() };
            let shared = piece.intersect(&a).unwrap();
            prop_assert_eq!(shared.overlaps(), std::slice::from_ref(arc));
        }
    }
}
