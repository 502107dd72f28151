//! A plane between two separated shapes.
//!
//! Let B − λA be positive definite, with λ < 0, and least at the point z. There the gradients of A
//! and B are opposed. Each form is convex and so lies above its tangent at z, and since the member is
//! positive at z, the two half-spaces this gives for A and B are disjoint. So ∇A(z) is the normal of
//! a separating plane, and by continuity so is every good enough rounding of it.

use exact_poly::shared::Enclose;
use exact_poly::{Integer, Interval, Rational};

use super::Pencil;
use crate::number::{dot, from_fn};
use crate::shape::Quadric;
use crate::{Plane, Relation};

impl<const N: usize> Quadric<N> {
    /// A plane with `normal · p < offset` on this shape and `normal · p > offset` on `other`.
    pub fn separating_plane(&self, other: &Self) -> Option<Plane<N>> {
        let (Relation::Separated, Some(mut lambda)) =
            Pencil::new(self, other).relation_with_member()
        else {
            return None;
        };
        let mut bits = 64;
        loop {
            lambda.narrow_to(bits);
            let normal = self.normal_towards(other, &shortened(&lambda.interval().0, bits));
            let with = |normal| self.separating_plane_with(normal, other);
            let plane = with(normal.each_ref().map(nearest_double))
                .or_else(|| with(normal.each_ref().map(|x| shortened(x, bits))));
            if plane.is_some() {
                return plane;
            }
            bits *= 2;
        }
    }

    /// ∇A(z) for the member at a negative λ, scaled so that its largest component is ±1. It is not
    /// zero, because the centres differ.
    fn normal_towards(&self, other: &Self, lambda: &Rational) -> [Rational; N] {
        let entry =
            |i, j| other.entry(i, j) * lambda.denominator() - self.entry(i, j) * lambda.numerator();
        let member = Self {
            block: from_fn(|i| from_fn(|j| entry(i, j))),
            linear: from_fn(|i| entry(i, N)),
            constant: entry(N, N),
        };
        let (z, weight) = member.homogeneous_center();
        let normal: [_; N] = from_fn(|i| dot(&self.block[i], &z) + &self.linear[i] * &weight);
        let largest = normal.iter().map(Integer::abs).max().unwrap_or_default();
        normal.map(|x| Rational::new(x, largest.clone()).unwrap_or_default())
    }

    /// The separating plane with this normal, if there is one. Its offset is near the middle of the
    /// gap, and is a double if the gap holds one.
    fn separating_plane_with(&self, normal: [Rational; N], other: &Self) -> Option<Plane<N>> {
        let ([_, mut top], [mut bottom, _]) = (self.reach(&normal), other.reach(&normal));
        if top >= bottom {
            return None;
        }
        let mut bits = 64;
        loop {
            top.narrow_to(bits);
            bottom.narrow_to(bits);
            let half = Rational::dyadic(Integer::ONE, -1);
            let middle = (top.interval().1 + bottom.interval().0) * half;
            let is_between =
                |x: &Rational| top.cmp_rational(x).is_lt() && bottom.cmp_rational(x).is_gt();
            if is_between(&middle) {
                let nearest = float_bridge::round(&middle).unwrap_or(f64::NAN);
                let double = [nearest, nearest.next_down(), nearest.next_up()]
                    .into_iter()
                    .filter_map(|x| float_bridge::to_rational(x).ok())
                    .find(is_between);
                let offset = double.unwrap_or(middle);
                return Some(Plane { normal, offset });
            }
            bits *= 2;
        }
    }
}

fn shortened(value: &Rational, bits: u64) -> Rational {
    Interval::around(value, bits).bounds().0
}

fn nearest_double(value: &Rational) -> Rational {
    let nearest = float_bridge::round(value).and_then(float_bridge::to_rational);
    nearest.expect("the value is at most 1 in size")
}
