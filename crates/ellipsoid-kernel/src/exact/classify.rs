//! The topology, from the roots of det(B − λA) and the rank of the member at a multiple root.
//!
//! A has signature (3, 1), which leaves few normal forms for the pair;
//! `docs/proofs/ellipsoid-curves.md` lists them. In all of them a multiple root is real.

use ellipse_kernel::shared::{Each, Pencil, Quadric, from_fn};
use exact_poly::{Integer, RealAlgebraic, Sign};
use float_bridge::filter::BigBall;

use super::tangency::{rank, tangent_points};
use crate::answer::{Curve, Cutter, Member};
use crate::exact::space::Matrix;
use crate::{Ellipsoid, Relation, SurfaceIntersection, Topology};

/// Where the surfaces of two ellipsoids with this relation meet.
pub(crate) fn intersection(
    a: &Ellipsoid,
    b: &Ellipsoid,
    relation: Relation,
) -> SurfaceIntersection {
    let bare = |topology| SurfaceIntersection {
        topology,
        tangent_points: Vec::new(),
        curve: None,
    };
    match relation {
        Relation::Separated | Relation::AContainsB | Relation::BContainsA => bare(Topology::Empty),
        Relation::Equal => bare(Topology::Equal),
        Relation::Overlapping => crossing(&a.equation(), &b.equation()),
        _ => touching(&a.equation(), &b.equation()),
    }
}

/// The intersection of surfaces that cross.
fn crossing(a: &Quadric<3>, b: &Quadric<3>) -> SurfaceIntersection {
    use Topology::*;
    let [a, b] = canonical(a, b);
    // The leading bits nearly always show whether two roots are real or all four.
    let leading =
        |quadric: &Quadric<3>| Matrix::new(|i, j| quadric.entry(i, j), BigBall::LEAST_BITS);
    if let Some(sign) = leading(&a).characteristic(&leading(&b)).discriminant_sign() {
        return smooth(a, b, if sign == Sign::Negative { 2 } else { 4 });
    }
    let pencil = Pencil::new(&a, &b);
    let (mut roots, powers): (Vec<_>, Vec<_>) = float_bridge::real_roots(&pencil.determinant())
        .into_iter()
        .unzip();

    // The multiple root of highest rank, which holds the tangent points if any does.
    let multiple = (0..roots.len()).filter(|&i| powers[i] > 1);
    let ranked = multiple.map(|i| (rank(&pencil, &mut roots[i]), i));
    let Some((rank, index)) = ranked.max() else {
        return smooth(a, b, roots.len());
    };

    let cone = || Cutter::Cone(member(&a, &b, &roots[index]));
    let planes = |at: usize, cutting| Cutter::Planes(member(&a, &b, &roots[at]), cutting);
    let (topology, cutter) = match (&powers[..], rank) {
        ([2], _) => (OneConic, planes(index, 1)),
        ([4], _) => (ConicThroughPoint, planes(index, 1)),
        ([2, 2], _) => (ConicAndPoint, planes(1 - index, 1)),
        ([_, _], 3) => (Cusp, cone()),
        ([_, _], _) => (TouchingConics, planes(index, 2)),
        ([1, 2, 1], 3) => (FigureEight, cone()),
        ([1, 2, 1], _) => (CrossingConics, planes(index, 2)),
        (_, 3) => (LoopAndPoint, cone()),
        _ => (TwoConics, planes(index, 2)),
    };
    SurfaceIntersection {
        topology,
        tangent_points: match topology {
            OneConic | TwoConics => Vec::new(),
            _ => tangent_points(&a, &pencil, &mut roots[index]),
        },
        curve: Some(Curve { surface: a, cutter }),
    }
}

fn smooth(a: Quadric<3>, b: Quadric<3>, real_roots: usize) -> SurfaceIntersection {
    SurfaceIntersection {
        topology: match real_roots {
            2 => Topology::OneLoop,
            _ => Topology::TwoLoops,
        },
        tangent_points: Vec::new(),
        curve: Some(Curve {
            surface: a,
            cutter: Cutter::Smooth(b),
        }),
    }
}

/// The intersection of surfaces that meet without crossing: where the semidefinite member vanishes.
fn touching(a: &Quadric<3>, b: &Quadric<3>) -> SurfaceIntersection {
    let [a, b] = canonical(a, b);
    let pencil = Pencil::new(&a, &b);
    let (_, semidefinite) = pencil.relation_with_member();
    let (mut root, power) = float_bridge::real_roots(&pencil.determinant())
        .into_iter()
        .find(|(root, _)| Some(root) == semidefinite.as_ref())
        .expect("touching shapes have a singular semidefinite member");

    if power == 3 && rank(&pencil, &mut root) == 1 {
        let cutter = Cutter::DoublePlane(member(&a, &b, &root));
        return SurfaceIntersection {
            topology: Topology::TangentConic,
            tangent_points: Vec::new(),
            curve: Some(Curve { surface: a, cutter }),
        };
    }
    let tangent_points = tangent_points(&a, &pencil, &mut root);
    SurfaceIntersection {
        topology: match tangent_points.len() {
            1 => Topology::OnePoint,
            _ => Topology::TwoPoints,
        },
        tangent_points,
        curve: None,
    }
}

/// The equations in lowest terms and in a fixed order, so that the choice of vertices depends on
/// the two surfaces alone.
fn canonical(a: &Quadric<3>, b: &Quadric<3>) -> [Quadric<3>; 2] {
    fn entries(quadric: &Quadric<3>) -> impl Iterator<Item = &Integer> {
        (0..4).flat_map(move |i| (i..4).map(move |j| quadric.entry(i, j)))
    }
    let mut pair = [a, b].each(|quadric| {
        let content = entries(quadric).fold(Integer::ZERO, |content, entry| content.gcd(entry));
        let reduced = |entry: &Integer| entry.div_rem_floor(&content).unwrap_or_default().0;
        Quadric {
            block: from_fn(|i| quadric.block[i].each_ref().each(reduced)),
            linear: quadric.linear.each_ref().each(reduced),
            constant: reduced(&quadric.constant),
        }
    });
    if entries(&pair[0]).gt(entries(&pair[1])) {
        pair.reverse();
    }
    pair
}

/// A positive multiple of B − λA at a multiple root whose member holds a curve.
fn member(a: &Quadric<3>, b: &Quadric<3>, root: &RealAlgebraic) -> Member {
    let lambda = root
        .to_rational()
        .expect("a conjugate root would have the same multiplicity and rank, and none has");
    let (top, bottom) = (lambda.numerator(), lambda.denominator());
    from_fn(|i| from_fn(|j| b.entry(i, j) * bottom - a.entry(i, j) * top))
}
