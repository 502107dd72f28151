//! Pairs of points, one on each model, that can stand for a stretch. Any pair gives a true bound on
//! the gap, so nothing rests on their being the best.

use exact_poly::Integer;

use super::dial::Span;
use super::model::{MODEL_ERROR, Model, Pair, Vector, distance};
use super::stretch::Stretch;

/// Ordered by distance.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Witness {
    /// Rounded down.
    pub distance: Integer,
    pub middle: Vector,
    /// The curve and the position of the point that was found as nearest to the other.
    partner: (usize, Integer),
}

impl Witness {
    /// A bound on the distance between two points of the true curves, in units. Each point of the
    /// witness is within `MODEL_ERROR` + 2 of its curve.
    pub fn gap(&self) -> Integer {
        &self.distance + Integer::from(2 * (MODEL_ERROR + 2) + 1)
    }
}

impl Stretch {
    /// The curves' ends in the stretch, each with its nearest point.
    pub fn witnesses_at_ends(&self, pair: &Pair) -> Vec<Witness> {
        let of_curve =
            |curve| (self.ends(pair, curve)).filter_map(move |end| self.witness(pair, curve, end));
        (0..2).flat_map(of_curve).collect()
    }

    /// The points where one curve touches a scaled copy of the other, each with its nearest point.
    /// Across a narrow gap the tangents are all but parallel there.
    pub fn witnesses_at_turns(&self, pair: &Pair) -> Vec<Witness> {
        let mut witnesses = Vec::new();
        for curve in 0..2 {
            let (own, other) = (&pair.models[curve], &pair.models[1 - curve]);
            let turns = own.dial.turns(&own.equation_of(other, &Vector::default()));
            let turns = within(own, &self.spans[curve], &turns);
            witnesses.extend(turns.filter_map(|turn| self.witness(pair, curve, turn)));
        }
        witnesses
    }

    /// For a stretch with neither ends nor turns, as between concentric circles. A point of a run
    /// of the first curve has a partner in the stretch, nearer than twice the tolerance by far more
    /// than [`Witness::gap`] adds.
    pub fn any_witness(&self, pair: &Pair) -> Option<Witness> {
        self.witness(pair, 0, &self.spans[0].first()?.middle())
    }

    /// Where the gap is wide beside a radius of curvature, the turns miss its narrowest place. This
    /// steps from curve to curve, each time to the nearest point, while that gains a thousandth.
    pub fn narrowed(&self, pair: &Pair, mut witness: Witness) -> Witness {
        const MOST_STEPS: usize = 64;
        for _ in 0..MOST_STEPS {
            let (curve, position) = &witness.partner;
            let gain = (&witness.distance >> 10) + Integer::from(MODEL_ERROR);
            match self.witness(pair, *curve, position) {
                Some(next) if &next.distance + gain < witness.distance => witness = next,
                _ => break,
            }
        }
        witness
    }

    fn witness(&self, pair: &Pair, curve: usize, position: &Integer) -> Option<Witness> {
        let point = pair.models[curve].snapped_point(position);
        let (other, spans) = (&pair.models[1 - curve], &self.spans[1 - curve]);
        let [x, y] = [0, 1].map(|i| other.coordinate(i, &point[i]));
        let feet = other.dial.turns(&(&x * &x + &y * &y));
        let limits = spans.iter().flat_map(|span| [&span.start, &span.end]);
        let partners = within(other, spans, &feet).chain(limits);
        let witness = |at: &Integer| {
            let partner = other.snapped_point(at);
            Witness {
                distance: distance(&point, &partner),
                middle: [0, 1].map(|i| (&point[i] + &partner[i]) >> 1),
                partner: (1 - curve, at.clone()),
            }
        };
        partners.map(witness).min()
    }
}

fn within<'a>(
    model: &'a Model,
    spans: &'a [Span],
    positions: &'a [Integer],
) -> impl Iterator<Item = &'a Integer> {
    (positions.iter()).filter(|at| {
        spans
            .iter()
            .any(|span| model.dial.within(span, at).is_some())
    })
}
