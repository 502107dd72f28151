//! The frame of an ellipsoid that is not made of doubles, rounded once from its equation.

use ellipse_kernel::shared::{Quadric, cofactor, dot, from_fn};
use exact_poly::{Integer, Interval};
use float_bridge::filter::{DoubleDouble, Real};

type Wide = DoubleDouble<f64>;

/// The numbers of the filters' frame, each within 2u² of its magnitude plus 2⁻¹⁰⁷⁴.
#[derive(Clone, Debug)]
pub(crate) struct StoredFrame {
    pub center: [Wide; 3],
    pub directions: [[Wide; 3]; 3],
    pub squares: [Wide; 3],
    pub duals: [[Wide; 3]; 3],
    pub weights: [Wide; 3],
    pub bulk: [Wide; 2],
}

impl StoredFrame {
    /// With block = L D Lᵀ, the duals are the rows of Lᵀ and the directions the columns of L⁻ᵀ. The
    /// pivots in D are ratios of the leading minors m₀ = 1, m₁, m₂, m₃, and the form is −m₄ / m₃
    /// below zero at the centre. `None` if a number overflows.
    pub fn of(quadric: &Quadric<3>) -> Option<Self> {
        const BITS: u64 = 112;
        let short = |value: &Integer| Interval::from(value.clone()).trimmed(BITS + 16);
        let ratio = |top: &Interval, bottom: &Interval| {
            Wide::from_interval(&top.checked_div(bottom, BITS)?)
        };
        let all = |values: [Option<Wide>; 3]| Some([values[0]?, values[1]?, values[2]?]);

        let (block, (center, m3)) = (&quadric.block, quadric.homogeneous_center());
        let depth = short(&-(dot(&quadric.linear, &center) + &quadric.constant * &m3));
        let [c0, c1, m2] = from_fn(|j| short(&cofactor(block, 2, j)));
        let minors = [short(&Integer::ONE), short(&block[0][0]), m2, short(&m3)];
        let [_, m1, m2, m3] = &minors;
        let (xy, xz) = (
            ratio(&short(&block[0][1]), m1)?,
            ratio(&short(&block[0][2]), m1)?,
        );
        let (zx, zy) = (ratio(&c0, m2)?, ratio(&c1, m2)?);
        let (zero, one) = (Wide::constant(0.0), Wide::constant(1.0));
        let squares: [_; 3] = from_fn(|i| (&depth * &minors[i], m3 * &minors[i + 1]));
        let (top, bottom) = (&depth * &depth * &depth, (m3 * m3) * (m3 * m3));
        Some(Self {
            center: all(from_fn(|i| ratio(&short(&center[i]), m3)))?,
            directions: [[one, zero, zero], [-xy, one, zero], [zx, zy, one]],
            squares: all(from_fn(|i| ratio(&squares[i].0, &squares[i].1)))?,
            duals: [[one, xy, xz], [zero, one, -zy], [zero, zero, one]],
            weights: all(from_fn(|i| ratio(&squares[i].1, &squares[i].0)))?,
            bulk: [ratio(&top, &bottom)?, ratio(&bottom, &top)?],
        })
    }
}
