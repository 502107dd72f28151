//! The first stage on four pairs at once, one to a lane. What it leaves open goes to the
//! caller's query for one pair.

use std::marker::PhantomData;

use float_bridge::filter::{FourLanes, Job, Machine};

use super::count::Pencil;
use super::equation::Vector;
use super::pair::{prove, smaller_first};
use super::{Runner, cubic, guess};
use crate::shape::frame::Frame;
use crate::shape::{Doubles, Form};
use crate::{Ellipse, Error, Points, Relation, Stage};

type Pair = (Ellipse, Ellipse);

type Found = Result<Points, Error>;

pub(crate) fn relate_all<R: Runner>(pairs: &[Pair], one: fn(&Pair) -> Relation) -> Vec<Relation> {
    R::run(RelateAll(pairs, one))
}

pub(crate) fn intersect_all<R: Runner>(pairs: &[Pair], one: fn(&Pair) -> Found) -> Vec<Found> {
    R::run(IntersectAll(pairs, one, PhantomData::<R>))
}

/// The first and the second ellipses, if all are made of doubles.
#[inline(always)]
fn sides(group: &[Pair; 4]) -> Option<([&Doubles; 4], [&Doubles; 4])> {
    #[inline(always)]
    fn doubles(ellipse: &Ellipse) -> Option<&Doubles> {
        match &ellipse.form {
            Form::Doubles(doubles) => Some(doubles),
            Form::General(_) => None,
        }
    }
    let [p, q, r, s] = group;
    Some((
        [
            doubles(&p.0)?,
            doubles(&q.0)?,
            doubles(&r.0)?,
            doubles(&s.0)?,
        ],
        [
            doubles(&p.1)?,
            doubles(&q.1)?,
            doubles(&r.1)?,
            doubles(&s.1)?,
        ],
    ))
}

#[inline(always)]
fn frames<L: FourLanes>([p, q, r, s]: [&Doubles; 4]) -> Frame<L> {
    macro_rules! lanes {
        ($($field:tt)*) => { L::from_array([p.$($field)*, q.$($field)*, r.$($field)*, s.$($field)*]) };
    }
    Frame::of_doubles(&Doubles {
        center: [lanes!(center[0]), lanes!(center[1])],
        radii: [lanes!(radii[0]), lanes!(radii[1])],
        directions: [
            [lanes!(directions[0][0]), lanes!(directions[0][1])],
            [lanes!(directions[1][0]), lanes!(directions[1][1])],
        ],
        normalized: lanes!(normalized),
    })
}

struct RelateAll<'a>(&'a [Pair], fn(&Pair) -> Relation);

impl Job for RelateAll<'_> {
    type Output = Vec<Relation>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self(pairs, one, ..) = self;
        let mut answers = Vec::with_capacity(pairs.len());
        let (groups, rest) = pairs.as_chunks();
        for group in groups {
            let Some((a, b)) = sides(group) else {
                answers.extend(group.iter().map(one));
                continue;
            };
            let pencil = Pencil::of(&frames::<M::Four>(a), &frames(b));
            let verdict = pencil.verdict(pencil.discriminant());
            for (pair, lane) in group.iter().zip(0..) {
                answers.push(verdict.relation(lane).unwrap_or_else(|| one(pair)));
            }
        }
        answers.extend(rest.iter().map(one));
        answers
    }
}

struct IntersectAll<'a, R>(&'a [Pair], fn(&Pair) -> Found, PhantomData<R>);

impl<R: Runner> Job for IntersectAll<'_, R> {
    type Output = Vec<Found>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self(pairs, one, ..) = self;
        let mut answers = Vec::with_capacity(pairs.len());
        let (groups, rest) = pairs.as_chunks();
        for group in groups {
            match sides(group) {
                Some((a, b)) => intersect_group::<R, M::Four>(group, a, b, one, &mut answers),
                None => answers.extend(group.iter().map(one)),
            }
        }
        answers.extend(rest.iter().map(one));
        answers
    }
}

#[inline(always)]
fn intersect_group<'a, R: Runner, L: FourLanes>(
    group: &[Pair; 4],
    mut a: [&'a Doubles; 4],
    mut b: [&'a Doubles; 4],
    one: fn(&Pair) -> Found,
    answers: &mut Vec<Found>,
) {
    for (a, b) in a.iter_mut().zip(&mut b) {
        (*a, *b, _) = smaller_first(*a, *b);
    }
    let frame = frames::<L>(a);
    let pencil = Pencil::of(&frame, &frames(b));
    let (discriminant, turns) = (pencil.discriminant(), pencil.turns());
    let verdict = pencil.verdict(discriminant);
    let root = L::select(
        verdict.two_points,
        cubic::lone_root(&pencil, discriminant.value()),
        cubic::middle_root(&turns),
    );
    let [p0, p1, p2, p3] = guess::points(&frame, &pencil, root);
    let xs = [
        p0[0].to_array(),
        p1[0].to_array(),
        p2[0].to_array(),
        p3[0].to_array(),
    ];
    let ys = [
        p0[1].to_array(),
        p1[1].to_array(),
        p2[1].to_array(),
        p3[1].to_array(),
    ];

    // The proof takes the points of one pair to a register.
    let (crossing, four_points) = (L::bits(verdict.crossing()), L::bits(verdict.four_points));
    for (lane, pair) in group.iter().enumerate() {
        let mut points = Points::none(Stage::Double);
        let proved = if crossing >> lane & 1 == 1 {
            let x = L::from_array([xs[0][lane], xs[1][lane], xs[2][lane], xs[3][lane]]);
            let y = L::from_array([ys[0][lane], ys[1][lane], ys[2][lane], ys[3][lane]]);
            let count = 2 + 2 * (four_points >> lane & 1) as u8;
            prove::<R, L, _>(
                a[lane],
                b[lane],
                Vector {
                    high: [x, y],
                    low: None,
                },
                count,
                &mut points,
            )
        } else {
            verdict.relation(lane as u32).is_some()
        };
        answers.push(if proved { Ok(points) } else { one(pair) });
    }
}
