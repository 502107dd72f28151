//! Whole ellipses.

use std::mem::MaybeUninit;

use ellipse_kernel::Ellipse;
use ellipse_kernel::form::{EllipseForm, Orientation};

use crate::answer::ek_points;
use crate::boundary::{Plain, answer, guarded, shape};
use crate::codes::{ek_location, ek_relation, location_code, relation_code};
use crate::status::{EK_ERROR_UNKNOWN_FORM, Refusal, ek_status};
use crate::vector::{ek_xy, padded};

/// The form of `ek_ellipse_circle`.
pub const EK_ELLIPSE_CIRCLE: u32 = 1;
/// The form of `ek_ellipse_from_radii`.
pub const EK_ELLIPSE_RADII: u32 = 2;
/// The form of `ek_ellipse_from_axis`.
pub const EK_ELLIPSE_AXIS: u32 = 3;
/// The form of `ek_ellipse_from_angle`.
pub const EK_ELLIPSE_ANGLE: u32 = 4;
/// The form of `ek_ellipse_from_degrees`.
pub const EK_ELLIPSE_DEGREES: u32 = 5;
/// The form of `ek_ellipse_from_major`.
pub const EK_ELLIPSE_MAJOR: u32 = 6;
/// The form of `ek_ellipse_from_conjugate`.
pub const EK_ELLIPSE_CONJUGATE: u32 = 7;
/// The form of `ek_ellipse_from_conic`.
pub const EK_ELLIPSE_CONIC: u32 = 8;
/// The form of `ek_ellipse_from_foci`.
pub const EK_ELLIPSE_FOCI: u32 = 9;
/// The form of `ek_ellipse_from_covariance`.
pub const EK_ELLIPSE_COVARIANCE: u32 = 10;

/// A circle or an ellipse, as it was given.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct ek_ellipse {
    /// One of `EK_ELLIPSE_*`.
    pub form: u32,
    /// The arguments of the form's function, in order, and then zeros.
    pub numbers: [f64; 6],
}

impl ek_ellipse {
    fn new<const N: usize>(form: u32, numbers: [f64; N]) -> Self {
        Self {
            form,
            numbers: padded(numbers),
        }
    }
}

impl Plain for ek_ellipse {
    type Shape = Ellipse;
    fn build(&self) -> Result<Ellipse, Refusal> {
        let [x, y, a, b, c, d] = self.numbers;
        let center = [x, y];
        let turned = |orientation| EllipseForm::Radii {
            center,
            radii: [a, b],
            orientation,
        };
        Ok(match self.form {
            EK_ELLIPSE_CIRCLE => EllipseForm::Circle { center, radius: a },
            EK_ELLIPSE_RADII => turned(Orientation::Aligned),
            EK_ELLIPSE_AXIS => turned(Orientation::Axis([c, d])),
            EK_ELLIPSE_ANGLE => turned(Orientation::Angle(c)),
            EK_ELLIPSE_DEGREES => turned(Orientation::Degrees(c)),
            EK_ELLIPSE_MAJOR => EllipseForm::Major {
                center,
                major: [a, b],
                ratio: c,
            },
            EK_ELLIPSE_CONJUGATE => EllipseForm::Conjugate {
                center,
                conjugate: [[a, b], [c, d]],
            },
            EK_ELLIPSE_CONIC => EllipseForm::Conic(self.numbers),
            EK_ELLIPSE_FOCI => EllipseForm::Foci {
                foci: [[x, y], [a, b]],
                semi_major: c,
            },
            EK_ELLIPSE_COVARIANCE => EllipseForm::Covariance {
                center,
                covariance: [[a, b], [b, c]],
                sigmas: d,
            },
            _ => return Err(Refusal(EK_ERROR_UNKNOWN_FORM)),
        }
        .try_into()?)
    }
}

/// A circle.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_circle(center: ek_xy, radius: f64) -> ek_ellipse {
    ek_ellipse::new(EK_ELLIPSE_CIRCLE, [center.x, center.y, radius])
}

/// An ellipse with its first radius along x.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_radii(center: ek_xy, radii: ek_xy) -> ek_ellipse {
    ek_ellipse::new(EK_ELLIPSE_RADII, [center.x, center.y, radii.x, radii.y])
}

/// An ellipse with its first radius along `axis`, which may have any length but zero.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_axis(center: ek_xy, radii: ek_xy, axis: ek_xy) -> ek_ellipse {
    let numbers = [center.x, center.y, radii.x, radii.y, axis.x, axis.y];
    ek_ellipse::new(EK_ELLIPSE_AXIS, numbers)
}

/// An ellipse turned counter-clockwise by `angle` radians. Its axis is the correctly rounded
/// cosine and sine.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_angle(center: ek_xy, radii: ek_xy, angle: f64) -> ek_ellipse {
    let numbers = [center.x, center.y, radii.x, radii.y, angle];
    ek_ellipse::new(EK_ELLIPSE_ANGLE, numbers)
}

/// As `ek_ellipse_from_angle`, in degrees. Multiples of 45 give the exact direction.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_degrees(center: ek_xy, radii: ek_xy, degrees: f64) -> ek_ellipse {
    let numbers = [center.x, center.y, radii.x, radii.y, degrees];
    ek_ellipse::new(EK_ELLIPSE_DEGREES, numbers)
}

/// An ellipse as DXF gives it: `major` leads from the centre to the end of one axis, and the other
/// axis is `ratio` times as long.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_major(center: ek_xy, major: ek_xy, ratio: f64) -> ek_ellipse {
    let numbers = [center.x, center.y, major.x, major.y, ratio];
    ek_ellipse::new(EK_ELLIPSE_MAJOR, numbers)
}

/// The points center + u cos t + v sin t.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_conjugate(center: ek_xy, u: ek_xy, v: ek_xy) -> ek_ellipse {
    let numbers = [center.x, center.y, u.x, u.y, v.x, v.y];
    ek_ellipse::new(EK_ELLIPSE_CONJUGATE, numbers)
}

/// The curve a x^2 + b xy + c y^2 + d x + e y + f = 0, with coefficients of either sign.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_conic(
    a: f64,
    b: f64,
    c: f64,
    d: f64,
    e: f64,
    f: f64,
) -> ek_ellipse {
    ek_ellipse::new(EK_ELLIPSE_CONIC, [a, b, c, d, e, f])
}

/// The points whose distances from `f` and `g`, which may coincide, add up to twice `semi_major`.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_foci(f: ek_xy, g: ek_xy, semi_major: f64) -> ek_ellipse {
    ek_ellipse::new(EK_ELLIPSE_FOCI, [f.x, f.y, g.x, g.y, semi_major])
}

/// The points `sigmas` standard deviations from the centre, for the positive definite covariance
/// matrix with the rows (xx, xy) and (xy, yy).
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_from_covariance(
    center: ek_xy,
    xx: f64,
    xy: f64,
    yy: f64,
    sigmas: f64,
) -> ek_ellipse {
    ek_ellipse::new(
        EK_ELLIPSE_COVARIANCE,
        [center.x, center.y, xx, xy, yy, sigmas],
    )
}

/// `EK_OK`, or the reason for which queries refuse this ellipse.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_validate(ellipse: Option<&ek_ellipse>) -> ek_status {
    guarded(|| shape(ellipse).map(drop))
}

/// How two ellipses lie as solids.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_relation(
    a: Option<&ek_ellipse>,
    b: Option<&ek_ellipse>,
    relation: Option<&mut MaybeUninit<ek_relation>>,
) -> ek_status {
    answer(relation, || {
        Ok(relation_code(shape(a)?.relation(&shape(b)?)))
    })
}

/// The common points of two ellipses; none if they are equal.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_intersect(
    a: Option<&ek_ellipse>,
    b: Option<&ek_ellipse>,
    points: Option<&mut MaybeUninit<ek_points>>,
) -> ek_status {
    answer(points, || Ok((&shape(a)?.intersect(&shape(b)?)?).into()))
}

/// Whether a point is inside, on or outside an ellipse.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipse_locate(
    ellipse: Option<&ek_ellipse>,
    point: ek_xy,
    location: Option<&mut MaybeUninit<ek_location>>,
) -> ek_status {
    answer(location, || {
        Ok(location_code(shape(ellipse)?.locate::<f64>(point.into())?))
    })
}
