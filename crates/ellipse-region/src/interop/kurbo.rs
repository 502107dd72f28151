//! Regions as kurbo's paths.

use std::f64::consts::FRAC_PI_2;

use kurbo::{BezPath, Point, Vec2};

use crate::{Edge, Error, Region};

impl Region {
    /// The boundary as lines and cubic Béziers, within `tolerance` of it, or within rounding if that is
    /// more. It is right under either fill rule. Needs the feature `kurbo`.
    pub fn to_bez_path(&self, tolerance: f64) -> Result<BezPath, Error> {
        ellipse_kernel::shared::check_tolerance(tolerance)?;
        let mut path = BezPath::new();
        for ring in self.loops() {
            for (position, edge) in ring.edges().enumerate() {
                if position == 0 {
                    path.move_to(point(edge.start()));
                }
                add(&mut path, edge, tolerance);
            }
            path.close_path();
        }
        Ok(path)
    }
}

fn point([x, y]: [f64; 2]) -> Point {
    Point::new(x, y)
}

/// The usual cubic for an angle θ ≤ π/2 of the unit circle strays by under θ⁶ / 55,000, and an affine map
/// stretches that by at most its Frobenius norm.
fn add(path: &mut BezPath, edge: Edge, tolerance: f64) {
    let Some(frame) = edge.frame() else {
        return path.line_to(point(edge.end()));
    };
    let [along, across] = [frame.along, frame.across].map(|x| point(x).to_vec2());
    let sweep = 2.0 * frame.angle.abs();
    let radius = along.x.hypot(along.y).hypot(across.x.hypot(across.y)) / frame.angle.abs();
    let widest = (55_000.0 * (tolerance / radius).max(f64::EPSILON)).powf(1.0 / 6.0);
    let count = (sweep / widest.min(FRAC_PI_2)).ceil().max(1.0);
    let quarter = 0.25 * sweep / count;
    let reach = 2.0 / (3.0 * count)
        * if quarter > 0.0 {
            quarter.tan() / quarter
        } else {
            1.0
        };
    let point_at = edge.points();
    let knot = |part: u32| -> (Point, Vec2) {
        let fraction = f64::from(part) / count;
        let (sin, cos) = (frame.angle * (2.0 * fraction - 1.0)).sin_cos();
        (
            point(point_at(fraction)),
            (along * cos + across * sin) * reach,
        )
    };
    for part in 0..count as u32 {
        let [(from, leaving), (to, arriving)] = [part, part + 1].map(knot);
        path.curve_to(from + leaving, to - arriving, to);
    }
}
