//! Explicit parametrisations of the curve. `docs/proofs/ellipsoid-curves.md` derives them.

mod conics;
mod singular;
mod smooth;

use ellipse_kernel::shared::enclosure_of;
use float_bridge::filter::BigBall;

use super::arc::{Arc, Path};
use crate::answer::{Curve, Cutter, Member};
use crate::exact::space::{Matrix, Vector};
use crate::{ExactPoint, Topology};

/// The whole curve, or `None` if `bits` bits are too few to tell a sign.
pub(super) fn arcs(
    topology: Topology,
    curve: &Curve,
    tangent_points: &[ExactPoint<3>],
    bits: u64,
) -> Option<Vec<Path<Arc>>> {
    let a = Matrix::new(|i, j| curve.surface.entry(i, j), bits);
    let form = |member: &Member| Matrix::new(|i, j| &member[i][j], bits);
    let points = tangent_points.iter().map(|point| enclose(point, bits));
    let points = Vec::from_iter(points);
    match &curve.cutter {
        Cutter::Smooth(b) => {
            smooth::loops(topology, &a, &Matrix::new(|i, j| b.entry(i, j), bits), bits)
        }
        Cutter::Cone(cone) => singular::quartic(topology, &a, &form(cone), points.first()?),
        Cutter::Planes(pair, cutting) => {
            let on_conics = match topology {
                Topology::ConicAndPoint => &[],
                _ => &points[..],
            };
            conics::sections(&a, &conics::factors(pair, bits)?, *cutting, on_conics)
        }
        Cutter::DoublePlane(square) => {
            let row = (0..4).find(|&i| !square[i][i].is_zero())?;
            conics::sections(&a, &form(square).0[row..=row], 1, &[])
        }
    }
}

fn enclose(point: &ExactPoint<3>, bits: u64) -> Vector {
    let [x, y, z] = enclosure_of(point, bits).map(|x| BigBall::enclosing(&x, bits));
    Vector([x, y, z, BigBall::from(1)])
}
