//! Splines and ellipses as tangent-continuous circular arcs.

mod band;
mod bezier;
mod biarc;
mod path;
mod runs;
mod spline;
mod through;

use ellipse_kernel::{Curve, Ellipse};
use kurbo::Vec2;

use crate::Error;
use crate::span::{Span, array, check_tolerance, half_tangent, noise, turn, vector};
use bezier::Bezier;
use runs::Run;
pub use spline::Spline;

/// By how many radians a spline's tangents may miss those of the one segment, arc or circle that it
/// becomes. Controls written with few digits miss them by about this.
const KINK: f64 = 5e-4;

/// The most arcs for one spline, times the square of its degree plus one.
const MAX_WORK: usize = 4_000_000;

/// The arcs that the fits for one region may still take.
pub(crate) struct Allowance(usize);

impl Allowance {
    pub fn new() -> Self {
        Self(1_000_000)
    }

    pub fn fit(&mut self, spline: &Spline, tolerance: f64) -> Result<Fit, Error> {
        let fit = spline.fit(tolerance)?;
        self.0 = (self.0.checked_sub(fit.vertices.len() - 1)).ok_or(Error::TooManyArcs)?;
        Ok(fit)
    }
}

/// Segments and circular arcs that follow a curve: every point of either is within the tolerance of
/// the other. They have the curve's ends, and a corner only where it has a corner or cusp.
#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    vertices: Vec<[f64; 3]>,
    circle: Option<([f64; 2], f64)>,
}

impl Spline {
    /// Circular arcs within `tolerance`, which must be at least 5·10⁻¹³ of the largest coordinate.
    /// A cubic that needs more than 250,000 arcs is [`Error::TooManyArcs`].
    pub fn fit(&self, tolerance: f64) -> Result<Fit, Error> {
        // Working in one of the two directions gives a spline and its reverse the same arcs.
        if self.points().rev().map(array).lt(self.controls()) {
            let pieces = self.pieces.iter().rev().map(Bezier::reversed).collect();
            let (spans, circle) = Self { pieces }.spans(tolerance)?;
            let spans = spans.iter().rev().map(Span::reversed);
            return Ok(Fit::new(spans, circle));
        }
        let (spans, circle) = self.spans(tolerance)?;
        Ok(Fit::new(spans.into_iter(), circle))
    }

    /// At least one span, and whether they are the two halves of a circle.
    fn spans(&self, tolerance: f64) -> Result<(Vec<Span>, bool), Error> {
        let magnitude = self.magnitude()?;
        check_tolerance(tolerance, magnitude)?;
        let (first, last) = (&self.pieces[0], &self.pieces[self.pieces.len() - 1]);
        let runs = Run::all(&self.pieces, tolerance, noise(magnitude));
        let mut spans = Vec::new();
        match &runs[..] {
            [] => spans.push(Span::new(first.start(), last.end(), 0.0)),
            [run] if first.start() == last.end() => {
                if let Some(halves) = circle(run, tolerance) {
                    return Ok((halves.to_vec(), true));
                }
            }
            [run] => spans.extend(biarc::single(run, [0.0, run.last()], KINK, tolerance)),
            _ => {}
        }
        if spans.is_empty() {
            let limit = MAX_WORK / first.0.len().pow(2);
            (runs.iter()).try_for_each(|run| biarc::cover(run, tolerance, limit, &mut spans))?;
        }
        // Rounding parts the runs by a few ulps.
        let mut end = last.end();
        for span in spans.iter_mut().rev() {
            (span.to, end) = (end, span.from);
        }
        spans[0].from = first.start();
        Ok((spans, false))
    }
}

/// The two halves of the circle that a closed run follows, if there is one.
fn circle(run: &Run, tolerance: f64) -> Option<[Span; 2]> {
    let [start, p, q] = [0.0, 0.25, 0.5].map(|share| run.at(share * run.last()));
    // The chords through p turn by half the sweep from the start to q.
    let arc = Span::new(start, q, half_tangent(turn(p - start, q - p)));
    let opposite = start + arc.tangent(-1.0).turn_90() * (2.0 / arc.curvature());
    let bulge = arc.bulge.signum();
    let halves = [(start, opposite), (opposite, start)].map(|(p, q)| Span::new(p, q, bulge));
    let is_smooth = |tangent: &Vec2| (*tangent - arc.tangent(-1.0)).hypot() <= 16.0 * KINK;
    let follows = |(range, span): ([f64; 2], Span)| band::follows(run, range, &[span], tolerance);
    let rest = Span::new(q, start, 1.0 / arc.bulge);
    let parts = [([0.0, 0.5], arc), ([0.5, 1.0], rest)];
    let parts = parts.map(|(range, span)| (range.map(|share| share * run.last()), span));
    (run.tangents.iter().all(is_smooth) && parts.into_iter().all(follows)).then_some(halves)
}

impl Fit {
    /// An ellipse or elliptical arc as circular arcs, counter-clockwise. A segment, circle or
    /// circular arc stays what it is. For an ellipse n times as long as wide, the tolerance may have
    /// to be n · 10⁻¹⁴ of the largest coordinate.
    pub fn from_curve(curve: &Curve, tolerance: f64) -> Result<Self, Error> {
        let spans = Span::of_curve(curve)?;
        ellipse_kernel::shared::check_tolerance(tolerance)?;
        if spans[0].oval.is_some() {
            (spans.iter()).try_for_each(|span| span.check_slant(tolerance))?;
            return Spline::of_spans(&spans).fit(tolerance);
        }
        let is_circle = spans.len() == 2 && spans[0].from == spans[1].to;
        Ok(Self::new(spans.into_iter(), is_circle))
    }

    fn new(spans: impl Iterator<Item = Span>, is_circle: bool) -> Self {
        let (mut vertices, mut end, mut circle) = (Vec::new(), Vec2::ZERO, None);
        for span in spans {
            vertices.extend((span.from != span.to).then(|| span.vertex()));
            end = span.to;
            if is_circle {
                let center = (span.from + span.to) / 2.0;
                circle = Some((array(center), span.chord().hypot() / 2.0));
            }
        }
        vertices.push([end.x, end.y, 0.0]);
        Self { vertices, circle }
    }

    /// An open polyline: each `[x, y, bulge]` has the bulge of the edge that leaves it. A closed
    /// curve ends with its first point, and a curve that is a point has one vertex.
    pub fn vertices(&self) -> &[[f64; 3]] {
        &self.vertices
    }

    /// The centre and radius, if the curve is a whole circle to within the tolerance.
    pub fn circle(&self) -> Option<([f64; 2], f64)> {
        self.circle
    }

    /// The segments and arcs in order, or the one circle.
    pub fn curves(&self) -> Result<Vec<Curve>, Error> {
        match self.circle {
            Some((center, radius)) => Ok(vec![Ellipse::circle(center, radius)?.into()]),
            None => self.spans().map(Span::to_curve).collect(),
        }
    }

    pub(crate) fn spans(&self) -> impl Iterator<Item = Span> {
        self.vertices.windows(2).map(|pair| {
            let ([x, y, bulge], [next_x, next_y, _]) = (pair[0], pair[1]);
            Span::new(vector([x, y]), vector([next_x, next_y]), bulge)
        })
    }
}

impl Spline {
    /// A chain of at least one span, each as four rational quadratics.
    pub(crate) fn of_spans(spans: &[Span]) -> Self {
        let quarters = (spans.iter().flat_map(Span::halves)).flat_map(|half| half.halves());
        Self {
            pieces: quarters.map(|quarter| Bezier::of_span(&quarter)).collect(),
        }
    }
}
