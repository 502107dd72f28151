//! Ellipses, arcs and lines under one name.

use std::ffi::c_int;
use std::mem::MaybeUninit;

use ellipse_kernel::form::{ArcForm, LineForm};
use ellipse_kernel::{Arc, Curve, Line, LineKind};

use crate::answer::ek_curve_intersection;
use crate::boundary::{Plain, answer, guarded, shape};
use crate::ellipse::ek_ellipse;
use crate::status::{EK_ERROR_UNKNOWN_FORM, Refusal, ek_status};
use crate::vector::{ek_xy, padded};

/// The form of `ek_curve_from_ellipse`.
pub const EK_CURVE_ELLIPSE: u32 = 1;
/// The form of `ek_arc`.
pub const EK_CURVE_ARC: u32 = 2;
/// The form of `ek_arc_from_parameters`.
pub const EK_CURVE_ARC_PARAMETERS: u32 = 3;
/// The form of `ek_arc_from_parameter_degrees`.
pub const EK_CURVE_ARC_PARAMETER_DEGREES: u32 = 4;
/// The form of `ek_arc_from_bulge`.
pub const EK_CURVE_ARC_BULGE: u32 = 5;
/// The form of `ek_arc_from_svg`.
pub const EK_CURVE_ARC_SVG: u32 = 6;
/// The form of `ek_line_through` and `ek_line3_through`.
pub const EK_CURVE_LINE: u32 = 7;
/// The form of `ek_line_ray` and `ek_line3_ray`.
pub const EK_CURVE_RAY: u32 = 8;
/// The form of `ek_line_segment` and `ek_line3_segment`.
pub const EK_CURVE_SEGMENT: u32 = 9;
/// The form of `ek_arc_through`.
pub const EK_CURVE_ARC_THROUGH: u32 = 10;
/// The form of `ek_line_from_direction` and `ek_line3_from_direction`.
pub const EK_CURVE_LINE_DIRECTION: u32 = 11;

/// An ellipse, arc, line, ray or segment of the plane, as it was given. Ends are included.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_curve {
    /// One of `EK_CURVE_*`.
    pub form: u32,
    /// The ellipse that the form's function takes, if it takes one.
    pub ellipse: ek_ellipse,
    /// Its other arguments, in order, and then zeros.
    pub numbers: [f64; 10],
}

impl ek_curve {
    fn on<const N: usize>(ellipse: ek_ellipse, form: u32, numbers: [f64; N]) -> Self {
        Self {
            form,
            ellipse,
            numbers: padded(numbers),
        }
    }

    fn new<const N: usize>(form: u32, numbers: [f64; N]) -> Self {
        Self::on(ek_ellipse::default(), form, numbers)
    }
}

impl Plain for ek_curve {
    type Shape = Curve;
    fn build(&self) -> Result<Curve, Refusal> {
        let [a, b, c, d, e, f, degrees, large_arc, sweep, _] = self.numbers;
        let (p, q, ellipse) = ([a, b], [c, d], || self.ellipse.build());
        let by_ends = |form| Arc::try_from(form).map(Curve::Arc);
        Ok(match self.form {
            EK_CURVE_ELLIPSE => ellipse()?.into(),
            EK_CURVE_ARC => Arc::new(ellipse()?, p, q)?.into(),
            EK_CURVE_ARC_PARAMETERS => Arc::from_parameters(ellipse()?, a, b)?.into(),
            EK_CURVE_ARC_PARAMETER_DEGREES => Arc::from_parameter_degrees(ellipse()?, a, b)?.into(),
            EK_CURVE_ARC_BULGE => by_ends(ArcForm::Bulge {
                ends: [p, q],
                bulge: e,
            })?,
            EK_CURVE_ARC_SVG => by_ends(ArcForm::Svg {
                ends: [p, q],
                radii: [e, f],
                degrees,
                large: large_arc != 0.0,
                sweep: sweep != 0.0,
            })?,
            EK_CURVE_ARC_THROUGH => by_ends(ArcForm::Through([p, q, [e, f]]))?,
            form => line(form, p, q)?.into(),
        })
    }
}

pub(crate) fn line<const N: usize>(
    form: u32,
    p: [f64; N],
    q: [f64; N],
) -> Result<Line<N>, Refusal> {
    Ok(match form {
        EK_CURVE_LINE => LineForm::Points(LineKind::Line, [p, q]),
        EK_CURVE_RAY => LineForm::Points(LineKind::Ray, [p, q]),
        EK_CURVE_SEGMENT => LineForm::Points(LineKind::Segment, [p, q]),
        EK_CURVE_LINE_DIRECTION => LineForm::Direction {
            origin: p,
            direction: q,
        },
        _ => return Err(Refusal(EK_ERROR_UNKNOWN_FORM)),
    }
    .try_into()?)
}

/// A whole ellipse as a curve.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_from_ellipse(ellipse: ek_ellipse) -> ek_curve {
    ek_curve::on(ellipse, EK_CURVE_ELLIPSE, [])
}

/// The arc counter-clockwise between two directions from the centre. Equal directions give the
/// whole curve.
#[unsafe(no_mangle)]
pub extern "C" fn ek_arc(ellipse: ek_ellipse, from: ek_xy, to: ek_xy) -> ek_curve {
    ek_curve::on(ellipse, EK_CURVE_ARC, [from.x, from.y, to.x, to.y])
}

/// The arc on which the ellipse's parameter grows from `start` to `end`, in radians, as in DXF.
/// Equal values, or values a turn or more apart, give the whole curve.
#[unsafe(no_mangle)]
pub extern "C" fn ek_arc_from_parameters(ellipse: ek_ellipse, start: f64, end: f64) -> ek_curve {
    ek_curve::on(ellipse, EK_CURVE_ARC_PARAMETERS, [start, end])
}

/// As `ek_arc_from_parameters`, in degrees. Multiples of 45 give exact ends.
#[unsafe(no_mangle)]
pub extern "C" fn ek_arc_from_parameter_degrees(
    ellipse: ek_ellipse,
    start: f64,
    end: f64,
) -> ek_curve {
    ek_curve::on(ellipse, EK_CURVE_ARC_PARAMETER_DEGREES, [start, end])
}

/// The circular arc of a polyline: `bulge` is the tangent of a quarter of the sweep, positive
/// counter-clockwise.
#[unsafe(no_mangle)]
pub extern "C" fn ek_arc_from_bulge(start: ek_xy, end: ek_xy, bulge: f64) -> ek_curve {
    ek_curve::new(EK_CURVE_ARC_BULGE, [start.x, start.y, end.x, end.y, bulge])
}

/// The arc of an SVG path's `A` command. The flags `large_arc` and `sweep` are set unless 0.
#[unsafe(no_mangle)]
pub extern "C" fn ek_arc_from_svg(
    start: ek_xy,
    end: ek_xy,
    radii: ek_xy,
    degrees: f64,
    large_arc: c_int,
    sweep: c_int,
) -> ek_curve {
    let [large_arc, sweep] = [large_arc, sweep].map(f64::from);
    let numbers = [
        start.x, start.y, end.x, end.y, radii.x, radii.y, degrees, large_arc, sweep,
    ];
    ek_curve::new(EK_CURVE_ARC_SVG, numbers)
}

/// The circular arc from `start` through `middle` to `end`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_arc_through(start: ek_xy, middle: ek_xy, end: ek_xy) -> ek_curve {
    ek_curve::new(
        EK_CURVE_ARC_THROUGH,
        [start.x, start.y, middle.x, middle.y, end.x, end.y],
    )
}

/// The whole line through `origin` along `direction`, which may have any length but zero.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line_from_direction(origin: ek_xy, direction: ek_xy) -> ek_curve {
    ek_curve::new(
        EK_CURVE_LINE_DIRECTION,
        [origin.x, origin.y, direction.x, direction.y],
    )
}

/// The whole line through `p` and `q`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line_through(p: ek_xy, q: ek_xy) -> ek_curve {
    ek_curve::new(EK_CURVE_LINE, [p.x, p.y, q.x, q.y])
}

/// The ray from `p` through `q`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line_ray(p: ek_xy, q: ek_xy) -> ek_curve {
    ek_curve::new(EK_CURVE_RAY, [p.x, p.y, q.x, q.y])
}

/// The segment from `p` to `q`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_line_segment(p: ek_xy, q: ek_xy) -> ek_curve {
    ek_curve::new(EK_CURVE_SEGMENT, [p.x, p.y, q.x, q.y])
}

/// `EK_OK`, or the reason for which queries refuse this curve.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_validate(curve: Option<&ek_curve>) -> ek_status {
    guarded(|| shape(curve).map(drop))
}

/// The common points and shared pieces of two curves.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_intersect(
    a: Option<&ek_curve>,
    b: Option<&ek_curve>,
    intersection: Option<&mut MaybeUninit<ek_curve_intersection>>,
) -> ek_status {
    answer(intersection, || {
        Ok(shape(a)?.intersect(&shape(b)?)?.try_into()?)
    })
}

/// Whether a point is exactly on a curve: 1 or 0.
#[unsafe(no_mangle)]
pub extern "C" fn ek_curve_passes_through(
    curve: Option<&ek_curve>,
    point: ek_xy,
    is_on: Option<&mut MaybeUninit<u32>>,
) -> ek_status {
    answer(is_on, || {
        Ok(shape(curve)?.passes_through::<f64>(point.into())?.into())
    })
}
