//! Ellipsoids under the keys of `docs/format.md`.

use ellipse_kernel::shared::serde::{Invalid, need, numbers};

use crate::ellipsoid::{Form, Rotated, Spanned};
use crate::{Ellipsoid, Number};

ellipse_kernel::optional_keys!(EllipsoidKeys {
    center: [Number; 3],
    radius: Number,
    radii: [Number; 3],
    quaternion: [Number; 4],
    conjugate: [[Number; 3]; 3],
    quadric: [Number; 10],
});
ellipse_kernel::serde_by_keys!(EllipsoidKeys => Ellipsoid);

impl From<&Ellipsoid> for EllipsoidKeys {
    fn from(ellipsoid: &Ellipsoid) -> Self {
        match ellipsoid.form {
            Form::Rotated(Rotated {
                center,
                radii,
                quaternion,
            }) => {
                let is_turned = quaternion != [1.0, 0.0, 0.0, 0.0];
                let is_sphere = !is_turned && radii == [radii[0]; 3];
                Self {
                    center: Some(numbers(center)),
                    radius: is_sphere.then(|| radii[0].into()),
                    radii: (!is_sphere).then(|| numbers(radii)),
                    quaternion: is_turned.then(|| numbers(quaternion)),
                    ..Self::default()
                }
            }
            Form::Spanned(Spanned { center, axes }) => Self {
                center: Some(numbers(center)),
                conjugate: Some(axes.map(numbers)),
                ..Self::default()
            },
            Form::General(_) => Self {
                quadric: Some(numbers(ellipsoid.quadric())),
                ..Self::default()
            },
        }
    }
}

impl TryFrom<EllipsoidKeys> for Ellipsoid {
    type Error = Invalid;
    fn try_from(mut keys: EllipsoidKeys) -> Result<Self, Invalid> {
        if let Some(coefficients) = keys.quadric.take() {
            return keys.finish(Self::from_quadric(coefficients)?);
        }
        let center = need(&mut keys.center, "center")?;
        let ellipsoid = if let Some(radius) = keys.radius.take() {
            Self::sphere(center, radius)
        } else if let Some([u, v, w]) = keys.conjugate.take() {
            Self::from_conjugate(center, u, v, w)
        } else {
            let quaternion = keys.quaternion.take().unwrap_or(numbers([1, 0, 0, 0]));
            Self::from_quaternion(center, need(&mut keys.radii, "radii")?, quaternion)
        };
        keys.finish(ellipsoid?)
    }
}
