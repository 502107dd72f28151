//! The parts of a curve in a region.

use ellipse_kernel::{Curve, Line, LineKind, Rational};

use super::{Edge, Region};
use crate::Error;
use crate::geometry::{Piece, Source, Stroke, Track};
use crate::sweep::{Budget, Input, NONE, sweep};

/// A connected part of a curve, held exactly.
#[derive(Clone)]
pub struct Stretch {
    pieces: Vec<Piece>,
    is_whole: bool,
}

impl Stretch {
    /// Its ends and its shape. It runs the way of the curve's parameter.
    pub fn edge(&self) -> Edge<'_> {
        Edge {
            pieces: &self.pieces,
            is_whole: self.is_whole,
        }
    }
}

impl std::fmt::Debug for Stretch {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.edge().fmt(f)
    }
}

impl Region {
    /// The parts of a curve that are inside or on the boundary, in order along it. A lone point where it
    /// touches is not a part.
    ///
    /// ```
    /// use ellipse_kernel::Line;
    /// use ellipse_region::Region;
    ///
    /// let ring = Region::circle([0, 0], 5)?.difference(&Region::circle([0, 3], 1)?)?;
    /// let parts = ring.clip(&Line::through([0, 3], [1, 3])?.into())?;
    /// let ends: Vec<_> = parts.iter().map(|x| [x.edge().start()[0], x.edge().end()[0]]).collect();
    /// assert_eq!(ends, [[-4.0, -1.0], [1.0, 4.0]]);
    /// # Ok::<(), ellipse_region::Error>(())
    /// ```
    pub fn clip(&self, curve: &Curve) -> Result<Vec<Stretch>, Error> {
        match curve {
            Curve::Line(line) if line.kind() != LineKind::Segment => match self.shadow_on(line)? {
                Some(segment) => self.stretches(&segment.into(), true),
                None => Ok(Vec::new()),
            },
            _ => self.stretches(curve, true),
        }
    }

    /// The parts of a bounded curve that [`Region::clip`] leaves out.
    pub fn clip_outside(&self, curve: &Curve) -> Result<Vec<Stretch>, Error> {
        self.stretches(curve, false)
    }

    /// The part of a line or ray onto which the region's box projects, if that is more than a point.
    fn shadow_on(&self, line: &Line) -> Result<Option<Line>, Error> {
        let Some([low, high]) = self.bounding_box() else {
            return Ok(None);
        };
        let ([p, q], mut feet) = (line.ends_exact(), Vec::new());
        let step = [&q[0] - &p[0], &q[1] - &p[1]];
        let along = |to: &[Rational; 2]| (&to[0] - &p[0]) * &step[0] + (&to[1] - &p[1]) * &step[1];
        for corner in [low, high, [low[0], high[1]], [high[0], low[1]]] {
            let corner = ellipse_kernel::shared::rationals(&corner);
            let corner = corner.map_err(|_| ellipse_kernel::Error::Overflow)?;
            let foot = along(&corner).checked_div(&along(&q)).unwrap_or_default();
            feet.push(if line.kind() == LineKind::Ray {
                foot.max(Rational::ZERO)
            } else {
                foot
            });
        }
        feet.sort();
        let point = |t: &Rational| [0, 1].map(|i| &p[i] + t * &step[i]);
        Ok(Line::segment(point(&feet[0]), point(&feet[3])).ok())
    }

    fn stretches(&self, curve: &Curve, is_inside: bool) -> Result<Vec<Stretch>, Error> {
        let (track, mut own) = (Track::new(curve)?, Vec::new());
        let is_closed = track.ends().is_none();
        track.draw(Stroke::new(&mut own, Source::default()), false)?;
        let inputs: Vec<_> = (own.iter().map(|piece| Input::new(piece, 0, NONE)))
            .chain(self.pieces().iter().map(|piece| Input::new(piece, 1, 0)))
            .collect();
        let graph = sweep(&inputs, &Budget::new(inputs.len()))?;

        let mut spans: Vec<_> = graph
            .spans_of_inputs()
            .take_while(|x| x.0 < own.len())
            .collect();
        spans.sort_by_key(|&(input, span)| {
            (input, if own[input].is_forward { span } else { !span })
        });
        let is_wanted =
            |&(_, span): &(usize, u32)| graph.span(2 * span).windings.contains(&1) == is_inside;
        let gap = spans.iter().position(|span| !is_wanted(span));
        if is_closed {
            spans.rotate_left(gap.unwrap_or(0));
        }
        let piece = |&(input, span): &(usize, u32)| Piece {
            ends: graph.span(2 * span).nodes.map(|node| graph.vertex(node)),
            ..own[input].clone()
        };
        let runs = spans
            .split(|span| !is_wanted(span))
            .filter(|run| !run.is_empty());
        let stretch = |run: &[_]| Stretch {
            pieces: run.iter().map(piece).collect(),
            is_whole: is_closed && gap.is_none(),
        };
        Ok(runs.map(stretch).collect())
    }
}
