//! Distances: common normals are guessed in doubles and proved in balls. The proofs are in
//! `docs/proofs/distance.md`.

mod gap;
mod refine;
mod search;
mod span;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use float_bridge::filter::{Ball, fused};
use gap::{Gap, Oval, Sample};
use refine::{FineGap, MOST_DRIFT, Root};
use search::Search;
use span::Span;

use super::{Native, fixed, relation};
use crate::exact::distance::{
    Closest, Figure, Normals, Outcome, Round, Wanted, both, least_distance,
};
use crate::number::{Vector, fine_doubles, fine_rounded};
use crate::shape::Fine;
use crate::shape::outline::Outline;
use crate::{Clearance, Curve, Ellipse, Extreme, Relation, answer};

/// From the centres to the feet: the outer, then the inner.
type Spokes = [[Ball; 2]; 2];

/// For curves that do not meet. The work does not depend on their order.
pub(crate) fn clearance(curves: [&Curve; 2]) -> Option<Clearance> {
    let (a, b) = (
        Figure::of_curve(Fine, curves[0]),
        Figure::of_curve(Fine, curves[1]),
    );
    match a.order(&b)? {
        Ordering::Less => least_distance([&a, &b], &mut Guesses)?.ok(),
        Ordering::Greater => Some(least_distance([&b, &a], &mut Guesses)?.ok()?.reversed()),
        Ordering::Equal => None,
    }
}

pub(crate) fn clearance_to_point(curve: &Curve, point: [Ball; 2]) -> Option<Clearance> {
    let figures = [&Figure::of_curve(Fine, curve), &Figure::of_point(point)];
    match least_distance(figures, &mut Guesses) {
        Some(found) => found.ok(),
        None => clearance_nearby(curve, fine_doubles(&point)?),
    }
}

/// For a point that is all but on an ellipse, if the curve has the nearest point of that.
#[cold]
fn clearance_nearby(curve: &Curve, point: [f64; 2]) -> Option<Clearance> {
    let foot = extreme(curve.whole_ellipse()?, point, Wanted::Nearest)?;
    let on_curve = (curve.as_arc()).map_or(Some(true), |arc| arc.holds_rounded(foot.coordinates));
    on_curve?.then(|| answer::clearance(foot.distance, [foot.coordinates, point]))
}

pub(crate) fn extreme(ellipse: &Ellipse, point: [f64; 2], wanted: Wanted) -> Option<Extreme> {
    let outline = ellipse.fine_outline();
    let gap = FineGap::new(&outline, &[point[0].into(), point[1].into()], None, 0.0)?;
    let (_, [spoke, _]) = gap.global(wanted)?;
    let vector = gap.offset.plus(&spoke);
    let distance = fused(
        #[inline(always)]
        || vector.dot(&vector).sqrt().rounded(),
    );
    Some(Extreme {
        coordinates: fine_rounded(outline.center.plus(&spoke))?,
        distance: distance.or_else(|| short_distance(ellipse, point, &vector))?,
        unique: true,
    })
}

/// The length of the vector δ from a point to its foot, where δ has few bits left. With the equation
/// F + 2 g · δ + δᵀ A δ = 0 about the point, δ is along n = g + A δ, so |δ| = |F| |n| / |n · (n + g)|.
#[cold]
fn short_distance(ellipse: &Ellipse, point: [f64; 2], vector: &[Ball; 2]) -> Option<f64> {
    let [xx, xy, yy, x, y, one] = fixed::equation_about(ellipse, point)?;
    fused(|| {
        let normal = [x + [xx, xy].dot(vector), y + [xy, yy].dot(vector)];
        let slope = normal.dot(&normal.plus(&[x, y]));
        (one * (normal.dot(&normal).sqrt() / slope))
            .rounded()
            .map(f64::abs)
    })
}

impl<'a> FineGap<'a> {
    #[inline(always)]
    fn new(
        outer: &'a Outline<Ball>,
        inner_center: &[Ball; 2],
        inner: Option<&'a Outline<Ball>>,
        side: f64,
    ) -> Option<Self> {
        let offset = outer.center.minus(inner_center);
        let inner_oval = match inner {
            Some(outline) => Some(Oval::of(outline)?),
            None => None,
        };
        Some(Self {
            coarse: Gap::new(&offset, Oval::of(outer)?, inner_oval, side)?,
            offset,
            outer,
            inner,
        })
    }

    /// From a point. Lagrange's multiplier λ is f times the height. If that is below both squared
    /// radii the foot is the only nearest one, and if above them the only farthest.
    fn global(&self, wanted: Wanted) -> Option<(Root, Spokes)> {
        let sense = if wanted == Wanted::Nearest { 1.0 } else { -1.0 };
        let guess = self.coarse.descend_from_centers(sense)?;
        let (root, spokes) = self.refine(guess, self.coarse.at(guess))?;
        let oval = &self.coarse.outer;
        let square = match wanted {
            Wanted::Nearest => oval.squared_area / oval.squared_major(),
            Wanted::Farthest => oval.squared_major(),
        };
        let bound = square * root.sample.touches[0].inverse_height;
        let margin = root.doubt + 4.0 * MOST_DRIFT * bound;
        (sense * (bound - root.sample.value) > margin).then_some((root, spokes))
    }
}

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

struct Guesses;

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
        match round
            .arc
            .is_none()
            .then(|| between.gap.global(Wanted::Nearest))
        {
            Some(Some((root, spokes))) => between.offer(closest, &root, &spokes),
            _ => between.search(closest, 0.0),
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
