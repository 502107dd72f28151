//! The intersection of two ellipsoid surfaces, held exactly.

use ellipse_kernel::shared::Quadric;
use exact_poly::Integer;

use crate::{Error, ExactPoint, Topology};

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
    pub(crate) topology: Topology,
    pub(crate) tangent_points: Vec<ExactPoint<3>>,
    pub(crate) curve: Option<Curve>,
}

impl SurfaceIntersection {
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
        let mut points = self.rounded_tangent_points()?;
        if !points.is_sorted() {
            points.reverse();
        }
        Ok(points)
    }

    /// The tangent points exactly, in the order of [`Self::tangent_points`]. Surfaces have no
    /// intersection multiplicity at a point; each has 2, which marks it as tangential.
    pub fn tangent_points_exact(&self) -> Vec<ExactPoint<3>> {
        let rounded = |point: &ExactPoint<3>| point.rounded().ok().map(|p| p.coordinates());
        let mut points = self.tangent_points.clone();
        if !points.is_sorted_by_key(rounded) {
            points.reverse();
        }
        points
    }

    /// The tangent points, rounded, in the order in which they are stored.
    pub(crate) fn rounded_tangent_points(&self) -> Result<Vec<[f64; 3]>, Error> {
        let coordinates = |point: &ExactPoint<3>| Ok(point.rounded()?.coordinates());
        self.tangent_points.iter().map(coordinates).collect()
    }
}

/// The homogeneous matrix of a member of the pencil.
pub(crate) type Member = [[Integer; 4]; 4];

/// The exact data from which a curve is parametrised.
#[derive(Clone, Debug)]
pub(crate) struct Curve {
    /// The ellipsoid A.
    pub surface: Quadric<3>,
    pub cutter: Cutter,
}

/// What cuts the curve out of the ellipsoid A.
#[derive(Clone, Debug)]
pub(crate) enum Cutter {
    /// The ellipsoid B, where the determinant has no multiple root.
    Smooth(Quadric<3>),
    /// A cone whose vertex is the tangent point.
    Cone(Member),
    /// Two planes, of which this many cut the ellipsoid.
    Planes(Member, usize),
    /// One plane, taken twice.
    DoublePlane(Member),
}
