//! Batches on many threads.

/// Answers blocks of pairs on all threads. The iterator is indexed, so each thread writes its
/// answers straight to their place and nothing is left to join on one thread.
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
