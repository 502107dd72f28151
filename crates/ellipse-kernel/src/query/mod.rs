//! The public calls. Each tries the filters, and else takes the exact path.

mod arc;
mod area;
pub mod batch;
mod clear;
mod contact;
mod curve;
mod cut;
mod distance;
mod ellipse;
mod equality;
mod hit;
mod index;
mod measure;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
mod parameter;
mod properties;
mod tangents;
mod through;
mod witnesses;

pub use curve::deciding_stage;
pub use hit::Hit;
pub use index::CurveIndex;
