//! `ellipse query --tolerance`.

use serde_json::{Value, json};

use crate::support::run;

/// The answers at T = 1e-9 to fresh queries of a family, which `--exact` must repeat.
fn answers(family: &str) -> Vec<Value> {
    let queries = run(&["generate", family, "--count", "12", "--seed", "6"], "").stdout;
    let answers = run(&["query", "--tolerance", "1e-9"], &queries);
    assert_eq!(
        answers,
        run(&["query", "--tolerance=1e-9", "--exact"], &queries)
    );
    assert_eq!((answers.status, answers.json().len()), (0, 12));
    answers.json()
}

fn of_kind<'a>(answer: &'a Value, kind: &str) -> Vec<&'a Value> {
    let contacts = answer["contacts"].as_array().unwrap();
    contacts
        .iter()
        .filter(|contact| contact["kind"] == kind)
        .collect()
}

#[test]
fn a_rounded_tangency_is_one_touch_beside_the_clear_crossings() {
    for answer in answers("near_tangent") {
        let [touch] = of_kind(&answer, "touch")[..] else {
            panic!("{answer}");
        };
        assert!(touch["gap"].as_f64().unwrap() < 1e-14, "{answer}");
        let is_clear = |point: &&Value| {
            let [x, y] =
                ["x", "y"].map(|key| point[key].as_f64().unwrap() - touch[key].as_f64().unwrap());
            x.hypot(y) > 1e-6
        };
        let clear = answer["points"].as_array().unwrap().iter().filter(is_clear);
        let crossings = of_kind(&answer, "crossing");
        assert!(crossings.iter().all(|crossing| crossing["gap"] == 0.0));
        let place = |point: &Value| json!([point["x"], point["y"]]);
        assert_eq!(
            Vec::from_iter(crossings.into_iter().map(place)),
            Vec::from_iter(clear.map(place))
        );
    }
}

#[test]
fn nearly_equal_ellipses_are_one_coincident() {
    for answer in answers("near_equal") {
        assert_eq!(answer["contacts"].as_array().unwrap().len(), 1, "{answer}");
        assert_eq!(answer["contacts"][0]["kind"], "coincident");
    }
}

#[test]
fn planar_curves_and_points_get_contacts() {
    let queries = r#"{"a":{"ray":[[0,1],[0,2]]},"b":{"center":[0,0],"radius":1,"from":[1,0],"to":[-1,0]}}
{"a":{"center":[0,0],"radius":1},"b":{"line":[[0,3],[1,3]]}}
{"a":{"center":[0,0],"radius":1},"b":{"point":[0,1]}}
{"a":{"center":[0,0,0],"radius":1},"b":{"center":[2,0,0],"radius":1}}"#;
    for tolerance in ["0", "0.01"] {
        let answers = run(&["query", "--tolerance", tolerance], queries).json();
        let keys = |answer: &Value| {
            json!(["x", "y", "kind", "gap", "joint"].map(|key| &answer["contacts"][0][key]))
        };
        assert_eq!(keys(&answers[0]), json!([0.0, 1.0, "touch", 0.0, true]));
        assert_eq!(
            answers[0]["contacts"][0]["angle"],
            std::f64::consts::FRAC_PI_2
        );
        assert_eq!(answers[1]["contacts"], json!([]));
        assert_eq!(keys(&answers[2]), json!([0.0, 1.0, "touch", 0.0, false]));
        assert_eq!(answers[3].get("contacts"), None);
    }
}

#[test]
fn a_bad_tolerance_is_a_usage_error() {
    for tolerance in ["-1e-9", "nan", "inf", "1e999", "small"] {
        let refusal = run(&["query", "--tolerance", tolerance], "");
        assert_eq!(refusal.status, 2);
        assert!(refusal.stderr.contains("--tolerance"), "{refusal:?}");
    }
}
