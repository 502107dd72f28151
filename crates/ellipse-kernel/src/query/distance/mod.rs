//! Distances from an ellipse to a point, another ellipse or a line.

mod clearance;
mod extreme;
mod support;
