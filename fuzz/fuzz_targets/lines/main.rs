//! Lines, rays, segments and points against an ellipse, judged by the quadratic formula; and arcs,
//! contacts and cuts between any two curves.

#![no_main]

mod arcs;
mod contacts;
mod cuts;
mod drawn;

use ellipse_fuzz::{Choices, Equation, Subject, check_line, check_point, checked, pair, run};
use ellipse_io::{Geometry, Shape};
use ellipse_kernel::{Curve, ExactPoint, Relation};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    let topic = choices.below(5);
    if topic == 0 {
        straight(choices);
    } else if topic == 4 {
        drawn::check(choices);
    } else if let Some(Parts { a, b, whole }) = parts(choices) {
        match topic {
            1 => arcs::check(choices, &a, &b, whole.as_deref()),
            2 => contacts::check(choices, &a, &b),
            _ => cuts::check(choices, a, b),
        }
    }
}

fn straight(choices: &mut Choices) {
    let [Shape::Ellipse(form), other] = pair(choices, Subject::Lines) else {
        return;
    };
    let Some((ellipse, equation)) = checked(form.build(), Equation::of_ellipse(&form)) else {
        return;
    };
    match other {
        Shape::Point(point) => check_point(&ellipse, &equation, point),
        Shape::Line(_, ends) => check_line(choices, &ellipse, &equation, ends),
        _ => {}
    }
}

/// Parts of two curves.
struct Parts {
    a: Curve,
    b: Curve,
    /// The common points of the whole curves; `None` if they are one ellipse.
    whole: Option<Vec<ExactPoint>>,
}

fn parts(choices: &mut Choices) -> Option<Parts> {
    let subject = choices.pick(&[Subject::Lines, Subject::Ellipses]);
    let is_one_ellipse = choices.below(6) == 5;
    let [Ok(Geometry::Ellipse(a)), Ok(b)] = pair(choices, subject).map(|shape| shape.build())
    else {
        return None;
    };
    let (whole, b): (_, Curve) = match b {
        _ if is_one_ellipse => (None, a.clone().into()),
        Geometry::Ellipse(b) if a.relation(&b) == Relation::Equal => (None, b.into()),
        Geometry::Ellipse(b) => (Some(a.intersect_exact(&b).points().to_vec()), b.into()),
        Geometry::Line(line) => (Some(a.intersect_line_exact(&line)), line.into()),
        _ => return None,
    };
    let rounded = whole.iter().flatten().flat_map(ExactPoint::rounded);
    let hits: Vec<_> = rounded.map(|point| point.coordinates()).collect();
    let [a, b] = [a.into(), b].map(|curve| arcs::part(choices, &curve, &hits));
    Some(Parts { a, b, whole })
}
