//! The one form that the parametrisations of all cases take.

use ellipse_kernel::shared::{Each, from_fn};
use exact_poly::{Poly, Sign};
use float_bridge::filter::BigPoly;

use crate::exact::space::Vector;

/// The homogeneous points `base(s) + lift(s) · √radicand(s)` for s in [−1, 1]. The radicand is
/// positive, and the weight is not zero since the points lie on an ellipsoid.
#[derive(Clone, Debug)]
pub(super) struct Arc {
    pub base: [BigPoly; 4],
    pub lift: [BigPoly; 4],
    pub radicand: BigPoly,
}

impl Arc {
    /// An arc without a square root.
    pub fn rational(base: [BigPoly; 4]) -> Self {
        Self {
            base,
            lift: Default::default(),
            radicand: BigPoly::new([1.into()]),
        }
    }

    /// The first or the second half, with its own parameter in [−1, 1].
    pub fn half(&self, side: Sign) -> Self {
        self.map(&|poly| poly.half(side))
    }

    pub fn trimmed(&self, bits: u64) -> Self {
        self.map(&|poly| poly.trimmed(bits))
    }

    fn map(&self, change: &dyn Fn(&BigPoly) -> BigPoly) -> Self {
        Self {
            base: self.base.each_ref().each(change),
            lift: self.lift.each_ref().each(change),
            radicand: change(&self.radicand),
        }
    }
}

/// What becomes one polyline: parts that follow each other.
#[derive(Debug)]
pub(crate) struct Path<T> {
    pub(super) parts: Vec<T>,
    /// The tangent points, by index, at which it starts and stops. A loop has none.
    pub(super) ends: Option<[usize; 2]>,
}

/// The sum of the products of a vector and a polynomial.
pub(super) fn combination(terms: &[(&Vector, &Poly)]) -> [BigPoly; 4] {
    from_fn(|i| {
        terms
            .iter()
            .fold(BigPoly::default(), |sum, (vector, poly)| {
                &sum + &(&BigPoly::from(*poly) * &vector.0[i])
            })
    })
}

/// The unit circle as two halves `[cos, sin, one]`, homogeneous, which meet where cos is 0.
pub(super) fn half_turns() -> [[Poly; 3]; 2] {
    [1, -1].each(|sign| [[sign, 0, -sign], [0, 2 * sign, 0], [1, 0, 1]].each(Poly::from))
}

/// The projective line (u : v) as two halves `[u², uv, v²]`: from (1 : 0) to (0 : 1), and on.
pub(super) fn half_lines() -> [[Poly; 3]; 2] {
    let halves = [[[1, -1], [1, 1]], [[-1, -1], [1, -1]]];
    halves.each(|half| {
        let [u, v] = half.each(Poly::from);
        [&u * &u, &u * &v, &v * &v]
    })
}
