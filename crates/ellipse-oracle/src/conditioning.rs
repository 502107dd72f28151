//! Whether a few ulps on the input account for a wrong answer.
//!
//! The queries whose numbers each lie within [`FEW_ULPS`] of the given ones form a box. Some of
//! them are solved exactly. The box is connected, so what lies between two of their answers (a
//! tangency between a miss and a crossing) counts as occurring in it too.

use ellipse_io::{EllipseForm, EllipsoidForm, Query, Shape};

use crate::Answer;
use crate::case::query_of;
use crate::dice::{seeded_words, ulp};
use crate::matching::{all_finite, best_matching, distance, ulps_between};

const FEW_ULPS: f64 = 4.0;

/// Each is tried with its opposite.
const CORNERS: usize = 16;

/// Points that move this many times farther than the input belong to a cluster of roots: the gain
/// is near 1 for a clear crossing and near 1e8 at a tangency. The inputs for which all of a cluster
/// is real can form too thin a wedge to hit, so surplus points inside one are accounted for.
const CLUSTER_GAIN: f64 = 1e6;
const MOST_POINTS: usize = 4;

/// Each relation that holds only on a boundary, with the relations on its two sides.
const BOUNDARIES: [(&str, [&str; 2]); 5] = [
    ("touching_outside", ["separated", "overlapping"]),
    ("a_contains_b_touching", ["a_contains_b", "overlapping"]),
    ("b_contains_a_touching", ["b_contains_a", "overlapping"]),
    ("equal", ["a_contains_b", "b_contains_a"]),
    ("on", ["inside", "outside"]),
];

type Shapes = [Shape<f64>; 2];

/// The nearest doubles, which are what floating-point code starts from.
fn doubles(query: &Query) -> Shapes {
    [&query.a, &query.b].map(|shape| shape.map(|number| number.rounded().unwrap_or(f64::NAN)))
}

fn moved(value: f64, sign: f64) -> f64 {
    value + sign * FEW_ULPS * ulp(value)
}

/// Growing or shrinking a shape is the surest way to make or break a tangency.
fn resized(mut shape: Shape<f64>, sign: f64) -> Shape<f64> {
    use std::slice::from_mut;
    let radii: &mut [f64] = match &mut shape {
        Shape::Ellipse(form) | Shape::Arc { ellipse: form, .. } => match form {
            EllipseForm::Circle { radius, .. } => from_mut(radius),
            EllipseForm::Radii { radii, .. } => radii,
            EllipseForm::Foci { semi_major, .. } => from_mut(semi_major),
            EllipseForm::Covariance { sigmas, .. } => from_mut(sigmas),
            _ => &mut [],
        },
        Shape::Ellipsoid(EllipsoidForm::Covariance { sigmas, .. }) => from_mut(sigmas),
        Shape::Ellipsoid(EllipsoidForm::Sphere { radius, .. }) => from_mut(radius),
        Shape::Ellipsoid(EllipsoidForm::Radii { radii, .. }) => radii,
        _ => &mut [],
    };
    for radius in radii {
        *radius = moved(*radius, sign);
    }
    shape
}

/// The corner of the box whose direction along each number is a bit of `signs`.
fn corner(shapes: &Shapes, mut signs: u64) -> Shapes {
    shapes.map(|shape| {
        shape.map(|&value| {
            signs = signs.rotate_right(1);
            moved(value, if signs & 1 == 0 { 1.0 } else { -1.0 })
        })
    })
}

/// The first shape twice, if the box holds a pair of equal shapes.
fn coincident([a, b]: &Shapes) -> Option<Shapes> {
    let [first, second] = [a, b].map(|shape| {
        let mut numbers = Vec::new();
        (shape.map(|&value| numbers.push(value)), numbers)
    });
    let close = |(&x, &y)| ulps_between(x, y) as f64 <= FEW_ULPS;
    (first.0 == second.0 && first.1.iter().zip(&second.1).all(close)).then_some([*a, *a])
}

/// The true answers of some queries in the box around the nearest doubles, likeliest first.
fn neighbours(query: &Query) -> impl Iterator<Item = Answer> {
    let shapes @ [a, b] = doubles(query);
    let sizes = [[1.0, 1.0], [-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0]];
    let corners = std::iter::repeat_with(seeded_words(0))
        .take(CORNERS)
        .flat_map(|signs| [signs, !signs]);
    (coincident(&shapes).into_iter())
        .chain(sizes.map(|[s, t]| [resized(a, s), resized(b, t)]))
        .chain(corners.map(move |signs| corner(&shapes, signs)))
        .filter_map(|shapes| Answer::of(&query_of(shapes), false).ok())
}

/// Whether everything wrong with `got` is accounted for by neighbours of the query.
pub(crate) fn accounts_for(query: &Query, want: &Answer, got: &Answer) -> bool {
    let mut largest_ulp = 0.0;
    for shape in doubles(query) {
        shape.map(|&value| largest_ulp = ulp(value).max(largest_ulp));
    }
    if want.relation() == Some("off") && got.relation() == Some("on") {
        return is_within(query, FEW_ULPS * largest_ulp);
    }
    let (mut seen, mut scatter) = (vec![want.clone()], 0.0);
    all_finite(got.claims())
        && all_finite(got.overlaps.as_deref().unwrap_or_default())
        && neighbours(query).any(|neighbour| {
            scatter = farthest(&neighbour, want).max(scatter);
            seen.push(neighbour);
            let in_cluster = scatter > CLUSTER_GAIN * largest_ulp
                && got.points().len() <= MOST_POINTS
                && farthest(got, want) <= scatter;
            points_occur(&seen, got, in_cluster)
                && relation_occurs(&seen, got)
                && overlaps_occur(&seen, got)
        })
}

/// A neighbour's point is hardly ever exactly on its curve, so nearness is asked for directly.
fn is_within(query: &Query, reach: f64) -> bool {
    let distance = Answer::of(query, true)
        .ok()
        .and_then(|answer| answer.distance);
    distance.is_some_and(|distance| distance <= reach)
}

/// Whether neighbours account for points that are right in number but `error` from their partners.
/// Where the count is unstable the partners mean little, as when one of two tangencies is lost
/// and the other splits; then each point need only be near some true one.
pub(crate) fn accounts_for_error(query: &Query, want: &Answer, got: &Answer, error: f64) -> bool {
    let (mut scatter, mut count_changes) = (0.0, false);
    neighbours(query).any(|neighbour| {
        scatter = farthest(&neighbour, want).max(scatter);
        count_changes |= neighbour.points().len() != want.points().len();
        scatter
            >= if count_changes {
                farthest(got, want)
            } else {
                error
            }
    })
}

/// The multiplicities of a true answer, in order.
fn pattern(answer: &Answer) -> Vec<usize> {
    let mut pattern: Vec<usize> = answer
        .points()
        .filter_map(|(_, m)| m.map(usize::from))
        .collect();
    pattern.sort_unstable();
    pattern
}

/// `seen` starts with the true answer.
fn points_occur(seen: &[Answer], got: &Answer, in_cluster: bool) -> bool {
    let (Some(want), Some(got)) = (&seen[0].points, &got.points) else {
        return true;
    };
    let patterns: Vec<_> = seen.iter().map(pattern).collect();
    if let Some(mismatch) = best_matching(want, got) {
        return mismatch.wrong_multiplicities == 0 || patterns.iter().any(|p| *p != patterns[0]);
    }
    // A point of multiplicity m splits into as many as m under the slightest change.
    let has_as_many = |pattern: &Vec<usize>| pattern.iter().sum::<usize>() >= got.len();
    patterns.iter().any(|pattern| pattern.len() <= got.len())
        && (in_cluster || patterns.iter().any(has_as_many))
}

fn relation_occurs(seen: &[Answer], got: &Answer) -> bool {
    let (Some(_), Some(claimed)) = (seen[0].relation(), got.relation()) else {
        return true;
    };
    let was_seen = |name: &str| seen.iter().any(|answer| answer.relation() == Some(name));
    let lies_between = |(name, sides): &(&str, [&str; 2])| {
        *name == claimed && sides.iter().all(|side| was_seen(side))
    };
    was_seen(claimed) || BOUNDARIES.iter().any(lies_between)
}

fn overlaps_occur(seen: &[Answer], got: &Answer) -> bool {
    let count =
        |answer: &Answer| answer.overlaps.as_ref().map_or(0, Vec::len) + answer.unbounded.len();
    got.overlaps.is_none() || seen.iter().any(|answer| count(answer) == count(got))
}

/// The farthest that a point of `answer` lies from every true point; zero if either has none.
fn farthest(answer: &Answer, want: &Answer) -> f64 {
    let nearest = |point| {
        want.claims()
            .iter()
            .map(|other| distance(point, other))
            .reduce(f64::min)
    };
    answer
        .claims()
        .iter()
        .filter_map(nearest)
        .fold(0.0, f64::max)
}

/// How far the true points move among the neighbours.
pub(crate) fn sensitivity(query: &Query, want: &Answer) -> f64 {
    neighbours(query)
        .map(|neighbour| farthest(&neighbour, want))
        .fold(0.0, f64::max)
}
