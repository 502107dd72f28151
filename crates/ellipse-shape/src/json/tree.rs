//! Any JSON text as a tree, for those who look at a few keys of an answer.

use serde_json::{Map, Value};

use super::Cursor;
use crate::QueryError;

/// As deep as `serde_json` reads.
const MAX_NESTING: usize = 128;

/// Like `serde_json::from_str`, but a number beyond the doubles becomes the string of its text.
/// An echoed `id` may hold one, and must not spoil the rest of its line.
pub fn read_tree(text: &str) -> Result<Value, QueryError> {
    let mut cursor = Cursor::nested_to(text, MAX_NESTING);
    let tree = read(&mut cursor).map_err(|error| error.cause().clone())?;
    cursor.end()?;
    Ok(tree)
}

fn read(cursor: &mut Cursor) -> Result<Value, QueryError> {
    match cursor.peek() {
        Some(b'{') => {
            let mut members = Map::new();
            cursor.object("an object", |cursor, key| {
                members.insert(key.into(), read(cursor)?);
                Ok(())
            })?;
            Ok(members.into())
        }
        Some(b'[') => {
            let mut elements = Vec::new();
            cursor.array("an array", |cursor| {
                elements.push(read(cursor)?);
                Ok(())
            })?;
            Ok(elements.into())
        }
        _ => {
            let text = cursor.value()?;
            Ok(serde_json::from_str(text).unwrap_or_else(|_| text.into()))
        }
    }
}
