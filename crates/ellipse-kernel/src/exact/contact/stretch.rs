//! The connected stretches along which two models are near.
//!
//! With the tolerance τ, a square of half-width τ lies between the discs of radius τ and √2 τ, and a
//! diamond of half-diagonal 2τ between those of radius √2 τ and 2τ. The diamond joins stretches, and
//! the square decides which of them count. So curves at a steady distance give one stretch or none,
//! whichever way they run.

use std::cell::OnceCell;

use exact_poly::Integer;

use super::dial::Span;
use super::model::{Course, Model, Pair, Vector, diagonal, distance};
use super::near::Run;
use crate::number::Each;

/// A margin, in units, far above all that the models and the cells can err by together, and far
/// below the tolerance.
const SLACK: i32 = 1 << 10;

/// Runs of each curve that are linked by near pairs of points.
pub(super) struct Stretch {
    pub spans: [Vec<Span>; 2],
}

/// Finds the stretches of a pair and answers questions on them.
pub(super) struct Survey<'a> {
    pair: &'a Pair,
    diagonal: [Model; 2],
    /// The parts of the first curve that are near by the square.
    seeds: OnceCell<Vec<Run>>,
}

impl<'a> Survey<'a> {
    pub fn of(pair: &'a Pair) -> Self {
        Self {
            pair,
            diagonal: pair.models.each_ref().each(Model::diagonal),
            seeds: OnceCell::new(),
        }
    }

    /// A near pair can be slid along its cell of the first curve up to the sample. The second curve
    /// takes a wider radius, so that the partner stays in one run all the way, and the samples
    /// therefore find every link.
    pub fn stretches(&self) -> Vec<Stretch> {
        let [first, second] = &self.diagonal;
        let radius = |slacks: i32| &self.pair.tolerance * 2 - Integer::from(slacks * SLACK);
        let runs = first.runs_near(second, &radius(3));
        if runs.is_empty() {
            return Vec::new();
        }
        let mut stretches: Vec<_> = (second.runs_near(first, &radius(1)).into_iter())
            .map(|run| Stretch {
                spans: [Vec::new(), vec![run.span]],
            })
            .collect();
        for Run { span, samples } in runs {
            let points: Vec<_> = (samples.iter())
                .map(|sample| (first.snapped_point(sample), Integer::ONE))
                .collect();
            let is_linked = |stretch: &mut Stretch| {
                let enters = |span| points.iter().any(|p| second.enters(span, p, &radius(2)));
                stretch.spans[1].iter().any(enters)
            };
            let mut spans = [vec![span], Vec::new()];
            for Stretch { spans: [a, b] } in stretches.extract_if(.., is_linked) {
                spans[0].extend(a);
                spans[1].extend(b);
            }
            stretches.push(Stretch { spans });
        }
        stretches.retain(|stretch| !stretch.spans[0].is_empty());
        stretches
    }

    /// Whether a common point of the curves is in `stretch`. Every run that comes this near to a
    /// point of the other curve is linked to that point's run, so only one stretch says yes.
    pub fn holds(&self, stretch: &Stretch, common_point: &Vector) -> bool {
        let point = (diagonal(common_point), Integer::ONE);
        let enters = |span| self.diagonal[0].enters(span, &point, &self.pair.tolerance);
        stretch.spans[0].iter().any(enters)
    }

    /// True if `stretch` has a gap within the tolerance, and false if all are above 1.42 times that.
    pub fn counts(&self, stretch: &Stretch) -> bool {
        let [first, second] = &self.pair.models;
        let radius = &self.pair.tolerance + Integer::from(SLACK);
        let seeds = self.seeds.get_or_init(|| first.runs_near(second, &radius));
        let is_seeded = |span| {
            seeds
                .iter()
                .any(|seed| first.dial.overlap(span, &seed.span))
        };
        stretch.spans[0].iter().any(is_seeded)
    }
}

impl Stretch {
    /// The positions of the ends of one curve that are in this stretch.
    pub fn ends<'a>(&'a self, pair: &'a Pair, curve: usize) -> impl Iterator<Item = &'a Integer> {
        let spans = &self.spans[curve];
        (pair.models[curve].ends())
            .filter(|&end| spans.iter().any(|s| [&s.start, &s.end].contains(&end)))
    }

    /// The two points furthest apart at which a run stops, each moved to a curve's end if one is
    /// in reach. `None` if the runs go all round.
    pub fn limits(&self, pair: &Pair) -> Option<[Vector; 2]> {
        let (mut limits, mut ends) = (Vec::new(), Vec::new());
        for (curve, model) in pair.models.iter().enumerate() {
            let stops = |span: &&Span| model.course != Course::Closed || **span != model.span;
            let spans = self.spans[curve].iter().filter(stops);
            limits
                .extend(spans.flat_map(|s| [&s.start, &s.end].each(|at| model.snapped_point(at))));
            ends.extend(self.ends(pair, curve).map(|at| model.snapped_point(at)));
        }
        let pairs =
            (limits.iter().enumerate()).flat_map(|(i, p)| limits[..i].iter().map(move |q| [p, q]));
        Some(pairs.max_by_key(|[p, q]| distance(p, q))?.each(|limit| {
            let nearest = ends.iter().min_by_key(|end| distance(end, limit));
            let in_reach = nearest.filter(|end| distance(end, limit) <= &pair.tolerance * 2);
            in_reach.unwrap_or(limit).clone()
        }))
    }

    /// Whether all of one curve is in this stretch.
    pub fn takes_a_whole_curve(&self, pair: &Pair) -> bool {
        (self.spans.iter().zip(&pair.models)).any(|(spans, model)| spans.contains(&model.span))
    }
}
