//! Numbers from text.

use std::str::FromStr;

use num_bigint::BigInt;

use crate::error::MAX_EXPONENT;
use crate::{Integer, ParseError, Rational};

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

impl FromStr for Integer {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        if !unsigned(text).bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(ParseError::Malformed);
        }
        match text.parse::<i128>() {
            Ok(small) => Ok(small.into()),
            Err(_) => text
                .parse::<BigInt>()
                .map(Self::from)
                .map_err(|_| ParseError::Malformed),
        }
    }
}

/// Reads `-7`, `0.1`, `2e-1` or `1/3`, exactly.
impl FromStr for Rational {
    type Err = ParseError;
    fn from_str(text: &str) -> Result<Self, ParseError> {
        if let Some((numerator, denominator)) = text.split_once('/') {
            return Self::new(
                numerator.parse::<Integer>()?,
                denominator.parse::<Integer>()?,
            )
            .ok_or(ParseError::ZeroDenominator);
        }
        let (decimal, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = decimal.split_once('.').unwrap_or((decimal, ""));
        if unsigned(fraction) != fraction {
            return Err(ParseError::Malformed);
        }
        let digits: Integer = [whole, fraction].concat().parse()?;
        let exponent = (exponent.parse::<Integer>()?.to_i128())
            .filter(|exponent| exponent.unsigned_abs() <= u128::from(MAX_EXPONENT))
            .and_then(|exponent| i32::try_from(exponent - fraction.len() as i128).ok())
            .ok_or(ParseError::ExponentTooLarge)?;
        Ok(Self::from(digits) * power_of_ten(exponent))
    }
}

pub(crate) fn power_of_ten(exponent: i32) -> Rational {
    let power = Integer::from(10).pow(exponent.unsigned_abs());
    if exponent < 0 {
        Rational::reduced(Integer::ONE, power)
    } else {
        power.into()
    }
}
