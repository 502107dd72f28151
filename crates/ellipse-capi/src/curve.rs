//! Ellipses, arcs and lines under one name.

use std::ffi::c_int;
use std::mem::MaybeUninit;

use ellipse_kernel::{Arc, Curve, Line};

use crate::answer::{ek_contact, ek_curve_intersection};
use crate::boundary::{Plain, answer, fill, guarded, output, required, shape};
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
        Ok(match self.form {
            EK_CURVE_ELLIPSE => ellipse()?.into(),
            EK_CURVE_ARC => Arc::new(ellipse()?, p, q)?.into(),
            EK_CURVE_ARC_PARAMETERS => Arc::from_parameters(ellipse()?, a, b)?.into(),
            EK_CURVE_ARC_PARAMETER_DEGREES => Arc::from_parameter_degrees(ellipse()?, a, b)?.into(),
            EK_CURVE_ARC_BULGE => Arc::from_bulge(p, q, e)?.into(),
            EK_CURVE_ARC_SVG => {
                Arc::from_svg(p, q, [e, f], degrees, large_arc != 0.0, sweep != 0.0)?.into()
            }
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
        EK_CURVE_LINE => Line::through(p, q),
        EK_CURVE_RAY => Line::ray(p, q),
        EK_CURVE_SEGMENT => Line::segment(p, q),
        _ => return Err(Refusal(EK_ERROR_UNKNOWN_FORM)),
    }?)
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

/// The common points and shared pieces of two curves, of which at most one is straight.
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

/// One contact for each connected stretch along which two curves stay within `tolerance`, sorted
/// by x, y. A gap up to the tolerance is never missed, and one above twice that is never joined.
///
/// With `EK_ERROR_BUFFER_TOO_SMALL` too, `count` is the number of all, and those that fit are written.
///
/// # Safety
/// `contacts` has room for `capacity` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ek_curve_contacts(
    a: Option<&ek_curve>,
    b: Option<&ek_curve>,
    tolerance: f64,
    contacts: *mut ek_contact,
    capacity: usize,
    count: Option<&mut MaybeUninit<usize>>,
) -> ek_status {
    guarded(|| {
        // SAFETY: the caller promises the room.
        let (buffer, count) = (unsafe { output(contacts, capacity) }?, required(count)?);
        let found = shape(a)?.contacts(&shape(b)?, tolerance)?;
        fill(buffer, count, found.into_iter().map(ek_contact::from))
    })
}
