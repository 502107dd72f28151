//! Distances from an ellipsoid to a point or to another ellipsoid.

use ellipse_kernel::shared::{doubles, rationals};

use crate::{Distance, Ellipsoid, Error, Scalar, exact, fast};

impl Ellipsoid {
    /// The least distance between the two solids, with a point of each that are so close. It has
    /// the same bits in either order. The only error is [`Error::Overflow`].
    ///
    /// If the solids have a common point, as when one holds the other, the distance is 0 and both
    /// nearest points are one such point, rounded. Where they touch from outside it is the point of
    /// contact.
    ///
    /// ```
    /// use ellipsoid_kernel::Ellipsoid;
    ///
    /// let ball = Ellipsoid::sphere([0, 0, 0], 3)?;
    /// let gap = ball.distance(&Ellipsoid::sphere([4, 8, 8], 6)?)?;
    /// assert_eq!((gap.value(), gap.nearest()), (3.0, [[1.0, 2.0, 2.0], [2.0, 4.0, 4.0]]));
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn distance(&self, other: &Self) -> Result<Distance<3>, Error> {
        let slowly = || exact::distance::between(self, other, self.relation(other));
        fast::distance::between(self, other).map_or_else(slowly, Ok)
    }

    /// [`Ellipsoid::distance`] without any floating-point filter.
    pub fn distance_exact(&self, other: &Self) -> Result<Distance<3>, Error> {
        exact::distance::between(self, other, self.relation_exact(other))
    }

    /// The least distance from the surface to `point`, which may lie inside. The nearest points are
    /// one of the surface, of which there may be many, and `point`.
    ///
    /// ```
    /// let ellipsoid = ellipsoid_kernel::Ellipsoid::from_radii([0, 0, 0], [5, 4, 3])?;
    /// let depth = ellipsoid.distance_to_point([0, 0, 1])?;
    /// assert_eq!((depth.value(), depth.nearest()[0]), (2.0, [0.0, 0.0, 3.0]));
    /// # Ok::<(), ellipsoid_kernel::Error>(())
    /// ```
    pub fn distance_to_point<S: Scalar>(&self, point: [S; 3]) -> Result<Distance<3>, Error> {
        doubles(&point)
            .and_then(|point| fast::distance::to_point(self, point))
            .map_or_else(|| self.distance_to_point_exact(point), Ok)
    }

    /// [`Ellipsoid::distance_to_point`] without any floating-point filter.
    pub fn distance_to_point_exact<S: Scalar>(&self, point: [S; 3]) -> Result<Distance<3>, Error> {
        exact::distance::to_point(self, &rationals(&point)?)
    }
}
