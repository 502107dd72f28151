//! Nearest and farthest points and clearances, against planted answers and circles as probes.

mod curves;
mod measures;
mod paths;

use ellipse_kernel::{Affine, Distance, Ellipse, Error, Line, LineKind, Rational, Relation};
use proptest::prelude::*;

use crate::samples::{circle, ellipse, line, point, seeded};

#[test]
fn points_on_the_axes() {
    // From (x, 0) within the evolute, the nearest points have the abscissa 25 x / 16.
    let ellipse = Ellipse::from_radii([0, 0], [5, 3]).unwrap();
    let nearest = |x: &str| {
        let found = ellipse
            .nearest_point([x.parse().unwrap(), Rational::ZERO])
            .unwrap();
        (found.coordinates(), found.is_unique())
    };
    assert_eq!(nearest("0"), ([0.0, -3.0], false));
    assert_eq!(nearest("64/25"), ([4.0, -1.8], false));
    assert_eq!(nearest("16/5"), ([5.0, 0.0], true));
    assert_eq!(nearest("5"), ([5.0, 0.0], true));
    let farthest = ellipse.farthest_point([0.0, 3.2]).unwrap();
    assert!(!farthest.is_unique() && farthest.coordinates()[0] < 0.0);
    let just_off = ellipse.nearest_point([0.0, 5e-324]).unwrap();
    assert_eq!(
        (just_off.coordinates(), just_off.is_unique()),
        ([0.0, 3.0], true)
    );
}

#[test]
fn the_centre_of_a_circle_and_a_tie_in_rounding() {
    let found = circle([1.0, 2.0], 3.0).farthest_point([1, 2]).unwrap();
    assert_eq!(
        (found.coordinates(), found.distance(), found.is_unique()),
        ([-2.0, 2.0], 3.0, false)
    );
    let unit = circle([0.0; 2], 1.0);
    for (halves, even) in [(1.0, 1.0), (3.0, 1.0 + 2.0 * f64::EPSILON)] {
        let from = [halves * f64::EPSILON / 2.0, 0.0];
        assert_eq!(unit.farthest_point(from).unwrap().distance(), even);
    }
    assert_eq!(unit.nearest_point([f64::NAN, 0.0]), Err(Error::NotFinite));
    assert_eq!(unit.nearest_point([f64::MAX; 2]), Err(Error::Overflow));
}

#[test]
fn planted_clearances() {
    let parts = |c: Distance| (c.value(), c.nearest());
    let inner = Ellipse::from_radii([0, 0], [4, 1]).unwrap();
    let gap = |other: Ellipse| inner.distance(&other).unwrap();
    assert_eq!(
        parts(gap(circle([0.0, 3.0], 1.0))),
        (1.0, [[0.0, 1.0], [0.0, 2.0]])
    );
    assert_eq!(
        parts(gap(circle([1.0, 0.0], 7.0))),
        (2.0, [[-4.0, 0.0], [-6.0, 0.0]])
    );
    assert_eq!(gap(inner.clone()).value(), 0.0);
    let lift = Affine::new([[1.0, 0.0], [0.0, 1.0]], [0.0, 1e-200]).unwrap();
    assert_eq!(
        gap(circle([0.0, 2.0], 1.0).transformed(&lift)).value(),
        1e-200
    );
    let ring = circle([0.1, 0.2], 1.0).distance(&circle([0.1, 0.2], 3.0));
    assert_eq!(ring.unwrap().value(), 2.0);
    let to_line = |kind| {
        let line = Line::new([7, 0], [8, 0], kind).unwrap();
        inner.distance_to_line(&line).unwrap().value()
    };
    assert_eq!(
        [LineKind::Segment, LineKind::Ray, LineKind::Line].map(to_line),
        [3.0, 3.0, 0.0]
    );
}

/// The witnesses are as far apart as claimed, and the first is on the ellipse.
fn assert_witnessed(gap: Distance, ellipse: &Ellipse) {
    let [p, q] = gap.nearest();
    assert!(((p[0] - q[0]).hypot(p[1] - q[1]) - gap.value()).abs() < 1e-13);
    assert!(ellipse.nearest_point(p).unwrap().distance() < 1e-14);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn circles_one_place_off_lie_on_either_side(e in ellipse(false), p in point(false)) {
        let [near, far] = [e.nearest_point(p), e.farthest_point(p)].map(|x| x.unwrap().distance());
        let meets = |radius| !circle(p, radius).intersect(&e).unwrap().is_empty();
        prop_assert!(!meets(near.next_down()) && meets(near.next_up()));
        prop_assert!(meets(far.next_down()) && !meets(far.next_up()));
    }

    #[test]
    fn no_shorter_move_brings_two_ellipses_together(
        [a, b] in any::<bool>().prop_flat_map(|grid| [ellipse(grid), ellipse(grid)]),
        (scale, shift) in prop_oneof![Just((1, 9)), Just((16, 0))],
    ) {
        let map = |scale, shift| Affine::new([[scale, 0.0], [0.0, scale]], shift).unwrap();
        let [x, y] = b.center().unwrap().map(|x| f64::from(shift) - f64::from(scale) * x);
        let b = b.transformed(&map(scale.into(), [x, y]));
        let gap = a.distance(&b).unwrap();
        assert_witnessed(gap, &a);
        let ([p, q], swapped) = (gap.nearest(), b.distance(&a).unwrap());
        prop_assert_eq!((swapped.value(), swapped.nearest()), (gap.value(), [q, p]));
        prop_assert!((b.nearest_point(p).unwrap().distance() - gap.value()).abs() < 1e-13);
        let relation = a.relation(&b);
        prop_assert_eq!(gap.value() == 0.0, relation == Relation::Overlapping);
        for step in 0..64 {
            let (sin, cos) = (f64::from(step) / 10.0).sin_cos();
            let moved = a.transformed(&map(1.0, [cos, sin].map(|x| x * gap.value() * 0.999_999)));
            prop_assert_eq!(moved.relation(&b), relation);
        }
    }

    #[test]
    fn no_point_of_a_line_is_closer(e in ellipse(false), line in line(false)) {
        let gap = e.distance_to_line(&line).unwrap();
        assert_witnessed(gap, &e);
        let ([p, q], witness) = (line.ends().unwrap(), gap.nearest()[1]);
        prop_assert!(!circle(witness, 1e-13).intersect_line(&line).unwrap().is_empty());
        for t in [0.0, 0.25, 0.5, 0.75, 1.0] {
            let on_line = [0, 1].map(|i| p[i] + t * (q[i] - p[i]));
            prop_assert!(e.nearest_point(on_line).unwrap().distance() > gap.value() - 1e-13);
        }
    }
}
