/// Why a region cannot be made.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A number or curve is not valid, or a result cannot be given in doubles.
    #[error(transparent)]
    Shape(#[from] ellipse_kernel::Error),
    /// The numbers do not describe a spline.
    #[error(transparent)]
    Spline(#[from] SplineError),
    /// The curves cross too often: see [`MAX_CROSSINGS`](crate::MAX_CROSSINGS).
    #[error("the curves cross more than 2,000,000 times, which is the limit")]
    TooManyCrossings,
    /// A loop of curves is not closed.
    #[error("no curve goes on from the end of curve {curve}, at ({}, {})", point[0], point[1])]
    #[non_exhaustive]
    Gap {
        /// The position of the last curve before the gap.
        curve: usize,
        /// Its open end.
        point: [f64; 2],
    },
    /// The text is not SVG path data.
    #[error("the path data is not valid: {0}")]
    PathData(String),
    /// A path has a Bézier curve, and no tolerance was given.
    #[error("the path has a Bézier curve, which needs a tolerance")]
    Bezier,
    /// A polyline with bulges cannot hold an arc of a true ellipse.
    #[error("the region has an elliptical edge, which a bulge cannot describe")]
    EllipticalEdge,
    /// A line or ray was given where a bounded curve is needed.
    #[error("a line or ray cannot bound a region")]
    Unbounded,
    /// Work within a tolerance was asked for too far from the origin.
    #[error("with a tolerance, coordinates and distances may be at most 1e60")]
    TooLarge,
    /// Fitting would pass a limit on arcs.
    #[error(
        "the tolerance needs too many arcs: a cubic spline may have 250,000, and a region 1,000,000"
    )]
    TooManyArcs,
}

pub(crate) const MAX_DEGREE: usize = 25;

/// What is wrong with the numbers of a [`Spline`](crate::Spline).
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SplineError {
    /// The degree is out of range.
    #[error("a spline's degree must be from 1 to {MAX_DEGREE}")]
    Degree,
    /// There are no more control points than the degree, or no fit points.
    #[error("the spline has too few points")]
    TooFewPoints,
    /// There are weights, but not one for each control point.
    #[error("the spline does not have one weight for each control point")]
    WeightCount,
    /// The weights could take the curve to infinity, or beyond what doubles resolve.
    #[error("a spline's weights must be positive, and within a factor of 1e9 of each other")]
    Weights,
    /// The number of knots does not suit the degree and the control points.
    #[error("the spline's knots do not number its control points plus its degree plus one")]
    KnotCount,
    /// The knots are out of order, or leave the curve no parameters.
    #[error("a spline's knots must be finite, never decrease, and not all be equal")]
    Knots,
    /// The curve is not connected.
    #[error("the spline jumps at a knot that is repeated more often than its degree")]
    Jump,
}
