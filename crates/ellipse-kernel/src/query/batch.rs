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

/// Answers blocks of pairs on all threads. The iterator is indexed, so each thread writes its
/// answers straight to their place and nothing is left to join on one thread.
#[cfg(feature = "rayon")]
#[doc(hidden)]
pub fn in_parallel<P: Sync, A: Copy + Send>(pairs: &[P], answer: fn(&[P]) -> Vec<A>) -> Vec<A> {
    use rayon::prelude::*;
    const BLOCK: usize = 64;

    let (blocks, rest) = pairs.as_chunks::<BLOCK>();
    let mut answers = Vec::with_capacity(blocks.len() + 1);
    let block = |pairs: &[P; BLOCK]| {
        let answers = answer(pairs);
        std::array::from_fn::<A, BLOCK, _>(|i| answers[i])
    };
    blocks.par_iter().map(block).collect_into_vec(&mut answers);
    let mut answers = answers.into_flattened();
    answers.extend(answer(rest));
    answers
}
