use std::fmt;

/// Why a number cannot cross between `f64` and exact arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A double is NaN or infinite.
    NotFinite,
    /// An exact value rounds to infinity.
    Overflow,
    /// A quotient has a zero denominator.
    ZeroDenominator,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "a number is NaN or infinite",
            Self::Overflow => "a value is beyond the range of f64",
            Self::ZeroDenominator => "a denominator is zero",
        })
    }
}

impl std::error::Error for Error {}
