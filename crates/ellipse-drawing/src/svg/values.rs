//! Which CSS values a browser would drop.
//!
//! A value that may be valid is kept even if the reader cannot work it out, as with `calc()`: its
//! element is then skipped with a warning.

const EVERYWHERE: [&str; 5] = ["inherit", "initial", "unset", "revert", "revert-layer"];

#[rustfmt::skip]
const LENGTH_UNITS: [&str; 20] = [
    "%", "px", "in", "cm", "mm", "q", "pt", "pc", "em", "ex", "ch", "cap", "ic", "lh",
    "rem", "rex", "rch", "rcap", "ric", "rlh",
];
const ANGLE_UNITS: [&str; 4] = ["deg", "rad", "grad", "turn"];

#[rustfmt::skip]
const FONT_SIZES: [&str; 11] = [
    "xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large",
    "smaller", "larger", "math",
];
#[rustfmt::skip]
const SYSTEM_FONTS: [&str; 6] = [
    "caption", "icon", "menu", "message-box", "small-caption", "status-bar",
];
/// Every value of `display` holds one of these.
#[rustfmt::skip]
const DISPLAYS: [&str; 11] = [
    "none", "inline", "block", "contents", "flex", "grid", "table", "flow", "list-item", "ruby", "math",
];
/// Transforms of space, which the reader does not work out.
#[rustfmt::skip]
const OTHER_FUNCTIONS: [&str; 6] = [
    "matrix3d", "rotate3d", "rotatex", "rotatey", "scalez", "perspective",
];

pub(super) fn may_be_valid(property: &str, value: &str) -> bool {
    let value = &*value.to_ascii_lowercase();
    let words = || value.split_whitespace();
    let is_length_or_number = || is_length(value) || is_number(value);
    match property {
        _ if value.is_empty() => false,
        _ if EVERYWHERE.contains(&value) || value.contains("var(") => true,
        "transform" => value == "none" || is_transform_list(value),
        _ if value.contains('(') => true,
        "cx" | "cy" | "x" | "y" => is_length_or_number(),
        "r" => is_length_or_number() && !value.starts_with('-'),
        "rx" | "ry" | "width" | "height" => {
            value == "auto" || is_length_or_number() && !value.starts_with('-')
        }
        "font-size" => {
            let is_keyword = FONT_SIZES.contains(&value) || SYSTEM_FONTS.contains(&value);
            is_keyword || is_length_or_number() && !value.starts_with('-')
        }
        "translate" => value == "none" || words().count() <= 3 && words().all(is_length),
        "rotate" => value == "none" || words().any(is_angle),
        "scale" => value == "none" || words().count() <= 3 && words().all(is_factor),
        "d" => value == "none",
        "display" => DISPLAYS.iter().any(|word| value.contains(word)),
        "visibility" => matches!(value, "visible" | "hidden" | "collapse"),
        "transform-box" => value.ends_with("-box"),
        "transform-origin" => {
            let is_side = |word| matches!(word, "left" | "right" | "top" | "bottom" | "center");
            words().all(|word| is_side(word) || is_length(word))
        }
        _ => true,
    }
}

/// The size in the shorthand `font`, which must be followed by a family.
pub(super) fn font_size(font: &str) -> Option<&str> {
    let lower = &*font.to_ascii_lowercase();
    if EVERYWHERE.contains(&lower) || SYSTEM_FONTS.contains(&lower) || font.contains('(') {
        return Some(font);
    }
    let mut words = font
        .split([' ', '\t', '\n', '/'])
        .filter(|word| !word.is_empty());
    let size = words.find(|word| {
        let word = &*word.to_ascii_lowercase();
        is_length(word) || FONT_SIZES.contains(&word)
    });
    words.next().and(size)
}

fn is_transform_list(list: &str) -> bool {
    let is_call = |call: &str| {
        let Some((name, arguments)) = call.split_once('(') else {
            return false;
        };
        let (counts, is_argument): (_, fn(&str) -> bool) = match name.trim_start() {
            "translate" => (1..=2, is_length),
            "translatex" | "translatey" | "translatez" => (1..=1, is_length),
            "translate3d" => (3..=3, is_length),
            "scale" => (1..=2, is_factor),
            "scalex" | "scaley" => (1..=1, is_factor),
            "scale3d" => (3..=3, is_factor),
            "rotate" | "rotatez" | "skewx" | "skewy" => (1..=1, is_angle),
            "skew" => (1..=2, is_angle),
            "matrix" => (6..=6, is_number),
            other => return OTHER_FUNCTIONS.contains(&other),
        };
        let mut arguments = arguments.split(',').map(str::trim);
        counts.contains(&arguments.clone().count()) && arguments.all(is_argument)
    };
    let Some(calls) = list.strip_suffix(')') else {
        return false;
    };
    let is_nested = calls.split(')').any(|call| call.matches('(').count() > 1);
    is_nested || calls.split(')').all(is_call)
}

/// The number and the unit of a word such as `1.5em`.
fn quantity(word: &str) -> Option<(f64, &str)> {
    let number = word.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%');
    Some((number.parse().ok()?, &word[number.len()..]))
}

fn is_number(word: &str) -> bool {
    matches!(quantity(word), Some((_, "")))
}

fn is_factor(word: &str) -> bool {
    matches!(quantity(word), Some((_, "" | "%")))
}

/// Only zero needs no unit.
fn is_length(word: &str) -> bool {
    quantity(word).is_some_and(|(number, unit)| {
        // The units of viewports and containers come in many kinds, such as `dvmin` and `cqw`.
        let is_relative = unit.contains('v') || unit.starts_with("cq");
        LENGTH_UNITS.contains(&unit) || is_relative || (number, unit) == (0.0, "")
    })
}

fn is_angle(word: &str) -> bool {
    quantity(word).is_some_and(|pair| ANGLE_UNITS.contains(&pair.1) || pair == (0.0, ""))
}
