//! A position in JSON text, moved forward by whoever knows what should come next.

use std::borrow::Cow;

use ellipse_kernel::shared::Locate;
use ellipse_kernel::shared::{MAX_DEPTH, excerpt};

use super::token::{number_length, string_length};
use crate::{Cause, QueryError};

/// JSON text, and how far it has been read.
pub struct Cursor<'a> {
    text: &'a str,
    at: usize,
    /// How many more objects and arrays may open.
    room: usize,
}

impl<'a> Cursor<'a> {
    /// At the start of `text`.
    pub fn new(text: &'a str) -> Self {
        Self::nested_to(text, MAX_DEPTH)
    }

    /// The same with another limit on the nesting of objects and arrays.
    pub fn nested_to(text: &'a str, room: usize) -> Self {
        Self { text, at: 0, room }
    }

    /// Skips white space and shows the byte after it.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            match self.byte() {
                Some(b' ' | b'\t' | b'\n' | b'\r') => self.at += 1,
                other => return other,
            }
        }
    }

    /// Passes `token` if it comes next.
    #[inline]
    pub fn accept(&mut self, token: u8) -> bool {
        let found = self.peek() == Some(token);
        self.at += usize::from(found);
        found
    }

    /// Checks that nothing but white space is left.
    pub fn end(&mut self) -> Result<(), QueryError> {
        match self.peek() {
            None => Ok(()),
            Some(_) => Err(self.unexpected("nothing after the closing `}`")),
        }
    }

    /// Reads an object, which the message for anything else calls `expected`.
    /// `read_value` is given each key and must pass its value.
    pub fn object(
        &mut self,
        expected: &'static str,
        mut read_value: impl FnMut(&mut Self, &str) -> Result<(), QueryError>,
    ) -> Result<(), QueryError> {
        self.sequence(*b"{}", expected, "`,` or `}`", |cursor| {
            let key = cursor.string("a key in double quotes")?;
            if cursor.accept(b':') {
                read_value(cursor, &key)
            } else {
                Err(cursor.unexpected("`:`"))
            }
            .map_err(|error| error.within(&key))
        })
    }

    /// Reads an array and gives its length. `read_element` must pass one element.
    pub fn array(
        &mut self,
        expected: &'static str,
        mut read_element: impl FnMut(&mut Self) -> Result<(), QueryError>,
    ) -> Result<usize, QueryError> {
        let mut length = 0;
        self.sequence(*b"[]", expected, "`,` or `]`", |cursor| {
            read_element(cursor).map_err(|error| error.within(&format!("[{length}]")))?;
            length += 1;
            Ok(())
        })?;
        Ok(length)
    }

    /// Reads a string and undoes its escapes.
    #[inline]
    pub fn string(&mut self, expected: &'static str) -> Result<Cow<'a, str>, QueryError> {
        if self.peek() != Some(b'"') {
            return Err(self.unexpected(expected));
        }
        let content = &self.rest()[1..];
        match content
            .bytes()
            .position(|byte| matches!(byte, b'"' | b'\\' | ..b' '))
        {
            Some(length) if content.as_bytes()[length] == b'"' => {
                self.at += length + 2;
                Ok(Cow::Borrowed(&content[..length]))
            }
            _ => self.escaped_string().map(Cow::Owned),
        }
    }

    #[cold]
    fn escaped_string(&mut self) -> Result<String, QueryError> {
        let length = string_length(self.rest().as_bytes())
            .ok_or_else(|| self.unexpected("a string with a closing quote"))?;
        let string = serde_json::from_str(&self.rest()[..length])
            .map_err(|_| self.unexpected("a string with valid escapes"))?;
        self.at += length;
        Ok(string)
    }

    /// Reads the text of a JSON number.
    #[inline]
    pub fn number(&mut self, expected: &'static str) -> Result<&'a str, QueryError> {
        self.peek();
        let rest = self.rest();
        let length = number_length(rest.as_bytes()).ok_or_else(|| self.unexpected(expected))?;
        self.at += length;
        Ok(&rest[..length])
    }

    /// Reads `true` or `false`.
    pub fn flag(&mut self) -> Result<bool, QueryError> {
        match self.peek() {
            Some(b't' | b'f') => Ok(self.value()? == "true"),
            _ => Err(self.unexpected("`true` or `false`")),
        }
    }

    /// Checks any one value and gives its text.
    pub fn value(&mut self) -> Result<&'a str, QueryError> {
        self.peek();
        let start = self.at;
        // The path inside a value that nobody interprets would only lengthen the message.
        self.pass_value().map_err(|error| error.cause().clone())?;
        Ok(&self.text[start..self.at])
    }

    fn pass_value(&mut self) -> Result<(), QueryError> {
        const VALUE: &str = "a JSON value";
        match self.peek() {
            Some(b'{') => self.object(VALUE, |cursor, _| cursor.pass_value()),
            Some(b'[') => self.array(VALUE, Self::pass_value).map(drop),
            Some(b'"') => self.string(VALUE).map(drop),
            _ => match ["true", "false", "null"]
                .iter()
                .find(|word| self.rest().starts_with(*word))
            {
                Some(word) => {
                    self.at += word.len();
                    Ok(())
                }
                None => self.number(VALUE).map(drop),
            },
        }
    }

    fn sequence(
        &mut self,
        [open, close]: [u8; 2],
        expected: &'static str,
        expected_after_item: &'static str,
        mut read_item: impl FnMut(&mut Self) -> Result<(), QueryError>,
    ) -> Result<(), QueryError> {
        if !self.accept(open) {
            return Err(self.unexpected(expected));
        }
        if self.room == 0 {
            return Err(Cause::TooDeep.into());
        }
        self.room -= 1;
        if !self.accept(close) {
            read_item(self)?;
            while self.accept(b',') {
                read_item(self)?;
            }
            if !self.accept(close) {
                return Err(self.unexpected(expected_after_item));
            }
        }
        self.room += 1;
        Ok(())
    }

    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    #[cold]
    fn unexpected(&self, expected: &'static str) -> QueryError {
        let found = match self.rest().lines().next() {
            None => "the end of the line: the query is cut short".to_owned(),
            Some(line) => {
                // Show one token: up to the punctuation that follows it.
                let end = line.match_indices([',', ']', '}']).find(|&(at, _)| at > 0);
                format!("`{}`", excerpt(end.map_or(line, |(at, _)| &line[..at])))
            }
        };
        Cause::Unexpected { expected, found }.into()
    }
}
