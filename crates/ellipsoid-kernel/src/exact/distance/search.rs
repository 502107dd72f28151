//! The normal at the closest points, at any precision. Nothing here is trusted, but each search
//! keeps a bracket, so that the error goes to 0 as the precision grows.

use ellipse_kernel::shared::{Each, from_fn};
use exact_poly::Sign;
use float_bridge::filter::{BigBall, BigPoly, crossing};

use super::solid::{Matrix, Vector, dot, image, mix};

/// (M + σ I)⁻¹ for a symmetric matrix M, as polynomials in σ.
struct Resolvent<'a> {
    matrix: &'a Matrix,
    adjugate: Matrix,
    determinant: BigPoly,
}

impl<'a> Resolvent<'a> {
    fn new(matrix: &'a Matrix) -> Self {
        let at = |i: usize, j: usize| &matrix[i % 3][j % 3];
        let cofactor =
            |i, j| at(i + 1, j + 1) * at(i + 2, j + 2) - at(i + 1, j + 2) * at(i + 2, j + 1);
        let adjugate: Matrix = from_fn(|i| from_fn(|j| cofactor(i, j)));
        let trace = |m: &Matrix| &m[0][0] + &m[1][1] + &m[2][2];
        let constant = dot(&matrix[0], &adjugate[0]);
        Self {
            determinant: BigPoly::new([constant, trace(&adjugate), trace(matrix), 1.into()]),
            matrix,
            adjugate,
        }
    }

    /// The adjugate of M + σ I times `y`, by powers of σ.
    fn numerators(&self, y: &Vector) -> [Vector; 3] {
        let trace = self.determinant.coefficient(2);
        let linear = mix(&trace, y, &(-1).into(), &image(self.matrix, y));
        [image(&self.adjugate, y), linear, y.clone()]
    }

    /// The least σ ≥ `floor` at which n = (M + σ I)⁻¹ y has nᵀ P n ≤ 1, and whether that is above
    /// `floor`.
    fn shift(
        &self,
        numerators: &[Vector; 3],
        covariance: &Matrix,
        [floor, start]: [&BigBall; 2],
        bits: u64,
    ) -> Option<(BigBall, bool)> {
        let [a, b, c] = numerators;
        let [pa, pb, pc] = numerators.each_ref().each(|n| image(covariance, n));
        let [ab, ac, bc] = [(a, &pb), (a, &pc), (b, &pc)].each(|(u, v)| dot(u, v).shifted(1));
        let top = BigPoly::new([dot(a, &pa), ab, ac + dot(b, &pb), bc, dot(c, &pc)]);
        let mut f = |sigma: &BigBall| {
            let determinant = self.determinant.at(sigma);
            Some(&determinant * &determinant - top.at(sigma))
        };
        Some(match f(floor)?.sign() {
            Some(Sign::Negative) => (crossing(&mut f, start, bits)?, true),
            _ => (floor.clone(), false),
        })
    }
}

fn evaluated([a, b, c]: &[Vector; 3], sigma: &BigBall) -> Vector {
    from_fn(|i| (&c[i] * sigma + &b[i]) * sigma + &a[i])
}

/// An outward normal at the point of the surface that is nearest to the end of `spoke`, given the
/// least eigenvalue r² of the covariance P.
///
/// It is n = (P − r² I + σ I)⁻¹ spoke with nᵀ P n = 1. If no σ > 0 gives that, a vector along a
/// shortest axis makes up the rest.
pub(super) fn nearest_normal(
    covariance: &Matrix,
    least: &BigBall,
    spoke: &Vector,
    bits: u64,
) -> Option<Vector> {
    let mut matrix = covariance.clone();
    (0..3).for_each(|i| matrix[i][i] = &matrix[i][i] - least);
    let (resolvent, floor) = (
        Resolvent::new(&matrix),
        least.middle().shifted(bits as i64 / -4),
    );
    let numerators = resolvent.numerators(spoke);
    let (sigma, is_regular) = resolvent.shift(&numerators, covariance, [&floor, least], bits)?;
    let normal = evaluated(&numerators, &sigma);
    if is_regular {
        return Some(normal);
    }
    // So near to a pole, the column with the greatest diagonal entry is along a shortest axis.
    let column = |j: usize| {
        let basis = from_fn(|i| i32::from(i == j).into());
        evaluated(&resolvent.numerators(&basis), &sigma)
    };
    let columns = (0..3).map(|j| (j, column(j)));
    let (_, axis) = columns.min_by_key(|(j, column)| -column[*j].magnitude())?;
    let (pull, determinant) = (image(covariance, &axis), resolvent.determinant.at(&sigma));
    let (a, b) = (dot(&axis, &pull), dot(&normal, &pull));
    let rest = &determinant * &determinant - dot(&normal, &image(covariance, &normal));
    let root = (&b * &b + &a * rest).root().unwrap_or(0.into());
    Some(mix(&a, &normal, &-&(b + root), &axis))
}

/// The search for the normal between two shapes with the covariances P and Q. It keeps its place
/// from one precision to the next.
///
/// The differences of their points fill the common part of the ellipsoids with the covariances
/// E = (1 + 1/k) P + (1 + k) Q. The normal is that from the farthest of these to the vector between
/// the centres, where k² nᵀ Q n = nᵀ P n.
pub(super) struct Facing {
    ratio: BigBall,
    shift: BigBall,
}

impl Facing {
    pub fn new() -> Self {
        Self {
            ratio: 1.into(),
            shift: 1.into(),
        }
    }

    pub fn normal(&mut self, [p, q]: [&Matrix; 2], between: &Vector, bits: u64) -> Option<Vector> {
        let (mut normal, zero, one) = (None, BigBall::from(0), BigBall::from(1));
        let mut f = |k: &BigBall| {
            let (first, second) = (&one + k.reciprocal()?, &one + k);
            let hull = from_fn(|i| mix(&first, &p[i], &second, &q[i]));
            let resolvent = Resolvent::new(&hull);
            let numerators = resolvent.numerators(between);
            let (shift, is_outside) =
                resolvent.shift(&numerators, &hull, [&zero, &self.shift], bits)?;
            let n = normal.insert(evaluated(&numerators, &shift));
            if is_outside {
                self.shift = shift;
            }
            let (own, other) = (dot(n, &image(p, n)), k * k * dot(n, &image(q, n)));
            (&other - &own).over(&(other + own))
        };
        self.ratio = crossing(&mut f, &self.ratio, bits)?;
        normal
    }
}
