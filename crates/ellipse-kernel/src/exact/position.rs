//! Exact places along a curve.
//!
//! On a line a place is its parameter. On an ellipse the parameter is transcendental, so the
//! spoke α d₀ + β d₁, in the directions of the two semi-diameters, is ordered by its slope β / α.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use exact_poly::{Interval, Rational, Sign};

use super::quotient::Quotient;
use crate::number::{Each, Planar, dot, nearest, quotient, root_of};
use crate::shape::{Carrier, Curve, Diameters, Direction};
use crate::{Ellipse, ExactPoint, Line, LineKind};

/// Ordered as the parameter.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position {
    /// Whether the parameter has passed a multiple of 2π since the start of the curve.
    pub wrapped: bool,
    pub sector: Sector,
    /// The slope, or the parameter of a line.
    pub value: Quotient,
}

/// Stretches of the parameter on which the slope increases. A line has only the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sector {
    FirstQuarter,
    Top,
    LeftHalf,
    Bottom,
    LastQuarter,
}

impl Position {
    fn of_value(value: Quotient) -> Self {
        Self {
            wrapped: false,
            sector: Sector::FirstQuarter,
            value,
        }
    }

    /// From the signs of α and β, and their quotient unless α is 0.
    fn of_spoke(signs: [Sign; 2], slope: Option<Quotient>) -> Self {
        let sector = match signs {
            [Sign::Positive, Sign::Negative] => Sector::LastQuarter,
            [Sign::Positive, _] => Sector::FirstQuarter,
            [Sign::Negative, _] => Sector::LeftHalf,
            [Sign::Zero, Sign::Positive] => Sector::Top,
            [Sign::Zero, _] => Sector::Bottom,
        };
        Self {
            sector,
            ..Self::of_value(slope.unwrap_or_else(|| Rational::ZERO.into()))
        }
    }

    pub fn of_direction(ellipse: &Ellipse, direction: &Direction) -> Self {
        let [alpha, beta] = dual_basis(&ellipse.diameters()).each(|n| dot(&n, &direction.exact()));
        let slope = beta.checked_div(&alpha).map(Into::into);
        Self::of_spoke([alpha.sign(), beta.sign()], slope)
    }

    /// That of the foot of `point` on the whole line.
    pub fn on_line(line: &Line, point: &[Rational; 2]) -> Self {
        let [p, q] = line.ends_exact();
        let [step, spoke] = [&q, point].each(|x| [&x[0] - &p[0], &x[1] - &p[1]]);
        Self::of_value(quotient(&dot(&spoke, &step), &dot(&step, &step)).into())
    }

    /// For a point of the curve.
    pub fn of_point(curve: &Curve, point: &ExactPoint) -> Self {
        let mut root = point.parameter.clone();
        let ellipse = match curve.carrier() {
            Carrier::Ellipse(ellipse) => ellipse,
            Carrier::Line(line) => {
                // A line is the chart of its hits with an ellipse.
                let rational = point.as_rationals();
                return rational.map_or(Self::of_value(Quotient::Known(root)), |point| {
                    Self::on_line(line, &point)
                });
            }
        };
        let diameters = ellipse.diameters();
        // With integer coefficients both functions get one denominator, which the slope is free of.
        let [[a, b], [c, d]] = dual_basis(&diameters);
        let ([x, y], weight) = Rational::clear_denominators(diameters.center.each_ref());
        let ([a, b, c, d], _) = Rational::clear_denominators([&a, &b, &c, &d]);
        let [(alpha, bottom), (beta, _)] = [[a, b], [c, d]].each(|[a, b]| {
            let offset = -(&a * &x + &b * &y);
            point.affine_function(&[a, b].each(|n| (n * &weight).into()), &offset.into())
        });
        let side = root.sign_of(&bottom);
        let signs = [&alpha, &beta].each(|top| root.sign_of(top) * side);
        let slope = Quotient::new(root, beta, alpha);
        let mut position = Self::of_spoke(signs, slope);
        position.wrapped = matches!(Self::ends(curve), [Some(start), _] if position < start);
        position
    }

    /// Where the curve starts and ends; `None` at infinity.
    pub fn ends(curve: &Curve) -> [Option<Self>; 2] {
        let at = |value: i32| Self::of_value(Rational::from(value).into());
        let [start, mut end] = match curve {
            Curve::Line(line) => {
                return [
                    (line.kind() != LineKind::Line).then(|| at(0)),
                    (line.kind() == LineKind::Segment).then(|| at(1)),
                ];
            }
            Curve::Ellipse(_) => [at(0), at(0)],
            Curve::Arc(arc) => arc
                .start_and_end()
                .each(|d| Self::of_direction(arc.ellipse(), d)),
        };
        end.wrapped = end <= start;
        [Some(start), Some(end)]
    }

    /// The ellipse's parameter, in [0, 2π] or, if wrapped, a turn more; good to 2⁻⁴⁶.
    pub fn angle(&self, ellipse: &Ellipse) -> f64 {
        let [first, second] = &ellipse.diameters().squares;
        let (slope, _) = self.value.bounds(64);
        let tangent = Interval::around(&slope.abs(), 64) * root_of(&quotient(first, second), 64);
        let turn =
            nearest(&tangent).map_or(FRAC_PI_2, |y| float_bridge::filter::angle_of([1.0, y]));
        let within = match self.sector {
            Sector::FirstQuarter => turn,
            Sector::Top => FRAC_PI_2,
            Sector::LeftHalf if slope.sign() == Sign::Negative => PI - turn,
            Sector::LeftHalf => PI + turn,
            Sector::Bottom => PI + FRAC_PI_2,
            Sector::LastQuarter => TAU - turn,
        };
        if self.wrapped { within + TAU } else { within }
    }

    /// Positions with rational values, at or before and at or after this one, that are off by
    /// about 2⁻ᵇⁱᵗˢ of the value at most. Both are this one if it is rational.
    pub fn bracket(&self, bits: u64) -> [Self; 2] {
        let values = self.value.to_rational().map_or_else(
            || {
                let (low, high) = self.value.bounds(bits);
                let short = |end| Interval::around(end, bits).bounds();
                [short(&low).0, short(&high).1]
            },
            |exact| [exact.clone(), exact],
        );
        values.each(|value| Self {
            value: value.into(),
            ..*self
        })
    }

    /// The value of an end or a bracket.
    pub fn rational(&self) -> Rational {
        self.value.exact().interval().0
    }

    /// The direction of an end or a bracket.
    pub fn direction(&self, ellipse: &Ellipse) -> Direction {
        let components = match self.sector {
            Sector::FirstQuarter | Sector::LastQuarter => [Rational::ONE, self.rational()],
            Sector::LeftHalf => [-Rational::ONE, -self.rational()],
            Sector::Top => [Rational::ZERO, Rational::ONE],
            Sector::Bottom => [Rational::ZERO, -Rational::ONE],
        };
        let [u, v] = &ellipse.diameters().directions;
        Direction::of([0, 1].each(|i| &u[i] * &components[0] + &v[i] * &components[1]))
    }
}

/// The normals whose products with a spoke are α and β, up to one positive factor.
fn dual_basis(diameters: &Diameters<2>) -> [[Rational; 2]; 2] {
    let [u, v] = &diameters.directions;
    let normals = [[v[1].clone(), -&v[0]], [-&u[1], u[0].clone()]];
    match u.cross(v).sign() {
        Sign::Negative => normals.each(|normal| normal.each(|x| -x)),
        _ => normals,
    }
}
