//! The intersection of two ellipsoid surfaces, held exactly.

mod classify;
mod tangency;
mod topology;

use std::cmp::Ordering;

pub(crate) use classify::{Curve, Cutter, Member};
use ellipse_kernel::shared::check_tolerance;
pub use topology::Topology;

use crate::{Ellipsoid, Error, ExactPoint, Polyline, Relation, trace};

/// Where the surfaces of two ellipsoids meet. Its topology and tangent points are exact, and its
/// curves can be [traced](Self::trace) to any tolerance. Nothing depends on the order of the two
/// ellipsoids or on the form in which they were given.
///
/// ```
/// use ellipsoid_kernel::{Ellipsoid, Topology};
///
/// let ball = Ellipsoid::sphere([0, 0, 0], 2)?;
/// let intersection = ball.intersect(&Ellipsoid::from_radii([0, 0, 0], [1, 2, 3])?);
/// assert_eq!(intersection.topology(), Topology::CrossingConics);
/// assert_eq!(intersection.tangent_points()?, [[0.0, -2.0, 0.0], [0.0, 2.0, 0.0]]);
///
/// // Four half ellipses, each from one tangent point to the other.
/// let curves = intersection.trace(1e-3)?;
/// assert_eq!(curves.len(), 4);
/// assert!(curves.iter().all(|curve| curve.vertices()[0][1].abs() == 2.0));
/// # Ok::<(), ellipsoid_kernel::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SurfaceIntersection {
    topology: Topology,
    tangent_points: Vec<ExactPoint<3>>,
    curve: Option<Curve>,
}

impl Ellipsoid {
    /// Where the two surfaces meet.
    pub fn intersect(&self, other: &Self) -> SurfaceIntersection {
        SurfaceIntersection::new(self, other, self.relation(other))
    }

    /// The same as [`Self::intersect`], without any floating-point filter.
    pub fn intersect_exact(&self, other: &Self) -> SurfaceIntersection {
        SurfaceIntersection::new(self, other, self.relation_exact(other))
    }
}

impl SurfaceIntersection {
    pub(crate) fn new(a: &Ellipsoid, b: &Ellipsoid, relation: Relation) -> Self {
        let bare = |topology| Self {
            topology,
            tangent_points: Vec::new(),
            curve: None,
        };
        match relation {
            Relation::Separated | Relation::AContainsB | Relation::BContainsA => {
                bare(Topology::Empty)
            }
            Relation::Equal => bare(Topology::Equal),
            Relation::Overlapping => classify::crossing(&a.equation(), &b.equation()),
            _ => classify::touching(&a.equation(), &b.equation()),
        }
    }

    /// If the surfaces are tangent along a conic, the member of the pencil that is its plane squared.
    pub(crate) fn double_plane(&self) -> Option<&Member> {
        match &self.curve.as_ref()?.cutter {
            Cutter::DoublePlane(square) => Some(square),
            _ => None,
        }
    }

    /// What the common points form.
    pub fn topology(&self) -> Topology {
        self.topology
    }

    /// The number of connected pieces, lone points included.
    pub fn components(&self) -> usize {
        self.topology.components()
    }

    /// The isolated points at which the surfaces are tangent, correctly rounded and sorted by x,
    /// y, z. There are at most two. Distinct points that round to the same doubles are both listed.
    ///
    /// # Errors
    /// [`Error::Overflow`] if a coordinate is beyond the range of `f64`.
    pub fn tangent_points(&self) -> Result<Vec<[f64; 3]>, Error> {
        let mut points = tangency::rounded(&self.tangent_points)?;
        points.sort_by(|p, q| p.partial_cmp(q).unwrap_or(Ordering::Equal));
        Ok(points)
    }

    /// The tangent points exactly, in the order of [`Self::tangent_points`]. Surfaces have no
    /// intersection multiplicity at a point; each has 2, which marks it as tangential.
    pub fn tangent_points_exact(&self) -> Vec<ExactPoint<3>> {
        let rounded = |point: &ExactPoint<3>| point.rounded().ok().map(|p| p.coordinates());
        let mut points = self.tangent_points.clone();
        points.sort_by(|p, q| {
            rounded(p)
                .partial_cmp(&rounded(q))
                .unwrap_or(Ordering::Equal)
        });
        points
    }

    /// One polyline for each loop, however small, and for each piece of curve between tangent
    /// points. Lone points and equal surfaces give none.
    ///
    /// Every point of a polyline is within `tolerance` of its piece of the true curve, and every
    /// point of that piece is within `tolerance` of the polyline. Each vertex is a point of the
    /// piece, off by at most 2⁻³⁷ of the largest coordinate on the piece, and usually by a few
    /// units in that coordinate's last place. Underflow may add four times the least subnormal.
    ///
    /// # Errors
    /// - [`Error::NotFinite`] or [`Error::ToleranceNegative`] for such a tolerance.
    /// - [`Error::ToleranceTooFine`] for 0, or if rounding the vertices could take half of it.
    /// - [`Error::TooManyVertices`] past [`MAX_VERTICES`](crate::MAX_VERTICES) in all.
    /// - [`Error::NearlyDegenerate`] past [`MAX_TRACE_BITS`](crate::MAX_TRACE_BITS).
    /// - [`Error::Overflow`] if the curve leaves the range of `f64`.
    pub fn trace(&self, tolerance: f64) -> Result<Vec<Polyline>, Error> {
        check_tolerance(tolerance)?;
        if tolerance == 0.0 {
            return Err(Error::ToleranceTooFine);
        }
        let Some(curve) = &self.curve else {
            return Ok(Vec::new());
        };
        let ends = tangency::rounded(&self.tangent_points)?;
        let paths = trace::paths(self.topology, curve, &self.tangent_points)?;
        let tangential = self.topology == Topology::TangentConic;
        trace::polylines(&paths, &ends, tangential, tolerance)
    }
}
