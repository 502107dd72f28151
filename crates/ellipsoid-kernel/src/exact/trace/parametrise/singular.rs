//! A quartic with a singular point: a node, a cusp or a lone point.
//!
//! That point V is the vertex of a cone K of the pencil. The line through V and another point C of
//! the cone meets A again in A(C) V − 2 A(C, V) C, so a parametrisation of the cone's base conic
//! gives one of the curve. The curve passes through V where C is in the tangent plane.

use ellipse_kernel::shared::{Each, from_fn};
use exact_poly::Poly;

use crate::Topology;
use crate::exact::space::{Matrix, Vector};
use crate::exact::trace::arc::{Arc, Path, combination, half_lines, half_turns};

pub(super) fn quartic(
    topology: Topology,
    a: &Matrix,
    cone: &Matrix,
    vertex: &Vector,
) -> Option<Vec<Path<Arc>>> {
    // Two tangent directions and a point off the tangent plane, the last two conjugate to the
    // first for the cone.
    let [u, v] = a.directions_in(&a.polar(vertex))?;
    let pivots = [(&u + &v, &v), (u.clone(), &v), (v.clone(), &u)].into_iter();
    let (first, second) = pivots.max_by_key(|(pivot, _)| cone.value(pivot).magnitude())?;
    let second = cone.conjugate(second, &first)?;
    let third = cone.conjugate(&a.unit(&a.center())?, &first)?;

    let path = |parts, ends| Path { parts, ends };
    if topology == Topology::Cusp {
        // The second direction is on the cone. With the third point moved onto it too, the base
        // is the parabola u² second + uv first + v² third, whose ends (1 : 0) are the cusp.
        let coupling = cone.bilinear(&second, &third).times(-2);
        let third = &third + &(&second * &cone.value(&third).over(&coupling)?);
        let second = &second * &cone.value(&first).over(&coupling)?;
        let arcs = project(a, vertex, [&second, &first, &third], half_lines());
        return Some(vec![path(arcs.into(), Some([0, 0]))]);
    }

    // In this frame the cone is ±x² ± y² ± z².
    let third = cone.unit(&cone.conjugate(&third, &second)?)?;
    let (first, second) = (cone.unit(&first)?, cone.unit(&second)?);
    if topology == Topology::LoopAndPoint {
        let arcs = project(a, vertex, [&first, &second, &third], half_turns());
        return Some(vec![path(arcs.into(), None)]);
    }
    // The cosine goes with the third point, so each half turn is one lobe of the figure eight.
    let frame = match cone.value(&first).sign()? == cone.value(&third).sign()? {
        true => [&third, &first, &second],
        false => [&third, &second, &first],
    };
    let lobes = project(a, vertex, frame, half_turns());
    Some(lobes.each(|arc| path(vec![arc], Some([0, 0]))).into())
}

/// The arcs of the curve over the two halves Σ `half[i]` `frame[i]` of the base conic.
fn project(a: &Matrix, vertex: &Vector, frame: [&Vector; 3], halves: [[Poly; 3]; 2]) -> [Arc; 2] {
    let pair = |k: usize| (k / 3, k % 3);
    let points: [Vector; 9] = from_fn(|k| {
        let (i, j) = pair(k);
        let polar = a.polar(frame[i]);
        &(vertex * &polar.dot(frame[j])) - &(frame[j] * &polar.dot(vertex).times(2))
    });
    halves.each(|half| {
        let products: [Poly; 9] = from_fn(|k| &half[pair(k).0] * &half[pair(k).1]);
        let terms: Vec<_> = points.iter().zip(&products).collect();
        Arc::rational(combination(&terms))
    })
}
