//! What two curves have in common.

use crate::{Arc, Error, ExactPoint, Line, Points, Relation};

/// The branch of the case analysis: the kind of curve that is left when y² is eliminated from the
/// two equations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Branch {
    /// d₄ ≠ 0 and e(x̄) ≠ 0.
    Hyperbola,
    /// d₄ ≠ 0 and e(x̄) = 0: a vertical line and another.
    LinePair,
    /// d₄ = 0, d₂ ≠ 0 and e₂ ≠ 0.
    Parabola,
    /// d₄ = 0, d₂ ≠ 0 and e₂ = 0: a line that is not vertical.
    Line,
    /// d₄ = d₂ = 0: two vertical lines, one or none.
    VerticalLines,
    /// The ellipses are the same.
    Identical,
}

impl Branch {
    /// The name used in JSON, such as `line_pair`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Hyperbola => "hyperbola",
            Self::LinePair => "line_pair",
            Self::Parabola => "parabola",
            Self::Line => "line",
            Self::VerticalLines => "vertical_lines",
            Self::Identical => "identical",
        }
    }
}

crate::name::display_by_name!(Branch);

/// How two ellipses meet, with the points held exactly.
#[derive(Clone, Debug)]
pub struct ExactIntersection {
    pub(crate) relation: Relation,
    pub(crate) branch: Branch,
    pub(crate) points: Vec<ExactPoint>,
}

impl ExactIntersection {
    /// How the ellipses lie as solids.
    pub fn relation(&self) -> Relation {
        self.relation
    }

    /// The branch of the case analysis that was taken.
    pub fn branch(&self) -> Branch {
        self.branch
    }

    /// The common points of the curves, in no stated order; none if they are equal.
    pub fn points(&self) -> &[ExactPoint] {
        &self.points
    }

    /// The points, rounded and sorted.
    pub fn rounded(&self) -> Result<Points, Error> {
        Points::from_exact(&self.points)
    }
}

/// The ellipse or line that two curves both lie on, with the pieces of it that they share.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shared {
    Nothing,
    Ellipse(Vec<Arc>),
    Line(Option<Box<Line>>),
}

impl Shared {
    fn arcs(&self) -> &[Arc] {
        match self {
            Self::Ellipse(arcs) => arcs,
            _ => &[],
        }
    }

    fn line(&self) -> Option<&Line> {
        match self {
            Self::Line(line) => line.as_deref(),
            _ => None,
        }
    }
}

/// The common points and shared pieces of two curves.
#[derive(Clone, Debug, PartialEq)]
pub struct CurveIntersection {
    pub(crate) points: Points,
    pub(crate) shared: Shared,
}

impl CurveIntersection {
    /// The isolated common points. Where two parts of one ellipse or line only touch, end to end,
    /// the multiplicity is 2: they share a tangent and do not cross.
    pub fn points(&self) -> &Points {
        &self.points
    }

    /// The pieces that two parts of one ellipse share: at most two, none a single point, ordered
    /// counter-clockwise from the x axis by their `from`.
    pub fn overlaps(&self) -> &[Arc] {
        self.shared.arcs()
    }

    /// Whether both curves are parts of one ellipse, even if they do not meet.
    pub fn on_one_ellipse(&self) -> bool {
        matches!(self.shared, Shared::Ellipse(_))
    }

    /// The piece that two straight curves share, never a single point. A segment or a whole line
    /// runs from its lesser point, by x and then y.
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Line};
    ///
    /// let segment = Curve::from(Line::segment([4, 2], [0, 0])?);
    /// let common = segment.intersect(&Line::ray([2, 1], [8, 4])?.into())?;
    /// assert_eq!(common.line_overlap(), Some(&Line::segment([2, 1], [4, 2])?));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn line_overlap(&self) -> Option<&Line> {
        self.shared.line()
    }

    /// Whether both curves are parts of one line, even if they do not meet.
    pub fn on_one_line(&self) -> bool {
        matches!(self.shared, Shared::Line(_))
    }

    /// Whether the curves have no point in common.
    pub fn is_empty(&self) -> bool {
        self.points.is_empty() && self.overlaps().is_empty() && self.line_overlap().is_none()
    }
}

/// A [`CurveIntersection`] with the points held exactly.
#[derive(Clone, Debug)]
pub struct ExactCurveIntersection {
    pub(crate) points: Vec<ExactPoint>,
    pub(crate) shared: Shared,
    pub(crate) branch: Option<Branch>,
}

impl ExactCurveIntersection {
    /// The isolated common points, in no stated order.
    pub fn points(&self) -> &[ExactPoint] {
        &self.points
    }

    /// As [`CurveIntersection::overlaps`].
    pub fn overlaps(&self) -> &[Arc] {
        self.shared.arcs()
    }

    /// As [`CurveIntersection::line_overlap`].
    pub fn line_overlap(&self) -> Option<&Line> {
        self.shared.line()
    }

    /// As [`CurveIntersection::on_one_line`].
    pub fn on_one_line(&self) -> bool {
        matches!(self.shared, Shared::Line(_))
    }

    /// The branch of the case analysis for the whole ellipses; `None` if one curve is straight.
    pub fn branch(&self) -> Option<Branch> {
        self.branch
    }

    /// The same with the points rounded and sorted.
    pub fn rounded(&self) -> Result<CurveIntersection, Error> {
        Ok(CurveIntersection {
            points: Points::from_exact(&self.points)?,
            shared: self.shared.clone(),
        })
    }
}
