//! Booleans with known results.

use std::f64::consts::PI;

use ellipse_kernel::{Ellipse, Rational};
use ellipse_region::{EdgeKind, Error, Fill, Operation, Region};

use crate::support::{assert_close, disc, edge_counts, polyline, rectangle};

#[test]
fn edges_are_maximal() {
    let halves = [1.0, -1.0].map(|bulge| polyline(&[[-0.1, 0.3, bulge], [0.7, 1.9, 0.0]]));
    let whole = halves[0].union(&halves[1]).unwrap();
    assert_eq!(edge_counts(&whole), [1]);
    assert!(
        whole
            .loops()
            .all(|ring| ring.edges().all(|edge| edge.is_whole()))
    );

    let squares = rectangle([0.0, 0.0], [0.1, 0.1]).union(&rectangle([0.1, 0.0], [0.2, 0.1]));
    assert_eq!(squares.unwrap().to_svg_path(), "M0 0L0.2 0L0.2 0.1L0 0.1Z");
}

#[test]
fn touching_loops_are_counted_as_in_ogc_polygons() {
    let big = disc([0.0, 0.0], 2.0);
    assert_eq!(
        edge_counts(&big.union(&disc([3.0, 0.0], 1.0)).unwrap()),
        [1, 1]
    );
    let crescent = big.difference(&disc([1.0, 0.0], 1.0)).unwrap();
    assert_eq!(edge_counts(&crescent), [1, -1]);
    assert_eq!(
        edge_counts(&crescent.difference(&disc([-1.0, 0.0], 1.0)).unwrap()),
        [3, 3]
    );
    // The touch is still known to later operations.
    assert_eq!(
        edge_counts(&crescent.union(&disc([9.0, 0.0], 1.0)).unwrap()),
        [1, -1, 1]
    );
}

#[test]
fn contacts_of_every_order_are_ordered_round_their_vertex() {
    // x² + y² − 2y plus y², xy and x² − y²/2 times a little: contacts of order 4, 3 and 2 at (0, 0).
    let circle = disc([0.0, 1.0], 1.0);
    for (conic, loops) in [
        ([1.0, 0.0, 1.5, 0.0, -2.0, 0.0], vec![1, -1]),
        ([1.0, 0.5, 1.0, 0.0, -2.0, 0.0], vec![2]),
        ([1.5, 0.0, 0.5, 0.0, -2.0, 0.0], vec![2, 2]),
    ] {
        let other = Region::from_ellipse(&Ellipse::from_conic(conic).unwrap()).unwrap();
        assert_eq!(
            edge_counts(&circle.difference(&other).unwrap()),
            loops,
            "{conic:?}"
        );
    }
}

#[test]
fn vertices_are_correctly_rounded_and_edges_know_their_inputs() {
    let (a, b) = (
        disc([0.0, 0.0], 2.0).with_label(7),
        rectangle([1.0, -5.0], [5.0, 5.0]),
    );
    let cap = a.intersection(&b).unwrap();
    let edges: Vec<_> = cap.loops().flat_map(|ring| ring.edges()).collect();
    assert_eq!(
        [edges[0].start(), edges[0].end()],
        [[1.0, -(3_f64.sqrt())], [1.0, 3_f64.sqrt()]]
    );
    assert_eq!(
        (edges[0].kind(), edges[0].circle()),
        (EdgeKind::Circular, Some(([0.0; 2], 2.0)))
    );
    let sources = edges
        .iter()
        .map(|edge| edge.source())
        .map(|x| (x.operand(), x.label(), x.index()));
    assert_eq!(sources.collect::<Vec<_>>(), [(0, 7, 0), (1, 0, 3)]);
}

#[test]
fn a_lens_far_below_an_ulp_keeps_its_measures() {
    let number = |text: &str| text.parse::<Rational>().unwrap();
    let near = Region::circle([number("2") - number("1e-80"), number("1")], number("1")).unwrap();
    let lens = disc([0.0, 1.0], 1.0).intersection(&near).unwrap();
    assert_eq!(edge_counts(&lens), [2]);
    assert_close(lens.perimeter(), 4e-40);
    assert_close(lens.area(), 4e-120 / 3.0);
}

#[test]
fn an_arc_whose_chord_underflows_keeps_its_measures() {
    let number = |text: &str| text.parse::<Rational>().unwrap();
    let slit = [["0", "0"], ["-1e-400", "2"], ["1e-400", "2"]].map(|point| point.map(number));
    let rest = disc([0.0, 0.0], 1.0)
        .difference(&Region::polygon(&slit).unwrap())
        .unwrap();
    assert_eq!(edge_counts(&rest), [3]);
    assert_close(rest.area(), PI);
    assert_close(rest.perimeter(), 2.0 + 2.0 * PI);
    assert!(rest.centroid().unwrap().iter().all(|x| x.abs() < 1e-14));
}

#[test]
fn any_scale_gives_the_same_loops() {
    for scale in [
        2_f64.powi(-1000),
        2_f64.powi(-200),
        2_f64.powi(200),
        2_f64.powi(1000),
    ] {
        let slot = polyline(&[
            [0.0, 0.0, 0.0],
            [scale, 0.0, 1.0],
            [scale, scale, 0.0],
            [0.0, scale, 1.0],
        ]);
        let rest = slot
            .xor(&disc([0.5 * scale, 0.5 * scale], 0.5 * scale))
            .unwrap();
        assert_eq!(edge_counts(&rest), [4, 4]);
        assert_close(rest.perimeter(), (2.0 + 2.0 * PI) * scale);
    }
}

#[test]
fn fill_rules_count_windings() {
    let square = |x: f64| [[x, 0.0], [x + 2.0, 0.0], [x + 2.0, 1.0], [x, 1.0]];
    let mut clockwise = square(5.0);
    clockwise.reverse();
    let area = |fill| {
        Region::from_polygons([square(0.0), square(1.0), clockwise], fill)
            .unwrap()
            .area()
    };
    assert_eq!(
        [Fill::EvenOdd, Fill::NonZero, Fill::Positive].map(area),
        [4.0, 5.0, 3.0]
    );
    assert!(
        Region::polygon(&[[0, 0], [1, 1], [2, 2], [1, 1]])
            .unwrap()
            .is_empty()
    );
}

#[test]
fn many_operands_give_what_two_at_a_time_do() {
    let discs: Vec<_> = (0..70)
        .map(|i| {
            disc(
                [f64::from(i * 7 % 11), f64::from(i * 5 % 13)],
                1.0 + f64::from(i % 3) / 4.0,
            )
        })
        .collect();
    for &operation in Operation::ALL {
        let step = |sum: Region, next: Region| Region::combine(operation, [&sum, &next]).unwrap();
        let all = Region::combine(operation, &discs).unwrap();
        assert_eq!(
            all,
            discs.iter().cloned().reduce(step).unwrap(),
            "{operation}"
        );
        for edge in all.loops().flat_map(|ring| ring.edges()) {
            let own = discs[edge.source().operand()].loops().next().unwrap();
            assert_eq!(own.edges().next().unwrap().circle(), edge.circle());
        }
    }
}

#[test]
fn nested_outlines_find_their_parents() {
    let discs: Vec<_> = (1..=2000)
        .map(|radius| disc([0.1, 0.2], radius.into()))
        .collect();
    let rings = Region::combine(Operation::Xor, &discs).unwrap();
    for (ring, outer) in rings.components().zip((1..=1000).rev()) {
        let radii = ring
            .loops()
            .flat_map(|x| x.edges())
            .map(|edge| edge.circle().unwrap().1);
        assert_eq!(
            radii.collect::<Vec<_>>(),
            [2 * outer, 2 * outer - 1].map(f64::from)
        );
    }
}

#[test]
fn bad_input_is_named() {
    use ellipse_kernel::Error::{NotFinite, Overflow, RadiusNotPositive};
    assert_eq!(Region::polygon(&[[0.0, f64::NAN]]), Err(NotFinite.into()));
    let bulged =
        |bulge| Region::from_bulges([[[0.0, 0.0, bulge], [1e300, 0.0, 0.0]]], Fill::NonZero);
    assert_eq!(bulged(f64::INFINITY), Err(NotFinite.into()));
    assert_eq!(bulged(1e300), Err(Overflow.into()));
    assert_eq!(Region::circle([0, 0], 0), Err(RadiusNotPositive.into()));
    assert_eq!(
        Region::from_svg_path("M0 0Q1 1 2 0", Fill::NonZero),
        Err(Error::Bezier)
    );
    assert!(matches!(
        Region::from_svg_path("M0 0L1", Fill::NonZero),
        Err(Error::PathData(_))
    ));
}

#[test]
fn crowded_operands_do_not_meet_in_all_pairs() {
    // All pairs would cross 9 million times, which is past the limit.
    let discs: Vec<_> = (0..3000)
        .map(|i| disc([f64::from(i % 50), f64::from(i / 50)], 100.0))
        .collect();
    let common = Region::combine(Operation::Intersection, &discs).unwrap();
    assert_eq!(edge_counts(&common), [4]);
}

#[test]
fn too_many_crossings_are_refused() {
    // Each of 800 level strips crosses each of 800 upright ones four times.
    let strips = (0..800).flat_map(|i| {
        let level = [
            [-1, 2 * i],
            [1600, 2 * i],
            [1600, 2 * i + 1],
            [-1, 2 * i + 1],
        ];
        [level, level.map(|[x, y]| [y, x])]
    });
    let grid = Region::from_polygons(strips, ellipse_region::Fill::EvenOdd);
    assert_eq!(grid, Err(ellipse_region::Error::TooManyCrossings));
}
