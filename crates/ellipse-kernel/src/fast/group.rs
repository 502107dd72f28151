//! The first stage on four pairs at once, one to a lane. What it leaves open goes to the
//! caller's query for one pair.

use float_bridge::filter::{DoubleDouble, FourLanes, Job, Lanes, Machine};

use super::certify::settle;
use super::count::{Code, Pencil, UNKNOWN};
use super::equation::{EllipseEquation, Vector};
use super::found::sort_each_lane;
use super::pair::smaller_first;
use super::{Runner, cubic, guess};
use crate::number::Each;
use crate::shape::frame::Frame;
use crate::shape::{DoubleLanes, Doubles, Form};
use crate::{Ellipse, Error, Point, Points, Relation, Stage};

type Pair = (Ellipse, Ellipse);
type Answer = Result<Points, Error>;
/// The first ellipses of four pairs, and the second.
type Sides<'a> = [[&'a Doubles; 4]; 2];

/// So many pairs stay in the cache between their count and their points.
const BLOCK: usize = 256;

pub(crate) fn relate_all<R: Runner>(pairs: &[Pair], one: fn(&Pair) -> Relation) -> Vec<Relation> {
    let mut answers = Vec::with_capacity(pairs.len());
    for block in pairs.chunks(BLOCK) {
        let coded = block.iter().zip(count::<R>(block));
        answers.extend(coded.map(|(pair, code)| code.relation().unwrap_or_else(|| one(pair))));
    }
    answers
}

/// Counts first, and then takes pairs with as many points together, so that no lane is idle.
pub(crate) fn intersect_all<R: Runner>(pairs: &[Pair], one: fn(&Pair) -> Answer) -> Vec<Answer> {
    let mut answers = Vec::with_capacity(pairs.len());
    for block in pairs.chunks(BLOCK) {
        // The indices of the pairs, by their kinds.
        let (mut queues, mut lengths) = ([[0_u8; BLOCK]; 4], [0; 4]);
        for (code, index) in count::<R>(block)[..block.len()].iter().zip(0..=u8::MAX) {
            let kind = code.kind();
            queues[kind][lengths[kind]] = index;
            lengths[kind] += 1;
        }

        let start = answers.len();
        answers.resize_with(
            start + block.len(),
            || const { Ok(Points::none(Stage::Double)) },
        );
        let answers = &mut answers[start..];
        for kind in 1..=UNKNOWN {
            for indices in queues[kind][..lengths[kind]].chunks(4) {
                let proved = cross::<R>(block, indices, kind, answers).unwrap_or(0);
                for (lane, index) in indices.iter().copied().map(usize::from).enumerate() {
                    if proved >> lane & 1 == 0 {
                        answers[index] = one(&block[index]);
                    }
                }
            }
        }
    }
    answers
}

/// Answers up to four pairs of one kind. Gives a bit for each answer that is proved.
#[inline(always)]
fn cross<R: Runner>(
    block: &[Pair],
    indices: &[u8],
    kind: usize,
    answers: &mut [Answer],
) -> Option<u32> {
    (kind != UNKNOWN).then_some(())?;
    // The last pair fills the lanes that are left over.
    let indices = [0, 1, 2, 3].each(|lane| usize::from(indices[lane.min(indices.len() - 1)]));
    Some(R::run(Cross {
        sides: sides(indices.each(|index| &block[index]))?,
        count: 2 * kind as u8,
        answers,
        indices,
    }))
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

/// The code of each pair. Those in no whole group of doubles are unsure.
#[inline(always)]
fn count<R: Runner>(block: &[Pair]) -> [Code; BLOCK] {
    let mut codes = [Code::UNSURE; BLOCK];
    R::run(Count(block, &mut codes));
    codes
}

struct Count<'a>(&'a [Pair], &'a mut [Code]);

impl Job for Count<'_> {
    type Output = ();

    #[inline(always)]
    fn run<M: Machine>(self) {
        if !M::IS_COMMON {
            return;
        }
        for (group, codes) in self.0.as_chunks().0.iter().zip(self.1.as_chunks_mut().0) {
            if let Some([a, b]) = sides(<[Pair; 4]>::each_ref(group)) {
                let pencil = Pencil::<M::Four>::of(
                    &Frame::of_doubles(&DoubleLanes::of_four(a)),
                    &Frame::of_doubles(&DoubleLanes::of_four(b)),
                );
                *codes = pencil.verdict(pencil.discriminant()).codes();
            }
        }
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
    type Output = u32;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        if !M::IS_COMMON {
            return 0;
        }
        let ([mut a, mut b], count) = (self.sides, self.count);
        for (a, b) in a.iter_mut().zip(&mut b) {
            (*a, *b, _) = smaller_first(*a, *b);
        }
        let (a, b) = (DoubleLanes::<M::Four>::of_four(a), DoubleLanes::of_four(b));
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
        for (slot, [x, y]) in points.into_iter().enumerate().take(count.into()) {
            let (x, y) = (x.to_array(), y.to_array());
            for (lane, index) in self.indices.into_iter().enumerate() {
                if let Ok(answer) = &mut self.answers[index] {
                    (answer.slots[slot], answer.count) = (Point::new([x[lane], y[lane]], 1), count);
                }
            }
        }
        proved
    }
}
