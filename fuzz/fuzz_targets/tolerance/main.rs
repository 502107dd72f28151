//! Fits, outlines, healed Booleans and offsets keep to their tolerances, judged by true distances.

#![no_main]

#[path = "../../../crates/ellipse-region/tests/tolerance/judge/mod.rs"]
mod judge;
mod regions;
mod splines;

use ellipse_fuzz::{Choices, run};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    match choices.below(5) {
        0 => splines::fit(choices),
        1 => regions::outline(choices),
        2 => regions::heal(choices),
        _ => regions::offset(choices),
    }
}

/// A point of a coarse grid of tenths, where coincidences are common and rounding spoils some.
fn point(choices: &mut Choices) -> [f64; 2] {
    choices.array(|choices| {
        let miss = match choices.below(2) {
            0 => 0.0,
            _ => choices.pick(&[
                1e-16, 1e-15, -3e-15, 1e-12, -1e-9, 1e-6, -3e-4, 1e-3, 0.0123,
            ]),
        };
        f64::from(choices.signed(4)) / 10.0 + miss
    })
}
