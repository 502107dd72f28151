//! Booleans and arrangements of degenerate shapes: point membership, areas and Euler's formula.

#![no_main]

#[path = "../../../crates/ellipse-region/tests/region/scene.rs"]
mod scene;

use ellipse_fuzz::{Choices, note, run};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    let scene = scene::Scene::new(|count| choices.below(count));
    note(format_args!("{scene:?}"));
    scene.check();
}
