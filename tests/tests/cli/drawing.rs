//! `ellipse drawing` and `ellipse plot`.

use std::fs;

use serde_json::{Value, json};

use crate::support::{run, scratch_file};

/// A slot with decimal corners, a hole on its edge, the same hole again, and a far circle.
const PART: &str = r#"<svg>
  <path id="slot" d="M0.1 0.1H4.3A1.3 1.3 0 0 1 4.3 2.7H0.1A1.3 1.3 0 0 1 0.1 0.1"/>
  <circle id="hole" cx="2" cy="0.1" r="1"/> <circle id="again" cx="2" cy="0.1" r="1"/>
  <ellipse id="tilted" rx="3" ry="1" transform="rotate(40)"/> <circle id="far" cx="99" r="1"/>
  <line id="cut" x1="3.5" y1="-9" x2="3.5" y2="9"/> <path d="M0 0Q1 1 2 0"/> <text>A</text>
</svg>"#;

fn pair<'a>(lines: &'a [Value], a: &str, b: &str) -> Option<&'a Value> {
    let is = |line: &Value, a, b| line["a"] == a && line["b"] == b;
    lines.iter().find(|line| is(line, a, b) || is(line, b, a))
}

#[test]
fn joints_crossings_and_copies_are_all_listed() {
    let result = run(&["drawing", "-"], PART);
    assert_eq!(result.status, 0);
    let warning = "ellipse: standard input: warning: skipped 1 Bézier curve, 1 text\n";
    assert_eq!(result.stderr, warning);
    let lines = result.json();
    for (a, b, x, y) in [
        (1, 2, 4.3, 0.1),
        (2, 3, 4.3, 2.7),
        (3, 4, 0.1, 2.7),
        (4, 1, 0.1, 0.1),
    ] {
        let joint = pair(&lines, &format!("slot[{a}]"), &format!("slot[{b}]")).unwrap();
        assert_eq!(
            joint["points"],
            json!([{"x": x, "y": y, "multiplicity": 2}])
        );
    }
    let crossings = [1.0, 3.0].map(|x| json!({"x": x, "y": 0.1, "multiplicity": 1}));
    assert_eq!(
        pair(&lines, "hole", "slot[1]").unwrap()["points"],
        json!(crossings)
    );
    assert_eq!(pair(&lines, "hole", "again").unwrap()["relation"], "equal");
    assert!(!result.stdout.contains("far"));
}

#[test]
fn the_lines_are_the_answers_for_all_pairs_of_the_listed_shapes() {
    for flags in [&[][..], &["--tolerance", "0.2"]] {
        let curves = run(&["drawing", "-", "--shapes"], PART).json();
        let lines = run(&[&["drawing", "-"], flags].concat(), PART).json();
        let shape = |name: &Value| &curves.iter().find(|c| c["name"] == *name).unwrap()["shape"];
        let mut queries = String::new();
        for (index, a) in curves.iter().enumerate() {
            for b in curves[..index].iter().map(|b| &b["name"]) {
                let a = &a["name"];
                let listed = pair(&lines, a.as_str().unwrap(), b.as_str().unwrap());
                let (a, b) = listed.map_or((a, b), |line| (&line["a"], &line["b"]));
                queries += &format!("{}\n", json!({"id": [a, b], "a": shape(a), "b": shape(b)}));
            }
        }
        let mut want = run(&[&["query"], flags].concat(), queries).json();
        want.retain(|answer| {
            let lists = ["points", "overlaps", "contacts"].map(|key| answer[key].get(0));
            answer["relation"] == "equal" || lists.iter().any(Option::is_some)
        });
        assert_eq!(lines.len(), want.len());
        for mut answer in want {
            let id = answer.as_object_mut().unwrap().remove("id").unwrap();
            (answer["a"], answer["b"]) = (id[0].clone(), id[1].clone());
            assert!(lines.contains(&answer), "{answer}");
        }
    }
}

#[test]
fn a_tolerance_finds_a_rounded_tangency() {
    let gap = r#"<svg><circle r="1"/><circle cx="2.0000001" r="1"/></svg>"#;
    assert_eq!(run(&["drawing", "-"], gap).stdout, "");
    let lines = run(&["drawing", "-", "--tolerance", "1e-6"], gap).json();
    assert_eq!(lines[0]["contacts"][0]["kind"], "touch");
}

#[test]
fn straight_pieces_meet_each_other_and_fitted_splines() {
    let file = r#"<svg><path id="p" d="M0 0H9M9 0H0M4-1V9M0 1Q4 9 8 1"/></svg>"#;
    let lines = run(&["drawing", "-"], file).json();
    let overlaps = json!([{"from": [0.0, 0.0], "to": [9.0, 0.0]}]);
    assert_eq!((lines.len(), &lines[0]["overlaps"]), (3, &overlaps));
    let fitted = run(&["drawing", "-", "--fit", "0.001"], file);
    assert_eq!(fitted.stderr, "");
    let top = &fitted.json()[3];
    assert!(top["a"] == "p[3]" && (top["points"][0]["y"].as_f64().unwrap() - 5.0).abs() <= 0.001);
}

#[test]
fn a_damaged_file_is_refused_by_name_and_line() {
    let path = scratch_file("cut.dxf", "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n40\n1");
    for command in ["drawing", "plot"] {
        let result = run(&[command, &path], "");
        assert_eq!((result.status, result.stdout.as_str()), (2, ""));
        assert!(
            result.stderr.contains("cut.dxf: line 8: "),
            "{}",
            result.stderr
        );
    }
}

/// How often each kind of mark is used, beside its one use in the legend.
fn marks(svg: &str) -> [usize; 4] {
    ["crossing", "tangency", "tangent-crossing", "coincidence"]
        .map(|id| svg.matches(&format!("href=\"#{id}\"")).count() - 1)
}

#[test]
fn the_picture_in_the_docs_is_what_plot_draws() {
    let output = scratch_file("relations.svg", "");
    let queries = include_str!("../../../docs/images/relations.jsonl");
    let result = run(&["plot", "-", "-o", &output], queries);
    assert_eq!((result.status, result.stderr.as_str()), (0, ""));
    let svg = fs::read_to_string(output).unwrap();
    assert_eq!(marks(&svg), [7, 3, 1, 2]);
    assert!(
        svg.lines()
            .eq(include_str!("../../../docs/images/relations.svg").lines())
    );
}

#[test]
fn a_drawing_is_plotted_but_never_over_itself() {
    let drawing = r#"<svg><circle r="5"/><path d="M-9 5H9M-9 3H9"/></svg>"#;
    assert_eq!(marks(&run(&["plot", "-"], drawing).stdout), [2, 1, 0, 0]);
    let path = scratch_file("own.svg", drawing);
    assert_eq!(run(&["plot", &path, "-o", &path], "").status, 2);
    assert_eq!(fs::read_to_string(path).unwrap(), drawing);
}

#[test]
fn joints_are_not_plotted_as_crossings_and_crowded_marks_shrink() {
    let drawing = r#"<svg><rect width="900" height="600" rx="50"/><circle cx="300" r="2"/></svg>"#;
    for flags in [&[][..], &["--tolerance", "1e-6"]] {
        let svg = run(&[&["plot", "-"], flags].concat(), drawing).stdout;
        assert_eq!(marks(&svg), [2, 0, 0, 0]);
        assert_eq!(svg.matches("#joint").count(), 1 + 8);
        assert_eq!(svg.matches("matrix(0.5 ").count(), 2);
    }
}

#[test]
fn an_id_beyond_the_doubles_loses_no_mark() {
    let line = r#"{"id":1e999,"a":{"center":[0,0],"radius":5},"b":{"center":[6,0],"radius":5}}"#;
    assert_eq!(marks(&run(&["plot", "-"], line).stdout), [2, 0, 0, 0]);
}

#[test]
fn plot_reports_the_queries_that_it_leaves_out() {
    let good = r#"{"a":{"center":[0,0],"radius":1},"b":{"point":[0,0]}}"#;
    let result = run(
        &["plot", "-", "--limit", "2"],
        format!("{good}\n{{\"a\":1}}\n{good}\n{good}\n"),
    );
    assert_eq!(result.status, 1);
    assert!(result.stderr.contains("line 2: ") && result.stderr.contains("skipped 2 queries"));
    assert_eq!(result.stdout.matches(">inside<").count(), 1);
    assert_eq!(run(&["plot", "-"], "hello").status, 2);
}
