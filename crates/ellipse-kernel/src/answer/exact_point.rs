//! Common points, exactly.

use std::sync::Arc;

use exact_poly::shared::Enclose;
use exact_poly::{Poly, Rational, RealAlgebraic, Sign};

use crate::{Error, Point, Points, Stage};

/// A curve whose coordinates are rational functions of one parameter: `(numerator, denominator)`
/// for each.
#[derive(Debug)]
pub struct Chart<const N: usize>(pub [(Poly, Poly); N]);

impl<const N: usize> Chart<N> {
    /// The points at the real roots of `poly`, where no denominator vanishes, by increasing
    /// parameter and with the multiplicities of the roots.
    pub fn points_at_roots(self, poly: &Poly) -> Vec<ExactPoint<N>> {
        let chart = Arc::new(self);
        let point = |(parameter, power)| ExactPoint::new(chart.clone(), parameter, power as u8);
        float_bridge::real_roots(poly)
            .into_iter()
            .map(point)
            .collect()
    }
}

/// A common point with algebraic coordinates, held exactly.
///
/// ```
/// use ellipse_kernel::{Ellipse, Line};
///
/// let circle = Ellipse::circle([0, 0], 2)?;
/// let points = circle.intersect_line_exact(&Line::ray([0, 0], [1, 1])?);
/// let [x, y] = points[0].coordinates();
/// assert_eq!(x, y);
/// assert_eq!(x.to_decimal(30), "1.41421356237309504880168872421");
/// # Ok::<(), ellipse_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ExactPoint<const N: usize = 2> {
    chart: Arc<Chart<N>>,
    pub(crate) parameter: RealAlgebraic,
    pub(crate) multiplicity: u8,
}

impl<const N: usize> ExactPoint<N> {
    /// The point of `chart` at a parameter where no denominator vanishes.
    pub(crate) fn new(chart: Arc<Chart<N>>, parameter: RealAlgebraic, multiplicity: u8) -> Self {
        Self {
            chart,
            parameter,
            multiplicity,
        }
    }

    /// A rational point, on a chart that stays there.
    pub(crate) fn of_rationals(point: &[Rational; N], multiplicity: u8) -> Self {
        let constant = |x: &exact_poly::Integer| Poly::new([x.clone()]);
        let chart =
            (point.each_ref()).map(|x| (constant(x.numerator()), constant(x.denominator())));
        Self::new(Arc::new(Chart(chart)), Rational::ZERO.into(), multiplicity)
    }

    /// The coordinates of a point made by [`ExactPoint::of_rationals`].
    pub(crate) fn as_rationals(&self) -> Option<[Rational; N]> {
        let is_constant = |(top, bottom): &(Poly, Poly)| top.degree() + bottom.degree() == 0;
        (self.chart.0.iter().all(is_constant)).then(|| self.coordinates().map(|x| x.interval().0))
    }

    /// The chart, and the parameter of this point in it.
    pub(crate) fn parts(&self) -> (&Chart<N>, &RealAlgebraic) {
        (&self.chart, &self.parameter)
    }

    /// The intersection multiplicity of the whole curves, 1 to 4.
    pub fn multiplicity(&self) -> u8 {
        self.multiplicity
    }

    /// The coordinates, which can be compared, or printed to any number of digits.
    pub fn coordinates(&self) -> [RealAlgebraic; N] {
        let value = |(top, bottom): &(Poly, Poly)| self.parameter.map(top, bottom);
        self.chart
            .0
            .each_ref()
            .map(|c| value(c).expect("no denominator vanishes at the point"))
    }

    /// [`RealAlgebraic::to_decimal`] of each coordinate, mostly without the cost of finding the
    /// coordinate's own polynomial.
    pub fn to_decimal(&self, digits: u16) -> [String; N] {
        let mut parameter = self.parameter.clone();
        let decimal = |value: Rational| RealAlgebraic::from(value).to_decimal(digits);
        std::array::from_fn(|axis| {
            // Rounding is monotonic: if both ends of an enclosure round alike, so does all of it.
            let (top, bottom) = &self.chart.0[axis];
            let enclosure = parameter.quotient_of(top, bottom, 4 * u64::from(digits) + 64);
            (enclosure.map(|enclosure| enclosure.bounds()))
                .map(|(low, high)| (decimal(low), decimal(high)))
                .and_then(|(low, high)| (low == high).then_some(low))
                .unwrap_or_else(|| self.coordinates()[axis].to_decimal(digits))
        })
    }

    /// The point in doubles. Each coordinate is rounded by its own exact signs.
    pub fn rounded(&self) -> Result<Point<N>, Error> {
        let (mut parameter, mut coordinates) = (self.parameter.clone(), [0.0; N]);
        for (coordinate, (top, bottom)) in coordinates.iter_mut().zip(&self.chart.0) {
            *coordinate = float_bridge::round_quotient(&mut parameter, top, bottom)?;
        }
        Ok(Point::new(coordinates, self.multiplicity))
    }

    /// The sign of `normal · point + offset`.
    pub(crate) fn side(&mut self, normal: &[Rational; N], offset: &Rational) -> Sign {
        let (top, bottom) = self.affine_function(normal, offset);
        self.parameter.sign_of(&top) * self.parameter.sign_of(&bottom)
    }

    /// `normal · point + offset` as a numerator and a denominator in the parameter.
    pub(crate) fn affine_function(
        &self,
        normal: &[Rational; N],
        offset: &Rational,
    ) -> (Poly, Poly) {
        let constant = |value: &exact_poly::Integer| Poly::new([value.clone()]);
        let (mut top, mut bottom) = (constant(offset.numerator()), constant(offset.denominator()));
        for (weight, (numerator, denominator)) in normal.iter().zip(&self.chart.0) {
            let denominator = denominator.scaled(weight.denominator());
            top = top * &denominator + numerator.scaled(weight.numerator()) * &bottom;
            bottom *= denominator;
        }
        (top, bottom)
    }
}

impl<const N: usize> Points<N> {
    /// Rounds and sorts the exact points of one query.
    pub fn from_exact(points: &[ExactPoint<N>]) -> Result<Self, Error> {
        if points.len() > 4 {
            return Err(Error::TooManyPoints);
        }
        let mut rounded = Self::none(Stage::Exact).slots;
        for (slot, point) in rounded.iter_mut().zip(points) {
            *slot = point.rounded()?;
        }
        Ok(Self::sorted(
            rounded.into_iter().take(points.len()),
            Stage::Exact,
        ))
    }
}
