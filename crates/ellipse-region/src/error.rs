use crate::SplineError;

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
    /// A line or ray was given where a bounded curve is needed.
    #[error("a line or ray cannot bound a region")]
    Unbounded,
    /// Work within a tolerance was asked for too far from the origin.
    #[error("with a tolerance, coordinates and distances may be at most 1e60")]
    TooLarge,
    /// Fitting a spline would pass the limit on arcs.
    #[error("the tolerance needs too many arcs for one spline: a cubic may have 250,000")]
    TooManyArcs,
}
