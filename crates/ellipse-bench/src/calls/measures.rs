//! Sizes, areas and distances in the plane.

use ellipse_kernel::{Curve, Error, Line};

use super::draw::{Draw, arc, bulge_arc, ellipse, segment, twice};
use super::{Table, call};

pub(super) fn rows(table: &mut Table) {
    table.row(
        call("bounding_box", 0.2).beside("box"),
        Draw::ellipse,
        |x: &[f64; 6]| ellipse(x)?.bounding_box(),
    );
    table.row(
        call("radii with axes", 0.2),
        Draw::ellipse,
        |x: &[f64; 6]| {
            let ellipse = ellipse(x)?;
            Ok::<_, Error>((ellipse.radii()?, ellipse.axes()))
        },
    );
    table.row(
        call("common_area", 1.0),
        twice(Draw::ellipse),
        |x: &[f64; 12]| ellipse(x)?.common_area(&ellipse(&x[6..])?),
    );
    table.row(
        call("nearest_point", 1.0).beside("projection"),
        |d| [d.ellipse(), d.within(2, 3.0)].concat(),
        |x: &[f64; 8]| ellipse(x)?.nearest_point([x[6], x[7]]),
    );
    table.row(
        call("distance_to_line", 1.0).beside("line_extrema"),
        |d| [d.far_ellipse(), d.segment()].concat(),
        |x: &[f64; 10]| ellipse(x)?.distance_to_line(&Line::through([x[6], x[7]], [x[8], x[9]])?),
    );
    table.row(
        call("distance", 5.0).beside("extrema"),
        |d| [d.ellipse(), d.far_ellipse()].concat(),
        |x: &[f64; 12]| ellipse(x)?.distance(&ellipse(&x[6..])?),
    );
    distances(table);
    one_arc(table);
}

/// The second curve is moved aside, so that few pairs meet.
fn distances(table: &mut Table) {
    let aside = |mut numbers: Vec<f64>, points: usize| {
        (0..points).for_each(|i| numbers[2 * i] += 3.0);
        numbers
    };
    table.row(
        call("distance of nested ellipses", 5.0).beside("extrema"),
        |d| {
            let mut outer = d.ellipse();
            (outer[2], outer[3]) = (5.0 + 2.0 * outer[2], 5.0 + 2.0 * outer[3]);
            [d.ellipse(), outer].concat()
        },
        |x: &[f64; 12]| ellipse(x)?.distance(&ellipse(&x[6..])?),
    );
    table.row(
        call("distance of elliptical arcs", 5.0),
        |d| [d.arc(), aside(d.arc(), 1)].concat(),
        |x: &[f64; 16]| Curve::from(arc(x)?).distance(&arc(&x[8..])?.into()),
    );
    table.row(
        call("distance of bulge arcs", 5.0),
        |d| [d.bulge_arc(), aside(d.bulge_arc(), 2)].concat(),
        |x: &[f64; 10]| bulge_arc(x)?.distance(&bulge_arc(&x[5..])?),
    );
    table.row(
        call("distance of arc and segment", 5.0),
        |d| [d.arc(), aside(d.segment(), 2)].concat(),
        |x: &[f64; 12]| Curve::from(arc(x)?).distance(&segment(&x[8..])?),
    );
    table.row(
        call("distance of segments", 5.0),
        |d| [d.segment(), aside(d.segment(), 2)].concat(),
        |x: &[f64; 8]| segment(x)?.distance(&segment(&x[4..])?),
    );
    table.row(
        call("distance_to_point of an arc", 5.0),
        |d| [d.arc(), d.within(2, 3.0)].concat(),
        |x: &[f64; 10]| Curve::from(arc(x)?).distance_to_point([x[8], x[9]]),
    );
}

fn one_arc(table: &mut Table) {
    table.row(call("point_at", 1.0), Draw::arc, |x: &[f64; 8]| {
        Curve::from(ellipse(x)?).point_at(x[6])
    });
    table.row(call("length of an arc", 10.0), Draw::arc, |x: &[f64; 8]| {
        Curve::from(arc(x)?).length()
    });
    table.row(
        call("bounding_box of an arc", 2.0),
        Draw::arc,
        |x: &[f64; 8]| Curve::from(arc(x)?).bounding_box(),
    );
    table.row(
        call("tangents_from", 1.0),
        |d| [d.ellipse(), d.within(2, 3.0)].concat(),
        |x: &[f64; 8]| Curve::from(ellipse(x)?).tangents_from([x[6], x[7]]),
    );
}
