//! Keys with their numbers: what every reader gathers before the form is known, and every writer
//! is handed.

use super::error::Locate;
use std::mem;
use std::slice::Chunks;

use super::keys::{Key, Layout};
use super::{Cause, QueryError};
use crate::Number;
use crate::number::from_fn;

/// A quadric's list is the longest. Beyond this a list is only counted, for the message.
const MAX_LIST: u32 = 10;

/// The most lists under one key. Further ones are only counted.
const MAX_LISTS: usize = 3;

/// A form that is read from keys and written as keys.
pub trait Keyed: Sized {
    /// Takes the keys of the form.
    fn read(members: &mut Members) -> Result<Self, QueryError>;
    /// Adds the keys of the form.
    fn write(self, members: &mut Members);
}

/// What some keys describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An ellipse or an ellipsoid.
    Whole,
    /// An ellipse with `from` and `to`.
    Arc,
    /// An arc by its ends.
    ArcByEnds,
    /// A line, ray or segment.
    Line,
    /// A point.
    Point,
}

/// What is written under a key.
#[derive(Clone, Debug)]
pub enum Value<'a> {
    /// True or false.
    Flag(bool),
    /// One number.
    Number(&'a Number),
    /// One list.
    List(&'a [Number]),
    /// Lists of equal length.
    Lists(Chunks<'a, Number>),
}

/// The members of a shape's object.
#[derive(Debug)]
pub struct Members {
    /// Sets of keys: those given, those of them that a form has taken, and the flags that are true.
    given: u64,
    taken: u64,
    raised: u64,
    places: [Place; Key::ALL.len()],
    numbers: Vec<Number>,
}

/// Where a key's lists follow each other in `numbers`.
#[derive(Clone, Copy, Debug, Default)]
struct Place {
    start: u32,
    lists: u32,
    lengths: [u32; MAX_LISTS],
}

impl Default for Members {
    #[inline]
    fn default() -> Self {
        Self {
            given: 0,
            taken: 0,
            raised: 0,
            places: [Place::default(); _],
            numbers: Vec::with_capacity(MAX_LIST as usize),
        }
    }
}

/// Filling in.
impl Members {
    /// Notes a key whose value is to follow, if it is new and goes with those before it.
    #[inline]
    pub fn admit(&mut self, key: Key) -> Result<(), Cause> {
        if self.has(key) {
            return Err(Cause::DuplicateKey);
        }
        if let Some(earlier) = keys_in(self.given & !key.companions()).next() {
            return Err(Cause::ConflictingKey(earlier.name()));
        }
        self.given |= Key::set(&[key]);
        Ok(())
    }

    /// Starts the next list under `key`. The lists of one key must follow each other.
    #[inline]
    pub fn start_list(&mut self, key: Key) {
        self.given |= Key::set(&[key]);
        let place = &mut self.places[key as usize];
        if place.lists == 0 {
            place.start = self.numbers.len() as u32;
        }
        place.lists = place.lists.saturating_add(1);
    }

    /// Counts one more number of the list that was started, and tells whether to `push` it.
    #[inline]
    pub fn count_number(&mut self, key: Key) -> bool {
        let place = &mut self.places[key as usize];
        let length = place.lengths.get_mut(place.lists as usize - 1);
        length.is_some_and(|length| {
            *length = length.saturating_add(1);
            *length <= MAX_LIST
        })
    }

    /// Keeps the number that was counted.
    #[inline]
    pub fn push(&mut self, number: Number) {
        self.numbers.push(number);
    }

    /// Adds one list under `key`; a lone number is a list of one.
    pub fn put(&mut self, key: Key, list: impl IntoIterator<Item = Number>) -> &mut Self {
        self.start_list(key);
        for number in list {
            if self.count_number(key) {
                self.push(number);
            }
        }
        self
    }

    /// Adds several lists under `key`.
    pub fn put_lists(
        &mut self,
        key: Key,
        lists: impl IntoIterator<Item = impl IntoIterator<Item = Number>>,
    ) -> &mut Self {
        (lists.into_iter()).fold(self, |members, list| members.put(key, list))
    }

    /// Adds a flag.
    pub fn put_flag(&mut self, key: Key, flag: bool) -> &mut Self {
        self.given |= Key::set(&[key]);
        self.raised |= u64::from(flag) << key as u32;
        self
    }
}

/// Reading.
impl Members {
    /// Whether the key is there.
    #[inline]
    pub fn has(&self, key: Key) -> bool {
        self.has_any(&[key])
    }

    #[inline]
    fn has_any(&self, keys: &[Key]) -> bool {
        self.given & Key::set(keys) != 0
    }

    /// What the keys describe.
    pub fn kind(&self) -> Kind {
        use Key::*;
        if self.has(Point) {
            Kind::Point
        } else if self.has_any(&[Line, Ray, Segment, Origin, Direction]) {
            Kind::Line
        } else if self.has_any(&[Ends, Bulge, Large, Sweep, Through]) {
            Kind::ArcByEnds
        } else if self.has_any(&[From, To]) {
            Kind::Arc
        } else {
            Kind::Whole
        }
    }

    /// Whether the shape is in space.
    pub fn is_spatial(&self) -> bool {
        use Key::*;
        let has_three = |key: &Key| self.places[*key as usize].lengths[0] == 3;
        self.has_any(&[Quaternion, Quadric])
            || [Center, Point, Line, Ray, Segment, Origin]
                .iter()
                .any(has_three)
    }

    /// The form that takes all the keys.
    pub fn read_all<F: Keyed>(&mut self) -> Result<F, QueryError> {
        let form = F::read(self)?;
        self.finish().map(|()| form)
    }

    /// Refuses a key that no form has taken.
    pub fn finish(&self) -> Result<(), QueryError> {
        let surplus = keys_in(self.given & !self.taken).next();
        match surplus.zip(keys_in(self.taken).next()) {
            Some((key, other)) => Err(QueryError::at(
                key.name(),
                Cause::ConflictingKey(other.name()),
            )),
            None => Ok(()),
        }
    }

    /// Takes a flag, which is false if absent.
    pub fn flag(&mut self, key: Key) -> bool {
        self.taken |= self.given & Key::set(&[key]);
        self.raised & Key::set(&[key]) != 0
    }

    /// Takes a number.
    pub fn number(&mut self, key: Key) -> Result<Number, QueryError> {
        self.list(key).map(|[number]| number)
    }

    /// Takes a number that may be absent.
    pub fn number_or(&mut self, key: Key, default: i32) -> Result<Number, QueryError> {
        if self.has(key) {
            self.number(key)
        } else {
            Ok(default.into())
        }
    }

    /// Takes a list of `K` numbers.
    pub fn list<const K: usize>(&mut self, key: Key) -> Result<[Number; K], QueryError> {
        self.lists(key).map(|[list]| list)
    }

    /// Takes `L` lists of `K` numbers each.
    pub fn lists<const K: usize, const L: usize>(
        &mut self,
        key: Key,
    ) -> Result<[[Number; K]; L], QueryError> {
        let numbers = self.take(key, L, K)?;
        Ok(from_fn(|i| {
            from_fn(|j| mem::replace(&mut numbers[i * K + j], 0.into()))
        }))
    }

    fn take(
        &mut self,
        key: Key,
        lists: usize,
        expected: usize,
    ) -> Result<&mut [Number], QueryError> {
        let (place, name) = (self.places[key as usize], key.name());
        if !self.has(key) {
            return Err(QueryError::at(name, Cause::MissingKey));
        }
        if place.lists as usize != lists {
            let expected = match lists {
                2 => "two lists of coordinates",
                _ => "three lists of coordinates",
            };
            let found = place.lists.to_string();
            return Err(QueryError::at(name, Cause::Unexpected { expected, found }));
        }
        for (index, &length) in place.lengths[..lists].iter().enumerate() {
            let found = length as usize;
            if found != expected {
                let cause = Cause::Length { expected, found };
                return Err(match lists {
                    1 => QueryError::at(name, cause),
                    _ => QueryError::at(&format!("{name}[{index}]"), cause),
                });
            }
        }
        self.taken |= Key::set(&[key]);
        Ok(&mut self.numbers[place.start as usize..][..lists * expected])
    }

    /// The keys, in the order of writing.
    pub fn keys(&self) -> impl Iterator<Item = Key> {
        keys_in(self.given)
    }

    /// What a form has written under one of [`Members::keys`].
    pub fn value(&self, key: Key) -> Value<'_> {
        let place = self.places[key as usize];
        let (lists, length) = (place.lists as usize, place.lengths[0] as usize);
        let numbers = &self.numbers[place.start as usize..][..lists * length];
        match key.layout() {
            Layout::Flag => Value::Flag(self.raised & Key::set(&[key]) != 0),
            Layout::Number => Value::Number(&numbers[0]),
            Layout::Vector | Layout::List(_) => Value::List(numbers),
            Layout::Matrix | Layout::Points(_) => Value::Lists(numbers.chunks(length)),
        }
    }
}

#[inline]
fn keys_in(mut set: u64) -> impl Iterator<Item = Key> {
    std::iter::from_fn(move || {
        let key = Key::ALL.get(set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(*key)
    })
}
