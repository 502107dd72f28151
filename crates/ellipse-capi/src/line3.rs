//! Lines in space.

use ellipse_kernel::Line;

use crate::boundary::{Plain, guarded, shape};
use crate::curve::{EK_CURVE_LINE, EK_CURVE_LINE_DIRECTION, EK_CURVE_RAY, EK_CURVE_SEGMENT, line};
use crate::status::{Refusal, ek_status};
use crate::vector::ek_xyz;

/// A line, ray or segment in space. Ends are included.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_line3 {
    /// `EK_CURVE_LINE`, `EK_CURVE_RAY`, `EK_CURVE_SEGMENT` or `EK_CURVE_LINE_DIRECTION`.
    pub form: u32,
    /// The first point.
    pub p: ek_xyz,
    /// The second point, or the direction.
    pub q: ek_xyz,
}

impl Plain for ek_line3 {
    type Shape = Line<3>;
    fn build(&self) -> Result<Line<3>, Refusal> {
        line(self.form, self.p.into(), self.q.into())
    }
}

/// The whole line through `p` and `q`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line3_through(p: ek_xyz, q: ek_xyz) -> ek_line3 {
    ek_line3 {
        form: EK_CURVE_LINE,
        p,
        q,
    }
}

/// The whole line through `origin` along `direction`, which may have any length but zero.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line3_from_direction(origin: ek_xyz, direction: ek_xyz) -> ek_line3 {
    ek_line3 {
        form: EK_CURVE_LINE_DIRECTION,
        p: origin,
        q: direction,
    }
}

/// The ray from `p` through `q`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line3_ray(p: ek_xyz, q: ek_xyz) -> ek_line3 {
    ek_line3 {
        form: EK_CURVE_RAY,
        p,
        q,
    }
}

/// The segment from `p` to `q`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line3_segment(p: ek_xyz, q: ek_xyz) -> ek_line3 {
    ek_line3 {
        form: EK_CURVE_SEGMENT,
        p,
        q,
    }
}

/// `EK_OK`, or the reason for which queries refuse this line.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line3_validate(line: Option<&ek_line3>) -> ek_status {
    guarded(|| shape(line).map(drop))
}
