//! Status codes and their messages.

use std::ffi::c_char;
use std::sync::LazyLock;

use ellipse_kernel::Error;

use crate::codes::{Names, code_of};

/// `EK_OK` or one of `EK_ERROR_*`. Later versions may add errors.
pub type ek_status = u32;

/// The call succeeded.
pub const EK_OK: ek_status = 0;
/// A pointer is null.
pub const EK_ERROR_NULL: ek_status = 1;
/// A buffer is too small. Its count tells the size needed.
pub const EK_ERROR_BUFFER_TOO_SMALL: ek_status = 2;
/// A count or capacity is more than any array can hold, as after a cast of -1.
pub const EK_ERROR_COUNT_TOO_LARGE: ek_status = 3;
/// The `form` of a shape is none of those known, as in a zeroed struct.
pub const EK_ERROR_UNKNOWN_FORM: ek_status = 4;
/// This thread does not round to nearest, or flushes subnormal numbers to zero.
pub const EK_ERROR_FLOAT_ENVIRONMENT: ek_status = 5;
/// A fault in the library. It stays usable.
pub const EK_ERROR_INTERNAL: ek_status = 6;
/// A curve has no such hit, or no part between the two.
pub const EK_ERROR_NO_SUCH_PART: ek_status = 7;
/// A fill, operation or join is none of those known.
pub const EK_ERROR_UNKNOWN_CHOICE: ek_status = 8;

/// An input is NaN or infinite.
pub const EK_ERROR_NOT_FINITE: ek_status = 100;
/// A radius is zero or negative.
pub const EK_ERROR_RADIUS_NOT_POSITIVE: ek_status = 101;
/// The ratio of the axes is zero or negative.
pub const EK_ERROR_RATIO_NOT_POSITIVE: ek_status = 102;
/// A vector that should give a direction is zero.
pub const EK_ERROR_ZERO_DIRECTION: ek_status = 103;
/// The conjugate vectors do not span the plane, or space.
pub const EK_ERROR_DEPENDENT_AXES: ek_status = 104;
/// The equation is of another kind: a hyperbola, a parabola, lines, or their like in space.
pub const EK_ERROR_NOT_DEFINITE: ek_status = 105;
/// The equation holds at one point only.
pub const EK_ERROR_SINGLE_POINT: ek_status = 106;
/// The equation holds at no real point.
pub const EK_ERROR_NO_REAL_POINT: ek_status = 107;
/// The two points that should fix a line are one.
pub const EK_ERROR_SAME_POINTS: ek_status = 108;
/// A bulge of 0 describes a segment, not an arc.
pub const EK_ERROR_ZERO_BULGE: ek_status = 109;
/// No function returns this.
pub const EK_ERROR_BOTH_STRAIGHT: ek_status = 110;
/// A tolerance is below zero.
pub const EK_ERROR_TOLERANCE_NEGATIVE: ek_status = 111;
/// Doubles are too far apart, where the curve lies, to keep within the tolerance.
pub const EK_ERROR_TOLERANCE_TOO_FINE: ek_status = 112;
/// Tracing to this tolerance would pass the limit on vertices.
pub const EK_ERROR_TOO_MANY_VERTICES: ek_status = 113;
/// Tracing would pass the limit on the working precision.
pub const EK_ERROR_NEARLY_DEGENERATE: ek_status = 114;
/// A result is finite but rounds to infinity.
pub const EK_ERROR_OVERFLOW: ek_status = 115;
/// Three points on one line fix no circle.
pub const EK_ERROR_COLLINEAR: ek_status = 116;
/// The foci are not inside the ellipse.
pub const EK_ERROR_FOCI_TOO_FAR: ek_status = 117;
/// A covariance matrix is not positive definite.
pub const EK_ERROR_NOT_POSITIVE_DEFINITE: ek_status = 118;
/// The number of standard deviations is zero or negative.
pub const EK_ERROR_SIGMAS_NOT_POSITIVE: ek_status = 119;
/// A line or ray has no length or box, and bounds no region.
pub const EK_ERROR_UNBOUNDED: ek_status = 120;

/// The curves cross more often than the limit allows.
pub const EK_ERROR_TOO_MANY_CROSSINGS: ek_status = 200;
/// A loop of curves is not closed.
pub const EK_ERROR_GAP: ek_status = 201;
/// The text is not SVG path data.
pub const EK_ERROR_PATH_DATA: ek_status = 202;
/// The path has a Bezier curve, which needs a tolerance.
pub const EK_ERROR_BEZIER: ek_status = 203;
/// With a tolerance, coordinates and distances may be at most 1e60.
pub const EK_ERROR_TOO_LARGE: ek_status = 204;
/// The tolerance needs more arcs than the limit allows.
pub const EK_ERROR_TOO_MANY_ARCS: ek_status = 205;

/// The errors of the kernels that a C caller can meet.
static KERNEL_ERRORS: [(ek_status, Error); 21] = [
    (EK_ERROR_NOT_FINITE, Error::NotFinite),
    (EK_ERROR_RADIUS_NOT_POSITIVE, Error::RadiusNotPositive),
    (EK_ERROR_RATIO_NOT_POSITIVE, Error::RatioNotPositive),
    (EK_ERROR_ZERO_DIRECTION, Error::ZeroDirection),
    (EK_ERROR_DEPENDENT_AXES, Error::DependentAxes),
    (EK_ERROR_NOT_DEFINITE, Error::NotDefinite),
    (EK_ERROR_SINGLE_POINT, Error::SinglePoint),
    (EK_ERROR_NO_REAL_POINT, Error::NoRealPoint),
    (EK_ERROR_SAME_POINTS, Error::SamePoints),
    (EK_ERROR_ZERO_BULGE, Error::ZeroBulge),
    (EK_ERROR_BOTH_STRAIGHT, Error::BothStraight),
    (EK_ERROR_TOLERANCE_NEGATIVE, Error::ToleranceNegative),
    (EK_ERROR_TOLERANCE_TOO_FINE, Error::ToleranceTooFine),
    (EK_ERROR_TOO_MANY_VERTICES, Error::TooManyVertices),
    (EK_ERROR_NEARLY_DEGENERATE, Error::NearlyDegenerate),
    (EK_ERROR_OVERFLOW, Error::Overflow),
    (EK_ERROR_COLLINEAR, Error::Collinear),
    (EK_ERROR_FOCI_TOO_FAR, Error::FociTooFar),
    (EK_ERROR_NOT_POSITIVE_DEFINITE, Error::NotPositiveDefinite),
    (EK_ERROR_SIGMAS_NOT_POSITIVE, Error::SigmasNotPositive),
    (EK_ERROR_UNBOUNDED, Error::Unbounded),
];

/// Why a call fails: any status but `EK_OK`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Refusal(pub(crate) ek_status);

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self(code_of(&KERNEL_ERRORS, error).unwrap_or(EK_ERROR_INTERNAL))
    }
}

impl From<ellipse_region::Error> for Refusal {
    fn from(error: ellipse_region::Error) -> Self {
        use ellipse_region::Error::*;
        Self(match error {
            Shape(error) => return error.into(),
            Unbounded => EK_ERROR_UNBOUNDED,
            TooManyCrossings => EK_ERROR_TOO_MANY_CROSSINGS,
            Gap { .. } => EK_ERROR_GAP,
            PathData(_) => EK_ERROR_PATH_DATA,
            Bezier => EK_ERROR_BEZIER,
            TooLarge => EK_ERROR_TOO_LARGE,
            TooManyArcs => EK_ERROR_TOO_MANY_ARCS,
            _ => EK_ERROR_INTERNAL,
        })
    }
}

/// What a status means, in English. The text is never null and is never freed.
#[unsafe(no_mangle)]
pub extern "C" fn ek_status_message(status: ek_status) -> *const c_char {
    static KERNEL_MESSAGES: LazyLock<Names> =
        LazyLock::new(|| Names::new(&KERNEL_ERRORS, |error| error.to_string()));
    match status {
        EK_OK => c"success",
        EK_ERROR_NULL => c"a pointer is null",
        EK_ERROR_BUFFER_TOO_SMALL => c"the buffer is too small",
        EK_ERROR_COUNT_TOO_LARGE => c"a count is larger than any array",
        EK_ERROR_UNKNOWN_FORM => c"the form of a shape is unknown",
        EK_ERROR_FLOAT_ENVIRONMENT => {
            c"the thread does not round to nearest, or flushes subnormals"
        }
        EK_ERROR_INTERNAL => c"a fault in the library",
        EK_ERROR_NO_SUCH_PART => c"the curve has no such hit, or no part between the two",
        EK_ERROR_UNKNOWN_CHOICE => c"a fill, operation or join is unknown",
        EK_ERROR_TOO_MANY_CROSSINGS => c"the curves cross more often than the limit allows",
        EK_ERROR_GAP => c"a loop of curves is not closed",
        EK_ERROR_PATH_DATA => c"the text is not SVG path data",
        EK_ERROR_BEZIER => c"the path has a Bezier curve, which needs a tolerance",
        EK_ERROR_TOO_LARGE => c"with a tolerance, coordinates and distances may be at most 1e60",
        EK_ERROR_TOO_MANY_ARCS => c"the tolerance needs more arcs than the limit allows",
        _ => KERNEL_MESSAGES.get(status),
    }
    .as_ptr()
}
