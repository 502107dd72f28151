//! The last filter: exact signs in integers of a fixed width on the stack, and balls for the points.
//! It takes tangencies, near copies, and coordinates that are 0, tiny or ties. The proofs are in
//! `docs/proofs/fixed-width.md`.

mod conic;
mod cubic;
mod near_copy;
mod round;
mod tangent;

use conic::{Conic, cross, dot, point};
use cubic::Cubic;
use exact_poly::Sign;
use float_bridge::filter::{Ball, Dyadic, Scratch};

use super::found::Found;
use super::second::{self, Outcome};
use super::sites::Sites;
use super::{Runner, pair};
use crate::shape::{Form, StoredFrame};
use crate::{Ellipse, Line, Location, Points, Relation, Stage};

/// The relation and, if they are wanted, the points. `guesses` are those of crossings that a float
/// stage has counted but could not round.
pub(super) fn meet<R: Runner>(
    [a, b]: [&Ellipse; 2],
    frames: Option<&[StoredFrame; 2]>,
    guesses: Option<Sites>,
    wants_points: bool,
) -> Option<(Relation, Points)> {
    // About a centre many terms vanish. A centre that is rounded would only lengthen the numbers.
    let copy = frames
        .filter(|frames| near_copy::is_likely(frames))
        .map(|frames| &frames[0]);
    let origin = match &a.form {
        Form::Doubles(form) => form.center,
        _ => copy.map_or([0.0; 2], |frame| frame.center),
    };
    Scratch::run(|scratch| {
        let [a, b] = [a, b].map(|ellipse| Conic::of(scratch, ellipse, origin));
        let stage = Stage::FixedWidth;
        let finish = |outcome| match outcome {
            Outcome::Settled(relation, points) => Some((relation, Points { stage, ..points })),
            Outcome::Located(relation, mut sites) => {
                round::narrow(scratch, [&a, &b], origin, &mut sites)?;
                Some((relation, sites.rounded(stage)?))
            }
        };
        (guesses.and_then(|sites| finish(Outcome::Located(Relation::Overlapping, sites))))
            .or_else(|| finish(by_a_stand_in::<R>([&a, &b], origin, copy?, wants_points)?))
            .or_else(|| {
                finish(by_the_cubic::<R>(
                    scratch,
                    [&a, &b],
                    origin,
                    frames,
                    wants_points,
                )?)
            })
    })
}

fn by_a_stand_in<'a, R: Runner>(
    [a, b]: [&Conic<'a>; 2],
    origin: [f64; 2],
    frame: &StoredFrame,
    wants_points: bool,
) -> Option<Outcome> {
    let difference = near_copy::difference([a, b]);
    if difference.entries().iter().all(|entry| entry.is_zero()) {
        return Some(Outcome::without_points(Relation::Equal));
    }
    let other = near_copy::stand_in([a, b], &difference, origin)?;
    let found = match wants_points {
        true => pair::meet::<R, _>(frame, &other),
        false => pair::relation::<R, _>(frame, &other).map(Found::without_points),
    };
    let outcome = (found
        .map(|found| Outcome::Settled(found.relation, found.points(Stage::Double))))
    .or_else(|| second::meet::<R>([frame, &other], None, wants_points))?;
    Some(outcome).filter(|outcome| !matches!(outcome, Outcome::Settled(Relation::Separated, _)))
}

fn by_the_cubic<'a, R: Runner>(
    scratch: &'a Scratch<'_>,
    [a, b]: [&Conic<'a>; 2],
    origin: [f64; 2],
    frames: Option<&[StoredFrame; 2]>,
    wants_points: bool,
) -> Option<Outcome> {
    let cubic = Cubic::of(a, b);
    if cubic.discriminant == Sign::Zero {
        let root = cubic.multiple_root();
        let (relation, mut sites) = tangent::meet(scratch, [a, b], &root, wants_points)?;
        for site in sites.iter_mut() {
            site.place = [0, 1].map(|i| site.place[i] + origin[i]);
        }
        return Some(Outcome::Located(relation, sites));
    }
    match cubic.relation(a, b) {
        Relation::Overlapping if wants_points => {
            second::meet::<R>(frames?.each_ref(), Some(&cubic.hint()), true)
        }
        relation => Some(Outcome::without_points(relation)),
    }
}

/// The common points with a line, ray or segment of doubles.
#[cold]
pub(crate) fn cut_line(ellipse: &Ellipse, line: &Line) -> Option<Points> {
    let ends = line.as_f64()?;
    Scratch::run(|scratch| {
        let (conic, [p, q]) = (
            Conic::of(scratch, ellipse, [0.0; 2]),
            ends.map(|end| point(scratch, end)),
        );
        // From p to q the form runs through first (1 − t)² + 2 mixed t (1 − t) + last t².
        let image = conic.times(&p);
        let (first, mixed, last) = (dot(&image, &p), dot(&image, &q), conic.at(&q));
        let carrier = cross(&p, &q);
        let mut all = tangent::cut(scratch, &conic, &carrier, mixed * mixed - first * last, 1);

        // Whether the nearer and the farther root lie at an end or beyond it, towards the other end.
        let within = |end: Dyadic<'_>| {
            let falls = !(mixed - end).is_positive();
            [!end.is_negative() && falls, !end.is_positive() || falls]
        };
        let limits = [within(first), within(last)];
        let is_kept = |index: usize| (0..line.kind().ends()).all(|end| limits[end][index ^ end]);
        let mut kept = Sites::NONE;
        if (0..all.len()).any(is_kept) {
            let flat = Conic::of_line(scratch, &carrier);
            round::narrow(scratch, [&conic, &flat], [0.0; 2], &mut all)?;
            if let [near, far] = &*all {
                // Newton's steps prove points, but not which they are.
                let advance = |i: usize| (far.place[i] - near.place[i]) * (ends[1][i] - ends[0][i]);
                (advance(0).is_positive() || advance(1).is_positive()).then_some(())?;
            }
            for index in (0..all.len()).filter(|&index| is_kept(index)) {
                kept.push(all[index].place, all[index].multiplicity);
            }
        }
        kept.rounded(Stage::FixedWidth)
    })
}

/// Where a point of doubles lies.
#[cold]
pub(crate) fn locate(ellipse: &Ellipse, place: [f64; 2]) -> Option<Location> {
    Scratch::run(|scratch| {
        Some(match Conic::of(scratch, ellipse, place).one.sign() {
            Sign::Negative => Location::Inside,
            Sign::Zero => Location::On,
            Sign::Positive => Location::Outside,
        })
    })
}

/// The equation about a place, as `[xx, xy, yy, x, y, one]`. Each is known to its own last places,
/// however nearly the place is on the curve.
pub(super) fn equation_about(ellipse: &Ellipse, place: [f64; 2]) -> Option<[Ball; 6]> {
    Scratch::run(|scratch| Some(Dyadic::balls(Conic::of(scratch, ellipse, place).entries())))
}
