/// A few characters of exponent must not be able to ask for gigabytes.
pub(crate) const MAX_EXPONENT: u32 = 100_000;

/// Why some text is not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// It is not of the form `-7`, `0.1`, `2e-1` or `1/3`.
    #[error("not an integer, decimal or fraction")]
    Malformed,
    /// It is a fraction over 0.
    #[error("the denominator is zero")]
    ZeroDenominator,
    /// Its decimal exponent is beyond ±100,000.
    #[error("the exponent is beyond ±{MAX_EXPONENT}")]
    ExponentTooLarge,
}
