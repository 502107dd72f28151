//! How near two curves are, judged by moving one of them.

use ellipse_kernel::{Affine, Curve, Rational};

/// Whether `a`, and `b` moved by `step`, have a point in common. One of them must be round.
pub fn meet_after_shift(a: &Curve, b: &Curve, step: [Rational; 2]) -> bool {
    let identity = [[1, 0], [0, 1]].map(|row| row.map(Rational::from));
    let shifted = b.transformed(&Affine::new(identity, step).expect("it is regular"));
    let shared = a.intersect_exact(&shifted).expect("one curve is round");
    !shared.points().is_empty() || !shared.overlaps().is_empty()
}
