//! Planes and affine maps. Serde has no arrays of generic length, so vectors pass as lists.

use exact_poly::Rational;
use serde::{Deserialize, Serialize};

use super::Invalid;
use crate::{Affine, Number, Plane};

fn list(vector: &[Rational]) -> Vec<Number> {
    vector.iter().cloned().map(Number::from).collect()
}

fn array<T, const N: usize>(list: Vec<T>) -> Result<[T; N], Invalid> {
    let (expected, found) = (N, list.len());
    list.try_into()
        .map_err(|_| Invalid::Dimension { expected, found })
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct PlaneKeys {
    normal: Vec<Number>,
    offset: Number,
}
super::serde_by_keys!(PlaneKeys => Plane<2>, Plane<3>);

impl<const N: usize> From<&Plane<N>> for PlaneKeys {
    fn from(plane: &Plane<N>) -> Self {
        Self {
            normal: list(plane.normal()),
            offset: plane.offset().clone().into(),
        }
    }
}

impl<const N: usize> TryFrom<PlaneKeys> for Plane<N> {
    type Error = Invalid;
    fn try_from(keys: PlaneKeys) -> Result<Self, Invalid> {
        Ok(Self::new(array(keys.normal)?, keys.offset)?)
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct AffineKeys {
    matrix: Vec<Vec<Number>>,
    translation: Vec<Number>,
}
super::serde_by_keys!(AffineKeys => Affine<2>, Affine<3>);

impl<const N: usize> From<&Affine<N>> for AffineKeys {
    fn from(map: &Affine<N>) -> Self {
        Self {
            matrix: map.matrix().iter().map(|row| list(row)).collect(),
            translation: list(map.translation()),
        }
    }
}

impl<const N: usize> TryFrom<AffineKeys> for Affine<N> {
    type Error = Invalid;
    fn try_from(keys: AffineKeys) -> Result<Self, Invalid> {
        let rows = keys.matrix.into_iter().map(array);
        Ok(Self::new(
            array(rows.collect::<Result<_, _>>()?)?,
            array(keys.translation)?,
        )?)
    }
}
