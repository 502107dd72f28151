//! Balls against rationals.

use exact_poly::{Rational, Sign};
use float_bridge::filter::{Ball, Real, power_of_two};
use float_bridge::{round, to_rational};
use proptest::prelude::*;

/// The least and the greatest member, unless the ball is unknown.
fn ends(ball: Ball) -> Option<[Rational; 2]> {
    let parts = [ball.middle().high(), ball.middle().low(), ball.radius()];
    let [high, low, radius] = parts.map(|part| to_rational(part).ok());
    let (middle, radius) = (high? + low?, radius?);
    Some([&middle - &radius, middle + radius])
}

fn assert_holds(ball: Ball, value: &Rational) {
    if let Some([low, high]) = ends(ball) {
        assert!(low <= *value && *value <= high, "{ball:?}");
    }
    assert!(ball.sign().is_none_or(|sign| sign == value.sign()));
    assert!(ball.rounded().is_none_or(|x| Ok(x) == round(value)));
    assert!((ball.as_f64()).is_none_or(|x| to_rational(x).as_ref() == Ok(value)));
    assert!(to_rational(ball.magnitude()).map_or(true, |bound| value.abs() <= bound));
    if let Some(below) = ball.rounded_down() {
        assert!(to_rational(below).unwrap() <= *value);
        assert!(to_rational(below.next_up()).map_or(true, |next| *value < next));
    }
}

/// Short and long mantissas, at sizes that cancel, underflow and overflow.
fn double() -> impl Strategy<Value = f64> {
    let beside_a_power = (-2..=2, -3..=3)
        .prop_map(|(whole, steps)| f64::from(whole) + f64::from(steps) * f64::EPSILON);
    let mantissa = prop_oneof![(-4..=4).prop_map(f64::from), -2.0..2.0, beside_a_power];
    let edge = prop::sample::select(&[-1022, -970, -900, -450, -106, -53, 512, 970, 1023][..]);
    let exponent =
        prop_oneof![6 => -1..=1, 1 => -60..60, 1 => -1022..1023, 1 => -540..-440, 3 => edge];
    (mantissa, exponent).prop_map(|(mantissa, exponent): (f64, _)| {
        (mantissa * power_of_two(exponent)).clamp(f64::MIN, f64::MAX)
    })
}

proptest! {
    #![proptest_config(crate::seeded(1500))]

    #[test]
    fn every_operation_holds_the_true_result(
        inputs in prop::array::uniform3((double(), double(), 0..6)),
        steps in prop::collection::vec((0..7, 0..99_usize, 0..99_usize), 6),
    ) {
        // Some start at the very edge of a wide ball.
        let mut pool = Vec::from(inputs.map(|(x, offset, kind)| match kind {
            0 => (
                Ball::from(x).widened(offset.abs()),
                to_rational(x).unwrap() + to_rational(offset).unwrap(),
            ),
            1 => (
                Ball::sum(x, offset),
                to_rational(x).unwrap() + to_rational(offset).unwrap(),
            ),
            _ => (Ball::from(x), to_rational(x).unwrap()),
        }));
        pool.iter().for_each(|(ball, value)| assert_holds(*ball, value));
        for (operation, i, j) in steps {
            let [(a, x), (b, y)] = [i, j].map(|k| pool[k % pool.len()].clone());
            let (ball, value) = match (operation, x.checked_div(&y)) {
                (0, _) => (a + b, x + y),
                (1, _) => (a - b, x - y),
                (2, _) => (a * b, x * y),
                (3, Some(quotient)) => (a / b, quotient),
                (3, None) => {
                    assert_eq!((a / b).sign(), None);
                    continue;
                }
                (4, _) => (a.squared().sqrt(), x.abs()),
                (5, _) => (a.scaled(-70), x * to_rational(power_of_two(-70)).unwrap()),
                _ => (Ball::of_rational(&x), x),
            };
            assert_holds(ball, &value);
            pool.push((ball, value));
        }
        for (ball, value) in pool {
            if let Some([low, high]) = ends(ball.sqrt()) {
                let low = low.max(Rational::ZERO);
                assert!(&low * &low <= value && value <= &high * &high, "{ball:?}");
            }
        }
    }

    #[test]
    fn quotients_and_roots_round_as_the_processor_does(x in 0.01..99.0_f64, y in 0.01..99.0_f64) {
        assert_eq!((Ball::from(x) / y).rounded(), Some(x / y));
        assert_eq!(Ball::from(x).sqrt().rounded(), Some(x.sqrt()));
        assert!((Ball::from(x) / y).sqrt().radius() < power_of_two(-100) * (x / y).sqrt());
        assert_eq!((Ball::from(x) * y - Ball::from(y) * x).sign(), Some(Sign::Zero));
    }
}

#[test]
fn a_tie_is_proved_only_if_nothing_was_rounded() {
    let tie = Ball::sum(1.0, power_of_two(-53));
    assert_eq!(tie.rounded(), Some(1.0));
    assert_eq!(tie.rounded_up(), Some(1.0 + f64::EPSILON));
    assert_eq!(tie.widened(power_of_two(-200)).rounded(), None);
    assert_eq!(Ball::from(-1.0).sqrt().sign(), None);
    assert_eq!(Ball::ZERO.sqrt().as_f64(), Some(0.0));
    assert_eq!(
        Ball::of_rational(&"3/8".parse().unwrap()).as_f64(),
        Some(0.375)
    );
}

#[test]
fn the_ends_of_the_range_give_the_right_answer_or_none() {
    // The sum is halfway between two doubles, and a step of the two-sum overflows.
    let sum = Ball::sum(-3.0 * power_of_two(970), f64::MAX);
    let below = f64::MAX.next_down().next_down();
    assert!(sum.rounded_down().is_none_or(|x| x == below));

    let (large, small) = (power_of_two(1000), power_of_two(-100));
    assert_eq!(
        Ball::from(small).scaled(1023).as_f64(),
        Some(power_of_two(923))
    );
    assert!((Ball::from(small).scaled(1100).rounded()).is_none_or(|x| x == large));
    assert!((Ball::from(large).scaled(-1100).rounded()).is_none_or(|x| x == small));
}
