//! Curves in every derived form that share ends: the filters against the exact path.

#![no_main]

#[path = "../../../crates/ellipse-kernel/tests/cad/joints/scene.rs"]
mod scene;

use ellipse_fuzz::{Choices, run};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    scene::Scene::new(|count| choices.below(count)).check();
}
