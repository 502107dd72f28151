//! The options of the commands that read JSON.

use ellipse_io::{Numbers, Options};

/// What `--decimal` makes of a JSON number.
pub fn numbers(decimal: bool) -> Numbers {
    match decimal {
        true => Numbers::Decimal,
        false => Numbers::Nearest,
    }
}

/// The options with only `--decimal` and `--tolerance` set.
pub fn of(decimal: bool, tolerance: Option<f64>) -> Options {
    let mut options = Options::default();
    (options.numbers, options.tolerance) = (numbers(decimal), tolerance);
    options
}
