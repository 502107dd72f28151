//! Pairing claimed points with true ones.

use crate::answer::Claim;

/// How a list of points differs from the true list of the same length.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Mismatch {
    /// The longest distance between partners.
    pub(crate) distance: f64,
    total_distance: f64,
    pub(crate) wrong_multiplicities: usize,
    /// The most doubles between two partners' coordinates.
    pub(crate) ulps: u64,
}

impl Mismatch {
    fn of_pair(want: &Claim, got: &Claim) -> Self {
        let distance = distance(want, got);
        let pairs = want.coordinates.iter().zip(&got.coordinates);
        Self {
            distance,
            total_distance: distance,
            wrong_multiplicities: got
                .multiplicity
                .is_some_and(|m| Some(m) != want.multiplicity)
                .into(),
            ulps: pairs.map(|(&a, &b)| ulps_between(a, b)).max().unwrap_or(0),
        }
    }

    /// The true distance is known to one last place, so a neighbour of `want` is as right as it is.
    pub(crate) fn of_distances(want: f64, got: f64) -> Option<Self> {
        let (distance, ulps) = ((got - want).abs(), ulps_between(want, got));
        got.is_finite().then(|| match ulps {
            0 | 1 => Self::default(),
            _ => Self {
                distance,
                ulps,
                ..Self::default()
            },
        })
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            distance: self.distance.max(other.distance),
            total_distance: self.total_distance + other.total_distance,
            wrong_multiplicities: self.wrong_multiplicities + other.wrong_multiplicities,
            ulps: self.ulps.max(other.ulps),
        }
    }

    /// Distances are never negative, so their bits are in the same order.
    fn rank(&self) -> (u64, usize, u64, u64) {
        (
            self.distance.to_bits(),
            self.wrong_multiplicities,
            self.total_distance.to_bits(),
            self.ulps,
        )
    }
}

/// The pairing with the shortest longest distance, or `None` if the counts differ or a claimed
/// point is not finite. A true list has at most four points, so every pairing is tried.
pub(crate) fn best_matching(want: &[Claim], got: &[Claim]) -> Option<Mismatch> {
    fn search(want: &[Claim], got: &mut [&Claim], so_far: Mismatch) -> Mismatch {
        let Some((first, rest)) = want.split_first() else {
            return so_far;
        };
        let pairings = (0..got.len()).map(|partner| {
            got.swap(0, partner);
            let so_far = so_far.and(Mismatch::of_pair(first, got[0]));
            let whole = search(rest, &mut got[1..], so_far);
            got.swap(0, partner);
            whole
        });
        pairings.min_by_key(Mismatch::rank).unwrap_or(so_far)
    }
    (want.len() == got.len() && all_finite(got))
        .then(|| search(want, &mut Vec::from_iter(got), Mismatch::default()))
}

pub(crate) fn all_finite(points: &[Claim]) -> bool {
    points
        .iter()
        .flat_map(|point| &point.coordinates)
        .all(|v| v.is_finite())
}

/// Between two points or, for two overlaps, the longer between their like ends.
pub(crate) fn distance(p: &Claim, q: &Claim) -> f64 {
    let dimension = if p.coordinates.len() == 3 { 3 } else { 2 };
    let ends = (p.coordinates.chunks(dimension)).zip(q.coordinates.chunks(dimension));
    let apart =
        |(p, q): (&[f64], &[f64])| p.iter().zip(q).map(|(a, b)| a - b).fold(0.0, libm::hypot);
    ends.map(apart).fold(0.0, f64::max)
}

/// The signed number of doubles from zero to `value`. The two zeros are one number.
pub(crate) fn ordinal(value: f64) -> i64 {
    let steps = value.abs().to_bits() as i64;
    if value < 0.0 { -steps } else { steps }
}

/// The number of steps from one double to another. The two zeros are one number.
pub fn ulps_between(a: f64, b: f64) -> u64 {
    ordinal(a).abs_diff(ordinal(b))
}
