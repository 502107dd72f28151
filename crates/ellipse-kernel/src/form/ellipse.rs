//! The forms of an ellipse.

use super::keys::Key;
use super::members::{Keyed, Members};
use super::numbers::{each, exact, is_positive, rows};
use super::{Cause, QueryError};
use crate::{Arc, Ellipse, Error, Number, Scalar};

/// The ways to write an ellipse.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum EllipseForm<N = Number> {
    /// A circle.
    Circle {
        /// The centre.
        center: [N; 2],
        /// The radius.
        radius: N,
    },
    /// Two radii at right angles.
    Radii {
        /// The centre.
        center: [N; 2],
        /// The two radii, in either order of size.
        radii: [N; 2],
        /// Where the first radius points.
        orientation: Orientation<N>,
    },
    /// One radius as a vector and the other as a multiple of it, as in DXF.
    Major {
        /// The centre.
        center: [N; 2],
        /// From the centre to the end of one axis.
        major: [N; 2],
        /// The other radius divided by the length of `major`; it may exceed 1.
        ratio: N,
    },
    /// The points `center + u cos t + v sin t`.
    Conjugate {
        /// The centre.
        center: [N; 2],
        /// The vectors `u` and `v`.
        conjugate: [[N; 2]; 2],
    },
    /// The coefficients of x², xy, y², x, y and 1.
    Conic([N; 6]),
    /// The points whose distances from two foci add up to twice `semi_major`.
    Foci {
        /// The foci, which may coincide.
        foci: [[N; 2]; 2],
        /// The larger radius.
        semi_major: N,
    },
    /// The points p with (p − center)ᵀ Σ⁻¹ (p − center) = sigmas².
    Covariance {
        /// The centre.
        center: [N; 2],
        /// The rows of a matrix whose symmetric part Σ is positive definite.
        covariance: [[N; 2]; 2],
        /// The number of standard deviations.
        sigmas: N,
    },
}

/// The direction of an ellipse's first radius.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Orientation<N = Number> {
    /// Along x.
    Aligned,
    /// Along a vector of any non-zero length.
    Axis([N; 2]),
    /// Counter-clockwise from x, in radians.
    Angle(N),
    /// Counter-clockwise from x, in degrees.
    Degrees(N),
}

impl<N> EllipseForm<N> {
    /// The same form with `f` applied to each number, in the order in which they are written.
    pub fn map<M>(&self, mut f: impl FnMut(&N) -> M) -> EllipseForm<M> {
        let f = &mut f;
        match self {
            Self::Circle { center, radius } => EllipseForm::Circle {
                center: each(center, f),
                radius: f(radius),
            },
            Self::Radii {
                center,
                radii,
                orientation,
            } => EllipseForm::Radii {
                center: each(center, f),
                radii: each(radii, f),
                orientation: match orientation {
                    Orientation::Aligned => Orientation::Aligned,
                    Orientation::Axis(axis) => Orientation::Axis(each(axis, f)),
                    Orientation::Angle(angle) => Orientation::Angle(f(angle)),
                    Orientation::Degrees(degrees) => Orientation::Degrees(f(degrees)),
                },
            },
            Self::Major {
                center,
                major,
                ratio,
            } => EllipseForm::Major {
                center: each(center, f),
                major: each(major, f),
                ratio: f(ratio),
            },
            Self::Conjugate { center, conjugate } => EllipseForm::Conjugate {
                center: each(center, f),
                conjugate: rows(conjugate, f),
            },
            Self::Conic(coefficients) => EllipseForm::Conic(each(coefficients, f)),
            Self::Foci { foci, semi_major } => EllipseForm::Foci {
                foci: rows(foci, f),
                semi_major: f(semi_major),
            },
            Self::Covariance {
                center,
                covariance,
                sigmas,
            } => EllipseForm::Covariance {
                center: each(center, f),
                covariance: rows(covariance, f),
                sigmas: f(sigmas),
            },
        }
    }

    fn key_at_fault(&self, error: Error) -> Key {
        match (self, error) {
            (Self::Circle { .. }, _) => Key::Radius,
            (Self::Radii { .. }, Error::ZeroDirection) => Key::Axis,
            (Self::Radii { .. }, _) => Key::Radii,
            (Self::Major { .. }, Error::ZeroDirection) => Key::Major,
            (Self::Major { .. }, _) => Key::Ratio,
            (Self::Conjugate { .. }, _) => Key::Conjugate,
            (Self::Conic(_), _) => Key::Conic,
            (Self::Foci { .. }, _) => Key::SemiMajor,
            (Self::Covariance { .. }, Error::NotPositiveDefinite) => Key::Covariance,
            (Self::Covariance { .. }, _) => Key::Sigmas,
        }
    }
}

impl<N: Clone + Into<Number>> EllipseForm<N> {
    /// The ellipse that this describes.
    ///
    /// # Errors
    /// If the numbers describe no real ellipse.
    pub fn build(&self) -> Result<Ellipse, QueryError> {
        Ellipse::try_from(self.map(exact)).map_err(|error| self.key_at_fault(error).blame(error))
    }

    /// The part of it that runs counter-clockwise between two directions from the centre.
    ///
    /// # Errors
    /// If the numbers describe no real ellipse, or a direction is zero.
    pub fn build_arc(&self, from: &[N; 2], to: &[N; 2]) -> Result<Arc, QueryError> {
        let [from, to] = [from, to].map(|direction| each(direction, &mut exact));
        let key = if from == [0.into(), 0.into()] {
            Key::From
        } else {
            Key::To
        };
        Arc::new(self.build()?, from, to).map_err(|error| key.blame(error))
    }
}

/// As `build`, without converting the numbers or naming a key.
impl<S: Scalar> TryFrom<EllipseForm<S>> for Ellipse {
    type Error = Error;

    #[inline]
    fn try_from(form: EllipseForm<S>) -> Result<Self, Error> {
        match form {
            EllipseForm::Circle { center, radius } => Self::circle(center, radius),
            EllipseForm::Radii {
                center,
                radii,
                orientation,
            } => match orientation {
                Orientation::Aligned => Self::from_radii(center, radii),
                Orientation::Axis(axis) => Self::from_axis(center, radii, axis),
                Orientation::Angle(angle) => Self::from_angle(center, radii, angle),
                Orientation::Degrees(degrees) => Self::from_degrees(center, radii, degrees),
            },
            EllipseForm::Major {
                center,
                major,
                ratio,
            } => Self::from_major(center, major, ratio),
            EllipseForm::Conjugate {
                center,
                conjugate: [u, v],
            } => Self::from_conjugate(center, u, v),
            EllipseForm::Conic(coefficients) => Self::from_conic(coefficients),
            EllipseForm::Foci { foci, semi_major } => Self::from_foci(foci, semi_major),
            EllipseForm::Covariance {
                center,
                covariance,
                sigmas,
            } => Self::from_covariance(center, covariance, sigmas),
        }
    }
}

impl Keyed for EllipseForm {
    fn read(members: &mut Members) -> Result<Self, QueryError> {
        Ok(if members.has(Key::Conic) {
            Self::Conic(members.list(Key::Conic)?)
        } else if members.has(Key::Radius) {
            let (center, radius) = (members.list(Key::Center)?, members.number(Key::Radius)?);
            match orientation(members)? {
                orientation if orientation != Orientation::Aligned && is_positive(&radius) => {
                    Self::Radii {
                        center,
                        radii: [radius.clone(), radius],
                        orientation,
                    }
                }
                _ => Self::Circle { center, radius },
            }
        } else if members.has(Key::Radii) {
            Self::Radii {
                center: members.list(Key::Center)?,
                radii: members.list(Key::Radii)?,
                orientation: orientation(members)?,
            }
        } else if members.has(Key::Major) || members.has(Key::Ratio) {
            Self::Major {
                center: members.list(Key::Center)?,
                major: members.list(Key::Major)?,
                ratio: members.number(Key::Ratio)?,
            }
        } else if members.has(Key::Conjugate) {
            Self::Conjugate {
                center: members.list(Key::Center)?,
                conjugate: members.lists(Key::Conjugate)?,
            }
        } else if members.has(Key::Foci) || members.has(Key::SemiMajor) {
            Self::Foci {
                foci: members.lists(Key::Foci)?,
                semi_major: members.number(Key::SemiMajor)?,
            }
        } else if members.has(Key::Covariance) || members.has(Key::Sigmas) {
            Self::Covariance {
                center: members.list(Key::Center)?,
                covariance: members.lists(Key::Covariance)?,
                sigmas: members.number_or(Key::Sigmas, 1)?,
            }
        } else if members.has(Key::Center) {
            let keys = "`radius`, `radii`, `major`, `conjugate` or `covariance`";
            return Err(Cause::Incomplete(keys).into());
        } else {
            let keys = "`center`, `conic`, `foci`, `quadric`, `ends`, `through`, `line`, `ray`, \
                        `segment`, `origin` or `point`";
            return Err(Cause::Incomplete(keys).into());
        })
    }

    fn write(self, members: &mut Members) {
        match self {
            Self::Circle { center, radius } => {
                members.put(Key::Center, center).put(Key::Radius, [radius])
            }
            Self::Radii {
                center,
                radii,
                orientation,
            } => {
                members.put(Key::Center, center).put(Key::Radii, radii);
                match orientation {
                    Orientation::Aligned => members,
                    Orientation::Axis(axis) => members.put(Key::Axis, axis),
                    Orientation::Angle(angle) => members.put(Key::Angle, [angle]),
                    Orientation::Degrees(degrees) => members.put(Key::Degrees, [degrees]),
                }
            }
            Self::Major {
                center,
                major,
                ratio,
            } => members
                .put(Key::Center, center)
                .put(Key::Major, major)
                .put(Key::Ratio, [ratio]),
            Self::Conjugate { center, conjugate } => members
                .put(Key::Center, center)
                .put_lists(Key::Conjugate, conjugate),
            Self::Conic(coefficients) => members.put(Key::Conic, coefficients),
            Self::Foci { foci, semi_major } => members
                .put_lists(Key::Foci, foci)
                .put(Key::SemiMajor, [semi_major]),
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

fn orientation(members: &mut Members) -> Result<Orientation, QueryError> {
    if members.has(Key::Axis) {
        members.list(Key::Axis).map(Orientation::Axis)
    } else if members.has(Key::Angle) {
        members.number(Key::Angle).map(Orientation::Angle)
    } else if members.has(Key::Degrees) {
        members.number(Key::Degrees).map(Orientation::Degrees)
    } else {
        Ok(Orientation::Aligned)
    }
}
