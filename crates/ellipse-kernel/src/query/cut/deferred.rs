//! Pieces without big numbers. A cut that is clear of the ends and of other cuts is enclosed for
//! the filters, and its exact place is built on first need.

use std::f64::consts::TAU;

use float_bridge::filter::{Ball, power_of_two};

use super::{CUT_BITS, piece_of_line};
use crate::exact::position::Position;
use crate::fast::refine;
use crate::number::{Deferred, Each, Vector, fine_doubles, length};
use crate::query::Hit;
use crate::shape::outline::{Estimate, Outline};
use crate::shape::{Carrier, Direction};
use crate::{Arc, Curve, Line, LineKind};

/// Which way a cut is rounded from its hit: an index into [`Position::bracket`].
#[derive(Clone, Copy)]
pub(super) enum Side {
    Before,
    After,
}

#[derive(Clone)]
pub(super) struct Cut {
    progress: Estimate,
    place: Deferred<[Ball; 2], Position>,
    /// On an ellipse. The pieces that meet here share it, and so are known to meet.
    direction: Option<Direction>,
}

impl Cut {
    /// `None` if a filter is unsure.
    pub fn at(hit: &Hit<'_>, side: Side) -> Option<Self> {
        let (progress, carrier, rounded) = (
            hit.progress?,
            hit.curve.carrier(),
            hit.point().coordinates(),
        );
        let mut point = refine::common_point([carrier, hit.cutter.carrier()], rounded)?;
        // A rational hit is cut exactly. Any other is within 2⁻¹⁰⁰ max(1, |t|) in the parameter.
        if fine_doubles(&point).is_none() {
            let speed = match carrier {
                Carrier::Ellipse(ellipse) => {
                    let Outline { u, v, .. } = Outline::of(ellipse);
                    TAU * length([u[0], u[1], v[0], v[1]].each(|x| x.value().abs() + x.error()))
                }
                Carrier::Line(line) => {
                    let [p, q] = line.fine_ends();
                    length(q.minus(&p).each(Ball::magnitude)) * (1.0 + progress.value.abs())
                }
            };
            point = point.each(|x| x.widened(speed * power_of_two(-99)));
        }
        let (curve, cutter, rank) = (hit.curve.clone(), hit.cutter.clone(), hit.rank);
        let place = Deferred::new(point, curve.depth().max(cutter.depth()), move || {
            let position = Position::of_point(&curve, &curve.exact_hit(&cutter, rank));
            position.bracket(CUT_BITS)[side as usize].clone()
        });
        let direction = hit.curve.whole_ellipse().map(|ellipse| {
            let (spoke, depth) = (point.minus(&ellipse.fine_center()), place.depth());
            let (ellipse, place) = (ellipse.clone(), place.clone());
            Direction::deferred(spoke, Some(point), depth, move || {
                place.exact().direction(&ellipse).exact()
            })
        });
        Some(Self {
            progress,
            place,
            direction,
        })
    }

    /// `None` if the two may be at one place.
    pub fn is_before(&self, other: &Self) -> Option<bool> {
        let (own, other) = (self.progress, other.progress);
        let lead = other.value - own.value;
        (lead.abs() > 2.0 * (own.error + other.error)).then_some(lead > 0.0)
    }
}

impl Curve {
    /// For hits in order. `None` if a filter is unsure.
    pub(super) fn split_clearly(&self, hits: &[Hit<'_>]) -> Option<Vec<Self>> {
        let inner = hits
            .iter()
            .filter(|hit| self.is_closed() || !self.clearly_ends_at(hit));
        let cuts: Vec<_> = inner
            .map(|hit| Cut::at(hit, Side::Before))
            .collect::<Option<_>>()?;
        let (Some(first), Some(last)) = (cuts.first(), cuts.last()) else {
            return Some(vec![self.clone()]);
        };
        let mut pieces = Vec::with_capacity(cuts.len() + 1);
        if !self.is_closed() {
            pieces.push(self.between(None, Some(first))?);
        }
        for [start, end] in cuts.array_windows() {
            start.is_before(end)?;
            pieces.push(self.between(Some(start), Some(end))?);
        }
        pieces.push(self.between(Some(last), Some(first).filter(|_| self.is_closed()))?);
        Some(pieces)
    }

    fn clearly_ends_at(&self, hit: &Hit<'_>) -> bool {
        let point = hit.point().coordinates();
        let is_at = |end: &[Ball; 2]| fine_doubles(end) == Some(point);
        let is_common = || {
            refine::common_point([self.carrier(), hit.cutter.carrier()], point)
                .is_some_and(|p| is_at(&p))
        };
        match self {
            _ if hit.progress.is_some() || hit.is_near() => false,
            Self::Arc(arc) => arc.fine_ends().iter().any(is_at) && is_common(),
            Self::Line(line) => {
                line.fine_ends()[..line.kind().ends()].iter().any(is_at) && is_common()
            }
            Self::Ellipse(_) => false,
        }
    }

    /// A missing cut stands for the curve's own end. `None` for that of a whole ellipse.
    pub(super) fn between(&self, start: Option<&Cut>, end: Option<&Cut>) -> Option<Self> {
        let ellipse = match self.carrier() {
            Carrier::Ellipse(ellipse) => ellipse,
            Carrier::Line(line) => return Some(between_on_line(line, [start, end]).into()),
        };
        let range @ [least, greatest] = self.parameter_range();
        let limit = |cut: Option<&Cut>, index: usize| match cut {
            Some(cut) => Some((
                cut.direction.clone()?,
                (least + cut.progress.value).min(greatest),
            )),
            None => Some((self.as_arc()?.start_and_end()[index].clone(), range[index])),
        };
        let ((first, low), (last, high)) = (limit(start, 0)?, limit(end, 1)?);
        let wraps = start
            .zip(end)
            .is_some_and(|(start, end)| start.is_before(end) != Some(true));
        let mut arc = Arc::along(ellipse.clone(), first, last);
        arc.range = Some([low, if wraps { high + TAU } else { high }.max(low)]);
        Some(arc.into())
    }
}

/// Encloses the points of [`piece_of_line`], for one cut at least.
fn between_on_line(line: &Line, cuts: [Option<&Cut>; 2]) -> Line {
    let own @ [p, q] = line.fine_ends();
    let point = |i: usize| {
        (cuts[i].map(|cut| *cut.place.near())).or((i < line.kind().ends()).then_some(own[i]))
    };
    let (fine, kind) = match [0, 1].each(point) {
        [Some(start), Some(end)] => ([start, end], LineKind::Segment),
        [Some(start), None] => ([start, start.plus(&q.minus(&p))], LineKind::Ray),
        [None, Some(end)] => ([end, end.minus(&q.minus(&p))], LineKind::Ray),
        [None, None] => return line.clone(),
    };
    let (line, places) = (
        line.clone(),
        cuts.each(|cut| cut.map(|cut| cut.place.clone())),
    );
    let depth = places
        .iter()
        .flatten()
        .map(Deferred::depth)
        .fold(line.depth(), u8::max);
    Line::deferred(fine, kind, depth, move || {
        let own = Position::ends(&line.clone().into());
        let [start, end] =
            [0, 1].each(|i| places[i].as_ref().map(Deferred::exact).or(own[i].as_ref()));
        piece_of_line(&line, start, end).ends_exact()
    })
}
