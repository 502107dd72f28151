//! The local minima of the distance from an ellipse to a point or another ellipse.

use float_bridge::filter::Ball;

use super::gap::Sample;
use super::refine::{FineGap, Root, Spokes};
use super::search::Search;
use super::span::Span;
use crate::Relation;
use crate::exact::distance::{Closest, Normals, Outcome, Round, Wanted, both};
use crate::fast::{Native, relation};
use crate::number::Vector;
use crate::shape::Fine;

/// A gap, with the curves that its ellipses stand for.
struct Between<'a> {
    gap: FineGap<'a>,
    outer: &'a Round<'a, Fine>,
    /// `None` for a point.
    inner: Option<&'a Round<'a, Fine>>,
    inner_center: &'a [Ball; 2],
    spans: [Span; 2],
}

impl<'a> Between<'a> {
    #[inline(always)]
    fn new(
        outer: &'a Round<Fine>,
        inner_center: &'a [Ball; 2],
        inner: Option<&'a Round<Fine>>,
        side: f64,
    ) -> Option<Self> {
        let inner_outline = inner.map(|round| &round.outline);
        Some(Self {
            gap: FineGap::new(&outer.outline, inner_center, inner_outline, side)?,
            outer,
            inner,
            inner_center,
            spans: [
                Span::of(outer.arc, 1.0),
                Span::of(inner.and_then(|round| round.arc), side),
            ],
        })
    }

    fn rounds([inner, outer]: [&'a Round<Fine>; 2], side: f64) -> Option<Self> {
        Self::new(outer, &inner.outline.center, Some(inner), side)
    }

    /// Where f < 0 and the curves do not bend the same way, their tangents separate them.
    fn offer(
        &self,
        closest: &mut Closest<Ball>,
        root: &Root,
        [outer, inner]: &Spokes,
    ) -> Option<Outcome<Ball>> {
        let on_inner = self.inner.map_or(Some(true), |round| round.holds(inner));
        let on_curves = both(self.outer.holds(outer), on_inner);
        closest.offer(
            [&self.inner_center.plus(inner), &self.outer.point(outer)],
            on_curves,
        )?;
        let separates = self.gap.coarse.side <= 0.0 && root.sample.value < -root.doubt;
        Some(match on_curves == Some(true) && separates {
            true => Outcome::Separated(self.gap.offset.plus(outer).minus(inner)),
            false => Outcome::Open,
        })
    }

    /// Offers the feet near a guess, unless doubles show that they are of no use.
    fn try_guess(
        &self,
        closest: &mut Closest<Ball>,
        guess: [f64; 2],
        sample: Sample,
    ) -> Option<Outcome<Ball>> {
        let gap = &self.gap.coarse;
        if let Some(root) = Root::near(gap, guess, sample, sample.slope.abs() + gap.noise)
            && (sample.value.abs() - root.doubt > limit(closest) || root.is_off(gap, &self.spans))
        {
            return Some(Outcome::Open);
        }
        let (root, spokes) = self.gap.refine(guess, sample)?;
        self.offer(closest, &root, &spokes)
    }

    /// For curves that are at least `least` ≥ 0 apart.
    fn search(&self, closest: &mut Closest<Ball>, least: f64) -> Option<Outcome<Ball>> {
        let (gap, mut outcome) = (&self.gap.coarse, Outcome::Open);
        Search::run(gap, &self.spans, [least, limit(closest)], |guess| {
            if let found @ Outcome::Separated(_) = self.try_guess(closest, guess, gap.at(guess))? {
                outcome = found;
            }
            Some(limit(closest))
        })?;
        Some(outcome)
    }

    /// The one minimum with f < 0, and a lower bound on the distance.
    fn facing(&self, closest: &mut Closest<Ball>) -> Option<(Outcome<Ball>, f64)> {
        let gap = &self.gap.coarse;
        if let Some(guess) = gap.descend_from_centers(1.0)
            && let sample = gap.at(guess)
            && let Some(root) = Root::near(gap, guess, sample, sample.slope.abs() + gap.noise)
            && sample.value < -root.doubt
        {
            return Some((
                self.try_guess(closest, guess, sample)?,
                -sample.value - root.doubt,
            ));
        }
        Some((self.search(closest, 0.0)?, 0.0))
    }
}

/// An upper bound on the distance.
fn limit(closest: &Closest<Ball>) -> f64 {
    (closest.squared_limit()).map_or(f64::INFINITY, |square| square.magnitude().sqrt())
}

pub(super) struct Guesses;

impl Normals<Fine> for Guesses {
    fn through_point(
        &mut self,
        closest: &mut Closest<Ball>,
        point: &[Ball; 2],
        round: &Round<Fine>,
    ) -> Option<Outcome<Ball>> {
        let between = Between::new(round, point, None, 0.0)?;
        if closest.squared_limit().is_some() && between.gap.coarse.separation() > limit(closest) {
            return Some(Outcome::Open);
        }
        let nearest = round
            .arc
            .is_none()
            .then(|| between.gap.global(Wanted::Nearest));
        match nearest.flatten() {
            Some((root, spokes)) => between.offer(closest, &root, &spokes),
            None => between.search(closest, 0.0),
        }
    }

    /// Feet that face each other need ellipses that are apart. Feet that bend the same way are
    /// sought with each ellipse as the outer, unless it is inside the other.
    fn common(
        &mut self,
        closest: &mut Closest<Ball>,
        [a, b]: [&Round<Fine>; 2],
    ) -> Option<Outcome<Ball>> {
        let (relation, _) = relation::<Native>(a.ellipse, b.ellipse).unzip();
        let (outcome, least) = match relation {
            None | Some(Relation::Separated) => Between::rounds([a, b], -1.0)?.facing(closest)?,
            Some(_) => (Outcome::Open, 0.0),
        };
        if let Outcome::Separated(_) = outcome {
            return Some(outcome);
        }
        if !matches!(relation, Some(Relation::AContainsB | Relation::Equal)) {
            Between::rounds([a, b], 1.0)?.search(closest, least)?;
        }
        if !matches!(relation, Some(Relation::BContainsA | Relation::Equal)) {
            closest.reverse();
            Between::rounds([b, a], 1.0)?.search(closest, least)?;
            closest.reverse();
        }
        Some(Outcome::Open)
    }
}
