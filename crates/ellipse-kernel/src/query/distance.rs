//! Distances between points and curves.

use exact_poly::Rational;
use float_bridge::filter::{Ball, fused};

use crate::answer::clearance;
use crate::exact::distance::{self as exact, Wanted};
use crate::fast::distance as fast;
use crate::number::Each;
use crate::number::{Vector, doubles, enclosed, rationals, rounded, rounded_root};
use crate::{Curve, CurveIntersection, Distance, Ellipse, Error, Extreme, Line, Point, Scalar};

impl Curve {
    /// The least distance between the two curves, also if one lies inside the other, and 0 if they
    /// meet. It has the same bits in either order. The only error is [`Error::Overflow`].
    ///
    /// ```
    /// use ellipse_kernel::{Arc, Curve, Ellipse, Line};
    ///
    /// let quarter = Curve::from(Arc::new(Ellipse::circle([0, 0], 5)?, [1, 0], [0, 1])?);
    /// let gap = quarter.distance(&Line::segment([6, 8], [6, 20])?.into())?;
    /// assert_eq!((gap.value(), gap.nearest()), (5.0, [[3.0, 4.0], [6.0, 8.0]]));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn distance(&self, other: &Self) -> Result<Distance, Error> {
        let Ok(common) = self.intersect(other) else {
            return self.distance_exact(other);
        };
        if let Some(point) = common_point(&common)? {
            return Ok(clearance(0.0, [point; 2]));
        }
        fast::clearance([self, other]).map_or_else(|| self.distance_apart(other), Ok)
    }

    /// [`Curve::distance`] without any floating-point filter.
    pub fn distance_exact(&self, other: &Self) -> Result<Distance, Error> {
        // One common point within the range of doubles is enough.
        let common = self.intersect_exact(other)?;
        let finite = common.points().iter().filter_map(|p| p.rounded().ok());
        let point = match finite.min_by(Point::cmp_listed) {
            Some(point) => Some(point.coordinates()),
            None => common_point(&common.rounded()?)?,
        };
        match point {
            Some(point) => Ok(clearance(0.0, [point; 2])),
            None => self.distance_apart(other),
        }
    }

    #[cold]
    fn distance_apart(&self, other: &Self) -> Result<Distance, Error> {
        if self.rank() <= other.rank() {
            exact::clearance([self, other])
        } else {
            exact::clearance([other, self]).map(Distance::swapped)
        }
    }

    /// Orders curves that do not meet, the straight ones first.
    fn rank(&self) -> (Option<[Rational; 6]>, Option<[[Rational; 2]; 2]>) {
        let ends = match self {
            Self::Ellipse(_) => None,
            Self::Arc(arc) => Some(arc.directions()),
            Self::Line(line) => Some(line.ends_exact()),
        };
        (self.whole_ellipse().map(Ellipse::conic), ends)
    }

    /// The least distance from the curve to a point. The first of the nearest points is on the curve,
    /// and the second is the point.
    #[doc(alias = "project")]
    pub fn distance_to_point<S: Scalar>(&self, point: [S; 2]) -> Result<Distance, Error> {
        match fast::clearance_to_point(self, enclosed(&point)?) {
            Some(found) => Ok(found),
            None if self.passes_through(point.clone())? => at(&rationals(&point)?),
            None => exact::clearance_to_point(self, &rationals(&point)?),
        }
    }

    /// [`Curve::distance_to_point`] without any floating-point filter.
    pub fn distance_to_point_exact<S: Scalar>(&self, point: [S; 2]) -> Result<Distance, Error> {
        let point = rationals(&point)?;
        if self.passes_through_exact(point.clone())? {
            return at(&point);
        }
        exact::clearance_to_point(self, &point)
    }
}

impl<const N: usize> Distance<N> {
    /// The distance between two points, correctly rounded.
    ///
    /// ```
    /// let gap = ellipse_kernel::Distance::between_points([1, 1], [4, 5])?;
    /// assert_eq!(gap.value(), 5.0);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn between_points<S: Scalar>(p: [S; N], q: [S; N]) -> Result<Self, Error> {
        const { assert!(N == 2 || N == 3, "points are in the plane or in space") };
        if let (Some(p), Some(q)) = (doubles(&p), doubles(&q))
            && let Some(distance) = fused(
                #[inline(always)]
                || {
                    let gap = p.map(Ball::exact).minus(&q.map(Ball::exact));
                    gap.dot(&gap).sqrt().rounded()
                },
            )
        {
            return Ok(clearance(distance, [p, q].each(|p| p.map(|x| x + 0.0))));
        }
        let (p, q) = (rationals(&p)?, rationals(&q)?);
        let gap = p.minus(&q);
        Ok(clearance(
            rounded_root(&gap.dot(&gap))?,
            [rounded(&p)?, rounded(&q)?],
        ))
    }
}

impl Ellipse {
    /// The point of the curve nearest to `point`, which may lie inside.
    ///
    /// ```
    /// let circle = ellipse_kernel::Ellipse::circle([0, 0], 5)?;
    /// let nearest = circle.nearest_point([6, 8])?;
    /// assert_eq!((nearest.coordinates(), nearest.distance()), ([3.0, 4.0], 5.0));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn nearest_point<S: Scalar>(&self, point: [S; 2]) -> Result<Extreme, Error> {
        self.extreme(point, Wanted::Nearest)
    }

    /// The point of the curve farthest from `point`.
    pub fn farthest_point<S: Scalar>(&self, point: [S; 2]) -> Result<Extreme, Error> {
        self.extreme(point, Wanted::Farthest)
    }

    fn extreme<S: Scalar>(&self, point: [S; 2], wanted: Wanted) -> Result<Extreme, Error> {
        (doubles(&point).and_then(|point| fast::extreme(self, point, wanted)))
            .map_or_else(|| exact::extreme(self, &rationals(&point)?, wanted), Ok)
    }

    /// [`Curve::distance`] for two ellipses.
    ///
    /// ```
    /// use ellipse_kernel::Ellipse;
    ///
    /// let gap = Ellipse::circle([0, 0], 5)?.distance(&Ellipse::circle([9, 12], 5)?)?;
    /// assert_eq!((gap.value(), gap.nearest()), (5.0, [[3.0, 4.0], [6.0, 8.0]]));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn distance(&self, other: &Self) -> Result<Distance, Error> {
        Curve::from(self.clone()).distance(&other.clone().into())
    }

    /// [`Curve::distance`] for an ellipse and a line, ray or segment, which may lie inside.
    pub fn distance_to_line(&self, line: &Line) -> Result<Distance, Error> {
        Curve::from(self.clone()).distance(&line.clone().into())
    }
}

fn at(point: &[Rational; 2]) -> Result<Distance, Error> {
    Ok(clearance(0.0, [rounded(point)?; 2]))
}

/// It does not depend on the order of the curves.
fn common_point(common: &CurveIntersection) -> Result<Option<[f64; 2]>, Error> {
    Ok(
        match (
            common.points().first(),
            common.overlaps(),
            common.line_overlap(),
        ) {
            (Some(point), ..) => Some(point.coordinates()),
            (_, [piece, ..], _) => Some(piece.ends()?[0]),
            (.., Some(line)) => Some(line.ends()?[0]),
            _ => None,
        },
    )
}
