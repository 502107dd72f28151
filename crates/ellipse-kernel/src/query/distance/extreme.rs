//! The nearest and the farthest point of an ellipse.
//!
//! Both are feet of normals through the given point p, as in section 4.2 of David Eberly's
//! Intersection of Ellipses. The feet are where the ellipse meets the hyperbola of Apollonius,
//! (x − p) × gradient(x) = 0. With no Lagrange multiplier there are no poles, and a point on an
//! axis is no special case.

use std::cmp::Ordering;

use exact_poly::{Integer, Interval, Poly, Rational, Sign};
use float_bridge::round_root_of_quotient;

use crate::number::{quotient, rationals};
use crate::shape::Quadric;
use crate::{Ellipse, Error, ExactPoint, Extreme, Scalar};

impl Ellipse {
    /// The point of the curve nearest to `point`, which may lie inside.
    ///
    /// ```
    /// let circle = ellipse_kernel::Ellipse::circle([0, 0], 5)?;
    /// let nearest = circle.nearest_point([6, 8])?;
    /// assert_eq!((nearest.coordinates(), nearest.distance()), ([3.0, 4.0], 5.0));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn nearest_point<S: Scalar>(&self, point: [S; 2]) -> Result<Extreme, Error> {
        self.extreme(&rationals(&point)?, Ordering::Less)
    }

    /// The point of the curve farthest from `point`.
    pub fn farthest_point<S: Scalar>(&self, point: [S; 2]) -> Result<Extreme, Error> {
        self.extreme(&rationals(&point)?, Ordering::Greater)
    }

    fn extreme(&self, from: &[Rational; 2], wanted: Ordering) -> Result<Extreme, Error> {
        let mut feet = self
            .feet_of_normals(from)
            .into_iter()
            .map(|p| Foot::new(p, from));
        let (mut best, mut unique) = (feet.next().expect("there are two feet or more"), true);
        for mut foot in feet {
            match foot.cmp_distance(&mut best) {
                Ordering::Equal => {
                    unique = false;
                    best = std::cmp::min_by_key(best, foot, |foot| foot.point.coordinates());
                }
                order if order == wanted => (best, unique) = (foot, true),
                _ => {}
            }
        }
        Ok(Extreme {
            coordinates: best.point.rounded()?.coordinates(),
            distance: best.distance()?,
            unique,
        })
    }

    /// The points whose normals pass through p. For the centre of a circle, where all do, they are
    /// the leftmost and the rightmost.
    pub(super) fn feet_of_normals(&self, [x, y]: &[Rational; 2]) -> Vec<ExactPoint> {
        let quadric = self.equation();
        let Quadric {
            block: [[a, b], [_, c]],
            linear: [d, e],
            constant: f,
        } = quadric.as_ref();
        let [a, b, c, d, e, f] = [a, b, c, d, e, f].map(|n| Rational::from(n.clone()));
        let hyperbola = [
            b.clone(),
            &c - &a,
            -&b,
            &e - x * &b + y * &a,
            y * &b - x * &c - &d,
            y * &d - x * &e,
        ];
        if hyperbola.iter().all(Rational::is_zero) {
            let (center, weight) = quadric.homogeneous_center();
            return quadric.along(&center, &[Integer::ONE, Integer::ZERO], &weight);
        }
        // Adding a multiple of the ellipse keeps the common points. The hyperbola's eigenvalues are
        // below the trace in size, and the ellipse's above det / trace, so the sum is an ellipse.
        let trace = &a + &c;
        let weight = quotient(&(&trace * &trace), &(&a * &c - &b * &b)).floor() + Integer::ONE;
        let (weight, own) = (Rational::from(weight), [a, &b + &b, c, &d + &d, &e + &e, f]);
        let sum = Self::from_conic(std::array::from_fn(|i| &hyperbola[i] + &weight * &own[i]));
        let sum = sum.expect("it is definite and passes through two points");
        self.intersect_exact(&sum).points().to_vec()
    }
}

/// A point whose squared distance is `top / bottom` at its parameter.
struct Foot {
    point: ExactPoint,
    top: Poly,
    bottom: Poly,
}

impl Foot {
    fn new(point: ExactPoint, from: &[Rational; 2]) -> Self {
        let [x, y] = [0, 1].map(|axis| {
            let normal = [0, 1].map(|i| Rational::from(i32::from(i == axis)));
            let (top, bottom) = point.affine_function(&normal, &-&from[axis]);
            (&top * &top, &bottom * &bottom)
        });
        Self {
            top: x.0 * &y.1 + y.0 * &x.1,
            bottom: x.1 * y.1,
            point,
        }
    }

    fn squared_distance(&mut self, bits: u64) -> Interval {
        (self
            .point
            .parameter
            .quotient_of(&self.top, &self.bottom, bits))
        .expect("no denominator vanishes at the point")
    }

    /// Enclosures settle all but ties and near ties, which need the algebraic numbers.
    fn cmp_distance(&mut self, other: &mut Self) -> Ordering {
        for bits in [32, 256, 4096] {
            if let Some(sign) = (self.squared_distance(bits) - other.squared_distance(bits)).sign()
            {
                return sign.cmp(&Sign::Zero);
            }
        }
        let exact = |foot: &Self| foot.point.parameter.map(&foot.top, &foot.bottom);
        exact(self).cmp(&exact(other))
    }

    fn distance(&mut self) -> Result<f64, Error> {
        Ok(round_root_of_quotient(
            &mut self.point.parameter,
            &self.top,
            &self.bottom,
        )?)
    }
}
