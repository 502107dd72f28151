//! The C interface with any forms, numbers, choices and capacities: no call is an internal fault or
//! writes past its buffer, and the answers agree with one another.

#![no_main]
#![allow(unsafe_code, reason = "this calls the C interface")]

mod calls;
mod curves;
mod regions;
mod shapes;
mod solids;

use ellipse_fuzz::{Choices, run};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    choices.pick(&[
        curves::pair,
        curves::single,
        curves::cuts,
        regions::check,
        solids::check,
    ])(choices);
}
