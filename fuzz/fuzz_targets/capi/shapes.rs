//! Structs filled in directly, so that they need not be any that a constructor makes.

use ellipse_capi::*;
use ellipse_fuzz::{Choices, note};

/// Mostly on a small grid, where shapes are valid and meet.
pub fn number(choices: &mut Choices) -> f64 {
    match choices.below(16) {
        0..=7 => (1 + choices.below(4)) as f64,
        8..=14 => choices.signed(4).into(),
        _ => choices.double(),
    }
}

pub fn point(choices: &mut Choices) -> ek_xy {
    noted(choices.array(number)).into()
}

pub fn tolerance(choices: &mut Choices) -> f64 {
    let any = choices.double();
    noted(choices.pick(&[0.0, 1e-9, 1e-3, 0.5, any]))
}

/// A code from 1 to `last`, or at times one that means nothing.
pub fn code(choices: &mut Choices, last: u32) -> u32 {
    noted(match choices.below(32) {
        31 => choices.pick(&[0, last + 1, u32::MAX]),
        _ => 1 + choices.below(last as usize) as u32,
    })
}

pub fn ellipse(choices: &mut Choices) -> ek_ellipse {
    ek_ellipse {
        form: code(choices, EK_ELLIPSE_COVARIANCE),
        numbers: noted(choices.array(number)),
    }
}

pub fn curve(choices: &mut Choices) -> ek_curve {
    ek_curve {
        form: code(choices, EK_CURVE_LINE_DIRECTION),
        ellipse: ellipse(choices),
        numbers: noted(choices.array(number)),
    }
}

pub fn noted<T: std::fmt::Debug>(value: T) -> T {
    note(format_args!("{value:?}"));
    value
}
