//! Parts of curves that the sweep meets once: segments, and arcs within one half of an ellipse.
//!
//! "Above" is to the left of the sweep's heading.

use std::cmp::Ordering;

use exact_poly::Sign;

use super::carrier::{Carrier, EdgeKind};
use super::equation::{cross, dot};
use super::sign::{Agreement, Filter, Formula, Lift, Parting, Rough, Turn, Value};
use super::vertex::{Heading, Vertex};

/// The input that an edge came from. Where inputs coincide, or were joined into one edge, it is one of
/// them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Source {
    pub(crate) operand: u32,
    pub(crate) label: u32,
    pub(crate) index: u32,
}

impl Source {
    /// The position of the operand in the operation that made the region; 0 if none did.
    pub fn operand(self) -> usize {
        self.operand as usize
    }

    /// What [`Region::with_label`](crate::Region::with_label) gave the edge, however many operations ago;
    /// otherwise 0.
    pub fn label(self) -> u32 {
        self.label
    }

    /// The position of the edge or curve among all that were given to its constructor. The edges of
    /// polygons and polylines count as the vertices that they leave.
    pub fn index(self) -> usize {
        self.index as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Bend {
    Lower,
    Straight,
    Upper,
}

impl Bend {
    /// The sign of the equation just above.
    #[inline]
    fn above(self) -> Sign {
        match self {
            Self::Lower => Sign::Negative,
            _ => Sign::Positive,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Piece {
    /// A line points along the sweep.
    pub carrier: Carrier,
    /// In the order of the sweep.
    pub ends: [Vertex; 2],
    pub bend: Bend,
    /// Whether its loop runs along the sweep here.
    pub is_forward: bool,
    /// Whether the piece before it in its loop is on another curve.
    pub starts_edge: bool,
    pub source: Source,
}

impl Piece {
    #[inline]
    pub fn start(&self) -> &Vertex {
        &self.ends[usize::from(!self.is_forward)]
    }

    #[inline]
    pub fn end(&self) -> &Vertex {
        &self.ends[usize::from(self.is_forward)]
    }

    pub fn reverse(&mut self) {
        self.is_forward = !self.is_forward;
    }

    /// Whether it certainly turns counter-clockwise (positive) or clockwise about a point all along.
    ///
    /// An arc turns its own way about a point within its ellipse. From one outside, the polar line cuts
    /// off a cap of under half the ellipse, on which it turns the other way. An arc with both ends on the
    /// cap is all on it. One with neither misses it unless the point is on the arc's side of the chord.
    #[inline]
    pub fn turn_about(&self, point: &Vertex) -> Option<Sign> {
        if self.bend == Bend::Straight {
            let side = Value.filtered::<Rough>([&self.carrier; 2], point)?;
            return Some(if self.is_forward { side } else { -side });
        }
        let own = if self.is_counter_clockwise() {
            Sign::Positive
        } else {
            Sign::Negative
        };
        let equation = self.carrier.about::<Rough>(point);
        if equation.value.is_negative() {
            return Some(own);
        }
        let center = point.as_doubles()?;
        let (from, to) = (
            Rough::step(center, self.start()),
            Rough::step(center, self.end()),
        );
        let polar = |step| (dot(&equation.normal, step) + equation.value).certain();
        match (polar(&from)?, polar(&to)?) {
            (Sign::Positive, Sign::Positive) => Some(-own),
            (Sign::Negative, Sign::Negative) => {
                cross(&from, &to).certain().filter(|&turn| turn == own)
            }
            _ => None,
        }
    }

    /// For an arc.
    pub fn is_counter_clockwise(&self) -> bool {
        self.is_forward == (self.bend == Bend::Lower)
    }

    /// Whether the sweep meets a point strictly between the ends.
    #[inline]
    pub fn spans(&self, point: &Vertex) -> bool {
        self.ends[0].order(point).is_lt() && point.order(&self.ends[1]).is_lt()
    }

    /// Positive if a point, which the sweep meets between the ends, is above the piece.
    pub fn side(&self, point: &Vertex) -> Sign {
        let (carriers, above) = ([&self.carrier; 2], self.bend.above());
        if self.bend == Bend::Straight {
            return Value.sign(carriers, point);
        }
        // The point is beyond the other half, within the ellipse, or else the equation tells.
        let (rough, lift) = (self.carrier.about::<Rough>(point), Lift(Heading::Sweep));
        let half = lift.of(&rough, &rough).certain();
        if half == Some(-above) {
            return -above;
        }
        match (rough.value.certain()).unwrap_or_else(|| Value.close_sign(carriers, point)) {
            Sign::Negative => -above,
            _ if half.unwrap_or_else(|| lift.close_sign(carriers, point)) == -above => -above,
            value => value * above,
        }
    }

    /// Whether a point of the carrier, which the sweep meets between the ends, is on the piece.
    #[inline]
    pub fn holds(&self, point: &Vertex) -> bool {
        self.bend == Bend::Straight
            || Lift(Heading::Sweep).sign([&self.carrier; 2], point) == self.bend.above()
    }

    /// The order from below of two pieces just after a common point. It is equal if they overlap.
    #[inline]
    pub fn order_after(&self, other: &Self, point: &Vertex) -> Ordering {
        let (carriers, bends) = ([&self.carrier, &other.carrier], self.bend.cmp(&other.bend));
        if self.carrier.is_known_as(&other.carrier) {
            return bends;
        }
        let flip = self.bend.above() * other.bend.above();
        let is_other_above = match Turn.sign(carriers, point) * flip {
            Sign::Zero if bends.is_ne() => {
                // Tangents can be opposed only across the heading, where a lower half leaves downwards.
                let are_opposed = Agreement.sign(carriers, point) != flip;
                return if are_opposed { bends } else { bends.reverse() };
            }
            Sign::Zero if self.bend == Bend::Straight => Sign::Zero,
            Sign::Zero => parting(carriers, point, self.bend == Bend::Lower) * self.bend.above(),
            turn => turn,
        };
        Sign::Zero.cmp(&is_other_above)
    }

    /// Positive if `other` crosses to the left of this piece at a common point, each going the way of its
    /// loop; `None` if they may be tangent.
    #[inline]
    pub fn turn_to(&self, other: &Self, point: &Vertex) -> Option<Sign> {
        let turn = Turn.filtered::<Rough>([&self.carrier, &other.carrier], point)?;
        let turn = turn * self.bend.above() * other.bend.above();
        Some(if self.is_forward == other.is_forward {
            turn
        } else {
            -turn
        })
    }

    /// If so, the gap up to a piece above closes on the way only if it is negative at an end.
    #[inline]
    pub fn has_concave_gap_to(&self, upper: &Self) -> bool {
        self.bend <= Bend::Straight && upper.bend >= Bend::Straight
    }

    /// Whether two pieces through a point are on one curve.
    #[inline]
    pub fn shares_carrier(&self, other: &Self, point: &Vertex) -> bool {
        let (carriers, kind) = ([&self.carrier, &other.carrier], self.carrier.kind());
        if kind != other.carrier.kind() {
            false
        } else if self.carrier.is_known_as(&other.carrier) {
            true
        } else if self.carrier.is_known_apart(&other.carrier) {
            false
        } else if kind == EdgeKind::Segment {
            Turn.sign(carriers, point) == Sign::Zero
        } else {
            // Smooth joints are common, and their curvatures part more plainly than their tangents.
            Parting(2).filtered::<Rough>(carriers, point).is_none()
                && Turn.sign(carriers, point) == Sign::Zero
                && parting(carriers, point, true) == Sign::Zero
        }
    }

    /// Bounds on the rounded y of its points.
    #[inline(always)]
    pub fn heights(&self) -> [f64; 2] {
        let [a, b] = [self.ends[0].at[1], self.ends[1].at[1]];
        let [low, high] = if a < b { [a, b] } else { [b, a] };
        match self.bend {
            Bend::Lower => [self.reach(-1.0).unwrap_or(low), high],
            Bend::Straight => [low, high],
            Bend::Upper => [low, self.reach(1.0).unwrap_or(high)],
        }
    }

    /// A bound on an arc's y upwards (`way` is 1) or downwards (−1), unless an end gives one.
    #[inline(never)]
    fn reach(&self, way: f64) -> Option<f64> {
        let Carrier::General(general) = &self.carrier else {
            return None;
        };
        let bound = general.heights[usize::from(way > 0.0)];
        let is_monotone = if general.given_radius().is_some() {
            // Rounding takes no end across the x of the centre, which is a double.
            let ([a, b], center) = ([self.ends[0].at[0], self.ends[1].at[0]], general.origin[0]);
            (a < center && b < center) || (a > center && b > center)
        } else {
            let slope = |end| Lift(Heading::Y).filtered::<Rough>([&self.carrier; 2], end);
            slope(&self.ends[0]).is_some_and(|sign| slope(&self.ends[1]) == Some(sign))
        };
        (!is_monotone).then_some(bound)
    }

    /// The last (`is_last`) or first point of the ellipse in a heading, if it is within the piece.
    pub fn extreme(&self, heading: Heading, is_last: bool) -> Option<Vertex> {
        if self.bend == Bend::Straight {
            return None;
        }
        // Counter-clockwise, the last point leads from the right half to the left one.
        let lower = usize::from(self.bend == Bend::Lower);
        let half = |end: usize| Lift(heading).sign([&self.carrier; 2], &self.ends[end]);
        let after = if is_last {
            Sign::Positive
        } else {
            Sign::Negative
        };
        (half(lower) == after && half(1 - lower) == -after)
            .then(|| Vertex::extreme(&self.carrier, heading, is_last))
    }
}

/// Bounds on a piece: on its places along the sweep, and on its rounded y.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub places: [f64; 2],
    pub heights: [f64; 2],
}

impl Extent {
    #[inline]
    pub fn of(piece: &Piece) -> Self {
        let ((first, before), (last, after)) = (piece.ends[0].place(), piece.ends[1].place());
        Self {
            places: [first - before, last + after],
            heights: piece.heights(),
        }
    }

    pub fn joined(self, other: Self) -> Self {
        let hull = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
        Self {
            places: hull(self.places, other.places),
            heights: hull(self.heights, other.heights),
        }
    }

    /// Whether the pieces certainly have no common point. A place that overflows has an infinite error,
    /// so its bound is infinite or NaN, and parts nothing.
    #[inline]
    pub fn is_apart(&self, other: &Self) -> bool {
        let are_apart = |a: [f64; 2], b: [f64; 2]| (a[1] < b[0]) | (b[1] < a[0]);
        are_apart(self.places, other.places) | are_apart(self.heights, other.heights)
    }
}

/// The sign of the first equation along the second ellipse, just after a point of tangency.
fn parting(carriers: [&Carrier; 2], point: &Vertex, is_counter_clockwise: bool) -> Sign {
    let are_circles = carriers
        .iter()
        .all(|curve| curve.kind() == EdgeKind::Circular);
    let term = |order| match Parting(order).sign(carriers, point) {
        sign if order == 3 && !is_counter_clockwise => -sign,
        sign => sign,
    };
    let mut terms = (2..=if are_circles { 2 } else { 4 }).map(term);
    terms.find(|&sign| sign != Sign::Zero).unwrap_or(Sign::Zero)
}
