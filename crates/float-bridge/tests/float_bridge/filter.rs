use exact_poly::Rational;
use float_bridge::filter::*;
use float_bridge::to_rational;
use proptest::prelude::*;

fn formula<T: Clone + std::ops::Sub<Output = T> + std::ops::Mul<Output = T>>(
    [a, b, c, d]: [T; 4],
) -> T {
    let cross = a.clone() * b.clone() - c.clone() * d.clone();
    cross.clone() * cross * (a - c) - b * d
}

/// The value and the bound, as rationals; `None` after overflow.
fn tracked<T: Real>(inputs: [f64; 4]) -> Option<(Rational, Rational)> {
    let result = formula(inputs.map(Tracked::<T>::constant));
    let wide = result.value().to_wide();
    let [high, low, error] =
        [wide.high(), wide.low(), result.error()].map(|x| to_rational(x.first()).ok());
    Some((high? + low?, error?))
}

#[derive(Clone, Copy)]
struct Bounds([f64; 4]);

impl Job for Bounds {
    type Output = ();
    fn run<M: Machine>(self) {
        let truth = formula(self.0.map(|x| to_rational(x).unwrap()));
        let results = [
            tracked::<M::One>,
            tracked::<M::Four>,
            tracked::<DoubleDouble<M::One>>,
            tracked::<DoubleDouble<M::Four>>,
        ];
        for (value, error) in results.iter().filter_map(|run| run(self.0)) {
            assert!((value - &truth).abs() <= error);
        }
        let x = DoubleDouble::<M::One>::sum(
            Real::constant(self.0[0].abs() + 1e-99),
            Real::constant(1e-17),
        );
        let sum = |x: DoubleDouble<M::One>| {
            to_rational(x.high().first()).unwrap() + to_rational(x.low().first()).unwrap()
        };
        assert!(
            (sum(x) * sum(x.recip()) - Rational::ONE).abs()
                <= to_rational(DoubleDouble::<f64>::UNIT).unwrap()
        );
        let radius = x.high() * Real::constant(self.0[1].abs().min(0.2));
        let near = Tracked::around(x, radius);
        for end in [-radius, radius].map(|step| sum(x) + to_rational(step.first()).unwrap()) {
            let [(root, slack), (inverse, doubt)] = [near.sqrt(), near.recip()]
                .map(|y| (sum(y.value()), to_rational(y.error().first()).unwrap()));
            let (below, above) = (&root - &slack, root + slack);
            assert!(&below * &below <= end && end <= &above * &above);
            assert!((inverse * &end - Rational::ONE).abs() <= doubt * end);
        }
        let doubt = sum(x) * to_rational(DoubleDouble::<f64>::UNIT).unwrap();
        assert!((sum(x.sqrt()) * sum(x.sqrt()) - sum(x)).abs() <= doubt);
        let rough = M::Four::from_array([1.0, x.high().first(), 1.0, 1.0])
            .rough_inverse_cbrt()
            .to_array()[1];
        assert!((rough * x.high().first().cbrt() - 1.0).abs() < 0.04);
    }
}

proptest! {
    #![proptest_config(crate::seeded(1500))]

    #[test]
    fn bounds_hold_through_cancellation_underflow_and_overflow(
        values in prop::array::uniform4(-2.0..2.0f64),
        exponents in prop::array::uniform4(prop::sample::select(vec![0, 0, 0, 0, -200, -530, -1020, 200, 500])),
        cancel in any::<bool>(),
    ) {
        let [a, b, c, d] = std::array::from_fn(|i| values[i] * power_of_two(exponents[i]));
        let job = Bounds(if cancel { [a, b, a.next_up(), b.next_down()] } else { [a, b, c, d] });
        dispatch(job);
        run_portable(job);
    }
}

#[test]
fn a_tie_is_never_certain() {
    let sum = |small: f64| {
        (Tracked::<DoubleDouble<f64>>::constant(1.0) + Tracked::constant(small)).rounded()
    };
    assert!(!sum(power_of_two(-53)).1);
    assert_eq!(sum(power_of_two(-53) * 1.001), (1.0 + f64::EPSILON, true));
    assert_eq!(sum(power_of_two(-53) * 0.999), (1.0, true));
}
