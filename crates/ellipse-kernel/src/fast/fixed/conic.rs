//! Equations of degree at most 2, exactly.

use float_bridge::filter::{Dyadic, Scratch};

use crate::Ellipse;
use crate::number::Each;
use crate::shape::{Doubles, Form};

/// A point or a line, in homogeneous coordinates.
pub(super) type Triple<'a> = [Dyadic<'a>; 3];

/// The symmetric matrix of the form `xx` x² + 2 `xy` x y + `yy` y² + 2 `x` x + 2 `y` y + `one`.
#[derive(Clone, Copy)]
pub(super) struct Conic<'a> {
    pub xx: Dyadic<'a>,
    pub xy: Dyadic<'a>,
    pub yy: Dyadic<'a>,
    pub x: Dyadic<'a>,
    pub y: Dyadic<'a>,
    pub one: Dyadic<'a>,
}

#[inline(never)]
pub(super) fn dot<'a>(u: &Triple<'a>, v: &Triple<'a>) -> Dyadic<'a> {
    u[0] * v[0] + u[1] * v[1] + u[2] * v[2]
}

#[inline(never)]
pub(super) fn cross<'a>(u: &Triple<'a>, v: &Triple<'a>) -> Triple<'a> {
    [(1, 2), (2, 0), (0, 1)].each(|(i, j)| u[i] * v[j] - u[j] * v[i])
}

pub(super) fn point<'a>(scratch: &'a Scratch<'_>, [x, y]: [f64; 2]) -> Triple<'a> {
    [x, y, 1.0].each(|x| scratch.double(x))
}

impl<'a> Conic<'a> {
    /// Negative inside the ellipse, in offsets from `origin`.
    pub fn of(scratch: &'a Scratch<'_>, ellipse: &Ellipse, origin: [f64; 2]) -> Self {
        let origin = origin.each(|x| scratch.double(x));
        if let Form::Doubles(form) = &ellipse.form {
            let offset = [0, 1].each(|i| origin[i] - scratch.double(form.center[i]));
            return Self::centered(scratch, form).about(offset);
        }
        let quadric = ellipse.equation();
        let places = [(0, 0), (0, 1), (1, 1), (0, 2), (1, 2), (2, 2)];
        Self::of_entries(places.each(|(i, j)| scratch.integer(quadric.entry(i, j)))).about(origin)
    }

    /// In offsets w from the centre, it is b² (w × v)² + a² (u × w)² = a² b² (u × v)² / n².
    fn centered(scratch: &'a Scratch<'_>, form: &Doubles) -> Self {
        let exactly = |pair: [f64; 2]| pair.each(|x| scratch.double(x));
        let ([aa, bb], [ux, uy]) = (
            exactly(form.radii()).each(|radius| radius * radius),
            exactly(form.axis),
        );
        let [xx, xy, yy, level] = if form.radius().is_some() {
            let one = scratch.double(1.0);
            [one, scratch.zero(), one, aa]
        } else if form.is_normalized() {
            let (along, across) = (ux * ux, uy * uy);
            [
                bb * along + aa * across,
                (bb - aa) * (ux * uy),
                bb * across + aa * along,
                aa * bb * (along + across),
            ]
        } else {
            let [vx, vy] = exactly(form.directions()[1]);
            let cross = ux * vy - uy * vx;
            [
                bb * (vy * vy) + aa * (uy * uy),
                -(bb * (vx * vy) + aa * (ux * uy)),
                bb * (vx * vx) + aa * (ux * ux),
                aa * bb * (cross * cross),
            ]
        };
        let zero = scratch.zero();
        Self::of_entries([xx, xy, yy, zero, zero, -level])
    }

    /// Twice the line's own form.
    pub fn of_line(scratch: &'a Scratch<'_>, &[x, y, one]: &Triple<'a>) -> Self {
        let zero = scratch.zero();
        Self::of_entries([zero, zero, zero, x, y, one + one])
    }

    fn of_entries([xx, xy, yy, x, y, one]: [Dyadic<'a>; 6]) -> Self {
        Self {
            xx,
            xy,
            yy,
            x,
            y,
            one,
        }
    }

    pub fn entries(&self) -> [Dyadic<'a>; 6] {
        [self.xx, self.xy, self.yy, self.x, self.y, self.one]
    }

    pub fn rows(&self) -> [Triple<'a>; 3] {
        [
            [self.xx, self.xy, self.x],
            [self.xy, self.yy, self.y],
            [self.x, self.y, self.one],
        ]
    }

    /// The matrix times a triple.
    pub fn times(&self, triple: &Triple<'a>) -> Triple<'a> {
        self.rows().each_ref().each(|row| dot(row, triple))
    }

    /// The form at a point.
    pub fn at(&self, point: &Triple<'a>) -> Dyadic<'a> {
        dot(&self.times(point), point)
    }

    /// The same curve in offsets from a point: `one` is the form there, and `x`, `y` half its gradient.
    pub fn about(&self, [px, py]: [Dyadic<'a>; 2]) -> Self {
        let x = self.xx * px + self.xy * py + self.x;
        let y = self.xy * px + self.yy * py + self.y;
        let one = (x + self.x) * px + (y + self.y) * py + self.one;
        Self { x, y, one, ..*self }
    }

    /// With x and y exchanged.
    pub fn mirrored(&self) -> Self {
        Self::of_entries([self.yy, self.xy, self.xx, self.y, self.x, self.one])
    }

    pub fn minus(&self, other: &Self) -> Self {
        let (own, others) = (self.entries(), other.entries());
        Self::of_entries([0, 1, 2, 3, 4, 5].each(|i| own[i] - others[i]))
    }

    /// The member `weight · self − other_weight · other` of the pencil.
    pub fn member(&self, weight: Dyadic<'a>, other: &Self, other_weight: Dyadic<'a>) -> Self {
        let (own, others) = (self.entries(), other.entries());
        Self::of_entries(std::array::from_fn(|i| {
            weight * own[i] - other_weight * others[i]
        }))
    }

    /// The adjugate's last row: the centre, with the determinant of the quadratic part as its weight.
    pub fn center(&self) -> Triple<'a> {
        let [first, second, _] = self.rows();
        cross(&first, &second)
    }

    pub fn adjugate(&self) -> Self {
        let [x, y, one] = self.center();
        Self {
            xx: self.yy * self.one - self.y * self.y,
            xy: self.x * self.y - self.xy * self.one,
            yy: self.xx * self.one - self.x * self.x,
            x,
            y,
            one,
        }
    }

    /// The trace of the product of the two matrices.
    pub fn trace_with(&self, other: &Self) -> Dyadic<'a> {
        let mixed = dot(&[self.xy, self.x, self.y], &[other.xy, other.x, other.y]);
        let diagonal = |conic: &Self| [conic.xx, conic.yy, conic.one];
        dot(&diagonal(self), &diagonal(other)) + mixed + mixed
    }
}
