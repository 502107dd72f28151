//! Values that are read and written by way of a struct of keys.

use std::fmt;

use crate::Error;

/// Why some keys do not describe a value.
#[derive(Debug)]
pub(super) enum Invalid {
    /// The form needs this key.
    Missing(&'static str),
    /// The form has no use for this key.
    Surplus(&'static str),
    /// The keys are of another kind of shape.
    Expected(&'static str),
    /// A vector is of another dimension.
    Dimension {
        /// The dimension of the shape.
        expected: usize,
        /// The length of the vector.
        found: usize,
    },
    /// The constructor refuses the numbers.
    Shape(Error),
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing(key) => write!(f, "missing field `{key}`"),
            Self::Surplus(key) => write!(f, "field `{key}` does not go with the other fields"),
            Self::Expected(kind) => write!(f, "expected {kind}"),
            Self::Dimension { expected, found } => {
                write!(f, "expected {expected} components, found {found}")
            }
            Self::Shape(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Invalid {}

impl From<Error> for Invalid {
    fn from(error: Error) -> Self {
        Self::Shape(error)
    }
}

/// Takes the value of a key that the form needs.
pub(super) fn need<T>(value: &mut Option<T>, key: &'static str) -> Result<T, Invalid> {
    value.take().ok_or(Invalid::Missing(key))
}

/// Defines a struct of optional keys. Text formats leave out those that are absent; binary formats
/// know a field by its place, so they get all, and stored bytes open only while the list stays as
/// it is. `finish` refuses any key that was not taken.
macro_rules! optional_keys {
    ($name:ident { $($key:ident: $value:ty,)* }) => {
        #[derive(Default, ::serde::Deserialize)]
        #[serde(deny_unknown_fields)]
        struct $name {
            $($key: Option<$value>,)*
        }

        impl ::serde::Serialize for $name {
            fn serialize<S: ::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                use ::serde::ser::SerializeStruct;
                let all = !serializer.is_human_readable();
                let count = 0 $(+ usize::from(all || self.$key.is_some()))*;
                let mut fields = serializer.serialize_struct(stringify!($name), count)?;
                $(if all || self.$key.is_some() {
                    fields.serialize_field(stringify!($key), &self.$key)?;
                })*
                fields.end()
            }
        }

        impl $name {
            fn finish<T>(self, value: T) -> Result<T, super::Invalid> {
                $(if self.$key.is_some() {
                    return Err(super::Invalid::Surplus(stringify!($key)));
                })*
                Ok(value)
            }
        }
    };
}

/// Implements both of serde's traits by way of `Keys::from(&value)` and `value = keys.try_into()`.
macro_rules! serde_by_keys {
    ($keys:ty => $($value:ty),+) => {$(
        impl ::serde::Serialize for $value {
            fn serialize<S: ::serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                ::serde::Serialize::serialize(&<$keys>::from(self), serializer)
            }
        }

        impl<'de> ::serde::Deserialize<'de> for $value {
            fn deserialize<D: ::serde::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
                let keys: $keys = ::serde::Deserialize::deserialize(source)?;
                keys.try_into().map_err(::serde::de::Error::custom)
            }
        }
    )+};
}

pub(super) use {optional_keys, serde_by_keys};
