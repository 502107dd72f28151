//! The traced curve lies on both surfaces, and misses nothing that the planar kernel finds in a
//! slice through them.

use std::array::from_fn;

use ellipse_fuzz::{Choices, Equation, cell, exact, note};
use ellipse_kernel::Ellipse;
use ellipsoid_kernel::{Error, Polyline, Rational, Relation, Topology};

use crate::Solid;

/// The vertices of a curve that are checked exactly.
const SAMPLES: usize = 4;

pub fn check(choices: &mut Choices, (a, first): &Solid, (b, second): &Solid) {
    let (relation, intersection) = (a.relation(b), a.intersect(b));
    let is_apart = matches!(
        relation,
        Relation::Separated | Relation::AContainsB | Relation::BContainsA
    );
    assert_eq!(intersection.components() == 0, is_apart);
    assert_eq!(
        intersection.tangent_points(),
        b.intersect(a).tangent_points()
    );
    let may_be_near = |point: [Rational; 3], reach: [Rational; 3]| {
        first.may_meet_box(&point, &reach) && second.may_meet_box(&point, &reach)
    };
    let Ok(tangent_points) = intersection.tangent_points() else {
        return;
    };
    for point in &tangent_points {
        let widths = point.map(cell).map(|[low, high]| high - low);
        assert!(
            may_be_near(point.map(exact), widths),
            "{point:?} is off a surface"
        );
    }

    // The curve is in both boxes. The floating point below needs room to square their size.
    let (Ok([a_low, a_high]), Ok([b_low, b_high])) = (a.bounding_box(), b.bounding_box()) else {
        return;
    };
    let low: [f64; 3] = from_fn(|i| a_low[i].max(b_low[i]));
    let sides: [f64; 3] = from_fn(|i| a_high[i].min(b_high[i]) - low[i]);
    let tolerance = sides.into_iter().fold(0.0, f64::max) * choices.pick(&[0.01, 0.2, 0.001]);
    if !(1e-150..1e150).contains(&tolerance) || intersection.topology() == Topology::Equal {
        return;
    }
    note(format_args!("--curve {tolerance:e}"));
    let curves = match intersection.trace(tolerance) {
        Ok(curves) => curves,
        Err(Error::NearlyDegenerate) => return,
        Err(error) => {
            let far = low.into_iter().fold(0.0, |far, x| x.abs().max(far));
            return assert!(
                error == Error::ToleranceTooFine && tolerance < far * 1e-10,
                "{error}"
            );
        }
    };
    for curve in &curves {
        let vertices = curve.vertices();
        let ends = [vertices[0], vertices[vertices.len() - 1]];
        assert!(curve.is_closed() || ends.iter().all(|end| tangent_points.contains(end)));
        let largest = vertices
            .as_flattened()
            .iter()
            .fold(0.0, |most, x| x.abs().max(most));
        let rounding = (exact(largest) + exact(tolerance)) * Rational::dyadic(1.into(), -40);
        for [p, q] in segments(curve).step_by(vertices.len().div_ceil(SAMPLES)) {
            let middle = from_fn(|i| (exact(p[i]) + exact(q[i])) * Rational::dyadic(1.into(), -1));
            assert!(
                may_be_near(p.map(exact), from_fn(|_| rounding.clone())),
                "vertex {p:?}"
            );
            assert!(
                may_be_near(middle, [tolerance; 3].map(exact)),
                "segment {p:?} to {q:?}"
            );
        }
    }

    for axis in 0..3 {
        let level = low[axis] + sides[axis] * (choices.signed(32) + 32) as f64 / 64.0;
        let Some((points, crosses)) = slice([first, second], axis, level) else {
            continue;
        };
        assert!(!crosses || relation == Relation::Overlapping);
        for point in points {
            let mut pieces = curves
                .iter()
                .flat_map(segments)
                .chain(tangent_points.iter().map(|&p| [p; 2]));
            // The point is rounded, and so is the distance.
            let slack = point.into_iter().map(f64::abs).sum::<f64>() * f64::EPSILON;
            let is_near = |piece| distance(point, piece) <= tolerance * (1.0 + 1e-9) + slack;
            assert!(pieces.any(is_near), "{point:?} is not on the traced curve");
        }
    }
}

fn segments(curve: &Polyline) -> impl Iterator<Item = [[f64; 3]; 2]> {
    let vertices = curve.vertices();
    let count = vertices.len() - usize::from(!curve.is_closed());
    (0..count).map(|i| [vertices[i], vertices[(i + 1) % vertices.len()]])
}

/// The common points with `level` as their coordinate `axis`, and whether the slices cross.
fn slice(solids: [&Equation<3>; 2], axis: usize, level: f64) -> Option<(Vec<[f64; 3]>, bool)> {
    let (s, t, z) = ((axis + 1) % 3, (axis + 2) % 3, exact(level));
    let [a, b] = solids.map(|solid| {
        let terms = solid.quadric();
        let (mixed, linear) = (
            |i: usize, j: usize| &terms[2 + i + j],
            |i: usize| &terms[6 + i],
        );
        Ellipse::from_conic([
            terms[s].clone(),
            mixed(s, t).clone(),
            terms[t].clone(),
            mixed(s, axis) * &z + linear(s),
            mixed(t, axis) * &z + linear(t),
            (&terms[axis] * &z + linear(axis)) * &z + &terms[9],
        ])
    });
    let (relation, points) = a.ok()?.intersect_with_relation(&b.ok()?).ok()?;
    let lift = |point: ellipse_kernel::Point| {
        from_fn(|i| [level, point.x(), point.y()][(i + 3 - axis) % 3])
    };
    Some((
        points.into_iter().map(lift).collect(),
        relation == Relation::Overlapping,
    ))
}

fn distance(point: [f64; 3], [p, q]: [[f64; 3]; 2]) -> f64 {
    let dot = |u: [f64; 3], v: [f64; 3]| (0..3).map(|i| u[i] * v[i]).sum::<f64>();
    let [spoke, step] = [point, q].map(|end| from_fn(|i| end[i] - p[i]));
    let along = (dot(spoke, step) / dot(step, step).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    let gap = from_fn(|i| spoke[i] - along * step[i]);
    dot(gap, gap).sqrt()
}
