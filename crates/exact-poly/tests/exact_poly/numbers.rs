use exact_poly::{Integer, Interval, ParseError, Rational, RealAlgebraic};
use num_bigint::BigInt;
use num_integer::Integer as _;
use num_rational::BigRational;
use proptest::prelude::*;

/// Integers of many sizes, and those beside the edge of the inline form.
fn integers() -> impl Strategy<Value = BigInt> {
    let random =
        prop::collection::vec(any::<u8>(), 0..70).prop_map(|b| BigInt::from_signed_bytes_le(&b));
    let edge = (
        prop::sample::select(vec![0, 63, 64, 126, 127, 128]),
        -2..3,
        -1..2,
    )
        .prop_map(|(bits, offset, sign)| (BigInt::from(sign) << bits) + offset);
    prop_oneof![random, edge]
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn integers_agree_with_num(a in integers(), b in integers(), c in integers(), shift in 0u64..200) {
        let (x, y, z) = (Integer::from(a.clone()), Integer::from(b.clone()), Integer::from(c.clone()));
        assert_eq!(&x + &y, (&a + &b).into());
        assert_eq!(x.clone() + y.clone(), (&a + &b).into());
        assert_eq!(&x - &y, (&a - &b).into());
        assert_eq!(x.clone() - y.clone(), (&a - &b).into());
        assert_eq!(&x * &y, (&a * &b).into());
        assert_eq!(-&x, (-&a).into());
        assert_eq!(&x << shift, (&a << shift).into());
        assert_eq!(&x >> shift, (&a >> shift).into());
        assert_eq!((x.cmp(&y), x.bits(), x.trailing_zeros()), (a.cmp(&b), a.bits(), a.trailing_zeros()));
        assert_eq!((&x * &z).gcd(&(&y * &z)), (&a * &c).gcd(&(&b * &c)).into());
        assert_eq!(x.to_string().parse(), Ok(x.clone()));
        assert_eq!(x.sqrt_floor(), (a >= BigInt::ZERO).then(|| a.sqrt().into()));
        let floor = (b != BigInt::ZERO).then(|| (a.div_floor(&b).into(), a.mod_floor(&b).into()));
        assert_eq!(x.div_rem_floor(&y), floor);
    }

    #[test]
    fn rationals_agree_with_num(a in integers(), b in integers(), c in -9i64..9, d in 1i64..9) {
        let Some(x) = Rational::new(a.clone(), b.clone()) else { return Ok(()) };
        let y = Rational::new(c, d).unwrap();
        let (p, q) = (BigRational::new(a, b), BigRational::new(c.into(), d.into()));
        assert_eq!((&x * &y - &x + &y).to_string(), (&p * &q - &p + &q).to_string());
        assert_eq!((x.cmp(&y), x.floor()), (p.cmp(&q), p.floor().to_integer().into()));
        assert_eq!(Rational::try_from(BigRational::from(&x)), Ok(x));
    }

    #[test]
    fn intervals_hold_the_exact_result(a in integers(), b in integers(), d in 1i64..999, bits in 1u64..90) {
        let (x, y) = (Rational::new(a, d).unwrap(), Rational::new(b, d + 1).unwrap());
        let (p, q) = (Interval::around(&x, bits), Interval::around(&y, bits));
        let holds = |i: Interval, value: Rational| i.bounds().0 <= value && value <= i.bounds().1;
        assert!(holds((&p * &q - &p).trimmed(bits), &x * &y - &x));
        assert_eq!(p.checked_div(&q, bits).zip(x.checked_div(&y)).map(|(i, v)| holds(i, v)), (!y.is_zero()).then_some(true));
        assert!(holds((&p * &p).sqrt(bits).unwrap(), x.abs()));
    }
}

#[test]
fn a_product_of_long_intervals_has_the_extreme_products_as_ends() {
    let long = Integer::from(3).pow(2000);
    let around =
        |middle: &Integer, radius: &Integer| Interval::new(middle - radius, middle + radius, -7);
    let (narrow, wide) = (Integer::from(5), &long >> 3);
    let all = [
        (&long, &narrow),
        (&-&long, &narrow),
        (&long, &wide),
        (&-&long, &wide),
    ]
    .map(|(m, r)| around(m, r));
    for (p, q) in all.iter().flat_map(|p| all.iter().map(move |q| (p, q))) {
        let ((a, b), (c, d)) = (p.bounds(), q.bounds());
        let mut products = [&a * &c, &a * &d, &b * &c, &b * &d];
        products.sort();
        let [least, .., greatest] = products;
        assert_eq!((p * q).bounds(), (least, greatest));
    }
}

#[test]
fn text_is_read_exactly_or_refused() {
    for (text, value) in [
        ("-0.250", "-1/4"),
        ("2e-1", "1/5"),
        (".5", "1/2"),
        ("-.5E1", "-5"),
        ("+4/-6", "-2/3"),
    ] {
        assert_eq!(text.parse::<Rational>().unwrap().to_string(), value);
    }
    for text in [
        "", "-", ".", "1e", ".-5", "1_000", "NaN", "1/2/3", "1.2.3", " 1", "--1",
    ] {
        assert_eq!(
            text.parse::<Rational>(),
            Err(ParseError::Malformed),
            "{text}"
        );
    }
    assert_eq!("1/0".parse::<Rational>(), Err(ParseError::ZeroDenominator));
    assert_eq!(
        "1e999999999".parse::<Rational>(),
        Err(ParseError::ExponentTooLarge)
    );
}

#[test]
fn decimals_round_to_even() {
    for (value, digits, text) in [
        ("0", 5, "0"),
        ("0.125", 2, "0.12"),
        ("-0.135", 2, "-0.14"),
        ("9.995", 3, "10.0"),
        ("999.5", 3, "1.00e3"),
        ("100", 3, "100"),
        ("-1/3", 4, "-0.3333"),
        ("0.0012", 3, "0.00120"),
        ("1e-7", 1, "1e-7"),
        ("0.99999", 5, "0.99999"),
    ] {
        assert_eq!(
            RealAlgebraic::from(value.parse::<Rational>().unwrap()).to_decimal(digits),
            text
        );
    }
}
