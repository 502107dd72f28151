//! The order of points.

use std::cmp::Ordering;

use exact_poly::Sign;
use float_bridge::filter::{Ball, fused, power_of_two};

use super::carrier::Carrier;
use super::equation::dot;
use super::sign::{Formula, Value};
use super::vertex::{Heading, Origin, Vertex};

impl Vertex {
    /// The place x + λy along the sweep, and a bound on its error.
    ///
    /// With λ < 1/2 and u = 2⁻⁵³, the coordinates' roundings, the product and the sum cost under
    /// 2u (|x| + |y|). Twice that leaves room for rounding the bound, and a difference of two places.
    #[inline]
    pub fn place(&self) -> (f64, f64) {
        let ([x, y], [run, rise]) = (self.at, Heading::Sweep.vector());
        let error = (x.abs() + y.abs()) * power_of_two(-51) + f64::MIN_POSITIVE;
        (x + f64::from(rise) / f64::from(run) * y, error)
    }

    /// The order of the sweep: along its heading, and then upwards.
    #[inline(always)]
    pub fn order(&self, other: &Self) -> Ordering {
        let ((a, first_error), (b, second_error)) = (self.place(), other.place());
        if (a - b).abs() > first_error + second_error {
            if a < b {
                Ordering::Less
            } else {
                Ordering::Greater
            }
        } else {
            self.close_order(other)
        }
    }

    #[inline(never)]
    fn close_order(&self, other: &Self) -> Ordering {
        if self.is_known_as(other) {
            return Ordering::Equal;
        }
        match self.filtered_order(other, Heading::Sweep) {
            Some(order) if order.is_ne() => order,
            _ if self.is_pinned_to(other) || other.is_pinned_to(self) => Ordering::Equal,
            _ => {
                (self.compare(other, Heading::Sweep)).then_with(|| self.compare(other, Heading::Y))
            }
        }
    }

    /// Whether this is the only common point of two curves that rounds so, and `other` is one too.
    fn is_pinned_to(&self, other: &Self) -> bool {
        let Origin::Derived(derived) = &self.origin else {
            return false;
        };
        self.at == other.at
            && (derived.carriers.as_ref()).is_some_and(|[a, b]| other.is_on(a) && other.is_on(b))
    }

    pub fn is_on(&self, carrier: &Carrier) -> bool {
        Value.close_sign([carrier; 2], self) == Sign::Zero
    }

    /// The order along a heading alone.
    pub fn compare(&self, other: &Self, heading: Heading) -> Ordering {
        (self.filtered_order(other, heading))
            .unwrap_or_else(|| self.exact().compare(&other.exact(), heading.vector()))
    }

    fn filtered_order(&self, other: &Self, heading: Heading) -> Option<Ordering> {
        let ([a, b], [c, d]) = (self.fine(), other.fine());
        let heading = heading.vector().map(|x| Ball::exact(x.into()));
        let sign = fused(
            #[inline(always)]
            || dot(&heading, &[a - c, b - d]).sign(),
        );
        Some(sign?.cmp(&Sign::Zero))
    }

    /// The nearest double that is not below a coordinate (`is_up`), or not above it.
    pub fn bound(&self, axis: usize, is_up: bool) -> f64 {
        let at = self.at[axis];
        if at.is_infinite() {
            return at;
        }
        let excess = (self.fine()[axis] - at).sign();
        match (
            excess.unwrap_or_else(|| self.exact().excess(axis, at)),
            is_up,
        ) {
            (Sign::Positive, true) => at.next_up() + 0.0,
            (Sign::Negative, false) => at.next_down(),
            _ => at,
        }
    }
}
