//! The `SPLINE` entity, and the same as an edge of a `HATCH`.

use super::entities::{Placed, single};
use super::record::Record;
use crate::error::DrawingError;
use crate::place::piece::Piece;
use crate::place::spline::FreeForm;
use crate::place::transform::Transform;

const CLOSED_OR_PERIODIC: i32 = 1 | 2;

/// Its points are in world coordinates.
pub(super) fn entity(spline: &Record) -> Placed {
    let closed = spline.flags()? & CLOSED_OR_PERIODIC != 0;
    single(Transform::IDENTITY, curve(spline, [71, 41], closed)?)
}

/// The control points define the curve if there are any. Entities and edges differ in the groups
/// that hold the degree and the weights.
pub(super) fn curve(
    spline: &Record,
    [degree, weights]: [i32; 2],
    closed: bool,
) -> Result<Piece, DrawingError> {
    let (controls, through) = (points(spline, 10)?, points(spline, 11)?);
    if controls.is_empty() && through.is_empty() {
        return Ok(Piece::Skipped("SPLINE"));
    }
    let curve = if controls.is_empty() {
        let tangent = |code| {
            let [x, y, _] = spline.vector(code, [0.0; 3])?;
            Ok::<_, DrawingError>(([x, y] != [0.0; 2]).then_some([x, y]))
        };
        FreeForm::Through {
            points: through,
            tangents: [tangent(12)?, tangent(13)?],
            closed,
        }
    } else {
        FreeForm::Controlled {
            degree: spline.number(degree, 3.0)? as usize,
            controls,
            weights: numbers(spline, weights)?,
            knots: numbers(spline, 40)?,
            closed,
        }
    };
    Ok(Piece::FreeForm(Box::new(curve)))
}

fn numbers(record: &Record, code: i32) -> Result<Vec<f64>, DrawingError> {
    let tags = record.tags.iter().filter(|tag| tag.code == code);
    tags.map(|tag| tag.number()).collect()
}

/// Each group `code` starts a point, whose y and z follow.
fn points(record: &Record, code: i32) -> Result<Vec<[f64; 3]>, DrawingError> {
    let mut points = Vec::<[f64; 3]>::new();
    for tag in &record.tags {
        match (tag.code.wrapping_sub(code), points.last_mut()) {
            (0, _) => points.push([tag.number()?, 0.0, 0.0]),
            (10, Some(point)) => point[1] = tag.number()?,
            (20, Some(point)) => point[2] = tag.number()?,
            _ => {}
        }
    }
    Ok(points)
}
