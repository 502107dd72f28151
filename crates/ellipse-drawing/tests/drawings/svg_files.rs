//! The ways in which an SVG file is saved or damaged, and the limits.

use ellipse_drawing::{DrawingError, Position};

use super::*;

#[test]
fn every_encoding_gives_the_same_curve() {
    let text = |encoding: &str| {
        format!("<?xml version='1.0' encoding='{encoding}'?>\n")
            + &svg_file(r#"<circle id="ось" r="1"/>"#)
    };
    let utf16 =
        |text: String, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let files: [Vec<u8>; 6] = [
        format!("\u{feff}{}", text("ISO-8859-1")).into(),
        format!("\n\n{}\0", text("UTF-8")).into(),
        text("UTF-16").into(),
        encoding_rs::WINDOWS_1251
            .encode(&text("windows-1251"))
            .0
            .into(),
        utf16(format!("\u{feff}{}", text("UTF-8")), u16::to_be_bytes),
        utf16(text("UTF-16"), u16::to_le_bytes),
    ];
    for (index, file) in files.iter().enumerate() {
        assert_eq!(
            names(&Drawing::read(file).unwrap()),
            ["ось"],
            "file {index}"
        );
    }
    let undeclared = Drawing::read(b"<svg><circle id='\xe9' r='1'/></svg>").unwrap();
    assert_eq!(names(&undeclared), ["é"]);
}

#[test]
fn entities_expand_up_to_a_limit() {
    let file =
        |entities: &str, body: &str| format!("<!DOCTYPE svg [{entities}]>{}", svg_file(body));
    let plain = file(r#"<!ENTITY r "4"><!ENTITY c '<circle r="&r;"/>'>"#, "&c;");
    assert_eq!(
        shapes(&Drawing::read(plain.as_bytes()).unwrap()),
        ["center:[0,0],radius:4"]
    );

    let level = |n| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n + 1).repeat(10));
    let laughs = file(&(0..20).map(level).collect::<String>(), "&e0;");
    let long = file(
        &format!("<!ENTITY e '{}'>", "x".repeat(50_000)),
        &"&e;".repeat(50_000),
    );
    for bomb in [laughs, long] {
        assert!(refusal(bomb).contains("limit of 20000000 bytes"));
    }
    assert!(refusal(file("<!ENTITY e SYSTEM 'other.xml'>", "&e;")).contains("unknown entity"));
}

#[test]
fn a_file_cut_anywhere_names_its_last_line() {
    let text = "<svg>\n<!-- a\nnote -->\n<g id='a&amp;b'>\n<path d='M0 0\nL1 1'\n/>\n</g>\n</svg>";
    for cut in 1..text.len() {
        let line = Position::Line(text[..cut].lines().count());
        let error = Drawing::read(&text.as_bytes()[..cut]).unwrap_err();
        assert_eq!(error, DrawingError::Truncated(line), "cut at {cut}");
    }
    assert!(refusal("<svg>\n<g>\n</svg>\n").starts_with("line 3: bad XML"));
    assert!(refusal("\n<html/>").starts_with("line 2: the root element is"));
}

#[test]
fn elements_nest_to_any_depth() {
    let depth = 50_000;
    let body = r#"<g transform="translate(1)">"#.repeat(depth)
        + r#"<circle r="1"/>"#
        + &"</g>".repeat(depth);
    assert_eq!(shapes(&svg(&body)), ["center:[50000,0],radius:1"]);
}

#[test]
fn cyclic_exploding_and_deep_uses_are_refused() {
    for cycle in [
        r##"<use id="a" href="#a"/>"##,
        r##"<g id="a" font-size="110%"><use href="#a"/></g>"##,
    ] {
        assert!(refusal(svg_file(cycle)).contains("\"a\" contains itself"));
    }
    let tower = |levels: usize, copies: usize| {
        let uses = |level| format!(r##"<use href="#g{level}"/>"##).repeat(copies);
        let group = |level| format!(r#"<g id="g{level}">{}</g>"#, uses(level + 1));
        svg_file(&format!(
            "<defs>{}</defs>{}",
            (0..levels).map(group).collect::<String>(),
            uses(0)
        ))
    };
    assert!(refusal(tower(30, 10)).contains("limit of 2000000 objects"));
    assert!(Drawing::read(tower(100, 1).as_bytes()).is_ok());
    assert!(refusal(tower(5_000, 1)).contains("limit of 100 levels"));
}

#[test]
fn a_selector_that_backtracks_for_ever_is_refused() {
    let sheet = format!("<style>a {}circle {{ r: 1px }}</style>", "g ".repeat(30));
    let body = sheet + &"<g>".repeat(60) + "<circle/>" + &"</g>".repeat(60);
    assert!(refusal(svg_file(&body)).contains("limit of 100000 steps"));
}
