//! The filter for two ellipses in doubles, and the proof of guessed crossings.

use std::hint::select_unpredictable;
use std::marker::PhantomData;

use float_bridge::filter::{DoubleDouble, FourLanes, Job, Lanes, Machine, Real};

use super::certify::{Guess, System, certify, iterate};
use super::count::Pencil;
use super::equation::{EllipseEquation, Expansion, Vector};
use super::found::Found;
use super::{Runner, Source, cubic, guess};
use crate::Relation;
use crate::shape::frame::prefers_stored;

/// The number type of a stage.
pub(super) trait Precision {
    type Real<L: Lanes>: Real<Lanes = L>;
}

pub(super) struct Single;
impl Precision for Single {
    type Real<L: Lanes> = L;
}

pub(super) struct Twofold;
impl Precision for Twofold {
    type Real<L: Lanes> = DoubleDouble<L>;
}

#[inline(always)]
pub(super) fn relation<R: Runner, S: Source>(a: &S, b: &S) -> Option<Relation> {
    R::run(Relate(a, b))
}

/// The guess is best in the frame of the smaller ellipse: seen from a large one, a small one's
/// points crowd together.
#[inline(always)]
pub(super) fn smaller_first<'a, S: Source>(a: &'a S, b: &'a S) -> (&'a S, &'a S, bool) {
    let swap = b.area() < a.area();
    (
        select_unpredictable(swap, b, a),
        select_unpredictable(swap, a, b),
        swap,
    )
}

#[inline(always)]
pub(super) fn meet<R: Runner, S: Source>(a: &S, b: &S) -> Option<Found> {
    let (a, b, swap) = smaller_first(a, b);
    let mut found = R::run(Meet(a, b, PhantomData::<R>))?;
    found.relation = select_unpredictable(swap, found.relation.swapped(), found.relation);
    Some(found)
}

struct Relate<'a, S>(&'a S, &'a S);

impl<S: Source> Job for Relate<'_, S> {
    type Output = Option<Relation>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let pencil = Pencil::<M::One>::of(&self.0.frame(), &self.1.frame());
        pencil.relation(&pencil.verdict(pencil.discriminant()))
    }
}

struct Meet<'a, R, S>(&'a S, &'a S, PhantomData<R>);

impl<R: Runner, S: Source> Job for Meet<'_, R, S> {
    type Output = Option<Found>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self(a, b, runner) = self;
        if const { prefers_stored::<M, S>() } {
            return R::run(Meet(&a.stored(), &b.stored(), runner));
        }
        let frame = a.frame::<M::One>();
        let pencil = Pencil::of(&frame, &b.frame());
        let discriminant = pencil.discriminant();
        let (root, count) = if M::One::all(discriminant.is_negative()) {
            (cubic::lone_root(&pencil, discriminant.value().high()), 2)
        } else {
            let verdict = pencil.verdict(discriminant);
            if !M::One::all(verdict.four_points) {
                return Some(Found::without_points(pencil.relation(&verdict)?));
            }
            (cubic::middle_root(&pencil.turns()), 4)
        };
        let guess = gather(guess::points(&frame, &pencil, root));
        prove::<R, M, S>(a, b, guess, count)
    }
}

/// Four single points, one to a lane.
#[inline(always)]
pub(super) fn gather<T: Real, L: FourLanes>(points: [[T; 2]; 4]) -> Vector<L> {
    let (mut high, mut low) = ([[0.0; 4]; 2], [[0.0; 4]; 2]);
    for (lane, point) in points.iter().enumerate() {
        for (axis, coordinate) in point.iter().enumerate() {
            let wide = coordinate.to_wide();
            (high[axis][lane], low[axis][lane]) = (wide.high().first(), wide.low().first());
        }
    }
    Vector {
        high: [L::from_array(high[0]), L::from_array(high[1])],
        low: (T::UNIT < f64::UNIT).then_some([L::from_array(low[0]), L::from_array(low[1])]),
    }
}

/// Two ellipses, in offsets from the centre of the first.
impl<S: Source> System for (&S, &S) {
    #[inline(always)]
    fn iterate<R: Runner>(self, guess: Guess, wanted: u32) -> Option<[[f64; 4]; 2]> {
        iterate::<R>((&self.0.stored(), &self.1.stored()), guess, wanted)
    }

    #[inline(always)]
    fn origin<L: Lanes>(&self) -> [L; 2] {
        self.0.frame::<L>().center
    }

    #[inline(always)]
    fn expand<L: Lanes>(&self, point: &Vector<L>) -> [Expansion<L>; 2] {
        [
            EllipseEquation::new(&self.0.frame(), None).at(point),
            EllipseEquation::new(&self.1.frame(), Some(self.origin())).at(point),
        ]
    }
}

/// Proves the `count` (2 or 4) crossings from guesses that are offsets from the centre of `a`. If
/// as many common points round to different doubles, they are all there are.
#[inline(always)]
pub(super) fn prove<R: Runner, M: Machine, S: Source>(
    a: &S,
    b: &S,
    guess: Vector<M::Four>,
    count: u8,
) -> Option<Found> {
    Found::crossings(certify::<R, M>((a, b), guess, (1 << count) - 1)?, count)
}
