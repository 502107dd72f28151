//! Checks against the hardware, the standard parser and exact arithmetic.

mod ball;
mod dyadic;
mod filter;
mod rounding;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}
