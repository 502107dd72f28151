//! The kinds of pair that have answers, and the options that mean something for each.

use ellipse_kernel::{Curve, Line, Number};
use ellipsoid_kernel::Ellipsoid;

use super::Options;
use crate::{Cause, Geometry, Query, QueryError};

/// Two shapes, sorted by kind.
pub(super) enum Pair {
    Curves(Curve, Curve),
    CurvePoint(Curve, [Number; 2]),
    Points([[Number; 2]; 2]),
    Ellipsoids(Ellipsoid, Ellipsoid),
    EllipsoidLine(Ellipsoid, Line<3>),
    EllipsoidPoint(Ellipsoid, [Number; 3]),
    Points3([[Number; 3]; 2]),
}

impl Pair {
    /// Two points have no answer but their distance.
    pub fn of(query: &Query, options: &Options) -> Result<Self, QueryError> {
        use Geometry::{Ellipsoid, Line3, Point, Point3};
        let pair = match query.build()? {
            (Ellipsoid(a), Ellipsoid(b)) => Some(Self::Ellipsoids(a, b)),
            (Ellipsoid(a), Line3(b)) | (Line3(b), Ellipsoid(a)) => Some(Self::EllipsoidLine(a, b)),
            (Ellipsoid(a), Point3(b)) | (Point3(b), Ellipsoid(a)) => {
                Some(Self::EllipsoidPoint(a, b))
            }
            (Point(a), Point(b)) if options.distance => Some(Self::Points([a, b])),
            (Point3(a), Point3(b)) if options.distance => Some(Self::Points3([a, b])),
            (a, Point(b)) | (Point(b), a) => a.into_curve().map(|a| Self::CurvePoint(a, b)),
            (a, b) => (a.into_curve().zip(b.into_curve())).map(|(a, b)| Self::Curves(a, b)),
        };
        pair.ok_or_else(|| Cause::UndefinedPair(query.a.noun(), query.b.noun()).into())
    }

    /// The options that are set but add nothing to this pair's answer.
    pub fn unused(&self, options: &Options) -> Unused {
        use Curve::Ellipse;
        let are_solids = matches!(self, Self::Ellipsoids(..));
        let has_points = matches!(self, Self::Curves(..) | Self::EllipsoidLine(..));
        Unused {
            explain: options.explain && !has_points && !are_solids,
            digits: options.digits.is_some()
                && !has_points
                && !(are_solids && options.curve.is_some()),
            tolerance: options.tolerance.is_some()
                && !matches!(self, Self::Curves(..) | Self::CurvePoint(..)),
            distance: options.distance && matches!(self, Self::EllipsoidLine(..)),
            area: options.area && !matches!(self, Self::Curves(Ellipse(_), Ellipse(_))),
            curve: options.curve.is_some() && !are_solids,
        }
    }
}

/// For each field of [`Options`] that applies to some lines only, whether it was set in vain.
#[derive(Clone, Copy, Debug, Default)]
#[allow(missing_docs, reason = "the fields are those of `Options`")]
pub struct Unused {
    pub explain: bool,
    pub digits: bool,
    pub tolerance: bool,
    pub distance: bool,
    pub area: bool,
    pub curve: bool,
}
