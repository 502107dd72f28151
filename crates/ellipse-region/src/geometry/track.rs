//! The kernel's curves as inputs.

use ellipse_kernel::{Curve, Line, LineKind};

use super::carrier::Carrier;
use super::stroke::Stroke;
use super::vertex::Vertex;
use crate::Error;

/// A bounded curve, in the direction of its parameter.
pub(crate) enum Track {
    Segment([Vertex; 2], Line),
    Arc([Vertex; 2], Carrier, bool),
    Whole(Carrier, bool),
}

impl Track {
    pub fn new(curve: &Curve) -> Result<Self, Error> {
        let whole =
            |ellipse| Carrier::ellipse(ellipse).map(|x| Self::Whole(x, !ellipse.is_clockwise()));
        Ok(match curve {
            Curve::Ellipse(ellipse) => whole(ellipse)?,
            Curve::Arc(arc) if arc.is_whole() => whole(arc.ellipse())?,
            Curve::Arc(arc) => {
                let [from, to] = arc.ends_exact().map(|end| Vertex::of_kernel(&end));
                let is_clockwise = arc.ellipse().is_clockwise();
                let ends = if is_clockwise {
                    [to?, from?]
                } else {
                    [from?, to?]
                };
                Self::Arc(ends, Carrier::ellipse(arc.ellipse())?, !is_clockwise)
            }
            Curve::Line(line) if line.kind() == LineKind::Segment => {
                let [from, to] = match line.as_f64() {
                    Some(ends) => ends.each_ref().map(Vertex::new),
                    None => line.ends_exact().each_ref().map(Vertex::new),
                };
                Self::Segment([from?, to?], line.clone())
            }
            _ => return Err(Error::Unbounded),
        })
    }

    /// `None` for a whole ellipse.
    pub fn ends(&self) -> Option<&[Vertex; 2]> {
        match self {
            Self::Segment(ends, _) | Self::Arc(ends, ..) => Some(ends),
            Self::Whole(..) => None,
        }
    }

    /// The pieces come in the order of travel.
    pub fn draw(self, stroke: Stroke, is_backward: bool) -> Result<(), Error> {
        let directed = |[a, b]: [Vertex; 2]| if is_backward { [b, a] } else { [a, b] };
        Ok(match self {
            Self::Segment(ends, line) => stroke.segment(directed(ends), Some(&line)),
            Self::Arc(ends, carrier, way) => {
                stroke.arc(carrier, directed(ends), way != is_backward)
            }
            Self::Whole(carrier, way) => stroke.whole(carrier, way != is_backward),
        }?)
    }
}
