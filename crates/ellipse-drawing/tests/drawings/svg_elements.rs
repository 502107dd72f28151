//! The geometry of SVG elements, against values worked out from the specification.

use super::*;

#[test]
fn basic_shapes_keep_their_numbers_in_root_user_units() {
    let drawing = svg(r#"<circle cx="0.1" r=".3"/> <ellipse cy="2" rx="3" ry="1"/>
        <ellipse rx="auto" ry="4"/> <line x2="1" y2="2"/> <polyline points="0,0 1,0 1,1"/>
        <polygon points="0 0 2 0-1-1"/>"#);
    let want = [
        "center:[0.1,0],radius:0.3",
        "center:[0,2],radii:[3,1]",
        "center:[0,0],radius:4",
        "segment:[[0,0],[1,2]]",
        "segment:[[0,0],[1,0]]",
        "segment:[[1,0],[1,1]]",
        "segment:[[0,0],[2,0]]",
        "segment:[[2,0],[-1,-1]]",
        "segment:[[-1,-1],[0,0]]",
    ];
    assert_eq!(shapes(&drawing), want);
    assert_eq!(
        names(&drawing)[1..5],
        ["ellipse#1", "ellipse#2", "line#1", "polyline#1[1]"]
    );
}

#[test]
fn rectangles_round_their_corners_up_to_half_a_side() {
    assert_eq!(
        shapes(&svg(r#"<rect width="2" height="1" rx="1" ry="0"/>"#)).len(),
        4
    );
    let drawing = svg(r#"<rect x="1" y="1" width="10" height="4" rx="3"/>"#);
    let want = [
        "segment:[[4,1],[8,1]]",
        "center:[8,3],conjugate:[[0,-2],[3,0]],from:[0,-2],to:[3,0]",
        "center:[8,3],conjugate:[[3,0],[0,2]],from:[3,0],to:[0,2]",
        "segment:[[8,5],[4,5]]",
    ];
    assert_eq!(shapes(&drawing)[..4], want);
    assert_eq!(drawing.curves().len(), 6);
}

#[test]
fn units_and_percentages() {
    let drawing = svg(
        r#"<circle cx="1in" cy="2.54cm" r="72pt"/> <circle cx="25.4MM" cy="6pc" r="96px"/>
        <circle cx="10%" cy="10%" r="10%"/>
        <g font-size="10"><circle style="font-size: 200%" cx="1em" cy="1ex" r=" 1e1 "/></g>"#,
    );
    let want = [
        "center:[96,96],radius:96",
        "center:[96,96],radius:96",
        "center:[70,10],radius:50",
        "center:[20,10],radius:10",
    ];
    assert_eq!(shapes(&drawing), want);
    let sized =
        Drawing::read(br#"<svg width="2in"><circle cx="50%" r="1"/><circle r="5%"/></svg>"#)
            .unwrap();
    assert_eq!(shapes(&sized), ["center:[96,0],radius:1"]);
    assert_eq!(
        skipped(&sized),
        [("element with a length relative to an unknown size", 1)]
    );
}

#[test]
fn transforms_nest_from_the_inside_out() {
    let drawing = svg(
        r#"<g transform="translate(10) scale(2,-2)"><a transform="rotate(90 1 1)">
          <ellipse cx="3" cy="1" rx="2" ry="1"/></a></g>
        <circle r="1" transform="skewX(45)"/>
        <ellipse rx="2" ry="1" transform="matrix(3 4 -4 3 0 0)"/>
        <circle cx="350" r="1" style="transform: rotate(.25turn) translateX(1px); transform-origin: center"/>"#,
    );
    let want = [
        "center:[12,-6],radii:[2,4]",
        "center:[0,0],conjugate:[[1,0],[1,1]]",
        "center:[0,0],radii:[10,5],axis:[3,4]",
        "center:[400,51],radius:1",
    ];
    assert_eq!(shapes(&drawing), want);
}

#[test]
fn the_four_arcs_between_two_points() {
    let arc = |flags| shapes(&svg(&format!(r#"<path d="M5 0A5 5 0 {flags} 0 5"/>"#))).remove(0);
    assert_eq!(arc("0 1"), "center:[0,0],radius:5,from:[5,0],to:[0,5]");
    assert_eq!(arc("1 0"), "center:[0,0],radius:5,from:[0,5],to:[5,0]");
    assert_eq!(arc("0 0"), "center:[5,5],radius:5,from:[-5,0],to:[0,-5]");
    assert_eq!(arc("1 1"), "center:[5,5],radius:5,from:[0,-5],to:[-5,0]");
}

#[test]
fn radii_out_of_range_are_corrected() {
    let drawing = svg(r#"<path d="M0 0a-1 .5 0 018 0a0 5 0 0 1 1 1a5 5 0 0 1 0 0"/>"#);
    let want = [
        "center:[4,0],conjugate:[[-4,0],[0,-2]],from:[-4,0],to:[4,0]",
        "segment:[[8,0],[9,1]]",
    ];
    assert_eq!(shapes(&drawing), want);
    assert_eq!(skipped(&drawing), [("curve of zero size", 1)]);
}

#[test]
fn a_path_goes_on_after_beziers_and_stops_at_an_error() {
    let drawing = svg(r#"<path id="p" d="m1 1 1 0c0 1 1 1 1 2v1t1 1H0zl0 -1 L oops 5 5"/>"#);
    let want = [
        "[1,1],[2,1]",
        "[3,3],[3,4]",
        "[3,4],[4,5]",
        "[4,5],[0,5]",
        "[0,5],[1,1]",
        "[1,1],[1,0]",
    ];
    assert_eq!(
        shapes(&drawing),
        want.map(|ends| format!("segment:[{ends}]"))
    );
    assert_eq!(
        names(&drawing),
        ["p[1]", "p[3]", "p[4]", "p[5]", "p[6]", "p[7]"]
    );
    let want = [
        ("Bézier curve", 1),
        ("unreadable end of a path or list of points", 1),
    ];
    assert_eq!(skipped(&drawing), want);
}

#[test]
fn relative_steps_that_add_up_to_nothing_close_the_path() {
    let drawing = svg(r#"<path d="m.1.7 .2 0 0 .1-.2-.1z"/>"#);
    assert_eq!(drawing.curves().len(), 3);
    assert!(shapes(&drawing)[2].ends_with(",[0.1,0.7]]"));
}

#[test]
fn use_places_its_target_after_its_own_transform() {
    let drawing = svg(
        r##"<use id="u" xlink:href="#pair" x="1" transform="scale(2)"/>
        <defs transform="scale(9)"><circle id="c" r="1" transform="translate(0 1)"/><circle id="c" r="7"/>
        <g id="pair"><use href="#c" xlink:href="#pair"/><use href="#c" y="5"/></g></defs>"##,
    );
    assert_eq!(
        shapes(&drawing),
        ["center:[2,2],radius:2", "center:[2,12],radius:2"]
    );
    assert_eq!(names(&drawing), ["u/use#2/c", "u/use#3/c"]);
}

#[test]
fn viewports_fit_their_view_box() {
    let fitted = |fit: &str| {
        let inside = format!(
            r#"viewBox="10 10 10 10" preserveAspectRatio="{fit}"><circle cx="10" cy="10" r="10%"/>"#
        );
        let nested = svg(&format!(
            r#"<svg x="1" width="40" height="20" {inside}</svg>"#
        ));
        let symbol = format!(
            r##"<symbol id="s" {inside}</symbol><use href="#s" x="1" width="40" height="20"/>"##
        );
        assert_eq!(shapes(&nested), shapes(&svg(&symbol)));
        shapes(&nested).remove(0)
    };
    assert_eq!(fitted(""), "center:[11,0],radius:2");
    assert_eq!(fitted("xMaxYMin meet"), "center:[21,0],radius:2");
    assert_eq!(fitted("xMinYMax slice"), "center:[1,-20],radius:4");
    assert_eq!(fitted("none"), "center:[1,0],radii:[4,2]");

    let sizes = svg(
        r##"<symbol id="s"><circle cx="50%" r="1"/></symbol><use href="#s" width="8"/><use href="#s"/>"##,
    );
    assert_eq!(
        shapes(&sizes),
        ["center:[4,0],radius:1", "center:[350,0],radius:1"]
    );
}

#[test]
fn styles_cascade_over_attributes() {
    let drawing = svg(
        r#"<style>@import url(x); /* circle {r: 9} */ #b {r: 2px} .big, g > circle {fill: red; r: 3px}
          @media print { circle {display: none} .big {r: 8px} } .top {r: 5px !important}</style>
        <circle r="1"/> <circle id="b" class="big" r="1"/> <g><circle r="1"/></g>
        <circle class="a big" style="odd; R: 4"/> <circle class="top" style="r: 4"/>
        <circle xmlns:e="urn:editor" e:r="9" e:cx="9" r="6"/>"#,
    );
    let want = [1, 2, 3, 4, 5, 6].map(|radius| format!("center:[0,0],radius:{radius}"));
    assert_eq!(shapes(&drawing), want);
}

#[test]
fn what_is_not_drawn_gives_no_curve() {
    let drawing = svg(
        r##"<defs><circle r="1"/></defs> <symbol><circle r="1"/></symbol>
        <clipPath><circle r="1"/></clipPath> <marker><circle r="1"/></marker>
        <g display="none"><circle r="1"/></g> <circle r="1" style="display:none"/>
        <circle r="0"/> <ellipse rx="0" ry="1"/> <circle r="-1"/> <circle r="one"/>
        <circle r="1" transform="scale(0)"/> <circle r="1" transform="spin(3)"/>
        <use href="#gone"/> <use href="other.svg#a"/> <text>a</text> <circle xmlns="urn:other" r="1"/>
        <switch><circle requiredExtensions="x" r="1"/><circle r="2"/><circle r="3"/></switch>"##,
    );
    assert_eq!(shapes(&drawing), ["center:[0,0],radius:2"]);
    let want = [
        ("clipPath", 1),
        ("curve of zero size", 3),
        ("element scaled to nothing", 1),
        ("element with an unreadable length", 1),
        ("element with an unreadable transform", 1),
        ("element with display: none", 2),
        ("marker", 1),
        ("text", 1),
        ("use of a missing element", 1),
        ("use of another file", 1),
    ];
    assert_eq!(skipped(&drawing), want);
}

#[test]
fn conditions_hold_at_every_depth_but_not_for_the_target_of_a_use() {
    let drawing = svg(
        r##"<switch><clipPath/><circle r="1"/></switch> <switch><circle systemLanguage="fr" r="6"/></switch>
        <circle id="german" systemLanguage="de" r="2"/> <g><circle systemLanguage="de" r="3"/></g>
        <g><circle systemLanguage="de, EN-gb" r="4"/></g> <use href="#german" x="5"/>"##,
    );
    let want = [
        "center:[0,0],radius:1",
        "center:[0,0],radius:4",
        "center:[5,0],radius:2",
    ];
    assert_eq!(shapes(&drawing), want);
    let want = [
        ("clipPath", 1),
        ("element for another language or an extension", 3),
    ];
    assert_eq!(skipped(&drawing), want);
}
