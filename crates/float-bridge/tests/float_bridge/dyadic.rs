use exact_poly::{Integer, Rational};
use float_bridge::filter::{Ball, Dyadic, Scratch, power_of_two};
use float_bridge::to_rational;
use proptest::prelude::*;

fn exact(value: f64) -> Rational {
    to_rational(value).unwrap()
}

fn holds(ball: Ball, truth: &Rational) -> bool {
    (exact(ball.value()) + exact(ball.middle().low()) - truth).abs() <= exact(ball.radius())
}

/// Runs of ones and zeros make carries and borrows travel.
fn doubles() -> impl Strategy<Value = f64> {
    let mantissa = prop_oneof![Just(0.0), Just(1.0), Just(2_f64.next_down()), 1.0..2.0];
    let exponent = prop_oneof![4 => -70..70, 1 => prop::sample::select(vec![-1074, -64, 63, 1023])];
    (mantissa, exponent, prop::sample::select(vec![-1.0, 1.0]))
        .prop_map(|(x, e, sign)| sign * x * power_of_two(e / 2) * power_of_two(e - e / 2))
}

proptest! {
    #![proptest_config(crate::seeded(400))]

    #[test]
    fn sums_and_products_are_those_of_rationals(
        inputs in prop::array::uniform4(doubles()),
        (base, power) in (any::<i64>(), 0..6u32),
        steps in prop::collection::vec((0..4, any::<prop::sample::Index>(), any::<prop::sample::Index>()), 7),
    ) {
        let whole = Integer::from(base).pow(power);
        let fitted = Scratch::run(|scratch| {
            let mut numbers = Vec::from_iter(inputs.map(|x| (scratch.double(x), exact(x))));
            numbers.push((scratch.integer(&whole), whole.clone().into()));
            for (operation, i, j) in &steps {
                let ((a, p), (b, q)) = (i.get(&numbers), j.get(&numbers));
                numbers.push(match operation {
                    0 => (*a + *b, p + q),
                    1 => (*a - *b, p - q),
                    2 => (*a * *b, p * q),
                    _ => ((*a + *b) - *a, q.clone()),
                });
            }
            let is_right = |(number, truth): &(Dyadic<'_>, Rational)| {
                // Every bit counts in the difference from the numerator.
                let [top, bottom] = [truth.numerator(), truth.denominator()].map(|n| scratch.integer(n));
                let (other, divisor) = &numbers[0];
                let quotient = Dyadic::quotient(&[*number], &[*other]);
                number.sign() == truth.sign()
                    && (*number * bottom - top).is_zero()
                    && (quotient.value().is_nan() || holds(quotient, &truth.checked_div(divisor).unwrap()))
            };
            Some(numbers.iter().all(is_right))
        });
        prop_assert_eq!(fitted, Some(true));
    }
}

#[test]
fn balls_share_a_scale_and_know_short_numbers() {
    let balls = Scratch::run(|scratch| {
        let [huge, small] = [power_of_two(1000), 0.75].map(|x| scratch.double(x));
        let long = huge * huge + small;
        Some(Dyadic::balls([
            huge * huge * -3.0,
            long,
            small,
            scratch.zero(),
        ]))
    });
    let [first, long, small, zero] = balls.unwrap();
    assert_eq!((first.as_f64(), zero.as_f64()), (Some(-1.5), Some(0.0)));
    assert_eq!((long.as_f64(), long.rounded()), (None, Some(0.5)));
    assert_eq!(small.sign(), None);
}

#[test]
fn a_short_number_is_known_behind_many_zeros() {
    let balls = Scratch::run(|scratch| {
        let even = scratch.integer(&(Integer::from(3) << 60));
        let square = even * even;
        Some(Dyadic::balls([square * square]))
    });
    assert_eq!(balls.unwrap()[0].as_f64(), Some(81.0 / 64.0));
}

#[test]
fn what_does_not_fit_is_unsure() {
    let square = |digits: u64| {
        let ones = (Integer::ONE << (64 * digits)) - Integer::ONE;
        Scratch::run(|scratch| {
            let number = scratch.integer(&ones);
            Some((number * number).is_positive())
        })
    };
    assert_eq!(
        [512, 513, 2730, 2731].map(square),
        [Some(true), Some(true), Some(true), None]
    );
    assert_eq!(
        Scratch::run(|scratch| Some(scratch.double(f64::NAN).is_zero())),
        None
    );
    let far = Scratch::run(|scratch| {
        Some(
            (0..25)
                .fold(scratch.double(power_of_two(64)), |x, _| x * x)
                .is_zero(),
        )
    });
    assert_eq!(far, None);
}
