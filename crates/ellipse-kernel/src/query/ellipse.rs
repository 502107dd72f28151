//! The queries on an ellipse. Each tries the filters and falls back to the exact path.

use crate::Ellipse;
use crate::exact::Pencil;
use crate::fast::Native;
use crate::fast::chord::{self, Meeting, Side};
use crate::number::{doubles, rationals};
use crate::{
    Error, ExactIntersection, ExactPoint, Line, Location, Points, Relation, Scalar, Stage, fast,
};

impl Ellipse {
    /// How this ellipse (`a`) and `other` (`b`) lie as solids. No point is computed.
    #[inline]
    pub fn relation(&self, other: &Self) -> Relation {
        self.relation_with_stage(other).0
    }

    /// [`Ellipse::relation`], and the stage that decided it.
    pub fn relation_with_stage(&self, other: &Self) -> (Relation, Stage) {
        fast::relation::<Native>(self, other)
            .unwrap_or_else(|| (self.relation_exact(other), Stage::Exact))
    }

    /// [`Ellipse::relation`] without any floating-point filter.
    pub fn relation_exact(&self, other: &Self) -> Relation {
        Pencil::new(&self.equation(), &other.equation()).relation()
    }

    /// The common points of the two curves; none if they are equal.
    ///
    /// The only error is [`Error::Overflow`], for a coordinate beyond the range of `f64`.
    pub fn intersect(&self, other: &Self) -> Result<Points, Error> {
        match fast::first::<Native>(self, other) {
            Some(found) => Ok(found.points(Stage::Double)),
            None => Ok(self.intersect_later(other)?.1),
        }
    }

    /// [`Ellipse::relation`] and [`Ellipse::intersect`] together, for the price of the second.
    pub fn intersect_with_relation(&self, other: &Self) -> Result<(Relation, Points), Error> {
        match fast::first::<Native>(self, other) {
            Some(found) => Ok((found.relation, found.points(Stage::Double))),
            None => self.intersect_later(other),
        }
    }

    #[cold]
    fn intersect_later(&self, other: &Self) -> Result<(Relation, Points), Error> {
        fast::later::<Native>(self, other, true)
            .map_or_else(|| self.intersect_unfiltered(other), Ok)
    }

    #[cold]
    pub(crate) fn intersect_unfiltered(&self, other: &Self) -> Result<(Relation, Points), Error> {
        let exact = self.intersect_exact(other);
        Ok((exact.relation(), exact.rounded()?))
    }

    /// The relation and the exact common points, without any floating-point filter.
    pub fn intersect_exact(&self, other: &Self) -> ExactIntersection {
        ExactIntersection::of(&self.equation(), &other.equation())
    }

    /// The common points with a line, ray or segment. The only error is [`Error::Overflow`].
    pub fn intersect_line(&self, line: &Line) -> Result<Points, Error> {
        fast::intersect_line::<Native>(self, line).map_or_else(|| self.touch_line(line), Ok)
    }

    /// Where the first filters are unsure.
    #[cold]
    pub(super) fn touch_line(&self, line: &Line) -> Result<Points, Error> {
        match chord::meet(Side::Round(self, None), Side::Straight(line)) {
            Some(Meeting::At(points)) => Ok(points),
            _ => fast::fixed::cut_line(self, line)
                .map_or_else(|| Points::from_exact(&self.intersect_line_exact(line)), Ok),
        }
    }

    /// The exact common points with a line, ray or segment, in order along it.
    pub fn intersect_line_exact(&self, line: &Line) -> Vec<ExactPoint> {
        self.equation().intersect_line(line)
    }

    /// Whether a point is inside, on or outside the ellipse.
    #[inline]
    pub fn locate<S: Scalar>(&self, point: [S; 2]) -> Result<Location, Error> {
        doubles(&point)
            .and_then(|point| self.locate_filtered(point))
            .map_or_else(|| self.locate_exact(point), Ok)
    }

    /// Not generic, so that the filter is compiled here and not in the caller's crate.
    #[inline(never)]
    fn locate_filtered(&self, point: [f64; 2]) -> Option<Location> {
        fast::locate::<Native>(self, point).or_else(|| fast::fixed::locate(self, point))
    }

    /// [`Ellipse::locate`] without any floating-point filter.
    pub fn locate_exact<S: Scalar>(&self, point: [S; 2]) -> Result<Location, Error> {
        Ok(self.equation().locate(&rationals(&point)?))
    }
}
