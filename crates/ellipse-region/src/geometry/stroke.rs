//! Cutting segments and arcs into pieces.

use std::cmp::Ordering;

use ellipse_kernel::{Error, Line};
use exact_poly::{Rational, Sign};

use super::carrier::Carrier;
use super::piece::{Bend, Piece, Source};
use super::sign::{Formula, Lift};
use super::vertex::{Heading, Vertex};

/// Cuts one input into pieces.
pub(crate) struct Stroke<'a> {
    pieces: &'a mut Vec<Piece>,
    source: Source,
}

impl<'a> Stroke<'a> {
    #[inline]
    pub fn new(pieces: &'a mut Vec<Piece>, source: Source) -> Self {
        Self { pieces, source }
    }

    /// Nothing if the ends are one point. The `line` through them, in either direction, is needed
    /// only if they may be irrational.
    #[inline(always)]
    pub fn segment(mut self, [from, to]: [Vertex; 2], line: Option<&Line>) -> Result<(), Error> {
        let order = from.order(&to);
        if order.is_eq() {
            return Ok(());
        }
        let [first, last] = if order.is_lt() {
            [&from, &to]
        } else {
            [&to, &from]
        };
        let carrier = match (first.as_doubles(), last.as_doubles(), line) {
            (Some(p), Some(q), _) => Carrier::Through([p, q]),
            (.., Some(line)) => Carrier::of_line(line)?,
            _ => along_sweep([first, last].map(|end| end.to_rationals().unwrap_or_default()))?,
        };
        self.push(carrier, [from, to], Bend::Straight, order.is_lt());
        Ok(())
    }

    /// The whole ellipse if the ends are one point.
    #[inline]
    pub fn arc(
        mut self,
        carrier: Carrier,
        [mut from, to]: [Vertex; 2],
        is_counter_clockwise: bool,
    ) -> Result<(), Error> {
        // Whether the arc runs along the sweep just after the point, or just before it.
        let is_forward_at = |point: &Vertex, is_after: bool| match Lift(Heading::Sweep)
            .sign([&carrier; 2], point)
        {
            Sign::Zero => {
                (Lift(Heading::Y).sign([&carrier; 2], point) == Sign::Positive) == is_after
            }
            half => (half == Sign::Negative) == is_counter_clockwise,
        };
        let (mut is_forward, ends_forward) =
            (is_forward_at(&from, true), is_forward_at(&to, false));
        loop {
            let is_lower = is_forward == is_counter_clockwise;
            let bend = if is_lower { Bend::Lower } else { Bend::Upper };
            let onward = if is_forward {
                Ordering::Less
            } else {
                Ordering::Greater
            };
            if is_forward == ends_forward && from.order(&to) == onward {
                self.push(carrier, [from, to], bend, is_forward);
                return Ok(());
            }
            let turn = Vertex::extreme(&carrier, Heading::Sweep, is_forward).finite()?;
            self.push(carrier.clone(), [from, turn.clone()], bend, is_forward);
            (from, is_forward) = (turn, !is_forward);
        }
    }

    pub fn whole(mut self, carrier: Carrier, is_counter_clockwise: bool) -> Result<(), Error> {
        let first = Vertex::extreme(&carrier, Heading::Sweep, false).finite()?;
        let last = Vertex::extreme(&carrier, Heading::Sweep, true).finite()?;
        let [out, back] = match is_counter_clockwise {
            true => [Bend::Lower, Bend::Upper],
            false => [Bend::Upper, Bend::Lower],
        };
        self.push(carrier.clone(), [first.clone(), last.clone()], out, true);
        self.push(carrier, [last, first], back, false);
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, carrier: Carrier, [from, to]: [Vertex; 2], bend: Bend, is_forward: bool) {
        self.pieces.push(Piece {
            carrier,
            ends: if is_forward { [from, to] } else { [to, from] },
            bend,
            is_forward,
            starts_edge: false,
            source: self.source,
        });
    }
}

impl Carrier {
    /// Pointing along the sweep.
    pub fn of_line(line: &Line) -> Result<Self, Error> {
        along_sweep(line.ends_exact())
    }
}

fn along_sweep([p, q]: [[Rational; 2]; 2]) -> Result<Carrier, Error> {
    let (first, second) = (Vertex::new(&p)?, Vertex::new(&q)?);
    Ok(
        match (
            first.as_doubles(),
            second.as_doubles(),
            first.order(&second).is_lt(),
        ) {
            (Some(p), Some(q), true) | (Some(q), Some(p), false) => Carrier::Through([p, q]),
            (.., true) => Carrier::line([p, q])?,
            (.., false) => Carrier::line([q, p])?,
        },
    )
}
