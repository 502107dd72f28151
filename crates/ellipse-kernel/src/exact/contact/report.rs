//! The kind, the place, the gap and the ends of each stretch.

use exact_poly::shared::Enclose;
use exact_poly::{Integer, Rational};

use super::model::{Grid, Pair, Vector, distance, exponent_of};
use super::stretch::{Stretch, Survey};
use super::witness::Witness;
use crate::exact::position::Position;
use crate::number::{Each, rational, sort_by};
use crate::shape::Direction;
use crate::{Contact, ContactKind, Curve, Error, ExactCurveIntersection, ExactPoint, Point};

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
        let is_joint = (0..2).any(|curve| stretch.ends(&pair, curve).next().is_some());
        let crossings = points.iter().filter(|point| point.rounded.crosses());
        let kind = if stretch.takes_a_whole_curve(&pair) {
            ContactKind::Coincident
        } else if is_joint || crossings.count() % 2 == 0 {
            ContactKind::Touch
        } else {
            ContactKind::Crossing
        };
        let contact = if let Some(point) = most_telling(curves, &pair, &stretch, &points) {
            if kind == ContactKind::Crossing && points.len() == 1 && !point.is_tangential() {
                contacts.push(Contact::lone_crossing(&point));
                continue;
            }
            let is_split = kind == ContactKind::Touch && !point.is_tangential();
            match is_split.then(|| as_drawn(&pair, &stretch, &points)) {
                Some(Some(witness)) => between(&witness, kind, pair.grid)?,
                _ => Contact::new(point.coordinates(), kind, 0.0),
            }
        } else if let Some(witness) = closest(&pair, &stretch)
            && (witness.distance <= pair.tolerance || survey.counts(&stretch))
        {
            between(&witness, kind, pair.grid)?
        } else {
            continue;
        };
        let rounded = |point| without_noise(point, pair.grid).ok();
        let ends =
            (stretch.limits(&pair).as_ref()).and_then(|[p, q]| Some([rounded(p)?, rounded(q)?]));
        contacts.push(contact.with_ends(ends).with_joint(is_joint));
    }
    Ok(contacts)
}

struct CommonPoint {
    exact: ExactPoint,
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
        Ok(CommonPoint {
            exact: point,
            rounded,
            snapped,
        })
    };
    let points = intersection
        .points()
        .iter()
        .cloned()
        .chain(starts)
        .map(locate);
    let mut points = points.collect::<Result<Vec<_>, Error>>()?;
    sort_by(&mut points, |p, q| {
        let (p, q) = (p.rounded, q.rounded);
        p.x().total_cmp(&q.x()).then(p.y().total_cmp(&q.y()))
    });
    Ok(points)
}

/// Of the points with the highest multiplicity the middle one along the stretch, or the lesser of
/// the two middle ones.
fn most_telling(
    curves: [&Curve; 2],
    pair: &Pair,
    stretch: &Stretch,
    points: &[&CommonPoint],
) -> Option<Point> {
    let multiplicity = |point: &&CommonPoint| point.rounded.multiplicity();
    let highest = points.iter().map(multiplicity).max()?;
    let mut best = points.to_vec();
    best.retain(|point| multiplicity(point) == highest);
    if best.len() > 2 {
        // Only two ellipses have so many. The order is exact, and starts opposite the first run.
        let ellipse = curves[usize::from(pair.is_swapped)].whole_ellipse()?;
        let (model, whole) = (&pair.models[0], Curve::from(ellipse.clone()));
        let opposite =
            model.snapped_point(&(stretch.spans[0][0].middle() + model.dial.quarters(2)));
        let spoke = [0, 1].each(|i| Rational::from(&opposite[i] - &model.center[i]));
        // An ellipse below the size of the grid is all in the stretch, and any start will do.
        let direction = Direction::new(&spoke).unwrap_or(Direction::EAST);
        let start = Position::of_direction(ellipse, &direction);
        let mut placed = Vec::from_iter(best.iter().map(|point| {
            let position = Position::of_point(&whole, &point.exact);
            ((position < start, position), *point)
        }));
        sort_by(&mut placed, |a, b| a.0.cmp(&b.0));
        best = placed.iter().map(|entry| entry.1).collect();
    }
    let middle = best[(best.len() - 1) / 2..=best.len() / 2].iter();
    middle.map(|point| point.rounded).min_by(Point::cmp_listed)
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
    let best = (witnesses.into_iter().min())
        .filter(|witness| witness.gap() <= &pair.tolerance * 2)
        .or_else(|| stretch.any_witness(pair))?;
    Some(stretch.narrowed(pair, best))
}

fn between(witness: &Witness, kind: ContactKind, grid: Grid) -> Result<Contact, Error> {
    let gap = Rational::dyadic(witness.gap(), grid.exponent);
    let place = without_noise(&witness.middle, grid)?;
    Ok(Contact::new(place, kind, rounded_up(&gap)?))
}

/// The least double that is not below `value`.
pub(super) fn rounded_up(value: &Rational) -> Result<f64, Error> {
    let nearest = float_bridge::round(value)?;
    let above = if rational(&nearest)? < *value {
        nearest.next_up()
    } else {
        nearest
    };
    above.is_finite().then_some(above).ok_or(Error::Overflow)
}

/// The last bits of a point are noise, and rounding them away keeps a 0 or a short number what it is.
fn without_noise(point: &Vector, grid: Grid) -> Result<[f64; 2], Error> {
    const NOISE_BITS: u8 = 6;
    let [x, y] = point.each_ref().each(|coordinate| {
        let kept = (coordinate + Integer::from(1 << (NOISE_BITS - 1))) >> NOISE_BITS.into();
        float_bridge::filter::round_dyadic(&kept, grid.exponent + i64::from(NOISE_BITS))
    });
    Ok([x?, y?])
}
