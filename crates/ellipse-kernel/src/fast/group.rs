//! The first stage on four pairs at once, one to a lane. What it leaves open goes to the
//! caller's query for one pair.

use float_bridge::filter::{DoubleDouble, FourLanes, Job, Lanes, Machine};

use super::certify::settle;
use super::count::Pencil;
use super::equation::{EllipseEquation, Vector};
use super::found::{Found, sort_each_lane};
use super::pair::smaller_first;
use super::{Runner, cubic, guess};
use crate::shape::frame::Frame;
use crate::shape::{Doubles, Form};
use crate::{Ellipse, Error, Points, Relation, Stage};

type Pair = (Ellipse, Ellipse);
type Answer = Result<Points, Error>;
/// The first ellipses of four pairs, and the second.
type Sides<'a> = [[&'a Doubles; 4]; 2];

/// So many pairs stay in the cache between their count and their points.
const BLOCK: usize = 256;

pub(crate) fn relate_all<R: Runner>(pairs: &[Pair], one: fn(&Pair) -> Relation) -> Vec<Relation> {
    let mut answers = Vec::with_capacity(pairs.len());
    let (groups, rest) = pairs.as_chunks();
    for group in groups {
        let relations = count::<R>(group).relations;
        let known = group.iter().zip(relations);
        answers.extend(known.map(|(pair, known)| known.unwrap_or_else(|| one(pair))));
    }
    answers.extend(rest.iter().map(one));
    answers
}

/// Counts first, and then takes pairs with as many points together, so that no lane is idle.
pub(crate) fn intersect_all<R: Runner>(pairs: &[Pair], one: fn(&Pair) -> Answer) -> Vec<Answer> {
    let mut answers = Vec::with_capacity(pairs.len());
    for block in pairs.chunks(BLOCK) {
        let start = answers.len();
        answers.resize(start + block.len(), Ok(Points::none(Stage::Double)));
        let answers = &mut answers[start..];

        // The indices of the pairs with no point, two, four, and an unknown number.
        let (mut queues, mut lengths) = ([[0_u8; BLOCK]; 4], [0; 4]);
        let mut enqueue = |kind: u8, index: usize| {
            let kind = usize::from(kind);
            queues[kind][lengths[kind]] = index as u8;
            lengths[kind] += 1;
        };
        let (groups, rest) = block.as_chunks();
        for (group, first) in groups.iter().zip((0..).step_by(4)) {
            for (kind, index) in count::<R>(group).kinds.into_iter().zip(first..) {
                enqueue(kind, index);
            }
        }
        (block.len() - rest.len()..block.len()).for_each(|index| enqueue(UNKNOWN, index));

        for (kind, count) in [(1, 2), (2, 4)] {
            for first in (0..lengths[kind]).step_by(4) {
                // The last pair fills the lanes that are left over.
                let last = lengths[kind] - 1;
                let indices = [0, 1, 2, 3].map(|i| usize::from(queues[kind][last.min(first + i)]));
                let proved = sides(indices.map(|index| &block[index])).map_or(0, |sides| {
                    R::run(Cross {
                        sides,
                        count,
                        answers,
                        indices,
                    })
                });
                if proved != 0b1111 {
                    for lane in
                        (0..4.min(lengths[kind] - first)).filter(|lane| proved >> lane & 1 == 0)
                    {
                        answers[indices[lane]] = one(&block[indices[lane]]);
                    }
                }
            }
        }
        for &index in &queues[usize::from(UNKNOWN)][..lengths[usize::from(UNKNOWN)]] {
            answers[usize::from(index)] = one(&block[usize::from(index)]);
        }
    }
    answers
}

/// `None` unless all are made of doubles.
#[inline(always)]
fn sides([p, q, r, s]: [&Pair; 4]) -> Option<Sides<'_>> {
    #[inline(always)]
    fn doubles(ellipse: &Ellipse) -> Option<&Doubles> {
        match &ellipse.form {
            Form::Doubles(doubles) => Some(doubles),
            Form::General(_) => None,
        }
    }
    Some([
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
    ])
}

#[inline(always)]
fn in_lanes<L: FourLanes>([p, q, r, s]: [&Doubles; 4]) -> Doubles<L> {
    macro_rules! lanes {
        ($($field:tt)*) => { L::from_array([p.$($field)*, q.$($field)*, r.$($field)*, s.$($field)*]) };
    }
    Doubles {
        center: [lanes!(center[0]), lanes!(center[1])],
        radii: [lanes!(radii[0]), lanes!(radii[1])],
        directions: [
            [lanes!(directions[0][0]), lanes!(directions[0][1])],
            [lanes!(directions[1][0]), lanes!(directions[1][1])],
        ],
        normalized: lanes!(normalized),
    }
}

struct Counts {
    relations: [Option<Relation>; 4],
    /// Half the number of common points, or [`UNKNOWN`].
    kinds: [u8; 4],
}

const UNKNOWN: u8 = 3;

const NO_COUNTS: Counts = Counts {
    relations: [None; 4],
    kinds: [UNKNOWN; 4],
};

#[inline(always)]
fn count<R: Runner>(group: &[Pair; 4]) -> Counts {
    match sides(group.each_ref()) {
        Some(sides) => R::run(Count(sides)),
        None => NO_COUNTS,
    }
}

struct Count<'a>(Sides<'a>);

impl Job for Count<'_> {
    type Output = Counts;

    #[inline(always)]
    fn run<M: Machine>(self) -> Counts {
        if !M::FILLS_LANES {
            return NO_COUNTS;
        }
        let [a, b] = self.0;
        let pencil = Pencil::<M::Four>::of(
            &Frame::of_doubles(&in_lanes(a)),
            &Frame::of_doubles(&in_lanes(b)),
        );
        let verdict = pencil.verdict(pencil.discriminant());
        let halves = M::Four::bits(verdict.two_points) | M::Four::bits(verdict.four_points) << 4;
        let (mut relations, mut kinds) = ([None; 4], [0; 4]);
        for lane in 0..4 {
            relations[lane] = verdict.relation(lane as u32);
            kinds[lane] = (halves >> lane & 1 | halves >> (lane + 3) & 2) as u8
                | (UNKNOWN * u8::from(relations[lane].is_none()));
        }
        Counts { relations, kinds }
    }
}

/// Pairs that are known to cross `count` times, and the places of their answers.
struct Cross<'a> {
    sides: Sides<'a>,
    count: u8,
    answers: &'a mut [Answer],
    indices: [usize; 4],
}

impl Job for Cross<'_> {
    /// A bit for each answer that is proved.
    type Output = u32;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        if !M::FILLS_LANES {
            return 0;
        }
        let ([mut a, mut b], count) = (self.sides, self.count);
        for (a, b) in a.iter_mut().zip(&mut b) {
            (*a, *b, _) = smaller_first(*a, *b);
        }
        let (a, b) = (in_lanes::<M::Four>(a), in_lanes(b));
        let frame = Frame::<M::Four>::of_doubles(&a);
        let pencil = Pencil::of(&frame, &Frame::of_doubles(&b));
        let root = match count {
            2 => cubic::lone_root(&pencil, pencil.discriminant().value()),
            _ => cubic::middle_root(&pencil.turns()),
        };
        let mut points = guess::points(&frame, &pencil, root);

        let own = EllipseEquation::new(&Frame::<DoubleDouble<_>>::of_doubles(&a), None);
        let other = EllipseEquation::new(&Frame::of_doubles(&b), Some(a.center));
        let mut proved = 0b1111;
        for point in points.iter_mut().take(count.into()) {
            let (mut high, mut lanes) = (*point, 0);
            // Thin ellipses often need the second round.
            for _ in 0..2 {
                let guess = Vector { high, low: None };
                let ([x, y], next) = settle(&[own.at(&guess), other.at(&guess)], a.center, &guess);
                (*point, lanes) = ([x.0, y.0], M::Four::bits(next.proved & x.1 & y.1));
                if lanes == 0b1111 {
                    break;
                }
                high = [high[0] + next.step[0], high[1] + next.step[1]];
            }
            proved &= lanes;
        }
        proved &= sort_each_lane(&mut points, count);
        for (lane, index) in self.indices.into_iter().enumerate() {
            self.answers[index] = Ok(Found::in_lane(&points, lane, count).points(Stage::Double));
        }
        proved
    }
}
