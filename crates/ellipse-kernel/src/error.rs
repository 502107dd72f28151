use std::fmt;

/// Why a shape cannot be made, or an answer cannot be given in doubles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An input is NaN or infinite.
    NotFinite,
    /// A radius is zero or negative.
    RadiusNotPositive,
    /// The ratio of the axes is zero or negative.
    RatioNotPositive,
    /// A vector that should give a direction is zero.
    ZeroDirection,
    /// The conjugate vectors do not span the plane, or space.
    DependentAxes,
    /// The equation is of another kind: a hyperbola, a parabola, lines, or their like in space.
    NotDefinite,
    /// The equation holds at one point only.
    SinglePoint,
    /// The equation holds at no real point.
    NoRealPoint,
    /// The two points that should fix a line are one.
    SamePoints,
    /// A bulge of 0 describes a segment, not an arc.
    ZeroBulge,
    /// Nothing returns this: two straight curves are intersected like any other pair.
    BothStraight,
    /// The matrix of an affine map has no inverse.
    SingularMap,
    /// A tolerance or margin is below zero.
    ToleranceNegative,
    /// Doubles are too far apart, where the curve lies, to keep within the tolerance.
    ToleranceTooFine,
    /// Tracing to this tolerance would pass the limit on vertices.
    TooManyVertices,
    /// Tracing would pass the limit on the working precision.
    NearlyDegenerate,
    /// More points were given than two conics can share.
    TooManyPoints,
    /// A result is finite but rounds to infinity.
    Overflow,
    /// Three points on one line fix no circle.
    Collinear,
    /// The foci are not inside the ellipse.
    FociTooFar,
    /// The symmetric part of a covariance matrix has an eigenvalue that is zero or negative.
    NotPositiveDefinite,
    /// The number of standard deviations is zero or negative.
    SigmasNotPositive,
    /// A line or a ray has no length and no box.
    Unbounded,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "a number is NaN or infinite",
            Self::RadiusNotPositive => "a radius is not positive",
            Self::RatioNotPositive => "the ratio is not positive",
            Self::ZeroDirection => "a direction is the zero vector",
            Self::DependentAxes => "the conjugate vectors are linearly dependent",
            Self::NotDefinite => "the equation is not of an ellipse or ellipsoid: its quadratic part is not definite",
            Self::SinglePoint => "the equation holds at a single point only",
            Self::NoRealPoint => "the equation holds at no real point",
            Self::SamePoints => "the two points are the same",
            Self::ZeroBulge => "the bulge is zero, which makes a segment",
            Self::BothStraight => "both curves are straight",
            Self::SingularMap => "the affine map is singular",
            Self::ToleranceNegative => "the tolerance is negative",
            Self::ToleranceTooFine => "the tolerance is finer than f64 can hold where the curve lies",
            Self::TooManyVertices => "the tolerance needs more than 4,000,000 vertices",
            Self::NearlyDegenerate => "tracing needs more than 8,000 bits: the pair is nearly degenerate or of extreme sizes",
            Self::TooManyPoints => "more than four points",
            Self::Overflow => "a result is beyond the range of f64",
            Self::Collinear => "the three points are on one line",
            Self::FociTooFar => "the semi-major axis is not longer than half the distance between the foci",
            Self::NotPositiveDefinite => "the covariance matrix is not positive definite",
            Self::SigmasNotPositive => "the number of sigmas is not positive",
            Self::Unbounded => "the curve is unbounded",
})
    }
}

impl std::error::Error for Error {}

impl From<float_bridge::Error> for Error {
    fn from(error: float_bridge::Error) -> Self {
        match error {
            float_bridge::Error::NotFinite => Self::NotFinite,
            _ => Self::Overflow,
        }
    }
}
