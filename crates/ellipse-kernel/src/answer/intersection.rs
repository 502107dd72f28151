//! What two curves have in common.

use crate::{Arc, Error, ExactPoint, Points, Relation};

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

crate::display_by_name!(Branch);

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

/// The common points and shared pieces of two curves.
#[derive(Clone, Debug, PartialEq)]
pub struct CurveIntersection {
    pub(crate) points: Points,
    pub(crate) overlaps: Option<Vec<Arc>>,
}

impl CurveIntersection {
    /// The isolated common points. Where two arcs of one ellipse only touch, end to end, the
    /// multiplicity is 2: they share a tangent and do not cross.
    pub fn points(&self) -> &Points {
        &self.points
    }

    /// The pieces that two parts of one ellipse share: at most two, none a single point, ordered
    /// counter-clockwise from the x axis by their `from`.
    pub fn overlaps(&self) -> &[Arc] {
        self.overlaps.as_deref().unwrap_or_default()
    }

    /// Whether both curves are parts of one ellipse, even if they do not meet.
    pub fn on_one_ellipse(&self) -> bool {
        self.overlaps.is_some()
    }

    /// Whether the curves have no point in common.
    pub fn is_empty(&self) -> bool {
        self.points.is_empty() && self.overlaps().is_empty()
    }
}

/// A [`CurveIntersection`] with the points held exactly.
#[derive(Clone, Debug)]
pub struct ExactCurveIntersection {
    pub(crate) points: Vec<ExactPoint>,
    pub(crate) overlaps: Option<Vec<Arc>>,
    pub(crate) branch: Option<Branch>,
}

impl ExactCurveIntersection {
    /// The isolated common points, in no stated order.
    pub fn points(&self) -> &[ExactPoint] {
        &self.points
    }

    /// As [`CurveIntersection::overlaps`].
    pub fn overlaps(&self) -> &[Arc] {
        self.overlaps.as_deref().unwrap_or_default()
    }

    /// The branch of the case analysis for the whole ellipses; `None` if one curve is straight.
    pub fn branch(&self) -> Option<Branch> {
        self.branch
    }

    /// The same with the points rounded and sorted.
    pub fn rounded(&self) -> Result<CurveIntersection, Error> {
        Ok(CurveIntersection {
            points: Points::from_exact(&self.points)?,
            overlaps: self.overlaps.clone(),
        })
    }
}
