//! What the fuzz targets share: inputs made from the fuzzer's bytes, and a plain second model of
//! the geometry to judge answers by.

mod choices;
mod drawing;
mod encodings;
mod equation;
mod hits;
mod nearest;
mod notes;
mod pairs;
mod shift;
mod sketch;
mod surd;

pub use choices::Choices;
pub use drawing::{Reading, assert_reads_alike, read, read_any};
pub use encodings::{marked_utf8, utf16};
pub use equation::{Equation, quotient};
pub use hits::{Cuttable, check_line, check_point};
pub use nearest::{Exact, assert_points, assert_same, cell, exact, is_nearest};
pub use notes::{note, run};
pub use pairs::{Subject, checked, ellipses, pair};
pub use shift::meet_after_shift;
pub use sketch::{Sketch, Stroke, turned};
pub use surd::Surd;
