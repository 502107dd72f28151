//! Regions as filled or dashed paths.

use std::f64::consts::FRAC_PI_2;
use std::io::{self, Write};

use ellipse_region::Region;

use super::camera::Camera;
use super::outline::{Frame, Vector};

#[derive(Clone, Debug)]
pub(super) struct Patch {
    pub name: String,
    pub region: Region,
    pub corners: [Vector; 2],
    pub is_filled: bool,
}

impl Patch {
    /// Writes the start of its `path` element.
    pub fn open(&self, camera: &Camera, out: &mut impl Write) -> io::Result<()> {
        write!(out, r#"<path d=""#)?;
        for ring in self.region.loops() {
            for (position, edge) in ring.edges().enumerate() {
                if position == 0 {
                    let [x, y] = camera.point(edge.start());
                    write!(out, "M{x:.2} {y:.2}")?;
                }
                let (frame, sweep) = (edge.conjugate(), edge.sweep());
                let axes = frame.map(|[center, u, v]| camera.frame(Frame { center, u, v }).axes());
                let steps = (sweep.abs() / FRAC_PI_2).ceil().max(1.0);
                for step in 1..=steps as u8 {
                    let [x, y] = camera.point(edge.point_at(f64::from(step) / steps));
                    match axes {
                        // The arc leaves its chord by at most a sweep² / 8.
                        Some(([a, b], degrees)) if a.is_finite() && a * sweep * sweep >= 0.1 => {
                            let flag = u8::from(camera.y_down == (sweep > 0.0));
                            write!(out, "A{a:.3} {b:.3} {degrees:.3} 0 {flag} {x:.2} {y:.2}")?;
                        }
                        _ => write!(out, "L{x:.2} {y:.2}")?,
                    }
                }
            }
            write!(out, "Z")?;
        }
        let paint = match self.is_filled {
            true => {
                r##"fill="#0072b2" fill-opacity="0.22" stroke="#0072b2" stroke-linejoin="round""##
            }
            false => r##"fill="none" stroke="#8a94a3" stroke-width="0.8" stroke-dasharray="4 3""##,
        };
        write!(out, "\" {paint}")
    }
}
