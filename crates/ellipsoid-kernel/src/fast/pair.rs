//! The relation's one formula, on doubles, on double-doubles, and on four pairs at once.

use float_bridge::filter::{DoubleDouble, FourLanes, Job, Machine, Real, dispatch};

use super::frame::{Frame, Source, View};
use super::pencil::Pencil;
use super::verdict::Verdict;
use crate::shape::{Form, Rotated};
use crate::{Ellipsoid, Relation};

pub(super) type Pair = (Ellipsoid, Ellipsoid);

#[inline(always)]
fn relation<T: Real>(a: impl Source, b: impl Source) -> Option<Relation> {
    Verdict::of(&Pencil::<T>::of(&a.frame(), &b.frame())).relation(0)
}

pub(super) struct InDoubles<'a>(pub &'a [View<'a>; 2]);

impl Job for InDoubles<'_> {
    type Output = Option<Relation>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        relation::<M::Scalar>(self.0[0], self.0[1])
    }
}

/// The same with code of its own for two views of one form.
pub(super) struct Alike<'a, S>(pub [S; 2], pub &'a [View<'a>; 2]);

impl<S: Source> Job for Alike<'_, S> {
    type Output = Option<Relation>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        if !M::IS_COMMON {
            return dispatch(InDoubles(self.1));
        }
        relation::<M::Scalar>(self.0[0], self.0[1])
    }
}

pub(super) struct InDoubleDoubles<'a>(pub View<'a>, pub View<'a>);

impl Job for InDoubleDoubles<'_> {
    type Output = Option<Relation>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        relation::<DoubleDouble<M::Scalar>>(self.0, self.1)
    }
}

/// The first stage with one pair to a lane. What it leaves open goes to the single query.
pub(super) struct InFours<'a>(pub &'a [Pair], pub fn(&Pair) -> Relation);

impl Job for InFours<'_> {
    type Output = Vec<Relation>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self(pairs, one_by_one) = self;
        if !M::IS_COMMON {
            return pairs.iter().map(one_by_one).collect();
        }
        let mut answers = Vec::with_capacity(pairs.len());
        let (groups, rest) = pairs.as_chunks::<4>();
        for group @ [p, q, r, s] in groups {
            let a = gather::<M::Four>([&p.0, &q.0, &r.0, &s.0]);
            let (Some(a), Some(b)) = (a, gather([&p.1, &q.1, &r.1, &s.1])) else {
                answers.extend(group.iter().map(one_by_one));
                continue;
            };
            let pencil = Pencil::<M::Four>::of(&Frame::of_rotated(&a), &Frame::of_rotated(&b));
            let verdict = Verdict::of(&pencil);
            for (pair, lane) in group.iter().zip(0..) {
                answers.push(verdict.relation(lane).unwrap_or_else(|| one_by_one(pair)));
            }
        }
        answers.extend(rest.iter().map(one_by_one));
        answers
    }
}

/// One ellipsoid to a lane, if all are given by radii and a quaternion of doubles.
#[inline(always)]
fn gather<L: FourLanes>([p, q, r, s]: [&Ellipsoid; 4]) -> Option<Rotated<L>> {
    let (Form::Rotated(p), Form::Rotated(q), Form::Rotated(r), Form::Rotated(s)) =
        (&p.form, &q.form, &r.form, &s.form)
    else {
        return None;
    };
    macro_rules! lanes {
        ($field:ident[$i:expr]) => {
            L::from_array([p.$field[$i], q.$field[$i], r.$field[$i], s.$field[$i]])
        };
    }
    let [x, y, z] = each!(i => lanes!(quaternion[i + 1]));
    Some(Rotated {
        center: each!(i => lanes!(center[i])),
        radii: each!(i => lanes!(radii[i])),
        quaternion: [lanes!(quaternion[0]), x, y, z],
    })
}
