//! From a region's loops to spans and back.

use kurbo::Vec2;

use super::curve::MAX_BULGE;
use super::{Oval, Span, array, half_tangent, vector};
use crate::{EdgeKind, Error, Loop, Path};

impl Span {
    /// The rounded edges of a loop. One that is shorter than an ulp may have equal ends.
    pub fn of_loop(boundary: &Loop<'_>) -> Vec<Self> {
        let mut spans = Vec::with_capacity(boundary.pieces.len());
        for edge in boundary.edges() {
            let (from, to, bulge) = (vector(edge.start()), vector(edge.end()), edge.bulge());
            let conjugate = (edge.kind() == EdgeKind::Elliptical).then(|| edge.conjugate());
            let oval = conjugate.flatten().map(|[_, u, v]| {
                let (u, v) = (vector(u), vector(v));
                let v = v * u.cross(v).signum();
                Oval { u, v }
            });
            let span = |from, to, bulge| Self {
                oval,
                ..Self::new(from, to, bulge)
            };
            if bulge.abs() <= MAX_BULGE {
                spans.push(span(from, to, bulge));
            } else {
                let middle = vector(edge.point_at(0.5));
                let half = half_tangent(Vec2::new(1.0 / bulge.abs(), edge.sweep().signum()));
                spans.extend([span(from, middle, half), span(middle, to, half)]);
            }
        }
        spans
    }
}

/// Adds a closed chain of spans. It keeps its direction if no span is elliptical.
pub(crate) fn add_loop(path: &mut Path, spans: &[Span]) -> Result<(), Error> {
    if spans.iter().any(|span| span.oval.is_some()) {
        let curves: Result<Vec<_>, _> = spans.iter().map(|span| span.to_curve()).collect();
        path.add_curves(&curves?)?;
    } else if let Some(first) = spans.first() {
        path.move_to(array(first.from))?;
        for span in spans {
            path.bulge_to(array(span.to), span.bulge)?;
        }
    }
    Ok(())
}
