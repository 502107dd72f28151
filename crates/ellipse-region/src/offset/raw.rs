//! Raw offset loops, which wind positively round the points of the offset and round no others.
//! See `docs/proofs/offsets.md`.

use ellipse_kernel::Ellipse;

use super::joint::{Join, Joint, Side};
use crate::span::{Span, add_loop, array, finest, magnitude, noise};
use crate::{Error, Fill, Loop, Path, Region, Spline};

/// A region's loops, rounded.
pub(super) struct Boundary {
    rings: Vec<Ring>,
    pub magnitude: f64,
}

struct Ring {
    spans: Vec<Span>,
    is_hole: bool,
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

    /// The offset, to within three times `slack`.
    pub fn offset(&self, by: f64, join: Join, slack: f64) -> Result<Region, Error> {
        let mut path = Path::new();
        for ring in &self.rings {
            // A loop that a disc of radius `by` could cover would be wound round wrongly. Every
            // such loop is narrower than the disc, and whatever is narrower vanishes.
            if ring.is_hole == (by > 0.0) && width(&ring.spans) <= 2.0 * by.abs() + slack {
                continue;
            }
            let way = if ring.is_hole { -1.0 } else { 1.0 };
            if let Some((center, radius)) = ring.circle {
                add_circle(&mut path, center, radius + way * by, way)?;
                continue;
            }
            match &self.sides(&ring.spans, by, slack)?[..] {
                [] => add_circle(&mut path, array(ring.spans[0].from), by.abs(), way)?,
                sides => add_loop(&mut path, &raw_loop(sides, by, join, slack))?,
            }
        }
        path.fill(Fill::Positive)
    }

    fn sides(&self, spans: &[Span], by: f64, slack: f64) -> Result<Vec<Side>, Error> {
        // Rounding leaves no direction to a span of a few ulps.
        let has_direction = |span: &Span| span.size() > noise(self.magnitude);
        let mut sides = Vec::with_capacity(spans.len());
        for &span in spans.iter().filter(|span| has_direction(span)) {
            if span.oval.is_some() {
                let spline = Spline::of_spans(&[span]);
                let fit = spline.fit(slack.max(finest(spline.magnitude()?)))?;
                sides.extend(
                    fit.spans()
                        .filter(has_direction)
                        .map(|arc| Side::new(arc, by)),
                );
            } else {
                sides.push(Side::new(span, by));
            }
        }
        Ok(sides)
    }
}

/// The shorter side of their box.
fn width(spans: &[Span]) -> f64 {
    Span::bounds_of(spans).size().min_side()
}

/// `way` is 1 for counter-clockwise, or −1.
fn add_circle(path: &mut Path, center: [f64; 2], radius: f64, way: f64) -> Result<(), Error> {
    let circle = Ellipse::from_conjugate(center, [radius, 0.0], [0.0, way * radius])?;
    path.add_curves(&[circle.into()]).map(drop)
}

fn raw_loop(sides: &[Side], by: f64, join: Join, slack: f64) -> Vec<Span> {
    let count = sides.len();
    let joint = |i: usize| Joint::new(&sides[(i + count - 1) % count], &sides[i], by, join, slack);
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
