//! The kernel's calls for each kind of pair: the ones that are timed, and their comparison.

use std::hint::black_box;

use ellipse_io::Geometry;
use ellipse_kernel::{Curve, Ellipse, Error, ExactPoint, Line, Number, Points, Stage};
use ellipsoid_kernel::Ellipsoid;

/// About a thousandth of the size of the families' shapes.
const CURVE_TOLERANCE: f64 = 1e-3;
/// Far above the rounding of the families' numbers, and far below their shapes.
const CONTACT_TOLERANCE: f64 = 1e-9;

/// Two built shapes, the curved one first.
#[derive(Clone, Copy)]
pub enum Pair<'a> {
    Ellipses(&'a Ellipse, &'a Ellipse),
    EllipseLine(&'a Ellipse, &'a Line),
    EllipsePoint(&'a Ellipse, &'a [Number; 2]),
    /// An arc and any curve.
    Arcs(&'a Curve, &'a Curve),
    Ellipsoids(&'a Ellipsoid, &'a Ellipsoid),
    EllipsoidLine(&'a Ellipsoid, &'a Line<3>),
    EllipsoidPoint(&'a Ellipsoid, &'a [Number; 3]),
}

/// Keeps the compiler from dropping the work that made `value`.
#[inline]
pub fn used<T>(value: T) {
    black_box(&value);
}

#[inline]
fn stage<const N: usize>(points: Result<Points<N>, Error>) -> Option<Stage> {
    black_box(&points).as_ref().ok().map(Points::stage)
}

/// Unlike `==`, this tells 0.0 from −0.0.
pub fn same_bits<const N: usize>(
    a: &Result<Points<N>, Error>,
    b: &Result<Points<N>, Error>,
) -> bool {
    let bits = |points: Points<N>| {
        let each = points
            .into_iter()
            .map(|p| (p.coordinates().map(f64::to_bits), p.multiplicity()));
        each.collect::<Vec<_>>()
    };
    a.map(bits) == b.map(bits)
}

impl<'a> Pair<'a> {
    /// `None` for an arc, or if the format has no answer for such a pair.
    pub fn new(a: &'a Geometry, b: &'a Geometry) -> Option<Self> {
        use Geometry as G;
        Some(match (a, b) {
            (G::Ellipse(a), G::Ellipse(b)) => Self::Ellipses(a, b),
            (G::Ellipse(e), G::Line(line)) | (G::Line(line), G::Ellipse(e)) => {
                Self::EllipseLine(e, line)
            }
            (G::Ellipse(e), G::Point(p)) | (G::Point(p), G::Ellipse(e)) => Self::EllipsePoint(e, p),
            (G::Ellipsoid(a), G::Ellipsoid(b)) => Self::Ellipsoids(a, b),
            (G::Ellipsoid(e), G::Line3(line)) | (G::Line3(line), G::Ellipsoid(e)) => {
                Self::EllipsoidLine(e, line)
            }
            (G::Ellipsoid(e), G::Point3(p)) | (G::Point3(p), G::Ellipsoid(e)) => {
                Self::EllipsoidPoint(e, p)
            }
            _ => return None,
        })
    }

    /// The points, or the relation where there are none to ask for. Gives the deciding stage if
    /// the kernel tells it.
    #[inline(always)]
    pub fn find(self) -> Option<Stage> {
        match self {
            Self::Ellipses(a, b) => stage(a.intersect(b)),
            Self::EllipseLine(e, line) => stage(e.intersect_line(line)),
            Self::Arcs(a, b) => stage(a.intersect(b).map(|intersection| *intersection.points())),
            Self::EllipsoidLine(e, line) => stage(e.intersect_line(line)),
            Self::EllipsePoint(..) | Self::Ellipsoids(..) | Self::EllipsoidPoint(..) => {
                self.relation()
            }
        }
    }

    pub fn has_relation(self) -> bool {
        !matches!(
            self,
            Self::EllipseLine(..) | Self::Arcs(..) | Self::EllipsoidLine(..)
        )
    }

    /// The relation alone, and the deciding stage if the kernel tells it.
    #[inline(always)]
    pub fn relation(self) -> Option<Stage> {
        match self {
            Self::Ellipses(a, b) => return Some(black_box(a.relation_with_stage(b)).1),
            Self::EllipsePoint(e, p) => used(e.locate(p.clone())),
            Self::Ellipsoids(a, b) => return Some(black_box(a.relation_with_stage(b)).1),
            Self::EllipsoidPoint(e, p) => used(e.locate(p.clone())),
            Self::EllipseLine(..) | Self::Arcs(..) | Self::EllipsoidLine(..) => {}
        }
        None
    }

    /// The same answer as `find`, without any filter.
    pub fn exact(self) {
        match self {
            Self::Ellipses(a, b) => used(a.intersect_exact(b).rounded()),
            Self::EllipseLine(e, line) => used(Points::from_exact(&e.intersect_line_exact(line))),
            Self::EllipsePoint(e, p) => used(e.locate_exact(p.clone())),
            Self::Arcs(a, b) => used(a.intersect_exact(b).and_then(|exact| exact.rounded())),
            Self::Ellipsoids(a, b) => used(a.relation_exact(b)),
            Self::EllipsoidLine(e, line) => used(Points::from_exact(&e.intersect_line_exact(line))),
            Self::EllipsoidPoint(e, p) => used(e.locate_exact(p.clone())),
        }
    }

    pub fn has_curve(self) -> bool {
        matches!(self, Self::Ellipsoids(..))
    }

    /// The intersection of two ellipsoids, traced.
    pub fn curve(self) {
        if let Self::Ellipsoids(a, b) = self {
            used(a.intersect(b).trace(CURVE_TOLERANCE));
        }
    }

    pub fn has_contacts(self) -> bool {
        matches!(self, Self::Ellipses(..) | Self::EllipseLine(..))
    }

    /// The contacts of two planar curves.
    #[inline(always)]
    pub fn contacts(self) {
        match self {
            Self::Ellipses(a, b) => used(a.contacts(b, CONTACT_TOLERANCE)),
            Self::EllipseLine(e, line) => {
                used(Curve::from(e.clone()).contacts(&line.clone().into(), CONTACT_TOLERANCE));
            }
            _ => {}
        }
    }

    /// The name of a call whose answer is not the exact path's, if there is one.
    pub fn difference(self) -> Option<&'static str> {
        match self {
            Self::Ellipses(a, b) => {
                let exact = a.intersect_exact(b);
                let (relation, points) = (exact.relation(), exact.rounded());
                let checks = [
                    (same_bits(&a.intersect(b), &points), "intersect"),
                    (same_bits(&b.intersect(a), &points), "intersect, swapped"),
                    (
                        a.intersect_with_relation(b).map(|both| both.0) == points.map(|_| relation),
                        "meet",
                    ),
                    (a.relation(b) == relation, "relation"),
                ];
                checks
                    .into_iter()
                    .find_map(|(agrees, call)| (!agrees).then_some(call))
            }
            Self::EllipseLine(e, line) => {
                line_difference(e.intersect_line(line), &e.intersect_line_exact(line))
            }
            Self::EllipsoidLine(e, line) => {
                line_difference(e.intersect_line(line), &e.intersect_line_exact(line))
            }
            Self::EllipsePoint(e, p) => {
                (e.locate(p.clone()) != e.locate_exact(p.clone())).then_some("locate")
            }
            Self::EllipsoidPoint(e, p) => {
                (e.locate(p.clone()) != e.locate_exact(p.clone())).then_some("locate")
            }
            Self::Arcs(a, b) => {
                let exact = a.intersect_exact(b).and_then(|exact| exact.rounded());
                (a.intersect(b) != exact).then_some("intersect")
            }
            Self::Ellipsoids(a, b) => (a.relation(b) != a.relation_exact(b)).then_some("relation"),
        }
    }
}

fn line_difference<const N: usize>(
    fast: Result<Points<N>, Error>,
    exact: &[ExactPoint<N>],
) -> Option<&'static str> {
    (!same_bits(&fast, &Points::from_exact(exact))).then_some("intersect_line")
}
