//! The exact numbers of the format.

use ellipse_kernel::shared::{self, MAX_DIGITS, PastLimit, excerpt};
use ellipse_kernel::{Integer, Number, ParseError, Rational};

use serde::ser::{Error, Serialize, Serializer};

use super::Cursor;
use crate::{Cause, QueryError};

/// What a JSON number stands for. A string is always the exact rational that it spells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Numbers {
    /// The nearest double.
    #[default]
    Nearest,
    /// The decimal as written.
    Decimal,
}

/// Reads a JSON number, or a string that spells one.
pub fn read_number(cursor: &mut Cursor<'_>, numbers: Numbers) -> Result<Number, QueryError> {
    const EXPECTED: &str = "a finite number";
    if cursor.peek() == Some(b'"') {
        return Ok(exact(cursor.string(EXPECTED)?.trim())?);
    }
    let text = cursor.number(EXPECTED)?;
    Ok(match numbers {
        Numbers::Nearest => nearest(text),
        Numbers::Decimal => exact(text),
    }?)
}

fn nearest(text: &str) -> Result<Number, Cause> {
    let value = text.parse::<f64>().ok().filter(|value| value.is_finite());
    // With so few digits, an exponent past the limit can only give zero or infinity.
    if text.len() > MAX_DIGITS / 2 || value.is_none_or(|value| value == 0.0) {
        check_limits(text)?;
    }
    value.map(Number::from).ok_or(Cause::BeyondDouble)
}

fn exact(text: &str) -> Result<Number, Cause> {
    check_limits(text)?;
    if let Ok(small) = text.parse::<i32>() {
        return Ok(small.into());
    }
    match text.parse::<Rational>() {
        Ok(value) => Ok(value.into()),
        Err(ParseError::ZeroDenominator) => Err(Cause::ZeroDenominator),
        Err(_) => Err(Cause::Unexpected {
            expected: "a finite decimal or fraction such as 0.1, 2e-1 or 1/3",
            found: format!("`{}`", excerpt(text)),
        }),
    }
}

fn check_limits(text: &str) -> Result<(), Cause> {
    shared::check_limits(text, MAX_DIGITS).map_err(|past| match past {
        PastLimit::Digits => Cause::TooManyDigits,
        PastLimit::Exponent => Cause::Exponent,
    })
}

/// A number on its way out: a JSON number if it is a double, and otherwise a string.
pub(super) struct Written<'a>(pub &'a Number);

impl Serialize for Written<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.as_f64() {
            Some(double) => serializer.serialize_f64(double),
            None => {
                let value = self.0.to_rational().map_err(S::Error::custom)?;
                serializer.serialize_str(&decimal(&value).unwrap_or_else(|| value.to_string()))
            }
        }
    }
}

/// A sum or product of doubles as the finite decimal that it is, so that its size can be seen and
/// any language can read it approximately. `None` for other numbers and very long decimals.
fn decimal(value: &Rational) -> Option<String> {
    const LONGEST: u64 = 400;
    let places = value.denominator().bits() - 1;
    let is_dyadic = value.denominator().trailing_zeros() == Some(places);
    if !is_dyadic || !(1..=LONGEST).contains(&places) || value.numerator().bits() > LONGEST {
        return None;
    }
    // n / 2ᵏ = n 5ᵏ / 10ᵏ.
    let digits = (value.numerator().abs() * Integer::from(5).pow(places as u32)).to_string();
    let digits = format!("{digits:0>width$}", width = places as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - places as usize);
    let sign = if *value < Rational::ZERO { "-" } else { "" };
    Some(format!("{sign}{whole}.{fraction}"))
}
