//! Points.

use serde::{Deserialize, Serialize};

use super::{Invalid, need};
use crate::{Error, Point, Points, Stage};

pub(super) fn finite(value: f64) -> Result<f64, Error> {
    (value.is_finite().then_some(value + 0.0)).ok_or(Error::NotFinite)
}

super::optional_keys!(PointKeys {
    x: f64,
    y: f64,
    z: f64,
    multiplicity: u8,
});
super::serde_by_keys!(PointKeys => Point<2>, Point<3>);

impl<const N: usize> From<&Point<N>> for PointKeys {
    fn from(point: &Point<N>) -> Self {
        let [x, y, z] = [0, 1, 2].map(|i| point.coordinates().get(i).copied());
        Self {
            x,
            y,
            z,
            multiplicity: Some(point.multiplicity()),
        }
    }
}

impl<const N: usize> TryFrom<PointKeys> for Point<N> {
    type Error = Invalid;
    fn try_from(mut keys: PointKeys) -> Result<Self, Invalid> {
        let mut coordinates = [0.0; N];
        let given = [(&mut keys.x, "x"), (&mut keys.y, "y"), (&mut keys.z, "z")];
        for (coordinate, (value, key)) in coordinates.iter_mut().zip(given) {
            *coordinate = finite(need(value, key)?)?;
        }
        match need(&mut keys.multiplicity, "multiplicity")? {
            multiplicity @ 1..=4 => keys.finish(Self::new(coordinates, multiplicity)),
            _ => Err(Invalid::Expected("a multiplicity from 1 to 4")),
        }
    }
}

/// The stage is not stored; it is read back as [`Stage::Exact`].
#[derive(Serialize, Deserialize)]
#[serde(transparent)]
struct PointList(Vec<PointKeys>);
super::serde_by_keys!(PointList => Points<2>, Points<3>);

impl<const N: usize> From<&Points<N>> for PointList {
    fn from(points: &Points<N>) -> Self {
        Self(points.iter().map(PointKeys::from).collect())
    }
}

impl<const N: usize> TryFrom<PointList> for Points<N> {
    type Error = Invalid;
    fn try_from(PointList(list): PointList) -> Result<Self, Invalid> {
        if list.len() > 4 {
            return Err(Invalid::Expected("at most four points"));
        }
        let points: Result<Vec<_>, _> = list.into_iter().map(Point::try_from).collect();
        Ok(Self::sorted(points?, Stage::Exact))
    }
}
