//! Pictures, checked by reading the SVG back.

use std::time::Duration;

use ellipse_io::{Drawing, Mark, Picture, Shape, write_animation, write_plot};
use roxmltree::Document;

fn picture(shapes: &[&str]) -> Picture {
    let mut picture = Picture::new("");
    for shape in shapes {
        assert!(picture.add_shape("", &shape.parse().unwrap()), "{shape}");
    }
    picture
}

fn plot(picture: Picture) -> String {
    let mut svg = Vec::new();
    write_plot(&[picture], &mut svg).unwrap();
    String::from_utf8(svg).unwrap()
}

#[test]
fn every_form_of_one_ellipse_is_drawn_alike() {
    let forms = [
        r#"{"center":[1,2],"radii":[10,5],"axis":[3,4]}"#,
        r#"{"center":[1,2],"radii":[10,5],"angle":0.9272952180016122}"#,
        r#"{"center":[1,2],"radii":[10,5],"degrees":413.130102354156}"#,
        r#"{"center":[1,2],"radii":[10,5],"angle":"62831853071795864770.180162883591669916"}"#,
        r#"{"center":[1,2,3],"conjugate":[[6,8,1],[0,0,2],[4,-3,5]]}"#,
        r#"{"center":[1,2],"major":[6,8],"ratio":"1/2"}"#,
        r#"{"center":[1,2],"conjugate":[[6,8],[4,-3]]}"#,
        r#"{"conic":[73,-72,52,-2,-136,-2363]}"#,
        r#"{"center":[1,2,3],"radii":[10,5,7],"quaternion":[2,0,0,1]}"#,
        r#"{"quadric":[74,52,1,-72,2,0,-2,-136,0,-2363]}"#,
    ];
    let want = plot(picture(&forms[..1]));
    assert!(want.contains("rotate(-53.130)"), "{want}");
    for form in forms {
        assert_eq!(plot(picture(&[form])), want, "{form}");
    }
}

#[test]
fn marks_land_on_the_drawn_curves_whichever_way_y_points() {
    for y_down in [false, true] {
        // Three quarters of the ellipse, without the first quadrant.
        let arc = r#"{"center":[0,0],"radii":[10,5],"from":[0,1],"to":[1,0]}"#;
        let mut picture = picture(&[arc]).with_y_down(y_down);
        picture.add_mark([-6.0, 4.0], Mark::Crossing);
        picture.add_mark([8.0, -3.0], Mark::Crossing);
        let drawing = Drawing::read(plot(picture).as_bytes()).unwrap();

        let shapes = drawing.curves().iter().map(|curve| curve.shape());
        let ellipses = shapes.filter_map(|shape| match shape {
            Shape::Arc { ellipse, .. } | Shape::Ellipse(ellipse) => ellipse.build().ok(),
            _ => None,
        });
        let ellipses: Vec<_> = ellipses.collect();
        let [.., first, second, third, left, right] = &ellipses[..] else {
            panic!("{} curves", ellipses.len());
        };
        let [left, right] = [left, right].map(|mark| mark.center().unwrap());
        assert!(left[0] < right[0] && (left[1] > right[1]) == y_down);
        for quarter in [first, second, third] {
            let ([x, y], [a, b]) = (quarter.center().unwrap(), quarter.radii().unwrap());
            for mark in [left, right] {
                let reach = ((mark[0] - x) / a).hypot((mark[1] - y) / b);
                assert!((reach - 1.0).abs() < 1e-3, "{reach}");
            }
        }
    }
}

#[test]
fn text_stays_text() {
    let text = "</title><script>&amp;]]>\"\u{1}";
    let mut picture = Picture::new(text);
    picture.add_shape(text, &r#"{"point":[0,0]}"#.parse().unwrap());
    let svg = plot(picture);
    let document = Document::parse(&svg).unwrap();
    let want = text.replace('\u{1}', "\u{fffd}");
    let texts = document.descendants().filter(|node| node.is_text());
    assert_eq!(texts.filter(|node| node.text() == Some(&want)).count(), 2);
}

#[test]
fn extreme_sizes_give_finite_pixels() {
    let scenes: [&[&str]; 5] = [
        &[],
        &[r#"{"center":[0,0],"radius":1e-320}"#],
        &[
            r#"{"center":[0,0],"radius":1.5e308}"#,
            r#"{"ray":[[-1.5e308,0],[1.5e308,1]]}"#,
        ],
        &[
            r#"{"center":[1e300,0],"radii":[1,1e-200]}"#,
            r#"{"line":[[0,0],[1,1]]}"#,
        ],
        &[
            r#"{"segment":[[0,0],[0,1]]}"#,
            r#"{"line":[[0,0,0],[0,0,1]]}"#,
        ],
    ];
    for scene in scenes {
        let svg = plot(picture(scene));
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
    }
    let beyond = r#"{"center":[0,0],"radius":"1e400"}"#.parse().unwrap();
    assert!(!Picture::new("").add_shape("", &beyond));
}

#[test]
fn frames_take_turns_at_one_scale() {
    let frames = [1, 2].map(|r| picture(&[&format!(r#"{{"center":[0,0],"radius":{r}}}"#)]));
    let mut svg = Vec::new();
    write_animation(&frames, Duration::from_secs(3), &mut svg).unwrap();
    let document = Document::parse(str::from_utf8(&svg).unwrap()).unwrap();
    let values = |name| -> Vec<_> {
        document
            .descendants()
            .filter_map(|node| node.attribute(name))
            .collect()
    };
    assert_eq!(
        values("keyTimes"),
        ["0;0.000000;0.500000", "0;0.500000;1.000000"]
    );
    assert_eq!(values("display"), ["inline", "none"]);
    assert_eq!(values("rx"), ["226.00", "452.00"]);
}
