use ellipse_oracle::{
    Answer, Case, Error, Family, Judgement, Location, PlainEllipse, Query, Relation, Verdict,
};

use crate::{circle, true_points};

/// Two circles that cross at (3, −4) and (3, 4).
fn crossing() -> Case {
    Case::Ellipses(circle([0.0, 0.0], 5.0), circle([6.0, 0.0], 5.0))
}

/// Two unit circles with this gap between them.
fn gap(gap: f64) -> Case {
    Case::Ellipses(circle([0.0, 0.0], 1.0), circle([2.0 + gap, 0.0], 1.0))
}

fn judge(case: Case, json: &str) -> Judgement {
    case.judge(json.parse::<Answer>().unwrap()).unwrap()
}

#[test]
fn each_verdict_has_its_answer() {
    for (got, verdict) in [
        (
            r#"{"points":[{"x":3,"y":4},{"x":3,"y":-4,"multiplicity":"1"}]}"#,
            Verdict::Exact,
        ),
        (
            r#"{"points":[["6/2","4"],[3,-4]],"relation":null}"#,
            Verdict::Exact,
        ),
        (r#"{"relation":"overlapping"}"#, Verdict::Exact),
        (r#"{"points":[[3,4],[3,-4.5]]}"#, Verdict::Inexact),
        (
            r#"{"points":[[3,4]],"relation":"equal"}"#,
            Verdict::WrongCount,
        ),
        (r#"{"points":[[3,4],[3,null]]}"#, Verdict::WrongCount),
        (
            r#"{"points":[[3,4],{"x":3,"y":-4,"multiplicity":257}]}"#,
            Verdict::WrongMultiplicity,
        ),
        (
            r#"{"points":[[3,4],[3,-4.5]],"relation":"crossing"}"#,
            Verdict::WrongRelation,
        ),
    ] {
        let judgement = judge(crossing(), got);
        assert_eq!(judgement.verdict(), verdict, "{got}");
        assert!(!judgement.is_ill_conditioned(), "{got}");
    }
}

#[test]
fn errors_are_measured_after_matching() {
    let moved = |value: f64, ulps| f64::from_bits(value.to_bits() + ulps);
    // Sorting these by x would pair them crosswise.
    let judgement = crossing()
        .judge(vec![[3.0, 4.0], [moved(3.0, 7), -4.0]])
        .unwrap();
    assert_eq!(
        (judgement.ulps(), judgement.distance()),
        (Some(7), Some(moved(3.0, 7) - 3.0))
    );
    assert!(judgement.sensitivity() > 1e-15 && judgement.sensitivity() < 1e-13);
}

#[test]
fn ulps_run_through_a_single_zero() {
    let ulps = |y: f64| gap(0.0).judge(vec![[1.0, y]]).unwrap().ulps();
    assert_eq!(
        [ulps(-0.0), ulps(-1e-323), ulps(5e-324)],
        [Some(0), Some(2), Some(1)]
    );
}

#[test]
fn points_that_round_alike_count_separately() {
    // So small beside their offset that two tangencies round to one point.
    let at = |y, radii| PlainEllipse {
        center: [1e30, y],
        radii,
        axis: [1.0, 0.0],
    };
    let y = 2f64.powi(53);
    let case = Case::Ellipses(at(y, [0.25, 0.25]), at(y, [0.25, 0.125]));
    let got = |multiplicities: [u8; 2]| {
        case.judge(multiplicities.map(|m| ([1e30, y], m)).to_vec())
            .unwrap()
    };
    assert_eq!(got([2, 2]).verdict(), Verdict::Exact);
    assert_eq!(got([2, 1]).verdict(), Verdict::WrongMultiplicity);
}

#[test]
fn an_answer_must_apply_to_its_query() {
    let point = Case::EllipsePoint(circle([0.0, 0.0], 1.0), [0.0, 0.0]);
    assert!(matches!(
        point.judge(vec![[0.0, 0.0]]),
        Err(Error::Malformed(_))
    ));
    assert!(matches!(
        crossing().judge(vec![[3.0, 4.0, 0.0]]),
        Err(Error::Malformed(_))
    ));
    let flat = Case::EllipsePoint(circle([0.0, 0.0], 0.0), [0.0, 0.0]);
    assert!(matches!(flat.judge(Location::On), Err(Error::Query(_))));
    for text in [
        "",
        "{}",
        "[]",
        r#"{"points":3}"#,
        r#"{"points":[{"x":1}]}"#,
        r#"{"points":[],"error":"no"}"#,
        r#"{"overlaps":[7]}"#,
    ] {
        assert!(text.parse::<Answer>().is_err(), "{text}");
    }
}

#[test]
fn a_number_beyond_the_doubles_spoils_no_answer() {
    let echoed: Answer = r#"{"id":[0, {"k":1e999}],"relation":"on"}"#.parse().unwrap();
    assert_eq!(echoed, Answer::from(true));
    let overflowed: Answer = r#"{"points":[[3,4],[3,-1e999]]}"#.parse().unwrap();
    assert_eq!(
        overflowed,
        Answer::from(vec![[3.0, 4.0], [3.0, f64::NEG_INFINITY]])
    );
    let judged = crossing().judge(overflowed).unwrap();
    assert_eq!(judged.verdict(), Verdict::WrongCount);
}

#[test]
fn only_a_few_ulps_excuse_a_miss() {
    let ulp = 2f64.next_up() - 2.0;
    for (width, excused) in [
        (ulp, true),
        (3.0 * ulp, true),
        (20.0 * ulp, false),
        (0.1, false),
    ] {
        for got in [
            r#"{"points":[[1,0]]}"#,
            r#"{"relation":"touching_outside"}"#,
            r#"{"relation":"overlapping"}"#,
        ] {
            assert_eq!(
                judge(gap(width), got).is_ill_conditioned(),
                excused,
                "{width} {got}"
            );
        }
    }
}

#[test]
fn a_tangency_does_not_excuse_what_no_neighbour_has() {
    for got in [
        r#"{"points":[[1,0],[1,0],[0,1]]}"#,
        r#"{"relation":"a_contains_b"}"#,
        r#"{"points":[[1,0],[null,0]]}"#,
    ] {
        assert!(!judge(gap(0.0), got).is_ill_conditioned(), "{got}");
    }
}

#[test]
fn surplus_points_are_excused_only_in_a_cluster_of_roots() {
    // An ulp away from a contact of multiplicity 3 at (1.75, 3).
    let ellipse = PlainEllipse {
        center: [0.0, 0.0],
        radii: [2.25f64.next_down(), 4.0],
        axis: [-3.0, 4.0],
    };
    let osculating = Case::Ellipses(ellipse, circle([1.75, 0.0], 3.0));
    let got = r#"{"points":[[1.75,3],[1.75,3],[0.1372,-2.5296]]}"#;
    assert!(judge(osculating, got).is_ill_conditioned());
    assert!(!judge(crossing(), r#"{"points":[[3,4],[3,4],[3,-4]]}"#).is_ill_conditioned());
}

#[test]
fn either_side_of_a_rounded_tangency_is_excused() {
    let mut tried = 0;
    for case in Family::NearTangent.cases(1).take(40) {
        let Case::Ellipses(a, b) = case else {
            unreachable!()
        };
        if true_points(a, b).is_empty() {
            assert!(
                case.judge(vec![[0.0, 0.0]; 2])
                    .unwrap()
                    .is_ill_conditioned(),
                "{case:?}"
            );
            tried += 1;
        }
    }
    assert!(tried >= 5);
}

#[test]
fn a_near_copy_written_another_way_may_be_taken_for_equal() {
    let ellipse = |radii, axis| PlainEllipse {
        center: [1.0, 2.0],
        radii,
        axis,
    };
    let turned = |long: f64| {
        Case::Ellipses(
            ellipse([6.0, 3.0], [-4.0, 3.0]),
            ellipse([3.0, long], [3.0, 4.0]),
        )
    };
    let excused = |long| {
        turned(long)
            .judge(Relation::Equal)
            .unwrap()
            .is_ill_conditioned()
    };
    assert!(excused(6f64.next_up()) && !excused(6.000001));
}

#[test]
fn a_near_copy_may_be_taken_for_equal() {
    for case in Family::NearEqual.cases(1).take(10) {
        let judgement = case.judge(Relation::Equal).unwrap();
        assert!(
            judgement.verdict() == Verdict::Exact || judgement.is_ill_conditioned(),
            "{case:?}"
        );
    }
}

#[test]
fn an_unbounded_overlap_is_judged_as_a_set_of_points() {
    let [a, b] = [r#"{"ray":[[1,1],[2,2]]}"#, r#"{"line":[[0,0],[5,5]]}"#];
    let query = Query {
        a: a.parse().unwrap(),
        b: b.parse().unwrap(),
    };
    for (overlaps, verdict) in [
        (r#"{"ray":[[1,1],[9,9]]}"#, Verdict::Exact),
        (r#"{"ray":[[1,1],[0,0]]}"#, Verdict::WrongCount),
        (r#"{"from":[1,1],"to":[2,2]}"#, Verdict::WrongCount),
        ("", Verdict::WrongCount),
    ] {
        let got = format!(r#"{{"points":[],"overlaps":[{overlaps}]}}"#)
            .parse()
            .unwrap();
        assert_eq!(
            Judgement::new(query.clone(), got).unwrap().verdict(),
            verdict,
            "{overlaps}"
        );
    }
}
