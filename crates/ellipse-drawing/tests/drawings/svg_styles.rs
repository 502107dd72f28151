//! CSS is obeyed as a browser does, or named in the warning.

use super::*;

/// A circle of radius 5 about (10, 10) with these attributes, after this markup.
fn circle(before: &str, attributes: &str) -> Drawing {
    svg(&format!(
        r#"{before}<circle cx="10" cy="10" r="5" {attributes}/>"#
    ))
}

const UNMOVED: [&str; 1] = ["center:[10,10],radius:5"];

#[test]
fn an_invalid_declaration_leaves_what_it_would_have_replaced() {
    for declaration in [
        "r:bogus",
        "r:-1px",
        "cx:3 4",
        "cy:1furlong",
        "display:hidden",
        "transform:translate(50,50)",
        "transform:translate(5px 5px)",
        "transform:rotate(45)",
        "transform:matrix(2 0 0 2 0 0)",
        "transform:spin(1deg)",
        "translate:5 5",
        "rotate:45",
    ] {
        let drawing = circle("", &format!(r#"style="{declaration}""#));
        assert_eq!(shapes(&drawing), UNMOVED, "{declaration}");
    }
    let unitless = circle("<style>circle{font-size:10;r:2em}</style>", "");
    assert_eq!(shapes(&unitless), ["center:[10,10],radius:32"]);
    let moved = circle(
        "",
        r#"transform="translate(1 2)" style="r:7px;r:x;transform:scale(2px)""#,
    );
    assert_eq!(shapes(&moved), ["center:[11,12],radius:7"]);
}

#[test]
fn a_valid_value_that_cannot_be_worked_out_skips_its_element() {
    for declaration in [
        "r:calc(1px + 2px)",
        "r:2vmin",
        "transform:rotateX(9deg)",
        "rotate:x 9deg",
    ] {
        let drawing = circle("", &format!(r#"style="{declaration}""#));
        assert_eq!((drawing.curves().len(), skipped(&drawing).len()), (0, 1));
    }
}

#[test]
fn single_transforms_come_before_the_list_in_a_fixed_order() {
    let style = "transform:translate(1px,0);scale:200% 2;rotate:90deg;translate:30px";
    let drawing = circle("", &format!(r#"style="{style}""#));
    assert_eq!(shapes(&drawing), ["center:[10,22],radius:10"]);
    assert_eq!(shapes(&circle("", r#"scale="2" rotate="9""#)), UNMOVED);
}

#[test]
fn the_font_shorthand_sets_the_size() {
    for (font, radius) in [
        ("10px serif", 20),
        ("italic 700 5px/3 A, B", 10),
        ("10px", 32),
    ] {
        let drawing = svg(&format!(r#"<g style="font:{font}"><circle r="2em"/></g>"#));
        assert_eq!(shapes(&drawing), [format!("center:[0,0],radius:{radius}")]);
    }
}

#[test]
fn rules_for_screens_are_obeyed_and_rules_for_paper_are_not() {
    let sheets = r#"<style media="print">circle{display:none}</style>
        <style media="Screen, print">circle{cx:1px}</style>
        <style>@media only screen{circle{cy:2px}} @font-face{font-family:A} a:not(b){fill:red}</style>"#;
    let drawing = circle(sheets, "");
    assert_eq!(shapes(&drawing), ["center:[1,2],radius:5"]);
    assert_eq!(skipped(&drawing), []);
}

#[test]
fn a_rule_that_is_not_obeyed_is_named() {
    for (css, warning) in [
        (
            "circle:nth-child(2){r:1px}",
            "style rule `circle:nth-child(2)`",
        ),
        (":is(a,circle,b) b{r:1px}", "style rule `:is(a,circle,b) b`"),
        (
            "@media (width>9px){circle{r:1px}}",
            "style rule `@media (width>9px)`",
        ),
        ("svg{fill:red; circle{r:1px}}", "style rule `svg`"),
        ("@import url(a.css);", "style sheet in another file"),
        ("circle{offset-path:ray(0deg)}", "style `offset-path`"),
    ] {
        let drawing = circle(&format!("<style>{css}</style>"), "");
        assert_eq!(shapes(&drawing), UNMOVED);
        assert_eq!(skipped(&drawing), [(warning, 1)]);
    }
}

#[test]
fn a_link_may_be_percent_encoded() {
    let drawing =
        svg(r##"<defs><circle id="отв" r="5"/></defs><use href="#%D0%BE%D1%82%D0%B2"/>"##);
    assert_eq!(names(&drawing), ["use#1/отв"]);
}
