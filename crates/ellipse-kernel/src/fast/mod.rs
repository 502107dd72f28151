//! The fast path: count the points from signs with error bounds, guess them in floating point, and
//! prove each guess. A filter gives the exact path's answer or `None`, and on shapes of doubles it
//! does not allocate. The proofs are gathered in `docs/proofs.md`.
//!
//! All that works on lanes is `#[inline(always)]` and avoids closures, so that it is compiled
//! inside the function that has the vector instructions enabled.

pub(crate) mod area;
mod certify;
pub(crate) mod chord;
mod circles;
pub(crate) mod circular;
mod count;
mod cubic;
pub(crate) mod curve;
pub(crate) mod distance;
mod equation;
pub(crate) mod fixed;
mod found;
mod group;
mod guess;
mod line;
pub(crate) mod measure;
mod pair;
mod passage;
pub(crate) mod refine;
mod second;
mod sites;
pub(crate) mod straight;
#[cfg(test)]
mod tests;

use float_bridge::filter::{Job, Mask, dispatch};
use found::Found;
pub(crate) use group::{intersect_all, relate_all};
pub(crate) use passage::{ArcEnds, Passage};
use second::Outcome;

use crate::shape::Form;
use crate::shape::frame::Source;
use crate::{Ellipse, Line, Location, Points, Relation, Stage};

/// Runs a job on the processor's best instructions or, in tests, portably.
pub(crate) trait Runner {
    fn run<J: Job>(job: J) -> J::Output;
}

pub(crate) struct Native;

impl Runner for Native {
    #[inline(always)]
    fn run<J: Job>(job: J) -> J::Output {
        dispatch(job)
    }
}

/// Evaluates `$body` with the ellipses as one kind of [`Source`], if they have frames.
macro_rules! with_sources {
    ($ellipse:expr, |$source:ident| $body:expr) => {
        match &$ellipse.form {
            Form::Doubles($source) => $body,
            general => {
                let $source = &general.frame()?;
                $body
            }
        }
    };
    ($first:expr, $second:expr, |$a:ident, $b:ident| $body:expr) => {
        match (&$first.form, &$second.form) {
            (Form::Doubles($a), Form::Doubles($b)) => $body,
            (a, b) => {
                let ($a, $b) = (&a.frame()?, &b.frame()?);
                $body
            }
        }
    };
}

#[inline(always)]
pub(crate) fn relation<R: Runner>(a: &Ellipse, b: &Ellipse) -> Option<(Relation, Stage)> {
    let first = || with_sources!(a, b, |a, b| pair::relation::<R, _>(a, b));
    match first() {
        Some(relation) => Some((relation, Stage::Double)),
        None => later::<R>(a, b, false).map(|(relation, points)| (relation, points.stage)),
    }
}

/// The relation and the common points, of any multiplicity.
pub(crate) fn meet<R: Runner>(a: &Ellipse, b: &Ellipse) -> Option<(Relation, Points)> {
    match first::<R>(a, b) {
        Some(found) => Some((found.relation, found.points(Stage::Double))),
        None => later::<R>(a, b, true),
    }
}

/// The stage in doubles.
#[inline(always)]
pub(crate) fn first<R: Runner>(a: &Ellipse, b: &Ellipse) -> Option<Found> {
    if circles::are_known(a, b) {
        return R::run(circles::Clear(a, b));
    }
    with_sources!(a, b, |a, b| pair::meet::<R, _>(a, b))
}

/// The stages after that.
#[cold]
#[inline(never)]
pub(crate) fn later<R: Runner>(
    a: &Ellipse,
    b: &Ellipse,
    wants_points: bool,
) -> Option<(Relation, Points)> {
    if let Some(answer) = circles::in_balls(a, b) {
        return Some(answer);
    }
    let frames = a.form.frame().zip(b.form.frame());
    let swap = frames.is_some_and(|(a, b)| b.area() < a.area());
    let frames = frames.map(|(a, b)| if swap { [b, a] } else { [a, b] });
    let in_fixed_width = |guesses| {
        let ellipses = if swap { [b, a] } else { [a, b] };
        fixed::meet::<R>(ellipses, frames.as_ref(), guesses, wants_points)
    };
    let outcome =
        (frames.as_ref()).and_then(|both| second::meet::<R>(both.each_ref(), None, wants_points));
    let (relation, points) = match outcome {
        Some(Outcome::Settled(relation, points)) => (relation, points),
        Some(Outcome::Located(_, guesses)) => in_fixed_width(Some(guesses))?,
        None => in_fixed_width(None)?,
    };
    Some((if swap { relation.swapped() } else { relation }, points))
}

#[inline(always)]
pub(crate) fn intersect_line<R: Runner>(ellipse: &Ellipse, line: &Line) -> Option<Points> {
    let (ends, kind) = (line.as_f64()?, line.kind());
    with_sources!(ellipse, |source| line::intersect::<R, _>(
        source, ends, kind
    ))
}

#[inline(always)]
pub(crate) fn passage<R: Runner>(
    [a, b]: [&Ellipse; 2],
    ends: [ArcEnds; 2],
    reach: f64,
) -> Option<Passage> {
    with_sources!(a, b, |a, b| passage::of_ellipses::<R, _>(
        [a, b],
        ends,
        reach
    ))
}

#[inline(always)]
pub(crate) fn passage_of_line<R: Runner>(
    ellipse: &Ellipse,
    ends: ArcEnds,
    line: &Line,
    reach: f64,
) -> Option<Passage> {
    with_sources!(ellipse, |source| passage::of_line::<R, _>(
        source, ends, line, reach
    ))
}

pub(crate) fn locate<R: Runner>(ellipse: &Ellipse, point: [f64; 2]) -> Option<Location> {
    R::run(line::Locate {
        source: &ellipse.form.frame()?,
        point,
    })
}
