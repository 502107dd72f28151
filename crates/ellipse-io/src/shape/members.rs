//! The members of a shape's object, gathered before its form is known.

use std::mem;
use std::ops::Range;

use arrayvec::ArrayVec;
use ellipse_kernel::Number;

use super::keys::{Key, Layout, MAX_KEYS};
use crate::json::Cursor;
use crate::{Cause, Numbers, QueryError, number};

/// A quadric's list is the longest. Beyond this a list is only counted, for the message.
const MAX_LIST: usize = 10;

/// The conjugate vectors of an ellipsoid are the most lists under one key.
const MAX_LISTS: usize = 3;

/// Keys that go together, each with its numbers.
#[derive(Default)]
pub(super) struct Members {
    /// A bit for each key in `members`.
    present: u32,
    members: ArrayVec<Member, MAX_KEYS>,
    /// Only one of the keys that go together has several lists.
    numbers: ArrayVec<Number, { (MAX_KEYS - 1 + MAX_LISTS) * MAX_LIST }>,
}

struct Member {
    key: Key,
    /// Where its lists start in `numbers`, and where they would end if all were kept.
    lists: [Range<usize>; MAX_LISTS],
    /// How many lists were written.
    count: usize,
}

impl Members {
    /// Reads the value of the key `name`.
    pub fn read(
        &mut self,
        name: &str,
        cursor: &mut Cursor<'_>,
        numbers: Numbers,
    ) -> Result<(), QueryError> {
        let key = Key::named(name).ok_or(Cause::UnknownKey)?;
        for &Member { key: earlier, .. } in &self.members {
            if earlier == key {
                return Err(Cause::DuplicateKey.into());
            }
            if !earlier.goes_with(key) {
                return Err(Cause::ConflictingKey(earlier.name()).into());
            }
        }
        let (mut lists, mut count) = ([0..0, 0..0, 0..0], 1);
        match key.layout() {
            Layout::Number => {
                self.numbers.push(number::read(cursor, numbers)?);
                lists[0] = self.numbers.len() - 1..self.numbers.len();
            }
            Layout::List => lists[0] = self.read_list(cursor, numbers)?,
            Layout::Lists => {
                let mut slots = lists.iter_mut();
                count = cursor.array("lists of coordinates", |cursor| {
                    match slots.next() {
                        Some(slot) => *slot = self.read_list(cursor, numbers)?,
                        None => drop(cursor.value()?),
                    }
                    Ok(())
                })?;
            }
        }
        self.present |= 1 << key as u32;
        self.members.push(Member { key, lists, count });
        Ok(())
    }

    fn read_list(
        &mut self,
        cursor: &mut Cursor<'_>,
        numbers: Numbers,
    ) -> Result<Range<usize>, QueryError> {
        let start = self.numbers.len();
        let length = cursor.array("a list of numbers", |cursor| {
            if self.numbers.len() - start < MAX_LIST {
                self.numbers.push(number::read(cursor, numbers)?);
            } else {
                cursor.value()?;
            }
            Ok(())
        })?;
        Ok(start..start + length)
    }

    pub fn has(&self, key: Key) -> bool {
        self.present >> key as u32 & 1 == 1
    }

    /// Whether the first list under `key` has three numbers.
    pub fn is_spatial(&self, key: Key) -> bool {
        self.find(key)
            .is_some_and(|member| member.lists[0].len() == 3)
    }

    pub fn number(&mut self, key: Key) -> Result<Number, QueryError> {
        self.list(key).map(|[number]| number)
    }

    pub fn list<const K: usize>(&mut self, key: Key) -> Result<[Number; K], QueryError> {
        self.take(key, 0)
            .map_err(|cause| QueryError::at(key.name(), cause))
    }

    /// `L` lists, two or three, of `K` numbers each.
    pub fn lists<const K: usize, const L: usize>(
        &mut self,
        key: Key,
    ) -> Result<[[Number; K]; L], QueryError> {
        if let Some(&Member { count, .. }) = self.find(key).filter(|member| member.count != L) {
            let expected = match L {
                2 => "two lists of coordinates",
                _ => "three lists of coordinates",
            };
            let found = count.to_string();
            return Err(QueryError::at(
                key.name(),
                Cause::Unexpected { expected, found },
            ));
        }
        let mut lists = std::array::from_fn(|_| std::array::from_fn(|_| 0.into()));
        for (index, list) in lists.iter_mut().enumerate() {
            *list = self
                .take(key, index)
                .map_err(|cause| QueryError::at(&format!("{}[{index}]", key.name()), cause))?;
        }
        Ok(lists)
    }

    fn take<const K: usize>(&mut self, key: Key, index: usize) -> Result<[Number; K], Cause> {
        let list = self.find(key).ok_or(Cause::MissingKey)?.lists[index].clone();
        if list.len() != K {
            return Err(Cause::Length {
                expected: K,
                found: list.len(),
            });
        }
        let numbers = &mut self.numbers[list];
        Ok(std::array::from_fn(|at| {
            mem::replace(&mut numbers[at], 0.into())
        }))
    }

    fn find(&self, key: Key) -> Option<&Member> {
        self.members.iter().find(|member| member.key == key)
    }
}
