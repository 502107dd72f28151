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

/// Above this precision each piece is first tried at the least.
const ROUGH_FROM: u64 = 2 * BigBall::LEAST_BITS;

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
    // The size may show only at the end, so at first every rough piece is hoped to be sharp enough.
    let (mut size, ends) = (None, path.ends);
    for is_hopeful in [true, false] {
        let parts = pieces(path, bits, &mut size, is_hopeful)?;
        if parts.iter().all(|piece| is_sharp(piece, size)) {
            return Ok(Path { parts, ends });
        } else if bits <= ROUGH_FROM {
            break;
        }
    }
    Err(Obstacle::Blurred)
}

fn is_sharp(piece: &Piece, size: Option<i64>) -> bool {
    Some(piece.blur + ACCURACY) <= size
}

/// Raises `size` to the scale of each piece that is larger than its blur.
fn pieces(
    path: &Path<Arc>,
    bits: u64,
    size: &mut Option<i64>,
    is_hopeful: bool,
) -> Result<Vec<Piece>, Obstacle> {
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
                let rough = (bits > ROUGH_FROM).then(|| arc.trimmed(BigBall::LEAST_BITS));
                for side in [Sign::Positive, Sign::Negative] {
                    let part = half(&arc, rough.as_ref(), side, halvings + 1, *size, is_hopeful)?;
                    if let Part::Piece(piece) = &part
                        && is_sharp(piece, Some(piece.scale))
                    {
                        *size = (*size).max(Some(piece.scale));
                    }
                    waiting.push(part);
                }
            }
        }
    }
    Ok(parts)
}

/// What becomes of half an arc, in a path of at least this size. Halving may need thousands of bits
/// where a piece needs few, so the `rough` arc is tried first.
fn half(
    arc: &Arc,
    rough: Option<&Arc>,
    side: Sign,
    halvings: u32,
    size: Option<i64>,
    is_hopeful: bool,
) -> Result<Part, Obstacle> {
    let later = |half: Arc| Ok(Part::Arc(half.into(), halvings));
    if halvings < LEAST_HALVINGS {
        return later(arc.half(side));
    }
    let quick = rough.map(|rough| Piece::new(&rough.half(side)));
    let is_too_long = matches!(quick, Some(Err(Obstacle::TooLong)));
    if let Some(Ok(piece)) = quick
        && (is_hopeful || is_sharp(&piece, size.max(Some(piece.scale))))
    {
        return Ok(Part::Piece(piece.into()));
    }
    let half = arc.half(side);
    let speck = size
        .filter(|_| halvings >= SPECK_HALVINGS)
        .and_then(|size| Piece::speck(&half, size));
    if speck.is_none() && is_too_long {
        return later(half);
    }
    match speck.map_or_else(|| Piece::new(&half), Ok) {
        Ok(piece) => Ok(Part::Piece(piece.into())),
        Err(Obstacle::TooLong) => later(half),
        Err(obstacle) => Err(obstacle),
    }
}
