//! `ellipse query --curve` and `--obj`.

use std::fs;

use serde_json::{Value, json};

use crate::support::{ellipse, run, scratch_file};

const QUERIES: &str = r##"{"id":"ring","a":{"center":[0,0,0],"radius":5},"b":{"center":[6,0,0],"radius":5}}
{"id":"x\n# y","a":{"center":[0,0,0],"radius":2},"b":{"center":[0,0,0],"radii":[1,2,3]}}
{"id":"apart","a":{"center":[0,0,0],"radius":1},"b":{"center":[9,0,0],"radius":1}}
{"id":"flat","a":{"center":[0,0],"radius":1},"b":{"point":[0,0]}}
{"a":{"center":[0,0,0],"radius":1},"b":{"center":[0,0,0],"radii":[1,1,2]}}
"##;

fn vertices(curve: &Value) -> Vec<[f64; 3]> {
    serde_json::from_value(curve["vertices"].clone()).unwrap()
}

#[test]
fn two_ellipsoids_get_their_curves_and_other_pairs_are_as_before() {
    let traced = run(&["query", "--curve", "1e-3"], QUERIES);
    assert_eq!(traced, run(&["query", "--curve=1e-3", "--exact"], QUERIES));
    let [ring, crossing, apart, flat, tangent] = &traced.json()[..] else {
        panic!("{traced:?}");
    };

    assert_eq!(ring["topology"], "one_conic");
    let circle = &ring["curves"][0];
    assert_eq!([&circle["closed"], &circle["tangential"]], [true, false]);
    for [x, y, z] in vertices(circle) {
        assert!(x == 3.0 && (y.hypot(z) - 4.0).abs() < 1e-14);
    }

    let poles = [-2.0, 2.0].map(|y| json!({"x": 0.0, "y": y, "z": 0.0}));
    assert_eq!(crossing["tangent_points"], json!(poles));
    assert_eq!(crossing["components"], 1);
    assert_eq!(crossing["curves"][3]["closed"], false);
    assert_eq!(tangent["curves"][0]["tangential"], true);
    let nothing = json!({"id": "apart", "relation": "separated", "topology": "empty",
                         "components": 0, "tangent_points": [], "curves": []});
    assert_eq!(*apart, nothing);
    assert_eq!(*flat, json!({"id": "flat", "relation": "inside"}));
}

#[test]
fn tangent_points_take_digits() {
    let query = r#"{"a":{"center":[0,0,0],"radius":"1/3"},"b":{"center":[1,0,0],"radius":"2/3"}}"#;
    let answer = &run(&["query", "--curve", "1", "--digits", "20"], query).json()[0];
    let x = &answer["tangent_points"][0]["digits"]["x"];
    assert_eq!(x, "0.33333333333333333333");
}

#[test]
fn the_obj_file_holds_the_same_curves_in_order() {
    let path = scratch_file("curves.obj", "");
    let answers = run(&["query", "--curve", "0.01", "--obj", &path], QUERIES).json();
    let (mut names, mut points, mut marked, mut lines) = (vec![], vec![], vec![], vec![]);
    let text = fs::read_to_string(&path).unwrap();
    for line in text.lines() {
        let (keyword, rest) = line.split_once(' ').unwrap();
        let numbers = || rest.split(' ').map(|word| word.parse::<f64>().unwrap());
        match keyword {
            "o" => names.push(rest),
            "v" => points.push(<[f64; 3]>::try_from(numbers().collect::<Vec<_>>()).unwrap()),
            "p" => marked.extend(numbers().map(|i| points[i as usize - 1])),
            "l" => lines.push(Vec::from_iter(numbers().map(|i| points[i as usize - 1]))),
            _ => panic!("{line}"),
        }
    }
    assert_eq!(names, ["ring", "x___y", "line_5"]);
    assert_eq!(marked, [[0.0, -2.0, 0.0], [0.0, 2.0, 0.0]]);
    assert_eq!(points.iter().filter(|p| marked.contains(p)).count(), 2);

    let curves = answers.iter().filter_map(|a| a["curves"].as_array());
    let chain = |curve: &Value| {
        let mut chain = vertices(curve);
        chain.extend((curve["closed"] == true).then_some(chain[0]));
        chain
    };
    assert_eq!(lines, curves.flatten().map(chain).collect::<Vec<_>>());
}

#[test]
fn a_tolerance_that_cannot_be_kept_fails_only_its_line() {
    for (tolerance, cause) in [("1e-20", "finer than f64"), ("1e-12", "4,000,000 vertices")] {
        let ring_and_apart: Vec<_> = QUERIES.lines().step_by(2).take(2).collect();
        let result = run(&["query", "--curve", tolerance], ring_and_apart.join("\n"));
        let answers = result.json();
        let message = answers[0]["error"].as_str().unwrap();
        assert!(message.contains(cause), "{message}");
        assert_eq!((result.status, &answers[1]["components"]), (1, &json!(0)));
    }
}

#[test]
fn bad_usage_is_refused_before_any_answer() {
    let input = scratch_file("curve-input.jsonl", QUERIES);
    let missing = format!("{input}/curves.obj");
    let usages: [(&[&str], &str); 8] = [
        (&["--curve", "1", "--obj", "-"], "needs a file"),
        (&["--curve", "0"], "positive"),
        (&["--curve", "-1e-3"], "positive"),
        (&["--curve", "nan"], "positive"),
        (&["--curve", "inf"], "positive"),
        (&["--obj", &missing], "--curve"),
        (&["--curve", "1", "--obj", &missing], "curves.obj"),
        (&["--curve", "1", "--obj", &input], "is the input file"),
    ];
    for (flags, cause) in usages {
        let result = run(&[&["query", &input], flags].concat(), "");
        assert_eq!((result.status, &result.stdout[..]), (2, ""));
        assert!(result.stderr.contains(cause), "{}", result.stderr);
    }
    for args in [
        &["query", "--curve", "1", "--obj", &input][..],
        &["plot", "-", "-o", &input],
    ] {
        let redirected = ellipse(args)
            .stdin(fs::File::open(&input).unwrap())
            .output()
            .unwrap();
        assert_eq!(redirected.status.code(), Some(2));
    }
    assert_eq!(fs::read_to_string(&input).unwrap(), QUERIES);

    let both = scratch_file("answers-and-curves.obj", "");
    let mut command = ellipse(&["query", &input, "--curve", "1", "--obj", &both]);
    let redirected = command.stdout(fs::File::create(&both).unwrap()).output();
    assert_eq!(redirected.unwrap().status.code(), Some(2));
}
