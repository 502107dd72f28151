//! A number is a double, or a string that spells an exact rational.

use std::fmt;

use exact_poly::Rational;
use serde::de::{self, Deserializer, Visitor};
use serde::ser::{self, Serializer};
use serde::{Deserialize, Serialize};

use crate::number::limits::{self, MAX_DIGITS, MAX_EXPONENT, PastLimit};
use crate::{Error, Number};

/// A coefficient of an equation is a product of up to twelve of a shape's numbers, and doubles
/// span 632 digits. So any shape that is made from doubles can be written.
const MAX_INTEGER_DIGITS: usize = 10_000;

/// Binary formats cannot tell a double from a string without a tag.
#[derive(Serialize, Deserialize)]
enum Tagged {
    Double(f64),
    Rational(String),
}

fn check_limits(text: &str) -> Result<(), String> {
    let is_integer = !text.contains(['/', '.', 'e', 'E']);
    let limit = if is_integer {
        MAX_INTEGER_DIGITS
    } else {
        MAX_DIGITS
    };
    limits::check_limits(text, limit).map_err(|past| match past {
        PastLimit::Digits => format!("a number has more than {limit} digits"),
        PastLimit::Exponent => format!("a number's exponent is not within ±{MAX_EXPONENT}"),
    })
}

/// A number past the limits is refused here too, so that whatever is written can be read.
impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let tagged = match self.as_f64() {
            Some(double) if double.is_finite() => Tagged::Double(double),
            _ => {
                let text = self.to_rational().map_err(ser::Error::custom)?.to_string();
                check_limits(&text).map_err(ser::Error::custom)?;
                Tagged::Rational(text)
            }
        };
        match tagged {
            _ if !serializer.is_human_readable() => tagged.serialize(serializer),
            Tagged::Double(double) => serializer.serialize_f64(double),
            Tagged::Rational(text) => serializer.serialize_str(&text),
        }
    }
}

impl<'de> Deserialize<'de> for Number {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        if source.is_human_readable() {
            return source.deserialize_any(Reader);
        }
        match Tagged::deserialize(source)? {
            Tagged::Double(double) => Reader.visit_f64(double),
            Tagged::Rational(text) => Reader.visit_str(&text),
        }
    }
}

struct Reader;

impl Visitor<'_> for Reader {
    type Value = Number;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, or a string such as \"0.1\" or \"1/3\"")
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Number, E> {
        (value.is_finite().then(|| value.into())).ok_or_else(|| E::custom(Error::NotFinite))
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Number, E> {
        self.visit_f64(value as f64)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Number, E> {
        self.visit_f64(value as f64)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Number, E> {
        let text = text.trim();
        check_limits(text).map_err(E::custom)?;
        Ok(text.parse::<Rational>().map_err(E::custom)?.into())
    }
}
