//! An ellipsoid as the filters see it.

use float_bridge::filter::{DoubleDouble, Lanes, Real, Tracked, power_of_two};

use crate::Ellipsoid;
use crate::shape::{Form, Rotated, Spanned, StoredFrame};

pub(super) type Vector<T> = [Tracked<T>; 3];

/// The points p = center + Σ zᵢ √squares[i] directions[i] for unit vectors z, with the way back,
/// zᵢ = √weights[i] duals[i] · (p − center). No square root is ever taken.
pub(super) struct Frame<T: Real> {
    pub center: [T::Lanes; 3],
    /// If the centre is not a triple of doubles, the rest of it.
    pub center_rest: Option<Vector<T>>,
    pub directions: [Vector<T>; 3],
    pub squares: Vector<T>,
    pub duals: [Vector<T>; 3],
    pub weights: Vector<T>,
    /// The squared product of the radii, and its reciprocal.
    pub bulk: [Tracked<T>; 2],
}

/// What a frame can be made from, in any number type.
pub(super) trait Source: Copy {
    fn frame<T: Real>(self) -> Frame<T>;
}

/// Any ellipsoid that has a frame.
#[derive(Clone, Copy)]
pub(super) enum View<'a> {
    Rotated(&'a Rotated),
    Spanned(&'a Spanned),
    Stored(&'a StoredFrame),
}

impl<'a> View<'a> {
    #[inline(always)]
    pub fn of(ellipsoid: &'a Ellipsoid) -> Option<Self> {
        match &ellipsoid.form {
            Form::Rotated(form) => Some(Self::Rotated(form)),
            Form::Spanned(form) => Some(Self::Spanned(form)),
            Form::General(form) => form.frame.as_ref().map(Self::Stored),
        }
    }
}

#[inline(always)]
pub(super) fn spread<L: Lanes>(point: [f64; 3]) -> [L; 3] {
    each!(i => L::constant(point[i]))
}

#[inline(always)]
pub(super) fn dot<T: Real>(u: Vector<T>, v: Vector<T>) -> Tracked<T> {
    u[0].mul_plus(v[0], u[1].mul_plus(v[1], u[2] * v[2]))
}

#[inline(always)]
pub(super) fn cross<T: Real>(u: Vector<T>, v: Vector<T>) -> Vector<T> {
    each!(i => {
        let (j, k) = ((i + 1) % 3, (i + 2) % 3);
        u[j].mul_plus(v[k], -(u[k] * v[j]))
    })
}

/// Σ weights[i] u[i] v[i].
#[inline(always)]
pub(super) fn weighted<T: Real>(weights: Vector<T>, u: Vector<T>, v: Vector<T>) -> Tracked<T> {
    dot(weights, each!(i => u[i] * v[i]))
}

/// `to − from`, of doubles.
#[inline(always)]
pub(super) fn difference<T: Real>(from: [T::Lanes; 3], to: [T::Lanes; 3]) -> Vector<T> {
    each!(i => Tracked::approximate(T::from_wide(DoubleDouble::sum(to[i], -from[i])), 1))
}

/// The columns of the rotation by a quaternion of ordinary size.
///
/// In units of rounding, |q|² errs by 4, its reciprocal by 5, and so each term such as 2xy / |q|² by
/// 7. The two terms of an entry total at most 2, which makes 16 with their sum, and taking that from
/// 1 adds 3. The last of the 20 covers higher orders, and underflow, which stays below 2⁻⁸⁰⁰.
#[inline(always)]
fn rotation<T: Real>([w, x, y, z]: [T::Lanes; 4]) -> [Vector<T>; 3] {
    let (w, [x, y, z]) = (T::from_lanes(w), each!(i => T::from_lanes([x, y, z][i])));
    let half = (w.mul_plus(w, x * x) + y.mul_plus(y, z * z)).recip();
    let (scale, one) = (half + half, T::constant(1.0));
    let [sx, sy, sz] = [x * scale, y * scale, z * scale];
    let ([wx, wy, wz], yy, zz) = ([w * sx, w * sy, w * sz], y * sy, z * sz);
    let columns = [
        [
            one - y.mul_plus(sy, zz),
            x.mul_plus(sy, wz),
            x.mul_plus(sz, -wy),
        ],
        [
            x.mul_plus(sy, -wz),
            one - x.mul_plus(sx, zz),
            y.mul_plus(sz, wx),
        ],
        [
            x.mul_plus(sz, wy),
            y.mul_plus(sz, -wx),
            one - x.mul_plus(sx, yy),
        ],
    ];
    each!(j => each!(i => Tracked::bounded(columns[j][i], 1.0, 20)))
}

impl<T: Real> Frame<T> {
    #[inline(always)]
    pub fn of_rotated(form: &Rotated<T::Lanes>) -> Self {
        let directions = rotation(form.quaternion);
        let values = each!(i => T::from_wide(DoubleDouble::product(form.radii[i], form.radii[i])));
        let squares = each!(i => Tracked::positive(values[i], 2));
        let weights = each!(i => Tracked::positive(values[i].recip(), 3));
        Self {
            center: form.center,
            center_rest: None,
            directions,
            squares,
            duals: directions,
            weights,
            bulk: [
                squares[0] * squares[1] * squares[2],
                weights[0] * weights[1] * weights[2],
            ],
        }
    }

    /// The vector from the centre to a point of doubles.
    #[inline(always)]
    pub fn spoke(&self, point: [T::Lanes; 3]) -> Vector<T> {
        let spoke = difference(self.center, point);
        match self.center_rest {
            Some(rest) => each!(i => spoke[i] - rest[i]),
            None => spoke,
        }
    }

    /// The vector from this centre to the other's.
    #[inline(always)]
    pub fn spoke_to_center_of(&self, other: &Self) -> Vector<T> {
        let spoke = self.spoke(other.center);
        match other.center_rest {
            Some(rest) => each!(i => spoke[i] + rest[i]),
            None => spoke,
        }
    }

    /// A vector under the duals.
    #[inline(always)]
    pub fn image(&self, vector: Vector<T>) -> Vector<T> {
        each!(i => dot(self.duals[i], vector))
    }

    /// |z|² for the vector with this image.
    #[inline(always)]
    pub fn norm(&self, image: Vector<T>) -> Tracked<T> {
        weighted(self.weights, image, image)
    }

    /// The form |z|² − 1, at the end of the spoke with this image.
    #[inline(always)]
    pub fn form(&self, image: Vector<T>) -> Tracked<T> {
        self.norm(image) - Tracked::constant(1.0)
    }
}

impl Source for &Rotated {
    #[inline(always)]
    fn frame<T: Real>(self) -> Frame<T> {
        let ([w, rest @ ..], constant) = (self.quaternion, T::Lanes::constant);
        let [x, y, z] = spread(rest);
        Frame::of_rotated(&Rotated {
            center: spread(self.center),
            radii: spread(self.radii),
            quaternion: [constant(w), x, y, z],
        })
    }
}

impl Source for &Spanned {
    /// The duals are cross products, so each weight is 1 / det². The constructor keeps the
    /// determinant's relative error ρ below 1/16, and there (1 − ρ)⁻² − 1 < 3ρ.
    #[inline(always)]
    fn frame<T: Real>(self) -> Frame<T> {
        let directions = each!(j => each!(i => Tracked::<T>::constant(self.axes[j][i])));
        let duals = each!(i => cross(directions[(i + 1) % 3], directions[(i + 2) % 3]));
        let det = dot(directions[0], duals[0]);
        let (square, rho) = (det * det, det.error() / det.value().high().abs());
        let value = square.value().recip();
        let weight =
            Tracked::approximate(value, 3).widened(value.high() * rho * Real::constant(3.0));
        Frame {
            center: spread(self.center),
            center_rest: None,
            directions,
            squares: [Tracked::constant(1.0); 3],
            duals,
            weights: [weight; 3],
            bulk: [square, weight],
        }
    }
}

#[inline(always)]
fn tracked<T: Real>(value: DoubleDouble<f64>) -> Tracked<T> {
    Tracked::approximate(T::from_wide(value.spread()), 2)
}

impl Source for &StoredFrame {
    #[inline(always)]
    fn frame<T: Real>(self) -> Frame<T> {
        let center: [T::Lanes; 3] = spread(each!(i => self.center[i].high()));
        let error = T::Lanes::constant(power_of_two(-105));
        Frame {
            center,
            center_rest: Some(each!(i => {
                let rest = Tracked::approximate(T::constant(self.center[i].low()), 1);
                rest.widened(center[i].abs() * error)
            })),
            directions: each!(j => each!(i => tracked(self.directions[j][i]))),
            squares: each!(i => tracked(self.squares[i])),
            duals: each!(j => each!(i => tracked(self.duals[j][i]))),
            weights: each!(i => tracked(self.weights[i])),
            bulk: [tracked(self.bulk[0]), tracked(self.bulk[1])],
        }
    }
}

impl Source for View<'_> {
    #[inline(always)]
    fn frame<T: Real>(self) -> Frame<T> {
        match self {
            Self::Rotated(source) => source.frame(),
            Self::Spanned(source) => source.frame(),
            Self::Stored(source) => source.frame(),
        }
    }
}
