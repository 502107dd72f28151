//! Pieces of a curve, cut at hits.
//!
//! A hit is algebraic, but the end of a piece is a rational direction or point. So a piece lies
//! exactly on its curve, and only the place of a cut along the curve may round.

mod deferred;
mod within;

use std::f64::consts::TAU;

use exact_poly::Rational;

use deferred::{Cut, Side};

use super::Hit;
use crate::exact::position::Position;
use crate::shape::{Carrier, Curve};
use crate::{Arc, Error, Line, LineKind};

/// Leaves a cut within 2⁻¹⁰⁰ of its hit. More are taken where hits or ends are closer than that.
const CUT_BITS: u64 = 104;

fn precisions() -> impl Iterator<Item = u64> {
    (0..).map(|doublings| CUT_BITS << doublings)
}

impl Curve {
    /// Divides the curve at its hits with the cutters. The pieces come in the order of the
    /// parameter, cover the curve, and share their ends exactly. None is a single point.
    ///
    /// A closed curve has as many pieces as distinct hits, the first starting at the first hit.
    /// Without hits the curve is its own single piece. A cut is exactly at its hit if that is a
    /// rational point, and otherwise before it by less than 2⁻¹⁰⁰ · max(1, |t|) in the parameter t.
    ///
    /// ```
    /// use ellipse_kernel::{Arc, Curve, Ellipse, Line};
    ///
    /// let circle = Curve::from(Ellipse::circle([0, 0], 5)?);
    /// let pieces = circle.split([&Line::through([0, 3], [1, 3])?.into()])?;
    /// let [Curve::Arc(cap), Curve::Arc(_)] = &pieces[..] else { panic!() };
    /// assert_eq!(cap.ends()?, [[4.0, 3.0], [-4.0, 3.0]]);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn split<'a>(
        &'a self,
        cutters: impl IntoIterator<Item = &'a Self>,
    ) -> Result<Vec<Self>, Error> {
        Ok(self.split_at(&self.hits(cutters)?))
    }

    /// For hits in order.
    fn split_at(&self, hits: &[Hit<'_>]) -> Vec<Self> {
        (self.split_clearly(hits)).unwrap_or_else(|| self.split_exactly(hits))
    }

    fn split_exactly(&self, hits: &[Hit<'_>]) -> Vec<Self> {
        let [start, end] = Position::ends(self);
        let mut places: Vec<_> = hits.iter().map(Hit::position).collect();
        places.dedup();
        if !self.is_closed() {
            places.retain(|&place| Some(place) != start.as_ref() && Some(place) != end.as_ref());
        }
        if places.is_empty() {
            return vec![self.clone()];
        }
        // Each cut stays after the hit before it. `None` is below every position.
        let mut previous = start.as_ref();
        let mut cuts = Vec::with_capacity(places.len() + 2);
        for place in places {
            let mut lower = precisions().map(|bits| place.bracket(bits)[0].clone());
            cuts.push(lower.find(|cut| cut == place || Some(cut) > previous));
            previous = Some(place);
        }
        if self.is_closed() {
            cuts.push(cuts[0].clone());
        } else {
            cuts.insert(0, start);
            cuts.push(end);
        }
        let piece = |ends: &[Option<Position>]| self.piece(ends[0].as_ref(), ends[1].as_ref());
        cuts.windows(2).map(piece).collect()
    }

    fn is_closed(&self) -> bool {
        matches!(self, Self::Ellipse(_)) || self.as_arc().is_some_and(Arc::is_whole)
    }

    /// The least rational stretch, to [`CUT_BITS`], that holds the one from `first` to `last`.
    fn trimmed(&self, first: Option<&Position>, last: Option<&Position>) -> Option<Self> {
        let wraps = matches!((first, last), (Some(first), Some(last)) if last < first);
        if first == last || (wraps && !self.is_closed()) {
            return None;
        }
        let [start, end] = Position::ends(self);
        precisions().find_map(|bits| {
            let low = first.map(|first| first.bracket(bits)[0].clone());
            let high = last.map(|last| last.bracket(bits)[1].clone());
            let within = low >= start && (end.is_none() || high <= end);
            (within && (!wraps || high < low)).then(|| self.piece(low.as_ref(), high.as_ref()))
        })
    }

    /// Between two rational positions; `None` is at infinity.
    fn piece(&self, start: Option<&Position>, end: Option<&Position>) -> Self {
        match (self.carrier(), start, end) {
            (Carrier::Line(line), ..) => piece_of_line(line, start, end).into(),
            (Carrier::Ellipse(ellipse), Some(start), Some(end)) => {
                let [first, last] = [start, end].map(|end| end.direction(ellipse));
                let [low, high] = [start, end]
                    .map(|end| self.parameter_at(end).expect("an angle does not overflow"));
                let high = if end <= start { high + TAU } else { high };
                let mut arc = Arc::along(ellipse.clone(), first, last);
                arc.range = Some([low, high.max(low)]);
                arc.into()
            }
            (Carrier::Ellipse(_), ..) => self.clone(),
        }
    }
}

fn piece_of_line(line: &Line, start: Option<&Position>, end: Option<&Position>) -> Line {
    let one = Rational::ONE;
    let (first, second, kind) = match (start.map(Position::rational), end.map(Position::rational)) {
        (Some(start), Some(end)) => (start, end, LineKind::Segment),
        (Some(start), None) => (start.clone(), start + one, LineKind::Ray),
        (None, Some(end)) => (end.clone(), end - one, LineKind::Ray),
        (None, None) => return line.clone(),
    };
    let [p, q] = line.ends_exact();
    let [first, second] = [first, second].map(|t| [0, 1].map(|i| &p[i] + &t * (&q[i] - &p[i])));
    Line::new(first, second, kind).expect("the ends of a piece differ")
}

/// Trimming. Unlike [`Curve::split`], it rounds outwards, by as little, so the part that is kept
/// always holds its hits and still meets the cutters.
impl Hit<'_> {
    /// The curve from its start to this hit; `None` if the hit is the start.
    pub fn part_before(&self) -> Option<Curve> {
        let clear = Cut::at(self, Side::After).and_then(|cut| self.curve.between(None, Some(&cut)));
        clear.or_else(|| {
            let [start, _] = Position::ends(self.curve);
            self.curve.trimmed(start.as_ref(), Some(self.position()))
        })
    }

    /// The curve from this hit to its end; `None` if the hit is the end.
    pub fn part_after(&self) -> Option<Curve> {
        let clear =
            Cut::at(self, Side::Before).and_then(|cut| self.curve.between(Some(&cut), None));
        clear.or_else(|| {
            let [_, end] = Position::ends(self.curve);
            self.curve.trimmed(Some(self.position()), end.as_ref())
        })
    }

    /// The curve from this hit on to `last`, which on a closed curve may lead past the start.
    /// `None` if `last` is at the same point, is never reached, or is a hit on another curve.
    pub fn part_until(&self, last: &Hit<'_>) -> Option<Curve> {
        if !std::ptr::eq(self.curve, last.curve) {
            return None;
        }
        if let (Some(start), Some(end)) = (Cut::at(self, Side::Before), Cut::at(last, Side::After))
            && let Some(is_ahead) = start.is_before(&end)
        {
            return (self.curve.between(Some(&start), Some(&end)))
                .filter(|_| is_ahead || self.curve.is_closed());
        }
        self.curve
            .trimmed(Some(self.position()), Some(last.position()))
    }
}
