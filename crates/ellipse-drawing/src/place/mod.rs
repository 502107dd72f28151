//! The pieces that both readers make, and how a transform puts them in the plane of the drawing.

pub(crate) mod vector;

pub(crate) mod figure;
pub(crate) mod transform;

pub(crate) mod oval;

pub(crate) mod chord;
pub(crate) mod spline;

pub(crate) mod piece;
