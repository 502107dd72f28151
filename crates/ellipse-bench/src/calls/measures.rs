//! Sizes, areas and distances in the plane.

use ellipse_kernel::{Error, Line};

use super::draw::{Draw, ellipse, twice};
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
        call("clearance_to_line", 1.0).beside("line_extrema"),
        |d| [d.far_ellipse(), d.segment()].concat(),
        |x: &[f64; 10]| ellipse(x)?.clearance_to_line(&Line::through([x[6], x[7]], [x[8], x[9]])?),
    );
    table.row(
        call("clearance", 5.0).beside("extrema"),
        |d| [d.ellipse(), d.far_ellipse()].concat(),
        |x: &[f64; 12]| ellipse(x)?.clearance(&ellipse(&x[6..])?),
    );
}
