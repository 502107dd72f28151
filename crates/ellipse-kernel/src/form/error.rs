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
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cause {
    /// Its text is longer than 1 MiB.
    TooLong,
    /// It is nested more deeply than the limit.
    TooDeep,
    /// Its bytes are not text.
    Encoding,
    /// An array of queries has no closing bracket.
    UnclosedArray,
    /// The text is not JSON, or a value has the wrong type.
    Unexpected {
        /// What belongs here.
        expected: &'static str,
        /// The start of what is here instead.
        found: String,
    },
    /// A list has the wrong number of entries.
    Length {
        /// The length that the shape needs.
        expected: usize,
        /// The length given.
        found: usize,
    },
    /// A key that must be there is not.
    MissingKey,
    /// A key occurs twice in one object.
    DuplicateKey,
    /// No shape has this key.
    UnknownKey,
    /// No shape has both this key and the one named.
    ConflictingKey(&'static str),
    /// The key belongs to ellipses, but the centre is in space.
    PlanarKey,
    /// The keys given do not say which shape is meant.
    Incomplete(&'static str),
    /// A number has more digits than the limit.
    TooManyDigits,
    /// A number's exponent is beyond the limit.
    Exponent,
    /// A JSON number is too large to stand for a double.
    BeyondDouble,
    /// A fraction divides by zero.
    ZeroDenominator,
    /// One shape is planar and the other is not.
    MixedDimensions(usize, usize),
    /// The format defines no answer for these two kinds of shape.
    UndefinedPair(&'static str, &'static str),
    /// The kernel refuses the shape, or cannot represent the answer.
    Geometry(crate::Error),
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooLong => f.write_str(
                "too long: the limit is 1 MiB for one line or query; the rest of it is skipped",
            ),
            Self::TooDeep => write!(f, "nested too deeply: the limit is {MAX_DEPTH} levels"),
            Self::Encoding => f.write_str("not valid UTF-8 or UTF-16 text; save the file as UTF-8"),
            Self::UnclosedArray => {
                f.write_str("the array that opens here is never closed; is the input cut short?")
            }
            Self::Unexpected { expected, found } => write!(f, "expected {expected}, found {found}"),
            Self::Length { expected, found } => {
                write!(f, "expected {expected} numbers, found {found}")
            }
            Self::MissingKey => f.write_str("this key is missing"),
            Self::DuplicateKey => f.write_str("duplicate key"),
            Self::UnknownKey => f.write_str("unknown key in a shape"),
            Self::ConflictingKey(key) => {
                write!(f, "conflicts with `{key}`: no shape has both keys")
            }
            Self::PlanarKey => {
                f.write_str("only a planar shape has this key, but `center` has 3 numbers")
            }
            Self::Incomplete(keys) => write!(f, "incomplete shape: it needs {keys}"),
            Self::TooManyDigits => write!(f, "too many digits: the limit is {MAX_DIGITS}"),
            Self::Exponent => write!(f, "exponent out of range: the limit is ±{MAX_EXPONENT}"),
            Self::BeyondDouble => {
                f.write_str("beyond the range of f64; write it as a string or pass --decimal")
            }
            Self::ZeroDenominator => f.write_str("the denominator is zero"),
            Self::MixedDimensions(a, b) => {
                write!(f, "mixed dimensions: `a` is {a}D and `b` is {b}D")
            }
            Self::UndefinedPair(a, b) => write!(f, "no query is defined between {a} and {b}"),
            Self::Geometry(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Cause {}

impl From<crate::Error> for Cause {
    fn from(error: crate::Error) -> Self {
        Self::Geometry(error)
    }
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
}

/// Says where in a query an error lies.
pub trait Locate {
    /// An error in the value of `key`.
    fn at(key: &str, cause: impl Into<Cause>) -> Self;

    /// The same error seen from one level up, where its value is reached by a key or `[index]`.
    fn within(self, step: &str) -> Self;
}

impl Locate for QueryError {
    fn at(key: &str, cause: impl Into<Cause>) -> Self {
        Self::from(cause.into()).within(key)
    }

    fn within(mut self, step: &str) -> Self {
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
