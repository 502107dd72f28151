//! From bytes to an XML tree.

use std::collections::HashMap;

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use roxmltree::{Document, Error, Node, ParsingOptions};

use crate::error::{DrawingError, Position};
use crate::limits::ENTITY_TEXT;

/// The text of the file, with its XML declaration blanked out: the parser would refuse one that
/// follows an empty line.
pub(super) fn decode(bytes: &[u8], is_unicode: bool) -> String {
    let start = bytes.len() - bytes.trim_ascii_start().len();
    let end = bytes[start..].starts_with(b"<?xml ").then(|| {
        let closing = bytes.windows(2).position(|pair| pair == b"?>")?;
        Some(closing + 2)
    });
    let (declaration, body) = bytes.split_at(end.flatten().unwrap_or(0));
    let declared = String::from_utf8_lossy(declaration)
        .split_once("encoding")
        .and_then(|(_, rest)| rest.split(['"', '\'']).nth(1))
        .and_then(|label| Encoding::for_label(label.as_bytes()));
    let encoding = match declared {
        _ if is_unicode => UTF_8,
        // A file that declares UTF-16 and has got this far is not in it.
        Some(declared) if declared.output_encoding() != UTF_8 => declared,
        _ if str::from_utf8(body).is_ok() => UTF_8,
        // Wrongly declared. Only the spelling of ids depends on this guess.
        _ => WINDOWS_1252,
    };
    let blank = |&byte: &u8| if byte == b'\n' { '\n' } else { ' ' };
    let mut text: String = declaration.iter().map(blank).collect();
    let (body, _) = encoding.decode_without_bom_handling(body);
    text.push_str(body.trim_end_matches(['\0', '\x1a']));
    text
}

/// Entities declared in the file are expanded; nothing outside the file is ever fetched.
pub(super) fn parse(text: &str) -> Result<Document<'_>, DrawingError> {
    check_entities(text)?;
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(text, options).map_err(|error| {
        let last_line = text.lines().count().max(1);
        let line = error.pos().row as usize;
        // A cut inside a tag or a comment shows up as some other fault at the end of the text.
        let is_cut = line > last_line || (line == last_line && !text.trim_end().ends_with('>'));
        match error {
            Error::UnexpectedEndOfStream | Error::UnclosedRootNode | Error::NoRootNode => {}
            _ if is_cut => {}
            _ => return DrawingError::malformed(Position::Line(line), format!("bad XML: {error}")),
        }
        DrawingError::Truncated(Position::Line(last_line))
    })
}

/// The attribute `name` outside any namespace: the parser's own look-up would also take an
/// editor's `sodipodi:cx` for `cx`.
pub(super) fn attribute<'a>(node: Node<'a, 'a>, name: &str) -> Option<&'a str> {
    let mut plain = node.attributes().filter(|a| a.namespace().is_none());
    plain.find(|a| a.name() == name).map(|a| a.value())
}

/// Bounds the text that entity references expand to. The parser stops loops and deep nests, but
/// not many references to one long entity.
fn check_entities(text: &str) -> Result<(), DrawingError> {
    /// The parser refuses references nested deeper than this.
    const DEPTH: usize = 10;
    let starts = text.match_indices("<!ENTITY");
    let mut declarations = Vec::new();
    let mut scanned = 0;
    for (start, keyword) in starts {
        let rest = &text[start + keyword.len()..];
        let (head, quoted) = rest.split_at(rest.find(['"', '\'']).unwrap_or(rest.len()));
        let quote = quoted.chars().next().unwrap_or('"');
        let value = quoted.split(quote).nth(1).unwrap_or_default();
        scanned += head.len() + value.len();
        ENTITY_TEXT.check(scanned)?;
        let name = head.split_whitespace().find(|word| *word != "%");
        declarations.extend(name.map(|name| (name, value)));
    }
    if declarations.is_empty() {
        return Ok(());
    }

    let expansion = |text: &str, sizes: &HashMap<&str, usize>| {
        let references = text.split('&').skip(1);
        let known = references.filter_map(|rest| sizes.get(rest.split_once(';')?.0));
        known.fold(0usize, |total, size| total.saturating_add(*size))
    };
    let mut sizes = HashMap::new();
    for _ in 0..DEPTH {
        let inner = std::mem::take(&mut sizes);
        for (name, value) in &declarations {
            let size = sizes.entry(*name).or_default();
            *size = expansion(value, &inner)
                .saturating_add(value.len())
                .max(*size);
        }
    }
    // The parser finds each reference by a search through the declarations.
    for size in sizes.values_mut() {
        *size = size.saturating_add(declarations.len() / 16);
    }
    ENTITY_TEXT.check(expansion(text, &sizes))
}
