//! An ellipse of ordinary doubles, as it was given.

use float_bridge::filter::{Ball, FourLanes, Lanes, power_of_two};

use super::Diameters;
use crate::number::{Each, Field, Vector, length, ordinary};

/// The points `center + (a u cos t + b v sin t) / n`, for radii a, b and directions u, v.
///
/// The error bounds of the filters rely on the ranges that the constructors check.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Doubles {
    pub center: [f64; 2],
    /// u.
    pub axis: [f64; 2],
    /// The radii, or v. Sharing the place keeps a pair of ellipses small enough to be moved in line.
    rest: [f64; 2],
    kind: Kind,
}

/// Each is stored as the bits of a double, so that it loads into a lane as it is.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(u64)]
enum Kind {
    /// v is u turned a quarter, and n is |u|.
    Normalized = 0.0_f64.to_bits(),
    /// v is u turned a quarter, and n is 1.
    Scaled = 1.0_f64.to_bits(),
    /// The radii and n are 1.
    Conjugate = 2.0_f64.to_bits(),
}

impl Kind {
    #[inline(always)]
    fn number(self) -> f64 {
        f64::from_bits(self as u64)
    }
}

/// The numbers of [`Doubles`] in lanes.
#[derive(Clone, Copy)]
pub(crate) struct DoubleLanes<L: Lanes> {
    pub center: [L; 2],
    axis: [L; 2],
    rest: [L; 2],
    kind: L,
}

impl<L: Lanes> DoubleLanes<L> {
    #[inline(always)]
    pub fn of_four([p, q, r, s]: [&Doubles; 4]) -> Self
    where
        L: FourLanes,
    {
        macro_rules! lanes {
            ($($field:tt)*) => { L::from_array([p.$($field)*, q.$($field)*, r.$($field)*, s.$($field)*]) };
        }
        Self {
            center: [lanes!(center[0]), lanes!(center[1])],
            axis: [lanes!(axis[0]), lanes!(axis[1])],
            rest: [lanes!(rest[0]), lanes!(rest[1])],
            kind: lanes!(kind.number()),
        }
    }

    #[inline(always)]
    pub fn is_normalized(&self) -> L::Mask {
        self.kind.equal(L::constant(Kind::Normalized.number()))
    }

    /// The radii, u and v, if every lane is normalised.
    #[inline(always)]
    pub fn if_normalized(&self) -> [[L; 2]; 3] {
        [self.rest, self.axis, [-self.axis[1], self.axis[0]]]
    }

    /// The radii, u and v.
    #[inline(always)]
    pub fn in_general(&self) -> [[L; 2]; 3] {
        let is_conjugate = self.kind.equal(L::constant(Kind::Conjugate.number()));
        let ([[a, b], u, [x, y]], one) = (self.if_normalized(), L::constant(1.0));
        [
            [
                L::select(is_conjugate, one, a),
                L::select(is_conjugate, one, b),
            ],
            u,
            [L::select(is_conjugate, a, x), L::select(is_conjugate, b, y)],
        ]
    }
}

#[inline(always)]
pub(crate) fn spread<L: Lanes>([x, y]: [f64; 2]) -> [L; 2] {
    [L::constant(x), L::constant(y)]
}

impl Doubles {
    #[inline(always)]
    pub fn radii(&self) -> [f64; 2] {
        if self.kind == Kind::Conjugate {
            [1.0; 2]
        } else {
            self.rest
        }
    }

    #[inline(always)]
    pub fn directions(&self) -> [[f64; 2]; 2] {
        let [x, y] = self.axis;
        [
            self.axis,
            if self.kind == Kind::Conjugate {
                self.rest
            } else {
                [-y, x]
            },
        ]
    }

    /// Whether n is |u|, and not 1.
    #[inline(always)]
    pub fn is_normalized(&self) -> bool {
        self.kind == Kind::Normalized
    }

    /// The same in every lane.
    #[inline(always)]
    pub fn spread<L: Lanes>(&self) -> DoubleLanes<L> {
        DoubleLanes {
            center: spread(self.center),
            axis: spread(self.axis),
            rest: spread(self.rest),
            kind: L::constant(self.kind.number()),
        }
    }

    /// `None` unless the numbers are valid and of ordinary size.
    #[inline(always)]
    pub fn perpendicular(
        center: [f64; 2],
        radii: [f64; 2],
        axis: [f64; 2],
        normalized: bool,
    ) -> Option<Self> {
        (ordinary([radii[0], radii[1], length(axis)]) && length(center) <= f64::MAX).then_some(
            Self {
                center,
                axis,
                rest: radii,
                kind: if normalized {
                    Kind::Normalized
                } else {
                    Kind::Scaled
                },
            },
        )
    }

    /// `None` unless the numbers are valid and of ordinary size, and |u × v| ≥ 2⁻⁴⁸ |u|₁ |v|₁.
    #[inline(always)]
    pub fn conjugate(center: [f64; 2], u: [f64; 2], v: [f64; 2]) -> Option<Self> {
        // The computed cross product is off by at most 2⁻⁵¹ |u|₁ |v|₁.
        let cross = u[0] * v[1] - u[1] * v[0];
        let independent = cross.abs() > length(u) * length(v) * power_of_two(-47);
        (ordinary([length(u), length(v), 1.0]) && independent && length(center) <= f64::MAX)
            .then_some(Self {
                center,
                axis: u,
                rest: v,
                kind: Kind::Conjugate,
            })
    }

    #[inline(always)]
    pub fn diameters<T: Field>(&self) -> Diameters<2, T> {
        let directions = self.directions().each(|d| d.each(T::of_double));
        let [a, b] = self.radii().each(T::of_double);
        Diameters {
            center: self.center.each(T::of_double),
            squares: [a.times(&a), b.times(&b)],
            norm: if self.is_normalized() {
                directions[0].dot(&directions[0])
            } else {
                T::ONE
            },
            directions,
        }
    }

    /// If it was given as a circle by its radius.
    #[inline(always)]
    pub fn radius(&self) -> Option<f64> {
        ((self.rest[0] == self.rest[1]) & self.is_normalized()).then_some(self.rest[0])
    }

    /// If it is a circle. Only a ratio of 1 gives equal radii that are not normalised.
    #[inline(always)]
    pub fn squared_radius(&self) -> Option<Ball> {
        let ([x, y], u) = (self.axis, self.axis.each(Ball::exact));
        match self.kind {
            Kind::Normalized => Some(Ball::exact(self.radius()?).squared()),
            Kind::Scaled if self.rest[0] != self.rest[1] => None,
            Kind::Conjugate if self.rest != [-y, x] && self.rest != [y, -x] => None,
            _ => Some(u.dot(&u)),
        }
    }
}
