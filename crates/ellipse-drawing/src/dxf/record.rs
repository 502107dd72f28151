//! Records: a group 0 with the tags that follow it.

use super::tags::{Tag, Tags};
use crate::error::DrawingError;

/// An entity, or a marker such as `SECTION` or `ENDBLK`.
pub(super) struct Record<'a> {
    /// The value of group 0, in capitals.
    pub kind: String,
    pub tags: Vec<Tag<'a>>,
}

impl<'a> Record<'a> {
    fn tag(&self, code: i32) -> Option<&Tag<'a>> {
        self.tags.iter().find(|tag| tag.code == code)
    }

    pub fn text(&self, code: i32) -> Option<&'a [u8]> {
        self.tag(code).map(Tag::text)
    }

    pub fn number(&self, code: i32, default: f64) -> Result<f64, DrawingError> {
        self.tag(code).map_or(Ok(default), Tag::number)
    }

    /// The value of a variable of the header.
    pub fn variable(&self, name: &str) -> Option<&Tag<'a>> {
        let pair = self.tags.windows(2).find(|pair| pair[0].is(9, name))?;
        Some(&pair[1])
    }

    pub fn flags(&self) -> Result<i32, DrawingError> {
        Ok(self.number(70, 0.0)? as i32)
    }

    /// The groups `code`, `code + 10` and `code + 20`.
    pub fn vector(&self, code: i32, [x, y, z]: [f64; 3]) -> Result<[f64; 3], DrawingError> {
        Ok([
            self.number(code, x)?,
            self.number(code + 10, y)?,
            self.number(code + 20, z)?,
        ])
    }

    /// A point. Old files leave out z and give an elevation instead.
    pub fn point(&self, code: i32) -> Result<[f64; 3], DrawingError> {
        self.vector(code, [0.0, 0.0, self.number(38, 0.0)?])
    }
}

pub(super) struct Records<'a> {
    tags: Tags<'a>,
    /// The group 0 that ended the previous record.
    ahead: Option<Tag<'a>>,
}

impl<'a> Records<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self, DrawingError> {
        let mut tags = Tags::new(bytes);
        match tags.next()? {
            Some(first) if !first.is(0, "SECTION") && !first.is(0, "EOF") => {
                tags.next()?.ok_or_else(|| tags.truncated())?;
                let cause = "a DXF file starts with group 0 and SECTION";
                Err(DrawingError::malformed(first.position, cause))
            }
            ahead => Ok(Self { tags, ahead }),
        }
    }

    pub fn is_at_end(&self) -> bool {
        self.ahead.is_none()
    }

    pub fn next_is(&self, kind: &str) -> bool {
        self.ahead.is_some_and(|tag| tag.is(0, kind))
    }

    /// The next record. Only `ENDSEC` and `EOF` may be the last one: any other may have lost tags.
    pub fn next(&mut self) -> Result<Record<'a>, DrawingError> {
        let head = self.ahead.take().ok_or_else(|| self.tags.truncated())?;
        let mut record = Record {
            kind: String::from_utf8_lossy(head.text()).to_ascii_uppercase(),
            tags: Vec::new(),
        };
        if record.kind == "EOF" {
            return Ok(record);
        }
        // Applications' own data, in braces or after group 101, reuses the entity's group codes.
        let (mut in_braces, mut embedded) = (false, false);
        while let Some(tag) = self.tags.next()? {
            match tag.code {
                0 => {
                    self.ahead = Some(tag);
                    return Ok(record);
                }
                101 => embedded = true,
                102 => in_braces = tag.text().starts_with(b"{"),
                _ if in_braces || embedded => {}
                _ => record.tags.push(tag),
            }
        }
        if record.kind == "ENDSEC" {
            return Ok(record);
        }
        Err(self.tags.truncated())
    }
}
