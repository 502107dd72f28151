//! What `ellipse query` answers.

use serde_json::{Value, json};

use crate::support::{json_lines, run};

const UNIT: &str = r#"{"center":[0,0],"radius":1}"#;

fn query(flags: &[&str], a: &str, b: &str) -> Value {
    let mut answers = run(
        &[&["query"], flags].concat(),
        format!(r#"{{"a":{a},"b":{b}}}"#),
    )
    .json();
    assert_eq!(answers.len(), 1);
    answers.remove(0)
}

/// Checks each line of `cases` against its `want`, on both paths.
pub fn assert_answers(cases: &str) {
    let filtered = run(&["query"], cases);
    assert_eq!(filtered, run(&["query", "--exact"], cases));
    let (cases, answers) = (json_lines(cases), filtered.json());
    assert_eq!(answers.len(), cases.len());
    for (case, answer) in cases.iter().zip(&answers) {
        assert_eq!(answer["id"], case["id"]);
        assert_eq!(
            answer["error"].is_string(),
            case["want"]["error"] == true,
            "{answer}"
        );
        for key in ["relation", "points"] {
            assert_eq!(answer[key], case["want"][key], "{}", case["id"]);
        }
    }
    let any_error = answers.iter().any(|answer| answer["error"].is_string());
    assert_eq!(
        (filtered.status, filtered.stderr.as_str()),
        (any_error.into(), "")
    );
}

#[test]
fn named_cases() {
    assert_answers(include_str!("../../cases/named.jsonl"));
}

#[test]
fn generated_cases() {
    assert_answers(include_str!("../../cases/planar.jsonl"));
}

#[test]
fn either_shape_may_come_first() {
    let swap = |line: &str| {
        line.replace("\"a\":", "\"c\":")
            .replace("\"b\":", "\"a\":")
            .replace("\"c\":", "\"b\":")
            .replace("a_contains_b", "swapped")
            .replace("b_contains_a", "a_contains_b")
            .replace("swapped", "b_contains_a")
    };
    assert_answers(&swap(include_str!("../../cases/planar.jsonl")));
}

#[test]
fn straight_pairs_and_natural_forms() {
    assert_answers(include_str!("../../cases/straight.jsonl"));
    assert_answers(include_str!("../../cases/natural.jsonl"));
}

#[test]
fn an_unbounded_overlap_is_written_as_a_shape() {
    let line = r#"{"origin":[3,3],"direction":[-1,-1]}"#;
    let overlaps = |b| query(&[], line, b)["overlaps"].clone();
    assert_eq!(
        overlaps(r#"{"ray":[[1,1],[0,0]]}"#),
        json!([{"ray":[[1.0,1.0],[0.0,0.0]]}])
    );
    assert!(overlaps(line)[0]["line"].is_array());
    assert_eq!(overlaps(r#"{"line":[[0,1],[1,2]]}"#), Value::Null);
}

#[test]
fn a_point_is_on_or_off_an_arc_or_a_straight_curve() {
    for (curve, on, off) in [
        (r#"{"ends":[[4,3],[-4,3]],"bulge":0.5}"#, "[3,4]", "[3,-4]"),
        (
            r#"{"segment":[[0,0],[3,1]]}"#,
            r#"[1,"1/3"]"#,
            "[1,0.3333333333333333]",
        ),
        (r#"{"ray":[[0,0],[3,1]]}"#, "[6,2]", "[-3,-1]"),
    ] {
        for flags in [&[][..], &["--exact"]] {
            let [on, off] = [on, off].map(|point| format!(r#"{{"point":{point}}}"#));
            assert_eq!(query(flags, curve, &on), json!({"relation": "on"}));
            assert_eq!(query(flags, &off, curve), json!({"relation": "off"}));
        }
    }
}

#[test]
fn a_flag_that_does_not_apply_is_mentioned_once_with_a_count() {
    let ball = r#"{"center":[0,0,0],"radius":1}"#;
    let pairs = [
        (UNIT, UNIT),
        (UNIT, r#"{"ray":[[0,0],[1,1]]}"#),
        (ball, ball),
    ];
    let input = pairs
        .map(|(a, b)| format!("{{\"a\":{a},\"b\":{b}}}\n"))
        .concat();
    let output = run(
        &["query", "--area", "--tolerance", "0", "--explain"],
        &input,
    );
    let notes = Vec::from_iter(output.stderr.lines());
    assert_eq!((output.status, notes.len()), (0, 2), "{notes:?}");
    assert!(notes[0].contains("--tolerance did not apply to 1 query"));
    assert!(notes[1].contains("--area did not apply to 2 queries"));
    let stderr = run(&["query", "--curve", "0.1"], &input).stderr;
    assert!(
        stderr.contains("--curve did not apply to 2 queries"),
        "{stderr}"
    );
    assert_eq!(run(&["query", "--exact"], &input).stderr, "");
}

#[test]
fn the_shipped_example_is_answered() {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../crates/ellipse-cli/examples/pairs.jsonl"
    );
    let run = run(&["query", path], "");
    assert_eq!(run.status, 0);
    let tangent = r#"{"id":"exact-tangent","relation":"touching_outside","points":[{"x":0.1,"y":0.0,"multiplicity":2}]}"#;
    assert_eq!(run.stdout.lines().nth(1), Some(tangent));
}

#[test]
fn decimal_takes_numbers_as_written() {
    let (a, b) = (
        r#"{"center":[0,0],"radius":0.1}"#,
        r#"{"center":[0.3,0],"radius":0.2}"#,
    );
    assert_eq!(query(&[], a, b)["relation"], "overlapping");
    assert_eq!(query(&["--decimal"], a, b)["relation"], "touching_outside");
}

#[test]
fn digits_belong_to_their_own_points() {
    let answer = query(&["--digits", "25"], UNIT, r#"{"line":[[1,-1],[0,0]]}"#);
    let (plus, minus) = (
        "0.7071067811865475244008444",
        "-0.7071067811865475244008444",
    );
    assert_eq!(
        answer["points"][0]["digits"],
        json!({"x": minus, "y": plus})
    );
    assert_eq!(
        answer["points"][1]["digits"],
        json!({"x": plus, "y": minus})
    );
}

#[test]
fn digits_round_ties_to_even_and_near_ties_to_their_side() {
    let hair = "0".repeat(60);
    for (x, want) in [
        ("0.15".to_owned(), "0.2"),
        ("0.45".to_owned(), "0.4"),
        (format!("0.45{hair}1"), "0.5"),
        ("0".to_owned(), "0"),
    ] {
        let line = format!(r#"{{"ray":[["{x}",0],["{x}",1]]}}"#);
        assert_eq!(
            query(&["--digits", "1"], UNIT, &line)["points"][0]["digits"]["x"],
            want
        );
    }
}

#[test]
fn extra_keys_leave_the_answer_alone_and_agree_with_it() {
    let cases = include_str!("../../cases/planar.jsonl");
    let explained = run(&["query", "--explain", "--digits", "60"], cases).json();
    for (case, mut answer) in json_lines(cases).into_iter().zip(explained) {
        assert_eq!(answer["relation"], case["want"]["relation"]);
        for point in answer["points"].as_array_mut().into_iter().flatten() {
            let point = point.as_object_mut().unwrap();
            let (digits, exact) = (
                point.remove("digits").unwrap(),
                point.remove("exact").unwrap(),
            );
            for axis in ["x", "y"] {
                assert_eq!(
                    digits[axis].as_str().unwrap().parse().ok(),
                    point[axis].as_f64(),
                    "{case}"
                );
                assert_brackets_a_root(&exact[axis]);
            }
        }
        assert_eq!(answer["points"], case["want"]["points"]);
    }
}

fn assert_brackets_a_root(exact: &Value) {
    use ellipse_kernel::Rational;
    let numbers = |key: &str| -> Vec<Rational> {
        exact[key]
            .as_array()
            .unwrap()
            .iter()
            .map(|text| text.as_str().unwrap().parse().unwrap())
            .collect()
    };
    let (polynomial, interval) = (numbers("polynomial"), numbers("interval"));
    let value = |x: &Rational| {
        polynomial
            .iter()
            .rfold(Rational::ZERO, |sum, c| &(&sum * x) + c)
    };
    assert!(
        polynomial.len() > 1 && interval[0] <= interval[1],
        "{exact}"
    );
    assert!(
        value(&interval[0]) * value(&interval[1]) <= Rational::ZERO,
        "{exact}"
    );
}

#[test]
fn explain_names_the_branch_and_the_stage_that_decided() {
    let a = r#"{"center":[0.1,0.2],"radii":[1.3,0.7],"axis":[0.9,0.4]}"#;
    let b = r#"{"center":[0.6,-0.3],"radii":[0.8,1.1],"axis":[0.3,0.7]}"#;
    let (filtered, exact) = (
        query(&["--explain"], a, b),
        query(&["--explain", "--exact"], a, b),
    );
    assert!(filtered["branch"].is_string());
    assert_eq!(filtered["branch"], exact["branch"]);
    assert_ne!(filtered["branch"], query(&["--explain"], a, a)["branch"]);
    assert_eq!(exact["stage"], "exact");
    assert!(filtered["stage"].is_string() && filtered["stage"] != "exact");
}

#[test]
fn an_id_is_echoed_as_written_with_answers_and_errors() {
    for id in [
        "123456789012345678901234567890",
        "1.50",
        "1e999",
        "null",
        r#""\u00e9 é\"""#,
        r#"{"b": [1, true]}"#,
    ] {
        let input = format!(
            "{{\"a\":{UNIT},\"b\":{{\"point\":[0,0]}},\"id\":{id}}}\n{{\"a\":{{\"id\":0,\"radius\":NaN}},\"id\" : {id}}}"
        );
        let output = run(&["query"], input).stdout;
        let want = format!(
            "{{\"id\":{id},\"relation\":\"inside\"}}\n{{\"id\":{id},\"error\":\"line 2: a.id: "
        );
        assert!(output.starts_with(&want), "{output}");
    }
    let spread = run(&["query"], "{\n  \"id\": [\n    1,\n    \"a b\"\n  ]\n}\n").stdout;
    assert!(spread.starts_with(r#"{"id":[1,"a b"],"error""#), "{spread}");
}

#[test]
fn a_bad_query_names_its_line_field_and_cause() {
    let nested = |depth| format!("{}{}", "[".repeat(depth), "]".repeat(depth));
    let point = r#"{"point":[0,0]}"#;
    let cases = [
        (format!(r#""a":{UNIT}"#), "b: this key is missing"),
        (
            format!(r#""a":{UNIT},"a":{UNIT},"b":{UNIT}"#),
            "a: duplicate key",
        ),
        (format!(r#""a":{UNIT},"b":[1]"#), "b: expected a shape"),
        (
            format!(r#""a":{UNIT},"b":{{"point":["1/0",0]}}"#),
            "b.point[0]: the denominator is zero",
        ),
        (
            format!(r#""a":{UNIT},"b":{{"conic":[1,0,-1,0,0,-1]}}"#),
            "b.conic: ",
        ),
        (
            format!(r#""a":{UNIT},"b":{{"point":[0,0,0]}}"#),
            "mixed dimensions: `a` is 2D and `b` is 3D",
        ),
        (
            format!(r#""a":{point},"b":{point}"#),
            "no query is defined between a point and a point",
        ),
        (
            format!(r#""a":{UNIT},"b":{point},"x":{}"#, nested(64)),
            "x: nested too deeply",
        ),
        (
            r#""a":{"center":[0,0],"radius":"1e400"},"b":{"line":[[0,0],[1,0]]}"#.into(),
            "points: ",
        ),
    ];
    let mut input: String = cases
        .iter()
        .map(|(members, _)| format!("{{{members}}}\n"))
        .collect();
    input += &format!(r#"{{"a":{UNIT},"b":{point},"x":{}}}"#, nested(63));
    let run = run(&["query"], input);
    let answers = run.json();
    for (index, (_, message)) in cases.iter().enumerate() {
        let error = answers[index]["error"].as_str().unwrap();
        assert!(
            error.starts_with(&format!("line {}: {message}", index + 1)),
            "{error}"
        );
        assert_eq!(answers[index].as_object().unwrap().len(), 1);
    }
    assert_eq!(answers[cases.len()..], [json!({"relation": "inside"})]);
    assert_eq!(run.status, 1);
}
