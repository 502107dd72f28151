//! Distances and the questions about one curve, in `query`, `measure`, `check` and `plot`.

use serde_json::{Value, json};

use crate::support::run;

fn answer(args: &[&str], line: &Value) -> Value {
    let output = run(args, line.to_string());
    assert_eq!(output.stderr, "");
    output.json().remove(0)
}

#[test]
fn every_pair_has_its_distance_with_the_witnesses_in_order() {
    let (circle, ball) = (
        json!({"center":[0,0],"radius":5}),
        json!({"center":[0,0,0],"radius":5}),
    );
    let cap = json!({"ends":[[4,3],[-4,3]],"bulge":0.5});
    for (a, b, distance, [p, q]) in [
        (
            &circle,
            json!({"center":[0,1],"radius":2}),
            2.0,
            [json!([0.0, 5.0]), json!([0.0, 3.0])],
        ),
        (
            &circle,
            json!({"point":[6,8]}),
            5.0,
            [json!([3.0, 4.0]), json!([6.0, 8.0])],
        ),
        (
            &cap,
            json!({"ray":[[4,-1],[5,-2]]}),
            4.0,
            [json!([4.0, 3.0]), json!([4.0, -1.0])],
        ),
        (
            &json!({"point":[1,1]}),
            json!({"point":[4,5]}),
            5.0,
            [json!([1.0, 1.0]), json!([4.0, 5.0])],
        ),
        (
            &ball,
            json!({"point":[0,0,1]}),
            4.0,
            [json!([0.0, 0.0, 5.0]), json!([0.0, 0.0, 1.0])],
        ),
        (
            &ball,
            json!({"center":[9,0,0],"radii":[1,2,3]}),
            3.0,
            [json!([5.0, 0.0, 0.0]), json!([8.0, 0.0, 0.0])],
        ),
    ] {
        for flags in [
            &["query", "--distance"][..],
            &["query", "--distance", "--exact"],
        ] {
            for (line, nearest) in [
                (json!({"a": a, "b": b}), json!([p, q])),
                (json!({"a": b, "b": a}), json!([q, p])),
            ] {
                let found = answer(flags, &line);
                assert_eq!(
                    (&found["distance"], &found["nearest"]),
                    (&json!(distance), &nearest),
                    "{line}"
                );
            }
        }
    }
    let pierced = json!({"a": ball, "b": {"line":[[0,0,0],[0,0,1]]}}).to_string();
    assert!(
        run(&["query", "--distance"], pierced)
            .stderr
            .contains("--distance did not apply to 1 query")
    );
}

#[test]
fn a_curve_is_measured_evaluated_and_cut() {
    let line = json!({
        "id": 1, "name": "hole", "shape": {"center":[0,0],"radius":5},
        "at": [0], "tangents_from": [0, 6.25], "cutters": [{"line":[[0,3],[1,3]]}],
    });
    let found = answer(&["measure"], &line);
    assert_eq!((&found["id"], &found["name"]), (&line["id"], &line["name"]));
    assert_eq!(found["covariance"], json!([[25.0, 0.0], [0.0, 25.0]]));
    assert!((found["length"].as_f64().unwrap() - 10.0 * std::f64::consts::PI).abs() < 1e-14);
    assert_eq!(
        found["at"],
        json!([{"point":[5.0,0.0],"tangent":[0.0,1.0],"curvature":0.2}])
    );
    assert_eq!(found["tangents"], json!([[-3.0, 4.0], [3.0, 4.0]]));
    assert_eq!(
        [&found["hits"][0]["x"], &found["hits"][1]["x"]],
        [4.0, -4.0]
    );
    let cap = answer(&["measure"], &json!({"shape": found["pieces"][0]}));
    assert_eq!(cap["bounding_box"], json!([[-4.0, 3.0], [4.0, 5.0]]));

    let ray = answer(&["measure"], &json!({"shape": {"ray":[[0,0],[1,1]]}}));
    assert_eq!(ray, json!({"parameter_range": [0.0, null]}));
}

#[test]
fn a_tolerance_cuts_an_incircle_in_three() {
    let (top, radius) = ([5.0, 75_f64.sqrt()], 5.0 / 3_f64.sqrt());
    let sides = [
        [[0.0, 0.0], [10.0, 0.0]],
        [[10.0, 0.0], top],
        [top, [0.0, 0.0]],
    ];
    let line = json!({"shape": {"center":[5,radius],"radius":radius}, "cutters": sides.map(|ends| json!({"segment": ends}))});
    let found = answer(&["measure", "--tolerance", "1e-9"], &line);
    assert_eq!(found["pieces"].as_array().unwrap().len(), 3);
}

#[test]
fn what_cannot_be_measured_is_named() {
    let segment = json!({"segment":[[0,0],[1,1]]});
    for (line, message) in [
        (json!({"a": segment}), "shape: this key is missing"),
        (
            json!({"shape": {"point":[0,0]}}),
            "shape: expected a curve of the plane, found a point",
        ),
        (
            json!({"shape": {"center":[0,0,0],"radius":1}, "at": [0]}),
            "found an ellipsoid",
        ),
        (
            json!({"shape": segment, "at": 0}),
            "at: expected a list of parameters",
        ),
        (
            json!({"shape": segment, "tangents_from": [0]}),
            "tangents_from: expected 2 numbers",
        ),
        (
            json!({"shape": segment, "cutters": [segment, {"ray":[[1,1],[1,1]]}]}),
            "cutters[1].ray: ",
        ),
    ] {
        let found = answer(&["measure"], &line);
        assert!(
            found["error"].as_str().unwrap().contains(message),
            "{found}"
        );
    }
}

#[test]
fn check_judges_distances_and_measures() {
    let verdict = |line: Value| answer(&["check"], &line)["verdict"].clone();
    let (a, b) = (json!({"segment":[[0,0],[3,4]]}), json!({"point":[6,8]}));
    assert_eq!(
        verdict(json!({"a": a, "b": b, "got": {"distance": 5}})),
        "exact"
    );
    assert_eq!(
        verdict(json!({"a": a, "b": b, "got": {"distance": 5.1}})),
        "inexact"
    );
    assert_eq!(verdict(json!({"shape": a, "got": {"length": 5}})), "exact");
    assert_eq!(
        verdict(json!({"shape": a, "at": [0.5], "got": {"at": [{"point": [1.5, 2.1]}]}})),
        "inexact"
    );
    assert_eq!(
        verdict(json!({"shape": a, "cutters": [], "got": {"hits": [{"x": 0, "y": 0}]}})),
        "wrong_count"
    );
    let unknown = answer(&["check"], &json!({"shape": a, "got": {"lenght": 5}}));
    assert!(unknown["error"].as_str().unwrap().contains("lenght"));
}

#[test]
fn a_point_that_rounding_moved_off_its_curve_is_ill_conditioned() {
    let line = |y: f64| json!({"a": {"segment":[[0,0],[3,1]]}, "b": {"point":[1,y]}, "got": {"relation": "on"}});
    assert_eq!(
        answer(&["check"], &line(1.0 / 3.0))["ill_conditioned"],
        true
    );
    assert_eq!(answer(&["check"], &line(0.3333))["ill_conditioned"], false);
}

#[test]
fn plots_tell_joints_from_crossings_tangencies_and_shared_stretches() {
    // The legend has one of each that is used.
    let marks = |flags: &[&str], line: Value| {
        let svg = run(&[&["plot", "-"], flags].concat(), line.to_string()).stdout;
        ["crossing", "tangency", "joint", "coincidence"].map(|id| {
            svg.matches(&format!("href=\"#{id}\""))
                .count()
                .saturating_sub(1)
        })
    };
    let cap = json!({"through":[[4,3],[0,5],[-4,3]]});
    for flags in [&[][..], &["--tolerance", "1e-9"]] {
        let with = |b: Value| marks(flags, json!({"a": cap, "b": b}));
        assert_eq!(with(json!({"segment":[[4,3],[-6,4]]})), [1, 0, 1, 0]);
        assert_eq!(with(json!({"segment":[[4,3],[7,-1]]})), [0, 0, 1, 0]);
        assert_eq!(
            with(json!({"origin":[0,5],"direction":[1,0]})),
            [0, 1, 0, 0]
        );
        assert_eq!(with(json!({"through":[[3,4],[-3,4],[-5,0]]})), [0, 0, 0, 2]);
    }
    assert_eq!(
        marks(
            &[],
            json!({"shape": cap, "cutters": [{"line":[[0,0],[0,1]]}]})
        ),
        [1, 0, 0, 0]
    );
    let apart = json!({"a": cap, "b": {"point":[0,7]}}).to_string();
    let svg = run(&["plot", "-", "--distance"], apart).stdout;
    assert!(svg.contains("distance 2.0") && svg.contains("nearest: "));
}
