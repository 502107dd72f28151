//! The stretches of a pair of lines and circles, from the ends that are near and from the layout.

use super::gauge::{Gauge, Measure, RIGHT_ANGLE};
use super::layout::Layout;
use super::piece::{Piece, Support, Witness};
use super::settle::{Draft, Plan, Search};
use crate::ContactKind;
use crate::number::{Each, Vector};

pub(crate) struct Pair<T> {
    /// The first is round if either is.
    pub pieces: [Piece<T>; 2],
    pub gauge: Gauge<T>,
    /// Whether they are parallel lines or rays.
    pub run_on: bool,
}

/// A set of ends. Those of the first piece are the bits 0 and 1, and those of the second 2 and 3.
type Ends = u8;

/// The best witness of each end that is near the other piece.
type NearEnds = [Option<Witness>; 4];

impl<T: Measure> Pair<T> {
    /// `None` if unsure, or if the tolerance is too coarse for the zones to be simple.
    pub fn plan(&self) -> Option<Plan> {
        let Self { pieces, gauge, .. } = self;
        let (layout, mut plan) = (Layout::of(pieces, gauge)?, Plan::default());
        if matches!(layout, Layout::Apart) {
            return Some(plan);
        }
        let near = self.near_ends()?;
        let all = (0..4).fold(0, |all, end| all | Ends::from(near[end].is_some()) << end);
        for piece in pieces {
            (all == 0 || layout.suits(piece, gauge)?).then_some(())?;
        }
        let (mut zones, mut best, end_count) = ([all, 0], None, pieces[0].ends + pieces[1].ends);
        match &layout {
            Layout::Apart => {}
            Layout::Lines => plan.search = Search::OneZone,
            Layout::AllRound if end_count == 0 => plan.search = Search::OneZone,
            // A stretch that starts with one arc stops with the other, unless they start together.
            Layout::AllRound if all & 0b0101 == 0b0101 => {
                if gauge.parts(self.end(0), self.end(2), 2.0)? {
                    zones = [all & 0b1001, all & 0b0110];
                }
            }
            Layout::AllRound => {}
            Layout::Tangent(_, pole) => {
                if pieces[0].spans(pole, gauge)? {
                    best = pieces[1].foot(pole, gauge)?;
                }
            }
            Layout::Across(axis) => {
                zones[0] = 0;
                for end in members(all) {
                    zones[usize::from(axis.side(self.end(end))?)] |= 1 << end;
                }
                let [center, direction] =
                    [&axis.center, &axis.direction].each(|v| v.each_ref().each(T::roughly));
                plan.search = Search::EachSide { center, direction };
            }
        }
        let follows = match (&layout, &pieces[0].support, &pieces[1].support) {
            (Layout::AllRound, ..) => end_count == 0,
            (_, Support::Line(u), Support::Line(v)) if self.run_on => {
                end_count < 2 || u.dot(v).is_above_zero()?
            }
            _ => false,
        };
        if follows && end_count == 0 {
            best = self.along_all()?;
        }
        for (side, zone) in zones.into_iter().enumerate() {
            let witnesses = members(zone).map(|end| near[end]);
            let Some(witness) = witnesses.fold(best.take(), Witness::better) else {
                continue;
            };
            let is_whole = follows || zone & 0b0011 == 0b0011 || zone & 0b1100 == 0b1100;
            plan.drafts[side] = Some(Draft {
                kind: if is_whole {
                    ContactKind::Coincident
                } else {
                    ContactKind::Touch
                },
                witness,
                ends: if follows {
                    None
                } else {
                    self.limits(&layout, zone, side == 1)?
                },
                is_joint: zone != 0,
            });
        }
        Some(plan)
    }

    #[inline(always)]
    fn end(&self, end: usize) -> &[T; 2] {
        &self.pieces[end / 2].points[end % 2]
    }

    /// The point of a piece that is nearest to an end is its foot, or else one of the piece's ends.
    fn near_ends(&self) -> Option<NearEnds> {
        let (Self { pieces, gauge, .. }, mut near) = (self, [None; 4]);
        for own in 0..pieces[0].ends {
            for other in 2..2 + pieces[1].ends {
                let witness = Witness::between(self.end(own), self.end(other), gauge)?;
                near[own] = Witness::better(near[own], witness);
                near[other] = Witness::better(near[other], witness);
            }
        }
        for (end, best) in near.iter_mut().enumerate() {
            if end % 2 < pieces[end / 2].ends && !best.is_some_and(|witness| witness.is_nil) {
                let (other, point) = (&pieces[1 - end / 2], self.end(end));
                if other.is_plainly_far(point, gauge).is_none() {
                    *best = Witness::better(*best, other.foot(point, gauge)?);
                }
            }
        }
        Some(near)
    }

    /// A witness for two whole curves that keep their distance, if that is near.
    fn along_all(&self) -> Option<Option<Witness>> {
        let mut best = None;
        for (own, other) in self.pieces.iter().zip(self.pieces.iter().rev()) {
            let point = match &own.support {
                Support::Line(_) => own.points[0].clone(),
                Support::Circle { center, radius, .. } => {
                    [center[0].plus(radius), center[1].clone()]
                }
            };
            best = Witness::better(best, other.foot(&point, &self.gauge)?);
        }
        Some(best)
    }

    /// The two ends of the stretch that holds the ends `zone`.
    fn limits(&self, layout: &Layout<T>, zone: Ends, side: bool) -> Option<Option<[[f64; 2]; 2]>> {
        T::stage(
            #[inline(always)]
            || {
                let (Self { pieces, gauge, .. }, mut places) = (self, [[0.0; 2]; 4]);
                for end in members(zone) {
                    places[end] = gauge.place(self.end(end))?;
                }
                let whole = |first: usize| {
                    let [p, q] = [places[first], places[first + 1]];
                    (zone >> first & 0b11 == 0b11).then_some(if p <= q { [p, q] } else { [q, p] })
                };
                match (whole(0), whole(2)) {
                    (Some(a), Some(b)) => return Some(Some(if a <= b { a } else { b })),
                    (Some(ends), None) | (None, Some(ends)) => return Some(Some(ends)),
                    (None, None) => {}
                }
                let (mut start, last) = (members(zone).next(), members(zone).nth(1));
                if let (Some(first), Some(last)) = (start, last) {
                    let (u, u_length) = pieces[0].inward(first % 2);
                    let (v, v_length) = pieces[1].inward(last % 2);
                    if !u
                        .dot(&v)
                        .exceeds(&u_length.times(&v_length).by(RIGHT_ANGLE))?
                        || gauge.parts(self.end(first), self.end(last), 4.0)?
                    {
                        return Some(Some([places[first], places[last]]));
                    }
                    // Both pieces leave the same way, and part further on.
                    start = Some(if places[first] <= places[last] {
                        first
                    } else {
                        last
                    });
                }
                let Some([p, q]) = layout.tips(pieces, side, gauge)? else {
                    return Some(None);
                };
                let Some(start) = start else {
                    return Some(Some([gauge.tip(&p)?, gauge.tip(&q)?]));
                };
                let (inward, _) = pieces[start / 2].inward(start % 2);
                let ahead = if inward.dot(&q.minus(&p)).is_above_zero()? {
                    q
                } else {
                    p
                };
                Some(Some([places[start], gauge.tip(&ahead)?]))
            },
        )
    }
}

fn members(ends: Ends) -> impl Iterator<Item = usize> {
    (0..4).filter(move |end| ends >> end & 1 == 1)
}
