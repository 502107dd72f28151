//! The common points of whole ellipses, in each form.

use ellipse_kernel::{Affine, Ellipse, Error, Line, Points, batch};

use super::draw::{Draw, circle, ellipse, twice};
use super::{Table, call};

/// The points of two ellipses that take half the numbers each.
fn both<const K: usize>(
    make: impl Fn(&[f64]) -> Result<Ellipse, Error>,
) -> impl Fn(&[f64; K]) -> Result<Points, Error> {
    move |x| make(x)?.intersect(&make(&x[K / 2..])?)
}

pub(super) fn rows(table: &mut Table) {
    table.row(
        call("two ellipses", 0.2),
        twice(Draw::ellipse),
        both::<12>(ellipse),
    );
    table.row(
        call("two circles", 0.12).beside("circles"),
        twice(Draw::circle),
        both::<6>(circle),
    );
    let turned =
        |turn: f64| twice(move |d| [d.circle(), vec![d.radius(), d.uniform(0.0, turn)]].concat());
    table.row(
        call("ellipses from angles", 0.4),
        turned(std::f64::consts::TAU),
        both::<10>(|x| Ellipse::from_angle([x[0], x[1]], [x[2], x[3]], x[4])),
    );
    table.row(
        call("a batch from angles, 64 pairs", 64.0 * 0.4),
        |d| Vec::from_iter((0..64).flat_map(|_| turned(std::f64::consts::TAU)(d))),
        |x: &[f64; 640]| {
            let ellipse = |x: &[f64]| Ellipse::from_angle([x[0], x[1]], [x[2], x[3]], x[4]);
            let mut pairs = Vec::with_capacity(64);
            for x in x.chunks(10) {
                pairs.push((ellipse(x)?, ellipse(&x[5..])?));
            }
            Ok::<_, Error>(batch::intersect(&pairs))
        },
    );
    table.row(
        call("ellipses from degrees", 0.4),
        turned(360.0),
        both::<10>(|x| Ellipse::from_degrees([x[0], x[1]], [x[2], x[3]], x[4])),
    );
    table.row(
        call("ellipses from equations", 1.0),
        twice(conic),
        both::<12>(|x| Ellipse::from_conic([x[0], x[1], x[2], x[3], x[4], x[5]])),
    );
    table.row(
        call("ellipses from foci", 1.0),
        twice(|d| [d.within(4, 1.0), vec![d.uniform(1.5, 2.0)]].concat()),
        both::<10>(|x| Ellipse::from_foci([[x[0], x[1]], [x[2], x[3]]], x[4])),
    );
    table.row(
        call("ellipses from covariances", 1.0),
        twice(|d| [d.circle(), vec![d.uniform(-0.19, 0.19), d.radius()]].concat()),
        both::<10>(|x| Ellipse::from_covariance([x[0], x[1]], [[x[2], x[3]], [x[3], x[4]]], 1.5)),
    );
    table.row(
        call("two ellipses, one transformed", 1.0),
        |d| [d.ellipse(), d.ellipse(), d.within(6, 1.0)].concat(),
        |x: &[f64; 18]| {
            let map = Affine::new([[x[12], x[13]], [x[14], x[15]]], [x[16], x[17]])?;
            ellipse(x)?.transformed(&map).intersect(&ellipse(&x[6..])?)
        },
    );
    table.row(
        call("exactly tangent integer circles", 1.0).beside("circles"),
        |d| {
            let ([x, y], [dx, dy, length]) = ([0; 2].map(|_| d.whole(-50, 50)), triple(d));
            let (radius, side) = (d.whole(1, length as i32 - 1), d.sign());
            vec![x, y, radius, x + dx, y + dy, length + side * radius]
        },
        both::<6>(circle),
    );
    table.row(
        call("exactly tangent circle and segment", 0.5),
        |d| {
            let ([x, y], [dx, dy, length]) = ([0; 2].map(|_| d.whole(-50, 50)), triple(d));
            let [p, q] =
                [d.whole(-3, -1), d.whole(1, 3)].map(|t| [x + dx - t * dy, y + dy + t * dx]);
            vec![x, y, length, p[0], p[1], q[0], q[1]]
        },
        |x: &[f64; 7]| circle(x)?.intersect_line(&Line::segment([x[3], x[4]], [x[5], x[6]])?),
    );
}

/// An integer vector and its integer length.
fn triple(draw: &mut Draw) -> [f64; 3] {
    let (m, n) = (draw.whole(2, 6), draw.whole(0, 4));
    [
        draw.sign() * (m * m - n * n),
        draw.sign() * 2.0 * m * n,
        m * m + n * n,
    ]
}

/// The rounded equation of a random ellipse.
fn conic(draw: &mut Draw) -> Vec<f64> {
    let [x, y, a, b, cos, sin] = draw.ellipse()[..] else {
        unreachable!("an ellipse has six numbers")
    };
    let (p, q) = (a.powi(-2), b.powi(-2));
    let [xx, yy] = [p * cos * cos + q * sin * sin, p * sin * sin + q * cos * cos];
    let xy = 2.0 * (p - q) * cos * sin;
    let constant = xx * x * x + xy * x * y + yy * y * y - 1.0;
    vec![
        xx,
        xy,
        yy,
        -2.0 * xx * x - xy * y,
        -2.0 * yy * y - xy * x,
        constant,
    ]
}
