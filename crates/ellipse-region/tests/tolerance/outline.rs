use std::f64::consts::{PI, TAU};

use ellipse_kernel::{Arc, Curve, Ellipse, Line};
use ellipse_region::{EdgeKind, Error, Fill, Outline, Region};
use proptest::prelude::*;

use crate::{assert_near, counts, edge_count, rectangle, seeded};

const TOLERANCE: f64 = 1e-3;

fn chain(points: &[[f64; 2]]) -> Vec<Curve> {
    let segment = |pair: &[[f64; 2]]| Line::segment(pair[0], pair[1]).unwrap().into();
    points.windows(2).map(segment).collect()
}

fn square([x, y]: [f64; 2], side: f64) -> Vec<Curve> {
    chain(&[
        [x, y],
        [x + side, y],
        [x + side, y + side],
        [x, y + side],
        [x, y],
    ])
}

fn outline(parts: &[Vec<Curve>]) -> Outline {
    Outline::new(&parts.concat(), TOLERANCE).unwrap()
}

#[test]
fn gaps_close_up_to_the_tolerance() {
    let gapped = |gap: f64| outline(&[chain(&[[0., 0.], [1., 0.], [1., 1.], [0., 1.], [0., gap]])]);
    let closed = gapped(9e-4);
    assert_eq!(
        (closed.greatest_move(), closed.open_ends()),
        (9e-4, &[][..])
    );
    assert_eq!(closed.to_region().unwrap(), rectangle([0.0; 2], [1.0; 2]));

    let open = gapped(11e-4);
    assert!(open.to_region().unwrap().is_empty());
    assert_eq!(open.open_chains(), [[0, 1, 2, 3]]);
    let ends: Vec<_> = open
        .open_ends()
        .iter()
        .map(|end| (end.curve(), end.nearest(), end.gap()))
        .collect();
    assert_eq!(
        ends,
        [
            (0, Some((3, [0.0, 11e-4])), Some(11e-4)),
            (3, Some((0, [0.0; 2])), Some(11e-4))
        ]
    );
}

#[test]
fn sound_detail_below_the_tolerance_stays() {
    let corners: Vec<_> = (0..=300)
        .map(|i| f64::from(i % 300) * TAU / 300.0)
        .map(|t| [t.cos() / 50.0, t.sin() / 50.0])
        .collect();
    for copies in [1, 2] {
        let fine = outline(&vec![chain(&corners); copies]);
        assert_eq!(
            (fine.greatest_move(), fine.duplicates().len()),
            (0.0, 300 * (copies - 1))
        );
        assert_eq!(
            fine.to_region().unwrap(),
            Region::polygon(&corners).unwrap()
        );
    }
}

#[test]
fn what_is_drawn_twice_counts_once() {
    let circle = vec![Curve::from(Ellipse::circle([2.0, 2.0], 1.0).unwrap())];
    let arc = vec![Curve::from(
        Arc::from_bulge([2.0, 1.0], [2.0, 3.0], 1.0).unwrap(),
    )];
    let sides = chain(&[
        [6.0, 0.0],
        [0.0, 0.0],
        [0.0, 9.0],
        [9.0, 9.0],
        [9.0, 0.0],
        [4.0, 0.0],
    ]);
    let drawn = outline(&[
        circle.clone(),
        circle,
        arc,
        sides,
        chain(&[[9.0, 9.0], [0.0, 9.0002]]),
    ]);
    let pairs: Vec<_> = drawn.duplicates().iter().map(|x| x.curves()).collect();
    assert_eq!(pairs, [[0, 1], [0, 2], [3, 7], [5, 8]]);
    assert_eq!(drawn.duplicates()[2].middle(), [5.0, 0.0]);
    assert_eq!((drawn.loops().len(), drawn.open_chains().len()), (2, 0));
    assert_near(drawn.to_region().unwrap().area(), 81.0 - PI, 2e-3);

    let doubled = outline(&vec![chain(&[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0]]); 2]);
    assert_eq!((doubled.loops().len(), doubled.open_ends().len()), (0, 2));
}

#[test]
fn a_copy_counts_once_beside_an_arc_that_ends_at_its_seams() {
    let circle = Curve::from(Ellipse::circle([0.0, 0.0], 1.0).unwrap());
    for [from, to] in [[[1.0, 0.0], [-1.0, 0.0]], [[-1.0, 0.0], [1.0, 0.0]]] {
        let half = Curve::from(Arc::from_bulge(from, to, 1.0).unwrap());
        let drawn = outline(&[vec![half, circle.clone(), circle.clone()]]);
        let pairs: Vec<_> = drawn.duplicates().iter().map(|x| x.curves()).collect();
        assert_eq!(pairs, [[0, 1], [0, 2], [1, 2]]);
        assert_eq!((drawn.loops().len(), drawn.open_chains().len()), (1, 0));
        assert_near(drawn.to_region().unwrap().area(), PI, 1e-12);
    }
}

#[test]
fn parts_may_share_sides() {
    let grid: Vec<_> = (0..9)
        .map(|i| square([i % 3, i / 3].map(f64::from), 1.0))
        .collect();
    assert_eq!(
        outline(&grid).to_region().unwrap(),
        rectangle([0.0; 2], [3.0; 2])
    );
    let twice = [&grid[..2], &grid[..2]].concat();
    assert_eq!(
        outline(&twice).to_region().unwrap(),
        rectangle([0.0; 2], [2.0, 1.0])
    );
    let beside = outline(&[square([0.0, 0.0], 3.0), square([3.0002, 1.0], 1.0)]);
    assert_eq!(
        (
            counts(&beside.to_region().unwrap()),
            beside.open_chains().len()
        ),
        ([1, 0], 0)
    );
}

#[test]
fn stray_lines_spoil_no_loop() {
    let strays = [
        [[0.0, 0.0], [4.0, 4.0]],
        [[4.0, 0.0], [6.0, 0.0]],
        [[0.0, 4.0], [-1e-4, 4.0]],
        [[9.0, 9.0], [9.0, 9.0001]],
    ];
    let drawn = outline(&[
        square([0.0; 2], 4.0),
        strays.iter().flat_map(|x| chain(x)).collect(),
    ]);
    assert_eq!(drawn.to_region().unwrap(), rectangle([0.0; 2], [4.0; 2]));
    assert_eq!(
        (drawn.open_chains(), drawn.specks()),
        (&[vec![4], vec![5]][..], &[6, 7][..])
    );
    assert!(matches!(drawn.open_ends(), [end] if end.point() == [6.0, 0.0]));
}

#[test]
fn elliptical_arcs_stay_elliptical() {
    let ellipse = Ellipse::from_degrees([1.0, 2.0], [5.0, 2.0], 30.0).unwrap();
    for sweep in [1.0, PI, 5.0, 6.2] {
        let arc = Arc::from_parameters(ellipse.clone(), 0.5, 0.5 + sweep).unwrap();
        let [p, q] = arc.ends().unwrap();
        let region = outline(&[vec![arc.into()], chain(&[p, [q[0] + 1e-7, q[1]]])])
            .to_region()
            .unwrap();
        assert_near(region.area(), 5.0 * (sweep - sweep.sin()), 1e-5);
        assert!(
            region
                .loops()
                .flat_map(|ring| ring.edges())
                .any(|x| x.kind() == EdgeKind::Elliptical)
        );
    }
    let nearly_whole = Arc::from_parameters(ellipse.clone(), 0.0, TAU - 1e-4).unwrap();
    assert_near(
        outline(&[vec![nearly_whole.into()]])
            .to_region()
            .unwrap()
            .area(),
        10.0 * PI,
        1e-2,
    );
    let whole = outline(&[vec![ellipse.clone().into()]])
        .to_region()
        .unwrap();
    assert_eq!(
        (edge_count(&whole), whole),
        (1, Region::from_ellipse(&ellipse).unwrap())
    );
}

#[test]
fn two_halves_make_one_circle() {
    let (p, q) = ([1000.1, 70.3], [1001.3, 70.9]);
    let halves = [(p, q), (q, p)].map(|(p, q)| Arc::from_bulge(p, q, 1.0).unwrap().into());
    assert_eq!(
        edge_count(&outline(&[halves.to_vec()]).to_region().unwrap()),
        1
    );
}

#[test]
fn lines_are_refused() {
    let line = Line::through([0, 0], [1, 1]).unwrap().into();
    assert_eq!(Outline::new(&[line], 0.1).err(), Some(Error::Unbounded));
}

proptest! {
    #![proptest_config(seeded(60))]

    /// A star-shaped loop is broken up, with each end moved and some edges drawn twice.
    #[test]
    fn any_order_and_direction_gives_the_loop(
        corners in prop::collection::vec((2.0..3.0, prop::sample::select(vec![0.0, 0.1, -0.1])), 5..12),
        copies in prop::collection::vec((0..12usize, any::<bool>(), any::<[[i8; 2]; 2]>()), 16).prop_shuffle(),
        order in Just((0..16).collect::<Vec<usize>>()).prop_shuffle(),
    ) {
        let count = corners.len();
        let vertex = |(i, &(radius, bulge)): (usize, &(f64, f64))| {
            let (sin, cos) = (i as f64 * TAU / count as f64).sin_cos();
            [radius * cos, radius * sin, bulge]
        };
        let vertices: Vec<_> = corners.iter().enumerate().map(vertex).collect();
        let curve = |&i: &usize| {
            let (extra, is_reversed, moves) = copies[i];
            let edge = if i < count { i } else { extra % count };
            let end = |k: usize| [0, 1].map(|x| vertices[(edge + k) % count][x] + f64::from(moves[k][x]) * 2e-6);
            match (vertices[edge][2], is_reversed) {
                (0.0, _) => Curve::from(Line::segment(end(is_reversed.into()), end((!is_reversed).into())).unwrap()),
                (bulge, false) => Arc::from_bulge(end(0), end(1), bulge).unwrap().into(),
                (bulge, true) => Arc::from_bulge(end(1), end(0), -bulge).unwrap().into(),
            }
        };
        let drawn = outline(&[order.iter().map(curve).collect()]);
        prop_assert_eq!((drawn.loops().len(), drawn.open_chains().len()), (1, 0));
        prop_assert_eq!(drawn.duplicates().len(), 16 - count);
        prop_assert!(drawn.greatest_move() <= TOLERANCE);
        let (got, want) = (drawn.to_region().unwrap(), Region::from_bulges([vertices], Fill::EvenOdd).unwrap());
        prop_assert_eq!(edge_count(&got), count);
        assert_near(got.area(), want.area(), TOLERANCE * want.perimeter());
    }
}
