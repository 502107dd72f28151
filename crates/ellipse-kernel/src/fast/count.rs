//! The relation and the number of common points, from the pencil B − λA.
//!
//! Map A to the unit circle and write B as |M z + t|² = 1. Then
//! det(B − λA) = f(λ) = λ³ − p λ² + q λ − r, and the member's quadratic part has the determinant
//! g(λ) = λ² − s λ + r, where s = ‖M‖², r = (det M)², p = s + 1 − |t|², q = s + r (1 − |c|²), and c
//! is the centre of B.

use float_bridge::filter::{Lanes, Real, Tracked};

use super::Mask;
use crate::Relation;
use crate::number::Each;
use crate::shape::frame::{Frame, cross, dot};

pub(super) struct Pencil<T: Real> {
    /// `b.rows · adjugate(a.rows)`, a multiple of M.
    pub mixed: [[Tracked<T>; 2]; 2],
    /// The vector between the centres, under each ellipse's rows.
    pub offsets: [[Tracked<T>; 2]; 2],
    /// The reciprocal of each ellipse's level.
    pub weights: [Tracked<T>; 2],
    pub p: Tracked<T>,
    pub q: Tracked<T>,
    pub r: Tracked<T>,
    pub s: Tracked<T>,
}

/// What is proved, lane by lane. At most one of the masks holds.
#[derive(Clone, Copy)]
pub(super) struct Verdict<L: Lanes> {
    pub two_points: L::Mask,
    pub four_points: L::Mask,
    separated: L::Mask,
    a_contains_b: L::Mask,
    b_contains_a: L::Mask,
}

/// The places, only roughly, where f has its local maximum and minimum, and f there.
#[derive(Clone, Copy)]
pub(super) struct Turns<T: Real> {
    pub places: [T::Lanes; 2],
    pub values: [Tracked<T>; 2],
    /// √(p² − 3q), which is 3/2 of their distance.
    pub spread: T::Lanes,
}

impl<T: Real> Pencil<T> {
    #[inline(always)]
    pub fn of(a: &Frame<T>, b: &Frame<T>) -> Self {
        let mixed = [
            [cross(b.row(0), a.row(1)), cross(a.row(0), b.row(0))],
            [cross(b.row(1), a.row(1)), cross(a.row(0), b.row(1))],
        ];
        let between = a.spoke_to_center_of(b);
        let offsets = [a.image(between), b.image(between)];
        let weights = [a.weight(), b.weight()];
        let area = a.area_squared();
        let r = area * b.per_area_squared();
        let s =
            (dot(mixed[0], mixed[0]) + dot(mixed[1], mixed[1])) * area * (weights[0] * weights[1]);
        let one = Tracked::constant(1.0);
        let p = (-weights[1]).mul_plus(dot(offsets[1], offsets[1]), one) + s;
        let q = (-weights[0])
            .mul_plus(dot(offsets[0], offsets[0]), one)
            .mul_plus(r, s);
        Self {
            mixed,
            offsets,
            weights,
            p,
            q,
            r,
            s,
        }
    }

    /// The discriminant of f, as q² (p² − 4q) + r (p (18q − 4p²) − 27r).
    #[inline(always)]
    pub fn discriminant(&self) -> Tracked<T> {
        let Self { p, q, r, .. } = *self;
        let (square, minus_four) = (p * p, Tracked::constant(-4.0));
        let inner = minus_four.mul_plus(square, Tracked::constant(18.0) * q);
        (q * q).mul_plus(
            minus_four.mul_plus(q, square),
            r * p.mul_plus(inner, Tracked::constant(-27.0) * r),
        )
    }

    #[inline(always)]
    fn f(&self, lambda: Tracked<T>) -> Tracked<T> {
        (lambda - self.p)
            .mul_plus(lambda, self.q)
            .mul_plus(lambda, -self.r)
    }

    /// Of use only if the roots are real and positive.
    #[inline(always)]
    pub fn turns(&self) -> Turns<T> {
        let (p, q) = (self.p.value(), self.q.value());
        let spread = p.mul_plus(p, T::constant(-3.0) * q).high().sqrt();
        // The lesser root of f′ would cancel, so it comes from the product of both, q / 3.
        let sum = p.high() + spread;
        let places = [q.high() / sum, sum * Real::constant(1.0 / 3.0)];
        Turns {
            places,
            values: [self.f(exact(places[0])), self.f(exact(places[1]))],
            spread,
        }
    }

    /// A negative discriminant means two crossings and a complex pair. A positive one means distinct
    /// real roots, and four crossings or none. Then:
    ///
    /// - If p or q is negative, two roots are, and the members between them prove separation.
    /// - With four crossings each root gives two real lines, so g < 0 between the roots.
    /// - Nested ellipses have definite members, with g > 0, all the way between two of the roots.
    ///
    /// So it is enough to know g at the two turns of f. There 3g = a λ + b, and the sum and the
    /// product of those two values are polynomials in p and q. The outer one has the larger area.
    #[inline(always)]
    pub fn verdict(&self, discriminant: Tracked<T>) -> Verdict<T::Lanes> {
        let Self { p, q, r, s, .. } = *self;
        let three = Tracked::constant(3.0);
        let (a, b) = ((-three).mul_plus(s, p + p), three.mul_plus(r, -q));
        let sum = a.mul_plus(p, three * b);
        let product = (a * a).mul_plus(q, b * a.mul_plus(p, sum));
        let real_roots = discriminant.is_positive();
        let positive_roots = real_roots & p.is_positive() & q.is_positive();
        let nested = positive_roots & (sum.is_positive() | product.is_negative());
        let excess = r - Tracked::constant(1.0);
        Verdict {
            two_points: discriminant.is_negative(),
            four_points: positive_roots & sum.is_negative() & product.is_positive(),
            separated: real_roots & (p.is_negative() | q.is_negative()),
            a_contains_b: nested & excess.is_positive(),
            b_contains_a: nested & excess.is_negative(),
        }
    }

    /// The relation in the first lane. Concentric circles and their like have a double root, and no
    /// verdict, although they do not touch. A definite member at a turn shows that they are nested.
    #[inline(always)]
    pub fn relation(&self, verdict: &Verdict<T::Lanes>) -> Option<Relation> {
        if let Some(relation) = verdict.relation() {
            return Some(relation);
        }
        std::hint::cold_path();
        let Turns {
            places: [low, high],
            values: [peak, trough],
            ..
        } = self.turns();
        let (lower, upper) = (self.block(low), self.block(high));
        let is_positive = T::Lanes::constant(0.0).less(low);
        if T::Lanes::all(
            is_positive & peak.is_positive() & lower.0.is_positive() & lower.1.is_positive(),
        ) {
            Some(Relation::AContainsB)
        } else {
            T::Lanes::all(trough.is_negative() & upper.0.is_positive() & upper.1.is_negative())
                .then_some(Relation::BContainsA)
        }
    }

    /// The determinant and the trace of a member's quadratic part.
    #[inline(always)]
    pub fn block(&self, lambda: T::Lanes) -> (Tracked<T>, Tracked<T>) {
        let lambda = exact(lambda);
        let rest = self.s - lambda;
        ((-rest).mul_plus(lambda, self.r), rest - lambda)
    }
}

#[inline(always)]
fn exact<T: Real>(value: T::Lanes) -> Tracked<T> {
    Tracked::exact(T::from_lanes(value))
}

/// One lane of a [`Verdict`], as an index into tables: a branch on it would be mispredicted.
#[derive(Clone, Copy)]
pub(super) struct Code(u8);

impl Code {
    pub const UNSURE: Self = Self(0);

    #[inline(always)]
    pub fn relation(self) -> Option<Relation> {
        use Relation::{AContainsB, BContainsA, Overlapping, Separated};
        const RELATIONS: [Option<Relation>; 8] = [
            None,
            Some(Overlapping),
            Some(Separated),
            Some(AContainsB),
            Some(BContainsA),
            Some(Overlapping),
            None,
            None,
        ];
        RELATIONS[usize::from(self.0 & 7)]
    }

    /// Half the number of common points, or [`UNKNOWN`].
    #[inline(always)]
    pub fn kind(self) -> usize {
        [UNKNOWN, 1, 0, 0, 0, 2, UNKNOWN, UNKNOWN][usize::from(self.0 & 7)]
    }
}

pub(super) const UNKNOWN: usize = 3;

impl<L: Lanes> Verdict<L> {
    #[inline(always)]
    pub fn crossing(&self) -> Mask<L> {
        self.two_points | self.four_points
    }

    /// In the first lane.
    #[inline(always)]
    pub fn relation(&self) -> Option<Relation> {
        self.codes()[0].relation()
    }

    #[inline(always)]
    pub fn codes(&self) -> [Code; 4] {
        // Moves bit i to byte i.
        let spread = |bits: u32| (bits * 0x0020_4081) & 0x0101_0101;
        let codes = spread(L::bits(self.crossing() | self.a_contains_b))
            | spread(L::bits(self.separated | self.a_contains_b)) << 1
            | spread(L::bits(self.b_contains_a | self.four_points)) << 2;
        codes.to_le_bytes().each(Code)
    }
}
