//! From closed loops, which may cross, touch and retrace themselves, to regions.

mod bulges;
mod curves;
mod forms;
mod stars;
mod svg;

use ellipse_kernel::shared::{doubles, rationals};
use ellipse_kernel::{Arc, Curve, Ellipse, Scalar};

use crate::geometry::{Carrier, Piece, Source, Stroke, Track, Vertex};
use crate::region::Boundary;
use crate::sweep::{Budget, Input, NONE};
use crate::{Error, Region};

/// Which points of crossing or nested loops are inside. A counter-clockwise loop winds +1 round its
/// points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "serde", serde(rename_all = "lowercase"))]
pub enum Fill {
    /// Those with an odd winding number.
    EvenOdd,
    /// Those with any but 0.
    NonZero,
    /// Those with one above 0.
    Positive,
}

impl Fill {
    /// Every rule.
    pub const ALL: &[Self] = &[Self::EvenOdd, Self::NonZero, Self::Positive];

    /// The name used in JSON, such as `evenodd`.
    pub fn name(self) -> &'static str {
        match self {
            Self::EvenOdd => "evenodd",
            Self::NonZero => "nonzero",
            Self::Positive => "positive",
        }
    }

    fn holds(self, winding: i32) -> bool {
        match self {
            Self::EvenOdd => winding % 2 != 0,
            Self::NonZero => winding != 0,
            Self::Positive => winding > 0,
        }
    }
}

/// Closed loops on their way to a [`Region`]. They may cross, touch and retrace themselves and each
/// other. Each is closed by a segment where it does not end at its start, and edges of no length are
/// dropped. A first edge without [`Path::move_to`] only moves to its end.
///
/// ```
/// use ellipse_region::{Fill, Path};
///
/// let mut slot = Path::new();
/// slot.move_to([0, 0])?.line_to([4, 0])?.bulge_to([4, 2], 1)?;
/// slot.line_to([0, 2])?.bulge_to([0, 0], 1)?;
/// assert_eq!(slot.fill(Fill::EvenOdd)?.area(), 8.0 + std::f64::consts::PI);
/// # Ok::<(), ellipse_region::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Path {
    pieces: Vec<Piece>,
    /// The start of the open loop, and its present end.
    pen: Option<[Vertex; 2]>,
    /// The source of the next edge.
    source: Source,
}

impl Path {
    /// With no loop.
    pub fn new() -> Self {
        Self::default()
    }

    /// Closes the open loop, and starts another.
    pub fn move_to<S: Scalar>(&mut self, point: [S; 2]) -> Result<&mut Self, Error> {
        let point = Vertex::new(&point)?;
        self.close()?;
        self.pen = Some([point.clone(), point]);
        Ok(self)
    }

    /// Adds a segment.
    pub fn line_to<S: Scalar>(&mut self, point: [S; 2]) -> Result<&mut Self, Error> {
        self.edge_to(Vertex::new(&point)?, |_| Ok(None))
    }

    /// Adds a circular arc as in DXF: `bulge` is the tangent of a quarter of the sweep, positive
    /// counter-clockwise, and 0 for a segment.
    pub fn bulge_to<S: Scalar>(&mut self, point: [S; 2], bulge: S) -> Result<&mut Self, Error> {
        let bulge = [bulge];
        let double = doubles(&bulge).map(|[x]| x).filter(|x| x.is_finite());
        let exact = if double.is_none() {
            Some(rationals(&bulge)?)
        } else {
            None
        };
        self.edge_to(Vertex::new(&point)?, |[from, to]| {
            Ok(match (double, from.as_doubles(), to.as_doubles()) {
                (Some(0.0), ..) => None,
                (Some(bulge), Some(p), Some(q)) => Some((Carrier::bulge(p, q, bulge), bulge > 0.0)),
                _ => {
                    let [bulge] = exact.map_or_else(|| rationals(&bulge), Ok)?;
                    let arc = Arc::from_bulge(rational(from), rational(to), bulge)?;
                    Some((
                        Carrier::ellipse(arc.ellipse())?,
                        !arc.ellipse().is_clockwise(),
                    ))
                }
            })
        })
    }

    /// Adds an elliptical arc as SVG's `A` does: see [`Arc::from_svg`]. A zero radius gives a segment.
    pub fn arc_to<S: Scalar>(
        &mut self,
        point: [S; 2],
        radii: [S; 2],
        degrees: S,
        large: bool,
        sweep: bool,
    ) -> Result<&mut Self, Error> {
        let (radii, [degrees]) = (rationals(&radii)?, rationals(&[degrees])?);
        self.edge_to(Vertex::new(&point)?, |[from, to]| {
            if radii.iter().any(|radius| radius.is_zero()) {
                return Ok(None);
            }
            let arc = Arc::from_svg(rational(from), rational(to), radii, degrees, large, sweep)?;
            Ok(Some((Carrier::ellipse(arc.ellipse())?, sweep)))
        })
    }

    /// Adds a counter-clockwise loop of its own.
    pub fn add_ellipse(&mut self, ellipse: &Ellipse) -> Result<&mut Self, Error> {
        self.close()?;
        self.stroke().whole(Carrier::ellipse(ellipse)?, true)?;
        Ok(self)
    }

    /// Adds a loop of its own. The radius is positive, and all is finite.
    pub(crate) fn add_circle(
        &mut self,
        center: [f64; 2],
        radius: f64,
        is_hole: bool,
    ) -> Result<(), Error> {
        self.close()?;
        Ok(self
            .stroke()
            .whole(Carrier::circle(center, radius), !is_hole)?)
    }

    /// Adds loops of segments, arcs and whole ellipses, listed in order along each loop.
    ///
    /// Each curve must start or end exactly where the one before it ends, until the loop is closed. The
    /// first of a loop runs the way of its parameter if it can. Curves that only nearly meet are for
    /// [`Outline`](crate::Outline).
    pub fn add_curves(&mut self, curves: &[Curve]) -> Result<&mut Self, Error> {
        let tracks = curves
            .iter()
            .map(Track::new)
            .collect::<Result<Vec<_>, _>>()?;
        let backwards = curves::directions(&tracks)?;
        self.close()?;
        for (track, is_backward) in tracks.into_iter().zip(backwards) {
            track.draw(self.stroke(), is_backward)?;
        }
        Ok(self)
    }

    /// The region that the loops bound.
    pub fn fill(mut self, fill: Fill) -> Result<Region, Error> {
        self.close()?;
        filled(self.pieces, fill)
    }

    /// Adds a closed polyline of `[x, y, bulge]`, as the other methods would. It does nothing and says
    /// so unless all are finite doubles.
    #[inline]
    fn add_doubles<V>(
        &mut self,
        vertices: &[V],
        read: impl Fn(&V) -> Option<[f64; 3]>,
    ) -> Result<bool, Error> {
        let is_plain = |vertex| read(vertex).is_some_and(|all| all.iter().all(|x| x.is_finite()));
        if !vertices.iter().all(is_plain) {
            return Ok(false);
        }
        self.close()?;
        let mut corners = vertices.iter().chain(vertices.first()).filter_map(read);
        let mut last = corners.next().unwrap_or_default();
        for next in corners {
            let [x, y, bulge] = std::mem::replace(&mut last, next);
            let (from, to) = (Vertex::given([x, y]), Vertex::given([next[0], next[1]]));
            if bulge == 0.0 || from.at == to.at {
                self.stroke().segment([from, to], None)?;
            } else {
                let carrier = Carrier::bulge(from.at, to.at, bulge);
                self.stroke().arc(carrier, [from, to], bulge > 0.0)?;
            }
        }
        Ok(true)
    }

    #[inline]
    fn stroke(&mut self) -> Stroke<'_> {
        let source = self.source;
        self.source.index = source.index.saturating_add(1);
        Stroke::new(&mut self.pieces, source)
    }

    #[inline]
    fn close(&mut self) -> Result<(), Error> {
        match self.pen.take() {
            Some([start, end]) if start.order(&end).is_ne() => {
                Ok(self.stroke().segment([end, start], None)?)
            }
            _ => Ok(()),
        }
    }

    /// `arc` gives the ellipse through two points and whether to go counter-clockwise, or `None` for a
    /// segment. After an error the path is as it was.
    #[inline]
    fn edge_to(
        &mut self,
        to: Vertex,
        arc: impl FnOnce([&Vertex; 2]) -> Result<Option<(Carrier, bool)>, Error>,
    ) -> Result<&mut Self, Error> {
        let Some([_, from]) = &self.pen else {
            self.pen = Some([to.clone(), to]);
            return Ok(self);
        };
        let arc = if from.order(&to).is_eq() {
            None
        } else {
            arc([from, &to])?
        };
        let (ends, count) = ([from.clone(), to.clone()], self.pieces.len());
        let drawn = match arc {
            None => self.stroke().segment(ends, None),
            Some((carrier, way)) => self.stroke().arc(carrier, ends, way),
        };
        drawn.inspect_err(|_| self.pieces.truncate(count))?;
        if let Some([_, end]) = &mut self.pen {
            *end = to;
        }
        Ok(self)
    }
}

/// The pen is only ever at rational points.
fn rational(point: &Vertex) -> [exact_poly::Rational; 2] {
    point.to_rationals().unwrap_or_default()
}

/// The pieces make closed loops.
pub(crate) fn filled(pieces: Vec<Piece>, fill: Fill) -> Result<Region, Error> {
    if let Some(winding) = stars::winding_of_star(&pieces).filter(|&winding| fill.holds(winding)) {
        return Ok(Boundary::of_loop(pieces, winding < 0).into());
    }
    if let Some(boundary) = stars::apart(&pieces, fill) {
        return Ok(boundary.into());
    }
    let inputs: Vec<_> = pieces
        .iter()
        .map(|piece| Input::new(piece, 1, NONE))
        .collect();
    let budget = Budget::new(inputs.len());
    Region::of_windings(&inputs, &budget, |winding| fill.holds(winding)).map(Region::from)
}
