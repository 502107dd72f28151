//! Cuts that are built on first need, and cuts within a tolerance.

use ellipse_kernel::{Affine, Arc, Curve, Ellipse, Error, Line, Rational};
use proptest::prelude::*;

use crate::samples::{circle, curve, seeded};

const T: f64 = 1e-9;

fn segment(p: [f64; 2], q: [f64; 2]) -> Curve {
    Line::segment(p, q).unwrap().into()
}

/// To six places.
fn ends(curve: &Curve) -> [[f64; 2]; 2] {
    let ends = match curve {
        Curve::Arc(arc) => arc.ends(),
        Curve::Line(line) => line.ends(),
        _ => panic!("{curve:?} has no ends"),
    };
    ends.unwrap()
        .map(|end| end.map(|x| (x * 1e6).round() / 1e6))
}

#[test]
fn a_triangle_and_its_incircle_cut_each_other() {
    let height = 75f64.sqrt();
    let [a, b, c] = [[0.0, 0.0], [10.0, 0.0], [5.0, height]];
    let sides = [segment(a, b), segment(b, c), segment(c, a)];
    for error in [0.0, 0.4 * T, -0.4 * T] {
        let incircle = Curve::from(circle([5.0, height / 3.0], height / 3.0 + error));
        let pieces = incircle.split_within(&sides, T).unwrap();
        let [right, left, bottom] = [[7.5, 4.330127], [2.5, 4.330127], [5.0, 0.0]];
        assert_eq!(
            Vec::from_iter(pieces.iter().map(ends)),
            [[right, left], [left, bottom], [bottom, right]]
        );
        for side in &sides {
            let hits = side.hits_within([&incircle], T).unwrap();
            assert!(hits.len() == 1 && hits[0].point().is_tangential());
            assert!((hits[0].parameters().unwrap()[0] - 0.5).abs() < 1e-12);
            assert_eq!(
                side.split_within(sides.iter().chain([&incircle]), T)
                    .unwrap()
                    .len(),
                2
            );
        }
    }
}

#[test]
fn an_end_that_stops_short_still_cuts_and_no_sliver_is_left() {
    let upper = Arc::new(
        Ellipse::from_radii([0, 0], [2, 1]).unwrap(),
        [1, 0],
        [-1, 0],
    )
    .unwrap();
    let cutters = [
        segment([0.0, 1.0 + 0.5 * T], [1.0, 3.0]),
        segment([0.3 * T, 1.0 - 0.5 * T], [-1.0, 3.0]),
        segment([1.0, 0.5 * T], [3.0, 0.5 * T]),
    ];
    let mirror = Affine::new([[1, 0], [0, -1]], [0, 0]).unwrap();
    let upper = Curve::from(upper);
    let pieces = upper.split_within(&cutters, T).unwrap();
    assert_eq!(
        Vec::from_iter(pieces.iter().map(ends)),
        [[[2.0, 0.0], [0.0, 1.0]], [[0.0, 1.0], [-2.0, 0.0]]]
    );

    let (lower, cutters) = (
        upper.transformed(&mirror),
        cutters.map(|c| c.transformed(&mirror)),
    );
    let hits = lower.hits_within(&cutters, T).unwrap();
    assert_eq!(
        (hits[0].cutter(), hits[0].parameters()),
        (2, Ok([0.0, 0.5]))
    );
    assert_eq!(hits[0].part_before(), None);
    assert_eq!(
        ends(&hits[2].part_after().unwrap()),
        [[-2.0, 0.0], [0.0, -1.0]]
    );
    assert_eq!(
        lower.split_within(&cutters, -T),
        Err(Error::ToleranceNegative)
    );
}

#[test]
fn an_overlap_does_not_cut() {
    let base = segment([0.0, 0.0], [4.0, 0.0]);
    let cutters = [3.0, 6.0].map(|x| segment([2.0, 0.1 * T], [x, 0.0]));
    assert!(base.hits_within(&cutters, T).unwrap().is_empty());
}

#[test]
fn a_point_touches_a_curve_within_the_tolerance() {
    let arc = Curve::from(Arc::new(circle([0.0; 2], 5.0), [1, 0], [0, 1]).unwrap());
    for (point, wanted) in [
        ([3.0, 4.0], Some((0.0, false))),
        ([5.0, -T], Some((T.next_up(), true))),
        ([5.0, -T.next_up()], None),
        ([-3.0, 4.0], None),
    ] {
        let found = arc.contact_with_point(point, T).unwrap();
        assert_eq!(
            found.map(|contact| (contact.gap(), contact.is_joint())),
            wanted
        );
        assert_eq!(arc.contact_with_point_exact(point, T), Ok(found));
    }
}

#[test]
fn a_long_chain_of_cuts_does_not_recurse_deeply() {
    let mut rest = segment([0.0, 0.0], [3000.0, 1000.0]);
    for x in 1..2000 {
        let cutter = segment([x.into(), -1.0], [x.into(), 2000.0]);
        rest = rest.split([&cutter]).unwrap().remove(1);
    }
    let Curve::Line(rest) = rest else { panic!() };
    assert_eq!(
        rest.ends_exact()[0],
        [Rational::from(1999), Rational::new(1999, 3).unwrap()]
    );
}

proptest! {
    #![proptest_config(seeded(100))]

    /// A cutter given twice makes the hits too close for the filter, and changes nothing else.
    #[test]
    fn deferred_cuts_are_the_exact_ones([a, b] in any::<bool>().prop_flat_map(|grid| [curve(grid), curve(grid)])) {
        let (pieces, exact) = (a.split([&b]).unwrap(), a.split([&b, &b]).unwrap());
        prop_assert_eq!(&pieces, &exact);
        for (piece, exact) in pieces.iter().zip(&exact) {
            let [found, wanted] = [piece, exact].map(Curve::parameter_range);
            prop_assert!((0..2).all(|i| found[i] == wanted[i] || (found[i] - wanted[i]).abs() < 2e-12));
            prop_assert_eq!(piece.intersect(&b), exact.intersect_exact(&b).unwrap().rounded());
        }
    }
}
