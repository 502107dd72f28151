//! The isolated tangent points. The gradients of A and B are parallel at a common point exactly
//! when it is in the kernel of a member B − λA.

use std::sync::Arc;

use ellipse_kernel::shared::{Chart, Each, Pencil, Quadric, cofactor, dot, exact_point, from_fn};
use exact_poly::{Integer, Poly, Rational, RealAlgebraic, Sign};

use crate::ExactPoint;

/// A homogeneous point that depends on λ.
type Vector = [Poly; 4];

/// The multiplicity that a tangent point is given.
const TANGENTIAL: u8 = 2;

/// The rank of the member at a root of the determinant: its number of non-zero eigenvalues.
pub(super) fn rank(pencil: &Pencil<3>, root: &mut RealAlgebraic) -> u32 {
    let mut sizes = (1..=3).rev();
    let found = sizes.find(|&size| root.sign_of(&pencil.principal_sum(size)) != Sign::Zero);
    found.unwrap_or(0)
}

/// The points of A in the kernel of the member at `root`, a multiple root of the determinant.
/// There must be one or two.
pub(super) fn tangent_points(
    a: &Quadric<3>,
    pencil: &Pencil<3>,
    root: &mut RealAlgebraic,
) -> Vec<ExactPoint<3>> {
    let member: [Vector; 4] = from_fn(|i| from_fn(|j| pencil.entry(i, j).clone()));
    let rank = rank(pencil, root);
    // The kernel has a finite point, so the first three rows and columns have the full rank.
    let pivots = (1..8_u32)
        .filter(|set| set.count_ones() == rank)
        .find(|&set| root.sign_of(&pencil.minor(set, set)) != Sign::Zero)
        .expect("a symmetric matrix has a non-zero principal minor of the size of its rank");
    let point: Vector = match rank {
        3 => from_fn(|i| cofactor(&member, 3, i)),
        2 => return on_line(a, kernel_line(pencil, pivots), root),
        // The kernel is a tangent plane of A, and touches at its pole.
        _ => {
            let plane = &member[pivots.ilog2() as usize];
            from_fn(|i| dot(&from_fn(|j| Poly::new([a.dual_entry(i, j)])), plane))
        }
    };
    vec![exact_point(
        Arc::new(chart(point)),
        root.clone(),
        TANGENTIAL,
    )]
}

fn chart(point: Vector) -> Chart<3> {
    Chart(from_fn(|i| (point[i].clone(), point[3].clone())))
}

/// A finite point and the direction of the kernel of a member of rank 2, by Cramer's rule on the
/// two pivot rows.
fn kernel_line(pencil: &Pencil<3>, pivots: u32) -> [Vector; 2] {
    let (i, j) = (pivots.trailing_zeros() as usize, pivots.ilog2() as usize);
    let minor =
        |p, q| pencil.entry(i, p) * pencil.entry(j, q) - pencil.entry(i, q) * pencil.entry(j, p);
    [3, 3 - i - j].each(|free| {
        let mut vector = Vector::default();
        (vector[i], vector[j], vector[free]) = (minor(j, free), minor(free, i), minor(i, j));
        vector
    })
}

/// The points of A on the line `origin + t · step`, with t as their parameter.
fn on_line(
    a: &Quadric<3>,
    [origin, step]: [Vector; 2],
    root: &RealAlgebraic,
) -> Vec<ExactPoint<3>> {
    let form = |u: &Vector, v: &Vector| {
        let row = |i| from_fn(|j| Poly::new([a.entry(i, j).clone()]));
        dot(u, &from_fn(|i| dot(&row(i), v)))
    };
    let middle = form(&origin, &step).scaled(&Integer::from(2));
    let equation = [form(&origin, &origin), middle, form(&step, &step)];

    // Modulo the least polynomial of λ, a polynomial in t and λ becomes g₀(t) + λ g₁(t).
    let rational = root.to_rational().map(RealAlgebraic::from);
    let least = Poly::<Rational>::from(rational.as_ref().unwrap_or(root).polynomial());
    let reduced = |by_power_of_t: &[Poly]| {
        let remainder = |c: &Poly| Poly::from(c).div_rem(&least).unwrap_or_default().1;
        let remainders: Vec<_> = by_power_of_t.iter().map(remainder).collect();
        [0, 1].each(|k| Poly::new(remainders.iter().map(|r| r.coefficient(k))))
    };
    let [g0, g1] = reduced(&equation);
    let point = from_fn(|i| reduced(&[origin[i].clone(), step[i].clone()]));

    let (equation, point) = if rational.is_some() {
        (g0, point.map(|[x, _]| x))
    } else {
        // λ = −g₀ / g₁ there. The line of the conjugate root misses A, so it adds no real root,
        // and g₀ and g₁ do not vanish together.
        let term = |k, product: Poly<Rational>| product.scaled(&least.coefficient(k));
        let norm = term(0, &g1 * &g1) - term(1, &g0 * &g1) + term(2, &g0 * &g0);
        (norm, point.map(|[x0, x1]| x0 * &g1 - x1 * &g0))
    };
    let [x, y, z, (weight, weight_scale)] = point.map(|x| x.clear_denominators());
    let coordinate = |(top, scale): (Poly, _)| (top.scaled(&weight_scale), weight.scaled(&scale));
    let chart = Arc::new(Chart([x, y, z].each(coordinate)));
    let roots = float_bridge::real_roots(&equation.clear_denominators().0).into_iter();
    roots
        .map(|(t, _)| exact_point(chart.clone(), t, TANGENTIAL))
        .collect()
}
