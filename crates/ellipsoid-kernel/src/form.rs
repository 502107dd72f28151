//! The forms of an ellipsoid, as the numbers that were given.

use ellipse_kernel::form::{Cause, QueryError};
use ellipse_kernel::shared::Locate;
use ellipse_kernel::shared::{Key, Keyed, Members, each, exact, is_positive, rows};

use crate::shape::{Form, Rotated, Spanned};
use crate::{Ellipsoid, Error, Number, Scalar};

/// The ways to write an ellipsoid.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum EllipsoidForm<N = Number> {
    /// A sphere.
    Sphere {
        /// The centre.
        center: [N; 3],
        /// The radius.
        radius: N,
    },
    /// Three radii at right angles.
    Radii {
        /// The centre.
        center: [N; 3],
        /// The radii along the rotated x, y and z axes.
        radii: [N; 3],
        /// The rotation as `[w, x, y, z]`, of any non-zero length.
        quaternion: Option<[N; 4]>,
    },
    /// The points `center + r u + s v + t w` with r² + s² + t² = 1.
    Conjugate {
        /// The centre.
        center: [N; 3],
        /// The vectors `u`, `v` and `w`.
        conjugate: [[N; 3]; 3],
    },
    /// The coefficients of x², y², z², xy, xz, yz, x, y, z and 1.
    Quadric([N; 10]),
    /// The points p with (p − center)ᵀ Σ⁻¹ (p − center) = sigmas².
    Covariance {
        /// The centre.
        center: [N; 3],
        /// The rows of a matrix whose symmetric part Σ is positive definite.
        covariance: [[N; 3]; 3],
        /// The number of standard deviations.
        sigmas: N,
    },
}

impl<N> EllipsoidForm<N> {
    /// The same form with `f` applied to each number, in the order in which they are written.
    pub fn map<M>(&self, mut f: impl FnMut(&N) -> M) -> EllipsoidForm<M> {
        let f = &mut f;
        match self {
            Self::Sphere { center, radius } => EllipsoidForm::Sphere {
                center: each(center, f),
                radius: f(radius),
            },
            Self::Radii {
                center,
                radii,
                quaternion,
            } => EllipsoidForm::Radii {
                center: each(center, f),
                radii: each(radii, f),
                quaternion: quaternion.as_ref().map(|q| each(q, f)),
            },
            Self::Conjugate { center, conjugate } => EllipsoidForm::Conjugate {
                center: each(center, f),
                conjugate: rows(conjugate, f),
            },
            Self::Quadric(coefficients) => EllipsoidForm::Quadric(each(coefficients, f)),
            Self::Covariance {
                center,
                covariance,
                sigmas,
            } => EllipsoidForm::Covariance {
                center: each(center, f),
                covariance: rows(covariance, f),
                sigmas: f(sigmas),
            },
        }
    }

    fn key_at_fault(&self, error: Error) -> Key {
        match (self, error) {
            (Self::Sphere { .. }, _) => Key::Radius,
            (Self::Radii { .. }, Error::ZeroDirection) => Key::Quaternion,
            (Self::Radii { .. }, _) => Key::Radii,
            (Self::Conjugate { .. }, _) => Key::Conjugate,
            (Self::Quadric(_), _) => Key::Quadric,
            (Self::Covariance { .. }, Error::NotPositiveDefinite) => Key::Covariance,
            (Self::Covariance { .. }, _) => Key::Sigmas,
        }
    }
}

impl<N: Clone + Into<Number>> EllipsoidForm<N> {
    /// The ellipsoid that this describes.
    ///
    /// # Errors
    /// If the numbers describe no real ellipsoid.
    pub fn build(&self) -> Result<Ellipsoid, QueryError> {
        Ellipsoid::try_from(self.map(exact)).map_err(|error| self.key_at_fault(error).blame(error))
    }
}

/// As `build`, without converting the numbers or naming a key.
impl<S: Scalar> TryFrom<EllipsoidForm<S>> for Ellipsoid {
    type Error = Error;

    #[inline]
    fn try_from(form: EllipsoidForm<S>) -> Result<Self, Error> {
        match form {
            EllipsoidForm::Sphere { center, radius } => Self::sphere(center, radius),
            EllipsoidForm::Radii {
                center,
                radii,
                quaternion,
            } => match quaternion {
                Some(quaternion) => Self::from_quaternion(center, radii, quaternion),
                None => Self::from_radii(center, radii),
            },
            EllipsoidForm::Conjugate {
                center,
                conjugate: [u, v, w],
            } => Self::from_conjugate(center, u, v, w),
            EllipsoidForm::Quadric(coefficients) => Self::from_quadric(coefficients),
            EllipsoidForm::Covariance {
                center,
                covariance,
                sigmas,
            } => Self::from_covariance(center, covariance, sigmas),
        }
    }
}

impl Keyed for EllipsoidForm {
    fn read(members: &mut Members) -> Result<Self, QueryError> {
        use Key::{Angle, Axis, Degrees, From, Major, Ratio, To};
        let planar_keys = [Axis, Angle, Degrees, Major, Ratio, From, To];
        if let Some(key) = planar_keys.into_iter().find(|&key| members.has(key)) {
            return Err(QueryError::at(key.name(), Cause::PlanarKey));
        }
        Ok(if members.has(Key::Quadric) {
            Self::Quadric(members.list(Key::Quadric)?)
        } else if members.has(Key::Radius) {
            let (center, radius) = (members.list(Key::Center)?, members.number(Key::Radius)?);
            match quaternion(members)? {
                quaternion @ Some(_) if is_positive(&radius) => Self::Radii {
                    center,
                    radii: [radius.clone(), radius.clone(), radius],
                    quaternion,
                },
                _ => Self::Sphere { center, radius },
            }
        } else if members.has(Key::Radii) {
            Self::Radii {
                center: members.list(Key::Center)?,
                radii: members.list(Key::Radii)?,
                quaternion: quaternion(members)?,
            }
        } else if members.has(Key::Conjugate) {
            Self::Conjugate {
                center: members.list(Key::Center)?,
                conjugate: members.lists(Key::Conjugate)?,
            }
        } else if members.has(Key::Covariance) || members.has(Key::Sigmas) {
            Self::Covariance {
                center: members.list(Key::Center)?,
                covariance: members.lists(Key::Covariance)?,
                sigmas: members.number_or(Key::Sigmas, 1)?,
            }
        } else {
            let keys = "`radius`, `radii`, `conjugate` or `covariance`";
            return Err(Cause::Incomplete(keys).into());
        })
    }

    fn write(self, members: &mut Members) {
        match self {
            Self::Sphere { center, radius } => {
                members.put(Key::Center, center).put(Key::Radius, [radius])
            }
            Self::Radii {
                center,
                radii,
                quaternion,
            } => {
                members.put(Key::Center, center).put(Key::Radii, radii);
                match quaternion {
                    Some(quaternion) => members.put(Key::Quaternion, quaternion),
                    None => members,
                }
            }
            Self::Conjugate { center, conjugate } => members
                .put(Key::Center, center)
                .put_lists(Key::Conjugate, conjugate),
            Self::Quadric(coefficients) => members.put(Key::Quadric, coefficients),
            Self::Covariance {
                center,
                covariance,
                sigmas,
            } => members
                .put(Key::Center, center)
                .put_lists(Key::Covariance, covariance)
                .put(Key::Sigmas, [sigmas]),
        };
    }
}

/// A form of the same ellipsoid with nothing rounded: as it was given, if that was by radii or
/// conjugate vectors in ordinary doubles, and otherwise its equation.
impl From<&Ellipsoid> for EllipsoidForm {
    fn from(ellipsoid: &Ellipsoid) -> Self {
        let given = match ellipsoid.form {
            Form::Rotated(Rotated {
                center,
                radii,
                quaternion,
            }) => {
                let quaternion = Some(quaternion).filter(|&q| q != [1.0, 0.0, 0.0, 0.0]);
                match quaternion {
                    None if radii == [radii[0]; 3] => EllipsoidForm::Sphere {
                        center,
                        radius: radii[0],
                    },
                    _ => EllipsoidForm::Radii {
                        center,
                        radii,
                        quaternion,
                    },
                }
            }
            Form::Spanned(Spanned { center, axes }) => EllipsoidForm::Conjugate {
                center,
                conjugate: axes,
            },
            _ => return Self::Quadric(ellipsoid.quadric().map(Number::from)),
        };
        given.map(exact)
    }
}

fn quaternion(members: &mut Members) -> Result<Option<[Number; 4]>, QueryError> {
    let given = members.has(Key::Quaternion);
    given.then(|| members.list(Key::Quaternion)).transpose()
}
