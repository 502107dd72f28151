//! Counting the lines to which a flag did not apply, to say so once at the end.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ellipse_io::shared::Aside;

use crate::exit::warn;

/// A flag that applies to some lines only, whether a line had no use for it, and what it is for.
type Flag = (&'static str, fn(&Aside) -> bool, &'static str);

const FLAGS: [Flag; 6] = [
    (
        "--explain",
        |line| line.unused.explain,
        "pairs without a point",
    ),
    (
        "--digits",
        |line| line.unused.digits,
        "answers that list points",
    ),
    (
        "--tolerance",
        |line| line.unused.tolerance,
        "a planar curve with a curve, a point or `cutters`",
    ),
    (
        "--distance",
        |line| line.unused.distance,
        "any pair but a line and an ellipsoid",
    ),
    ("--area", |line| line.unused.area, "two whole ellipses"),
    ("--curve", |line| line.unused.curve, "two ellipsoids"),
];

#[derive(Default)]
pub struct Unused([AtomicU64; FLAGS.len()]);

impl Unused {
    pub fn count(&self, aside: &Aside) {
        for (count, (_, is_unused, _)) in self.0.iter().zip(FLAGS) {
            if is_unused(aside) {
                count.fetch_add(1, Relaxed);
            }
        }
    }

    pub fn warn(&self, file: &str) {
        for (count, (flag, _, pairs)) in self.0.iter().zip(FLAGS) {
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
