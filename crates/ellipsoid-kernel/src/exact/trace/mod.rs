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

/// Before this many halvings an arc is seldom a speck, and is not tried as one.
const SPECK_HALVINGS: u32 = 32;

/// A stretch of a path that is being cut: done, or to be halved once more.
enum Part {
    Piece(Box<Piece>),
    Arc(Box<Arc>, u32),
}

/// The curve as paths of pieces, from the first precision that is enough.
pub(crate) fn paths(
    topology: Topology,
    curve: &Curve,
    tangent_points: &[ExactPoint<3>],
) -> Result<Vec<Path<Piece>>, Error> {
    let mut bits = BigBall::LEAST_BITS;
    while bits <= MAX_TRACE_BITS {
        if let Some(paths) = parametrise::arcs(topology, curve, tangent_points, bits) {
            // Finding the arcs often takes far more bits than cutting them.
            let fewer = (0..).map(|step| (2 * BigBall::LEAST_BITS) << (2 * step));
            for working in fewer.take_while(|&fewer| fewer < bits).chain([bits]) {
                match paths.iter().map(|path| cut(path, working)).collect() {
                    Ok(paths) => return Ok(paths),
                    Err(Obstacle::Failed(error)) => return Err(error),
                    Err(_) => {}
                }
            }
        }
        bits *= 2;
    }
    Err(Error::NearlyDegenerate)
}

/// Halves the arcs until each gives a piece. That ends, because weight and radicand have no zero:
/// on ever shorter arcs they become level, or else their errors show. Next to a near zero that may
/// take thousands of halvings, but after a few dozen the arc is a speck beside the rest of the path.
fn cut(path: &Path<Arc>, bits: u64) -> Result<Path<Piece>, Obstacle> {
    let mut size = None;
    let mut attempt = |arc: Arc, halvings: u32| {
        if halvings < LEAST_HALVINGS {
            return Ok(Part::Arc(arc.into(), halvings));
        }
        let speck = size
            .filter(|_| halvings >= SPECK_HALVINGS)
            .and_then(|size| Piece::speck(&arc, size));
        match speck.map_or_else(|| Piece::new(&arc), Ok) {
            Ok(piece) => {
                size = size.max(Some(piece.scale));
                Ok(Part::Piece(piece.into()))
            }
            Err(Obstacle::TooLong) => Ok(Part::Arc(arc.into(), halvings)),
            Err(obstacle) => Err(obstacle),
        }
    };
    let arcs = path.parts.iter().rev().map(|arc| arc.trimmed(bits));
    let (mut waiting, mut parts) = (
        Vec::from_iter(arcs.map(|arc| Part::Arc(arc.into(), 0))),
        Vec::new(),
    );
    while let Some(part) = waiting.pop() {
        match part {
            Part::Piece(piece) => parts.push(*piece),
            // Both halves are tried at once, so that the size is known early.
            Part::Arc(arc, halvings) => {
                for side in [Sign::Positive, Sign::Negative] {
                    waiting.push(attempt(arc.half(side), halvings + 1)?);
                }
            }
        }
    }
    let blur = parts.iter().map(|piece| piece.blur + ACCURACY).max();
    let ends = path.ends;
    (blur <= size)
        .then_some(Path { parts, ends })
        .ok_or(Obstacle::Blurred)
}
