//! Every operation against exact rationals.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

fn ends(x: &BigBall) -> [Rational; 2] {
    let radius = Integer::from(x.radius);
    [&x.middle.value - &radius, &x.middle.value + &radius]
        .map(|end| Rational::dyadic(end, x.exponent))
}

fn holds(x: &BigBall, value: &Rational) -> bool {
    let [low, high] = ends(x);
    low <= *value && *value <= high
}

/// Of every length, and exact, sharp or blurred.
fn real() -> impl Strategy<Value = BigBall> {
    let parts = (any::<[i128; 2]>(), 0..260_u64, 0..60_u32, -200..200_i64);
    (parts, any::<bool>()).prop_map(|(([a, b], cut, blur, exponent), long)| {
        let middle = (Integer::from(a) * Integer::from(b)) >> cut;
        let radius = (b as u64 >> 24).unbounded_shr(blur).into();
        BigBall::new(
            middle,
            radius,
            exponent,
            BigBall::LEAST_BITS << u8::from(long),
        )
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 2000,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(1),
        ..Config::default()
    })]

    #[test]
    fn results_enclose_those_of_the_ends(a in real(), b in real()) {
        for x in ends(&a) {
            for y in ends(&b) {
                prop_assert!(holds(&(&a + &b), &(&x + &y)));
                prop_assert!(holds(&(&a - &b), &(&x - &y)));
                prop_assert!(holds(&(&a * &b), &(&x * &y)));
            }
            if let (Some(reciprocal), Some(root)) = (a.reciprocal(), a.root()) {
                prop_assert!(holds(&reciprocal, &Rational::ONE.checked_div(&x).unwrap()));
                let [low, high] = ends(&root).map(|end| &end * end.abs());
                prop_assert!(low <= x.abs() && x.abs() <= high);
            }
        }
    }
}
