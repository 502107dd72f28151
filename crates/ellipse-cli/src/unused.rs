//! Counting the queries to which a flag did not apply, to say so once at the end.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ellipse_io::{Aside, OPTIONAL_FLAGS};

use crate::exit::warn;

#[derive(Default)]
pub struct Unused([AtomicU64; OPTIONAL_FLAGS.len()]);

impl Unused {
    pub fn count(&self, aside: &Aside) {
        for (count, _) in self
            .0
            .iter()
            .zip(aside.unused)
            .filter(|(_, unused)| *unused)
        {
            count.fetch_add(1, Relaxed);
        }
    }

    pub fn warn(&self, file: &str) {
        for (count, (flag, pairs)) in self.0.iter().zip(OPTIONAL_FLAGS) {
            let (count, queries) = match count.load(Relaxed) {
                0 => continue,
                1 => (1, "query"),
                count => (count, "queries"),
            };
            warn(
                file,
                format_args!("{flag} did not apply to {count} {queries}: it is for {pairs}"),
            );
        }
    }
}
