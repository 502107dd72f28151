//! Tracing: an explicit parametrisation in interval arithmetic, cut into pieces that doubles can
//! evaluate, and then sampled. The tolerance enters only in the last step.

mod arc;
mod parametrise;
mod piece;
mod sample;

use arc::{Arc, Path};
use exact_poly::Sign;
use float_bridge::filter::BigBall;
use piece::{ACCURACY, Obstacle, Piece};
pub use sample::MAX_VERTICES;
pub(crate) use sample::polylines;

use crate::answer::Curve;
use crate::{Error, ExactPoint, Topology};

/// The highest working precision of [`SurfaceIntersection::trace`](crate::SurfaceIntersection::trace), in bits: 8000.
/// The precision that a pair needs grows with its closeness to another [`Topology`].
pub const MAX_TRACE_BITS: u64 = BigBall::LEAST_BITS << 6;

/// Every arc is halved this often, so that the smallest loop still has a shape.
const LEAST_HALVINGS: u32 = 2;

/// The curve as paths of pieces, from the first precision that is enough.
pub(crate) fn paths(
    topology: Topology,
    curve: &Curve,
    tangent_points: &[ExactPoint<3>],
) -> Result<Vec<Path<Piece>>, Error> {
    let mut bits = BigBall::LEAST_BITS;
    while bits <= MAX_TRACE_BITS {
        if let Some(paths) = parametrise::arcs(topology, curve, tangent_points, bits) {
            match paths.into_iter().map(cut).collect() {
                Ok(paths) => return Ok(paths),
                Err(Obstacle::Failed(error)) => return Err(error),
                Err(_) => {}
            }
        }
        bits *= 2;
    }
    Err(Error::NearlyDegenerate)
}

/// Halves the arcs until each gives a piece. That ends, because weight and radicand have no zero:
/// on ever shorter arcs they become level, or else their errors show.
fn cut(path: Path<Arc>) -> Result<Path<Piece>, Obstacle> {
    let mut waiting: Vec<_> = path.parts.into_iter().rev().map(|arc| (arc, 0)).collect();
    let mut parts = Vec::new();
    while let Some((arc, halvings)) = waiting.pop() {
        match (halvings >= LEAST_HALVINGS).then(|| Piece::new(&arc)) {
            Some(Ok(piece)) => parts.push(piece),
            Some(Err(Obstacle::TooLong)) | None => {
                let halves = [Sign::Positive, Sign::Negative];
                waiting.extend(halves.map(|side| (arc.half(side), halvings + 1)));
            }
            Some(Err(obstacle)) => return Err(obstacle),
        }
    }
    let size = parts.iter().map(|piece| piece.scale).max();
    let blur = parts.iter().map(|piece| piece.blur + ACCURACY).max();
    let ends = path.ends;
    (blur <= size)
        .then_some(Path { parts, ends })
        .ok_or(Obstacle::Blurred)
}
