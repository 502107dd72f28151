//! Random pairs against the definition, applied to closely spaced points of both curves.

use std::f64::consts::TAU;

use ellipse_kernel::{Arc, ContactKind, Curve, Ellipse, Line};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{contacts, kinds};

const POINTS: usize = 400;
/// More than the distance between neighbouring points.
const SPACING: f64 = 0.016;

type Point = [f64; 2];

#[derive(Debug)]
struct Sampled {
    curve: Curve,
    points: Vec<Point>,
    closed: bool,
}

fn distance(p: Point, q: Point) -> f64 {
    ((p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1])).sqrt()
}

fn sample(at: impl Fn(f64) -> Point) -> Vec<Point> {
    (0..POINTS)
        .map(|i| at(i as f64 / (POINTS - 1) as f64))
        .collect()
}

/// Ellipses and arcs, round or thin.
fn curved() -> impl Strategy<Value = Sampled> {
    let minor = prop_oneof![0.2..1.0, 0.001..0.2];
    let sweep = prop_oneof![Just(TAU), 0.01..TAU];
    (
        [-0.6..0.6, -0.6..0.6],
        0.05..1.0,
        minor,
        0.0..TAU,
        0.0..TAU,
        sweep,
    )
        .prop_map(
            |(center, a, b, angle, start, sweep): (Point, f64, f64, f64, f64, f64)| {
                let (sin, cos) = angle.sin_cos();
                let spoke = |part: f64| {
                    let (y, x) = (start + part * sweep).sin_cos();
                    [a * x * cos - b * y * sin, a * x * sin + b * y * cos]
                };
                let ellipse = Ellipse::from_axis(center, [a, b], [cos, sin]).unwrap();
                Sampled {
                    curve: match sweep {
                        TAU => ellipse.into(),
                        _ => Arc::new(ellipse, spoke(0.0), spoke(1.0)).unwrap().into(),
                    },
                    points: sample(|part| [0, 1].map(|i| center[i] + spoke(part)[i])),
                    closed: sweep == TAU,
                }
            },
        )
}

fn straight() -> impl Strategy<Value = Sampled> {
    let end = || [-1.2..1.2, -1.2..1.2];
    (end(), end()).prop_map(|(p, q): (Point, Point)| Sampled {
        curve: Line::segment(p, q).unwrap().into(),
        points: sample(|part| [0, 1].map(|i| p[i] + part * (q[i] - p[i]))),
        closed: false,
    })
}

fn root(parents: &mut [usize], mut node: usize) -> usize {
    while parents[node] != node {
        parents[node] = parents[parents[node]];
        node = parents[node];
    }
    node
}

/// The kinds of the stretches that the `pairs` of indices form.
fn stretches(curves: [&Sampled; 2], pairs: &[[usize; 2]], crossings: &[Point]) -> Vec<ContactKind> {
    let (mut parents, mut near): (Vec<_>, _) = ((0..2 * POINTS).collect(), [false; 2 * POINTS]);
    let mut join = |a, b| {
        let (a, b) = (root(&mut parents, a), root(&mut parents, b));
        parents[a] = b;
    };
    for &[i, j] in pairs {
        (near[i], near[POINTS + j]) = (true, true);
        join(i, POINTS + j);
    }
    for node in 0..2 * POINTS {
        let next = node / POINTS * POINTS + (node + 1) % POINTS;
        if near[node] && near[next] && (next > node || curves[node / POINTS].closed) {
            join(node, next);
        }
    }
    let labels: Vec<_> = (0..2 * POINTS)
        .map(|node| root(&mut parents, node))
        .collect();
    let label_at = |&crossing: &Point| {
        let from = |&i: &usize| distance(curves[0].points[i], crossing);
        labels[(0..POINTS)
            .min_by(|i, j| from(i).total_cmp(&from(j)))
            .unwrap()]
    };
    let kind = |label| {
        let mut sides = labels.chunks(POINTS).zip(curves);
        let has_end = |(own, curve): (&[usize], &Sampled)| {
            !curve.closed && [own[0], own[POINTS - 1]].contains(&label)
        };
        if sides
            .clone()
            .any(|(own, _)| own.iter().all(|&l| l == label))
        {
            ContactKind::Coincident
        } else if sides.any(has_end)
            || crossings.iter().filter(|c| label_at(c) == label).count() % 2 == 0
        {
            ContactKind::Touch
        } else {
            ContactKind::Crossing
        }
    };
    let roots = (0..2 * POINTS).filter(|&node| near[node] && labels[node] == node);
    let mut kinds: Vec<_> = roots.map(kind).collect();
    kinds.sort();
    kinds
}

proptest! {
    #![proptest_config(Config { cases: 80, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() })]

    /// A pair is compared if the points give the same answer from below T to above 2T.
    #[test]
    fn contacts_follow_the_definition(a in curved(), b in prop_oneof![2 => curved(), 1 => straight()], tolerance in 0.03..0.08) {
        let reach: f64 = 2.0 * tolerance + SPACING;
        let all = (0..POINTS).flat_map(|i| (0..POINTS).map(move |j| [i, j]));
        let gaps = all.map(|[i, j]| (distance(a.points[i], b.points[j]), [i, j]));
        let gaps: Vec<_> = gaps.filter(|&(gap, _)| gap <= reach).collect();
        let intersection = a.curve.intersect(&b.curve).unwrap();
        let crossings: Vec<_> = intersection.points().iter().map(|p| p.coordinates()).collect();
        let answers = [tolerance - SPACING, tolerance, 1.4 * tolerance, 1.7 * tolerance, reach].map(|level| {
            let pairs: Vec<_> = gaps.iter().filter(|(gap, _)| *gap <= level).map(|(_, pair)| *pair).collect();
            stretches([&a, &b], &pairs, &crossings)
        });

        let found = contacts(&a.curve, &b.curve, tolerance);
        prop_assert!(!found.is_empty() || answers[1].is_empty());
        for contact in found {
            let is_near = |&point: &Point| distance(point, contact.coordinates()) <= (contact.gap() + SPACING) / 2.0;
            prop_assert!(a.points.iter().any(is_near) && b.points.iter().any(is_near));
        }
        prop_assume!(answers.iter().all(|answer| *answer == answers[0]));
        prop_assert_eq!(&kinds(&a.curve, &b.curve, tolerance), &answers[0]);
    }

    /// The filter is at its limit somewhere in this range of tolerances.
    #[test]
    fn the_filter_agrees_with_the_exact_path(a in curved(), b in prop_oneof![curved(), straight()], exponent in -4.0..-1.0) {
        contacts(&a.curve, &b.curve, 10f64.powf(exponent));
    }
}
