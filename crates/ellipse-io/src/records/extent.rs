//! Where a record ends.
//!
//! A record may span lines, yet a line that was cut short must not swallow the next. So several
//! lines make one record only if together they are valid JSON. Failing that, the record is its
//! first line and the lines indented under it: all of a damaged pretty-printed object, but only
//! one line of JSON Lines.
//!
//! Throughout, `None` means that the answer depends on text that has not arrived.

use crate::json::{Cursor, member_start, string_length};
use crate::limits::Limits;

/// What surrounds a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Setting {
    /// It is an element of an array, and may share its line with others.
    Array,
    /// It follows a record of exactly one line, and is presumably another.
    JsonLines,
    /// Neither.
    Document,
}

pub(super) struct Extent {
    /// More than the limit if the record is too long; it then goes on beyond this.
    pub length: usize,
    /// The record was seen not to close properly.
    pub broken: bool,
}

/// The text from the start of a record, as far as the limit lets the record reach.
pub(super) struct Window<'a> {
    text: &'a [u8],
    /// The text will not grow.
    complete: bool,
    limits: Limits,
}

/// What ended a scan of brackets.
enum Stop {
    /// The value ends here.
    Closed(usize),
    /// The line ends here with brackets still open.
    LineEnd(usize),
    /// A string or the input ends too early.
    Broken,
}

impl<'a> Window<'a> {
    pub fn new(rest: &'a [u8], ended: bool, limits: Limits) -> Self {
        Self {
            text: &rest[..rest.len().min(limits.bytes + 1)],
            complete: ended || rest.len() > limits.bytes,
            limits,
        }
    }

    /// Whether the `[` that comes first opens an array of queries, unlike a stray `[1,2,3]`.
    pub fn opens_array(&self) -> Option<bool> {
        let end = match memchr::memchr2(b'{', b'\n', self.text) {
            Some(at) if self.text[at] == b'{' => return Some(true),
            Some(at) => at,
            None => self.end()?,
        };
        Some(matches!(self.text[1..end].trim_ascii(), b"" | b"]"))
    }

    /// Whether the line, from `at` on, begins an object with a key that only queries have.
    pub fn starts_query(&self, at: usize) -> Option<bool> {
        if self.text.get(at) != Some(&b'{') {
            return Some(false);
        }
        let line = &self.text[at..self.line_end(at)?];
        Some(
            ["id", "a", "b", "region", "shape"]
                .iter()
                .any(|key| member_start(line, key).is_some()),
        )
    }

    /// The extent of the record, whose first line is indented by `indent`.
    pub fn extent(&self, setting: Setting, indent: usize) -> Option<Extent> {
        let whole = |length| {
            Some(Extent {
                length,
                broken: false,
            })
        };
        let broken = |length| {
            Some(Extent {
                length,
                broken: true,
            })
        };
        if setting != Setting::Array {
            let end = self.line_end(0)?;
            // Pretty-printers and people break a line after one of these. Not waiting for the
            // next line in other cases is what answers a truncated query on an interactive pipe.
            let wraps = matches!(self.text[..end].trim_ascii_end(), [.., b'{' | b'[' | b',']);
            if self.text[0] != b'{' || setting == Setting::JsonLines && !wraps {
                return whole(end);
            }
        }
        let mut depth = 0;
        match self.scan(0, &mut depth)? {
            Stop::Closed(end) => whole(self.record_end(end, setting)?),
            Stop::Broken => broken(self.line_end(0)?),
            Stop::LineEnd(first_end) => match self.valid_end(first_end, depth, indent)? {
                Some(end) => whole(self.record_end(end, setting)?),
                None => broken(self.block_end(first_end, setting, indent)?),
            },
        }
    }

    /// The end of the value that is `depth` deep at the line end `at`, if it is valid JSON.
    fn valid_end(&self, mut at: usize, mut depth: usize, indent: usize) -> Option<Option<usize>> {
        // The limit on depth also bounds how often a run of unclosed lines is scanned again.
        while depth <= self.limits.depth {
            let (content, line_indent) = self.next_content(at)?;
            if line_indent <= indent && self.starts_query(content)? {
                break;
            }
            match self.scan(content, &mut depth)? {
                Stop::LineEnd(end) => at = end,
                Stop::Closed(end) => return Some(self.is_json(end).then_some(end)),
                Stop::Broken => break,
            }
        }
        Some(None)
    }

    /// The end of the lines indented under the one that ends at `end`, with their closing brace.
    fn block_end(&self, mut end: usize, setting: Setting, indent: usize) -> Option<usize> {
        while end < self.text.len() {
            let (content, line_indent) = self.next_content(end)?;
            match self.text.get(content) {
                None if content > self.limits.bytes => return Some(content),
                Some(_) if line_indent > indent && !self.starts_query(content)? => {
                    end = self.line_end(content)?;
                }
                Some(b'}') => return self.record_end(content + 1, setting),
                _ => break,
            }
        }
        Some(end)
    }

    /// Follows brackets from `at` until they are all closed or the line ends.
    fn scan(&self, mut at: usize, depth: &mut usize) -> Option<Stop> {
        while let Some(&byte) = self.text.get(at) {
            match byte {
                // An element of an array that is not a container.
                b',' | b']' | b'\n' if *depth == 0 => return Some(Stop::Closed(at)),
                b'\n' => return Some(Stop::LineEnd(at)),
                b'{' | b'[' => *depth += 1,
                b'}' | b']' if *depth <= 1 => return Some(Stop::Closed(at + 1)),
                b'}' | b']' => *depth -= 1,
                b'"' => match string_length(&self.text[at..]) {
                    Some(length) => at += length - 1,
                    None => return self.line_end(at).map(|_| Stop::Broken),
                },
                _ => {}
            }
            at += 1;
        }
        self.end().map(|_| Stop::Broken)
    }

    /// Outside an array a record takes the rest of its last line, so that a line has one answer.
    fn record_end(&self, value_end: usize, setting: Setting) -> Option<usize> {
        match setting {
            Setting::Array => Some(value_end),
            Setting::JsonLines | Setting::Document => self.line_end(value_end),
        }
    }

    /// The first byte after the line end `at` that is not white space, and its line's indentation.
    fn next_content(&self, at: usize) -> Option<(usize, usize)> {
        let mut indent = 0;
        for (offset, byte) in self.text[at..].iter().enumerate() {
            match byte {
                b'\n' => indent = 0,
                b' ' | b'\t' => indent += 1,
                _ => return Some((at + offset, indent)),
            }
        }
        Some((self.end()?, 0))
    }

    fn line_end(&self, at: usize) -> Option<usize> {
        memchr::memchr(b'\n', &self.text[at..])
            .map(|offset| at + offset)
            .or(self.end())
    }

    fn end(&self) -> Option<usize> {
        self.complete.then_some(self.text.len())
    }

    /// Whether the text up to `end` has the syntax of one JSON value. Its encoding is judged later.
    fn is_json(&self, end: usize) -> bool {
        let text = String::from_utf8_lossy(&self.text[..end]);
        Cursor::nested_to(&text, self.limits.depth).value().is_ok()
    }
}
