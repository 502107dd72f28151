//! Béziers, splines and hatches.

use super::*;

/// The greatest distance from a point of `curve`, on 0..=1, to the drawing's curves.
fn farthest(drawing: &Drawing, curve: impl Fn(f64) -> [f64; 2]) -> f64 {
    let curves: Vec<_> = drawing.curves().iter().map(|c| c.curve()).collect();
    let distance = |step: u8| {
        let point = curve(f64::from(step) / 16.0);
        let each = curves.iter().map(|c| c.distance_to_point(point).unwrap());
        each.fold(f64::INFINITY, |least, gap| least.min(gap.value()))
    };
    (0..=16).map(distance).fold(0.0, f64::max)
}

#[test]
fn what_is_really_straight_or_circular_needs_no_tolerance() {
    let drawing = dxf(
        "",
        "0 SPLINE 5 A 71 1 40 0 40 0 40 1 40 2 40 2 10 -9 20 0 10 9 20 0 10 9 20 1
         0 SPLINE 5 B 70 12 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1
         10 5 20 0 10 5 20 5 10 0 20 5
         0 SPLINE 71 2 41 1 41 0.7 41 1 10 5 20 0 10 5 20 5 10 0 20 5",
    );
    let want = [
        "segment:[[-9,0],[9,0]]",
        "segment:[[9,0],[9,1]]",
        "center:[0,0],radius:5,from:[5,0],to:[0,5]",
    ];
    assert_eq!(shapes(&drawing), want);
    assert_eq!(names(&drawing), ["A[1]", "A[2]", "B"]);
    assert_eq!(skipped(&drawing), [("SPLINE", 1)]);

    let drawing = svg(r#"<path d="M10 20C10 20 30 20 30 20c0 0 0 0 0 0"/>"#);
    assert_eq!(shapes(&drawing), ["segment:[[10,20],[30,20]]"]);
    assert_eq!(skipped(&drawing), [("curve of zero size", 1)]);
}

#[test]
fn smooth_commands_mirror_only_a_handle_of_their_own_degree() {
    let fitted = |data: &str| shapes(&svg(&format!(r#"<path d="{data}"/>"#)).fit(0.01).unwrap());
    assert_eq!(
        fitted("M0 0C0 2 3 2 4 0s2 -3 4 0T9 5Q9 7 7 7t-3 1S0 9 0 5"),
        fitted("M0 0C0 2 3 2 4 0C5 -2 6 -3 8 0L9 5Q9 7 7 7Q5 7 4 8C4 8 0 9 0 5")
    );
}

#[test]
fn the_tolerance_holds_after_the_transform_and_the_order_is_kept() {
    let drawing = svg(r#"<path id="p" transform="scale(100 10)" d="M-1 0H0Q1 2 2 0H3"/>"#);
    let drawing = drawing.fit(0.05).unwrap();
    assert!(farthest(&drawing, |t| [200.0 * t, 40.0 * t * (1.0 - t)]) <= 0.05);
    let names = names(&drawing);
    assert_eq!(names[..3], ["p[1]", "p[2][1]", "p[2][2]"]);
    assert_eq!(names.last().unwrap(), "p[3]");
    assert_eq!(skipped(&drawing), []);
}

#[test]
fn fit_points_lie_on_the_curve() {
    let points = [[0.0, 0.0], [4.0, 3.0], [9.0, 1.0], [5.0, -4.0]];
    let tags = points.map(|[x, y]| format!("11 {x} 21 {y}")).join(" ");
    for flags in [0, 1] {
        let drawing = dxf("", &format!("0 SPLINE 70 {flags} 71 3 {tags}"));
        let at = |t: f64| points[(t * 3.0) as usize];
        assert!(farthest(&drawing.fit(0.01).unwrap(), at) <= 0.01);
    }
}

#[test]
fn a_spline_that_stutters_on_a_line_is_fitted_at_every_tolerance() {
    let knots = "40 0 40 0.25 40 1.25 40 2.25 40 3.25 40 3.5 40 4.5 40 5.5";
    let drawing = dxf(
        "",
        &format!("0 SPLINE 71 3 {knots} 41 1 41 1 41 3 41 3 10 -0.75 10 0 10 -0.25 10 0"),
    );
    for step in 1..40 {
        let fitted = drawing.clone().fit(f64::from(step) / 200.0).unwrap();
        assert!(
            shapes(&fitted)
                .iter()
                .all(|shape| shape.starts_with("segment"))
        );
    }
}

#[test]
fn a_spline_that_is_no_curve_is_counted() {
    let drawing = dxf("", "0 SPLINE 71 1 40 3 40 2 40 1 40 0 10 0 10 1");
    let want = [("SPLINE whose knots or weights describe no curve", 1)];
    assert_eq!(skipped(&drawing), want);
}

#[test]
fn hatch_boundaries_are_read_on_request() {
    let hatch = "0 HATCH 5 H 10 0 20 0 30 0 70 1 91 2
        92 3 72 1 73 1 93 2 10 0 20 0 42 1 10 2 20 0 42 0 97 0
        92 1 93 4 72 1 10 1 20 2 11 3 21 4  72 2 10 0 20 0 40 5 50 0 51 90 73 0
        72 3 10 1 20 1 11 0 21 2 40 0.5 50 0 51 45 73 1
        72 4 94 1 73 0 74 0 95 4 96 2 40 0 40 0 40 1 40 1 10 7 20 7 10 8 20 9 97 0
        75 0 76 1 98 1 10 99 20 99";
    assert_eq!(skipped(&dxf("", hatch)), [("HATCH", 1)]);
    let mut options = ReadOptions::default();
    options.hatches = true;
    let drawing = Drawing::read_with(dxf_file("", hatch).as_bytes(), &options).unwrap();
    let got = shapes(&drawing);
    let want = [
        "center:[1,0],radius:1,from:[-1,0],to:[1,0]",
        "segment:[[2,0],[0,0]]",
        "segment:[[1,2],[3,4]]",
        "center:[0,0],radius:5,from:[0,-5],to:[5,0]",
    ];
    assert_eq!(got[..4], want);
    // The end is 45 degrees on from the major axis, as seen from the centre.
    assert_near(&drawing, 4, "to", &[-0.8f64.sqrt(), 0.8f64.sqrt()]);
    assert_eq!(got[5..], ["segment:[[7,7],[8,9]]"]);
}
