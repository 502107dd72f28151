//! The kinds of pair that have answers, and the options that mean something for each.

use ellipse_kernel::{Curve, Line, Number};
use ellipsoid_kernel::Ellipsoid;

use super::Options;
use crate::{Cause, Geometry, Query, QueryError};

/// Two shapes, sorted by kind.
pub(super) enum Pair {
    Curves(Curve, Curve),
    CurvePoint(Curve, [Number; 2]),
    Ellipsoids(Ellipsoid, Ellipsoid),
    EllipsoidLine(Ellipsoid, Line<3>),
    EllipsoidPoint(Ellipsoid, [Number; 3]),
}

impl Pair {
    pub fn of(query: &Query) -> Result<Self, QueryError> {
        use Geometry::{Ellipsoid, Line3, Point, Point3};
        let pair = match query.build()? {
            (Ellipsoid(a), Ellipsoid(b)) => Some(Self::Ellipsoids(a, b)),
            (Ellipsoid(a), Line3(b)) | (Line3(b), Ellipsoid(a)) => Some(Self::EllipsoidLine(a, b)),
            (Ellipsoid(a), Point3(b)) | (Point3(b), Ellipsoid(a)) => {
                Some(Self::EllipsoidPoint(a, b))
            }
            (a, Point(b)) | (Point(b), a) => a.into_curve().map(|a| Self::CurvePoint(a, b)),
            (a, b) => (a.into_curve().zip(b.into_curve())).map(|(a, b)| Self::Curves(a, b)),
        };
        pair.ok_or_else(|| Cause::UndefinedPair(query.a.noun(), query.b.noun()).into())
    }

    /// For each of [`OPTIONAL_FLAGS`], whether it is set but adds nothing to this pair's answer.
    pub fn unused(&self, options: &Options) -> [bool; OPTIONAL_FLAGS.len()] {
        use Curve::Ellipse;
        let are_solids = matches!(self, Self::Ellipsoids(..));
        let has_points = matches!(self, Self::Curves(..) | Self::EllipsoidLine(..));
        [
            options.explain && !has_points && !are_solids,
            options.digits.is_some() && !has_points && !(are_solids && options.curve.is_some()),
            options.tolerance.is_some() && !matches!(self, Self::Curves(..) | Self::CurvePoint(..)),
            options.area && !matches!(self, Self::Curves(Ellipse(_), Ellipse(_))),
            options.curve.is_some() && !are_solids,
        ]
    }
}

/// The flags of `ellipse query` that apply to some pairs only, each with those pairs.
pub const OPTIONAL_FLAGS: [(&str, &str); 5] = [
    ("--explain", "pairs without a point"),
    ("--digits", "answers that list points"),
    ("--tolerance", "a planar curve with a curve or a point"),
    ("--area", "two whole ellipses"),
    ("--curve", "two ellipsoids"),
];
