//! Which stage decides, and that answers stay right on either side of each stage's reach.

use ellipse_kernel::{Ellipse, Integer, Line, Location, Points, Rational, Relation, Stage, batch};

use crate::{agreed, number};

fn two_to(exponent: i64) -> Rational {
    Rational::dyadic(Integer::ONE, exponent)
}

/// The stages in order of appearance, and the first exponent that reaches each later one.
fn handovers(stages: impl Iterator<Item = (i64, Stage)>) -> Vec<(Stage, i64)> {
    let mut changes = Vec::from_iter(stages.map(|(exponent, stage)| (stage, exponent)));
    changes.dedup_by(|next, kept| next.0 <= kept.0);
    changes
}

fn assert_handovers(
    found: Vec<(Stage, i64)>,
    first: std::ops::Range<i64>,
    second: std::ops::Range<i64>,
) {
    let ordered = matches!(found[..], [(Stage::Double, _), (Stage::DoubleDouble, a), (Stage::FixedWidth, b), ..] if first.contains(&a) && second.contains(&b));
    assert!(ordered, "{found:?}");
}

/// An ellipse whose rightmost point is (5.3 + 2^-exponent · side, 0.7).
fn nudged(exponent: i64, side: i32) -> Ellipse {
    let x = number("2.3") + two_to(-exponent) * Rational::from(side);
    Ellipse::from_radii([x, number("0.7")], [number("3"), number("1")]).unwrap()
}

#[test]
fn a_shrinking_gap_passes_from_stage_to_stage() {
    let circle = |x| Ellipse::circle([number(x), number("0.7")], number("4")).unwrap();
    for (other, side, relation, count) in [
        (circle("9.3"), -1, Relation::Separated, 0),
        (circle("9.3"), 1, Relation::Overlapping, 2),
        (circle("1.3"), -1, Relation::BContainsA, 0),
        (circle("1.3"), 1, Relation::Overlapping, 2),
    ] {
        let answers = Vec::from_iter(
            (4..130).map(|exponent| (exponent, agreed(&nudged(exponent, side), &other))),
        );
        assert!(
            answers
                .iter()
                .all(|(_, answer)| (answer.0, answer.1.len()) == (relation, count))
        );
        assert_handovers(
            handovers(
                answers
                    .iter()
                    .map(|(exponent, answer)| (*exponent, answer.1.stage())),
            ),
            30..50,
            60..100,
        );
        let relations = (4..130).map(|exponent| {
            (
                exponent,
                nudged(exponent, side).relation_with_stage(&other).1,
            )
        });
        assert_handovers(handovers(relations), 30..50, 80..100);
    }
}

#[test]
fn a_line_nearing_the_tangent_passes_from_stage_to_stage() {
    let line = Line::through([5.25, 0.0], [5.25, 1.0]).unwrap();
    let shift = ellipse_kernel::Affine::new(
        [["1", "0"], ["0", "1"]].map(|row| row.map(number)),
        ["-0.05", "0"].map(number),
    )
    .unwrap();
    for (side, count) in [(-1, 0), (1, 2)] {
        let stages = (4..130).map(|exponent| {
            let ellipse = nudged(exponent, side).transformed(&shift);
            let points = ellipse.intersect_line(&line).unwrap();
            assert_eq!(
                (Ok(points), points.len()),
                (
                    Points::from_exact(&ellipse.intersect_line_exact(&line)),
                    count
                )
            );
            assert_eq!(
                ellipse.locate([5.25, 0.75]),
                Ok(if count == 2 && exponent < 9 {
                    Location::Inside
                } else {
                    Location::Outside
                })
            );
            (exponent, points.stage())
        });
        assert_handovers(handovers(stages), 35..50, 60..100);
    }
}

#[test]
fn a_coordinate_nearing_a_tie_is_left_to_integers() {
    for (side, want) in [(-1, 1.0), (1, 1.0 + f64::EPSILON)] {
        let stages = (55..130).map(|exponent| {
            // Equal circles cross halfway between their centres.
            let x = two_to(-53) + two_to(-exponent) * Rational::from(side);
            let circle = |shift: i32| {
                Ellipse::circle([&x + Rational::from(shift), Rational::ZERO], 2.into()).unwrap()
            };
            let points = agreed(&circle(0), &circle(2)).1;
            assert_eq!([points[0].x(), points[1].x()], [want; 2]);
            (exponent, points.stage())
        });
        let found = handovers(stages);
        assert!(
            matches!(
                found[..],
                [
                    (Stage::Double, _),
                    ..,
                    (Stage::FixedWidth, 85..105),
                    (Stage::Exact, 100..110)
                ]
            ),
            "{found:?}"
        );
    }
}

#[test]
fn the_filters_take_doubles_of_ordinary_size() {
    let stage = |size: f64| {
        let ellipse = |x: f64, radii: [f64; 2]| {
            Ellipse::from_radii([x * size, 0.1 * size], radii.map(|r| r * size)).unwrap()
        };
        agreed(&ellipse(0.0, [1.0, 1.5]), &ellipse(0.3, [1.9, 1.0]))
            .1
            .stage()
    };
    let sizes = [
        2f64.powi(-100).next_down(),
        2f64.powi(-100),
        1.0,
        2f64.powi(99),
        2f64.powi(100),
    ];
    assert_eq!(
        sizes.map(stage),
        [
            Stage::Exact,
            Stage::Double,
            Stage::Double,
            Stage::Double,
            Stage::Exact
        ]
    );
}

#[test]
fn what_drawings_hold_stays_in_doubles() {
    let ellipse = |center, radii, degrees| Ellipse::from_degrees(center, radii, degrees).unwrap();
    let base = ellipse([0.0, 0.0], [3.1, 3.1], 0.0);
    for (other, count) in [
        (ellipse([0.0, 0.0], [2.0, 2.0], 0.0), 0),
        (ellipse([0.0, 4.2], [2.0, 2.0], 0.0), 2),
        (ellipse([0.0, 0.0], [5.0, 1.0], 90.0), 4),
        (ellipse([1.5, 0.0], [5.0, 1.0], 0.0), 4),
        (ellipse([0.3, 0.2], [5.0, 1e-12], 30.0), 4),
        (ellipse([3.0, 0.2], [1.0, 1e-12], 30.0), 2),
    ] {
        let points = agreed(&base, &other).1;
        assert_eq!((points.len(), points.stage()), (count, Stage::Double));
    }
    let upright = base
        .intersect_line(&Line::segment([0.0, -9.0], [0.0, 9.0]).unwrap())
        .unwrap();
    assert_eq!(
        (upright[1].coordinates(), upright.stage()),
        ([0.0, 3.1], Stage::Double)
    );
}

#[test]
fn a_batch_puts_every_kind_of_answer_in_its_place() {
    let ellipse = |n: u32| {
        let digit = |base: u32| f64::from(n.wrapping_mul(0x9e37_79b9) / base / base % base);
        let (center, radii) = (
            [digit(5), digit(7) / 3.0],
            [digit(3) + 1.0, digit(11) / 2.0 + 0.5],
        );
        let ellipse = Ellipse::from_axis(center, radii, [digit(13) + 1.0, digit(2)]).unwrap();
        match n % 61 {
            0 => Ellipse::from_conic(ellipse.conic()).unwrap(),
            _ => ellipse,
        }
    };
    let pairs = Vec::from_iter((0..603).map(|n| (ellipse(2 * n), ellipse(2 * n + 1))));
    let singly = Vec::from_iter(pairs.iter().map(|(a, b)| a.intersect(b)));
    for count in [0, 2, 4] {
        assert!(singly.iter().flatten().any(|points| points.len() == count));
    }
    for length in [0, 3, 4, 9, 256, 257, 603] {
        assert_eq!(batch::intersect(&pairs[..length]), singly[..length]);
    }
    let relations = Vec::from_iter(pairs.iter().map(|(a, b)| a.relation(b)));
    assert_eq!(batch::relation(&pairs), relations);
}
