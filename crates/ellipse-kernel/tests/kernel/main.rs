//! The planar queries against planted answers, symmetry, affine maps and the exact path.

mod branches;
mod degenerate;
mod interop;
mod invariance;
mod shapes;
mod stages;
mod witnesses;

use ellipse_kernel::{Ellipse, Points, Rational, Relation};
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

fn number(text: &str) -> Rational {
    text.parse().unwrap()
}

/// The answer, once every way of asking for it has agreed.
fn agreed(a: &Ellipse, b: &Ellipse) -> (Relation, Points) {
    let (relation, points) = a.intersect_with_relation(b).unwrap();
    let exact = a.intersect_exact(b);
    assert_eq!(
        (exact.relation(), exact.rounded()),
        (relation, Ok(points)),
        "{a:?} {b:?}"
    );
    assert_eq!(
        (a.relation(b), a.relation_exact(b)),
        (relation, relation),
        "{a:?} {b:?}"
    );
    assert_eq!(
        b.intersect_with_relation(a),
        Ok((relation.swapped(), points)),
        "{a:?} {b:?}"
    );
    assert_eq!(b.intersect_exact(a).rounded(), Ok(points), "{a:?} {b:?}");
    (relation, points)
}
