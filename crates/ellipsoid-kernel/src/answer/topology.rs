//! The ways in which two ellipsoid surfaces can meet.

use std::fmt;

/// What the common points of two ellipsoid surfaces form.
///
/// A *loop* is a smooth closed curve that lies in no plane, and a *conic* is an ellipse. A
/// *tangent point* is an isolated point at which the surfaces have the same tangent plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "snake_case"))]
pub enum Topology {
    /// No common point.
    Empty,
    /// One tangent point and nothing else.
    OnePoint,
    /// Two tangent points and nothing else.
    TwoPoints,
    /// One loop.
    OneLoop,
    /// Two loops without a common point.
    TwoLoops,
    /// A loop, and a tangent point off it.
    LoopAndPoint,
    /// A closed curve that crosses itself at a tangent point.
    FigureEight,
    /// A closed curve with a cusp at a tangent point.
    Cusp,
    /// One conic, as where two spheres cross.
    OneConic,
    /// A conic, and a tangent point off it.
    ConicAndPoint,
    /// A conic with a tangent point on it.
    ConicThroughPoint,
    /// Two conics without a common point.
    TwoConics,
    /// Two conics that cross at two tangent points.
    CrossingConics,
    /// Two conics that touch at one tangent point.
    TouchingConics,
    /// A conic all along which the surfaces are tangent.
    TangentConic,
    /// The whole surface: the ellipsoids are equal.
    Equal,
}

impl Topology {
    /// The number of connected pieces, lone points included.
    pub fn components(self) -> usize {
        use Topology::*;
        match self {
            Empty => 0,
            TwoPoints | TwoLoops | LoopAndPoint | ConicAndPoint | TwoConics => 2,
            OnePoint | OneLoop | FigureEight | Cusp | OneConic | ConicThroughPoint
            | CrossingConics | TouchingConics | TangentConic | Equal => 1,
        }
    }

    /// The name used in JSON, such as `figure_eight`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::OnePoint => "one_point",
            Self::TwoPoints => "two_points",
            Self::OneLoop => "one_loop",
            Self::TwoLoops => "two_loops",
            Self::LoopAndPoint => "loop_and_point",
            Self::FigureEight => "figure_eight",
            Self::Cusp => "cusp",
            Self::OneConic => "one_conic",
            Self::ConicAndPoint => "conic_and_point",
            Self::ConicThroughPoint => "conic_through_point",
            Self::TwoConics => "two_conics",
            Self::CrossingConics => "crossing_conics",
            Self::TouchingConics => "touching_conics",
            Self::TangentConic => "tangent_conic",
            Self::Equal => "equal",
        }
    }
}

impl fmt::Display for Topology {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
