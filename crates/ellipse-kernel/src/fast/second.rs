//! The filter for two ellipses in double-doubles. It is compiled once, for stored frames.

use std::marker::PhantomData;

use float_bridge::filter::{Ball, DoubleDouble, FourLanes, Job, Lanes, Machine, Real, Tracked};

use super::count::Pencil;
use super::pair::{gather, prove};
use super::sites::Sites;
use super::{Runner, cubic, guess};
use crate::number::Each;
use crate::shape::StoredFrame;
use crate::shape::frame::Source;
use crate::{Points, Relation, Stage};

/// A proved relation, and how much is known of the common points.
pub(super) enum Outcome {
    /// They are rounded, or not wanted.
    Settled(Relation, Points),
    /// They are counted.
    Located(Relation, Sites),
}

impl Outcome {
    pub fn without_points(relation: Relation) -> Self {
        Self::Settled(relation, Points::none(Stage::DoubleDouble))
    }
}

/// What exact arithmetic knows of ellipses that cross: the count, and the cubic as z³ + q z − r for
/// z = λ − `mean`. Unlike the cubic in λ, that tells three close roots apart.
pub(super) struct Hint {
    pub has_four_points: bool,
    pub mean: DoubleDouble<f64>,
    pub q: DoubleDouble<f64>,
    pub r: DoubleDouble<f64>,
}

/// The guesses are best if the first frame is the smaller ellipse's.
#[inline(never)]
pub(super) fn meet<R: Runner>(
    frames: [&StoredFrame; 2],
    hint: Option<&Hint>,
    wants_points: bool,
) -> Option<Outcome> {
    R::run(Meet(frames, hint, wants_points, PhantomData::<R>))
}

struct Meet<'a, R>([&'a StoredFrame; 2], Option<&'a Hint>, bool, PhantomData<R>);

impl<R: Runner> Job for Meet<'_, R> {
    type Output = Option<Outcome>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self([a, b], hint, wants_points, _) = self;
        let frame = a.frame::<DoubleDouble<M::Scalar>>();
        let pencil = Pencil::of(&frame, &b.frame());
        let mut shifted = Pencil { ..pencil };
        if let Some(hint) = hint {
            shifted.p = Tracked::constant(0.0);
            shifted.q = Tracked::exact(hint.q.spread());
            shifted.r = Tracked::exact(hint.r.spread());
        }
        let discriminant = shifted.discriminant();
        let has_four_points = match hint {
            Some(hint) => hint.has_four_points,
            None if M::Scalar::all(discriminant.is_negative()) => false,
            None => {
                let verdict = pencil.verdict(discriminant);
                if !M::Scalar::all(verdict.four_points) {
                    return pencil.relation(&verdict).map(Outcome::without_points);
                }
                true
            }
        };
        if !wants_points {
            return Some(Outcome::without_points(Relation::Overlapping));
        }

        let (root, count) = match has_four_points {
            true => (cubic::middle_root(&shifted.turns()), 4),
            false => {
                let size = discriminant.value().high().abs();
                (cubic::lone_root(&shifted, -size), 2)
            }
        };
        let mut root = cubic::polished(&shifted, root);
        if let Some(hint) = hint {
            root = root + hint.mean.spread();
        }
        let guess = gather::<_, M::Four>(guess::points(&frame, &pencil, root));
        if let Some(found) = prove::<R, M, _>(a, b, guess, count) {
            return Some(Outcome::Settled(
                found.relation,
                found.points(Stage::DoubleDouble),
            ));
        }
        let ([x, y], [low_x, low_y]) = (guess.high, guess.low_or_zero());
        let offsets = [
            [x.to_array(), low_x.to_array()],
            [y.to_array(), low_y.to_array()],
        ];
        let sites = unproved(a.center, &offsets, count);
        Some(Outcome::Located(Relation::Overlapping, sites))
    }
}

#[inline(never)]
fn unproved(origin: [f64; 2], offsets: &[[[f64; 4]; 2]; 2], count: u8) -> Sites {
    let mut sites = Sites::NONE;
    for lane in 0..count.into() {
        let coordinate = |axis: usize| {
            let [high, low] = offsets[axis];
            (Ball::sum(high[lane], low[lane]) + origin[axis]).widened(f64::INFINITY)
        };
        sites.push([0, 1].each(coordinate), 1);
    }
    sites
}
