//! What both readers reduce their entities to.

use ellipse_region::Spline;
use ellipse_shape::{LineKind, Shape};

use super::chord::{ChordArc, PathArc};
use super::figure::{Skip, check_range, exactly, segment, straight};
use super::oval::Oval;
use super::spline::{FreeForm, recognised};
use super::transform::Transform;
use super::vector::Vector;

/// One curve in the coordinates of its entity. Ovals and arcs lie in the plane z = 0.
pub(crate) enum Piece {
    Segment([[f64; 3]; 2]),
    /// A line or a ray, by a point and a direction.
    Unbounded(LineKind, [[f64; 3]; 2]),
    Oval(Oval),
    /// An oval in coordinates of its own.
    Framed(Box<(Transform, Oval)>),
    Arc(ChordArc),
    FreeForm(Box<FreeForm>),
    /// Keeps its place, so that the pieces of a path are numbered as in the file.
    Skipped(Skip),
}

/// A piece in the plane of the drawing.
pub(crate) enum Placed {
    /// Always a valid one.
    Shape(Shape),
    /// The segments and circular arcs that a spline is really made of.
    Chain(Vec<Shape>),
    /// With what the warning calls it as long as it is not fitted.
    Spline(Spline, Skip),
}

impl Piece {
    pub fn segment(ends: [Vector; 2]) -> Self {
        Self::Segment(ends.map(|[x, y]| [x, y, 0.0]))
    }

    /// A piece of a polyline.
    pub fn bulged(ends: [Vector; 2], bulge: f64) -> Self {
        ChordArc::from_bulge(ends, bulge).map_or(Self::segment(ends), Self::Arc)
    }

    pub fn path_arc(ends: [Vector; 2], arc: PathArc) -> Self {
        ChordArc::from_path(ends, arc).map_or(Self::segment(ends), Self::Arc)
    }

    /// What each copy costs, in objects.
    pub fn size(&self) -> usize {
        match self {
            Self::FreeForm(curve) => curve.size(),
            _ => 1,
        }
    }

    /// The image under `transform`, seen from above.
    pub fn place(&self, transform: &Transform) -> Result<Placed, Skip> {
        let shape = match self {
            Self::Segment(ends) => segment(ends.map(|end| transform.project(end))),
            Self::Unbounded(kind, [point, direction]) => {
                let direction = transform.linear().project(*direction);
                unbounded(*kind, transform.project(*point), direction)
            }
            Self::Oval(oval) => oval.place(transform),
            Self::Framed(framed) => framed.1.place(&(*transform * framed.0)),
            Self::Arc(arc) => arc.place(transform),
            Self::FreeForm(curve) => {
                let spline = curve.place(transform)?;
                return Ok(match recognised(&spline, curve.is_curved_polynomial()) {
                    Some(shapes) => Placed::Chain(shapes),
                    None => Placed::Spline(spline, curve.kind()),
                });
            }
            Self::Skipped(kind) => Err(*kind),
        };
        shape.map(Placed::Shape)
    }
}

/// The second point is the exact sum, so that the direction is the file's.
fn unbounded(kind: LineKind, point: Vector, direction: Vector) -> Result<Shape, Skip> {
    check_range(&[point, [0, 1].map(|i| point[i] + direction[i])])?;
    straight(kind, [[0.0; 2], direction])?;
    let (point, direction) = (exactly(point), exactly(direction));
    let next = [0, 1].map(|i| &point[i] + &direction[i]);
    Ok(Shape::Line(kind, [point, next]).map(|n| n.clone().into()))
}
