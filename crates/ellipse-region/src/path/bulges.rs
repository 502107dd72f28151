//! Regions as polylines with bulges.

use crate::{EdgeKind, Error, Region};

impl Region {
    /// Each loop as a closed polyline of `[x, y, bulge]`, which [`Region::from_bulges`] takes.
    ///
    /// An arc of more than three quarters of a turn is written as two, since rounding its ends would
    /// move it far. The only error is [`Error::EllipticalEdge`].
    pub fn to_bulges(&self) -> Result<Vec<Vec<[f64; 3]>>, Error> {
        let polyline = |ring: crate::Loop| {
            let mut vertices = Vec::with_capacity(ring.pieces.len());
            for edge in ring.edges() {
                let ([x, y], bulge) = (edge.start(), edge.bulge());
                if edge.kind() == EdgeKind::Elliptical {
                    return Err(Error::EllipticalEdge);
                } else if bulge.abs() <= 1.0 + std::f64::consts::SQRT_2 {
                    vertices.push([x, y, bulge]);
                } else {
                    // The tangent of half the angle.
                    let half = (1.0_f64.hypot(bulge.recip()) - bulge.recip().abs()).copysign(bulge);
                    let [middle_x, middle_y] = edge.point_at(0.5);
                    vertices.extend([[x, y, half], [middle_x, middle_y, half]]);
                }
            }
            Ok(vertices)
        };
        let mut polylines = Vec::with_capacity(self.loops().len());
        for ring in self.loops() {
            polylines.push(polyline(ring)?);
        }
        Ok(polylines)
    }
}
