//! Ellipsoids.

use std::mem::MaybeUninit;

use ellipsoid_kernel::{Ellipsoid, EllipsoidForm};

use crate::answer::ek_points3;
use crate::boundary::{Plain, answer, guarded, shape};
use crate::codes::{ek_location, ek_relation, location_code, relation_code};
use crate::line3::ek_line3;
use crate::status::{EK_ERROR_UNKNOWN_FORM, Refusal, ek_status};
use crate::vector::{ek_xyz, padded};

/// The form of `ek_ellipsoid_sphere`.
pub const EK_ELLIPSOID_SPHERE: u32 = 1;
/// The form of `ek_ellipsoid_from_radii`.
pub const EK_ELLIPSOID_RADII: u32 = 2;
/// The form of `ek_ellipsoid_from_quaternion`.
pub const EK_ELLIPSOID_QUATERNION: u32 = 3;
/// The form of `ek_ellipsoid_from_conjugate`.
pub const EK_ELLIPSOID_CONJUGATE: u32 = 4;
/// The form of `ek_ellipsoid_from_quadric`.
pub const EK_ELLIPSOID_QUADRIC: u32 = 5;
/// The form of `ek_ellipsoid_from_covariance`.
pub const EK_ELLIPSOID_COVARIANCE: u32 = 6;

/// A sphere or an ellipsoid, as it was given.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ek_ellipsoid {
    /// One of `EK_ELLIPSOID_*`.
    pub form: u32,
    /// The arguments of the form's function, in order, and then zeros.
    pub numbers: [f64; 15],
}

impl ek_ellipsoid {
    fn new<const V: usize, const N: usize>(
        form: u32,
        vectors: [ek_xyz; V],
        rest: [f64; N],
    ) -> Self {
        let numbers = vectors.into_iter().flat_map(<[f64; 3]>::from).chain(rest);
        Self {
            form,
            numbers: padded(numbers),
        }
    }
}

impl Plain for ek_ellipsoid {
    type Shape = Ellipsoid;
    fn build(&self) -> Result<Ellipsoid, Refusal> {
        let [x, y, z, a, b, c, d, e, f, g, h, i, sigmas, ..] = self.numbers;
        let (center, rows) = ([x, y, z], [[a, b, c], [d, e, f], [g, h, i]]);
        let turned = |quaternion| EllipsoidForm::Radii {
            center,
            radii: [a, b, c],
            quaternion,
        };
        Ok(match self.form {
            EK_ELLIPSOID_SPHERE => EllipsoidForm::Sphere { center, radius: a },
            EK_ELLIPSOID_RADII => turned(None),
            EK_ELLIPSOID_QUATERNION => turned(Some([d, e, f, g])),
            EK_ELLIPSOID_CONJUGATE => EllipsoidForm::Conjugate {
                center,
                conjugate: rows,
            },
            EK_ELLIPSOID_QUADRIC => EllipsoidForm::Quadric([x, y, z, a, b, c, d, e, f, g]),
            EK_ELLIPSOID_COVARIANCE => EllipsoidForm::Covariance {
                center,
                covariance: rows,
                sigmas,
            },
            _ => return Err(Refusal(EK_ERROR_UNKNOWN_FORM)),
        }
        .try_into()?)
    }
}

/// A sphere.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_sphere(center: ek_xyz, radius: f64) -> ek_ellipsoid {
    ek_ellipsoid::new(EK_ELLIPSOID_SPHERE, [center], [radius])
}

/// An ellipsoid with its radii along x, y and z.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_from_radii(center: ek_xyz, radii: ek_xyz) -> ek_ellipsoid {
    ek_ellipsoid::new(EK_ELLIPSOID_RADII, [center, radii], [])
}

/// An ellipsoid with its radii along the axes as turned by the quaternion w + xi + yj + zk, which
/// may have any length but zero.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_from_quaternion(
    center: ek_xyz,
    radii: ek_xyz,
    w: f64,
    x: f64,
    y: f64,
    z: f64,
) -> ek_ellipsoid {
    ek_ellipsoid::new(EK_ELLIPSOID_QUATERNION, [center, radii], [w, x, y, z])
}

/// The points center + r u + s v + t w with r^2 + s^2 + t^2 = 1. The vectors need only be linearly
/// independent.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_from_conjugate(
    center: ek_xyz,
    u: ek_xyz,
    v: ek_xyz,
    w: ek_xyz,
) -> ek_ellipsoid {
    ek_ellipsoid::new(EK_ELLIPSOID_CONJUGATE, [center, u, v, w], [])
}

/// The surface whose equation has the coefficients of these terms, of either sign.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_from_quadric(
    xx: f64,
    yy: f64,
    zz: f64,
    xy: f64,
    xz: f64,
    yz: f64,
    x: f64,
    y: f64,
    z: f64,
    constant: f64,
) -> ek_ellipsoid {
    let coefficients = [xx, yy, zz, xy, xz, yz, x, y, z, constant];
    ek_ellipsoid::new(EK_ELLIPSOID_QUADRIC, [], coefficients)
}

/// The points `sigmas` standard deviations from the centre, for the covariance matrix with the rows
/// `x`, `y` and `z`. Its symmetric part is taken, and must be positive definite.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_from_covariance(
    center: ek_xyz,
    x: ek_xyz,
    y: ek_xyz,
    z: ek_xyz,
    sigmas: f64,
) -> ek_ellipsoid {
    ek_ellipsoid::new(EK_ELLIPSOID_COVARIANCE, [center, x, y, z], [sigmas])
}

/// `EK_OK`, or the reason for which queries refuse this ellipsoid.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_validate(ellipsoid: Option<&ek_ellipsoid>) -> ek_status {
    guarded(|| shape(ellipsoid).map(drop))
}

/// How two ellipsoids lie as solids.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_relation(
    a: Option<&ek_ellipsoid>,
    b: Option<&ek_ellipsoid>,
    relation: Option<&mut MaybeUninit<ek_relation>>,
) -> ek_status {
    answer(relation, || {
        Ok(relation_code(shape(a)?.relation(&shape(b)?)))
    })
}

/// The common points of an ellipsoid and a line, ray or segment.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_intersect_line(
    ellipsoid: Option<&ek_ellipsoid>,
    line: Option<&ek_line3>,
    points: Option<&mut MaybeUninit<ek_points3>>,
) -> ek_status {
    answer(points, || {
        Ok((&shape(ellipsoid)?.intersect_line(&shape(line)?)?).into())
    })
}

/// Whether a point is inside, on or outside an ellipsoid.
#[unsafe(no_mangle)]
pub extern "C" fn ek_ellipsoid_locate(
    ellipsoid: Option<&ek_ellipsoid>,
    point: ek_xyz,
    location: Option<&mut MaybeUninit<ek_location>>,
) -> ek_status {
    answer(location, || {
        Ok(location_code(
            shape(ellipsoid)?.locate::<f64>(point.into())?,
        ))
    })
}
