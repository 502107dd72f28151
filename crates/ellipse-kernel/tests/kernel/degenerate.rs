//! Circles, tangencies, near copies, zeros and ties: planted answers, and the stage that finds them.

use ellipse_kernel::Relation::*;
use ellipse_kernel::Stage::{Double, DoubleDouble, Exact, FixedWidth};
use ellipse_kernel::{Ellipse, Integer, Line, Location, Points, Rational, Relation, Stage};

use crate::agreed;

type Listed = Vec<([f64; 2], u8)>;

fn listed(points: Points) -> Listed {
    Vec::from_iter(points.iter().map(|p| (p.coordinates(), p.multiplicity())))
}

fn answer(a: &Ellipse, b: &Ellipse) -> (Relation, Listed, Stage) {
    let (relation, points) = agreed(a, b);
    (relation, listed(points), points.stage())
}

fn circle(center: [f64; 2], radius: f64) -> Ellipse {
    Ellipse::circle(center, radius).unwrap()
}

fn upright(center: [f64; 2], radii: [f64; 2]) -> Ellipse {
    Ellipse::from_radii(center, radii).unwrap()
}

#[test]
fn circles_of_short_numbers_need_no_integers() {
    let base = circle([3.0, 4.0], 5.0);
    for (other, relation, points, stage) in [
        (circle([30.0, 4.0], 1.0), Separated, vec![], Double),
        (circle([3.0, 4.0], 1.0), AContainsB, vec![], Double),
        (
            circle([9.0, 4.0], 5.0),
            Overlapping,
            vec![([6.0, 0.0], 1), ([6.0, 8.0], 1)],
            DoubleDouble,
        ),
        (
            circle([11.0, 4.0], 5.0),
            Overlapping,
            vec![([7.0, 1.0], 1), ([7.0, 7.0], 1)],
            Double,
        ),
        (
            circle([-6.0, -8.0], 10.0),
            TouchingOutside,
            vec![([0.0, 0.0], 2)],
            DoubleDouble,
        ),
        (
            circle([0.0, 0.0], 10.0),
            BContainsATouching,
            vec![([6.0, 8.0], 2)],
            DoubleDouble,
        ),
        (circle([3.0, 4.0], 5.0), Equal, vec![], DoubleDouble),
    ] {
        assert_eq!(answer(&base, &other), (relation, points, stage));
    }
}

#[test]
fn long_radii_take_touching_circles_from_balls_to_integers() {
    for bits in 1..53 {
        // 4/3, cut short after an odd bit.
        let radius = (((4_u64 << bits) / 3) | 1) as f64 * 0.5_f64.powi(bits);
        let (relation, points, stage) = answer(
            &circle([0.0, 1.0], radius),
            &circle([3.0, 1.0], 3.0 - radius),
        );
        assert_eq!(
            (relation, points),
            (TouchingOutside, vec![([radius, 1.0], 2)])
        );
        match bits {
            ..20 => assert_eq!(stage, DoubleDouble),
            30..50 => assert_eq!(stage, FixedWidth),
            _ => assert_ne!(stage, Exact),
        }
    }
}

#[test]
fn a_shrinking_gap_between_circles_leaves_doubles() {
    for (bits, side) in (4..51).flat_map(|bits| [(bits, -1.0), (bits, 1.0)]) {
        let gap = side * 0.5_f64.powi(bits);
        let (relation, points, stage) =
            answer(&circle([0.0, 0.7], 1.25), &circle([3.0 + gap, 0.7], 1.75));
        let want = if side < 0.0 {
            (Overlapping, 2)
        } else {
            (Separated, 0)
        };
        assert_eq!((relation, points.len()), want);
        match bits {
            ..30 => assert_eq!(stage, Double),
            49.. => assert_eq!(stage, DoubleDouble),
            _ => assert!(stage <= DoubleDouble),
        }
    }
}

#[test]
fn every_pattern_of_contact_is_found_in_fixed_width() {
    // The circle x² + y² = 25, plus a small multiple of the product of two lines.
    let with_lines = |weight: i32, [a, b, c]: [i32; 3], [d, e, f]: [i32; 3]| {
        let product = [
            a * d,
            a * e + b * d,
            b * e,
            a * f + c * d,
            b * f + c * e,
            c * f,
        ];
        let circle = [100, 0, 100, 0, 0, -2500];
        Ellipse::from_conic(std::array::from_fn(|i| circle[i] + weight * product[i])).unwrap()
    };
    let (tangent, level, clear) = ([3, 4, -25], [0, 1, -4], [1, 0, -6]);
    let (p, q) = ([3.0, 4.0], [-3.0, 4.0]);
    for (other, relation, points) in [
        (
            with_lines(1, tangent, clear),
            AContainsBTouching,
            vec![(p, 2)],
        ),
        (
            with_lines(-1, tangent, clear),
            BContainsATouching,
            vec![(p, 2)],
        ),
        (
            with_lines(1, tangent, [1, 0, 0]),
            Overlapping,
            vec![([0.0, -5.0], 1), ([0.0, 5.0], 1), (p, 2)],
        ),
        (
            with_lines(1, tangent, level),
            Overlapping,
            vec![(q, 1), (p, 3)],
        ),
        (
            with_lines(1, tangent, tangent),
            AContainsBTouching,
            vec![(p, 4)],
        ),
        (
            with_lines(-1, level, level),
            BContainsATouching,
            vec![(q, 2), (p, 2)],
        ),
        (with_lines(0, level, level), Equal, vec![]),
        (
            upright([7.0, 0.0], [2.0, 1.0]),
            TouchingOutside,
            vec![([5.0, 0.0], 2)],
        ),
    ] {
        let stage = if relation == Equal {
            DoubleDouble
        } else {
            FixedWidth
        };
        assert_eq!(
            answer(&circle([0.0, 0.0], 5.0), &other),
            (relation, points, stage)
        );
    }
    let turned = |radii, axis| Ellipse::from_axis([0.1, 0.2], radii, axis).unwrap();
    let (first, second) = (
        turned([0.3, 0.7], [0.1, 0.9]),
        turned([0.7, 0.3], [-1.8, 0.2]),
    );
    assert_eq!(answer(&first, &second), (Equal, vec![], FixedWidth));
}

#[test]
fn near_copies_never_reach_the_exact_path() {
    let moved = |[x, y, a, b, u]: [f64; 5]| {
        Ellipse::from_axis([0.3 + x, -0.6 + y], [1.7 + a, 0.4 + b], [0.8 + u, 0.5]).unwrap()
    };
    for (change, relation, count) in [
        ([1.0, 0.0, 0.0, 0.0, 0.0], Overlapping, 2),
        ([0.0, 0.0, 0.0, 0.0, 1.0], Overlapping, 4),
        ([1.0, 0.0, 4.0, 4.0, 0.0], BContainsA, 0),
        ([0.0, 1.0, -4.0, -4.0, 0.0], AContainsB, 0),
        ([0.0, 0.0, 1.0, 0.0, 0.0], BContainsATouching, 2),
    ] {
        for bits in (6..=52).step_by(2) {
            let other = moved(change.map(|x| x * 0.5_f64.powi(bits)));
            let (found, points, stage) = answer(&moved([0.0; 5]), &other);
            assert_eq!((found, points.len()), (relation, count));
            assert!(
                stage < Exact && (bits < 52 || stage == FixedWidth),
                "{change:?} {bits}"
            );
        }
    }
}

#[test]
fn zeros_ties_and_tiny_coordinates_are_told_apart() {
    let tie = 1.0 + f64::EPSILON;
    // Mirror images cross halfway between their centres.
    for (left, right, x) in [
        (-1.0, 1.0, 0.0),
        (-1.0, tie, f64::EPSILON / 2.0),
        (1.0, tie, 1.0),
        (tie, tie.next_up(), tie.next_up()),
    ] {
        let [a, b] = [left, right].map(|x| upright([x, 0.5], [3.0, 2.0]));
        let (_, points, stage) = answer(&a, &b);
        assert_eq!(
            ([points[0].0[0], points[1].0[0]], stage),
            ([x; 2], FixedWidth)
        );
    }
}

#[test]
fn an_ulp_from_high_contact_stays_in_fixed_width() {
    let turned = |center, radii, axis| Ellipse::from_axis(center, radii, axis).unwrap();
    let other = turned(
        [1.63214111328125, -0.30517578125],
        [3.0517578125, 1.71661376953125],
        [24.0, 7.0],
    );
    let radius = 4.827392578125_f64;
    let near = |radius| {
        answer(
            &upright([3.4560546875, -1.031494140625], [radius, 2.681884765625]),
            &other,
        )
    };
    assert!(near(radius).1.contains(&([-1.0, 0.0], 3)));
    for radius in [radius.next_down(), radius.next_up()] {
        let (_, points, stage) = near(radius);
        assert_eq!((points.len(), stage), (2, FixedWidth));
    }
}

#[test]
fn numbers_beyond_the_fixed_width_go_to_the_exact_path() {
    for (bits, stage) in [(100, FixedWidth), (500, FixedWidth), (20000, Exact)] {
        let x = Rational::ONE + Rational::dyadic(Integer::ONE, -bits);
        let at = |x: Rational| Ellipse::from_radii([x, 1.into()], [2.into(), 1.into()]).unwrap();
        let want = (TouchingOutside, vec![([3.0, 1.0], 2)], stage);
        assert_eq!(answer(&at(x.clone()), &at(x + Rational::from(4))), want);
    }
}

#[test]
fn lines_and_points_on_the_curve_are_decided_in_fixed_width() {
    use ellipse_kernel::LineKind::{Line as Whole, Ray, Segment};
    // The factor keeps all numbers doubles, but makes their products too long for balls.
    let long = |pair: [f64; 2]| pair.map(|x| x * 12_345_678_901_237.0);
    let ellipse = upright([0.0, 0.0], long([10.0, 5.0]));
    let (p, q) = ([6.0, 4.0], [-8.0, 3.0]);
    for (kind, from, to, want) in [
        (Whole, [-2.0, 7.0], [14.0, 1.0], vec![(p, 2)]),
        (Segment, [-2.0, 7.0], p, vec![(p, 2)]),
        (Segment, [-10.0, 10.0], [-2.0, 7.0], vec![]),
        (Ray, [14.0, 1.0], [22.0, -2.0], vec![]),
        (Segment, p, q, vec![(q, 1), (p, 1)]),
        (Segment, [-1.0, 3.5], q, vec![(q, 1)]),
        (Ray, p, [20.0, 5.0], vec![(p, 1)]),
        (Ray, q, [-1.0, 3.5], vec![(q, 1), (p, 1)]),
        (
            Whole,
            [-5.0, 10.0],
            [5.0, 0.0],
            vec![([0.0, 5.0], 1), ([8.0, -3.0], 1)],
        ),
    ] {
        let line = Line::new(long(from), long(to), kind).unwrap();
        let points = ellipse.intersect_line(&line).unwrap();
        let want = Vec::from_iter(want.into_iter().map(|(place, count)| (long(place), count)));
        assert_eq!(
            (listed(points), points.stage()),
            (want, FixedWidth),
            "{line:?}"
        );
    }
    let [x, y] = long(p);
    let sides = [y.next_down(), y, y.next_up()].map(|y| ellipse.locate([x, y]));
    assert_eq!(
        sides,
        [Location::Inside, Location::On, Location::Outside].map(Ok)
    );
}
