//! Lengths with units and percentages, in user units.

use svgtypes::{Length, LengthUnit};

use super::style::Style;
use crate::place::figure::Skip;

const UNREADABLE: Skip = "element with an unreadable length";
const UNRESOLVED: Skip = "element with a length relative to an unknown size";

/// What a percentage is a percentage of.
#[derive(Clone, Copy)]
pub(super) enum Along {
    Width,
    Height,
    Diagonal,
}

/// The sizes that relative lengths refer to. NaN stands for one that the file does not fix, and
/// passes on to every length that depends on it.
#[derive(Clone, Copy)]
pub(super) struct Lengths {
    pub viewport: [f64; 2],
    pub font_size: f64,
}

impl Lengths {
    /// Outside the root element; the font size is CSS's `medium`.
    pub const INITIAL: Self = Self {
        viewport: [f64::NAN; 2],
        font_size: 16.0,
    };

    /// With the element's own font size, if it sets one.
    pub fn with_font_of(self, style: &Style) -> Self {
        let font_size = match style.get("font-size") {
            None | Some("inherit") => self.font_size,
            Some("medium") => Self::INITIAL.font_size,
            Some(text) => parse(text).map_or(f64::NAN, |size| self.convert(size, self.font_size)),
        };
        Self { font_size, ..self }
    }

    /// The length called `name`, if the element has it.
    pub fn get(&self, style: &Style, name: &str, along: Along) -> Result<Option<f64>, Skip> {
        style
            .get(name)
            .map(|text| self.read(text, along))
            .transpose()
    }

    /// A horizontal and a vertical length, each if the element has it.
    pub fn pair(&self, style: &Style, [x, y]: [&str; 2]) -> Result<[Option<f64>; 2], Skip> {
        let x = self.get(style, x, Along::Width)?;
        Ok([x, self.get(style, y, Along::Height)?])
    }

    /// A horizontal and a vertical length that are 0 unless given.
    pub fn point(&self, style: &Style, names: [&str; 2]) -> Result<[f64; 2], Skip> {
        Ok(self.pair(style, names)?.map(Option::unwrap_or_default))
    }

    pub fn read(&self, text: &str, along: Along) -> Result<f64, Skip> {
        self.resolve(parse(text).ok_or(UNREADABLE)?, along)
    }

    pub fn resolve(&self, length: Length, along: Along) -> Result<f64, Skip> {
        let [width, height] = self.viewport;
        let whole = match along {
            Along::Width => width,
            Along::Height => height,
            Along::Diagonal => ((width * width + height * height) / 2.0).sqrt(),
        };
        known(self.convert(length, whole))
    }

    /// CSS fixes an inch at 96 user units.
    fn convert(&self, Length { number, unit }: Length, whole: f64) -> f64 {
        match unit {
            LengthUnit::None | LengthUnit::Px => number,
            LengthUnit::In => number * 96.0,
            LengthUnit::Cm => number / 2.54 * 96.0,
            LengthUnit::Mm => number / 25.4 * 96.0,
            LengthUnit::Pt => number * 4.0 / 3.0,
            LengthUnit::Pc => number * 16.0,
            LengthUnit::Em => number * self.font_size,
            LengthUnit::Ex => number * self.font_size / 2.0,
            LengthUnit::Percent if number == 0.0 => 0.0,
            LengthUnit::Percent => number * whole / 100.0,
        }
    }
}

pub(super) fn known(length: f64) -> Result<f64, Skip> {
    (!length.is_nan()).then_some(length).ok_or(UNRESOLVED)
}

fn parse(text: &str) -> Option<Length> {
    let text = text.trim();
    let lower_case = |_| text.to_ascii_lowercase().parse();
    text.parse().or_else(lower_case).ok()
}
