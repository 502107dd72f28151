//! Contacts of lines and circles in closed form. The formulas are written once: the filter runs
//! them on enclosures, and the exact path on long numbers. `docs/proofs/contacts.md` has the argument.

mod draft;
mod gauge;
mod layout;
mod long;
mod piece;
mod settle;

use exact_poly::{Integer, Rational};

pub(crate) use draft::Pair;
pub(crate) use gauge::{Gauge, Measure, SKEW};
use long::Long;
pub(crate) use piece::{Piece, Support};
pub(crate) use settle::Plan;

use super::model::exponent_of;
use crate::number::{Each, Field, Planar, Vector};
use crate::shape::{Carrier, Diameters, Sweep};
use crate::{Curve, LineKind};

/// For a positive tolerance. `None` if a curve is neither straight nor round, or as [`Pair::plan`].
/// Two straight curves always have a plan.
pub(crate) fn plan(curves: [&Curve; 2], tolerance: f64) -> Option<Plan> {
    let curves = round_first(curves);
    let [first, second] = [Exact::of(curves[0])?, Exact::of(curves[1])?];
    let tolerance = Rational::of_double(tolerance);
    let squared_size = first.squared_size().max(second.squared_size());
    let size = floor_log2(&(squared_size * Rational::of_double(SKEW)));
    let exponent = floor_log2(&tolerance);
    let grid = Gauge::<Long>::grid(exponent, size);
    let mut bits = 3 * (exponent.max(size / 2) - grid).unsigned_abs() + 64;
    let mut run_on = false;
    if let (Exact::Line(u, ..), Exact::Line(v, ..)) = (&first, &second) {
        // An error in the sine of their angle moves the tips by that error over its square.
        let area = u.cross(v);
        match (u.dot(u) * v.dot(v)).checked_div(&(&area * &area)) {
            Some(loss) => bits += exponent_of(&loss).unsigned_abs(),
            None => run_on = are_unbounded(curves),
        }
    }
    let pair = Pair {
        pieces: [first.piece(curves[0], bits), second.piece(curves[1], bits)],
        gauge: Gauge::new(Long::new(&tolerance, bits), exponent, grid),
        run_on,
    };
    pair.plan()
}

#[inline(always)]
pub(crate) fn round_first([a, b]: [&Curve; 2]) -> [&Curve; 2] {
    if matches!(a, Curve::Line(_)) {
        [b, a]
    } else {
        [a, b]
    }
}

#[inline(always)]
pub(crate) fn are_unbounded(curves: [&Curve; 2]) -> bool {
    (curves.iter())
        .all(|curve| matches!(curve, Curve::Line(line) if line.kind() != LineKind::Segment))
}

enum Exact {
    /// The step from p to q, the two points, and the number of ends.
    Line([Rational; 2], [[Rational; 2]; 2], usize),
    /// The centre and the square of the radius.
    Circle([Rational; 2], Rational),
}

impl Exact {
    fn of(curve: &Curve) -> Option<Self> {
        match curve.carrier() {
            Carrier::Line(line) => {
                let [p, q] = line.ends_exact();
                Some(Self::Line(q.minus(&p), [p, q], line.kind().ends()))
            }
            Carrier::Ellipse(ellipse) => {
                let Diameters {
                    center,
                    directions: [u, v],
                    squares,
                    norm,
                } = &*ellipse.diameters();
                let square = &squares[0] * u.dot(u);
                (u.dot(v).is_zero() && square == &squares[1] * v.dot(v))
                    .then(|| Self::Circle(center.clone(), square.over(norm)))
            }
        }
    }

    /// The greatest square of a coordinate or radius.
    fn squared_size(&self) -> Rational {
        let (coordinates, least) = match self {
            Self::Line(_, points, _) => (points.as_flattened(), Rational::ZERO),
            Self::Circle(center, square) => (&center[..], square.clone()),
        };
        coordinates.iter().map(|x| x * x).fold(least, Ord::max)
    }

    fn piece(&self, curve: &Curve, bits: u64) -> Piece<Long> {
        let long = |vector: &[Rational; 2]| vector.each_ref().each(|x| Long::new(x, bits));
        let unit = |vector: &[Rational; 2]| {
            let vector = long(vector);
            vector.scaled(&Long::ONE.over(&Long::length(&vector)))
        };
        match self {
            Self::Line(step, points, ends) => Piece {
                support: Support::Line(unit(step)),
                points: points.each_ref().each(long),
                ends: *ends,
            },
            Self::Circle(center, square) => {
                let (center, radius) = (long(center), Long::new(square, bits).near_root());
                let arc = curve.as_arc().filter(|arc| !arc.is_whole());
                let points = match arc {
                    Some(arc) => {
                        (arc.directions()).each(|d| center.plus(&unit(&d).scaled(&radius)))
                    }
                    None => [center.clone(), center.clone()],
                };
                let is_long = arc.is_some_and(|arc| arc.sweep == Sweep::OverHalf);
                Piece {
                    support: Support::Circle {
                        center,
                        radius,
                        is_long,
                    },
                    points,
                    ends: if arc.is_some() { 2 } else { 0 },
                }
            }
        }
    }
}

/// For a positive value.
fn floor_log2(value: &Rational) -> i64 {
    let below = exponent_of(value) - 1;
    below - i64::from(*value < Rational::dyadic(Integer::ONE, below))
}
