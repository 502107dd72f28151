//! Raw offset loops, which wind positively round the points of the offset and round no others.
//! See `docs/proofs/offsets.md`.

use std::borrow::Cow;
use std::iter::repeat_n;

use kurbo::Vec2;

use super::joint::{Join, Joint, Rule, Side};
use crate::fit::Allowance;
use crate::span::{Span, add_loop, array, finest, magnitude, noise, turn};
use crate::{Error, Fill, Loop, Path, Region, Spline};

/// A region's loops, rounded.
pub(super) struct Boundary {
    pub rings: Vec<Ring>,
    pub magnitude: f64,
}

pub(super) struct Ring {
    pub spans: Vec<Span>,
    pub is_hole: bool,
    /// The centre and radius of a whole circle.
    circle: Option<([f64; 2], f64)>,
}

impl Boundary {
    pub fn of(region: &Region) -> Result<Self, Error> {
        let round = |ring: Loop<'_>| Ring {
            spans: Span::of_loop(&ring),
            is_hole: ring.is_hole(),
            circle: (ring.edges().next())
                .and_then(|edge| edge.is_whole().then(|| edge.circle())?),
        };
        let rings: Vec<_> = region.loops().map(round).collect();
        let spans = rings.iter().flat_map(|ring| &ring.spans);
        Ok(Self {
            magnitude: magnitude(spans.map(|span| span.from))?,
            rings,
        })
    }

    /// Whether it is one loop that never turns right by more than rounding does.
    pub fn is_convex(&self) -> bool {
        let [Ring { spans, .. }] = &self.rings[..] else {
            return false;
        };
        spans
            .iter()
            .zip(spans.iter().cycle().skip(1))
            .all(|(a, b)| {
                let turn = turn(a.velocity(1.0), b.velocity(-1.0));
                a.bulge >= 0.0 && turn.y > -1e-12 * turn.x
            })
    }

    /// The offset, to within three times `slack`.
    pub fn offset(&self, by: f64, join: Join, slack: f64) -> Result<Region, Error> {
        let (mut path, mut allowance) = (Path::new(), Allowance::new());
        for ring in &self.rings {
            // A loop that a disc of radius `by` could cover would be wound round wrongly. Every
            // such loop is narrower than the disc, and whatever is narrower vanishes.
            let shrinks = ring.is_hole == (by > 0.0);
            let width = shrinks.then(|| Span::bounds_of(&ring.spans).size().min_side());
            if width.is_some_and(|width| width <= 2.0 * by.abs() + slack) {
                continue;
            }
            if let Some((center, radius)) = ring.circle {
                let radius = radius + if ring.is_hole { -by } else { by };
                path.add_circle(center, radius, ring.is_hole)?;
                continue;
            }
            let rule = Rule {
                by,
                join,
                slack,
                may_trim: width.is_none_or(|width| width > 3.0 * by.abs()),
            };
            let spans = self.circular(&ring.spans, slack, &mut allowance)?;
            let sides = spans.iter().filter(|span| self.has_direction(span));
            let sides = Vec::from_iter(sides.map(|&span| Side::new(span, by)));
            add_loop(&mut path, &raw_loop(&sides, &rule))?;
            for corner in self.doubtful_corners(&spans) {
                path.add_circle(array(corner), by.abs(), by < 0.0)?;
            }
        }
        path.fill(Fill::Positive)
    }

    /// Rounding leaves no direction to a span of a few ulps.
    fn has_direction(&self, span: &Span) -> bool {
        span.size() > noise(self.magnitude)
    }

    /// Where the raw loop may turn a whole turn too little: at a corner whose sides are not far longer
    /// than their rounding and than the spans left out between them. It is listed once for each of those
    /// spans, and once more.
    fn doubtful_corners(&self, spans: &[Span]) -> Vec<Vec2> {
        let Some(last) = spans.iter().rposition(|span| self.has_direction(span)) else {
            return vec![spans[0].from];
        };
        let (mut corners, mut before, mut left_out) = (Vec::new(), &spans[last], (0, 0.0));
        for span in spans[last + 1..].iter().chain(&spans[..=last]) {
            let (count, size) = left_out;
            if !self.has_direction(span) {
                left_out = (count + 1, size + span.size());
                continue;
            }
            let least = 32.0 * size + 4.0 * noise(self.magnitude);
            if before.chord().hypot2().min(span.chord().hypot2()) < least * least {
                corners.extend(repeat_n(span.from, count + 1));
            }
            (before, left_out) = (span, (0, 0.0));
        }
        corners
    }

    /// With circular arcs in place of elliptical ones.
    fn circular<'a>(
        &self,
        spans: &'a [Span],
        slack: f64,
        allowance: &mut Allowance,
    ) -> Result<Cow<'a, [Span]>, Error> {
        if spans.iter().all(|span| span.oval.is_none()) {
            return Ok(spans.into());
        }
        let mut arcs = Vec::with_capacity(spans.len());
        for &span in spans {
            if span.oval.is_some() && self.has_direction(&span) {
                let spline = Spline::of_spans(&[span]);
                let fit = allowance.fit(&spline, slack.max(finest(spline.magnitude()?)))?;
                arcs.extend(fit.spans());
            } else {
                arcs.push(span);
            }
        }
        Ok(arcs.into())
    }
}

fn raw_loop(sides: &[Side], rule: &Rule) -> Vec<Span> {
    let count = sides.len();
    let joint = |i: usize| Joint::new(&sides[(i + count - 1) % count], &sides[i], rule);
    let joints: Vec<_> = (0..count).map(joint).collect();
    let mut spans = Vec::with_capacity(2 * count);
    for (i, side) in sides.iter().enumerate() {
        let (before, after) = (&joints[i], &joints[(i + 1) % count]);
        spans.extend(before.spans());
        side.offset(
            [before.last(), after.first()],
            before.slide + after.slide,
            &mut spans,
        );
    }
    spans.retain(|span| span.from != span.to);
    spans
}
