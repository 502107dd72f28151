//! Limits on numbers in text, so that a short text cannot ask for a long computation.

/// The most digits in a decimal, or in each part of a fraction.
pub const MAX_DIGITS: usize = 2000;

/// The largest size of a decimal exponent.
pub const MAX_EXPONENT: u32 = 2000;

/// The deepest nesting of objects and arrays in a query, itself included.
pub const MAX_DEPTH: usize = 64;

/// The limit that a number passes.
#[derive(Clone, Copy, Debug)]
pub enum PastLimit {
    /// That on its digits.
    Digits,
    /// [`MAX_EXPONENT`].
    Exponent,
}

/// Refuses a decimal or fraction that is past the limits. Its syntax is judged when it is parsed.
pub fn check_limits(text: &str, max_digits: usize) -> Result<(), PastLimit> {
    for part in text.split('/') {
        let (mantissa, exponent) = part.split_once(['e', 'E']).unwrap_or((part, ""));
        if mantissa.len() > max_digits {
            let unsigned = mantissa.trim_start_matches(['+', '-']);
            let digits = unsigned.strip_prefix("0.").unwrap_or(unsigned);
            if digits.bytes().filter(u8::is_ascii_digit).count() > max_digits {
                return Err(PastLimit::Digits);
            }
        }
        let size = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        let is_integer = !size.is_empty() && size.bytes().all(|byte| byte.is_ascii_digit());
        if is_integer && !size.parse().is_ok_and(|size: u32| size <= MAX_EXPONENT) {
            return Err(PastLimit::Exponent);
        }
    }
    Ok(())
}
