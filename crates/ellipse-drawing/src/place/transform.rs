//! Affine maps of space, and their effect on the xy-plane as seen from above.

use std::ops::Mul;

use super::vector::{Vector, direction_degrees};

/// The images of the three unit vectors and of the origin.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Transform {
    pub axes: [[f64; 3]; 3],
    pub origin: [f64; 3],
}

impl Transform {
    pub const IDENTITY: Self = Self::scale([1.0; 3]);

    pub const fn scale([x, y, z]: [f64; 3]) -> Self {
        Self {
            axes: [[x, 0.0, 0.0], [0.0, y, 0.0], [0.0, 0.0, z]],
            origin: [0.0; 3],
        }
    }

    pub fn translation(origin: [f64; 3]) -> Self {
        Self {
            origin,
            ..Self::IDENTITY
        }
    }

    /// The map of the plane that SVG writes `matrix(a b c d e f)`.
    pub fn planar([a, b, c, d, e, f]: [f64; 6]) -> Self {
        Self {
            axes: [[a, b, 0.0], [c, d, 0.0], [0.0, 0.0, 1.0]],
            origin: [e, f, 0.0],
        }
    }

    /// A turn about z; exact for multiples of 90 degrees.
    pub fn rotation(degrees: f64) -> Self {
        let [cos, sin] = direction_degrees(degrees);
        Self::planar([cos, sin, -sin, cos, 0.0, 0.0])
    }

    /// The same map without its translation.
    pub fn linear(&self) -> Self {
        Self {
            origin: [0.0; 3],
            ..*self
        }
    }

    fn image(&self, [x, y, z]: [f64; 3], origin: [f64; 3]) -> [f64; 3] {
        let [u, v, w] = self.axes;
        // The height joins the origin first, as it does when it is a plane's elevation, so that
        // a line and a polyline that share a vertex still share it afterwards.
        [0, 1, 2].map(|i| (x * u[i] + y * v[i]) + (z * w[i] + origin[i]))
    }

    /// The x and y of a point's image.
    pub fn project(&self, point: [f64; 3]) -> Vector {
        let [x, y, _] = self.image(point, self.origin);
        [x, y]
    }

    /// The x and y of the image of a point of the xy-plane.
    pub fn point(&self, [x, y]: Vector) -> Vector {
        self.project([x, y, 0.0])
    }

    /// The x and y of the image of a vector of the xy-plane.
    pub fn vector(&self, [x, y]: Vector) -> Vector {
        let [x, y, _] = self.image([x, y, 0.0], [0.0; 3]);
        [x, y]
    }

    /// What becomes of the xy-plane.
    pub fn view(&self) -> View {
        let [[a, b, _], [c, d, _], _] = self.axes;
        let size = a.abs().max(b.abs()).max(c.abs()).max(d.abs());
        let area = (a / size) * (d / size) - (b / size) * (c / size);
        if size == 0.0 || area.abs() < EDGE_ON {
            return View::EdgeOn;
        }
        let keeps_angles = (a == d && b == -c) || (a == -d && b == c);
        View::Open {
            mirrored: area < 0.0,
            scale: keeps_angles.then(|| scale_of([a, b])),
        }
    }
}

/// A plane flattened to less than this is seen edge-on: files write the cosine of a right angle
/// as 6e-17 or so, and what is left of the plane's width is then rounding noise.
const EDGE_ON: f64 = 1e-14;

/// How a plane looks from above.
pub(crate) enum View {
    /// As a line or a point.
    EdgeOn,
    /// As a plane; `scale` is given if circles stay circles.
    Open { mirrored: bool, scale: Option<f64> },
}

/// The length of `axis`. A rounded cosine and sine spoil its last bits, which would give turned
/// copies of one circle different radii; a 15-digit decimal that close is what the file said.
fn scale_of([x, y]: Vector) -> f64 {
    let length = x.hypot(y);
    if x == 0.0 || y == 0.0 {
        return length;
    }
    let short = format!("{length:.14e}").parse().ok();
    short
        .filter(|short: &f64| (short - length).abs() <= 2.0 * f64::EPSILON * length)
        .unwrap_or(length)
}

/// `outer * inner` applies `inner` first.
impl Mul for Transform {
    type Output = Self;

    fn mul(self, inner: Self) -> Self {
        Self {
            axes: inner.axes.map(|axis| self.image(axis, [0.0; 3])),
            origin: self.image(inner.origin, self.origin),
        }
    }
}
