//! Points with algebraic coordinates. They are built only when a filter is unsure.

use std::cmp::Ordering;

use ellipse_kernel::shared::exactly;
use ellipse_kernel::{Affine, ExactPoint};
use exact_poly::shared::Enclose;
use exact_poly::{Integer, Interval, Poly, Rational, RealAlgebraic, Sign};

use super::equation::{Equation, dot};

/// The point `numerators / weight`, three polynomials at one algebraic number.
#[derive(Clone, Debug)]
pub(crate) struct Exact {
    numerators: [Poly; 2],
    /// Positive at the root.
    weight: Poly,
    root: RealAlgebraic,
}

fn constant(value: &Integer) -> Poly {
    Poly::new([value.clone()])
}

impl Exact {
    fn new(numerators: [Poly; 2], weight: Poly, root: RealAlgebraic) -> Self {
        let mut point = Self {
            numerators,
            weight,
            root,
        };
        if point.sign(&point.weight) == Sign::Negative {
            (point.numerators, point.weight) = (point.numerators.map(|x| -x), -point.weight);
        }
        point
    }

    /// The weight is not 0.
    pub fn of_fractions((numerators, weight): ([Integer; 2], Integer)) -> Self {
        let numerators = numerators.each_ref().map(constant);
        Self::new(numerators, constant(&weight), Rational::ZERO.into())
    }

    pub fn of_rationals(point: &[Rational; 2]) -> Self {
        Self::of_fractions(Rational::clear_denominators(point.each_ref()))
    }

    /// The coordinates are finite.
    pub fn of_doubles(point: &[f64; 2]) -> Self {
        Self::of_rationals(&exactly(point))
    }

    pub fn of_kernel(point: &ExactPoint) -> Self {
        let (chart, root) = ellipse_kernel::shared::parts_of(point);
        let [(x, below_x), (y, below_y)] = &chart.0;
        if below_x == below_y {
            Self::new([x.clone(), y.clone()], below_x.clone(), root.clone())
        } else {
            Self::new([x * below_y, y * below_x], below_x * below_y, root.clone())
        }
    }

    /// The common points of a conic and a line, in order along the line's normal turned left. There
    /// are none if that normal is zero.
    pub fn on_secant(conic: &Equation<Integer>, line: &Equation<Integer>) -> Vec<Self> {
        let secant = conic.along(
            line,
            conic.square[0] == conic.square[2] && conic.square[1].is_zero(),
        );
        if secant.weight.is_zero() {
            return Vec::new();
        }
        let discriminant = secant.discriminant();
        let ([a, b, c], foot, step) = (secant.quadratic, secant.foot, secant.direction);
        match discriminant.sqrt_floor() {
            None => Vec::new(),
            Some(root) if &root * &root == discriminant => {
                let mut tops = vec![-&b - &root, root - b];
                tops.dedup();
                let point = |top: &Integer| [0, 1].map(|i| &foot[i] * &a + &step[i] * top);
                (tops.iter())
                    .map(|top| Self::of_fractions((point(top), &secant.weight * &a)))
                    .collect()
            }
            Some(_) => {
                let numerators = [0, 1].map(|i| Poly::new([foot[i].clone(), step[i].clone()]));
                (float_bridge::real_roots(&Poly::new([c, b * 2, a])).into_iter())
                    .map(|(root, _)| Self::new(numerators.clone(), constant(&secant.weight), root))
                    .collect()
            }
        }
    }

    /// The sign of `poly` at the root.
    pub fn sign(&self, poly: &Poly) -> Sign {
        match poly.degree() {
            0 => poly.coefficient(0).sign(),
            _ => self.root.clone().sign_of(poly),
        }
    }

    /// The equation about this point, with the plane enlarged by the weight.
    pub fn view(&self, equation: &Equation<Integer>) -> Equation<Poly> {
        (equation.map(constant).enlarged(&self.weight)).about(&self.numerators)
    }

    /// `direction · point`, over the weight.
    fn form(&self, direction: [i32; 2]) -> Poly {
        dot(&direction.map(|x| constant(&x.into())), &self.numerators)
    }

    fn is_constant(&self) -> bool {
        let [x, y] = &self.numerators;
        x.degree() + y.degree() + self.weight.degree() == 0
    }

    /// The order of `direction · point`.
    pub fn compare(&self, other: &Self, direction: [i32; 2]) -> Ordering {
        let [a, b] = [self, other].map(|point| point.form(direction));
        if self.is_constant() || other.is_constant() {
            let varying = if self.is_constant() { other } else { self };
            let excess = a * &other.weight - b * &self.weight;
            return varying.sign(&excess).cmp(&Sign::Zero);
        }
        (self.root.map(&a, &self.weight)).cmp(&other.root.map(&b, &other.weight))
    }

    /// Each coordinate to `bits` significant bits. The narrower root is kept.
    pub fn enclosure(&mut self, bits: u64) -> [Interval; 2] {
        (self.numerators.each_ref()).map(|top| {
            (self.root.quotient_of(top, &self.weight, bits)).expect("the weight is not 0")
        })
    }

    /// The nearest double, or an infinity.
    pub fn rounded(&mut self, axis: usize) -> f64 {
        let top = &self.numerators[axis];
        float_bridge::round_quotient(&mut self.root, top, &self.weight).unwrap_or_else(|_| {
            match self.sign(top) {
                Sign::Negative => f64::NEG_INFINITY,
                _ => f64::INFINITY,
            }
        })
    }

    /// The sign of a coordinate less the finite `value`.
    pub fn excess(&self, axis: usize, value: f64) -> Sign {
        let [value] = exactly(&[value]);
        let top = self.numerators[axis].scaled(value.denominator());
        self.sign(&(top - self.weight.scaled(value.numerator())))
    }

    /// The coordinates, if both are rational.
    pub fn to_rationals(&self) -> Option<[Rational; 2]> {
        let [x, y] = self
            .numerators
            .each_ref()
            .map(|top| match self.is_constant() {
                true => Rational::new(top.coefficient(0), self.weight.coefficient(0)),
                false => self.root.map(top, &self.weight)?.to_rational(),
            });
        Some([x?, y?])
    }

    pub fn transformed(&self, map: &Affine) -> Self {
        let ([[a, b], [c, d]], [e, f]) = (map.matrix(), map.translation());
        let ([a, b, c, d, e, f], scale) = Rational::clear_denominators([a, b, c, d, e, f]);
        let [x, y] = &self.numerators;
        let row = |[a, b, c]: [Integer; 3]| x.scaled(&a) + y.scaled(&b) + self.weight.scaled(&c);
        Self {
            numerators: [[a, b, e], [c, d, f]].map(row),
            weight: self.weight.scaled(&scale),
            root: self.root.clone(),
        }
    }
}
