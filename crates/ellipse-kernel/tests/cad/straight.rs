//! Straight against straight, and points on curves.

use ellipse_kernel::{
    Affine, Arc, Curve, CurveIntersection, Error, Line, LineKind, Rational, Stage,
};
use proptest::prelude::*;

use crate::samples::{circle, line, point, seeded};

/// The intersection, after checking it against the exact path with the curves exchanged.
fn intersect(a: &Line, b: &Line) -> CurveIntersection {
    let [a, b] = [a, b].map(|line| Curve::from(line.clone()));
    let found = a.intersect(&b).unwrap();
    let exact = b.intersect_exact(&a).unwrap().rounded().unwrap();
    assert_eq!(
        format!("{:?}", found.points()),
        format!("{:?}", exact.points())
    );
    assert_eq!(found, exact);
    assert_eq!(
        found.line_overlap().map(Line::ends),
        exact.line_overlap().map(Line::ends)
    );
    found
}

fn segment(p: [f64; 2], q: [f64; 2]) -> Line {
    Line::segment(p, q).unwrap()
}

#[test]
fn the_usual_pairs_of_drawings_need_no_big_numbers() {
    let diagonal = segment([0.1, 0.1], [7.3, 7.3]);
    for (other, wanted) in [
        (segment([7.3, 7.3], [0.2, 9.1]), Some(([7.3, 7.3], 1))),
        (segment([2.9, 2.9], [0.2, 9.1]), Some(([2.9, 2.9], 1))),
        (segment([7.3, 7.3], [9.9, 9.9]), Some(([7.3, 7.3], 2))),
        (segment([0.7, -3.3], [0.7, 9.1]), Some(([0.7, 0.7], 1))),
        (segment([2.9, 2.9f64.next_up()], [0.2, 9.1]), None),
        (segment([0.3, 0.3], [9.9, 9.9]), None),
    ] {
        let points = *intersect(&diagonal, &other).points();
        let found = points.first().map(|p| (p.coordinates(), p.multiplicity()));
        assert_eq!((found, points.stage()), (wanted, Stage::Double));
    }
}

#[test]
fn shared_pieces_are_segments_rays_or_lines() {
    use LineKind::{Line as Whole, Ray, Segment};
    let along = |(p, q, kind): (i32, i32, _)| Line::new([p, -2 * p], [q, -2 * q], kind).unwrap();
    for (a, b, wanted) in [
        ((4, 0, Segment), (1, 9, Segment), Some((1, 4, Segment))),
        ((4, 3, Ray), (1, 2, Ray), Some((1, 4, Segment))),
        ((4, 3, Ray), (1, 0, Ray), Some((1, 0, Ray))),
        ((4, 5, Ray), (1, 0, Whole), Some((4, 5, Ray))),
        ((4, 5, Whole), (1, 0, Whole), Some((0, 5, Whole))),
        ((4, 5, Ray), (3, 0, Ray), None),
    ] {
        let found = intersect(&along(a), &along(b));
        assert!(found.on_one_line() && !found.on_one_ellipse() && found.points().is_empty());
        let parts = |line: &Line| (line.ends(), line.kind());
        assert_eq!(
            found.line_overlap().map(parts),
            wanted.map(along).as_ref().map(parts)
        );
        assert_eq!(found.is_empty(), wanted.is_none());
    }
}

#[test]
fn extreme_sizes_are_exact_or_overflow() {
    for size in [5e-324, 1e-200, 1e-121, 1e-120, 1e120, 1e121, 1e300] {
        let a = segment([0.0, 0.0], [4.0 * size, 4.0 * size]);
        for end in [[size, size], [2.0 * size, 0.0]] {
            let found = intersect(&a, &segment([0.0, 2.0 * size], end));
            assert_eq!(found.points()[0].coordinates(), [size, size]);
        }
    }
    let [a, b] = [[0.0, 0.0], [1e300, 1e300f64.next_up()]]
        .map(|[y, z]| Curve::from(Line::through([0.0, y], [1e300, z]).unwrap()));
    assert_eq!(a.intersect(&b), Err(Error::Overflow));
}

#[test]
fn segments_cut_segments() {
    let base = Curve::from(segment([3.0, 0.0], [0.0, 0.0]));
    let cutters = [[1.0, -1.0], [3.0, 0.0], [2.0, 0.0]].map(|p| segment(p, [1.0, 3.0]).into());
    let hits = base.hits(&cutters).unwrap();
    let parameters: Vec<_> = hits.iter().map(|hit| hit.parameters().unwrap()).collect();
    assert_eq!(
        parameters,
        [[0.0, 0.0], [1.0 / 3.0, 0.0], [2.0 / 3.0, 0.25]]
    );
    let pieces = [3.0, 2.0, 1.0].map(|x| Curve::from(segment([x, 0.0], [x - 1.0, 0.0])));
    assert_eq!(base.split(&cutters).unwrap(), pieces);
    assert_eq!(hits[2].part_after().as_ref(), Some(&pieces[2]));
}

#[test]
fn a_point_is_on_an_arc_up_to_its_ends() {
    let arc = Curve::from(Arc::new(circle([1.0, 0.0], 5.0), [3, 4], [-1, 0]).unwrap());
    for (point, wanted) in [
        ([4.0, 4.0], true),
        ([1.0, 5.0], true),
        ([-4.0, 0.0], true),
        ([5.0, 3.0], false),
        ([1.0, 0.0], false),
        ([1.0, 5f64.next_up()], false),
    ] {
        assert_eq!(arc.passes_through(point), Ok(wanted));
        assert_eq!(arc.passes_through_exact(point), Ok(wanted));
    }
    assert_eq!(arc.passes_through([f64::NAN, 0.0]), Err(Error::NotFinite));
}

proptest! {
    #![proptest_config(seeded(600))]

    /// Points of the quarter grid include every end, so they tell all overlaps apart.
    #[test]
    fn common_points_are_those_on_both(a in line(true), b in line(true)) {
        let found = intersect(&a, &b);
        let [p, q] = a.ends().unwrap();
        let on = |line: &Line, point| Curve::from(line.clone()).passes_through(point).unwrap();
        for quarters in -28..32 {
            let point = [0, 1].map(|i| p[i] + (q[i] - p[i]) * f64::from(quarters) / 4.0);
            let is_listed = found.points().iter().any(|p| p.coordinates() == point)
                || found.line_overlap().is_some_and(|piece| on(piece, point));
            prop_assert_eq!(is_listed, on(&a, point) && on(&b, point));
        }
    }

    /// The turn runs from plain, through the filter's bound, to none.
    #[test]
    fn a_corner_of_any_sharpness_is_exact(
        [joint, end, aside] in [point(true), point(false), point(false)],
        (bits, along) in (40..58, prop::sample::select(&[-1.0, 0.5, 1.0, 2.0][..])),
        kinds in prop::array::uniform2(prop::sample::select(&[LineKind::Line, LineKind::Ray, LineKind::Segment][..])),
        turns in [0..2_usize, 0..2_usize],
    ) {
        let other = [0, 1].map(|i| joint[i] + (end[i] - joint[i]) * along + aside[i] * 0.5_f64.powi(bits));
        let [a, b] = [(0, end), (1, other)].map(|(i, end)| {
            let ends = [joint, end];
            Line::new(ends[turns[i]], ends[1 - turns[i]], kinds[i]).unwrap()
        });
        intersect(&a, &b);
    }

    #[test]
    fn the_filter_agrees_under_maps(
        [a, b] in any::<bool>().prop_flat_map(|grid| [line(grid), line(grid)]),
        shift in point(false),
    ) {
        let count = intersect(&a, &b).points().len();
        let third = Rational::new(1, 3).unwrap();
        let rows = [[third.clone(), Rational::ONE], [Rational::ZERO, third]];
        for map in [
            Affine::new([[1.0, 0.0], [0.0, 1.0]], shift).unwrap(),
            Affine::new(rows, [Rational::ZERO; 2]).unwrap(),
        ] {
            let [a, b] = [&a, &b].map(|line| line.transformed(&map));
            prop_assert_eq!(intersect(&a, &b).points().len(), count);
            let [a, b] = [a, b].map(|line| Line::new(line.ends()?[0], line.ends()?[1], line.kind()));
            intersect(&a.unwrap(), &b.unwrap());
        }
    }
}
