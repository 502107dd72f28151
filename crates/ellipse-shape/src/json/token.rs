//! Where a string or a number ends.

/// The length, with both quotes, of the string that `text` starts with, if it ends on its line.
pub fn string_length(text: &[u8]) -> Option<usize> {
    let mut escaped = false;
    for (at, &byte) in text.iter().enumerate().skip(1) {
        match byte {
            b'\n' => return None,
            b'"' if !escaped => return Some(at + 1),
            _ => escaped = byte == b'\\' && !escaped,
        }
    }
    None
}

/// The length of the JSON number that `text` starts with.
#[inline]
pub(super) fn number_length(text: &[u8]) -> Option<usize> {
    let unsigned = text.strip_prefix(b"-").unwrap_or(text);
    if let [b'0', b'0'..=b'9', ..] = unsigned {
        return None;
    }
    let mut rest = after_digits(unsigned)?;
    if let [b'.', fraction @ ..] = rest {
        rest = after_digits(fraction)?;
    }
    if let [b'e' | b'E', b'+' | b'-', exponent @ ..] | [b'e' | b'E', exponent @ ..] = rest {
        rest = after_digits(exponent)?;
    }
    Some(text.len() - rest.len())
}

/// What follows one or more digits. Most of a query is digits, so they are taken eight at a time.
#[inline(always)]
fn after_digits(text: &[u8]) -> Option<&[u8]> {
    const EACH: u64 = u64::from_le_bytes([1; 8]);
    let mut rest = text;
    while let Some((word, later)) = rest.split_first_chunk() {
        // The digits become 0 to 9, and adding 118 takes any other byte to 128 or more, if it was
        // not there already. A carry only disturbs the bytes after the first such one.
        let values = u64::from_le_bytes(*word) ^ (EACH * u64::from(b'0'));
        let others = (values | values.wrapping_add(EACH * 118)) & (EACH * 128);
        if others != 0 {
            rest = &rest[others.trailing_zeros() as usize / 8..];
            break;
        }
        rest = later;
    }
    while let [b'0'..=b'9', later @ ..] = rest {
        rest = later;
    }
    (rest.len() < text.len()).then_some(rest)
}

#[cfg(test)]
mod tests {
    use super::after_digits;

    #[test]
    fn any_other_byte_ends_the_digits_wherever_it_stands() {
        for byte in (0..=u8::MAX).filter(|byte| !byte.is_ascii_digit()) {
            for at in 0..20 {
                let mut text = *b"01234567899876543210";
                text[at] = byte;
                assert_eq!(after_digits(&text), (at > 0).then_some(&text[at..]));
            }
        }
    }
}
