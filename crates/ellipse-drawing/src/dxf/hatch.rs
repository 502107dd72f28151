//! The boundaries of a `HATCH`.

use super::entities::{Placed, flat_chain, plane_at};
use super::record::Record;
use super::spline;
use super::tags::Tag;
use crate::error::DrawingError;
use crate::place::figure::DEGENERATE;
use crate::place::oval::{Oval, Size, Span};
use crate::place::piece::Piece;
use crate::place::transform::Transform;
use crate::scene::Content;

/// The groups that start a boundary and an edge.
const BOUNDARY: i32 = 92;
const EDGE: i32 = 72;
/// The groups that may follow the last boundary: the style, the pattern and the seed points.
const AFTER_BOUNDARIES: [i32; 3] = [75, 76, 98];

// Flags of a boundary.
const POLYLINE: i32 = 2;
const TEXT_BOX: i32 = 8;

pub(super) fn boundaries(hatch: &Record) -> Placed {
    let is_after = |tag: &Tag| AFTER_BOUNDARIES.contains(&tag.code);
    let start = hatch.tags.iter().position(|tag| tag.code == BOUNDARY);
    let tags = &hatch.tags[start.unwrap_or(hatch.tags.len())..];
    let tags = tags.split(is_after).next().unwrap_or_default();
    let mut pieces = Vec::new();
    for boundary in runs(tags, BOUNDARY) {
        let flags = boundary[0].number()? as i32;
        if flags & TEXT_BOX != 0 {
            pieces.push(Piece::Skipped("HATCH boundary round text"));
        } else if flags & POLYLINE != 0 {
            pieces.extend(flat_chain(boundary, true)?);
        } else {
            for tags in runs(boundary, EDGE) {
                pieces.push(edge(tags)?);
            }
        }
    }
    if pieces.is_empty() {
        pieces.push(Piece::Skipped(DEGENERATE));
    }
    let plane = plane_at(hatch, hatch.number(30, 0.0)?)?;
    Ok((plane, Content::Pieces(pieces)))
}

/// Each group `code` with the tags up to the next one.
fn runs<'t, 'a>(tags: &'t [Tag<'a>], code: i32) -> impl Iterator<Item = &'t [Tag<'a>]> {
    let runs = tags.chunk_by(move |_, next| next.code != code);
    runs.filter(move |run| run[0].code == code)
}

fn edge(tags: &[Tag]) -> Result<Piece, DrawingError> {
    let edge = Record {
        kind: String::new(),
        tags: tags.to_vec(),
    };
    let ([x, y, _], [u, v, _]) = (edge.point(10)?, edge.point(11)?);
    Ok(match edge.number(EDGE, 0.0)? as i32 {
        1 => Piece::segment([[x, y], [u, v]]),
        2 => Piece::Oval(Oval {
            center: [x, y],
            size: Size::Radii([edge.number(40, 0.0)?.abs(); 2]),
            span: span(&edge, 1.0)?,
        }),
        3 => {
            let ratio = edge.number(40, 1.0)?.abs();
            let oval = Oval {
                center: [0.0; 2],
                size: Size::Ratio(ratio),
                span: span(&edge, ratio)?,
            };
            Piece::Framed(Box::new((Transform::planar([u, v, -v, u, x, y]), oval)))
        }
        4 => spline::curve(&edge, [94, 42], edge.number(74, 0.0)? != 0.0)?,
        _ => Piece::Skipped("HATCH edge of an unknown kind"),
    })
}

/// The angles are those seen from the centre, and a clockwise edge measures them clockwise.
fn span(edge: &Record, ratio: f64) -> Result<Option<Span>, DrawingError> {
    let [mut start, mut end] = [edge.number(50, 0.0)?, edge.number(51, 360.0)?];
    if edge.number(73, 1.0)? == 0.0 {
        [start, end] = [-end, -start];
    }
    Ok(Span::from_degrees(start, end).map(|span| span.seen_from_center(ratio)))
}
