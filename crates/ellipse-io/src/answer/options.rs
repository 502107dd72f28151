//! What is asked beyond the plain answer.

use crate::Numbers;

/// How queries are read and answered: the flags of `ellipse query`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// What a JSON number stands for.
    pub numbers: Numbers,
    /// Skip every floating-point filter. The answer is the same.
    pub exact: bool,
    /// Add the branch, the stage, and each coordinate's polynomial and isolating interval.
    pub explain: bool,
    /// Add each coordinate to this many significant digits, and at least one. More than
    /// [`MAX_DIGITS`](crate::MAX_DIGITS) is an error.
    pub digits: Option<u16>,
    /// For two ellipses, add the area that they share.
    pub area: bool,
    /// For two ellipsoids, add the topology, the tangent points, and the curves traced to within
    /// this distance.
    pub curve: Option<f64>,
    /// Add the least distance, and a point of each shape that far apart.
    pub distance: bool,
    /// For a planar curve with a curve or a point, add the contacts within this distance.
    pub tolerance: Option<f64>,
}

impl Options {
    /// Whether the points must come from the exact path.
    pub(super) fn needs_exact_points(&self) -> bool {
        self.exact || self.explain || self.digits.is_some()
    }
}
