use std::fmt;

/// A few characters of exponent must not be able to ask for gigabytes.
pub(crate) const MAX_EXPONENT: u32 = 100_000;

/// Why some text is not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseError {
    /// It is not of the form `-7`, `0.1`, `2e-1` or `1/3`.
    Malformed,
    /// It is a fraction over 0.
    ZeroDenominator,
    /// Its decimal exponent is beyond ±100,000.
    ExponentTooLarge,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Malformed => f.write_str("not an integer, decimal or fraction"),
            Self::ZeroDenominator => f.write_str("the denominator is zero"),
            Self::ExponentTooLarge => write!(f, "the exponent is beyond ±{MAX_EXPONENT}"),
        }
    }
}

impl std::error::Error for ParseError {}
