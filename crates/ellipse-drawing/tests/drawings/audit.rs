//! Open ends, duplicates and crossings.

use proptest::prelude::*;

use super::*;

/// The closed outlines, the open ends, the duplicates, and the places of the crossings.
fn found(body: &str) -> (usize, usize, usize, Vec<[f64; 2]>) {
    let audit = svg(body).audit(1e-4).unwrap();
    let places = audit.crossings().iter().map(|each| each.point());
    let (open, twice) = (audit.open_ends().len(), audit.duplicates().len());
    (audit.outline_count(), open, twice, places.collect())
}

const SQUARE: &str = r#"<rect width="10" height="10"/>"#;

#[test]
fn joints_of_every_kind_are_sound() {
    for body in [
        r#"<rect x=".1" y=".3" width="9.7" height="4.1" rx="1.3" transform="rotate(33)"/>"#,
        r#"<path d="M0 0H5.00003M5 -.00002V5M0 0L5 5"/>"#,
        r#"<path d="M0 0A5 5 0 0 0 5 5A5 5 0 0 0 0 10L-3 5z"/>"#,
        r#"<path d="M0 0C5 9 9 3 10 0S2 -8 0 0"/>"#,
    ] {
        assert_eq!(found(body), (1, 0, 0, vec![]), "{body}");
    }
}

#[test]
fn outlines_that_only_touch_do_not_cross() {
    for other in [
        r#"<circle cx="5" cy="5" r="5.00001"/>"#,
        r#"<rect x="10" y="10" width="3" height="3"/>"#,
        r#"<polygon points="10,5 15,0 15,9"/>"#,
        r#"<rect x="10" y="2" width="4" height="4" rx="2"/>"#,
    ] {
        assert_eq!(
            found(&format!("{SQUARE}{other}")),
            (2, 0, 0, vec![]),
            "{other}"
        );
    }
}

#[test]
fn a_crossing_counts_once_at_a_vertex_or_among_many_curves() {
    for (other, want) in [
        (
            r#"<circle cx="10" cy="5" r="2"/>"#,
            [[10.0, 3.0], [10.0, 7.0]],
        ),
        (
            r#"<polygon points="10,3 12,5 10,7 8,5"/>"#,
            [[10.0, 3.0], [10.0, 7.0]],
        ),
        (
            r#"<polygon points="10,0 15,5 10,10 5,5"/>"#,
            [[10.0, 0.0], [10.0, 10.0]],
        ),
        (
            r#"<rect x="8" y="3" width="4" height="4" rx="2"/>"#,
            [[10.0, 3.0], [10.0, 7.0]],
        ),
    ] {
        assert_eq!(found(&format!("{SQUARE}{other}")).3, want, "{other}");
    }
    let star = svg(r#"<path d="M-1 0H1M0-1V1M-1-1L1 1"/>"#)
        .audit(1e-4)
        .unwrap();
    assert_eq!(star.crossings().len(), 1);
    assert_eq!(star.crossings()[0].curves(), [0, 1, 2]);
}

#[test]
fn a_vertex_is_judged_apart_from_the_ends_and_crossings_near_it() {
    // The line ends ten tolerances after the vertex on it.
    let near_an_end = found(r#"<path d="M-9 0H.001"/><path d="M-1 9L0 0L-1-9"/>"#);
    assert_eq!(near_an_end.3, [[0.0, 0.0]]);

    // The vertex only touches. Its arc, about (0.05, −2), rises and then crosses at x = 0.1.
    let radius = 0.05_f64.hypot(2.0);
    let hump =
        format!(r#"<path d="M-9 0H9"/><path d="M-9 9L0 0A{radius} {radius} 0 0 0 2.05-1.95"/>"#);
    let places = found(&hump).3;
    assert!(
        places.len() == 1 && (places[0][0] - 0.1).abs() < 1e-9,
        "{places:?}"
    );
}

#[test]
fn a_duplicate_is_only_that() {
    for (other, count) in [
        (r#"<line x1="10" x2="0"/>"#, 1),
        (r#"<line x1="2" y1="-.00001" x2="7" y2=".00001"/>"#, 1),
        (SQUARE, 4),
    ] {
        assert_eq!(
            found(&format!("{SQUARE}{other}")),
            (1, 0, count, vec![]),
            "{other}"
        );
    }
}

#[test]
fn the_default_tolerance_follows_the_part_and_not_where_it_lies() {
    let tolerance = |more: &str| svg(&format!("{SQUARE}{more}")).default_tolerance();
    assert_eq!(tolerance(""), 1e-4);
    assert_eq!(tolerance(r#"<circle cx="1e6" r="1"/>"#), 1e-3);
    let far = svg(r#"<path d="M1e9 1e9c0 9 9 9 9 0z"/>"#);
    assert_eq!(
        far.audit(far.default_tolerance()).unwrap().outline_count(),
        1
    );
}

#[test]
fn a_tangency_is_no_duplicate_wherever_it_lies_on_a_circle() {
    for other in [
        r#"<rect x="1" y="0" width="2" height="3" rx="1"/>"#,
        r#"<ellipse cx="4" cy="1" rx="1" ry="3"/>"#,
    ] {
        let turned =
            format!(r#"<g transform="rotate(-0.07)"><circle cx="1" cy="1" r="2"/>{other}</g>"#);
        assert_eq!(found(&turned).2, 0);
    }
    let across_the_seam = r#"<circle r="5"/><path d="M4 -3A5 5 0 0 1 3 4"/>"#;
    assert_eq!(found(across_the_seam), (1, 0, 1, vec![]));
}

#[test]
fn a_lone_line_drawn_twice_has_open_ends_only_where_it_is_single() {
    assert_eq!(found(r#"<path d="M0 0H9M9 0H0"/>"#), (0, 0, 1, vec![]));
    assert_eq!(found(r#"<path d="M0 0H9M2 0H5"/>"#), (0, 2, 1, vec![]));
}

/// A convex outline on a coarse grid, so that vertices lie on other outlines and curves are tangent.
fn convex() -> impl Strategy<Value = String> {
    (0..4, [0..4, 0..4, 1..4, 1..4i32]).prop_map(|(kind, [x, y, a, b])| match kind {
        0 => format!(r#"<ellipse cx="{x}" cy="{y}" rx="{a}" ry="{b}"/>"#),
        1 => format!(r#"<rect x="{x}" y="{y}" width="{a}" height="{b}" rx="1"/>"#),
        2 => format!(r#"<path d="M{x} {y}l{a} -{b} {b} {a} -{a} {b}z"/>"#),
        _ => format!(r#"<path d="M{x} {y}a{a} {a} 0 0 1 {a} {b}z"/>"#),
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, ..crate::arcs::config() })]

    #[test]
    fn two_outlines_cross_an_even_number_of_times_however_they_are_turned(
        a in convex(), b in convex(), degrees in 0.0..360.0f64,
    ) {
        let (_, open, duplicates, crossings) = found(&format!("{a}{b}"));
        let turned = found(&format!(r#"<g transform="rotate({degrees})">{a}{b}</g>"#));
        prop_assert_eq!((open, turned.1), (0, 0));
        if duplicates == 0 {
            prop_assert_eq!((crossings.len() % 2, crossings.len()), (0, turned.3.len()), "{:?} {:?}", crossings, turned);
        }
    }
}

#[test]
fn an_open_end_knows_the_nearest_other() {
    let drawing = dxf(
        "",
        "0 LINE 10 -5 11 4.99  0 ARC 40 5 50 0 51 180  0 XLINE 21 1",
    );
    let audit = drawing.audit(drawing.default_tolerance()).unwrap();
    let ends = audit
        .open_ends()
        .iter()
        .map(|end| (end.point(), end.nearest()));
    let mut ends = Vec::from_iter(ends);
    ends.sort_by(|a, b| a.0[0].total_cmp(&b.0[0]));
    let [short, far] = [[4.99, 0.0], [5.0, 0.0]];
    assert_eq!(ends, [(short, Some((1, far))), (far, Some((0, short)))]);
    assert!(audit.crossings().is_empty());
    assert_eq!(
        skipped(audit.drawing()),
        [("construction line (XLINE or RAY)", 1)]
    );
}
