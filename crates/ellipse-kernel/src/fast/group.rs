//! The first stage on four pairs at once, one to a lane. What it leaves open goes to the single
//! query.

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

pub(crate) fn relate_all<R: Runner>(pairs: &[Pair]) -> Vec<Relation> {
    R::run(RelateAll(pairs))
}

pub(crate) fn intersect_all<R: Runner>(pairs: &[Pair]) -> Vec<Result<Points, Error>> {
    R::run(IntersectAll(pairs, PhantomData::<R>))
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

#[inline(never)]
fn relate_one((a, b): &Pair) -> Relation {
    a.relation(b)
}

#[inline(never)]
fn intersect_one((a, b): &Pair) -> Result<Points, Error> {
    a.intersect(b)
}

struct RelateAll<'a>(&'a [Pair]);

impl Job for RelateAll<'_> {
    type Output = Vec<Relation>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let mut answers = Vec::with_capacity(self.0.len());
        let (groups, rest) = self.0.as_chunks();
        for group in groups {
            let Some((a, b)) = sides(group) else {
                answers.extend(group.iter().map(relate_one));
                continue;
            };
            let pencil = Pencil::of(&frames::<M::Four>(a), &frames(b));
            let verdict = pencil.verdict(pencil.discriminant());
            for (pair, lane) in group.iter().zip(0..) {
                answers.push(verdict.relation(lane).unwrap_or_else(|| relate_one(pair)));
            }
        }
        answers.extend(rest.iter().map(relate_one));
        answers
    }
}

struct IntersectAll<'a, R>(&'a [Pair], PhantomData<R>);

impl<R: Runner> Job for IntersectAll<'_, R> {
    type Output = Vec<Result<Points, Error>>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let mut answers = Vec::with_capacity(self.0.len());
        let (groups, rest) = self.0.as_chunks();
        for group in groups {
            match sides(group) {
                Some((a, b)) => intersect_group::<R, M::Four>(group, a, b, &mut answers),
                None => answers.extend(group.iter().map(intersect_one)),
            }
        }
        answers.extend(rest.iter().map(intersect_one));
        answers
    }
}

#[inline(always)]
fn intersect_group<'a, R: Runner, L: FourLanes>(
    group: &[Pair; 4],
    mut a: [&'a Doubles; 4],
    mut b: [&'a Doubles; 4],
    answers: &mut Vec<Result<Points, Error>>,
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
        answers.push(if proved {
            Ok(points)
        } else {
            intersect_one(pair)
        });
    }
}
