//! The loops and edges of a region, in doubles.

use std::f64::consts::{FRAC_PI_2, TAU};
use std::fmt;

use ellipse_kernel::{Affine, Ellipse, Rational};

use super::Boundary;
use crate::geometry::{Bow, Carrier, EdgeKind, Heading, Piece, Source, Vertex};

/// A simple closed part of the boundary of a region, with the region on its left: counter-clockwise
/// round a component and clockwise round a hole, if y points up.
#[derive(Clone, Copy)]
pub struct Loop<'a> {
    pub(crate) pieces: &'a [Piece],
    pub(crate) is_hole: bool,
}

impl<'a> Loop<'a> {
    pub(crate) fn new(boundary: &'a Boundary, ring: usize) -> Self {
        let ring = &boundary.rings[ring];
        Self {
            pieces: &boundary.pieces[ring.pieces.clone()],
            is_hole: ring.is_hole,
        }
    }

    /// Whether it bounds a hole.
    pub fn is_hole(self) -> bool {
        self.is_hole
    }

    /// The edges in order. They are maximal: no two in a row are on one line or ellipse.
    pub fn edges(self) -> impl Iterator<Item = Edge<'a>> + Clone {
        (self.pieces.chunk_by(|_, next| !next.starts_edge)).map(move |pieces| Edge {
            pieces,
            is_whole: pieces.len() == self.pieces.len(),
        })
    }
}

impl fmt::Debug for Loop<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.edges()).finish()
    }
}

/// A segment, an arc, or a whole circle or ellipse.
///
/// Its ends are correctly rounded. Its other numbers are those of the exact edge to a few ulps, even
/// where it is so short that the ends round alike.
#[derive(Clone, Copy)]
pub struct Edge<'a> {
    pub(crate) pieces: &'a [Piece],
    pub(crate) is_whole: bool,
}

impl<'a> Edge<'a> {
    pub(crate) fn first(self) -> &'a Piece {
        &self.pieces[0]
    }

    pub(crate) fn carrier(self) -> &'a Carrier {
        &self.first().carrier
    }

    /// For a whole curve, one point where the sweep turns.
    pub(crate) fn vertices(self) -> [&'a Vertex; 2] {
        [
            self.first().start(),
            self.pieces[self.pieces.len() - 1].end(),
        ]
    }

    /// The kind of curve that it lies on.
    pub fn kind(self) -> EdgeKind {
        self.carrier().kind()
    }

    /// Whether it is a whole circle or ellipse, and so a loop by itself.
    pub fn is_whole(self) -> bool {
        self.is_whole
    }

    /// The input that it came from.
    pub fn source(self) -> Source {
        self.first().source
    }

    /// Where it starts. A whole curve starts and ends at its greatest x.
    pub fn start(self) -> [f64; 2] {
        match self.is_whole {
            true => Vertex::extreme(self.carrier(), Heading::X, true).at,
            false => self.vertices()[0].at,
        }
    }

    /// Where it ends, and the next edge starts.
    pub fn end(self) -> [f64; 2] {
        match self.is_whole {
            true => self.start(),
            false => self.vertices()[1].at,
        }
    }

    /// The tangent of a quarter of [`Edge::sweep`], as in DXF. It is infinite for a whole curve.
    pub fn bulge(self) -> f64 {
        match self.is_whole {
            true => self.sweep() * f64::INFINITY,
            false => {
                (self.given_bulge()).unwrap_or_else(|| self.bow().map_or(0.0, |bow| bow.bulge))
            }
        }
    }

    fn given_bulge(self) -> Option<f64> {
        let [from, to] = self.vertices().map(Vertex::as_doubles);
        match self.first().is_counter_clockwise() {
            true => self.carrier().given_bulge([from?, to?]),
            false => Some(-self.carrier().given_bulge([to?, from?])?),
        }
    }

    /// The angle that a circular arc spans, or the range of the parameter of an elliptical one. It is
    /// positive counter-clockwise, and 0 for a segment.
    pub fn sweep(self) -> f64 {
        match (self.is_whole, self.first().is_counter_clockwise()) {
            (true, true) => TAU,
            (true, false) => -TAU,
            _ => 4.0 * self.bulge().atan(),
        }
    }

    /// The exact circle or ellipse of an arc.
    pub fn ellipse(self) -> Option<Ellipse> {
        self.carrier().to_ellipse()
    }

    /// The centre and the radius of a circular arc, correctly rounded; `None` also if they overflow.
    pub fn circle(self) -> Option<([f64; 2], f64)> {
        (self.kind() == EdgeKind::Circular).then(|| self.carrier().rounded_circle())?
    }

    /// `[center, u, v]` of an arc, which is `center + u cos t + v sin t` for t from 0 to the size of
    /// [`Edge::sweep`].
    pub fn conjugate(self) -> Option<[[f64; 2]; 3]> {
        let ([u, v], start) = (self.frame()?.radii(), self.start());
        let center = match self.circle() {
            Some((center, _)) => Some(center),
            None => self.ellipse()?.center().ok(),
        };
        Some([center.unwrap_or([start[0] - u[0], start[1] - u[1]]), u, v])
    }

    /// The point after a fraction of a segment's length or of an arc's sweep.
    pub fn point_at(self, fraction: f64) -> [f64; 2] {
        self.points()(fraction)
    }

    /// [`Edge::point_at`] with the work that is the same for every point done once.
    pub(crate) fn points(self) -> impl Fn(f64) -> [f64; 2] {
        let (start, end, frame) = (self.start(), self.end(), self.frame());
        move |fraction| match frame {
            _ if fraction == 1.0 => end,
            None => [0, 1].map(|i| start[i] * (1.0 - fraction) + end[i] * fraction),
            Some(frame) => {
                let step = frame.step(fraction);
                [start[0] + step[0], start[1] + step[1]]
            }
        }
    }

    /// Of an arc that is not whole.
    fn bow(self) -> Option<Bow> {
        let is_counter_clockwise = self.first().is_counter_clockwise();
        (self.kind() != EdgeKind::Segment)
            .then(|| Bow::new(self.carrier(), self.vertices(), is_counter_clockwise))
    }

    /// The start of an arc, and the opposite point of its ellipse.
    fn diameter(self) -> Option<[Vertex; 2]> {
        let (start, center) = (self.vertices()[0], self.ellipse()?.center_exact());
        let half_turn = [[-1, 0], [0, -1]].map(|row| row.map(Rational::from));
        let half_turn = Affine::new(half_turn, center.map(|x| &x + &x)).ok()?;
        Some([start.clone(), start.transformed(&half_turn).ok()?])
    }

    /// `None` for a segment.
    pub(crate) fn frame(self) -> Option<Frame> {
        let ends = match self.is_whole {
            true => [true, false].map(|x| Vertex::extreme(self.carrier(), Heading::X, x)),
            false => match self.bow()? {
                // So nearly whole that its chord may underflow.
                bow if bow.bulge.abs() > 1e30
                    && let Some(ends) = self.diameter() =>
                {
                    ends
                }
                bow => return Some(Frame::of(bow)),
            },
        };
        let half = Bow::new(
            self.carrier(),
            ends.each_ref(),
            self.first().is_counter_clockwise(),
        );
        // The middle of the whole is the end of its first half.
        let scale = FRAC_PI_2.copysign(half.bulge);
        Some(Frame {
            along: half.across.map(|x| x * scale),
            across: half.chord.map(|x| -x * scale),
            angle: 2.0 * scale,
            sine: 0.0,
            cosine: -1.0,
        })
    }
}

impl fmt::Debug for Edge<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct(&format!("{:?}", self.kind())))
            .field("start", &self.start())
            .field("bulge", &self.bulge())
            .finish()
    }
}

/// An arc as the points `(along sin t − across cos t) / angle` about its centre, for t from `-angle` to
/// `angle`. The two vectors are about as long as half the arc, be it nearly straight or nearly whole.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    pub along: [f64; 2],
    pub across: [f64; 2],
    /// Half the signed sweep.
    pub angle: f64,
    pub sine: f64,
    pub cosine: f64,
}

impl Frame {
    fn of(bow: Bow) -> Self {
        let (angle, bulge) = (2.0 * bow.bulge.atan(), bow.bulge);
        let small = if bulge.abs() > 1.0 {
            bulge.recip()
        } else {
            bulge
        };
        let (sine, cosine) = (
            2.0 * small / (1.0 + small * small),
            2.0 / (1.0 + bulge * bulge) - 1.0,
        );
        let stretched = |x: f64| match angle == sine {
            true => 0.5 * x,
            false => 0.5 * x * (angle / sine),
        };
        Self {
            along: bow.chord.map(stretched),
            across: bow.across.map(stretched),
            angle,
            sine,
            cosine,
        }
    }

    fn mix(&self, along: f64, across: f64) -> [f64; 2] {
        [0, 1].map(|i| self.along[i] * along + self.across[i] * across)
    }

    /// From the start to the point after a fraction of the sweep.
    pub fn step(&self, fraction: f64) -> [f64; 2] {
        let (half, middle) = (self.angle * fraction, self.angle * (fraction - 1.0));
        let length = 2.0
            * if self.angle == 0.0 {
                fraction
            } else {
                half.sin() / self.angle
            };
        self.mix(length * middle.cos(), length * middle.sin())
    }

    /// From the centre to the start, and to the point a quarter turn on.
    fn radii(&self) -> [[f64; 2]; 2] {
        let (sine, cosine, angle) = (self.sine, self.cosine, self.angle);
        [
            self.mix(-sine / angle, -cosine / angle),
            self.mix(cosine / angle.abs(), -sine / angle.abs()),
        ]
    }
}
