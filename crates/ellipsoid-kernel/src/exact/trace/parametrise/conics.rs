//! Conics: the sections of the ellipsoid by the planes of a member of rank 2 or 1.

use ellipse_kernel::shared::{Each, from_fn};
use exact_poly::{Integer, Sign};
use float_bridge::filter::BigBall;

use crate::answer::Member;
use crate::exact::space::{Matrix, Vector};
use crate::exact::trace::arc::{Arc, Path, combination, half_lines};

/// The two planes of an indefinite form K of rank 2. For a point U off them, with polar plane p,
/// completing the square leaves K(U) K − p pᵀ = −q qᵀ, and the planes are p ± q.
pub(super) fn factors(pair: &Member, bits: u64) -> Option<[Vector; 2]> {
    // U is the sum of two basis vectors, perhaps the same: a form that is 0 at all these is 0.
    let mut places = (0..4).flat_map(|i| (i..4).map(move |j| (i, j)));
    let (polar, value) = places.find_map(|(i, j)| {
        let polar: [Integer; 4] = from_fn(|k| &pair[i][k] + &pair[j][k]);
        let value = &polar[i] + &polar[j];
        (!value.is_zero()).then_some((polar, value))
    })?;
    let rest = |i: usize, j: usize| &value * &pair[i][j] - &polar[i] * &polar[j];
    let row = (0..4).find(|&i| !rest(i, i).is_zero())?;
    let q = Vector(from_fn(|j| BigBall::integer(rest(row, j), bits)));
    let p = &Vector(polar.each(|entry| BigBall::integer(entry, bits))) * &q.0[row].root()?;
    Some([&p + &q, &p - &q])
}

/// The sections by the `cutting` planes that cut the ellipsoid, split at the tangent points, which
/// lie on all of them.
pub(super) fn sections(
    a: &Matrix,
    planes: &[Vector],
    cutting: usize,
    tangent_points: &[Vector],
) -> Option<Vec<Path<Arc>>> {
    let sections: Vec<_> = planes.iter().filter_map(|p| Conic::new(a, p)).collect();
    if sections.len() != cutting {
        return None;
    }
    let mut paths = Vec::new();
    for section in sections {
        let mut add = |parts, ends| paths.push(Path { parts, ends });
        match tangent_points {
            [] => add(section.around(&section.start)?.into(), None),
            [point] => add(section.around(point)?.into(), Some([0, 0])),
            [from, to, ..] => {
                let [there, back] = section.between(from, to)?;
                add(vec![there], Some([0, 1]));
                add(vec![back], Some([1, 0]));
            }
        }
    }
    Some(paths)
}

/// An ellipse, with its centre and one of its points, both of weight 1.
struct Conic<'a> {
    a: &'a Matrix,
    plane: &'a Vector,
    center: Vector,
    start: Vector,
}

impl<'a> Conic<'a> {
    /// `None` unless the plane is seen to cut the ellipsoid.
    fn new(a: &'a Matrix, plane: &'a Vector) -> Option<Self> {
        let [u, v] = a.directions_in(plane)?;
        let center = Vector::meet(plane, &a.polar(&u), &a.polar(&v)).affine()?;
        let depth = Some(a.value(&center)).filter(|d| d.sign() == Some(Sign::Negative))?;
        Some(Self {
            a,
            plane,
            start: &center + &(&u * &depth.root()?),
            center,
        })
    }

    /// The arcs from a point to the opposite one, and back.
    fn around(&self, start: &Vector) -> Option<[Arc; 2]> {
        self.between(start, &(&(&self.center + &self.center) - start))
    }

    /// The arcs from P to Q, and back: u² P + uv T + v² Q, where the tangents at P and Q meet in
    /// T, scaled so that A(T) = −2 A(P, Q).
    fn between(&self, from: &Vector, to: &Vector) -> Option<[Arc; 2]> {
        let a = self.a;
        let corner = a.unit(&Vector::meet(self.plane, &a.polar(from), &a.polar(to)))?;
        let corner = &corner * &a.bilinear(from, to).times(2).root()?;
        Some(half_lines().each(|[uu, uv, vv]| {
            Arc::rational(combination(&[(from, &uu), (&corner, &uv), (to, &vv)]))
        }))
    }
}
