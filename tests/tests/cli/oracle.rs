//! `check` and `generate`.

use serde_json::{Value, json};

use crate::support::run;

fn lines(values: &[Value]) -> String {
    values.iter().map(|value| format!("{value}\n")).collect()
}

/// Two circles that cross at (3, ±4), and an answer.
fn crossing(id: u32, got: Value) -> Value {
    json!({"id": id, "a": {"center": [0, 0], "radius": 5}, "b": {"conic": [1, 0, 1, "-12", 0, 11]}, "got": got})
}

#[test]
fn check_gives_a_verdict_for_each_line() {
    let point = |x: f64, y: f64| json!({"x": x, "y": y});
    let input = [
        crossing(0, json!({"points": [point(3.0, 4.0), point(3.0, -4.0)]})),
        crossing(
            1,
            json!({"points": [point(3.0, 4f64.next_up().next_up()), point(3.0, -4.0)]}),
        ),
        crossing(2, json!({"points": []})),
        crossing(
            3,
            json!({"points": [point(3.0, 4.0), {"x": 3, "y": -4, "multiplicity": 2}]}),
        ),
        crossing(4, json!({"relation": "separated"})),
    ];
    let all = run(&["check"], lines(&input));
    let verdicts: Vec<_> = all
        .json()
        .iter()
        .map(|line| json!([line["id"], line["verdict"], line["ulps"]]))
        .collect();
    let expected = json!([
        [0, "exact", 0],
        [1, "inexact", 2],
        [2, "wrong_count", null],
        [3, "wrong_multiplicity", 0],
        [4, "wrong_relation", 0]
    ]);
    assert_eq!((all.status, Value::from(verdicts)), (1, expected));
    assert_eq!(all.json()[2]["ill_conditioned"], false);
    assert_eq!(run(&["check"], lines(&input[..2])).status, 0);
}

#[test]
fn check_judges_an_overflow_as_a_wrong_answer() {
    for line in [
        r#"{"a":{"center":[0,0],"radius":1},"b":{"center":[2,0],"radius":1},"got":{"points":[[1e999,0]]}}"#,
        r#"{"shape":{"center":[0,0],"radius":1},"got":{"length":1e999}}"#,
    ] {
        assert_eq!(run(&["check"], line).json()[0]["verdict"], "wrong_count");
    }
}

#[test]
fn check_reads_shapes_as_query_does() {
    let line = r#"{"a":{"center":[0,0],"radius":0.1},"b":{"center":[0.3,0],"radius":0.2},"got":{"relation":"touching_outside"}}"#;
    assert_eq!(
        run(&["check", "--decimal"], line).json()[0]["verdict"],
        "exact"
    );
    let rounded = &run(&["check"], line).json()[0];
    assert_eq!(
        (&rounded["verdict"], &rounded["ill_conditioned"]),
        (&json!("wrong_relation"), &json!(true))
    );
}

#[test]
fn check_judges_the_overlaps_of_arcs() {
    let arc = |from: [i32; 2], to: [i32; 2]| json!({"center": [0, 0], "radius": 5, "from": from, "to": to});
    let verdict = |overlaps: Value| {
        let line = json!({"a": arc([1, 0], [0, 1]), "b": arc([3, 4], [-1, 0]), "got": {"points": [], "overlaps": overlaps}});
        run(&["check"], line.to_string()).json()[0]["verdict"].clone()
    };
    assert_eq!(verdict(json!([{"from": [3, 4], "to": [0, 5]}])), "exact");
    assert_eq!(
        verdict(json!([{"from": [3, 4.5], "to": [0, 5]}])),
        "inexact"
    );
    assert_eq!(verdict(json!([])), "wrong_count");
}

#[test]
fn check_names_a_bad_line_and_goes_on() {
    let mut missing = crossing(1, Value::Null);
    missing.as_object_mut().unwrap().remove("got");
    let input = [
        missing,
        crossing(2, json!({"points": [{"x": 1}]})),
        crossing(3, json!({"relation": "overlapping"})),
    ];
    let output = run(&["check"], lines(&input));
    let answers = output.json();
    assert!(
        answers[0]["error"]
            .as_str()
            .unwrap()
            .starts_with("line 1: got: this key is missing")
    );
    assert!(
        answers[1]["error"]
            .as_str()
            .unwrap()
            .starts_with("line 2: got: a point needs")
    );
    assert_eq!(
        (output.status, &answers[2]["verdict"]),
        (1, &json!("exact"))
    );
}

#[test]
fn generated_answers_are_those_of_the_exact_path() {
    for family in ["contact", "near_tangent", "lines", "solid_grid"] {
        let generated = run(&["generate", family, "--count", "30", "--seed", "7"], "");
        let answers = run(&["query", "--exact"], &generated.stdout).json();
        assert_eq!((generated.status, answers.len()), (0, 30));
        for (mut case, answer) in generated.json().into_iter().zip(answers) {
            case["want"]["id"] = case["id"].clone();
            assert_eq!(case["want"], answer);
        }
    }
}

#[test]
fn generate_follows_its_seed_whatever_the_count() {
    let generate =
        |count, seed| run(&["generate", "grid", "--count", count, "--seed", seed], "").stdout;
    assert!(generate("600", "5").starts_with(&generate("20", "5")));
    assert_ne!(
        generate("20", "5"),
        generate("20", "6").replace("grid-6", "grid-5")
    );
    assert_eq!(generate("0", "5"), "");
}

#[test]
fn generate_lists_the_families_for_an_unknown_one() {
    let output = run(&["generate", "nonesuch"], "");
    assert!(
        output.status == 2 && output.stderr.contains("near_tangent"),
        "{output:?}"
    );
}

#[test]
fn an_overlap_has_a_direction() {
    let claim = |from: Value, to: Value| {
        json!({
            "a": {"center": [0, 0], "radius": 1},
            "b": {"center": [0, 0], "radius": 1, "from": [1, 0], "to": [0, 1]},
            "got": {"points": [], "overlaps": [{"from": from, "to": to}]},
        })
    };
    let (east, north) = (json!([1, 0]), json!([0, 1]));
    let claims = [
        claim(east.clone(), north.clone()),
        claim(north.clone(), east),
        claim(json!([1, 0, 7]), north.clone()),
        claim(json!([null, 0]), north),
    ];
    let verdicts = run(&["check"], lines(&claims)).json();
    assert_eq!(verdicts[0]["verdict"], "exact");
    assert_eq!(verdicts[1]["distance"], 2_f64.sqrt());
    assert_eq!(verdicts[3]["ill_conditioned"], false);
    assert!(
        verdicts[2]["error"]
            .as_str()
            .unwrap()
            .contains("2 coordinates")
    );
}

#[test]
fn a_verdict_is_one_line_however_the_id_was_written() {
    let mut query = crossing(0, json!({"relation": "overlapping"}));
    query["id"] = json!({"k": [1, 2]});
    let verdicts = run(&["check"], format!("{query:#}")).json();
    assert_eq!((verdicts.len(), &verdicts[0]["id"]), (1, &query["id"]));
}
