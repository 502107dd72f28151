//! Booleans and relations.

use ellipse_kernel::Relation;

use super::weave::woven;
use super::{Boundary, Region};
use crate::Error;
use crate::sweep::{Budget, Input, MAX_CROSSINGS, sweep};

/// A way to combine any number of regions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Operation {
    /// What lies in any.
    Union,
    /// What lies in all.
    Intersection,
    /// What lies in the first and in no other.
    Difference,
    /// What lies in an odd number.
    Xor,
}

impl Operation {
    /// Every operation.
    pub const ALL: &[Self] = &[Self::Union, Self::Intersection, Self::Difference, Self::Xor];

    /// The name used in JSON, such as `union`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Union => "union",
            Self::Intersection => "intersection",
            Self::Difference => "difference",
            Self::Xor => "xor",
        }
    }
}

impl std::fmt::Display for Operation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.name())
    }
}

/// So many operands are swept together however often they cross.
const FEW: usize = 32;

/// More are first combined in clusters of about so many pieces, which stay in the cache and give threads
/// their work.
const CLUSTER: usize = 512;
const MAX_CLUSTERS: usize = 4096;

/// With fewer pieces than this in all, clusters do not repay the sweep that joins them.
const LEAST_CLUSTERED: usize = 8192;

/// The most crossings for each piece at which more than a few operands are swept together. Past that,
/// smaller clusters drop the crossings that are buried before they multiply.
const CROWDING: usize = 5;

#[derive(Clone, Copy)]
struct Operand<'a> {
    boundary: &'a Boundary,
    /// Among those of the call; `None` for a cluster, whose pieces know theirs.
    position: Option<u32>,
    /// Some point of it.
    place: [f64; 2],
}

impl<'a> Operand<'a> {
    fn new(boundary: &'a Boundary, position: Option<u32>) -> Self {
        let place = boundary
            .pieces
            .first()
            .map_or([0.0; 2], |piece| piece.ends[0].at);
        Self {
            boundary,
            position,
            place,
        }
    }
}

impl Region {
    /// What lies in either.
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        Self::combine(Operation::Union, [self, other])
    }

    /// What lies in both.
    pub fn intersection(&self, other: &Self) -> Result<Self, Error> {
        Self::combine(Operation::Intersection, [self, other])
    }

    /// What lies in this one and not in `other`.
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        Self::combine(Operation::Difference, [self, other])
    }

    /// What lies in just one.
    pub fn xor(&self, other: &Self) -> Result<Self, Error> {
        Self::combine(Operation::Xor, [self, other])
    }

    /// Combines any number of regions, far faster than one at a time. With the feature `rayon`, many
    /// are united or intersected on all cores. No operands give the empty region.
    ///
    /// ```
    /// use ellipse_region::{Operation, Region};
    ///
    /// let discs = [[0, 0], [3, 0], [3, 3], [0, 3]].map(|center| Region::circle(center, 2).unwrap());
    /// let ring = Region::combine(Operation::Union, &discs)?;
    /// assert_eq!((ring.component_count(), ring.hole_count()), (1, 1));
    /// # Ok::<(), ellipse_region::Error>(())
    /// ```
    pub fn combine<'a>(
        operation: Operation,
        operands: impl IntoIterator<Item = &'a Self>,
    ) -> Result<Self, Error> {
        let operand = |(region, position): (&'a Self, u32)| Operand::new(&region.0, Some(position));
        let mut operands: Vec<_> = operands.into_iter().zip(0..).map(operand).collect();
        combine(operation, &mut operands).map(Self::from)
    }

    /// How this region (`a`) and `other` (`b`) lie. An empty region is equal to an empty one, and
    /// separated from any other.
    pub fn relation(&self, other: &Self) -> Result<Relation, Error> {
        let operands = [self, other].map(|region| Operand::new(&region.0, None));
        let inputs = inputs(&operands, |position| 1 << position);
        let graph = sweep(&inputs, &Budget::new(inputs.len()))?;
        // A winding number has a bit for each region.
        let (mut occurs, mut boundaries) = ([false; 4], vec![0; graph.nodes.len()]);
        for span in &graph.spans {
            let [above, below] = span.windings;
            occurs[above as usize] = true;
            for node in span.nodes {
                boundaries[node as usize] |= above ^ below;
            }
        }
        let [_, a_alone, b_alone, both] = occurs;
        Ok(match (a_alone, b_alone, both, boundaries.contains(&3)) {
            (false, false, ..) => Relation::Equal,
            (_, _, false, false) => Relation::Separated,
            (_, _, false, true) => Relation::TouchingOutside,
            (true, true, ..) => Relation::Overlapping,
            (true, false, _, false) => Relation::AContainsB,
            (true, false, _, true) => Relation::AContainsBTouching,
            (false, true, _, false) => Relation::BContainsA,
            (false, true, _, true) => Relation::BContainsATouching,
        })
    }
}

fn combine(operation: Operation, operands: &mut [Operand]) -> Result<Boundary, Error> {
    let budget = &Budget::new(count_pieces(operands));
    match operands {
        [a, b] if let Some(boundary) = woven(operation, [a.boundary, b.boundary]) => Ok(boundary),
        [first, rest @ ..] if operation == Operation::Difference && rest.len() >= FEW => {
            let rest = in_clusters(Operation::Union, rest, budget)?;
            at_once(operation, &[*first, Operand::new(&rest, None)], budget)
        }
        // No crossing is buried, so clusters would only repeat the work.
        _ if operation == Operation::Xor => at_once(operation, operands, budget),
        _ => in_clusters(operation, operands, budget),
    }
}

fn count_pieces(operands: &[Operand]) -> usize {
    operands
        .iter()
        .map(|operand| operand.boundary.pieces.len())
        .sum()
}

fn inputs<'a>(operands: &[Operand<'a>], weight: impl Fn(u32) -> i32) -> Vec<Input<'a>> {
    let mut inputs = Vec::with_capacity(count_pieces(operands));
    for (operand, group) in operands.iter().zip(0..) {
        inputs.extend(operand.boundary.pieces.iter().map(|piece| Input {
            operand: operand.position.unwrap_or(piece.source.operand),
            ..Input::new(piece, weight(group), group)
        }));
    }
    inputs
}

/// Each operand winds once round its points, so the sum of the winding numbers tells enough.
fn at_once(operation: Operation, operands: &[Operand], budget: &Budget) -> Result<Boundary, Error> {
    let is_taken_away = |position| operation == Operation::Difference && position > 0;
    let inputs = inputs(
        operands,
        |position| if is_taken_away(position) { -1 } else { 1 },
    );
    Region::of_windings(&inputs, budget, |count| match operation {
        Operation::Union | Operation::Difference => count > 0,
        Operation::Intersection => count == operands.len() as i32,
        Operation::Xor => count % 2 == 1,
    })
}

fn in_clusters(
    operation: Operation,
    operands: &mut [Operand],
    budget: &Budget,
) -> Result<Boundary, Error> {
    let pieces = count_pieces(operands);
    if operands.len() <= FEW || pieces < LEAST_CLUSTERED {
        return together(operation, operands, budget);
    }
    let count = (pieces / CLUSTER).min(operands.len() / 8).min(MAX_CLUSTERS);
    by_parts(operation, operands, count, budget)
}

/// In one sweep, unless the operands prove crowded.
fn together(
    operation: Operation,
    operands: &mut [Operand],
    budget: &Budget,
) -> Result<Boundary, Error> {
    if operands.len() <= FEW {
        return at_once(operation, operands, budget);
    }
    let allowed = (CROWDING * count_pieces(operands)).min(MAX_CROSSINGS);
    match budget.within(allowed, |allowance| at_once(operation, operands, allowance))? {
        Some(boundary) => Ok(boundary),
        None => by_parts(
            operation,
            operands,
            operands.len().div_ceil(8).min(FEW),
            budget,
        ),
    }
}

/// Combines each of `count` clusters, and then the results.
fn by_parts(
    operation: Operation,
    operands: &mut [Operand],
    count: usize,
    budget: &Budget,
) -> Result<Boundary, Error> {
    let clusters = split(operation, operands, count, budget)?;
    let clusters = clusters.iter().map(|cluster| Operand::new(cluster, None));
    together(operation, &mut clusters.collect::<Vec<_>>(), budget)
}

/// Combines each of `count` clusters of neighbours, of about equal numbers.
fn split(
    operation: Operation,
    operands: &mut [Operand],
    count: usize,
    budget: &Budget,
) -> Result<Vec<Boundary>, Error> {
    if count == 1 {
        return Ok(vec![together(operation, operands, budget)?]);
    }
    let spread = |axis: usize| {
        let places = operands.iter().map(|operand| operand.place[axis]);
        places.clone().fold(f64::MIN, f64::max) - places.fold(f64::MAX, f64::min)
    };
    let (axis, middle) = (
        usize::from(spread(1) > spread(0)),
        operands.len() * (count / 2) / count,
    );
    operands.select_nth_unstable_by(middle, |a, b| a.place[axis].total_cmp(&b.place[axis]));
    let (first, second) = operands.split_at_mut(middle);
    let (first, second) = both(
        || split(operation, first, count / 2, budget),
        || split(operation, second, count - count / 2, budget),
    );
    let mut clusters = first?;
    clusters.append(&mut second?);
    Ok(clusters)
}

#[cfg(feature = "rayon")]
use rayon::join as both;

#[cfg(not(feature = "rayon"))]
fn both<T>(first: impl FnOnce() -> T, second: impl FnOnce() -> T) -> (T, T) {
    (first(), second())
}
