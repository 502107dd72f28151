//! Distances at doubling precision, with the normals of ellipses from polynomials.
//!
//! That ends for figures that do not meet: both bounds of [`Closest`] tend to the distance.

use exact_poly::shared::root_cover;
use exact_poly::{Integer, Poly, Rational};
use float_bridge::filter::Wide;

use super::support::Support;
use super::{Closest, Figure, Normals, Outcome, Round, both, least_distance};
use crate::number::{Each, opposite, until_precise};
use crate::shape::Bits;
use crate::{Curve, Distance, Error};

/// For curves that do not meet, a straight one first.
pub(crate) fn clearance(curves: [&Curve; 2]) -> Result<Distance, Error> {
    let mut slopes = Slopes::default();
    until_precise(|bits| {
        let [a, b] = curves.each(|curve| Figure::of_curve(Bits(bits), curve));
        least_distance([&a, &b], &mut slopes)
    })
}

/// For a point that is not on the curve.
pub(crate) fn clearance_to_point(curve: &Curve, point: &[Rational; 2]) -> Result<Distance, Error> {
    until_precise(|bits| {
        let point = Figure::of_point(Bits(bits).vector(point));
        let curve = Figure::of_curve(Bits(bits), curve);
        least_distance([&curve, &point], &mut Slopes::default())
    })
}

#[derive(Default)]
struct Slopes {
    /// The polynomial of the two ellipses, kept from one precision to the next.
    common: Option<Vec<Integer>>,
}

impl Normals<Bits> for Slopes {
    fn through_point(
        &mut self,
        closest: &mut Closest<Wide>,
        point: &[Wide; 2],
        round: &Round<Bits>,
    ) -> Option<Outcome<Wide>> {
        let [x, y] = (closest.moved_to_middle(point)).each(|x| Some(x.interval()?.bounds().0));
        let slopes = Support::of_point([x?, y?]).common_normals(&Support::of(round.ellipse));
        for normal in normals(&slopes, round.precision) {
            for (foot, on_curve) in feet(round, &normal)? {
                closest.offer([point, &foot], on_curve)?;
            }
        }
        Some(Outcome::Open)
    }

    fn common(
        &mut self,
        closest: &mut Closest<Wide>,
        [a, b]: [&Round<Bits>; 2],
    ) -> Option<Outcome<Wide>> {
        let slopes = (self.common)
            .get_or_insert_with(|| Support::of(a.ellipse).common_normals(&Support::of(b.ellipse)));
        for normal in normals(slopes, a.precision) {
            let others = feet(b, &normal)?;
            for (p, on_first) in feet(a, &normal)? {
                for (q, on_second) in &others {
                    closest.offer([&p, q], both(on_first, *on_second))?;
                }
            }
        }
        Some(Outcome::Open)
    }
}

/// Encloses (1, t) and (t, 1) for the roots with |t| ≤ 1.
fn normals(slopes: &[Integer], Bits(bits): Bits) -> Vec<[Wide; 2]> {
    let roots = |poly: Poly| {
        let cover = root_cover(&poly, bits).into_iter();
        cover.map(move |t| Wide::of_interval(&t, bits))
    };
    let flat = roots(Poly::new(slopes.iter().cloned())).map(|t| [Wide::ONE, t]);
    let steep = roots(Poly::new(slopes.iter().rev().cloned())).map(|t| [t, Wide::ONE]);
    flat.chain(steep).collect()
}

/// The two points with this normal, and whether the curve has them.
fn feet(round: &Round<Bits>, normal: &[Wide; 2]) -> Option<[([Wide; 2], Option<bool>); 2]> {
    let spoke = round.outline.spoke_facing(normal)?;
    Some([opposite(&spoke), spoke].each(|spoke| (round.point(&spoke), round.holds(&spoke))))
}
