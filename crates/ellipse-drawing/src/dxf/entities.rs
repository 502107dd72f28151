//! The geometry of each kind of entity.

use ellipse_shape::LineKind;

use super::plane::{ellipse_axes, object_axes};
use super::record::Record;
use super::tags::Tag;
use crate::error::DrawingError;
use crate::place::figure::DEGENERATE;
use crate::place::oval::{Oval, Size, Span};
use crate::place::piece::Piece;
use crate::place::transform::Transform;
use crate::scene::{Content, Insert};

/// What an entity holds, and the map from its coordinates to those of its block.
pub(super) type Placed = Result<(Transform, Content), DrawingError>;

// Flags of a polyline.
const CLOSED: i32 = 1;
const SPATIAL: i32 = 8;
const MESH: i32 = 16 | 64;
/// The flag of a vertex that steers a spline-fit polyline without lying on it.
const CONTROL_POINT: i32 = 16;

pub(super) fn single(transform: Transform, piece: Piece) -> Placed {
    Ok((transform, Content::Pieces(vec![piece])))
}

/// The plane at height `z` of the entity's own coordinate system.
pub(super) fn plane_at(entity: &Record, z: f64) -> Result<Transform, DrawingError> {
    Ok(object_axes(entity)? * Transform::translation([0.0, 0.0, z]))
}

pub(super) fn line(entity: &Record) -> Placed {
    let ends = [entity.point(10)?, entity.point(11)?];
    single(Transform::IDENTITY, Piece::Segment(ends))
}

/// An `XLINE` or a `RAY`.
pub(super) fn unbounded(entity: &Record, kind: LineKind) -> Placed {
    let (point, direction) = (entity.point(10)?, entity.vector(11, [0.0; 3])?);
    single(
        Transform::IDENTITY,
        Piece::Unbounded(kind, [point, direction]),
    )
}

pub(super) fn circle(entity: &Record) -> Placed {
    circular(entity, None)
}

pub(super) fn arc(entity: &Record) -> Placed {
    let span = Span::from_degrees(entity.number(50, 0.0)?, entity.number(51, 360.0)?);
    circular(entity, span)
}

fn circular(entity: &Record, span: Option<Span>) -> Placed {
    let [x, y, z] = entity.point(10)?;
    let oval = Oval {
        center: [x, y],
        size: Size::Radii([entity.number(40, 0.0)?.abs(); 2]),
        span,
    };
    single(plane_at(entity, z)?, Piece::Oval(oval))
}

pub(super) fn ellipse(entity: &Record) -> Placed {
    let ratio = entity.number(40, 1.0)?;
    let oval = Oval {
        center: [0.0; 2],
        size: Size::Ratio(ratio.abs()),
        span: Span::from_radians(entity.number(41, 0.0)?, entity.number(42, 0.0)?),
    };
    let minor_side = Transform::scale([1.0, ratio.signum(), 1.0]);
    single(ellipse_axes(entity)? * minor_side, Piece::Oval(oval))
}

struct Vertex {
    point: [f64; 3],
    /// Of the piece that starts here.
    bulge: f64,
}

pub(super) fn light_polyline(entity: &Record) -> Placed {
    let plane = plane_at(entity, entity.number(38, 0.0)?)?;
    let pieces = flat_chain(&entity.tags, entity.flags()? & CLOSED != 0)?;
    Ok((plane, Content::Pieces(pieces)))
}

/// The polyline whose vertices and bulges are groups 10, 20 and 42.
pub(super) fn flat_chain(tags: &[Tag], closed: bool) -> Result<Vec<Piece>, DrawingError> {
    let mut vertices = Vec::new();
    for tag in tags {
        match (tag.code, vertices.last_mut()) {
            (10, _) => vertices.push(Vertex {
                point: [tag.number()?, 0.0, 0.0],
                bulge: 0.0,
            }),
            (20, Some(vertex)) => vertex.point[1] = tag.number()?,
            (42, Some(vertex)) => vertex.bulge = tag.number()?,
            _ => {}
        }
    }
    Ok(chain(&vertices, closed, flat_piece))
}

pub(super) fn polyline(entity: &Record, records: &[Record]) -> Placed {
    let flags = entity.flags()?;
    if flags & MESH != 0 {
        return single(Transform::IDENTITY, Piece::Skipped("POLYLINE mesh"));
    }
    let mut vertices = Vec::new();
    for record in records {
        if record.flags()? & CONTROL_POINT == 0 {
            let (point, bulge) = (record.point(10)?, record.number(42, 0.0)?);
            vertices.push(Vertex { point, bulge });
        }
    }
    let closed = flags & CLOSED != 0;
    if flags & SPATIAL != 0 {
        let straight = |from: &Vertex, to: &Vertex| Piece::Segment([from.point, to.point]);
        let pieces = chain(&vertices, closed, straight);
        return Ok((Transform::IDENTITY, Content::Pieces(pieces)));
    }
    // The elevation belongs in the polyline's own point; some programs put it on the vertices.
    let on_vertices = vertices.first().map_or(0.0, |vertex| vertex.point[2]);
    let elevation = entity.number(30, entity.number(38, on_vertices)?)?;
    let plane = plane_at(entity, elevation)?;
    Ok((plane, Content::Pieces(chain(&vertices, closed, flat_piece))))
}

fn flat_piece(from: &Vertex, to: &Vertex) -> Piece {
    let ends = [from.point, to.point].map(|[x, y, _]| [x, y]);
    Piece::bulged(ends, from.bulge)
}

fn chain(
    vertices: &[Vertex],
    closed: bool,
    piece: impl Fn(&Vertex, &Vertex) -> Piece,
) -> Vec<Piece> {
    let [first, .., last] = vertices else {
        return vec![Piece::Skipped(DEGENERATE)];
    };
    let closing = (closed && last.point != first.point).then(|| piece(last, first));
    let open = vertices.windows(2).map(|pair| piece(&pair[0], &pair[1]));
    open.chain(closing).collect()
}

/// An `INSERT` of the block `group`. The grid of an array turns with it but is not scaled.
pub(super) fn insert(entity: &Record, group: usize) -> Placed {
    let mut insert = Insert::once(group);
    for (code, scale) in (41..).zip(&mut insert.scale) {
        // CAD programs allow no scale of 0; the files that have one mean "not set".
        let factor = entity.number(code, 1.0)?;
        *scale = if factor == 0.0 { 1.0 } else { factor };
    }
    for (axis, (count, spacing)) in [(70, 44), (71, 45)].into_iter().enumerate() {
        insert.spacing[axis] = entity.number(spacing, 0.0)?;
        if insert.spacing[axis] != 0.0 {
            insert.counts[axis] = (entity.number(count, 1.0)? as usize).max(1);
        }
    }
    let transform = object_axes(entity)?
        * Transform::translation(entity.point(10)?)
        * Transform::rotation(entity.number(50, 0.0)?);
    Ok((transform, Content::Insert(insert)))
}
