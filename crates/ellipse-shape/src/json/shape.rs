//! Shapes from JSON and back.

use std::fmt;
use std::str::FromStr;

use ellipse_kernel::shared::{Key, Keyed, Layout, Members, Value, exact};
use serde::ser::{Serialize, SerializeMap, Serializer};

use super::number::Written;
use super::{Cursor, Numbers, read_number};
use crate::{Cause, Number, QueryError, Shape};

/// Reads a shape's object.
pub fn read_shape(cursor: &mut Cursor<'_>, numbers: Numbers) -> Result<Shape, QueryError> {
    let mut members = Members::default();
    cursor.object("a shape: a JSON object", |cursor, key| {
        read_member(&mut members, key, cursor, numbers)
    })?;
    members.read_all()
}

/// Reads the value of the key `name` of a shape.
pub fn read_member(
    members: &mut Members,
    name: &str,
    cursor: &mut Cursor<'_>,
    numbers: Numbers,
) -> Result<(), QueryError> {
    let key = Key::named(name).ok_or(Cause::UnknownKey)?;
    members.admit(key)?;
    let mut read_list = |cursor: &mut Cursor<'_>| {
        members.start_list(key);
        let read = |cursor: &mut Cursor<'_>| match members.count_number(key) {
            true => read_number(cursor, numbers).map(|number| members.push(number)),
            false => cursor.value().map(drop),
        };
        cursor.array("a list of numbers", read).map(drop)
    };
    match key.layout() {
        Layout::Vector | Layout::List(_) => read_list(cursor)?,
        Layout::Matrix | Layout::Points(_) => {
            _ = cursor.array("lists of coordinates", read_list)?
        }
        Layout::Number => _ = members.put(key, [read_number(cursor, numbers)?]),
        Layout::Flag => _ = members.put_flag(key, cursor.flag()?),
    }
    Ok(())
}

/// Reads a shape's JSON, in which a number means the nearest double.
impl FromStr for Shape {
    type Err = QueryError;

    fn from_str(text: &str) -> Result<Self, QueryError> {
        let mut cursor = Cursor::new(text);
        let shape = read_shape(&mut cursor, Numbers::Nearest)?;
        cursor.end()?;
        Ok(shape)
    }
}

impl<N: Clone + Into<Number>> Serialize for Shape<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut members = Members::default();
        self.map(exact).write(&mut members);
        let mut map = serializer.serialize_map(None)?;
        for key in members.keys() {
            let name = key.name();
            match members.value(key) {
                Value::Flag(flag) => map.serialize_entry(name, &flag),
                Value::Number(number) => map.serialize_entry(name, &Written(number)),
                Value::List(list) => map.serialize_entry(name, &written(list)),
                Value::Lists(lists) => {
                    map.serialize_entry(name, &Vec::from_iter(lists.map(written)))
                }
            }?;
        }
        map.end()
    }
}

fn written(list: &[Number]) -> Vec<Written<'_>> {
    list.iter().map(Written).collect()
}

impl<N: Clone + Into<Number>> fmt::Display for Shape<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&serde_json::to_string(self).map_err(|_| fmt::Error)?)
    }
}
