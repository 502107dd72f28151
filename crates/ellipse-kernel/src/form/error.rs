//! Why a description gives no shape, or a query no answer.

use std::fmt;

use crate::number::limits::{MAX_DEPTH, MAX_DIGITS, MAX_EXPONENT};

/// A shape or query that cannot be read, built or answered: the field at fault, and the cause.
///
/// ```
/// use ellipse_kernel::Error;
/// use ellipse_kernel::form::{Cause, EllipseForm};
///
/// let error = EllipseForm::Circle { center: [0, 0], radius: -1 }.build().unwrap_err();
/// assert_eq!(error.cause(), &Cause::Geometry(Error::RadiusNotPositive));
/// assert_eq!(error.to_string(), "radius: a radius is not positive");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct QueryError(Box<Located>);

#[derive(Clone, Debug, PartialEq)]
struct Located {
    field: String,
    cause: Cause,
}

/// What is wrong with a query.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// Its text is longer than 1 MiB.
    #[error("too long: the limit is 1 MiB for one line or query; the rest of it is skipped")]
    TooLong,
    /// It is nested more deeply than the limit.
    #[error("nested too deeply: the limit is {MAX_DEPTH} levels")]
    TooDeep,
    /// Its bytes are not text.
    #[error("not valid UTF-8 or UTF-16 text; save the file as UTF-8")]
    Encoding,
    /// An array of queries has no closing bracket.
    #[error("the array that opens here is never closed; is the input cut short?")]
    UnclosedArray,
    /// The text is not JSON, or a value has the wrong type.
    #[error("expected {expected}, found {found}")]
    Unexpected {
        /// What belongs here.
        expected: &'static str,
        /// The start of what is here instead.
        found: String,
    },
    /// A list has the wrong number of entries.
    #[error("expected {expected} numbers, found {found}")]
    Length {
        /// The length that the shape needs.
        expected: usize,
        /// The length given.
        found: usize,
    },
    /// A key that must be there is not.
    #[error("this key is missing")]
    MissingKey,
    /// A key occurs twice in one object.
    #[error("duplicate key")]
    DuplicateKey,
    /// No shape has this key.
    #[error("unknown key in a shape")]
    UnknownKey,
    /// No shape has both this key and the one named.
    #[error("conflicts with `{0}`: no shape has both keys")]
    ConflictingKey(&'static str),
    /// The key belongs to ellipses, but the centre is in space.
    #[error("only a planar shape has this key, but `center` has 3 numbers")]
    PlanarKey,
    /// The keys given do not say which shape is meant.
    #[error("incomplete shape: it needs {0}")]
    Incomplete(&'static str),
    /// A number has more digits than the limit.
    #[error("too many digits: the limit is {MAX_DIGITS}")]
    TooManyDigits,
    /// A number's exponent is beyond the limit.
    #[error("exponent out of range: the limit is ±{MAX_EXPONENT}")]
    Exponent,
    /// A JSON number is too large to stand for a double.
    #[error("beyond the range of f64; write it as a string or pass --decimal")]
    BeyondDouble,
    /// A fraction divides by zero.
    #[error("the denominator is zero")]
    ZeroDenominator,
    /// One shape is planar and the other is not.
    #[error("mixed dimensions: `a` is {0}D and `b` is {1}D")]
    MixedDimensions(usize, usize),
    /// The format defines no answer for these two kinds of shape.
    #[error("no query is defined between {0} and {1}")]
    UndefinedPair(&'static str, &'static str),
    /// The kernel refuses the shape, or cannot represent the answer.
    #[error(transparent)]
    Geometry(#[from] crate::Error),
}

impl QueryError {
    /// The path to the value at fault, such as `a.center[1]`; empty if it is the whole query.
    pub fn field(&self) -> &str {
        &self.0.field
    }

    /// What is wrong there.
    pub fn cause(&self) -> &Cause {
        &self.0.cause
    }

    /// An error in the value of `key`.
    pub fn at(key: &str, cause: impl Into<Cause>) -> Self {
        Self::from(cause.into()).within(key)
    }

    /// The same error seen from one level up, where its value is reached by a key or `[index]`.
    pub fn within(mut self, step: &str) -> Self {
        let inner = &self.0.field;
        let dot = if inner.is_empty() || inner.starts_with('[') {
            ""
        } else {
            "."
        };
        self.0.field = format!("{}{dot}{inner}", excerpt(step));
        self
    }
}

/// The start of a user's `text`, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const MAX_CHARACTERS: usize = 32;
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

impl From<Cause> for QueryError {
    #[cold]
    fn from(cause: Cause) -> Self {
        Self(Box::new(Located {
            field: String::new(),
            cause,
        }))
    }
}

impl fmt::Display for QueryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.field() {
            "" => write!(f, "{}", self.cause()),
            field => write!(f, "{field}: {}", self.cause()),
        }
    }
}

impl std::error::Error for QueryError {}
