//! Layers, hidden things and units.

use super::*;

fn read(file: &str, layers: &[&str]) -> Drawing {
    let mut options = ReadOptions::default();
    options.layers = layers.iter().map(|&name| name.into()).collect();
    Drawing::read_with(file.as_bytes(), &options).unwrap()
}

#[test]
fn a_frozen_insert_hides_all_and_one_that_is_off_only_its_own_layer() {
    let file = dxf_text(
        "0 SECTION 2 TABLES 0 LAYER 2 Ice 70 1 0 LAYER 2 Dark 62 -7 0 LAYER 2 Cut 70 4 62 1 0 ENDSEC
         0 SECTION 2 BLOCKS 0 BLOCK 2 B 0 CIRCLE 5 own 8 0 40 1 0 CIRCLE 5 cut 8 Cut 40 2
         0 CIRCLE 60 1 8 Cut 40 3 0 ENDBLK 0 ENDSEC
         0 SECTION 2 ENTITIES 0 INSERT 2 B 8 ICE 0 INSERT 5 D 2 B 8 Dark 0 INSERT 5 V 2 B 8 Other
         0 INSERT 2 B 60 1 0 ENDSEC 0 EOF",
    );
    let hidden = [
        ("curve on a frozen layer", 3),
        ("curve on a layer that is off", 1),
        ("invisible curve", 5),
    ];
    let visible = read(&file, &[]);
    assert_eq!(names(&visible), ["D/cut", "V/own", "V/cut"]);
    assert_eq!(skipped(&visible), hidden);
    let all = Drawing::read(file.as_bytes()).unwrap();
    assert_eq!((all.curves().len(), skipped(&all)), (12, vec![]));
    assert_eq!(Vec::from_iter(all.hidden()), hidden);
    assert_eq!(names(&read(&file, &["other"])), ["V/own"]);
}

#[test]
fn svg_layers_nest_and_visibility_is_inherited() {
    let file = svg_file(
        r##"<g xmlns:i="http://www.inkscape.org/namespaces/inkscape" i:groupmode="layer" i:label="Cut">
          <circle id="a" r="1"/><g id="plain"><g i:groupmode="layer" i:label="Inner"><circle id="b" r="2"/></g></g></g>
        <g id="Etch" style="visibility: hidden"><use href="#a"/><circle id="c" visibility="visible" r="3"/></g>"##,
    );
    let drawing = read(&file, &[]);
    assert_eq!(names(&drawing), ["a", "b", "c"]);
    assert_eq!(skipped(&drawing), [("invisible curve", 1)]);
    assert_eq!(
        Vec::from_iter(drawing.layers()),
        ["Cut", "Cut/Inner", "Etch"]
    );
    assert_eq!(names(&read(&file, &["cut"])), ["a", "b"]);
    assert_eq!(names(&read(&file, &["Inner", "Etch"])), ["b", "c"]);
}

#[test]
fn units_come_from_the_header_or_from_the_width_over_the_view_box() {
    let unit = |root: &str| read(&format!("<svg {root}/>"), &[]).page().mm_per_unit();
    assert_eq!(unit(r#"width="21cm" viewBox="0 0 210 297""#), Some(1.0));
    assert_eq!(
        unit(r#"width="50.8mm" height="9in" viewBox="0 0 2 1""#),
        Some(25.4)
    );
    assert_eq!(unit(r#"width="96mm" height="1in""#), Some(25.4 / 96.0));
    assert_eq!(unit(r#"width="16" viewBox="0 0 16 16""#), None);
    assert_eq!(unit(r#"width="100%" viewBox="0 0 16 16""#), None);

    let inches = dxf_text("0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC 0 EOF");
    let mut options = ReadOptions::default();
    options.page = Some(read(&inches, &[]).page());
    let file = br#"<svg width="254mm" viewBox="0 0 20 20"><circle cy="4" r="2"/></svg>"#;
    let drawing = Drawing::read_with(file, &options).unwrap();
    assert_eq!(shapes(&drawing), ["center:[0,-2],radius:1"]);
    assert_eq!(Some(drawing.page()), options.page);
}
