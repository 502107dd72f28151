//! The shape of an edge in doubles, accurate however small the edge is beside its coordinates.

use std::ops::{Add, Mul, Neg, Sub};

use exact_poly::{Integer, Interval, Rational, Sign};
use float_bridge::filter::{Ball, fused, power_of_two};

use super::carrier::Carrier;
use super::equation::{Equation, Ring, cross, dot, left};
use super::vertex::Vertex;

/// An arc as the affine image of a circular one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bow {
    pub chord: [f64; 2],
    /// The image of the chord turned left: it is conjugate to the chord.
    pub across: [f64; 2],
    /// The tangent of a quarter of the signed sweep.
    pub bulge: f64,
}

impl Bow {
    /// The ends differ.
    pub fn new(ellipse: &Carrier, [from, to]: [&Vertex; 2], is_counter_clockwise: bool) -> Self {
        let ([a, b], [c, d]) = (from.fine(), to.fine());
        let filtered = fused(
            #[inline(always)]
            || Self::of(&ellipse.about(from), [c - a, d - b], is_counter_clockwise),
        );
        filtered.unwrap_or_else(|| {
            precisely([from, to], |start, chord| {
                let equation = ellipse.exact().map(|x| Wide::exact(x.clone()));
                Self::of(&equation.about(start), chord, is_counter_clockwise)
            })
        })
    }

    /// With the chord d and the equation about the start, half the sweep has the cotangent
    /// 2 (g × S d) / (√det S dᵀ S d).
    #[inline(always)]
    fn of<T: Field>(
        ellipse: &Equation<T>,
        chord: [T; 2],
        is_counter_clockwise: bool,
    ) -> Option<Self> {
        let (image, root) = (ellipse.stretched(&chord), ellipse.determinant().root());
        let (half, sine) = (
            cross(&ellipse.normal, &image),
            root.clone() * dot(&image, &chord),
        );
        let cosine = if is_counter_clockwise {
            half.clone() + half
        } else {
            -half.clone() - half
        };
        let length = (sine.clone() * sine.clone() + cosine.clone() * cosine.clone()).root();
        let bulge = match cosine.is_negative() {
            true => (length - cosine).over(sine),
            false => sine.over(length + cosine),
        };
        let [x, y] = left(&image);
        let [bulge, _] = T::settled([bulge, T::whole(0)])?;
        Some(Self {
            chord: T::settled(chord)?,
            across: T::settled([x.over(root.clone()), y.over(root)])?,
            bulge: if is_counter_clockwise { bulge } else { -bulge },
        })
    }
}

/// `to − from` for points that differ, to an ulp of its length.
#[inline]
pub(crate) fn difference([from, to]: [&Vertex; 2]) -> [f64; 2] {
    if let (Some(p), Some(q)) = (from.as_doubles(), to.as_doubles()) {
        return [q[0] - p[0], q[1] - p[1]];
    }
    let ([a, b], [c, d]) = (from.fine(), to.fine());
    Ball::settled([c - a, d - b])
        .unwrap_or_else(|| precisely([from, to], |_, chord| Wide::settled(chord)))
}

/// Doubles the precision of the first point and of the step to the second until `job` is content.
#[cold]
fn precisely<T>(ends: [&Vertex; 2], job: impl Fn(&[Wide; 2], [Wide; 2]) -> Option<T>) -> T {
    let (mut ends, mut bits) = (ends.map(|end| end.exact().into_owned()), 192);
    loop {
        let [from, [x, y]] =
            (ends.each_mut()).map(|end| end.enclosure(bits).map(|x| Wide(Some(x), bits)));
        if let Some(result) = job(&from, [x - from[0].clone(), y - from[1].clone()]) {
            return result;
        }
        bits *= 2;
    }
}

trait Field: Ring {
    fn root(self) -> Self;
    fn over(self, divisor: Self) -> Self;
    /// May be wrong near 0.
    fn is_negative(&self) -> bool;
    /// The nearest doubles, if the vector is known to 2⁻⁶⁴ of its length.
    fn settled(vector: [Self; 2]) -> Option<[f64; 2]>;
}

/// A part that may be nothing but rounding noise becomes 0, so that it does not depend on how the
/// points were made.
#[inline(always)]
fn without_noise(vector: [f64; 2]) -> [f64; 2] {
    let noise = vector[0].abs().max(vector[1].abs()) * power_of_two(-62);
    vector.map(|x| if x.abs() < noise { 0.0 } else { x })
}

impl Field for Ball {
    #[inline(always)]
    fn root(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn over(self, divisor: Self) -> Self {
        self / divisor
    }

    #[inline(always)]
    fn is_negative(&self) -> bool {
        self.value() < 0.0
    }

    #[inline(always)]
    fn settled([x, y]: [Self; 2]) -> Option<[f64; 2]> {
        let length = x.value().abs() + y.value().abs();
        (length.is_finite() && x.radius() + y.radius() < length * power_of_two(-64))
            .then(|| without_noise([x.value(), y.value()]))
    }
}

/// An interval, or `None` after a step that was not defined on all of one, and the bits to keep.
#[derive(Clone)]
struct Wide(Option<Interval>, u64);

impl Wide {
    fn exact(value: Integer) -> Self {
        Self(Some(value.into()), 0)
    }

    fn with(self, other: Self, step: impl Fn(Interval, Interval, u64) -> Option<Interval>) -> Self {
        let bits = self.1.max(other.1);
        Self(
            self.0.zip(other.0).and_then(|(a, b)| step(a, b, bits)),
            bits,
        )
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait for Wide {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                self.with(other, |a, b, _| Some(a.$method(b)))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul);

impl Neg for Wide {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg), self.1)
    }
}

impl Ring for Wide {
    fn whole(value: i32) -> Self {
        Self::exact(value.into())
    }
}

impl Field for Wide {
    /// An exact number's root has a fixed precision, which is ample since it enters only as a factor.
    fn root(self) -> Self {
        let bits = self.1.max(192);
        Self(self.0.and_then(|x| x.trimmed(bits).sqrt(bits)), bits)
    }

    fn over(self, divisor: Self) -> Self {
        self.with(divisor, |a, b, bits| {
            a.trimmed(bits).checked_div(&b.trimmed(bits), bits)
        })
    }

    fn is_negative(&self) -> bool {
        self.0.as_ref().and_then(Interval::sign) == Some(Sign::Negative)
    }

    fn settled([x, y]: [Self; 2]) -> Option<[f64; 2]> {
        let [(x, x_most), (y, y_most)] = [x.0?.trimmed(128).bounds(), y.0?.trimmed(128).bounds()];
        let width = (x_most - &x + y_most - &y) * Rational::dyadic(Integer::ONE, 64);
        let nearest = |value: &Rational| {
            let infinity = if value.sign() == Sign::Negative {
                -1.0
            } else {
                1.0
            } * f64::INFINITY;
            float_bridge::round(value).unwrap_or(infinity)
        };
        (width < x.abs() + y.abs()).then(|| without_noise([nearest(&x), nearest(&y)]))
    }
}
