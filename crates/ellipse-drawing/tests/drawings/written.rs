//! What is written reads back as the same region.

use ellipse_drawing::{Page, write_dxf, write_svg};
use ellipse_region::Region;
use proptest::prelude::*;

use super::*;

fn region(drawing: &Drawing) -> Region {
    drawing.outline(1e-9).unwrap().into_region()
}

/// The DXF and the SVG file.
fn files(region: &Region, page: &Page) -> [String; 2] {
    let [mut dxf, mut svg] = [Vec::new(), Vec::new()];
    write_dxf(region, page, &mut dxf).unwrap();
    write_svg(region, page, &mut svg).unwrap();
    [dxf, svg].map(|bytes| String::from_utf8(bytes).unwrap())
}

fn assert_reads_back(drawing: &Drawing) {
    let want = region(drawing);
    let mut options = ReadOptions::default();
    options.page = Some(drawing.page());
    for file in files(&want, &drawing.page()) {
        let back = Drawing::read_with(file.as_bytes(), &options).unwrap();
        assert_eq!(skipped(&back), []);
        let got = region(&back);
        let counts = |region: &Region| (region.component_count(), region.hole_count());
        assert_eq!(counts(&got), counts(&want));
        let measures = |region: &Region| {
            let [x, y] = region.centroid().unwrap();
            [region.area(), region.perimeter(), x, y]
        };
        for (got, want) in measures(&got).into_iter().zip(measures(&want)) {
            assert!((got - want).abs() < 1e-7, "{got}, not {want}, from {file}");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 12, ..crate::arcs::config() })]

    #[test]
    fn lines_circles_and_ellipses_that_cut_each_other(
        [x, y, degrees] in [-3.0..3.0, -3.0..3.0, 0.0..360.0f64],
        [a, b, r] in [0.5..6.0, 0.5..6.0, 0.2..4.0f64],
    ) {
        assert_reads_back(&svg(&format!(
            r#"<rect width="5" height="3" rx="1"/> <circle cx="{y}" r="{r}"/>
            <ellipse cx="{x}" cy="{y}" rx="{a}" ry="{b}" transform="rotate({degrees})"/>"#
        )));
        assert_reads_back(&dxf("", &format!(
            "0 ELLIPSE 10 {x} 11 {a} 21 {y} 40 {b}  0 LWPOLYLINE 70 1 10 0 42 {r} 10 {a} 20 {b} 42 -0.1"
        )));
    }
}

#[test]
fn nearly_whole_curves_keep_their_gap() {
    assert_reads_back(&svg(
        r#"<path d="M0 0A5 3 20 1 0 1e-5 0zM20 0A5 5 0 1 1 20 1e-5z"/>"#,
    ));
}

#[test]
fn each_loop_is_the_plainest_entity() {
    let drawing = svg(
        r#"<rect width="20" height="9" rx="2"/><circle cx="4" cy="4" r="2"/><ellipse cx="12" cy="4" rx="1" ry="2"/>"#,
    );
    let [file, _] = files(&region(&drawing), &Page::default().with_y_down(true));
    let back = Drawing::read(file.as_bytes()).unwrap();
    assert_eq!(file.matches("\nLWPOLYLINE\n").count(), 1);
    assert_eq!(back.curves().len(), 10);
    for whole in [
        "center:[4,-4],radius:2",
        "center:[12,-4],major:[0,-2],ratio:0.5",
    ] {
        assert!(shapes(&back).contains(&whole.to_owned()), "{whole}");
    }
}

#[test]
fn units_and_sheets_are_kept() {
    let written = |file: &str| {
        let drawing = Drawing::read(file.as_bytes()).unwrap();
        files(&region(&drawing), &drawing.page())
    };
    let head = "0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC";
    let inches = format!("{head} 0 SECTION 2 ENTITIES 0 CIRCLE 20 3 40 1 0 ENDSEC");
    let [dxf, svg] = written(&dxf_text(&inches));
    assert!(dxf.contains("$INSUNITS\n 70\n1\n"));
    assert!(svg.contains(r#"width="2.04in" height="2.04in" viewBox="-1.02 -4.02 2.04 2.04""#));

    // A unit of half a millimetre.
    let root = r#"width="10cm" height="5cm" viewBox="0 0 200 100""#;
    let [dxf, svg] = written(&format!(
        r#"<svg {root}><circle cx="9" cy="9" r="8"/></svg>"#
    ));
    assert!(svg.contains(root) && dxf.contains("$INSUNITS\n 70\n4\n"));
    let back = Drawing::read(dxf.as_bytes()).unwrap();
    assert_eq!(shapes(&back), ["center:[4.5,-4.5],radius:4"]);

    let [_, svg] = written(&format!(r#"<svg {root}><circle cy="50" r="16"/></svg>"#));
    assert!(
        svg.contains(r#"width="11cm" height="5.2cm" viewBox="-18 -2 220 104""#),
        "{svg}"
    );
}
