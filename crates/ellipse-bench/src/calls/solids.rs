//! Ellipsoids.

use ellipse_kernel::{Error, Plane};
use ellipsoid_kernel::Ellipsoid;

use super::draw::Draw;
use super::{Table, call};

pub(super) fn rows(table: &mut Table) {
    table.row(
        call("ellipsoids: separating_plane", 10.0),
        apart,
        |x: &[f64; 20]| Ok::<_, Error>(ellipsoid(x)?.separating_plane(&ellipsoid(&x[10..])?)),
    );
    table.row(
        call("ellipsoids: distance", 10.0),
        apart,
        |x: &[f64; 20]| ellipsoid(x)?.distance(&ellipsoid(&x[10..])?),
    );
    table.row(
        call("ellipsoids: distance_to_point", 10.0),
        |d| [numbers(d), d.within(3, 2.0)].concat(),
        |x: &[f64; 13]| ellipsoid(x)?.distance_to_point([x[10], x[11], x[12]]),
    );
    table.row(
        call("ellipsoids: section", 30.0),
        |d| [numbers(d), d.within(4, 1.0)].concat(),
        |x: &[f64; 14]| {
            Ok::<_, Error>(ellipsoid(x)?.section(&Plane::new([x[10], x[11], x[12]], x[13])?))
        },
    );
}

/// For [`ellipsoid`].
fn numbers(draw: &mut Draw) -> Vec<f64> {
    let radii = [0; 3].map(|_| draw.radius());
    [draw.within(3, 1.0), radii.into(), draw.within(4, 1.0)].concat()
}

/// Two that are separated.
fn apart(draw: &mut Draw) -> Vec<f64> {
    let (mut second, [x, y]) = (numbers(draw), draw.direction());
    (second[0], second[1]) = (second[0] + 7.0 * x, second[1] + 7.0 * y);
    [numbers(draw), second].concat()
}

/// From 10 numbers: the centre, the radii and the quaternion.
fn ellipsoid(x: &[f64]) -> Result<Ellipsoid, Error> {
    Ellipsoid::from_quaternion(
        [x[0], x[1], x[2]],
        [x[3], x[4], x[5]],
        [x[6], x[7], x[8], x[9]],
    )
}
