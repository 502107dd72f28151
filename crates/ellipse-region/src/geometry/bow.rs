//! The shape of an edge in doubles, accurate however small the edge is beside its coordinates.

use exact_poly::Sign;
use float_bridge::filter::{Ball, BigBall, fused, power_of_two};

use super::carrier::{Carrier, EdgeKind};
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
        let (start, [x, y]) = (from.fine(), to.fine());
        let (origin, is_circle) = (ellipse.origin(), ellipse.kind() == EdgeKind::Circular);
        let filtered = fused(
            #[inline(always)]
            || {
                let equation = ellipse.after(&[start[0] - origin[0], start[1] - origin[1]]);
                Self::of(
                    &equation,
                    [x - start[0], y - start[1]],
                    is_circle,
                    is_counter_clockwise,
                )
            },
        );
        filtered.unwrap_or_else(|| {
            precisely([from, to], |start, chord, bits| {
                let equation = ellipse.exact().map(|x| BigBall::integer(x.clone(), bits));
                Self::of(
                    &equation.about(start),
                    chord,
                    is_circle,
                    is_counter_clockwise,
                )
            })
        })
    }

    /// With the chord d and the equation about the start, half the sweep has the cotangent
    /// 2 (g × S d) / (√det S dᵀ S d). On a circle, that is 2 (g × d) / (S₁₁ |d|²).
    #[inline(always)]
    fn of<T: Field>(
        ellipse: &Equation<T>,
        chord: [T; 2],
        is_circle: bool,
        is_counter_clockwise: bool,
    ) -> Option<Self> {
        let (image, root) = match is_circle {
            true => (chord.clone(), ellipse.square[0].clone()),
            false => (ellipse.stretched(&chord), ellipse.determinant().root()?),
        };
        let (half, sine) = (
            cross(&ellipse.normal, &image),
            root.clone() * dot(&image, &chord),
        );
        let cosine = if is_counter_clockwise {
            half.clone() + half
        } else {
            -half.clone() - half
        };
        let length = (sine.clone() * sine.clone() + cosine.clone() * cosine.clone()).root()?;
        let (top, bottom) = match cosine.is_negative() {
            true => (length - cosine, sine),
            false => (sine, length + cosine),
        };
        let [bulge, _] = T::settled([top.over(bottom)?, T::whole(0)])?;
        let (chord, [x, y]) = (T::settled(chord)?, left(&image));
        Some(Self {
            chord,
            across: match is_circle {
                true => left(&chord),
                false => T::settled([x.over(root.clone())?, y.over(root)?])?,
            },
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
        .unwrap_or_else(|| precisely([from, to], |_, chord, _| BigBall::settled(chord)))
}

/// Doubles the precision of the first point and of the step to the second until `job` is content.
#[cold]
fn precisely<T>(
    ends: [&Vertex; 2],
    job: impl Fn(&[BigBall; 2], [BigBall; 2], u64) -> Option<T>,
) -> T {
    let (mut ends, mut bits) = (ends.map(|end| end.exact().into_owned()), 192);
    loop {
        let [from, [x, y]] =
            (ends.each_mut()).map(|end| end.enclosure(bits).map(|x| BigBall::enclosing(&x, bits)));
        if let Some(result) = job(&from, [x - from[0].clone(), y - from[1].clone()], bits) {
            return result;
        }
        bits *= 2;
    }
}

trait Field: Ring {
    fn root(self) -> Option<Self>;
    fn over(self, divisor: Self) -> Option<Self>;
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
    fn root(self) -> Option<Self> {
        Some(self.sqrt())
    }

    #[inline(always)]
    fn over(self, divisor: Self) -> Option<Self> {
        Some(self / divisor)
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

impl Field for BigBall {
    fn root(self) -> Option<Self> {
        Self::root(&self)
    }

    fn over(self, divisor: Self) -> Option<Self> {
        Self::over(&self, &divisor)
    }

    fn is_negative(&self) -> bool {
        self.sign() == Some(Sign::Negative)
    }

    fn settled(vector: [Self; 2]) -> Option<[f64; 2]> {
        let parts = vector.iter().filter(|x| !x.is_zero());
        let error = parts.clone().map(Self::error_magnitude).max()?;
        let length = parts
            .filter(|x| x.sign().is_some())
            .map(Self::magnitude)
            .max()?;
        (error < length - 68).then(|| without_noise(vector.map(|x| x.double(0))))
    }
}
