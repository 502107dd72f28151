//! Distances: common normals are guessed in doubles and proved in balls. The proofs are in
//! `docs/proofs/distance.md`.

mod gap;
mod refine;
mod search;

use float_bridge::filter::{Ball, fused};
use gap::{Gap, Oval};
use refine::{FineGap, MOST_DRIFT, Root};
use search::Search;

use super::{Native, relation};
use crate::exact::distance::{
    Closest, Figure, Normals, Outcome, Round, Wanted, both, least_distance,
};
use crate::number::{Vector, fine_rounded};
use crate::shape::Fine;
use crate::shape::outline::Outline;
use crate::{Clearance, Curve, Ellipse, Extreme, Relation};

/// For curves that do not meet. The work does not depend on their order.
pub(crate) fn clearance(curves: [&Curve; 2]) -> Option<Clearance> {
    let (a, b) = (
        Figure::of_curve(Fine, curves[0]),
        Figure::of_curve(Fine, curves[1]),
    );
    match a.rank().partial_cmp(&b.rank())? {
        std::cmp::Ordering::Less => least_distance([&a, &b], &mut Guesses)?.ok(),
        std::cmp::Ordering::Greater => {
            Some(least_distance([&b, &a], &mut Guesses)?.ok()?.reversed())
        }
        std::cmp::Ordering::Equal => None,
    }
}

/// `None` also for a point of the curve.
pub(crate) fn clearance_to_point(curve: &Curve, point: [Ball; 2]) -> Option<Clearance> {
    let figures = [&Figure::of_curve(Fine, curve), &Figure::of_point(point)];
    least_distance(figures, &mut Guesses)?.ok()
}

pub(crate) fn extreme(ellipse: &Ellipse, point: [Ball; 2], wanted: Wanted) -> Option<Extreme> {
    let outline = ellipse.fine_outline();
    let gap = FineGap::new(&outline, &point, None, 0.0)?;
    let [spoke, _] = gap.global(wanted)?.spokes;
    fused(
        #[inline(always)]
        || {
            let vector = gap.offset.plus(&spoke);
            Some(Extreme {
                coordinates: fine_rounded(outline.center.plus(&spoke))?,
                distance: vector.dot(&vector).sqrt().rounded()?,
                unique: true,
            })
        },
    )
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
    fn global(&self, wanted: Wanted) -> Option<Root> {
        let sense = if wanted == Wanted::Nearest { 1.0 } else { -1.0 };
        let root = self.refine(self.coarse.descend_from_centers(sense)?)?;
        let oval = &self.coarse.outer;
        let square = match wanted {
            Wanted::Nearest => oval.squared_area / oval.squared_major(),
            Wanted::Farthest => oval.squared_major(),
        };
        let bound = square * root.sample.touches[0].inverse_height;
        let margin = root.doubt + 4.0 * MOST_DRIFT * bound;
        (sense * (bound - root.sample.value) > margin).then_some(root)
    }
}

/// A gap, with the curves that its ellipses stand for.
struct Between<'a> {
    gap: FineGap<'a>,
    outer: &'a Round<'a, Fine>,
    /// `None` for a point.
    inner: Option<&'a Round<'a, Fine>>,
    inner_center: &'a [Ball; 2],
}

impl<'a> Between<'a> {
    fn rounds([inner, outer]: [&'a Round<Fine>; 2], side: f64) -> Option<Self> {
        let inner_center = &inner.outline.center;
        Some(Self {
            gap: FineGap::new(&outer.outline, inner_center, Some(&inner.outline), side)?,
            outer,
            inner: Some(inner),
            inner_center,
        })
    }

    /// Where f < 0 and the curves do not bend the same way, their tangents separate them.
    fn offer(&self, closest: &mut Closest<Ball>, root: &Root) -> Option<Outcome<Ball>> {
        let [outer, inner] = &root.spokes;
        let on_inner = self.inner.map_or(Some(true), |round| round.holds(inner));
        let on_curves = both(self.outer.holds(outer), on_inner);
        closest.offer(
            [&self.inner_center.plus(inner), &self.outer.point(outer)],
            on_curves,
        )?;
        Some(match on_curves == Some(true) && self.separates(root) {
            true => Outcome::Separated(self.gap.offset.plus(outer).minus(inner)),
            false => Outcome::Open,
        })
    }

    fn separates(&self, root: &Root) -> bool {
        self.gap.coarse.side <= 0.0 && root.sample.value < -root.doubt
    }

    fn search(&self, closest: &mut Closest<Ball>) -> Option<Outcome<Ball>> {
        let limit = |closest: &Closest<Ball>| {
            (closest.squared_limit()).map_or(f64::INFINITY, |square| square.magnitude().sqrt())
        };
        let arcs = [self.outer.arc, self.inner.and_then(|round| round.arc)];
        let mut outcome = Outcome::Open;
        Search::run(&self.gap.coarse, arcs, limit(closest), |guess| {
            if let found @ Outcome::Separated(_) = self.offer(closest, &self.gap.refine(guess)?)? {
                outcome = found;
            }
            Some(limit(closest))
        })?;
        Some(outcome)
    }
}

struct Guesses;

impl Normals<Fine> for Guesses {
    fn through_point(
        &mut self,
        closest: &mut Closest<Ball>,
        point: &[Ball; 2],
        round: &Round<Fine>,
    ) -> Option<Outcome<Ball>> {
        let between = Between {
            gap: FineGap::new(&round.outline, point, None, 0.0)?,
            outer: round,
            inner: None,
            inner_center: point,
        };
        match round
            .arc
            .is_none()
            .then(|| between.gap.global(Wanted::Nearest))
        {
            Some(Some(root)) => between.offer(closest, &root),
            _ => between.search(closest),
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
        if matches!(relation, None | Some(Relation::Separated)) {
            let between = Between::rounds([a, b], -1.0)?;
            let guess = between.gap.coarse.descend_from_centers(1.0);
            let outcome = match guess.and_then(|guess| between.gap.refine(guess)) {
                Some(root) if between.separates(&root) => between.offer(closest, &root)?,
                _ => between.search(closest)?,
            };
            if let Outcome::Separated(_) = outcome {
                return Some(outcome);
            }
        }
        if !matches!(relation, Some(Relation::AContainsB | Relation::Equal)) {
            Between::rounds([a, b], 1.0)?.search(closest)?;
        }
        if !matches!(relation, Some(Relation::BContainsA | Relation::Equal)) {
            closest.reverse();
            Between::rounds([b, a], 1.0)?.search(closest)?;
            closest.reverse();
        }
        Some(Outcome::Open)
    }
}
