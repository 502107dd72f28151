//! The keys of a shape as a struct of optional fields.
//!
//! Text formats leave out the keys that are absent. Binary formats know a field by its place, so
//! they get every place, and stored bytes open only while the places stay as they are. They are
//! fixed for good: any shape is written exactly in the forms that have places, and a further form
//! adds keys that are read by name only.

use std::fmt;
use std::marker::PhantomData;

use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeStruct, SerializeTuple, Serializer};

use super::Invalid;
use crate::Number;
use crate::form::keys::{Key, Layout};
use crate::form::members::{Members, Value};
use crate::form::{Cause, QueryError};

/// The fields of one kind of shape.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    /// The name of the struct, which some formats store.
    pub name: &'static str,
    /// The length of its vectors.
    pub dimension: usize,
    /// The names of its keys, starting with those that have places.
    pub fields: &'static [&'static str],
    /// How many have places.
    pub places: usize,
}

impl Record {
    /// Writes the keys that `fill` adds, all of which have places.
    pub fn serialize<S: Serializer>(
        self,
        serializer: S,
        fill: impl FnOnce(&mut Members),
    ) -> Result<S::Ok, S::Error> {
        let mut members = Members::default();
        fill(&mut members);
        let all = !serializer.is_human_readable();
        let count = if all {
            self.places
        } else {
            members.keys().count()
        };
        let mut fields = serializer.serialize_struct(self.name, count)?;
        for key in self.placed().filter(|&key| all || members.has(key)) {
            let value = members.has(key).then(|| Field(key, members.value(key)));
            fields.serialize_field(key.name(), &value)?;
        }
        fields.end()
    }

    /// Reads the keys, all of which `build` must take.
    pub fn deserialize<'de, D: Deserializer<'de>, T>(
        self,
        source: D,
        build: impl FnOnce(&mut Members) -> Result<T, QueryError>,
    ) -> Result<T, D::Error> {
        let fields = if source.is_human_readable() {
            self.fields
        } else {
            &self.fields[..self.places]
        };
        let mut members = source.deserialize_struct(self.name, fields, self)?;
        let shape = build(&mut members).and_then(|shape| members.finish().map(|()| shape));
        shape.map_err(|error| {
            let key = error.field().split('[').next().and_then(Key::named);
            match (error.cause(), key) {
                (Cause::MissingKey, Some(key)) => de::Error::missing_field(key.name()),
                (Cause::ConflictingKey(_), Some(key)) => {
                    de::Error::custom(Invalid::Surplus(key.name()))
                }
                (&Cause::Length { expected, found }, _) => {
                    de::Error::custom(Invalid::Dimension { expected, found })
                }
                _ => de::Error::custom(error),
            }
        })
    }

    fn placed(self) -> impl Iterator<Item = Key> {
        self.fields[..self.places]
            .iter()
            .filter_map(|name| Key::named(name))
    }
}

impl<'de> Visitor<'de> for Record {
    type Value = Members;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the keys of a shape")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut places: A) -> Result<Members, A::Error> {
        let mut members = Members::default();
        for (index, key) in self.placed().enumerate() {
            let slot = Slot(key, self.dimension, &mut members);
            (places.next_element_seed(slot)?)
                .ok_or_else(|| de::Error::invalid_length(index, &self))?;
        }
        Ok(members)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Members, A::Error> {
        let mut members = Members::default();
        while let Some(key) = map.next_key_seed(Name(self.fields))? {
            if members.has(key) {
                return Err(de::Error::duplicate_field(key.name()));
            }
            map.next_value_seed(Slot(key, self.dimension, &mut members))?;
        }
        Ok(members)
    }
}

/// Reads one of these names, or its place.
struct Name(&'static [&'static str]);

impl<'de> DeserializeSeed<'de> for Name {
    type Value = Key;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Key, D::Error> {
        source.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Name {
    type Value = Key;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key of a shape")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Key, E> {
        let key = Key::named(name).filter(|_| self.0.contains(&name));
        key.ok_or_else(|| E::unknown_field(name, self.0))
    }

    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<Key, E> {
        self.visit_str(&String::from_utf8_lossy(name))
    }

    fn visit_u64<E: de::Error>(self, place: u64) -> Result<Key, E> {
        match usize::try_from(place)
            .ok()
            .and_then(|place| self.0.get(place))
        {
            Some(name) => self.visit_str(name),
            None => Err(E::invalid_value(de::Unexpected::Unsigned(place), &self)),
        }
    }
}

/// Reads the value of a key in so many dimensions, if there is one.
struct Slot<'a>(Key, usize, &'a mut Members);

impl<'de> DeserializeSeed<'de> for Slot<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<(), D::Error> {
        source.deserialize_option(self)
    }
}

impl<'de> Visitor<'de> for Slot<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the value of `{}`", self.0.name())
    }

    fn visit_none<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_unit<E>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_some<D: Deserializer<'de>>(self, source: D) -> Result<(), D::Error> {
        let Self(key, dimension, members) = self;
        let list = |length| Exactly(length, PhantomData::<Number>);
        match key.layout() {
            Layout::Flag => members.put_flag(key, bool::deserialize(source)?),
            Layout::Number => members.put(key, [Number::deserialize(source)?]),
            Layout::Vector => members.put(key, list(dimension).deserialize(source)?),
            Layout::List(length) => members.put(key, list(length).deserialize(source)?),
            _ if stores_lengths(key) => {
                members.put_lists(key, <[Vec<Number>; 2]>::deserialize(source)?)
            }
            Layout::Matrix => members.put_lists(
                key,
                Exactly(dimension, list(dimension)).deserialize(source)?,
            ),
            Layout::Points(count) => {
                members.put_lists(key, Exactly(count, list(dimension)).deserialize(source)?)
            }
        };
        Ok(())
    }
}

/// Lines of the plane and of space share their places, so their points say how long they are.
fn stores_lengths(key: Key) -> bool {
    matches!(key, Key::Line | Key::Ray | Key::Segment)
}

/// Reads a tuple of so many like values.
#[derive(Clone, Copy)]
struct Exactly<S>(usize, S);

impl<'de, S: DeserializeSeed<'de> + Copy> DeserializeSeed<'de> for Exactly<S> {
    type Value = Vec<S::Value>;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Self::Value, D::Error> {
        source.deserialize_tuple(self.0, self)
    }
}

impl<'de, S: DeserializeSeed<'de> + Copy> Visitor<'de> for Exactly<S> {
    type Value = Vec<S::Value>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {}", self.0)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let next = |index| {
            (items.next_element_seed(self.1)?)
                .ok_or_else(|| de::Error::invalid_length(index, &self))
        };
        (0..self.0).map(next).collect()
    }
}

/// A key's value on its way out.
struct Field<'a>(Key, Value<'a>);

impl Serialize for Field<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.1.clone() {
            Value::Flag(flag) => flag.serialize(serializer),
            Value::Number(number) => number.serialize(serializer),
            Value::List(list) => tuple(list.iter(), serializer),
            Value::Lists(lists) if stores_lengths(self.0) => tuple(lists, serializer),
            Value::Lists(lists) => tuple(
                lists.map(|list| Field(self.0, Value::List(list))),
                serializer,
            ),
        }
    }
}

fn tuple<S: Serializer>(
    mut items: impl ExactSizeIterator<Item: Serialize>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut tuple = serializer.serialize_tuple(items.len())?;
    items.try_for_each(|item| tuple.serialize_element(&item))?;
    tuple.end()
}
