//! The filter for a section: its equation in balls, with the exact one left until it is needed.

use std::sync::Arc;

use ellipse_kernel::shared::{Each, deferred_ellipse};
use float_bridge::filter::Ball;

use super::solid::{Solid, Vector, dot, minus, over, times};
use crate::shape::Coordinates;
use crate::{Ellipsoid, Plane, Rational, Section, SpaceEllipse, exact};

fn enclosed(vector: &[Rational; 3]) -> Vector {
    vector.each_ref().each(Ball::of_rational)
}

pub(crate) fn section(ellipsoid: &Ellipsoid, plane: &Plane) -> Option<Section> {
    let solid = Solid::of(ellipsoid)?;
    let (normal, offset) = (enclosed(plane.normal()), Ball::of_rational(plane.offset()));
    let gap = (offset - dot(&normal, &solid.center)).abs() - solid.support(&normal).0;
    if !gap.is_negative() {
        return gap.is_positive().then_some(Section::Empty);
    }

    // Where the ellipsoid is a ball about 0 of this radius, the plane is o + s u + t v.
    let (coordinates, (rows, radius)) = (Arc::new(Coordinates::of(plane)), solid.inverse());
    let origin = times(&normal, over(offset, dot(&normal, &normal)));
    let [u, v] = coordinates.axes.each_ref().each(enclosed);
    let [u, v, o] = [u, v, minus(&origin, &solid.center)].each(|x| rows.each(|row| dot(&row, &x)));
    let [uv, uo, vo] = [(u, v), (u, o), (v, o)].each(|(x, y)| dot(&x, &y).scaled(1));
    let conic = [
        dot(&u, &u),
        uv,
        dot(&v, &v),
        uo,
        vo,
        dot(&o, &o) - radius.squared(),
    ];

    let (kept, ellipsoid) = (coordinates.clone(), ellipsoid.clone());
    let ellipse = deferred_ellipse(conic, move || exact::restricted(&ellipsoid, &kept))?;
    Some(Section::Ellipse(SpaceEllipse {
        ellipse,
        coordinates,
    }))
}
