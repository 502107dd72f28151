//! What `ellipse region` answers.

use serde_json::{Value, json};

use crate::support::{json_lines, run};

const DISC: &str = r#"{"center":[0,0],"radius":1}"#;

fn answer(flags: &[&str], region: &str) -> Value {
    run(
        &[&["region"], flags].concat(),
        format!(r#"{{"region":{region}}}"#),
    )
    .json()
    .remove(0)
}

#[test]
fn generated_cases_have_their_answers() {
    let text = include_str!("../../cases/regions.jsonl");
    let (cases, answers) = (json_lines(text), run(&["region"], text).json());
    assert_eq!(answers.len(), cases.len());
    for (case, answer) in cases.iter().zip(&answers) {
        let want = &case["want"];
        for key in ["components", "holes", "located"] {
            assert_eq!(answer[key], want[key], "{}", case["id"]);
        }
        let number = |of: &Value, key: &str| of[key].as_f64().unwrap();
        let size = number(want, "perimeter");
        for (key, slack) in [("area", 1e-14 * size * size), ("perimeter", 1e-12 * size)] {
            assert!(
                (number(answer, key) - number(want, key)).abs() <= slack,
                "{answer}"
            );
        }
    }
}

#[test]
fn a_tolerance_heals_and_allows_offsets_and_beziers() {
    let squares = r#"{"union":[{"path":"M0 0H1V1H0Z"},{"path":"M1.000001 0H2V1H1.000001Z"}]}"#;
    let within = ["--tolerance", "1e-4"];
    assert_eq!(answer(&[], squares)["components"], 2);
    assert_eq!(answer(&within, squares)["path"], "M0 0L2 0L2 1L0 1Z");
    let offset = format!(r#"{{"by":-0.5,"offset":{DISC}}}"#);
    for (region, area) in [
        (&*offset, std::f64::consts::FRAC_PI_4),
        (r#"{"path":"M0 0Q1 3 2 0"}"#, 2.0),
    ] {
        assert!((answer(&within, region)["area"].as_f64().unwrap() - area).abs() < 1e-3);
        assert!(
            answer(&[], region)["error"]
                .as_str()
                .unwrap()
                .contains("--tolerance")
        );
    }
}

#[test]
fn an_offset_has_round_corners_unless_it_is_mitered() {
    let area = |join: &str| {
        let region = format!(r#"{{"offset":{{"path":"M0 0H4V4H0Z"}},"by":1{join}}}"#);
        answer(&["--tolerance", "1e-6"], &region)["area"].clone()
    };
    assert_eq!(area(r#","join":"miter""#), 36.0);
    assert_eq!(area(r#","join":"round""#), area(""));
    assert!((area("").as_f64().unwrap() - 32.0 - std::f64::consts::PI).abs() < 1e-9);
}

#[test]
fn errors_name_their_field() {
    for (region, message) in [
        (
            r#"{"union":[D,{"center":[0,0],"radius":0}]}"#,
            "region.union[1].radius: a radius",
        ),
        (
            r#"{"xor":[D,{"union":[D,D,{"path":"M0 0L"}]},D]}"#,
            "region.xor[1].union[2].path: the path",
        ),
        (
            r#"{"loops":[[[0,0],[1]]]}"#,
            "region.loops[0][1]: expected a vertex",
        ),
        (r#"{"loops":[],"fill":"odd"}"#, "region.fill: expected"),
        (
            r#"{"union":[D],"fill":"nonzero"}"#,
            "region.fill: conflicts with `union`",
        ),
        (
            r#"{"union":[D],"xor":[D]}"#,
            "region.xor: conflicts with `union`",
        ),
        (
            r#"{"offset":D,"by":1,"join":"bevel"}"#,
            "region.join: expected",
        ),
        (
            r#"{"union":[D],"join":"miter"}"#,
            "region.join: conflicts with `union`",
        ),
        (r#"{"unoin":[D]}"#, "region.unoin: unknown key"),
        (r#"{"offset":D}"#, "region.by: this key is missing"),
        (
            r#"{"segment":[[0,0],[1,1]]}"#,
            "region: expected a whole circle or ellipse",
        ),
        (
            r#"{"center":[0,0],"radius":1e200}"#,
            "area: a result is beyond",
        ),
    ] {
        let answer = answer(&[], &region.replace('D', DISC));
        let error = answer["error"].as_str().unwrap();
        assert!(error.starts_with(&format!("line 1: {message}")), "{error}");
    }
}

#[test]
fn nesting_and_length_have_their_own_limits() {
    let nested = |depth| {
        format!(
            "{}{DISC}{}",
            r#"{"union":["#.repeat(depth),
            "]}".repeat(depth)
        )
    };
    assert_eq!(answer(&[], &nested(256))["components"], 1);
    for depth in [257, 100_000] {
        let error = "line 1: nested too deeply: the limit is 256 operations";
        assert_eq!(answer(&[], &nested(depth)), json!({ "error": error }));
    }
    let long = format!(
        "{{\"note\":\"{}\",\"region\":{DISC}}}\n",
        "x".repeat(3 << 20)
    );
    let answers = run(&["region"], long.repeat(2)).json();
    assert_eq!(Vec::from_iter(answers.iter().map(|x| &x["holes"])), [0, 0]);
}

#[test]
fn plots_fill_the_region() {
    let line = format!(r#"{{"region":{{"xor":[{DISC},{{"center":[0,0],"radii":[3,2]}}]}}}}"#);
    let picture = run(&["plot", "-"], line).stdout;
    assert!(picture.contains("1 component, 1 hole"));
    let count = |paint| picture.matches(paint).count();
    assert_eq!((count("fill-opacity"), count("stroke-dasharray")), (1, 2));
}
