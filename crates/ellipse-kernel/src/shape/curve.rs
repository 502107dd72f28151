//! Ellipses, arcs and lines under one name.

use crate::{Affine, Arc, Ellipse, Line};

/// Any curve of the plane. Two are equal when they are the same set of points.
///
/// ```
/// use ellipse_kernel::{Arc, Curve, Ellipse, Line};
///
/// let quarter = Curve::from(Arc::new(Ellipse::circle([0, 0], 5)?, [1, 0], [0, 1])?);
/// let intersection = quarter.intersect(&Line::through([0, 3], [1, 3])?.into())?;
/// assert_eq!(intersection.points().len(), 1);
/// assert_eq!(intersection.points()[0].coordinates(), [4.0, 3.0]);
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Curve {
    /// A whole ellipse.
    Ellipse(Ellipse),
    /// A part of one.
    Arc(Arc),
    /// A line, ray or segment.
    Line(Line),
}

/// The whole curve that a [`Curve`] is part of, though a line keeps its ends.
#[derive(Clone, Copy)]
pub(crate) enum Carrier<'a> {
    Ellipse(&'a Ellipse),
    Line(&'a Line),
}

impl Curve {
    /// The exact image under `map`, in which each point keeps its parameter.
    pub fn transformed(&self, map: &Affine) -> Self {
        match self {
            Self::Ellipse(ellipse) => ellipse.transformed(map).into(),
            Self::Arc(arc) => arc.transformed(map).into(),
            Self::Line(line) => line.transformed(map).into(),
        }
    }

    pub(crate) fn carrier(&self) -> Carrier<'_> {
        match self {
            Self::Ellipse(ellipse) => Carrier::Ellipse(ellipse),
            Self::Arc(arc) => Carrier::Ellipse(arc.ellipse()),
            Self::Line(line) => Carrier::Line(line),
        }
    }

    /// The ellipse that the curve is, or is part of.
    pub(crate) fn whole_ellipse(&self) -> Option<&Ellipse> {
        match self.carrier() {
            Carrier::Ellipse(ellipse) => Some(ellipse),
            Carrier::Line(_) => None,
        }
    }

    /// The greatest among its deferred numbers.
    pub(crate) fn depth(&self) -> u8 {
        let own = match self.carrier() {
            Carrier::Ellipse(ellipse) => ellipse.depth(),
            Carrier::Line(line) => line.depth(),
        };
        (self.as_arc()).map_or(own, |arc| own.max(arc.from.depth()).max(arc.to.depth()))
    }

    pub(crate) fn as_arc(&self) -> Option<&Arc> {
        match self {
            Self::Arc(arc) => Some(arc),
            _ => None,
        }
    }
}

impl From<Ellipse> for Curve {
    fn from(ellipse: Ellipse) -> Self {
        Self::Ellipse(ellipse)
    }
}

impl From<Arc> for Curve {
    fn from(arc: Arc) -> Self {
        Self::Arc(arc)
    }
}

impl From<Line> for Curve {
    fn from(line: Line) -> Self {
        Self::Line(line)
    }
}
