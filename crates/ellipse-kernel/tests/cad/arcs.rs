//! Making arcs, and what they have in common with other curves.

use std::f64::consts::TAU;

use ellipse_kernel::{Affine, Arc, Curve, Ellipse, Error, Line, Stage};
use proptest::prelude::*;

use crate::samples::{arc, circle, curve, point, seeded};

/// The twelve integer points of the circle of radius 5, counter-clockwise.
const CLOCK: [[i32; 2]; 12] = [
    [5, 0],
    [4, 3],
    [3, 4],
    [0, 5],
    [-3, 4],
    [-4, 3],
    [-5, 0],
    [-4, -3],
    [-3, -4],
    [0, -5],
    [3, -4],
    [4, -3],
];

/// The half hours that an arc between two hours covers, as bits.
fn half_hours(from: usize, to: usize) -> u32 {
    let steps = 2 * ((to + 11 - from) % 12 + 1);
    (0..=steps).fold(0, |set, step| set | 1 << ((2 * from + step) % 24))
}

#[test]
fn arcs_of_one_ellipse_share_what_their_sets_share_in_either_order() {
    let mirrored = Ellipse::from_conjugate([0, 0], [3, 4], [4, -3]).unwrap();
    let hour = |p: [f64; 2]| CLOCK.iter().position(|c| c.map(f64::from) == p).unwrap();
    for [a, b] in [[0, 3], [10, 4], [7, 5], [2, 2]] {
        let first = Curve::from(Arc::new(circle([0.0; 2], 5.0), CLOCK[a], CLOCK[b]).unwrap());
        for [c, d] in (0..144).map(|i| [i / 12, i % 12]) {
            let second = Arc::new(mirrored.clone(), CLOCK[c], CLOCK[d])
                .unwrap()
                .into();
            let [found, swapped] = [first.intersect(&second), second.intersect(&first)].map(|m| {
                let m = m.unwrap();
                assert!(m.on_one_ellipse());
                let pieces = m.overlaps().iter().map(|arc| arc.ends().unwrap().map(hour));
                (*m.points(), pieces.collect::<Vec<_>>())
            });
            assert_eq!(found, swapped);
            let points = found.0.iter().map(|p| 1 << (2 * hour(p.coordinates())));
            let pieces = found.1.iter().map(|&[from, to]| half_hours(from, to));
            assert_eq!(
                points.chain(pieces).sum::<u32>(),
                half_hours(a, b) & half_hours(c, d)
            );
        }
    }
}

#[test]
fn an_end_one_place_short_misses() {
    let line = Line::through([0, 3], [1, 3]).unwrap().into();
    for (y, count) in [(3.0_f64.next_down(), 0), (3.0, 1), (3.0_f64.next_up(), 1)] {
        let arc = Curve::from(Arc::new(circle([0.0; 2], 5.0), [1.0, 0.0], [4.0, y]).unwrap());
        assert_eq!(arc.intersect(&line).unwrap().points().len(), count);
    }
}

#[test]
fn points_off_the_arc_may_overflow() {
    let arc = Curve::from(Arc::new(circle([1.5e308, 0.0], 1e308), [0, 1], [0, -1]).unwrap());
    let intersection = arc.intersect(&Line::through([0, 0], [1, 0]).unwrap().into());
    assert_eq!(intersection.unwrap().points()[0].x(), 1.5e308 - 1e308);
}

#[test]
fn angles_wrap_and_follow_a_mirrored_parametrisation() {
    let mirrored = Ellipse::from_conjugate([0, 0], [2, 0], [0, -1]).unwrap();
    let arc = Arc::from_parameter_degrees(mirrored.clone(), 270.0, 0.0).unwrap();
    assert_eq!(arc.ends().unwrap(), [[2.0, 0.0], [0.0, 1.0]]);
    assert_eq!(Curve::from(arc).parameter_range(), [0.75 * TAU, TAU]);
    for (start, end, whole) in [
        (0.0, TAU, true),
        (1.0, 1.0, true),
        (0.0, TAU.next_down(), false),
        (TAU, 0.0, true),
        (TAU, 1e-20, false),
    ] {
        assert_eq!(
            Arc::from_parameters(mirrored.clone(), start, end)
                .unwrap()
                .is_whole(),
            whole
        );
    }
    assert_eq!(
        Arc::from_parameters(mirrored.clone(), f64::NAN, 1.0),
        Err(Error::NotFinite)
    );
    assert_eq!(
        Arc::from_parameter_degrees(mirrored, 0.0, 5e-324),
        Err(Error::SamePoints)
    );
}

#[test]
fn arcs_from_ends_pass_through_them() {
    let (start, end) = ([0.1, 0.7], [1e3, -0.3]);
    for bulge in [1e-300, 0.3, -0.3, 1.0, -7.0] {
        let arc = Arc::from_bulge(start, end, bulge).unwrap();
        assert_eq!(
            arc.ends().unwrap(),
            if bulge > 0.0 {
                [start, end]
            } else {
                [end, start]
            }
        );
        let [low, high] = Curve::from(arc).parameter_range();
        assert!((high - low - 4.0 * bulge.abs().atan()).abs() < 1e-12);
    }
    let arc = Arc::from_svg(start, end, [900.0, 700.0], 20.0, true, true).unwrap();
    assert_eq!(
        (arc.ends().unwrap(), arc.ellipse().radii().unwrap()),
        ([start, end], [900.0, 700.0])
    );
    let grown = Arc::from_svg([4, 0], [-4, 0], [2, 1], 0, false, true).unwrap();
    assert_eq!(
        grown.ellipse(),
        &Ellipse::from_radii([0, 0], [4, 2]).unwrap()
    );
    assert_eq!(Arc::from_bulge(start, end, 0.0), Err(Error::ZeroBulge));
    assert_eq!(Arc::from_bulge(start, start, 1.0), Err(Error::SamePoints));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn general_position_stays_on_the_fast_path(a in arc(false), b in curve(false)) {
        let intersection = a.intersect(&b).unwrap();
        prop_assert_ne!(intersection.points().stage(), Stage::Exact);
        prop_assert_eq!(intersection, b.intersect_exact(&a).unwrap().rounded().unwrap());
    }

    #[test]
    fn a_mirror_mirrors_the_points(a in arc(true), b in curve(true)) {
        let mirror = Affine::new([[0, 2], [1, 0]], [0, 0]).unwrap();
        let points = *a.intersect(&b).unwrap().points();
        let images = *a.transformed(&mirror).intersect(&b.transformed(&mirror)).unwrap().points();
        prop_assert_eq!(points.len(), images.len());
        for p in points {
            prop_assert!(images.iter().any(|q| q.coordinates() == [2.0 * p.y(), p.x()]));
        }
    }
}

#[test]
fn the_svg_flags_choose_among_four_arcs() {
    for (large, sweep, y) in [
        (false, true, 0),
        (true, false, 0),
        (true, true, 6),
        (false, false, 6),
    ] {
        let arc = Arc::from_svg([8, 3], [-8, 3], [10, -5], 0, large, sweep).unwrap();
        assert_eq!(
            arc.ellipse(),
            &Ellipse::from_radii([0, y], [10, 5]).unwrap()
        );
        assert_eq!(arc.ellipse().is_clockwise(), !sweep);
        assert_eq!(arc.ends().unwrap()[usize::from(!sweep)], [8.0, 3.0]);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The segments leave the centre for points ever closer to an end, on both sides of it.
    #[test]
    fn an_arc_of_parameters_ends_where_the_exact_path_says(
        [center, [x, y]] in [point(false), point(false)],
        (form, ratio) in (0..3, prop::sample::select(&[1.0, 0.3, 1e-9][..])),
        [start, end] in prop::array::uniform2(prop_oneof![4 => -7.0..7.0, 1 => Just(1e-310), 1 => Just(TAU / 4.0)]),
        bits in 40..56,
    ) {
        let ellipse = match form {
            0 => Ellipse::from_axis(center, [1.7, 1.7 * ratio], [x, y]),
            1 => Ellipse::from_major(center, [x, y], ratio),
            _ => Ellipse::from_conjugate(center, [x, y], [-y, x]),
        };
        let arc = Arc::from_parameters(ellipse.unwrap(), start, end).unwrap();
        let ends = arc.ends_exact().map(|end| end.rounded().unwrap().coordinates());
        prop_assert_eq!(arc.ends(), Ok(ends));
        let arc = Curve::from(arc);
        for (end, side) in ends.into_iter().flat_map(|end| [(end, -1.0), (end, 1.0)]) {
            let ([x, y], turn) = ([0, 1].map(|i| end[i] - center[i]), side * 0.5_f64.powi(bits));
            let beyond = [center[0] + 2.0 * (x - turn * y), center[1] + 2.0 * (y + turn * x)];
            let segment = Curve::from(Line::segment(center, beyond).unwrap());
            prop_assert_eq!(arc.intersect(&segment), arc.intersect_exact(&segment).unwrap().rounded());
        }
    }
}
