//! Many pairs at once, four to a vector register. The answers are those of the single queries,
//! bit for bit and in order.
//!
//! ```
//! use ellipse_kernel::{Ellipse, batch};
//!
//! let unit = Ellipse::circle([0.0, 0.0], 1.0)?;
//! let pairs = (1..=3).map(|x| Ok((unit.clone(), Ellipse::circle([x, 0], 1)?)));
//! let pairs: Vec<_> = pairs.collect::<Result<_, ellipse_kernel::Error>>()?;
//! let counts: Vec<_> = batch::intersect(&pairs).iter().flatten().map(|p| p.len()).collect();
//! assert_eq!(counts, [2, 1, 0]);
//! # Ok::<(), ellipse_kernel::Error>(())
//! ```

#[cfg(feature = "rayon")]
use super::parallel::in_parallel;
use crate::fast::{Native, intersect_all, relate_all};
use crate::{Ellipse, Error, Points, Relation};

/// [`Ellipse::intersect`] for each pair.
pub fn intersect(pairs: &[(Ellipse, Ellipse)]) -> Vec<Result<Points, Error>> {
    intersect_all::<Native>(pairs, |(a, b)| a.intersect(b))
}

/// [`Ellipse::relation`] for each pair.
pub fn relation(pairs: &[(Ellipse, Ellipse)]) -> Vec<Relation> {
    relate_all::<Native>(pairs, |(a, b)| a.relation(b))
}

/// [`intersect`] on the threads of the current `rayon` pool. Needs the feature `rayon`.
#[cfg(feature = "rayon")]
pub fn par_intersect(pairs: &[(Ellipse, Ellipse)]) -> Vec<Result<Points, Error>> {
    in_parallel(pairs, intersect)
}

/// [`relation`] on the threads of the current `rayon` pool. Needs the feature `rayon`.
#[cfg(feature = "rayon")]
pub fn par_relation(pairs: &[(Ellipse, Ellipse)]) -> Vec<Relation> {
    in_parallel(pairs, relation)
}
