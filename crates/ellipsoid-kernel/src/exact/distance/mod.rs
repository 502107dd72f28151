//! Distances in balls of any precision: search for a normal, prove what it shows, and else double
//! the bits. The proofs are in `docs/proofs/ellipsoid-distances.md`.

mod search;
mod solid;

use ellipse_kernel::shared::{Each, from_fn};
use ellipse_kernel::shared::{clearance, rounded};
use exact_poly::shared::Enclose;
use exact_poly::{Poly, Rational, Sign};
use float_bridge::filter::BigBall;
use search::Facing;
pub(crate) use solid::covariance;
use solid::{Vector, dot, enclosed, least_eigenvalue, mix, support};

use super::intersection;
use crate::{Distance, Ellipsoid, Error, Location, Relation};

/// The witnesses and the line between them are right to this many bits of the distance.
const ACCURACY: i64 = 100;

/// Of two equal or neighbouring doubles, the one to which a tie is rounded.
pub(crate) fn even(below: f64, above: f64) -> f64 {
    if below.to_bits() & 1 == 0 {
        below
    } else {
        above
    }
}

/// The first success as the precision doubles.
fn until_precise<T>(attempt: &mut dyn FnMut(u64) -> Option<T>) -> T {
    let mut precisions = (0..).map(|doublings| BigBall::LEAST_BITS << doublings);
    precisions
        .find_map(attempt)
        .expect("there is no last precision")
}

fn difference(from: &[Rational; 3], to: &[Rational; 3]) -> [Rational; 3] {
    from_fn(|i| &to[i] - &from[i])
}

/// The distance between two solids with this relation.
pub(crate) fn between(
    a: &Ellipsoid,
    b: &Ellipsoid,
    relation: Relation,
) -> Result<Distance<3>, Error> {
    if relation == Relation::TouchingOutside {
        let point = intersection(a, b, relation).tangent_points()?[0];
        return Ok(clearance(0.0, [point; 2]));
    }
    let shapes = [a.diameters(), b.diameters()];
    let centers = shapes.each_ref().each(|shape| &shape.center);
    if centers[0] == centers[1] {
        return Ok(clearance(0.0, [rounded(centers[0])?; 2]));
    } else if centers[0] > centers[1] {
        return between(b, a, relation).map(Distance::swapped);
    }
    let covariances = shapes.each_ref().each(|shape| covariance(shape));
    let (offset, mut facing) = (difference(centers[0], centers[1]), Facing::new());
    until_precise(&mut |bits| {
        let [p, q] =
            (covariances.each_ref()).each(|p| p.each_ref().each(|row| enclosed(row, bits)));
        let (offset, [near, far]) = (enclosed(&offset, bits), centers.each(|c| enclosed(c, bits)));
        let normal = unit(&facing.normal([&p, &q], &offset, bits)?)?;
        let ((reach, spoke), (far_reach, far_spoke)) =
            (support(&p, &normal)?, support(&q, &normal)?);
        if relation != Relation::Separated {
            let room = dot(&normal, &offset).over(&(reach + far_reach))?;
            let point = mix(&1.into(), &near, &room, &spoke).each(|x| x.to_rational());
            let holds = |shape: &Ellipsoid| shape.equation().locate(&point) == Location::Inside;
            let common = || Ok(clearance(0.0, [rounded(&point)?; 2]));
            return (holds(a) && holds(b)).then(common);
        }
        let ends = [
            from_fn(|i| &near[i] + &spoke[i]),
            from_fn(|i| &far[i] - &far_spoke[i]),
        ];
        let gap = gap(&ends, &normal).filter(|gap| gap.sign() == Some(Sign::Positive))?;
        Some(answer(
            &gap,
            &ends,
            reach.magnitude().min(far_reach.magnitude()),
        ))
    })
}

/// The distance from the surface to a point.
pub(crate) fn to_point(ellipsoid: &Ellipsoid, point: &[Rational; 3]) -> Result<Distance<3>, Error> {
    let (location, given) = (ellipsoid.equation().locate(point), rounded(point)?);
    if location == Location::On {
        return Ok(clearance(0.0, [given; 2]));
    }
    let shape = ellipsoid.diameters();
    let (covariance, offset) = (covariance(&shape), difference(&shape.center, point));
    let (mut root, divisor) = least_eigenvalue(&covariance);
    let found = until_precise(&mut |bits| {
        let p = covariance.each_ref().each(|row| enclosed(row, bits));
        let least = root.quotient_of(&Poly::from([0, 1]), &divisor, bits)?;
        let least = BigBall::enclosing(&least, bits);
        let normal = unit(&search::nearest_normal(
            &p,
            &least,
            &enclosed(&offset, bits),
            bits,
        )?)?;
        let ((reach, spoke), center) = (support(&p, &normal)?, enclosed(&shape.center, bits));
        let ends = [from_fn(|i| &center[i] + &spoke[i]), enclosed(point, bits)];
        let gap = gap(&ends, &normal)?;
        // A ball that touches from inside stays inside if its radius times h is at most r². For a
        // positive gap this asks nothing.
        let room = least + (&gap - gap.shifted(-ACCURACY)) * &reach;
        (room.sign()? == Sign::Positive).then(|| answer(&gap, &ends, reach.magnitude()))
    })?;
    Ok(clearance(found.value(), [found.nearest()[0], given]))
}

/// Encloses the unit vector along the midpoints.
fn unit(vector: &Vector) -> Option<Vector> {
    let vector = vector.each_ref().each(BigBall::middle);
    let factor = dot(&vector, &vector).inverse_root()?;
    Some(vector.each(|x| x * &factor))
}

/// The difference of the ends along a unit normal, if the rest of it is negligible.
fn gap([from, to]: &[Vector; 2], normal: &Vector) -> Option<BigBall> {
    let difference = from_fn(|i| &to[i] - &from[i]);
    let gap = dot(&difference, normal);
    let rest = mix(&1.into(), &difference, &-&gap, normal);
    let doubt = (rest.iter().map(BigBall::magnitude)).fold(gap.error_magnitude(), i64::max);
    (gap.sign().is_some() && doubt < gap.magnitude() - ACCURACY).then_some(gap)
}

/// Rounds. A coordinate that is negligible beside the gap and `2^reach` is 0.
fn answer(gap: &BigBall, ends: &[Vector; 2], reach: i64) -> Result<Distance<3>, Error> {
    let nearest_or_even = |x: &BigBall| {
        let slack = x.shifted(4 - ACCURACY);
        even((x - &slack).double(0), (x + slack).double(0)) + 0.0
    };
    let noise = gap.magnitude().min(reach) - ACCURACY + 20;
    let coordinate = |x: &BigBall| {
        if x.magnitude() < noise {
            0.0
        } else {
            nearest_or_even(x)
        }
    };
    let distance = nearest_or_even(gap).abs();
    let witnesses = ends.each_ref().each(|end| end.each_ref().each(coordinate));
    let is_finite = distance.is_finite() && witnesses.as_flattened().iter().all(|x| x.is_finite());
    is_finite
        .then(|| clearance(distance, witnesses))
        .ok_or(Error::Overflow)
}
