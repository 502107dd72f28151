//! An ellipsoid as the image of the unit ball, in [`Ball`]s.

use ellipse_kernel::shared::Each;
use float_bridge::filter::{Ball, DoubleDouble, Real, TINY, fused, power_of_two};

use super::frame::View;
use crate::Ellipsoid;
use crate::shape::{Rotated, Spanned, StoredFrame};

pub(super) type Vector = [Ball; 3];

/// The scalar product. Most of the arithmetic is here, and so is compiled once.
#[inline(never)]
pub(super) fn dot(u: &Vector, v: &Vector) -> Ball {
    fused(
        #[inline(always)]
        || Some(u[0] * v[0] + u[1] * v[1] + u[2] * v[2]),
    )
    .unwrap_or(Ball::UNKNOWN)
}

#[inline(never)]
pub(super) fn times(v: &Vector, factor: Ball) -> Vector {
    fused(
        #[inline(always)]
        || Some(each!(i => v[i] * factor)),
    )
    .unwrap_or([Ball::UNKNOWN; 3])
}

#[inline(never)]
pub(super) fn plus(u: &Vector, v: &Vector) -> Vector {
    each!(i => u[i] + v[i])
}

pub(super) fn minus(u: &Vector, v: &Vector) -> Vector {
    plus(u, &v.each(|x| -x))
}

#[inline(never)]
pub(super) fn over(top: Ball, bottom: Ball) -> Ball {
    fused(
        #[inline(always)]
        || Some(top / bottom),
    )
    .unwrap_or(Ball::UNKNOWN)
}

#[inline(never)]
pub(super) fn length(v: &Vector) -> Ball {
    fused(
        #[inline(always)]
        || Some(dot(v, v).sqrt()),
    )
    .unwrap_or(Ball::UNKNOWN)
}

/// The points `center + Σ zⱼ axes[j]` with |z| ≤ 1.
pub(super) struct Solid {
    pub center: Vector,
    axes: [Vector; 3],
}

impl Solid {
    pub fn of(ellipsoid: &Ellipsoid) -> Option<Self> {
        Some(match View::of(ellipsoid)? {
            View::Rotated(form) => Self::rotated(form),
            View::Spanned(Spanned { center, axes }) => Self {
                center: center.each(Ball::exact),
                axes: axes.each(|axis| axis.each(Ball::exact)),
            },
            View::Stored(frame) => Self::stored(frame),
        })
    }

    /// For q = (w, v), the column j of |q|² times the rotation is
    /// (w² − |v|²) eⱼ + 2 vⱼ v + 2 w v × eⱼ.
    fn rotated(form: &Rotated) -> Self {
        let [w, v @ ..] = form.quaternion.each(Ball::exact);
        let (ww, vv) = (w.squared(), dot(&v, &v));
        let twice = plus(&v, &v);
        let (turn, diagonal, norm) = (times(&twice, w), ww - vv, ww + vv);
        let axis = |j: usize| {
            let (next, last) = ((j + 1) % 3, (j + 2) % 3);
            let mut rest = [diagonal; 3];
            (rest[next], rest[last]) = (turn[last], -turn[next]);
            let column = plus(&times(&twice, v[j]), &rest);
            times(&column, over(form.radii[j].into(), norm))
        };
        Self {
            center: form.center.each(Ball::exact),
            axes: each!(j => axis(j)),
        }
    }

    fn stored(frame: &StoredFrame) -> Self {
        let ball =
            |x: DoubleDouble<f64>| Ball::around(x, x.high().abs() * power_of_two(-104) + TINY);
        let axis = |j: usize| {
            times(
                &frame.directions[j].each(ball),
                ball(frame.squares[j]).sqrt(),
            )
        };
        Self {
            center: frame.center.each(ball),
            axes: each!(j => axis(j)),
        }
    }

    /// The axes in plain doubles.
    pub fn rough(&self) -> [[f64; 3]; 3] {
        self.axes.each(|axis| axis.each(Ball::value))
    }

    /// Coordinate `i` of each axis.
    fn row(&self, i: usize) -> Vector {
        each!(j => self.axes[j][i])
    }

    /// The matrix P for which the surface is (p − center)ᵀ P⁻¹ (p − center) = 1.
    pub fn covariance(&self) -> [Vector; 3] {
        let [x, y, z] = each!(i => self.row(i));
        let (xy, xz, yz) = (dot(&x, &y), dot(&x, &z), dot(&y, &z));
        [
            [dot(&x, &x), xy, xz],
            [xy, dot(&y, &y), yz],
            [xz, yz, dot(&z, &z)],
        ]
    }

    /// The rows of the map that takes the ellipsoid's spokes to unit vectors, times the determinant
    /// of the axes; and that determinant.
    pub fn inverse(&self) -> ([Vector; 3], Ball) {
        let cross = |&[x, y, z]: &Vector, v: &Vector| {
            let zero = Ball::ZERO;
            [[zero, -z, y], [z, zero, -x], [-y, x, zero]].each(|row| dot(&row, v))
        };
        let rows = each!(j => cross(&self.axes[(j + 1) % 3], &self.axes[(j + 2) % 3]));
        (rows, dot(&rows[0], &self.axes[0]))
    }

    /// The greatest value h = √(nᵀ P n) of n · (p − center), and the p − center that has it.
    pub fn support(&self, normal: &Vector) -> (Ball, Vector) {
        let image = each!(j => dot(&self.axes[j], normal));
        let reach = length(&image);
        let z = times(&image, over(Ball::ONE, reach));
        (reach, each!(i => dot(&self.row(i), &z)))
    }

    /// Whether every squared radius is certainly above `level`: P − level I has positive pivots.
    pub fn has_squared_radii_above(&self, level: Ball) -> bool {
        let mut rows = self.covariance();
        (0..3).for_each(|i| rows[i][i] = rows[i][i] - level);
        for (pivot, i) in [(0, 1), (0, 2), (1, 2)] {
            let factor = over(rows[i][pivot], rows[pivot][pivot]);
            rows[i] = minus(&rows[i], &times(&rows[pivot], factor));
        }
        (0..3).all(|i| rows[i][i].is_positive())
    }
}
