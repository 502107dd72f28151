/// Why a shape cannot be made, or an answer cannot be given in doubles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An input is NaN or infinite.
    #[error("a number is NaN or infinite")]
    NotFinite,
    /// A radius is zero or negative.
    #[error("a radius is not positive")]
    RadiusNotPositive,
    /// The ratio of the axes is zero or negative.
    #[error("the ratio is not positive")]
    RatioNotPositive,
    /// A vector that should give a direction is zero.
    #[error("a direction is the zero vector")]
    ZeroDirection,
    /// The conjugate vectors do not span the plane, or space.
    #[error("the conjugate vectors are linearly dependent")]
    DependentAxes,
    /// The equation is of another kind: a hyperbola, a parabola, lines, or their like in space.
    #[error("the equation is not of an ellipse or ellipsoid: its quadratic part is not definite")]
    NotDefinite,
    /// The equation holds at one point only.
    #[error("the equation holds at a single point only")]
    SinglePoint,
    /// The equation holds at no real point.
    #[error("the equation holds at no real point")]
    NoRealPoint,
    /// The two points that should fix a line are one.
    #[error("the two points are the same")]
    SamePoints,
    /// A bulge of 0 describes a segment, not an arc.
    #[error("the bulge is zero, which makes a segment")]
    ZeroBulge,
    /// Nothing returns this: two straight curves are intersected like any other pair.
    #[error("both curves are straight")]
    BothStraight,
    /// The matrix of an affine map has no inverse.
    #[error("the affine map is singular")]
    SingularMap,
    /// A tolerance or margin is below zero.
    #[error("the tolerance is negative")]
    ToleranceNegative,
    /// Doubles are too far apart, where the curve lies, to keep within the tolerance.
    #[error("the tolerance is finer than f64 can hold where the curve lies")]
    ToleranceTooFine,
    /// Tracing to this tolerance would pass the limit on vertices.
    #[error("the tolerance needs more than 4,000,000 vertices")]
    TooManyVertices,
    /// Tracing would pass the limit on the working precision.
    #[error(
        "tracing needs more than 8,000 bits: the pair is nearly degenerate or of extreme sizes"
    )]
    NearlyDegenerate,
    /// More points were given than two conics can share.
    #[error("more than four points")]
    TooManyPoints,
    /// A result is finite but rounds to infinity.
    #[error("a result is beyond the range of f64")]
    Overflow,
    /// Three points on one line fix no circle.
    #[error("the three points are on one line")]
    Collinear,
    /// The foci are not inside the ellipse.
    #[error("the semi-major axis is not longer than half the distance between the foci")]
    FociTooFar,
    /// The symmetric part of a covariance matrix has an eigenvalue that is zero or negative.
    #[error("the covariance matrix is not positive definite")]
    NotPositiveDefinite,
    /// The number of standard deviations is zero or negative.
    #[error("the number of sigmas is not positive")]
    SigmasNotPositive,
    /// A line or a ray has no length and no box.
    #[error("the curve is unbounded")]
    Unbounded,
}

impl From<float_bridge::Error> for Error {
    fn from(error: float_bridge::Error) -> Self {
        match error {
            float_bridge::Error::NotFinite => Self::NotFinite,
            _ => Self::Overflow,
        }
    }
}
