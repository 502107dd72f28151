//! Sampling the pieces: the tolerance is shared among rounding, chords and dropped vertices.

use super::arc::Path;
use super::piece::{OFFSET_ERROR, Piece};
use crate::{Error, Polyline};
use ellipse_kernel::shared::Each;

/// The most vertices that one call of [`SurfaceIntersection::trace`](crate::SurfaceIntersection::trace) gives.
pub const MAX_VERTICES: usize = 4_000_000;

/// Of the tolerance that rounding leaves, chords take 7/8, and dropping a vertex next to another
/// takes 1/32, at most twice. The last 1/16 is far more than the rounding in these bounds.
const CHORD_SHARE: f64 = 7.0 / 8.0;
const DROP_SHARE: f64 = 1.0 / 32.0;

/// The polylines of `paths`, whose ends are among `tangent_points`.
pub(crate) fn polylines(
    paths: &[Path<Piece>],
    tangent_points: &[[f64; 3]],
    tangential: bool,
    tolerance: f64,
) -> Result<Vec<Polyline>, Error> {
    let slacks = paths.iter().map(|path| slack(&path.parts, tolerance));
    let slacks = slacks.collect::<Result<Vec<_>, _>>()?;
    let count = |(path, slack): (&Path<Piece>, &f64)| {
        let steps = path.parts.iter().map(|p| p.steps(slack * CHORD_SHARE));
        steps.sum::<f64>() + 1.0
    };
    if paths.iter().zip(&slacks).map(count).sum::<f64>() > MAX_VERTICES as f64 {
        return Err(Error::TooManyVertices);
    }
    let polyline = |(path, &slack): (&Path<Piece>, &f64)| {
        let ends = path.ends.map(|ends| ends.each(|end| tangent_points[end]));
        Ok(Polyline {
            vertices: vertices(&path.parts, ends, slack)?,
            closed: ends.is_none(),
            tangential,
        })
    };
    paths.iter().zip(&slacks).map(polyline).collect()
}

/// What is left of the tolerance when every vertex is as far from the curve as it can be.
fn slack(pieces: &[Piece], tolerance: f64) -> Result<f64, Error> {
    let largest = |bound: fn(&Piece) -> f64| pieces.iter().map(bound).fold(0.0, f64::max);
    let rounding = OFFSET_ERROR * largest(Piece::reach) + largest(Piece::last_rounding);
    if rounding.is_infinite() {
        Err(Error::Overflow)
    } else if 2.0 * rounding > tolerance {
        Err(Error::ToleranceTooFine)
    } else {
        Ok(tolerance - rounding)
    }
}

fn vertices(
    pieces: &[Piece],
    ends: Option<[[f64; 3]; 2]>,
    slack: f64,
) -> Result<Vec<[f64; 3]>, Error> {
    let start = pieces[0].point(-1.0);
    let [first, last] = ends.unwrap_or([start; 2]);
    // Near a degenerate pair hundreds of pieces may crowd into one spot. Their vertices go, but
    // never those that give a tiny loop its shape. Distance is at most twice the `gap`.
    let gaps = pieces.iter().map(|piece| gap(&piece.point(-1.0), &start));
    let crowded = slack.min(gaps.fold(0.0, f64::max)) * (DROP_SHARE / 2.0);

    let (mut vertices, mut kept) = (vec![first], first);
    for (index, piece) in pieces.iter().enumerate() {
        let steps = piece.steps(slack * CHORD_SHARE);
        for step in usize::from(index == 0)..steps as usize {
            let vertex = piece.point(2.0 * step as f64 / steps - 1.0);
            if gap(&vertex, &kept) > crowded {
                vertices.push(vertex);
                kept = vertex;
            }
        }
    }
    if vertices.len() > 1 && gap(&kept, &last) <= crowded {
        vertices.pop();
    }
    vertices.extend(ends.map(|_| last));
    vertices.resize(vertices.len().max(3), last);
    match vertices.as_flattened().iter().all(|x| x.is_finite()) {
        true => Ok(vertices),
        false => Err(Error::Overflow),
    }
}

/// The largest difference of a coordinate.
fn gap(p: &[f64; 3], q: &[f64; 3]) -> f64 {
    (0..3).map(|i| (p[i] - q[i]).abs()).fold(0.0, f64::max)
}
