//! An ellipsoid against another, a line or a point.

use ellipse_kernel::shared::{Pencil, doubles, rationals};

use crate::{Ellipsoid, Error, ExactPoint, Line, Location, Points, Relation, Scalar, Stage, fast};

impl Ellipsoid {
    /// How this ellipsoid (`a`) and `other` (`b`) lie as solids.
    #[inline]
    pub fn relation(&self, other: &Self) -> Relation {
        self.relation_with_stage(other).0
    }

    /// [`Ellipsoid::relation`], and the stage that decided it.
    pub fn relation_with_stage(&self, other: &Self) -> (Relation, Stage) {
        fast::relation(self, other).unwrap_or_else(|| (self.relation_exact(other), Stage::Exact))
    }

    /// [`Ellipsoid::relation`] without any floating-point filter.
    pub fn relation_exact(&self, other: &Self) -> Relation {
        Pencil::new(&self.equation(), &other.equation()).relation()
    }

    /// The common points with a line, ray or segment. The only error is [`Error::Overflow`].
    pub fn intersect_line(&self, line: &Line<3>) -> Result<Points<3>, Error> {
        fast::intersect_line(self, line)
            .map_or_else(|| Points::from_exact(&self.intersect_line_exact(line)), Ok)
    }

    /// The exact common points with a line, ray or segment, in order along it.
    pub fn intersect_line_exact(&self, line: &Line<3>) -> Vec<ExactPoint<3>> {
        self.equation().intersect_line(line)
    }

    /// Whether a point is inside, on or outside the ellipsoid.
    #[inline]
    pub fn locate<S: Scalar>(&self, point: [S; 3]) -> Result<Location, Error> {
        doubles(&point)
            .and_then(|point| fast::locate(self, point))
            .map_or_else(|| self.locate_exact(point), Ok)
    }

    /// [`Ellipsoid::locate`] without any floating-point filter.
    pub fn locate_exact<S: Scalar>(&self, point: [S; 3]) -> Result<Location, Error> {
        Ok(self.equation().locate(&rationals(&point)?))
    }
}

/// The stage that decides [`Ellipsoid::intersect_line`], found without taking the exact path.
pub fn line_stage(ellipsoid: &Ellipsoid, line: &Line<3>) -> Stage {
    fast::intersect_line(ellipsoid, line).map_or(Stage::Exact, |points| points.stage())
}

impl PartialEq for Ellipsoid {
    fn eq(&self, other: &Self) -> bool {
        self.relation(other) == Relation::Equal
    }
}

impl Eq for Ellipsoid {}
