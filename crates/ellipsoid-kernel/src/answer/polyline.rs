//! A traced curve.

/// A loop of the intersection, or a piece of it between tangent points, as straight segments.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Polyline {
    pub(crate) vertices: Vec<[f64; 3]>,
    pub(crate) closed: bool,
    pub(crate) tangential: bool,
}

impl Polyline {
    /// At least three points, in order along the curve. Neighbours differ, unless the whole curve
    /// is so small that it rounds to fewer than three points.
    pub fn vertices(&self) -> &[[f64; 3]] {
        &self.vertices
    }

    /// Whether this is a loop through no tangent point; a last segment then leads back to the
    /// first vertex, which is not repeated. Otherwise the first and the last vertex are tangent
    /// points, bit for bit, and may be the same one.
    pub fn is_closed(&self) -> bool {
        self.closed
    }

    /// Whether the surfaces are tangent all along it; otherwise they cross.
    pub fn is_tangential(&self) -> bool {
        self.tangential
    }
}
