//! The names of blocks and layers as Unicode.

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, MACINTOSH, SHIFT_JIS, UTF_8, WINDOWS_1252};
use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use oem_cp::code_table_type::TableType;

use super::record::Record;

#[derive(Clone, Copy)]
pub(super) enum CodePage {
    Standard(&'static Encoding),
    Dos(&'static TableType),
}

impl CodePage {
    pub const DEFAULT: Self = Self::Standard(WINDOWS_1252);

    /// What the header declares. From R2007 (AC1021) on, files are UTF-8 whatever it says.
    pub fn of_header(header: &Record) -> Self {
        let variable = |name| {
            Some(String::from_utf8_lossy(header.variable(name)?.text()).to_ascii_lowercase())
        };
        if variable("$ACADVER").is_some_and(|version| version.as_str() >= "ac1021") {
            return Self::Standard(UTF_8);
        }
        let declared = variable("$DWGCODEPAGE").and_then(|name| Self::named(&name));
        declared.unwrap_or(Self::DEFAULT)
    }

    fn named(name: &str) -> Option<Self> {
        let number = name.trim_start_matches("ansi_").trim_start_matches("dos");
        let encoding = match number {
            "932" => SHIFT_JIS,
            "936" => GBK,
            "949" | "ksc5601" => EUC_KR,
            "950" => BIG5,
            "mac-roman" => MACINTOSH,
            _ => match number.parse().map(|page| DECODING_TABLE_CP_MAP.get(&page)) {
                Ok(Some(table)) => return Some(Self::Dos(table)),
                Ok(None) => Encoding::for_label(format!("windows-{number}").as_bytes())?,
                Err(_) => Encoding::for_label(name.replace('_', "-").as_bytes())?,
            },
        };
        Some(Self::Standard(encoding.output_encoding()))
    }

    pub fn decode(self, bytes: &[u8]) -> String {
        let strictly = |encoding: &'static Encoding| {
            let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
            Some(text.into_owned())
        };
        // Some programs write UTF-8 under any header, and text in a page of single bytes is
        // hardly ever valid UTF-8. The last resort keeps different names different.
        let text = match self {
            Self::Standard(page) if !page.is_single_byte() => {
                strictly(page).or_else(|| strictly(UTF_8))
            }
            Self::Standard(page) => strictly(UTF_8).or_else(|| strictly(page)),
            Self::Dos(table) => strictly(UTF_8).or_else(|| table.decode_string_checked(bytes)),
        };
        unescape(text.or_else(|| strictly(WINDOWS_1252)).unwrap_or_default())
    }
}

/// Replaces the escapes for characters that the code page lacks.
fn unescape(text: String) -> String {
    if !text.contains('\\') {
        return text;
    }
    let mut parts = text.split('\\');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        match escaped(part) {
            Some((character, rest)) => plain.extend([&character, rest]),
            None => plain.extend(["\\", part]),
        }
    }
    plain
}

/// The character that `U+XXXX` or `M+nXXXX` at the start of `text` stands for, and the rest.
fn escaped(text: &str) -> Option<(String, &str)> {
    let hex = |start: usize| u16::from_str_radix(text.get(start..start + 4)?, 16).ok();
    let page = match text.as_bytes() {
        [b'U' | b'u', b'+', ..] => {
            return Some((char::from_u32(hex(2)?.into())?.into(), &text[6..]));
        }
        [b'M' | b'm', b'+', b'1', ..] => SHIFT_JIS,
        [b'M' | b'm', b'+', b'2', ..] => BIG5,
        [b'M' | b'm', b'+', b'3', ..] => EUC_KR,
        [b'M' | b'm', b'+', b'5', ..] => GBK,
        _ => return None,
    };
    let bytes = hex(3)?.to_be_bytes();
    let character = page.decode_without_bom_handling_and_without_replacement(&bytes)?;
    Some((character.into_owned(), &text[7..]))
}
