//! Common points as places on a curve.

use std::cmp::Ordering;
use std::sync::OnceLock;

use crate::Curve;
use crate::exact::position::Position;
use crate::number::sort_by;
use crate::shape::outline::Estimate;
use crate::{Error, ExactPoint, Point};

/// A point where a cutter meets a curve. Whatever goes beyond the rounded point is computed when
/// it is asked for.
#[derive(Clone, Debug)]
pub struct Hit<'a> {
    pub(super) curve: &'a Curve,
    pub(super) cutter: &'a Curve,
    pub(super) cutter_index: usize,
    point: Point,
    /// Its place among the sorted points of the pair.
    pub(super) rank: usize,
    pub(super) progress: Option<Estimate>,
    exact: OnceLock<ExactPoint>,
    position: OnceLock<Position>,
    /// The nearest place on a cutter that need not pass through the point.
    on_cutter: Option<Box<Position>>,
}

impl Curve {
    /// The isolated points where the cutters meet this curve, in the exact order of its parameter.
    /// Hits at one point keep the order of their cutters. The errors are those of
    /// [`Curve::intersect`].
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Ellipse, Line};
    ///
    /// let segment = Curve::from(Line::segment([4, 0], [-4, 0])?);
    /// let circle = Curve::from(Ellipse::circle([0, 0], 2)?);
    /// let hits = segment.hits([&circle])?;
    /// assert_eq!(hits[0].parameters()?, [0.25, 0.0]);
    /// assert_eq!(hits[1].point().coordinates(), [-2.0, 0.0]);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn hits<'a>(
        &'a self,
        cutters: impl IntoIterator<Item = &'a Self>,
    ) -> Result<Vec<Hit<'a>>, Error> {
        let mut hits = Vec::new();
        for (cutter_index, cutter) in cutters.into_iter().enumerate() {
            let hit = |rank, point: Point, exact| Hit {
                curve: self,
                cutter,
                cutter_index,
                point,
                rank,
                progress: self.progress(point.coordinates()),
                exact,
                position: OnceLock::new(),
                on_cutter: None,
            };
            if let Some(intersection) = self.intersect_filtered(cutter) {
                let points = intersection?.points.into_iter().enumerate();
                hits.extend(points.map(|(rank, point)| hit(rank, point, OnceLock::new())));
            } else {
                let points = self.listed_exactly(cutter)?.into_iter().enumerate();
                hits.extend(points.map(|(rank, (point, exact))| hit(rank, point, exact.into())));
            }
        }
        sort_by(&mut hits, Hit::order);
        Ok(hits)
    }

    /// The common point at `rank` in the order of [`Curve::intersect`].
    pub(super) fn exact_hit(&self, cutter: &Self, rank: usize) -> ExactPoint {
        let points = self.listed_exactly(cutter);
        (points.expect("both paths give the same points"))
            .swap_remove(rank)
            .1
    }

    /// The common points, rounded and exact, in the order of [`Curve::intersect`].
    fn listed_exactly(&self, cutter: &Self) -> Result<Vec<(Point, ExactPoint)>, Error> {
        let mut points = Vec::new();
        for point in self.intersect_exact(cutter)?.points {
            points.push((point.rounded()?, point));
        }
        sort_by(&mut points, |(p, _), (q, _)| p.cmp_listed(q));
        Ok(points)
    }
}

impl<'a> Hit<'a> {
    /// A point of the curve that is only near the cutter, with its position on each.
    pub(super) fn near(
        [curve, cutter]: [&'a Curve; 2],
        exact: ExactPoint,
        [position, on_cutter]: [Position; 2],
    ) -> Result<Self, Error> {
        Ok(Self {
            curve,
            cutter,
            cutter_index: 0,
            point: exact.rounded()?,
            rank: 0,
            progress: None,
            exact: exact.into(),
            position: position.into(),
            on_cutter: Some(on_cutter.into()),
        })
    }

    pub(super) fn is_near(&self) -> bool {
        self.on_cutter.is_some()
    }

    /// The point, correctly rounded.
    pub fn point(&self) -> Point {
        self.point
    }

    /// Which of the cutters made this hit, counted from 0.
    pub fn cutter(&self) -> usize {
        self.cutter_index
    }

    /// The parameters on the curve and on the cutter.
    ///
    /// Each lies in its [`Curve::parameter_range`], is an end of that range at an end of the
    /// curve, and is within 10⁻¹² · max(1, |t|) of the true t. The only error is
    /// [`Error::Overflow`], far out on a line.
    pub fn parameters(&self) -> Result<[f64; 2], Error> {
        let own = match self.progress {
            Some(progress) => self.curve.parameter_after(progress.value),
            None => self.curve.parameter_at(self.position())?,
        };
        if let Some(position) = &self.on_cutter {
            return Ok([own, self.cutter.parameter_at(position)?]);
        }
        let other = match self.cutter.progress(self.point.coordinates()) {
            Some(progress) => self.cutter.parameter_after(progress.value),
            None => (self.cutter).parameter_at(&Position::of_point(self.cutter, self.exact()))?,
        };
        Ok([own, other])
    }

    /// The exact order of two hits along their curve. They are equal only at the very same point.
    /// `None` unless both come from [`Curve::hits`] on one and the same `&Curve`.
    pub fn cmp_along(&self, other: &Hit<'_>) -> Option<Ordering> {
        std::ptr::eq(self.curve, other.curve).then(|| self.order(other))
    }

    pub(super) fn order(&self, other: &Hit<'_>) -> Ordering {
        match (self.progress, other.progress) {
            (Some(a), Some(b)) if (a.value - b.value).abs() > a.error + b.error => {
                a.value.total_cmp(&b.value)
            }
            _ => self.position().cmp(other.position()),
        }
    }

    /// The point, exactly.
    pub fn exact(&self) -> &ExactPoint {
        (self.exact).get_or_init(|| self.curve.exact_hit(self.cutter, self.rank))
    }

    pub(super) fn position(&self) -> &Position {
        (self.position).get_or_init(|| Position::of_point(self.curve, self.exact()))
    }
}
