//! The normal at the closest points, in plain doubles. Nothing here is trusted.

use ellipse_kernel::shared::Each;
use float_bridge::filter::power_of_two;

pub(super) type Vector = [f64; 3];

/// Three conjugate semi-diameters.
pub(super) type Axes = [Vector; 3];

/// Round shapes need about five steps, and the rims of thin ones a few dozen.
const MOST_STEPS: usize = 100;

fn dot(u: Vector, v: Vector) -> f64 {
    u[0] * v[0] + u[1] * v[1] + u[2] * v[2]
}

/// `a u + b v`.
fn mix(a: f64, u: Vector, b: f64, v: Vector) -> Vector {
    each!(i => a * u[i] + b * v[i])
}

fn unit(v: Vector) -> Vector {
    let length = dot(v, v).sqrt();
    v.each(|x| x / length)
}

fn combination(axes: &Axes, z: Vector) -> Vector {
    mix(1.0, mix(z[0], axes[0], z[1], axes[1]), z[2], axes[2])
}

/// Gauss's elimination, for a positive definite matrix.
fn solve(mut rows: [Vector; 3], mut x: Vector) -> Vector {
    for (pivot, i) in [(0, 1), (0, 2), (1, 2), (2, 1), (2, 0), (1, 0)] {
        let factor = rows[i][pivot] / rows[pivot][pivot];
        rows[i] = mix(1.0, rows[i], -factor, rows[pivot]);
        x[i] -= factor * x[pivot];
    }
    each!(i => x[i] / rows[i][i])
}

/// One or two shapes as seen along a unit normal n.
pub(super) struct Facing<'a> {
    shapes: &'a [Axes],
    pub normal: Vector,
    /// For each shape, h = √(nᵀ P n) for its covariance P.
    reaches: [f64; 2],
    /// For each shape, the vector P n / h from its centre to the point with this normal.
    pub spokes: [Vector; 2],
}

impl<'a> Facing<'a> {
    #[inline(never)]
    pub fn new(shapes: &'a [Axes], direction: Vector) -> Self {
        let (normal, mut reaches, mut spokes) = (unit(direction), [0.0; 2], [[0.0; 3]; 2]);
        for (k, axes) in shapes.iter().enumerate() {
            let image = axes.each(|axis| dot(axis, normal));
            reaches[k] = dot(image, image).sqrt();
            spokes[k] = combination(axes, image.each(|z| z / reaches[k]));
        }
        Self {
            shapes,
            normal,
            reaches,
            spokes,
        }
    }

    /// gap I + Σ (P − flat · spoke spokeᵀ) / h. For `flat` = 1 it tells how the spokes and a segment
    /// of length `gap` along the normal move as the normal turns.
    fn stiffness(&self, gap: f64, flat: f64) -> [Vector; 3] {
        let mut rows = [[0.0; 3]; 3];
        for ((axes, spoke), reach) in self.shapes.iter().zip(self.spokes).zip(self.reaches) {
            for (i, row) in rows.iter_mut().enumerate() {
                let covariance = combination(axes, axes.each(|axis| axis[i]));
                let bend = mix(1.0, covariance, -flat * spoke[i], spoke);
                *row = mix(1.0, *row, reach.recip(), bend);
            }
        }
        (0..3).for_each(|i| rows[i][i] += gap);
        rows
    }

    /// Newton's step for the normal, to remove a `residual` that is perpendicular to it.
    ///
    /// Along the normal the matrix may be singular, so it is stiffened there. The little that is
    /// added to the gap does the same along a ring of equally near points.
    #[inline(never)]
    pub fn step(&self, gap: f64, residual: Vector) -> Vector {
        let mut rows = self.stiffness(gap + gap.abs() * power_of_two(-44), 1.0);
        let weight = rows[0][0] + rows[1][1] + rows[2][2] + 2.0 * gap.abs();
        for (row, n) in rows.iter_mut().zip(self.normal) {
            *row = mix(1.0, *row, weight * n, self.normal);
        }
        solve(rows, residual)
    }

    /// The factor by which both shapes would have to grow for the planes with this normal to meet.
    pub fn room(&self, between: Vector) -> f64 {
        dot(self.normal, between) / (self.reaches[0] + self.reaches[1])
    }

    /// The width of the slab that this normal leaves between the shapes, or 0.
    fn gap(&self, between: Vector) -> f64 {
        (dot(self.normal, between) - (self.reaches[0] + self.reaches[1])).max(0.0)
    }

    /// The normal of the widest slab between two shapes whose centres are `between` apart. If they
    /// overlap, it is the normal at which they would touch if they were shrunk alike.
    ///
    /// Newton's step may overshoot. The step without the flat part cannot: it maximises a lower
    /// bound, from √x ≤ (x / h + h) / 2, that is tight at the present normal.
    pub fn of_pair(shapes: &'a [Axes; 2], between: Vector) -> Self {
        let size = dot(between, between).sqrt();
        let merit = |facing: &Self| facing.room(between).min(1.0) + facing.gap(between) / size;
        let mut facing = Self::new(shapes, between);
        for _ in 0..MOST_STEPS {
            let (gap, growth) = (facing.gap(between), facing.room(between).recip().max(1.0));
            let spokes = mix(1.0, facing.spokes[0], 1.0, facing.spokes[1]);
            let residual = mix(1.0, mix(growth, between, -1.0, spokes), -gap, facing.normal);
            let step = facing.step(gap, residual);
            let trial = Self::new(shapes, mix(1.0, facing.normal, 1.0, step));
            if merit(&trial) >= merit(&facing) - power_of_two(-50) {
                facing = trial;
                if dot(step, step) < power_of_two(-64) {
                    break;
                }
            } else {
                facing = Self::new(shapes, solve(facing.stiffness(gap, 0.0), between));
            }
        }
        facing
    }
}

/// The principal semi-axes, by Hestenes's rotations of pairs.
fn principal(mut axes: Axes) -> Axes {
    for (i, j) in [(0, 1), (0, 2), (1, 2)].into_iter().cycle().take(18) {
        let (u, v) = (axes[i], axes[j]);
        let (uu, uv, vv) = (dot(u, u), dot(u, v), dot(v, v));
        if uv * uv > uu * vv * power_of_two(-100) {
            let cot = (vv - uu) / (2.0 * uv);
            let tan = (cot + (1.0 + cot * cot).sqrt().copysign(cot)).recip();
            let cos = (1.0 + tan * tan).sqrt().recip();
            (axes[i], axes[j]) = (mix(cos, u, -cos * tan, v), mix(cos * tan, u, cos, v));
        }
    }
    axes
}

/// An outward normal at the point of the surface that is nearest to the end of `spoke`.
///
/// In the principal frame it is nⱼ = yⱼ / (rⱼ² − r² + σ), for the least radius r and the σ ≥ 0 at
/// which Σ rⱼ² nⱼ² = 1. Newton's method on that sum to the power −1/2 rises to σ from below. If the
/// sum stays under 1, the component along the shortest axis makes up the rest.
pub(super) fn nearest_normal(axes: &Axes, spoke: Vector) -> Vector {
    let axes = principal(*axes);
    let (squares, units) = (axes.each(|axis| dot(axis, axis)), axes.each(unit));
    let shortest = (1..3).fold(
        0,
        |best, j| if squares[j] < squares[best] { j } else { best },
    );
    let (y, poles) = (
        units.each(|u| dot(u, spoke)),
        squares.each(|s| s - squares[shortest]),
    );
    let floor = squares[shortest] * power_of_two(-60);
    let lower_bounds = each!(j => squares[j].sqrt() * y[j].abs() - poles[j]);
    let (mut sigma, mut normal) = (lower_bounds.into_iter().fold(floor, f64::max), y);
    for _ in 0..MOST_STEPS {
        normal = each!(j => y[j] / (poles[j] + sigma));
        let terms = each!(j => squares[j] * normal[j] * normal[j]);
        let sum = dot(terms, [1.0; 3]);
        if sum < 1.0 && sigma == floor {
            let first = units[shortest].into_iter().find(|&x| x != 0.0);
            let size = ((1.0 - sum + terms[shortest]) / squares[shortest]).sqrt();
            normal[shortest] = size.copysign(-first.unwrap_or(1.0));
        }
        if sum < 1.0 + power_of_two(-50) {
            break;
        }
        sigma += sum * (sum.sqrt() - 1.0) / dot(terms, poles.each(|pole| (pole + sigma).recip()));
    }
    combination(&units, normal)
}
