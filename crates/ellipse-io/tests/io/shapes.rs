//! Shapes and numbers, from JSON and back.

use ellipse_io::{Cause, Numbers, QueryError, Records, Shape};
use ellipse_kernel::{Number, Rational};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn number(text: &str, numbers: Numbers) -> Result<Number, QueryError> {
    let line = format!(r#"{{"a":{{"point":[{text},0]}},"b":{{"point":[0,0]}}}}"#);
    let record = Records::new(line.as_bytes()).next().unwrap().unwrap();
    match record.query(numbers)?.a {
        Shape::Point([x, _]) => Ok(x),
        other => panic!("{other} is not a point"),
    }
}

fn fraction(numerator: i32, denominator: i32) -> Number {
    Rational::new(numerator, denominator).unwrap().into()
}

#[test]
fn every_form_is_written_as_it_was_read() {
    for text in [
        r#"{"center":[0.1,"-1/3"],"radius":1e-300}"#,
        r#"{"center":[1.0,2.0],"radii":[3.0,4.0]}"#,
        r#"{"center":[1.0,2.0],"radii":[3.0,4.0],"axis":[5.0,6.0],"from":[7.0,8.0],"to":[9.0,0.5]}"#,
        r#"{"center":[1.0,2.0],"radii":[3.0,4.0],"angle":5.0}"#,
        r#"{"center":[1.0,2.0],"radii":[3.0,4.0],"degrees":5.0}"#,
        r#"{"center":[1.0,2.0],"major":[3.0,4.0],"ratio":5.0}"#,
        r#"{"center":[1.0,2.0],"conjugate":[[3.0,4.0],[5.0,6.0]]}"#,
        r#"{"conic":[1.0,2.0,3.0,4.0,5.0,6.0],"from":[7.0,8.0],"to":[9.0,0.5]}"#,
        r#"{"center":[1.0,2.0,3.0],"radius":4.0}"#,
        r#"{"center":[1.0,2.0,3.0],"radii":[4.0,5.0,6.0]}"#,
        r#"{"center":[1.0,2.0,3.0],"radii":[4.0,5.0,6.0],"quaternion":[7.0,8.0,9.0,0.5]}"#,
        r#"{"center":[1.0,2.0,3.0],"conjugate":[[4.0,5.0,6.0],[7.0,8.0,9.0],[0.5,1.5,2.5]]}"#,
        r#"{"quadric":[1.0,2.0,3.0,4.0,5.0,6.0,7.0,8.0,9.0,0.5]}"#,
        r#"{"line":[[1.0,2.0],[3.0,4.0]]}"#,
        r#"{"ray":[[1.0,2.0,3.0],[4.0,5.0,6.0]]}"#,
        r#"{"segment":[[1.0,2.0],[3.0,4.0]]}"#,
        r#"{"foci":[[1.0,2.0],[3.0,4.0]],"semi_major":5.0,"from":[7.0,8.0],"to":[9.0,0.5]}"#,
        r#"{"center":[1.0,2.0],"covariance":[[3.0,4.0],[5.0,6.0]],"sigmas":7.0}"#,
        r#"{"center":[1.0,2.0,3.0],"covariance":[[4.0,5.0,6.0],[7.0,8.0,9.0],[0.5,1.5,2.5]],"sigmas":3.5}"#,
        r#"{"ends":[[1.0,2.0],[3.0,4.0]],"bulge":5.0}"#,
        r#"{"ends":[[1.0,2.0],[3.0,4.0]],"radii":[5.0,6.0],"degrees":7.0,"large":false,"sweep":true}"#,
        r#"{"through":[[1.0,2.0],[3.0,4.0],[5.0,6.0]]}"#,
        r#"{"origin":[1.0,2.0],"direction":[3.0,4.0]}"#,
        r#"{"origin":[1.0,2.0,3.0],"direction":[4.0,5.0,6.0]}"#,
        r#"{"point":[1.0,2.0]}"#,
        r#"{"point":[1.0,2.0,3.0]}"#,
    ] {
        let shape: Shape = text.parse().unwrap();
        assert_eq!(shape.to_string(), text);
        assert_eq!(shape.map(Number::clone), shape);
        let reordered = serde_json::from_str::<serde_json::Value>(text).unwrap();
        assert_eq!(format!("{reordered:#}").parse(), Ok(shape));
    }
}

#[test]
fn different_forms_give_the_same_curve() {
    let curve = |text: &str| {
        text.parse::<Shape>()
            .unwrap()
            .build()
            .unwrap()
            .into_curve()
            .unwrap()
    };
    for forms in [
        &[
            r#"{"center":[1,2],"radius":3}"#,
            r#"{"center":[1,2],"radius":3,"angle":0.7}"#,
            r#"{"axis":[1,2],"center":[1,2],"radius":3}"#,
            r#"{"foci":[[1,2],[1,2]],"semi_major":3}"#,
        ][..],
        &[
            r#"{"center":[1,0],"radii":[10,6],"degrees":90}"#,
            r#"{"foci":[[1,-8],[1,8]],"semi_major":10}"#,
            r#"{"center":[1,0],"covariance":[[9,1],[-1,25]],"sigmas":2}"#,
            r#"{"center":[1,0],"covariance":[[36,0],[0,100]]}"#,
        ],
        &[
            r#"{"center":[0,0],"radius":5,"from":[4,3],"to":[-4,3]}"#,
            r#"{"ends":[[4,3],[-4,3]],"bulge":0.5}"#,
            r#"{"ends":[[-4,3],[4,3]],"radii":[5,5]}"#,
            r#"{"ends":[[4,3],[-4,3]],"radii":[5,5],"sweep":true}"#,
            r#"{"through":[[-4,3],[3,4],[4,3]]}"#,
        ],
        &[
            r#"{"line":[[0,0],[1,2]]}"#,
            r#"{"origin":[2,4],"direction":[-1e-30,-2e-30]}"#,
        ],
    ] {
        for form in forms {
            assert_eq!(curve(form), curve(forms[0]), "{form}");
        }
    }
}

#[test]
fn an_error_names_the_field_and_the_cause() {
    for (text, message) in [
        (
            r#"{"center":[0,0],"radii":[1,2],"angel":1}"#,
            "angel: unknown key",
        ),
        (
            r#"{"center":[0,0],"radius":1,"radius":2}"#,
            "radius: duplicate key",
        ),
        (
            r#"{"center":[0,0],"radius":1,"r\u0061dius":2}"#,
            "radius: duplicate key",
        ),
        (
            r#"{"center":[0,0],"radius":1,"radii":[1,2]}"#,
            "radii: conflicts with `radius`",
        ),
        (
            r#"{"radii":[1,2],"angle":1,"degrees":2}"#,
            "degrees: conflicts with `angle`",
        ),
        (
            r#"{"conic":[1,0,1,0,0,-1],"center":[0,0]}"#,
            "center: conflicts with `conic`",
        ),
        (
            r#"{"point":[0,0],"to":[1,0]}"#,
            "to: conflicts with `point`",
        ),
        (
            r#"{"center":[0,0,0],"radii":[1,2,3],"angle":1}"#,
            "angle: only a planar shape",
        ),
        (
            r#"{"center":[0,0],"radii":[1,2],"quaternion":[1,0,0,0]}"#,
            "center: expected 3 numbers, found 2",
        ),
        (
            r#"{"center":[0,0],"radius":1,"from":[1,0]}"#,
            "to: this key is missing",
        ),
        (
            r#"{"center":[0,0],"major":[1,0]}"#,
            "ratio: this key is missing",
        ),
        (r#"{"radius":1}"#, "center: this key is missing"),
        (r#"{"center":[0,0]}"#, "incomplete shape: it needs `radius`"),
        ("{}", "incomplete shape: it needs `center`"),
        (
            r#"{"conic":[1,2,3,4,5,6,7,8,9,10,11,12]}"#,
            "conic: expected 6 numbers, found 12",
        ),
        (
            r#"{"line":[[0,0],[1,1,1]]}"#,
            "line[1]: expected 2 numbers, found 3",
        ),
        (
            r#"{"line":[[0,0],[1,1],[2,2]]}"#,
            "line: expected two lists of coordinates, found 3",
        ),
        (
            r#"{"ray":[0,0]}"#,
            "ray[0]: expected a list of numbers, found `0`",
        ),
        (
            r#"{"ray":[[0,0],[1,NaN]]}"#,
            "ray[1][1]: expected a finite number, found `NaN`",
        ),
        (
            r#"{"point":[0,null]}"#,
            "point[1]: expected a finite number, found `null`",
        ),
        (
            r#"{"point":[0,0"#,
            "point: expected `,` or `]`, found the end of the line",
        ),
        (
            "{'point':[0,0]}",
            "expected a key in double quotes, found `'point':[0`",
        ),
        (
            r#"{"center":[0,0,0],"conjugate":[[1,0,0],[0,1,0]]}"#,
            "conjugate: expected three lists of coordinates, found 2",
        ),
        (
            r#"{"center":[0,0],"conjugate":[[1,0],[0,1],[1,1],[1,2]]}"#,
            "conjugate: expected two lists of coordinates, found 4",
        ),
        (
            r#"{"center":[0,0,0],"conjugate":[[1,0,0],[0,1,0],[1,1,0]]}"#,
            "conjugate: the conjugate vectors",
        ),
        (
            r#"{"point":[0,"one or 12345"]}"#,
            "point[1]: expected a finite decimal",
        ),
        (r#"{"center":[0,0],"radii":[1,0]}"#, "radii: "),
        (r#"{"center":[0,0],"radii":[1,2],"axis":[0,0]}"#, "axis: "),
        (r#"{"center":[0,0],"major":[0,0],"ratio":1}"#, "major: "),
        (r#"{"center":[0,0],"major":[1,0],"ratio":-1}"#, "ratio: "),
        (r#"{"segment":[[1,1],[1,1]]}"#, "segment: "),
        (r#"{"center":[0,0],"radius":0,"angle":1}"#, "radius: "),
        (r#"{"center":[0,0],"radius":1,"axis":[0,0]}"#, "axis: "),
        (r#"{"foci":[[0,0],[2,0]],"semi_major":1}"#, "semi_major: "),
        (
            r#"{"center":[0,0],"covariance":[[1,4],[-2,1]]}"#,
            "covariance: ",
        ),
        (
            r#"{"center":[0,0],"covariance":[[1,0],[0,1]],"sigmas":0}"#,
            "sigmas: ",
        ),
        (
            r#"{"center":[0,0,0],"covariance":[[1,0,0],[0,1,0],[0,0,0]]}"#,
            "covariance: ",
        ),
        (r#"{"through":[[0,0],[1,1],[3,3]]}"#, "through: "),
        (r#"{"ends":[[0,0],[1,1]],"bulge":0}"#, "bulge: "),
        (r#"{"ends":[[1,1],[1,1]],"bulge":1}"#, "ends: "),
        (r#"{"ends":[[0,0],[1,1]],"radii":[0,1]}"#, "radii: "),
        (
            r#"{"ends":[[0,0],[1,1]]}"#,
            "incomplete shape: it needs `bulge`",
        ),
        (
            r#"{"ends":[[0,0],[1,1]],"radii":[1,1],"large":1}"#,
            "large: expected `true` or `false`",
        ),
        (
            r#"{"ends":[[0,0],[1,1]],"radii":[1,1],"angle":1}"#,
            "angle: conflicts with `ends`",
        ),
        (r#"{"origin":[0,0],"direction":[0,0]}"#, "direction: "),
        (
            r#"{"origin":[0,0],"direction":[0,0,1]}"#,
            "direction: expected 2 numbers, found 3",
        ),
    ] {
        let error = text
            .parse::<Shape>()
            .and_then(|shape| shape.build())
            .unwrap_err()
            .to_string();
        assert!(error.starts_with(message), "{text}: {error}");
    }
}

#[test]
fn numbers_are_doubles_unless_quoted_or_decimal() {
    assert_eq!(number("0.1", Numbers::Nearest), Ok(0.1.into()));
    assert_eq!(
        number("9007199254740993", Numbers::Nearest),
        Ok(9007199254740992.0.into())
    );
    assert_eq!(number("1e-999", Numbers::Nearest), Ok(0.0.into()));
    assert_eq!(
        number("1e999", Numbers::Nearest).unwrap_err().cause(),
        &Cause::BeyondDouble
    );
    assert_eq!(number("0.1", Numbers::Decimal), Ok(fraction(1, 10)));
    assert_eq!(
        number("1e999", Numbers::Decimal),
        number("\"10e998\"", Numbers::Nearest)
    );
    for text in ["1/5", "0.2", "2e-1", "+.2", " 2/10 ", "0.02E+1"] {
        assert_eq!(
            number(&format!("{text:?}"), Numbers::Nearest),
            Ok(fraction(1, 5))
        );
    }
    assert_eq!(
        number("2.5e-1", Numbers::Decimal).unwrap().as_f64(),
        Some(0.25)
    );
}

#[test]
fn what_is_not_a_number_is_refused() {
    let quoted = [
        "", "NaN", "inf", "0,5", "1/", "1/2/3", "1e", ".", "0x10", "1_0", "١",
    ]
    .map(|text| format!("{text:?}"));
    let bare = [
        "-Infinity",
        "01",
        "1.",
        ".5",
        "+1",
        "1e",
        "-",
        "true",
        "[1]",
    ];
    for text in quoted.iter().map(String::as_str).chain(bare) {
        let error = number(text, Numbers::Nearest).unwrap_err();
        assert!(
            matches!(error.cause(), Cause::Unexpected { .. }),
            "{text}: {error}"
        );
        assert_eq!(error.field(), "a.point[0]");
    }
}

#[test]
fn limits_hold_to_the_digit_for_numbers_and_strings() {
    let cause = |text: &str, numbers| {
        number(text, numbers)
            .err()
            .map(|error| error.cause().clone())
    };
    let ones = |count| "1".repeat(count);
    for (text, want) in [
        (format!("-1.{}", ones(1999)), None),
        (format!("-1.{}", ones(2000)), Some(Cause::TooManyDigits)),
        (format!("0.{}", ones(2000)), None),
        (format!("0.{}", ones(2001)), Some(Cause::TooManyDigits)),
        ("1e-2000".into(), None),
        ("1e-2001".into(), Some(Cause::Exponent)),
        (format!("{}e-2001", ones(1999)), Some(Cause::Exponent)),
        ("0E+2001".into(), Some(Cause::Exponent)),
        (format!("1e{}", ones(40)), Some(Cause::Exponent)),
    ] {
        assert_eq!(cause(&text, Numbers::Nearest), want, "{text:.20}");
        assert_eq!(cause(&text, Numbers::Decimal), want, "{text:.20}");
        assert_eq!(
            cause(&format!("{text:?}"), Numbers::Nearest),
            want,
            "{text:.20}"
        );
    }
    let quotient = |above, below| {
        cause(
            &format!("\"{}/{}\"", ones(above), ones(below)),
            Numbers::Nearest,
        )
    };
    assert_eq!(quotient(2000, 2000), None);
    assert_eq!(quotient(2001, 1), Some(Cause::TooManyDigits));
    assert_eq!(quotient(1, 2001), Some(Cause::TooManyDigits));
}

proptest! {
    #![proptest_config(Config {
        cases: 5000, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default()
    })]

    #[test]
    fn every_double_survives_the_round_trip(x in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL | prop::num::f64::NEGATIVE | prop::num::f64::POSITIVE) {
        let shape = Shape::Point([x, 0.0]);
        prop_assert_eq!(shape.to_string().parse(), Ok(shape.map(|&v| Number::from(v))));
    }

    #[test]
    fn ignored_values_are_judged_as_serde_json_judges_them(
        pieces in prop::collection::vec(prop::sample::select(&[
            "{", "}", "[", "]", ",", ":", "\"", "\\", "\"k\":", "\"k\"", "0", "1", "-", ".", "e", " ", "null",
        ]), 1..7),
    ) {
        let line = format!(r#"{{"a":{{"point":[0,0]}},"b":{{"point":[0,0]}},"other":[{}]}}"#, pieces.concat());
        let record = Records::new(line.as_bytes()).next().unwrap().unwrap();
        let valid = serde_json::from_str::<serde::de::IgnoredAny>(&line).is_ok();
        prop_assert_eq!(record.query(Numbers::Nearest).is_ok(), valid);
    }
}
