//! Covering a smooth run with pairs of arcs, each pair as long as the tolerance lets it be.

use kurbo::Vec2;

use super::band::follows;
use super::runs::{Run, SMOOTH};
use crate::Error;
use crate::span::{Span, half_tangent, turn};

/// The one segment, or else arc, that follows the run over `range` and misses its tangents at the
/// ends by no more than the angle `kink`.
pub(super) fn single(run: &Run, range: [f64; 2], kink: f64, tolerance: f64) -> Option<Span> {
    let ([from, to], [first, last]) = (range.map(|t| run.at(t)), range.map(|t| run.tangent(t)));
    let bulges = [turn(first, to - from), turn(to - from, last)].map(half_tangent);
    let spans = [0.0, bulges[0].midpoint(bulges[1])].map(|bulge| Span::new(from, to, bulge));
    spans.into_iter().find(|span| {
        (span.tangent(-1.0) - first).hypot() <= kink
            && (span.tangent(1.0) - last).hypot() <= kink
            && follows(run, range, &[*span], tolerance)
    })
}

/// Two arcs with the given ends and unit tangents, which meet smoothly and have equal chords.
fn biarc([from, to]: [Vec2; 2], [first, last]: [Vec2; 2]) -> [Span; 2] {
    let chord = to - from;
    // If the tangents make angles α and β with the chord, the first arc's chord makes (α − β)/4.
    let [alpha, beta] = [first, last].map(|t| Vec2::new(1.0, half_tangent(turn(chord, t))));
    let joint = from + (chord + chord.turn_90() * half_tangent(turn(beta, alpha))) / 2.0;
    [
        Span::leaving(from, first, joint),
        Span::leaving(to, -last, joint).reversed(),
    ]
}

/// One or two arcs that follow the run over `range`.
fn attempt(run: &Run, range: [f64; 2], tolerance: f64) -> Option<Vec<Span>> {
    if let Some(span) = single(run, range, SMOOTH, tolerance) {
        return Some(vec![span]);
    }
    let spans = biarc(range.map(|t| run.at(t)), range.map(|t| run.tangent(t)));
    // Two curves within the tolerance of a point that they share are within it of each other.
    let is_tiny = spans[0].size() + spans[1].size() <= tolerance
        && (run.parts(range)).all(|part| part.is_within(tolerance, spans[0].from));
    let is_sound = spans.iter().all(|span| span.curvature().is_finite());
    (is_sound && (is_tiny || follows(run, range, &spans, tolerance))).then(|| spans.to_vec())
}

/// Adds the run's arcs to `spans`, which may grow to `limit`.
pub(super) fn cover(
    run: &Run,
    tolerance: f64,
    limit: usize,
    spans: &mut Vec<Span>,
) -> Result<(), Error> {
    let (mut done, mut step) = (0.0, run.last());
    while done < run.last() {
        let (end, arcs) = longest(run, done, step, tolerance)?;
        (step, done) = (end - done, end);
        let rest = run.last() - end;
        // Share out the last two steps, lest the final arcs be very short.
        if 0.0 < rest && rest < step / 2.0 {
            let (start, middle) = (end - step, end - (step - rest) / 2.0);
            let halves = [[start, middle], [middle, run.last()]];
            if let [Some(first), Some(last)] = halves.map(|half| attempt(run, half, tolerance)) {
                spans.extend(first.into_iter().chain(last));
                break;
            }
        }
        spans.extend(arcs);
        if spans.len() > limit {
            return Err(Error::TooManyArcs);
        }
    }
    Ok(())
}

/// The furthest parameter, to 3% of the step, that one attempt reaches from `start`, and its arcs.
fn longest(run: &Run, start: f64, step: f64, tolerance: f64) -> Result<(f64, Vec<Span>), Error> {
    let (mut reached, mut missed, mut arcs) = (start, f64::INFINITY, Vec::new());
    let mut end = (start + step).min(run.last());
    while reached < end && end < missed && missed - reached > (reached - start) / 32.0 {
        match attempt(run, [start, end], tolerance) {
            Some(found) => (reached, arcs) = (end, found),
            None => missed = end,
        }
        end = match missed.is_finite() {
            true => reached.midpoint(missed),
            false => (reached + (reached - start)).min(run.last()),
        };
    }
    if arcs.is_empty() {
        return stutter(run, start, tolerance)
            .ok_or(ellipse_kernel::Error::ToleranceTooFine.into());
    }
    Ok((reached, arcs))
}

/// No arcs follow a curve that turns back and forth on a line, too briefly to be cut at its cusps.
/// A chord stands for as much of it as stays within the tolerance of their common start.
fn stutter(run: &Run, start: f64, tolerance: f64) -> Option<(f64, Vec<Span>)> {
    let from = run.at(start);
    let ends = std::iter::successors(Some(run.last()), |end| Some(start.midpoint(*end)));
    let is_near =
        |&end: &f64| (run.parts([start, end])).all(|part| part.is_within(tolerance, from));
    let end = ends.take(64).filter(|end| *end > start).find(is_near)?;
    Some((end, vec![Span::new(from, run.at(end), 0.0)]))
}
