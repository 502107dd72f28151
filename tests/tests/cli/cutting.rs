//! `ellipse audit`, `outline`, `offset` and `combine`.

use std::f64::consts::PI;
use std::fs;

use serde_json::{Value, json};

use crate::support::{Run, run, scratch_file};

/// Ten by six millimetres, of loose lines, with a hole of radius 1 on another layer.
const PLATE: &str = r#"<svg width="20mm" height="20mm" viewBox="0 0 20 20">
  <g id="edge"><path d="M1 1H11M1 7H11M11 1V7M1 7V1"/></g> <g id="holes"><circle cx="4" cy="4" r="1"/></g>
</svg>"#;

fn dxf(unit: u8, entities: &str) -> String {
    let head = format!("0 SECTION 2 HEADER 9 $INSUNITS 70 {unit} 0 ENDSEC");
    format!("{head} 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF ").replace(' ', "\n")
}

#[track_caller]
fn assert_region(result: &Run, area: f64, [components, holes]: [u64; 2]) {
    assert_eq!(result.status, 0, "{}", result.stderr);
    let [answer] = &result.json()[..] else {
        panic!("not one line: {}", result.stdout);
    };
    assert!(
        (answer["area"].as_f64().unwrap() - area).abs() < 1e-9,
        "{answer}"
    );
    assert_eq!(
        [&answer["components"], &answer["holes"]],
        [components, holes]
    );
}

#[test]
fn an_outline_says_its_tolerance_and_takes_the_chosen_layers() {
    let result = run(&["outline", "-"], PLATE);
    assert_region(&result, 60.0 - PI, [1, 1]);
    assert!(result.stderr.contains("tolerance 0.0001") && !result.stderr.contains("warning"));
    assert_region(
        &run(&["outline", "-", "--layer", "Holes"], PLATE),
        PI,
        [1, 0],
    );
    let wrong = run(&["outline", "-", "--layer", "cut"], PLATE);
    assert!(wrong.status == 2 && wrong.stderr.contains(r#"["edge", "holes"]"#));
}

#[test]
fn what_stays_open_or_is_hidden_is_named() {
    let file = dxf(
        4,
        "0 LINE 5 A 8 Cut 10 -5 11 4.99 0 ARC 5 B 40 5 51 180 0 CIRCLE 60 1 40 1",
    );
    let result = run(&["outline", "-"], &file);
    assert_region(&result, 0.0, [0, 0]);
    for words in [
        "open end at (4.99, 0) on A (layer Cut)",
        "0.01 away",
        "skipped 1 invisible",
    ] {
        assert!(result.stderr.contains(words), "{}", result.stderr);
    }
    let closed = &run(&["outline", "-", "--tolerance", "0.02"], &file).json()[0];
    assert_eq!([&closed["components"], &closed["open_ends"]], [1, 0]);
    assert!((0.004..0.011).contains(&closed["greatest_move"].as_f64().unwrap()));
    assert!(
        run(&["drawing", "-"], &file)
            .stderr
            .contains("hides: 1 invisible curve")
    );
}

#[test]
fn offsets_go_both_ways_and_read_back() {
    for name in ["kerf.dxf", "kerf.SVG"] {
        let path = scratch_file(name, "old");
        let grown = run(&["offset", "-", "--by", "0.5", "-o", &path], PLATE);
        assert_region(&grown, 76.0, [1, 1]);
        assert_region(&run(&["outline", &path], ""), 76.0, [1, 1]);
        assert_eq!(run(&["audit", &path], "").status, 0);
    }
    assert_region(
        &run(&["offset", "-", "--by", "1", "--join", "miter"], PLATE),
        96.0,
        [1, 0],
    );
    assert_region(
        &run(&["offset", "-", "--by", "-0.5"], PLATE),
        45.0 - 2.25 * PI,
        [1, 1],
    );
    assert_region(&run(&["offset", "-", "--by", "-4"], PLATE), 0.0, [0, 0]);
}

#[test]
fn files_are_combined_on_the_page_of_the_first() {
    // In centimetres and with y upwards: half of this disc lies on the plate.
    let disc = "0 CIRCLE 10 1.1 20 -0.4 40 0.2";
    let known = scratch_file("disc.dxf", dxf(5, disc));
    let result = run(&["combine", "difference", "-", &known], PLATE);
    assert_region(&result, 60.0 - 3.0 * PI, [1, 1]);
    assert!(!result.stderr.contains("warning"));
    assert_region(
        &run(&["combine", "intersection", &known, "-"], PLATE),
        0.02 * PI,
        [1, 0],
    );

    let unknown = scratch_file("bare.dxf", dxf(0, disc));
    let result = run(&["combine", "union", "-", &unknown], PLATE);
    assert_region(&result, 60.0 - 0.96 * PI, [2, 1]);
    assert!(
        result
            .stderr
            .contains("bare.dxf: warning: its unit is unknown")
    );
}

#[test]
fn the_bracket_in_the_docs_has_the_captions_that_plot_gives_it() {
    let regions = include_str!("../../../docs/images/bracket.jsonl");
    let picture = run(&["plot", "-", "--tolerance", "0.01"], regions).stdout;
    let is_caption = |line: &&str| line.starts_with("<text");
    let stored = include_str!("../../../docs/images/bracket.svg").lines();
    assert!(
        picture
            .lines()
            .filter(is_caption)
            .eq(stored.filter(is_caption))
    );
    assert!(picture.contains("1 component, 3 holes"));
}

#[test]
fn a_failed_run_leaves_the_output_as_it_was() {
    let path = scratch_file("kept.svg", PLATE);
    for (args, input) in [
        (&["outline", "-"][..], "<svg><circle"),
        (&["offset", "-", "--by", "1e300"], PLATE),
        (&["combine", "xor", "-", "missing.dxf"], PLATE),
        (&["audit", "-", "--layer", "none"], PLATE),
        (&["outline", &path], ""),
    ] {
        let result = run(&[args, &["-o", &path]].concat(), input);
        assert_eq!((result.status, &*result.stdout), (2, ""), "{args:?}");
        assert_eq!(fs::read_to_string(&path).unwrap(), PLATE);
    }
    assert!(
        run(&["outline", "-", "-o", "a.png"], PLATE)
            .stderr
            .contains(".dxf or .svg")
    );
}

#[test]
fn an_audit_is_one_line_or_a_list_of_findings() {
    let sound = run(&["audit", "-"], PLATE);
    let line = "standard input: 2 closed outlines; nothing wrong at tolerance 0.0001\n";
    assert_eq!(
        (sound.status, &*sound.stdout, &*sound.stderr),
        (0, line, "")
    );

    let file = dxf(
        0,
        "0 CIRCLE 5 A 8 Cut 40 5 0 CIRCLE 5 B 40 5 0 LINE 5 C 10 3 11 3 21 9 0 TEXT",
    );
    let picture = scratch_file("findings.svg", "");
    let result = run(&["audit", "-", "--json", "-o", &picture], &file);
    assert_eq!(result.status, 1);
    let report = &result.json()[0];
    let crossing =
        json!({"x": 3.0, "y": 4.0, "curves": ["A", "B", "C"], "layers": ["Cut", null, null]});
    assert_eq!(report["crossings"], json!([crossing]));
    let count = |list: &Value| list.as_array().unwrap().len();
    assert_eq!(
        [&report["open_ends"], &report["duplicates"]].map(count),
        [2, 1]
    );
    assert_eq!(report["open_ends"][0]["gap"], 9.0);
    let picture = fs::read_to_string(picture).unwrap();
    assert!(picture.contains("skipped 1 TEXT") && picture.matches("#open-end").count() == 3);
    let words = run(&["audit", "-"], &file).stdout;
    assert!(
        words.contains("crossing at (3, 4): A (layer Cut) and B and C\n"),
        "{words}"
    );
}
