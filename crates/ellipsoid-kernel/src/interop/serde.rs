//! Ellipsoids under the keys of `docs/format.md`.

use ellipse_kernel::shared::Keyed;
use ellipse_kernel::shared::serde::Record;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Ellipsoid, EllipsoidForm};

#[rustfmt::skip]
const RECORD: Record = Record {
    name: "EllipsoidKeys",
    dimension: 3,
    fields: &[
        "center", "radius", "radii", "quaternion", "conjugate", "quadric",
        // By name only.
        "covariance", "sigmas",
    ],
    places: 6,
};

impl Serialize for Ellipsoid {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RECORD.serialize(serializer, |members| {
            EllipsoidForm::from(self).write(members)
        })
    }
}

impl<'de> Deserialize<'de> for Ellipsoid {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        RECORD.deserialize(source, |members| EllipsoidForm::read(members)?.build())
    }
}
