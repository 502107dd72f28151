//! A query: two shapes.

use crate::json::{Cursor, read_shape};
use crate::{Cause, Geometry, Numbers, QueryError, Shape};
use ellipse_kernel::shared::Locate;

/// The two shapes of a query, as written.
#[derive(Clone, Debug, PartialEq)]
pub struct Query {
    /// The first shape.
    pub a: Shape,
    /// The second shape.
    pub b: Shape,
}

impl Query {
    /// Both shapes, validated.
    ///
    /// # Errors
    /// If either is invalid, or if one is planar and the other is not.
    pub fn build(&self) -> Result<(Geometry, Geometry), QueryError> {
        let (a, b) = (&self.a, &self.b);
        if a.dimension() != b.dimension() {
            return Err(Cause::MixedDimensions(a.dimension(), b.dimension()).into());
        }
        Ok((
            a.build().map_err(|error| error.within("a"))?,
            b.build().map_err(|error| error.within("b"))?,
        ))
    }
}

/// Reads a query and the JSON text of its `id`.
pub(crate) fn parse(text: &str, numbers: Numbers) -> Result<(Option<&str>, Query), QueryError> {
    let (mut id, mut a, mut b) = (None, None, None);
    let mut cursor = Cursor::new(text);
    cursor.object(
        "a query: a JSON object with the keys `a` and `b`",
        |cursor, key| match key {
            "id" => set_once(&mut id, cursor.value()?),
            "a" => set_once(&mut a, read_shape(cursor, numbers)?),
            "b" => set_once(&mut b, read_shape(cursor, numbers)?),
            _ => cursor.value().map(drop),
        },
    )?;
    // Lines copied out of an array keep their commas.
    cursor.accept(b',');
    cursor.end()?;
    let missing = |key| QueryError::at(key, Cause::MissingKey);
    let (a, b) = (
        a.ok_or_else(|| missing("a"))?,
        b.ok_or_else(|| missing("b"))?,
    );
    Ok((id, Query { a, b }))
}

pub(crate) fn set_once<T>(slot: &mut Option<T>, value: T) -> Result<(), QueryError> {
    match slot.replace(value) {
        None => Ok(()),
        Some(_) => Err(Cause::DuplicateKey.into()),
    }
}
