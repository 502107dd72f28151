//! Finding a key of an object whose text may be damaged elsewhere.

use super::{Cursor, string_length};

/// The text of the value of `key` in the outermost object, if that much of it is intact.
pub fn member<'a>(object: &'a [u8], key: &str) -> Option<&'a str> {
    let rest = &object[member_start(object, key)?..];
    let mut cursor = Cursor::new(rest.utf8_chunks().next()?.valid());
    let value = cursor.value().ok()?;
    // Only what follows a number shows that it has not lost digits.
    let cut_short = value.ends_with(|c: char| c.is_ascii_digit())
        && !matches!(cursor.peek(), Some(b',' | b'}' | b'"'));
    (!cut_short).then_some(value)
}

/// Where the value of `key` begins, judging by quotes and brackets alone.
pub fn member_start(object: &[u8], key: &str) -> Option<usize> {
    let (mut at, mut depth) = (0, 0_isize);
    loop {
        match *object.get(at)? {
            b'{' | b'[' => depth += 1,
            b'}' | b']' => depth -= 1,
            b'"' => {
                let Some(length) = string_length(&object[at..]) else {
                    // An unclosed string spoils only the rest of its line.
                    at += memchr::memchr(b'\n', &object[at..])?;
                    continue;
                };
                let end = at + length;
                if depth == 1
                    && &object[at + 1..end - 1] == key.as_bytes()
                    && let [b':', value @ ..] = object[end..].trim_ascii_start()
                {
                    return Some(object.len() - value.len());
                }
                at = end - 1;
            }
            _ => {}
        }
        at += 1;
    }
}
