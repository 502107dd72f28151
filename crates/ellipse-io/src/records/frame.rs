//! What lies between records: white space, the punctuation of an array, and text being skipped.

use super::extent::{Extent, Setting, Window};
use crate::limits::{Limits, MAX_QUERY_BYTES};
use crate::{Cause, Record};

#[derive(Debug, Default)]
pub(super) struct Framer {
    limits: Limits,
    /// The length of a long record when it was last found to be incomplete.
    stalled_at: usize,
    buffer: Vec<u8>,
    /// How much of the buffer has been passed.
    start: usize,
    ended: bool,
    lines_passed: u64,
    /// The white space at the start of the current line, and whether anything has followed it.
    indent: usize,
    past_indent: bool,
    array: Option<OpenArray>,
    /// The last record was exactly one line.
    json_lines: bool,
    /// The rest of this line belongs to a record that was too long.
    skipping_line: bool,
    /// So do the lines that are indented by more than this.
    skipping_block: Option<usize>,
}

#[derive(Debug)]
struct OpenArray {
    line: u64,
    /// A broken element may have taken the closing bracket with it, and has its own error.
    damaged: bool,
}

impl Framer {
    pub fn new(limits: Limits) -> Self {
        Self {
            limits,
            ..Self::default()
        }
    }

    /// The buffer to append more text to.
    pub fn inlet(&mut self) -> &mut Vec<u8> {
        self.buffer.drain(..std::mem::take(&mut self.start));
        &mut self.buffer
    }

    /// Says that no more text will come.
    pub fn end(&mut self) {
        self.ended = true;
    }

    pub fn has_ended(&self) -> bool {
        self.ended
    }

    /// The next record, or `None` if the text so far holds no further whole one.
    pub fn next_record(&mut self) -> Option<Record> {
        // A long record is scanned again only once it has doubled, or when a line seems to end it.
        let rest = &self.buffer[self.start..];
        let may_be_whole = self.ended || rest.ends_with(b"}\n") || rest.len() > self.limits.bytes;
        if rest.len() < 2 * self.stalled_at && !may_be_whole {
            return None;
        }
        let record = self.scan_record();
        let length = self.buffer.len() - self.start;
        self.stalled_at = if record.is_none() && length > MAX_QUERY_BYTES {
            length
        } else {
            0
        };
        record
    }

    fn scan_record(&mut self) -> Option<Record> {
        loop {
            match self.buffer[self.start..] {
                [] => return self.unclosed_array(),
                [b'\n', ..] => {
                    self.start += 1;
                    self.lines_passed += 1;
                    (self.indent, self.past_indent, self.skipping_line) = (0, false, false);
                }
                _ if self.skipping_line => {
                    let rest = &self.buffer[self.start..];
                    self.start += memchr::memchr(b'\n', rest).unwrap_or(rest.len());
                }
                // 0x1A is the end-of-file mark of old DOS tools.
                [b' ' | b'\t' | 0x1A, ..] => {
                    self.start += 1;
                    self.indent += usize::from(!self.past_indent);
                }
                // A byte-order mark, also where files have been joined.
                [0xEF, 0xBB, 0xBF, ..] => self.start += 3,
                _ if self.skipping_block.is_some() => self.skip_block_line()?,
                [b',', ..] if self.array.is_some() => self.pass(1),
                [b']', ..] if self.array.is_some() => {
                    self.array = None;
                    self.pass(1);
                }
                [b'[', ..] if self.array.is_none() && self.window().opens_array()? => {
                    self.array = Some(OpenArray {
                        line: self.line(),
                        damaged: false,
                    });
                    self.pass(1);
                }
                _ => {
                    let extent = self.window().extent(self.setting(), self.indent)?;
                    return Some(self.take(extent));
                }
            }
        }
    }

    fn take(&mut self, Extent { length, broken }: Extent) -> Record {
        let text = &self.buffer[self.start..][..length];
        let line_breaks = memchr::memchr_iter(b'\n', text).count();
        let too_long = length > self.limits.bytes;
        let record = Record::new(self.line(), text, too_long.then_some(Cause::TooLong));
        self.pass(length);
        self.lines_passed += line_breaks as u64;
        self.json_lines = line_breaks == 0 && self.array.is_none();
        self.skipping_line = too_long;
        self.skipping_block = (too_long && line_breaks > 0).then_some(self.indent);
        if let Some(array) = &mut self.array {
            array.damaged |= broken || too_long;
        }
        record
    }

    /// Skips a line of a pretty-printed record that was too long, or finds that the record is over.
    fn skip_block_line(&mut self) -> Option<()> {
        let deeper = self
            .skipping_block
            .is_some_and(|indent| self.indent > indent);
        if deeper && !self.window().starts_query(0)? {
            self.skipping_line = true;
            return Some(());
        }
        self.skipping_block = None;
        if self.buffer[self.start] == b'}' {
            self.pass(1);
        }
        Some(())
    }

    fn unclosed_array(&mut self) -> Option<Record> {
        let array = self.array.take_if(|_| self.ended)?;
        (!array.damaged).then(|| Record::new(array.line, b"", Some(Cause::UnclosedArray)))
    }

    fn pass(&mut self, length: usize) {
        self.start += length;
        self.past_indent = true;
    }

    fn line(&self) -> u64 {
        self.lines_passed + 1
    }

    fn window(&self) -> Window<'_> {
        Window::new(&self.buffer[self.start..], self.ended, self.limits)
    }

    fn setting(&self) -> Setting {
        match (&self.array, self.json_lines) {
            (Some(_), _) => Setting::Array,
            (None, true) => Setting::JsonLines,
            (None, false) => Setting::Document,
        }
    }
}
