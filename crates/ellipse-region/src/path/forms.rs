//! The ways to make a region.

use ellipse_kernel::shared::doubles;
use ellipse_kernel::{Affine, Curve, Ellipse, Scalar};

use super::{Fill, Path, filled};
use crate::geometry::{Carrier, Source, Stroke};
use crate::region::Boundary;
use crate::{Error, Loop, Region};

impl Region {
    /// A disc.
    pub fn circle<S: Scalar>(center: [S; 2], radius: S) -> Result<Self, Error> {
        match doubles(&[center[0].clone(), center[1].clone(), radius.clone()]) {
            Some([x, y, radius]) if radius > 0.0 && (x + y + radius).is_finite() => {
                Self::within(Carrier::circle([x, y], radius))
            }
            _ => Self::from_ellipse(&Ellipse::circle(center, radius)?),
        }
    }

    /// The inside of a circle or ellipse.
    pub fn from_ellipse(ellipse: &Ellipse) -> Result<Self, Error> {
        Self::within(Carrier::ellipse(ellipse)?)
    }

    fn within(ellipse: Carrier) -> Result<Self, Error> {
        let mut pieces = Vec::with_capacity(2);
        let stroke = Stroke::new(&mut pieces, Source::default());
        stroke.whole(ellipse, true)?;
        Ok(Boundary::of_loop(pieces, false).into())
    }

    /// The inside of a polygon of either direction. One that crosses itself is filled even-odd.
    pub fn polygon<S: Scalar>(vertices: &[[S; 2]]) -> Result<Self, Error> {
        Self::from_polygons([vertices], Fill::EvenOdd)
    }

    /// What closed polygons bound.
    pub fn from_polygons<S: Scalar>(
        loops: impl IntoIterator<Item: AsRef<[[S; 2]]>>,
        fill: Fill,
    ) -> Result<Self, Error> {
        let mut path = Path::new();
        for vertices in loops {
            let all = vertices.as_ref();
            path.pieces.reserve(all.len());
            if !path.add_doubles(all, |point| doubles(point).map(|[x, y]| [x, y, 0.0]))?
                && let [first, rest @ ..] = all
            {
                path.move_to(first.clone())?;
                for vertex in rest.iter().chain([first]) {
                    path.line_to(vertex.clone())?;
                }
            }
        }
        path.fill(fill)
    }

    /// What closed polylines of `[x, y, bulge]` bound. A bulge belongs to the edge that leaves its
    /// vertex: see [`Path::bulge_to`].
    ///
    /// ```
    /// use ellipse_region::{Fill, Region};
    ///
    /// let halves = Region::from_bulges([[[-1, 0, 1], [1, 0, 1]]], Fill::EvenOdd)?;
    /// assert_eq!(halves, Region::circle([0, 0], 1)?);
    /// # Ok::<(), ellipse_region::Error>(())
    /// ```
    pub fn from_bulges<S: Scalar>(
        loops: impl IntoIterator<Item: AsRef<[[S; 3]]>>,
        fill: Fill,
    ) -> Result<Self, Error> {
        let mut path = Path::new();
        let point = |[x, y, _]: &[S; 3]| [x.clone(), y.clone()];
        for vertices in loops {
            let all = vertices.as_ref();
            path.pieces.reserve(all.len() + 2);
            if !path.add_doubles(all, doubles)?
                && let [first, rest @ ..] = all
            {
                path.move_to(point(first))?;
                for ([.., bulge], next) in all.iter().zip(rest.iter().chain([first])) {
                    path.bulge_to(point(next), bulge.clone())?;
                }
            }
        }
        path.fill(fill)
    }

    /// What loops of curves bound: see [`Path::add_curves`].
    pub fn from_curves(curves: &[Curve], fill: Fill) -> Result<Self, Error> {
        let mut path = Path::new();
        path.add_curves(curves)?;
        path.fill(fill)
    }

    /// The exact image under `map`.
    pub fn transformed(&self, map: &Affine) -> Result<Self, Error> {
        let [[a, b], [c, d]] = map.matrix();
        let is_mirror = a * d < b * c;
        let mut pieces = Vec::with_capacity(self.pieces().len());
        for ring in self.loops() {
            let start = ring.pieces[0].start().transformed(map)?;
            let (mut from, mut left) = (start.clone(), ring.pieces.len());
            for edge in ring.edges() {
                left -= edge.pieces.len();
                let to = if left == 0 {
                    start.clone()
                } else {
                    edge.vertices()[1].transformed(map)?
                };
                let ends = [std::mem::replace(&mut from, to.clone()), to];
                let stroke = Stroke::new(&mut pieces, edge.source());
                match edge.ellipse() {
                    Some(ellipse) => {
                        let carrier = Carrier::ellipse(&ellipse.transformed(map))?;
                        let way = edge.first().is_counter_clockwise() != is_mirror;
                        match edge.is_whole() {
                            true => stroke.whole(carrier, way),
                            false => stroke.arc(carrier, ends, way),
                        }
                    }
                    None if ends.iter().all(|end| end.as_doubles().is_some()) => {
                        stroke.segment(ends, None)
                    }
                    None => {
                        let line = edge.carrier().to_line();
                        stroke.segment(ends, line.map(|line| line.transformed(map)).as_ref())
                    }
                }?;
            }
        }
        filled(pieces, Fill::NonZero)
    }
}

impl Loop<'_> {
    /// All that it encloses, exactly.
    pub fn to_region(self) -> Region {
        Boundary::of_loop(self.pieces.to_vec(), self.is_hole).into()
    }
}
