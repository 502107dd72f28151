//! One or two smooth loops, in the frame of the vertices of the pencil's cones.
//!
//! Vertices of different cones are conjugate for every member, and B = λA at the vertex for λ.

use ellipse_kernel::shared::from_fn;
use exact_poly::{Poly, Sign};
use float_bridge::filter::{BigBall, BigPoly};

use crate::Topology;
use crate::exact::space::{Matrix, Vector};
use crate::exact::trace::arc::{Arc, Path, combination, half_turns};

/// A singular member B − λA, with its vertex scaled so that A is ±1 there.
struct Cone {
    lambda: BigBall,
    form: Matrix,
    vertex: Vector,
    vertex_is_inside: bool,
}

impl Cone {
    fn new(a: &Matrix, b: &Matrix, lambda: BigBall) -> Option<Self> {
        let form = Matrix(from_fn(|i| &b.0[i] - &(&a.0[i] * &lambda)));
        // Three rows are independent if the vertex is not 0 at the index of the fourth.
        let vertex = (0..4).rev().find_map(|left_out| {
            let row = |k: usize| &form.0[(left_out + k) % 4];
            let vertex = Vector::meet(row(1), row(2), row(3));
            vertex.0[left_out].is_sharp().then_some(vertex)
        })?;
        let value = a.value(&vertex);
        Some(Self {
            lambda,
            form,
            vertex: &vertex * &value.inverse_root()?,
            vertex_is_inside: value.sign()? == Sign::Negative,
        })
    }
}

pub(super) fn loops(
    topology: Topology,
    a: &Matrix,
    b: &Matrix,
    bits: u64,
) -> Option<Vec<Path<Arc>>> {
    let roots = a.characteristic(b).real_roots(bits)?.into_iter();
    let cones = roots.map(|lambda| Cone::new(a, b, lambda));
    let loops = match (topology, &cones.collect::<Option<Vec<_>>>()?[..]) {
        (Topology::OneLoop, [first, second]) => vec![one_loop(a, first, second)?],
        (_, [z, inner, x, y]) if inner.vertex_is_inside => two_loops(inner, [x, y, z])?.into(),
        (_, [x, y, inner, z]) => two_loops(inner, [x, y, z])?.into(),
        _ => return None,
    };
    let path = |arcs: [Arc; 2]| Path {
        parts: arcs.into(),
        ends: None,
    };
    Some(loops.into_iter().map(path).collect())
}

/// In the frame of the four vertices A is x² + y² + z² − w², and the cone with its vertex inside
/// is |μ₁| x² + |μ₂| y² = |μ₃| z², where μᵢ = λᵢ − λ₀. Each sign of w gives a loop.
fn two_loops(inner: &Cone, outer: [&Cone; 3]) -> Option<[[Arc; 2]; 2]> {
    let [x, y, z] = outer.map(|cone| (&cone.lambda - &inner.lambda).inverse_root());
    let radii = [x?, y?, z?];
    let axes: [Vector; 3] = from_fn(|i| &outer[i].vertex * &radii[i]);
    Some([1, -1].map(|side| {
        half_turns().map(|circle| {
            let coordinate = |i: usize| &BigPoly::from(&circle[i]) * &radii[i];
            let [x, y, z] = from_fn(coordinate);
            Arc {
                base: combination(&from_fn::<_, 3>(|i| (&axes[i], &circle[i]))),
                lift: combination(&[(&inner.vertex, &Poly::from([side]))]),
                radicand: &(&(&x * &x) + &(&y * &y)) + &(&z * &z),
            }
        })
    }))
}

/// A point is x E₁ + y E₂ + Z, with E₁, E₂ the two vertices and Z on the line conjugate to both.
/// That line meets the first cone K in a point F inside A and a point G outside. Scaled so that
/// 2 K(F, G) = λ₁ − λ₂, the cone is Z = F + y² G. Then A = 0 reads
///
/// x² = −y² − A(F + y² G) = A(G) (τ₊ − y²)(y² − τ₋), with τ₋ < 0 < τ₊,
///
/// and y = √τ₊ sin θ goes through both branch points smoothly.
fn one_loop(a: &Matrix, first: &Cone, second: &Cone) -> Option<[Arc; 2]> {
    let (e1, e2, cone) = (&first.vertex, &second.vertex, &first.form);
    let inside = a.unit(&a.conjugate(&a.conjugate(&a.center(), e1)?, e2)?)?;
    let direction = Vector::meet(&a.polar(e1), &a.polar(e2), &Vector::basis(3));
    let direction = a.unit(&direction)?;

    // Of the roots t of K(inside + t · direction), the smaller has |t| < 1 and so is F.
    let [k0, k2] = [&inside, &direction].map(|point| cone.value(point));
    let h = stable_root_term(&k0, &cone.bilinear(&inside, &direction), &k2, None)?;
    let f = a.unit(&(&(&inside * &h) + &(&direction * &k0)))?;
    let g = &(&inside * &k2) + &(&direction * &h);
    let g = &g * &(&first.lambda - &second.lambda).over(&cone.bilinear(&f, &g).times(2))?;

    // A(F) = −1, so τ₊ and τ₋ are the roots of 2 A(G) τ² + 2 (1 + 2 A(F, G)) τ − 2.
    let (outer, constant) = (a.value(&g), BigBall::from(-2));
    let middle = &BigBall::from(1) + &a.bilinear(&f, &g).times(2);
    let h = stable_root_term(&constant, &middle, &outer.times(2), Some(Sign::Positive))?;
    let roots = [h.over(&outer.times(2))?, constant.over(&h)?];
    let [upper, lower] = match h.sign()? {
        Sign::Positive => [&roots[0], &roots[1]],
        _ => [&roots[1], &roots[0]],
    };

    let (g, e2) = (&g * upper, e2 * &upper.root()?);
    let [p, q] = [upper, lower].map(|root| &(&outer * upper) * root);
    Some(half_turns().map(|[cos, sin, one]| {
        let (one_one, sin_one, sin_sin) = (&one * &one, &sin * &one, &sin * &sin);
        Arc {
            base: combination(&[(&f, &one_one), (&e2, &sin_one), (&g, &sin_sin)]),
            lift: combination(&[(e1, &cos)]),
            radicand: &(&BigPoly::from(&sin_sin) * &p) - &(&BigPoly::from(&one_one) * &q),
        }
    }))
}

/// The h = −b ∓ √(b² − ac), free of cancellation, for which c / h and h / a are the roots of
/// a t² + 2b t + c. `unclear` stands for the sign of a b that is too close to 0 to matter.
fn stable_root_term(
    c: &BigBall,
    b: &BigBall,
    a: &BigBall,
    unclear: Option<Sign>,
) -> Option<BigBall> {
    let root = (&(b * b) - &(a * c)).root()?;
    Some(match b.sign().or(unclear)? {
        Sign::Negative => &root - b,
        _ => -&(&root + b),
    })
}
