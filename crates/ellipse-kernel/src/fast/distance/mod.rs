//! Distances: common normals are guessed in doubles and proved in balls. The proofs are in
//! `docs/proofs/distance.md`.

mod gap;
mod normals;
mod refine;
mod search;
mod span;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use float_bridge::filter::{Ball, fused};
use normals::Guesses;
use refine::FineGap;

use super::fixed;
use crate::exact::distance::{Figure, Wanted, least_distance};
use crate::number::{Vector, fine_doubles, fine_rounded};
use crate::shape::Fine;
use crate::{Curve, Distance, Ellipse, Extreme, answer};

/// For curves that do not meet. The work does not depend on their order.
pub(crate) fn clearance(curves: [&Curve; 2]) -> Option<Distance> {
    let (a, b) = (
        Figure::of_curve(Fine, curves[0]),
        Figure::of_curve(Fine, curves[1]),
    );
    match a.order(&b)? {
        Ordering::Less => least_distance([&a, &b], &mut Guesses)?.ok(),
        Ordering::Greater => Some(least_distance([&b, &a], &mut Guesses)?.ok()?.swapped()),
        Ordering::Equal => None,
    }
}

pub(crate) fn clearance_to_point(curve: &Curve, point: [Ball; 2]) -> Option<Distance> {
    let figures = [&Figure::of_curve(Fine, curve), &Figure::of_point(point)];
    match least_distance(figures, &mut Guesses) {
        Some(found) => found.ok(),
        None => clearance_nearby(curve, fine_doubles(&point)?),
    }
}

/// For a point that is all but on an ellipse, if the curve has the nearest point of that.
#[cold]
fn clearance_nearby(curve: &Curve, point: [f64; 2]) -> Option<Distance> {
    let foot = extreme(curve.whole_ellipse()?, point, Wanted::Nearest)?;
    let on_curve = (curve.as_arc()).map_or(Some(true), |arc| arc.holds_rounded(foot.coordinates));
    on_curve?.then(|| answer::clearance(foot.distance, [foot.coordinates, point]))
}

pub(crate) fn extreme(ellipse: &Ellipse, point: [f64; 2], wanted: Wanted) -> Option<Extreme> {
    let outline = ellipse.fine_outline();
    let gap = FineGap::new(&outline, &[point[0].into(), point[1].into()], None, 0.0)?;
    let (_, [spoke, _]) = gap.global(wanted)?;
    let vector = gap.offset.plus(&spoke);
    let distance = fused(
        #[inline(always)]
        || vector.dot(&vector).sqrt().rounded(),
    );
    Some(Extreme {
        coordinates: fine_rounded(outline.center.plus(&spoke))?,
        distance: distance.or_else(|| short_distance(ellipse, point, &vector))?,
        unique: true,
    })
}

/// The length of the vector δ from a point to its foot, where δ has few bits left. With the equation
/// F + 2 g · δ + δᵀ A δ = 0 about the point, δ is along n = g + A δ, so |δ| = |F| |n| / |n · (n + g)|.
#[cold]
fn short_distance(ellipse: &Ellipse, point: [f64; 2], vector: &[Ball; 2]) -> Option<f64> {
    let [xx, xy, yy, x, y, one] = fixed::equation_about(ellipse, point)?;
    fused(
        #[inline(always)]
        || {
            let normal = [x + [xx, xy].dot(vector), y + [xy, yy].dot(vector)];
            let slope = normal.dot(&normal.plus(&[x, y]));
            (one * (normal.dot(&normal).sqrt() / slope))
                .rounded()
                .map(f64::abs)
        },
    )
}
