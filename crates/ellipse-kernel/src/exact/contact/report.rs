//! The kind, the place and the gap of each stretch.

use exact_poly::Integer;

use super::model::{Grid, MODEL_ERROR, Pair, Vector, exponent_of};
use super::stretch::{Stretch, Survey};
use super::witness::{Witness, distance};
use crate::number::rational;
use crate::{Contact, ContactKind};
use crate::{Curve, Error, ExactCurveIntersection, ExactPoint, Point};

/// The contacts for a positive tolerance, in no stated order.
pub(crate) fn contacts(
    curves: [&Curve; 2],
    intersection: &ExactCurveIntersection,
    tolerance: f64,
) -> Result<Vec<Contact>, Error> {
    let Some(pair) = Pair::new(curves, &rational(&tolerance)?) else {
        return Ok(Vec::new());
    };
    let common = common_points(intersection, pair.grid)?;
    let (survey, mut contacts) = (Survey::of(&pair), Vec::new());
    for stretch in survey.stretches() {
        let held = |point: &&CommonPoint| survey.holds(&stretch, &point.snapped);
        let points: Vec<_> = common.iter().filter(held).collect();
        let kind = kind(&pair, &stretch, &points);
        let between = |witness| between(&witness, kind, pair.grid, tolerance);
        if let Some(point) = most_telling(&points) {
            let is_split = kind == ContactKind::Touch && !point.is_tangential();
            let drawn = is_split.then(|| as_drawn(&pair, &stretch, &points));
            contacts.push(
                drawn
                    .flatten()
                    .map_or(Ok(Contact::at(point, kind)), between)?,
            );
        } else if let Some(witness) = closest(&pair, &stretch)
            && (witness.distance <= pair.tolerance || survey.counts(&stretch))
        {
            contacts.push(between(witness)?);
        }
    }
    Ok(contacts)
}

struct CommonPoint {
    rounded: Point,
    /// On the grid, which may be far finer than doubles.
    snapped: Vector,
}

/// The exact common points, sorted. A shared piece counts as a tangency at its start.
fn common_points(
    intersection: &ExactCurveIntersection,
    grid: Grid,
) -> Result<Vec<CommonPoint>, Error> {
    let starts = intersection.overlaps().iter().map(|piece| {
        let [mut start, _] = piece.ends_exact();
        start.multiplicity = 2;
        start
    });
    let locate = |point: ExactPoint| {
        let (rounded, (chart, parameter)) = (point.rounded()?, point.parts());
        let (mut parameter, mut snapped) = (parameter.clone(), Vector::default());
        for (axis, (top, bottom)) in chart.0.iter().enumerate() {
            let size = rounded.coordinates()[axis].abs().max(f64::MIN_POSITIVE);
            let bits = grid.bits_below(exponent_of(&rational(&size)?));
            let value = parameter.quotient_of(top, bottom, bits);
            snapped[axis] = grid.snap(&value.expect("no denominator vanishes at the point"));
        }
        Ok(CommonPoint { rounded, snapped })
    };
    let points = intersection
        .points()
        .iter()
        .cloned()
        .chain(starts)
        .map(locate);
    let mut points = points.collect::<Result<Vec<_>, Error>>()?;
    points.sort_by(|p, q| {
        let (p, q) = (p.rounded, q.rounded);
        p.x().total_cmp(&q.x()).then(p.y().total_cmp(&q.y()))
    });
    Ok(points)
}

fn kind(pair: &Pair, stretch: &Stretch, points: &[&CommonPoint]) -> ContactKind {
    let crossings = points
        .iter()
        .filter(|point| point.rounded.crosses())
        .count();
    let has_end = (0..2).any(|curve| stretch.ends(pair, curve).next().is_some());
    if stretch.takes_a_whole_curve(pair) {
        ContactKind::Coincident
    } else if has_end || crossings % 2 == 0 {
        ContactKind::Touch
    } else {
        ContactKind::Crossing
    }
}

/// The middle one of the points with the highest multiplicity.
fn most_telling(points: &[&CommonPoint]) -> Option<Point> {
    let rounded = || points.iter().map(|point| point.rounded);
    let highest = rounded().map(|point| point.multiplicity()).max()?;
    let best = || rounded().filter(|point| point.multiplicity() == highest);
    best().nth((best().count() - 1) / 2)
}

/// An overlap of depth δ puts the crossings of a tangency about √δ from where it was drawn. That
/// place is the end of a curve, or else where the overlap is deepest. An end that overshoots
/// steeply leaves the place to its crossing.
fn as_drawn(pair: &Pair, stretch: &Stretch, points: &[&CommonPoint]) -> Option<Witness> {
    let witness = match stretch.witnesses_at_ends(pair).into_iter().min() {
        Some(end) => {
            let mut distances = points.iter().map(|p| distance(&p.snapped, &end.middle));
            distances.all(|d| d > &pair.tolerance * 2).then_some(end)
        }
        None => stretch.witnesses_at_turns(pair).into_iter().max(),
    };
    witness.filter(|witness| witness.distance < pair.tolerance)
}

fn closest(pair: &Pair, stretch: &Stretch) -> Option<Witness> {
    let mut witnesses = stretch.witnesses_at_ends(pair);
    witnesses.extend(stretch.witnesses_at_turns(pair));
    let best = (witnesses.into_iter().min()).or_else(|| stretch.any_witness(pair))?;
    Some(stretch.narrowed(pair, best))
}

/// Each point of the witness is within `MODEL_ERROR` + 2 units of its curve. The last bits of the
/// place are noise, and rounding them away keeps a 0 or a short number what it is.
fn between(
    witness: &Witness,
    kind: ContactKind,
    grid: Grid,
    tolerance: f64,
) -> Result<Contact, Error> {
    const NOISE_BITS: u8 = 6;
    let [x, y] = witness.middle.each_ref().map(|coordinate| {
        let kept = (coordinate + Integer::from(1 << (NOISE_BITS - 1))) >> NOISE_BITS.into();
        float_bridge::round_dyadic(&kept, grid.exponent + i64::from(NOISE_BITS))
    });
    let gap = &witness.distance + Integer::from(2 * (MODEL_ERROR + 2) + 1);
    let gap = float_bridge::round_dyadic(&gap, grid.exponent)?.next_up();
    Ok(Contact {
        coordinates: [x?, y?],
        kind,
        // Each point of a run has a partner within this, whatever rounding up has added.
        gap: gap.min(2.0 * tolerance),
    })
}
