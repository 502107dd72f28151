//! The queries on ellipsoids against planted answers, symmetry, affine maps and the exact path.

mod curves;
mod distances;
mod interop;
mod plane_sections;
mod relations;
mod shapes;
mod stages;
mod support;
mod touches;
mod witnesses;
