//! The group codes and values of a text or binary DXF file.

use crate::error::{DrawingError, Position};

/// What a binary file starts with.
pub const BINARY_SENTINEL: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";

const COMMENT: i32 = 999;

#[derive(Clone, Copy)]
pub(super) struct Tag<'a> {
    pub code: i32,
    value: Value<'a>,
    /// Where the value is.
    pub position: Position,
}

#[derive(Clone, Copy)]
enum Value<'a> {
    /// Anything in a text file: numbers are only parsed when they are needed.
    Text(&'a [u8]),
    Number(f64),
}

impl<'a> Tag<'a> {
    /// The value in the file's encoding, without surrounding blanks.
    pub fn text(&self) -> &'a [u8] {
        match self.value {
            Value::Text(text) => text.trim_ascii(),
            Value::Number(_) => b"",
        }
    }

    /// Whether this is the tag `code` with the keyword `word`.
    pub fn is(&self, code: i32, word: &str) -> bool {
        self.code == code && self.text().eq_ignore_ascii_case(word.as_bytes())
    }

    pub fn number(&self) -> Result<f64, DrawingError> {
        let number = match self.value {
            Value::Number(number) => Some(number),
            Value::Text(text) => parse(text),
        };
        number.filter(|number| number.is_finite()).ok_or_else(|| {
            let found = match self.value {
                Value::Number(number) => number.to_string(),
                Value::Text(text) => excerpt(text),
            };
            let cause = format!("group {} needs a finite number, not {found}", self.code);
            DrawingError::malformed(self.position, cause)
        })
    }
}

fn parse<T: std::str::FromStr>(text: &[u8]) -> Option<T> {
    str::from_utf8(text.trim_ascii()).ok()?.parse().ok()
}

/// The start of `text`, quoted for a message.
fn excerpt(text: &[u8]) -> String {
    let start = &text[..text.len().min(40)];
    format!("{:?}", String::from_utf8_lossy(start.trim_ascii()))
}

pub(super) struct Tags<'a> {
    rest: &'a [u8],
    layout: Layout,
}

enum Layout {
    Text {
        lines_read: usize,
    },
    /// R12 writes a group code in one byte, later versions in two.
    Binary {
        length: usize,
        wide_codes: bool,
    },
}

impl<'a> Tags<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        match bytes.strip_prefix(BINARY_SENTINEL) {
            Some(rest) => Self {
                rest,
                layout: Layout::Binary {
                    length: bytes.len(),
                    // The file starts with group 0 and "SECTION", or with a comment; R12 escapes
                    // a code as large as that with 255.
                    wide_codes: !matches!(rest, [0, 1..=255, ..] | [255, ..]),
                },
            },
            None => Self {
                // DOS ends a text file with Ctrl-Z.
                rest: bytes.strip_suffix(b"\x1a").unwrap_or(bytes),
                layout: Layout::Text { lines_read: 0 },
            },
        }
    }

    /// The next tag other than a comment; `None` if the file ends between tags.
    pub fn next(&mut self) -> Result<Option<Tag<'a>>, DrawingError> {
        loop {
            let tag = match self.layout {
                Layout::Text { .. } => self.text_tag()?,
                Layout::Binary { .. } if self.rest.is_empty() => None,
                Layout::Binary { wide_codes, .. } => {
                    let tag = self.binary_tag(wide_codes);
                    Some(tag.ok_or_else(|| self.truncated())?)
                }
            };
            if tag.is_none_or(|tag| tag.code != COMMENT) {
                return Ok(tag);
            }
        }
    }

    /// The error for a file that has ended too early.
    pub fn truncated(&self) -> DrawingError {
        DrawingError::Truncated(match self.layout {
            Layout::Text { lines_read } => Position::Line(lines_read.max(1)),
            Layout::Binary { length, .. } => Position::Byte(length),
        })
    }

    fn position(&self) -> Position {
        match self.layout {
            Layout::Text { lines_read } => Position::Line(lines_read),
            Layout::Binary { length, .. } => Position::Byte(length - self.rest.len()),
        }
    }

    fn text_tag(&mut self) -> Result<Option<Tag<'a>>, DrawingError> {
        let mut lines = std::iter::from_fn(|| self.line());
        let Some(line) = lines.find(|line| !line.trim_ascii().is_empty()) else {
            return Ok(None);
        };
        let code = parse(line).ok_or_else(|| {
            let cause = format!("expected a DXF group code, not {}", excerpt(line));
            DrawingError::malformed(self.position(), cause)
        })?;
        let value = Value::Text(self.line().ok_or_else(|| self.truncated())?);
        Ok(Some(Tag {
            code,
            value,
            position: self.position(),
        }))
    }

    /// A line ends with LF, CR LF, a lone CR, or the CR CR LF of a file converted twice.
    fn line(&mut self) -> Option<&'a [u8]> {
        let (Layout::Text { lines_read }, [_, ..]) = (&mut self.layout, self.rest) else {
            return None;
        };
        *lines_read += 1;
        let end = self.rest.iter().position(|b| matches!(b, b'\r' | b'\n'));
        let (line, tail) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        self.rest = match tail {
            [b'\r', b'\r', b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] | [_, rest @ ..] => rest,
            [] => tail,
        };
        Some(line)
    }

    fn binary_tag(&mut self, wide_codes: bool) -> Option<Tag<'a>> {
        let narrow = if wide_codes { [255] } else { self.take()? };
        let code = match narrow {
            [255] => i16::from_le_bytes(self.take()?).into(),
            [code] => code.into(),
        };
        let position = self.position();
        // The type of a value follows from its code: "Group Code Value Types" in the reference.
        let value = match code {
            10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => {
                Value::Number(f64::from_le_bytes(self.take()?))
            }
            60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
                Value::Number(i16::from_le_bytes(self.take()?).into())
            }
            90..=99 | 420..=429 | 440..=459 | 1071 => {
                Value::Number(i32::from_le_bytes(self.take()?).into())
            }
            160..=169 => Value::Number(i64::from_le_bytes(self.take()?) as f64),
            290..=299 => Value::Number(u8::from_le_bytes(self.take()?).into()),
            310..=319 | 1004 => {
                let [length] = self.take()?;
                Value::Text(self.rest.split_off(..usize::from(length))?)
            }
            _ => {
                let length = self.rest.iter().position(|&byte| byte == 0)?;
                Value::Text(&self.rest.split_off(..=length)?[..length])
            }
        };
        Some(Tag {
            code,
            value,
            position,
        })
    }

    fn take<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.rest.split_off(..N)?.try_into().ok()
    }
}
