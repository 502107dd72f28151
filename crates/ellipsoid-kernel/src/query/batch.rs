//! Many pairs at once, four to a vector register. The answers are those of the single queries, in
//! order.
//!
//! ```
//! use ellipsoid_kernel::{Ellipsoid, Relation, batch};
//!
//! let unit = Ellipsoid::sphere([0, 0, 0], 1)?;
//! let pairs = [
//!     (unit.clone(), Ellipsoid::from_radii([2, 0, 0], [1, 2, 3])?),
//!     (unit, Ellipsoid::from_radii([0, 2, 0], [1, 2, 3])?),
//! ];
//! assert_eq!(batch::relation(&pairs), [Relation::TouchingOutside, Relation::Overlapping]);
//! # Ok::<(), ellipsoid_kernel::Error>(())
//! ```

use crate::{Ellipsoid, Relation, fast};

/// [`Ellipsoid::relation`] for each pair.
pub fn relation(pairs: &[(Ellipsoid, Ellipsoid)]) -> Vec<Relation> {
    fast::relate_all(pairs, |(a, b)| a.relation(b))
}

/// [`relation`] on the threads of the current `rayon` pool. Needs the feature `rayon`.
#[cfg(feature = "rayon")]
pub fn par_relation(pairs: &[(Ellipsoid, Ellipsoid)]) -> Vec<Relation> {
    ellipse_kernel::shared::in_parallel(pairs, relation)
}
