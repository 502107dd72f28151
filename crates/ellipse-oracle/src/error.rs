//! What can keep an answer from being judged.

use std::str::FromStr;

use ellipse_io::QueryError;

use crate::Family;

/// Why the oracle could not do what was asked.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The query has no true answer: a radius is zero, say.
    #[error(transparent)]
    Query(#[from] QueryError),
    /// The answer is not in the format, or says nothing about this query.
    #[error("{0}")]
    Malformed(String),
    /// No [`Family`] has this name.
    #[error("unknown family {0:?}; the families are {names}", names = family_names())]
    UnknownFamily(String),
}

impl FromStr for Family {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|family| family.name() == name);
        found
            .copied()
            .ok_or_else(|| Error::UnknownFamily(name.into()))
    }
}

fn family_names() -> String {
    let names: Vec<_> = Family::ALL.iter().map(|family| family.name()).collect();
    names.join(", ")
}
