//! An ellipse as the filters see it.

use exact_poly::{Integer, Interval};
use float_bridge::filter::{
    Ball, DoubleDouble, Job, Lanes, Machine, Real, Tracked, dispatch, power_of_two,
};

pub(crate) use super::doubles::spread;
use super::{DoubleLanes, Doubles, Quadric};
use crate::number::length;

/// `level` and `area_squared` are within this many units of the true values, and `rows` within
/// [`ROW_ROUNDINGS`], but for a [`Rest`]. The longest chain is that of `area_squared`: 2 (1 + 3 + 1) + 1.
const LEVEL_ROUNDINGS: u32 = 12;
const ROW_ROUNDINGS: u32 = 2;

/// The ellipse `|rows · (p − center)|² = level`. A sum of squares keeps its accuracy for thin
/// ellipses, where the expanded equation would cancel.
///
/// Each row's 1-norm is in [2⁻⁴⁰⁰, 2²⁰¹]; `level` and `area_squared` are in [2⁻⁶⁰², 2⁶⁰²].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Frame<T: Real> {
    pub center: [T::Lanes; 2],
    /// `None` for an ellipse that is stored as doubles.
    pub rest: Option<Rest<T::Lanes>>,
    pub rows: [[T; 2]; 2],
    pub level: T,
    /// The squared product of the radii: (level / det rows)².
    pub area_squared: T,
}

/// What the frame of a derived ellipse leaves out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rest<L> {
    /// The low parts of the centre.
    pub center: [L; 2],
    /// Bounds the error of each coordinate of the centre, but for 2⁻¹⁰⁷⁴.
    pub center_error: [L; 2],
    /// Bounds a further relative error, of `level`, of `area_squared`, and of each row in the
    /// 1-norm. It is at most [`MAX_DOUBT`].
    pub doubt: L,
}

const MAX_DOUBT: f64 = power_of_two(-70);

pub(crate) type StoredFrame = Frame<DoubleDouble<f64>>;

/// What a frame can be made from, in any number type.
pub(crate) trait Source {
    const IS_STORED: bool;
    fn frame<T: Real>(&self) -> Frame<T>;
    /// Roughly the product of the radii.
    fn area(&self) -> f64;
    /// The later stages take this one kind of source, so that they are compiled only once.
    fn stored(&self) -> StoredFrame;
}

/// Whether a job should hand its sources on as stored frames, because code for `S` is not worth
/// compiling for a rare machine.
pub(crate) const fn prefers_stored<M: Machine, S: Source>() -> bool {
    !(M::IS_COMMON || S::IS_STORED)
}

#[inline(always)]
pub(crate) fn dot<T: Real>(u: [Tracked<T>; 2], v: [Tracked<T>; 2]) -> Tracked<T> {
    u[0].mul_plus(v[0], u[1] * v[1])
}

#[inline(always)]
pub(crate) fn cross<T: Real>(u: [Tracked<T>; 2], v: [Tracked<T>; 2]) -> Tracked<T> {
    u[0].mul_plus(v[1], -(u[1] * v[0]))
}

#[inline(always)]
pub(crate) fn values<T: Real>([x, y]: [Tracked<T>; 2]) -> [T; 2] {
    [x.value(), y.value()]
}

/// `to − from`, of doubles.
#[inline(always)]
pub(crate) fn difference<T: Real>(from: [T::Lanes; 2], to: [T::Lanes; 2]) -> [T; 2] {
    [
        T::from_wide(DoubleDouble::sum(to[0], -from[0])),
        T::from_wide(DoubleDouble::sum(to[1], -from[1])),
    ]
}

#[inline(always)]
fn product<T: Real>(a: T::Lanes, b: T::Lanes) -> T {
    T::from_wide(DoubleDouble::product(a, b))
}

impl<T: Real> Frame<T> {
    #[inline(always)]
    pub fn of_doubles(form: &DoubleLanes<T::Lanes>) -> Self {
        let normalized = form.is_normalized();
        let ([[a, b], u, v], area_squared, level) = if T::Lanes::all(normalized) {
            let numbers @ [[a, b], u, _] = form.if_normalized();
            let (scale, norm) = (
                product::<T>(a, b),
                product::<T>(u[0], u[0]) + product(u[1], u[1]),
            );
            (numbers, scale * scale, scale * scale * norm)
        } else {
            let numbers @ [[a, b], u, v] = form.in_general();
            // u × v, as the difference of the rounded products plus that of their errors. The second
            // is below 1/30 of the whole, as at most 48 bits cancel, so the result is within 3 units.
            let (left, right) = (
                DoubleDouble::product(u[0], v[1]),
                DoubleDouble::product(u[1], v[0]),
            );
            let [head, tail] =
                difference::<T>([right.high(), right.low()], [left.high(), left.low()]);
            let (cross, one) = (head + tail, T::constant(1.0));
            let area = product::<T>(a, b) * T::select(normalized, one, cross);
            (
                numbers,
                area * area,
                area * area * T::select(normalized, cross, one),
            )
        };
        Self {
            center: form.center,
            rest: None,
            rows: [
                [product(b, v[1]), product(-b, v[0])],
                [product(-a, u[1]), product(a, u[0])],
            ],
            level,
            area_squared,
        }
    }

    #[inline(always)]
    pub fn row(&self, index: usize) -> [Tracked<T>; 2] {
        let [x, y] = self.rows[index];
        let size = x.high().abs() + y.high().abs();
        [
            self.doubted(Tracked::approximate(x, ROW_ROUNDINGS), size),
            self.doubted(Tracked::approximate(y, ROW_ROUNDINGS), size),
        ]
    }

    #[inline(always)]
    pub fn level(&self) -> Tracked<T> {
        self.positive(self.level, LEVEL_ROUNDINGS)
    }

    #[inline(always)]
    pub fn area_squared(&self) -> Tracked<T> {
        self.positive(self.area_squared, LEVEL_ROUNDINGS)
    }

    /// 1 / level: one more rounding for the division, and one for the terms of second order.
    #[inline(always)]
    pub fn weight(&self) -> Tracked<T> {
        self.positive(self.level.recip(), LEVEL_ROUNDINGS + 2)
    }

    /// 1 / area², likewise.
    #[inline(always)]
    pub fn per_area_squared(&self) -> Tracked<T> {
        self.positive(self.area_squared.recip(), LEVEL_ROUNDINGS + 2)
    }

    #[inline(always)]
    fn positive(&self, value: T, roundings: u32) -> Tracked<T> {
        self.doubted(Tracked::positive(value, roundings), value.high())
    }

    /// In double-doubles a doubt is dozens of units. As many roundings keep it from swelling the
    /// magnitude, which the pencil would raise to a high power.
    #[inline(always)]
    fn doubted(&self, value: Tracked<T>, size: T::Lanes) -> Tracked<T> {
        let value = value.loosened(if T::UNIT < f64::UNIT { 256 } else { 0 });
        match &self.rest {
            Some(rest) => value.widened(rest.doubt * size),
            None => value,
        }
    }

    /// `rows · vector`.
    #[inline(always)]
    pub fn image(&self, vector: [Tracked<T>; 2]) -> [Tracked<T>; 2] {
        [dot(self.row(0), vector), dot(self.row(1), vector)]
    }

    /// The vector from the centre to a point of doubles.
    #[inline(always)]
    pub fn spoke(&self, point: [T::Lanes; 2]) -> [Tracked<T>; 2] {
        let [x, y] = difference(self.center, point);
        let spoke = [Tracked::approximate(x, 1), Tracked::approximate(y, 1)];
        match self.center_rest() {
            Some([x, y]) => [spoke[0] - x, spoke[1] - y],
            None => spoke,
        }
    }

    /// The vector from this centre to the other's.
    #[inline(always)]
    pub fn spoke_to_center_of(&self, other: &Self) -> [Tracked<T>; 2] {
        let spoke = self.spoke(other.center);
        match other.center_rest() {
            Some([x, y]) => [spoke[0] + x, spoke[1] + y],
            None => spoke,
        }
    }

    #[inline(always)]
    fn center_rest(&self) -> Option<[Tracked<T>; 2]> {
        let rest = self.rest.as_ref()?;
        Some([
            Tracked::approximate(T::from_lanes(rest.center[0]), 1).widened(rest.center_error[0]),
            Tracked::approximate(T::from_lanes(rest.center[1]), 1).widened(rest.center_error[1]),
        ])
    }
}

impl Job for &Doubles {
    type Output = StoredFrame;

    #[inline(always)]
    fn run<M: Machine>(self) -> StoredFrame {
        let frame = self.frame::<DoubleDouble<M::Scalar>>();
        let [[a, b], [c, d]] = frame.rows;
        Frame {
            center: self.center,
            rest: None,
            rows: [[a.spread(), b.spread()], [c.spread(), d.spread()]],
            level: frame.level.spread(),
            area_squared: frame.area_squared.spread(),
        }
    }
}

impl Source for Doubles {
    const IS_STORED: bool = false;

    #[inline(never)]
    fn stored(&self) -> StoredFrame {
        dispatch(self)
    }

    #[inline(always)]
    fn frame<T: Real>(&self) -> Frame<T> {
        Frame::of_doubles(&self.spread())
    }

    #[inline(always)]
    fn area(&self) -> f64 {
        let ([a, b], [u, v]) = (self.radii(), self.directions());
        match self.is_normalized() {
            true => a * b,
            false => a * b * (u[0] * v[1] - u[1] * v[0]).abs(),
        }
    }
}

impl Rest<f64> {
    #[inline(always)]
    fn spread<L: Lanes>(self) -> Rest<L> {
        Rest {
            center: spread(self.center),
            center_error: spread(self.center_error),
            doubt: L::constant(self.doubt),
        }
    }
}

impl Source for StoredFrame {
    const IS_STORED: bool = true;

    #[inline(always)]
    fn stored(&self) -> StoredFrame {
        *self
    }

    #[inline(always)]
    fn frame<T: Real>(&self) -> Frame<T> {
        let [[a, b], [c, d]] = self.rows;
        Frame {
            center: spread(self.center),
            rest: self.rest.map(Rest::spread),
            rows: [
                [T::from_wide(a.spread()), T::from_wide(b.spread())],
                [T::from_wide(c.spread()), T::from_wide(d.spread())],
            ],
            level: T::from_wide(self.level.spread()),
            area_squared: T::from_wide(self.area_squared.spread()),
        }
    }

    #[inline(always)]
    fn area(&self) -> f64 {
        self.area_squared.high().sqrt()
    }
}

impl StoredFrame {
    /// From enclosures of its numbers; `None` if they are too wide, or not of ordinary size.
    #[inline(always)]
    pub fn of_balls(
        center: [Ball; 2],
        [[a, b], [c, d]]: [[Ball; 2]; 2],
        level: Ball,
        area_squared: Ball,
    ) -> Option<Self> {
        let (first, second) = (
            length([a.value(), b.value()]),
            length([c.value(), d.value()]),
        );
        // The factor covers the roundings here and in the frame's uses of the doubt.
        let doubt = 1.01
            * ((a.radius() + b.radius()) / first
                + (c.radius() + d.radius()) / second
                + level.radius() / level.value()
                + area_squared.radius() / area_squared.value());
        let within = |size: f64, bits: i32| power_of_two(-bits) < size && size < power_of_two(bits);
        let center_error = center.map(Ball::radius);
        // A centre that is lost in its error would leave every filter unsure.
        let blur = length(center_error) * (first + second);
        (within(first, 200)
            && within(second, 200)
            && within(level.value(), 400)
            && within(area_squared.value(), 400)
            && doubt <= MAX_DOUBT
            && blur * blur <= level.value() * power_of_two(-120)
            && length(center.map(Ball::value)) <= f64::MAX)
            .then_some(Self {
                center: center.map(Ball::value),
                rest: Some(Rest {
                    center: center.map(|x| x.middle().low()),
                    center_error,
                    doubt,
                }),
                rows: [[a.middle(), b.middle()], [c.middle(), d.middle()]],
                level: level.middle(),
                area_squared: area_squared.middle(),
            })
    }

    /// Completes the square on the larger diagonal entry a of the block. With the block's
    /// determinant δ, the whole determinant Δ and the centre at the origin, the equation is
    /// (x + (b / a) y)² + (δ / a²) y² = −Δ / (δ a). Each number is rounded once, from 112 bits.
    pub fn of_quadric(quadric: &Quadric<2>) -> Option<Self> {
        const BITS: u64 = 112;
        let short = |value: Integer| Interval::leading_bits(&value, BITS + 8);
        let ratio = |top: &Interval, bottom: &Interval| {
            DoubleDouble::from_interval(&top.checked_div(bottom, BITS)?)
        };
        let in_range = |value: &DoubleDouble<f64>| {
            (power_of_two(-256)..power_of_two(256)).contains(&value.high())
        };

        let pivot = usize::from(quadric.block[1][1] > quadric.block[0][0]);
        let (a, b) = (
            short(quadric.block[pivot][pivot].clone()),
            short(quadric.block[0][1].clone()),
        );
        let ([x, y], delta) = quadric.homogeneous_center();
        let det = &quadric.linear[0] * &x + &quadric.linear[1] * &y + &quadric.constant * &delta;
        let (delta, det) = (short(delta), short(-det));
        let center = [ratio(&short(x), &delta)?, ratio(&short(y), &delta)?];
        let mut rows = [
            [Real::constant(1.0), ratio(&b, &a)?],
            [Real::constant(0.0), ratio(&delta.sqrt(BITS)?, &a)?],
        ];
        if pivot == 1 {
            rows.iter_mut().for_each(|row| row.reverse());
        }
        Some(Self {
            center: center.map(Real::high),
            rest: Some(Rest {
                center: center.map(DoubleDouble::low),
                center_error: center.map(|x| x.high().abs() * power_of_two(-105)),
                doubt: 0.0,
            }),
            rows,
            level: ratio(&det, &(&delta * a)).filter(in_range)?,
            area_squared: ratio(&(&det * &det), &(&delta * &delta * &delta)).filter(in_range)?,
        })
    }
}
