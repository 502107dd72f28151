//! Which filter shows that a pair has no contact but its clear crossings.

use exact_poly::{Integer, Rational};
use float_bridge::filter::{Tracked, power_of_two};

use crate::exact::contact::model::size_exponent;
use crate::fast::{self, Native, Passage};
use crate::number::{Each, length};
use crate::shape::outline::Outline;
use crate::shape::{Carrier, Direction};
use crate::{Affine, Curve, Ellipse};

/// `None` if the filters are unsure.
#[inline]
pub(super) fn passage(curves: [&Curve; 2], tolerance: f64) -> Option<Passage> {
    filtered(curves, 2.0 * tolerance).or_else(|| rescaled(curves, 2.0 * tolerance))
}

#[inline]
pub(super) fn passage_of_ellipses(a: &Ellipse, b: &Ellipse, tolerance: f64) -> Option<Passage> {
    fast::passage::<Native>([a, b], [None; 2], 2.0 * tolerance)
}

fn filtered(curves @ [a, b]: [&Curve; 2], reach: f64) -> Option<Passage> {
    let [a_ends, b_ends] = curves.each(ends);
    match (a.carrier(), b.carrier()) {
        (Carrier::Ellipse(a), Carrier::Ellipse(b)) => {
            fast::passage::<Native>([a, b], [a_ends, b_ends], reach)
        }
        (Carrier::Ellipse(ellipse), Carrier::Line(line))
        | (Carrier::Line(line), Carrier::Ellipse(ellipse)) => {
            fast::passage_of_line::<Native>(ellipse, a_ends.or(b_ends), line, reach)
        }
        (Carrier::Line(_), Carrier::Line(_)) => None,
    }
}

fn ends(curve: &Curve) -> Option<[&Direction; 2]> {
    let arc = curve.as_arc().filter(|arc| !arc.is_whole())?;
    Some([&arc.from, &arc.to])
}

/// Very large and very small curves get a second try at the size of 1.
#[cold]
fn rescaled(curves: [&Curve; 2], reach: f64) -> Option<Passage> {
    let ellipse = curves.into_iter().find_map(Curve::whole_ellipse)?;
    let Outline { u, v, .. } = Outline::of(ellipse);
    let extent = length([u[0], u[1], v[0], v[1]].each(Tracked::value));
    if (power_of_two(-30)..power_of_two(30)).contains(&extent) {
        return None;
    }
    let size = size_exponent(&ellipse.diameters());
    let scale = Rational::dyadic(Integer::ONE, -size);
    // Scaling a double is exact but for underflow, and a longer reach proves more.
    let reach = float_bridge::round(&(float_bridge::to_rational(reach).ok()? * &scale)).ok()?;
    let rows = [[scale.clone(), Rational::ZERO], [Rational::ZERO, scale]];
    let map = Affine::new(rows, [Rational::ZERO; 2]).ok()?;
    let scaled = curves.each(|curve| curve.transformed(&map));
    filtered(scaled.each_ref(), reach.max(power_of_two(-200)))
}
