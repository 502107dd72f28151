use ellipse_kernel::{
    Affine, Arc, Contact, Curve, Ellipse, Error, Line, Location, Number, Plane, Points, Relation,
    Stage,
};
use proptest::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{from_str, to_string, to_value};

use crate::{number, seeded};

/// Through a text format and through one that does not describe itself.
fn copies<T: Serialize + DeserializeOwned>(value: &T) -> [T; 2] {
    let bytes = postcard::to_extend(value, Vec::new()).unwrap();
    [
        from_str(&to_string(value).unwrap()).unwrap(),
        postcard::from_bytes(&bytes).unwrap(),
    ]
}

fn assert_comes_back<T: Serialize + DeserializeOwned + PartialEq + std::fmt::Debug>(value: &T) {
    assert_eq!(copies(value).each_ref(), [value; 2]);
}

fn assert_is_written_as_read<T: Serialize + DeserializeOwned>(text: &str) {
    for copy in copies(&from_str::<T>(text).unwrap()) {
        assert_eq!(to_string(&copy).unwrap(), text);
    }
}

fn assert_refused<T: DeserializeOwned>(text: &str, cause: &str) {
    let message = from_str::<T>(text).err().expect(text).to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn the_keys_mean_what_the_constructors_do() {
    for (keys, expected) in [
        (r#""radius":3"#, Ellipse::circle([1, -2], 3)),
        (r#""radii":[3,"4"]"#, Ellipse::from_radii([1, -2], [3, 4])),
        (
            r#""radii":[3,4],"axis":[5,6]"#,
            Ellipse::from_axis([1, -2], [3, 4], [5, 6]),
        ),
        (
            r#""radii":[3,4],"angle":5"#,
            Ellipse::from_angle([1, -2], [3, 4], 5),
        ),
        (
            r#""radii":[3,4],"degrees":90"#,
            Ellipse::from_radii([1, -2], [4, 3]),
        ),
        (
            r#""major":[0,4],"ratio":"75e-2""#,
            Ellipse::from_radii([1, -2], [3, 4]),
        ),
        (
            r#""conjugate":[[0,4],[3,0]]"#,
            Ellipse::from_radii([1, -2], [3, 4]),
        ),
    ] {
        assert_eq!(
            Ok(from_str(&format!(r#"{{"center":[1,-2],{keys}}}"#)).unwrap()),
            expected
        );
    }
}

#[test]
fn forms_without_a_place_are_read_by_name_and_stored_in_another_form() {
    for (text, same) in [
        (
            r#"{"foci":[[-3,0],[3,0]],"semi_major":5}"#,
            r#"{"center":[0,0],"radii":[5,4]}"#,
        ),
        (
            r#"{"center":[1,2],"covariance":[[2,1],[1,1]],"sigmas":3}"#,
            r#"{"center":[1,2],"conjugate":[[3,3],[3,0]]}"#,
        ),
        (
            r#"{"ends":[[4,3],[-4,3]],"bulge":0.5}"#,
            r#"{"through":[[4,3],[0,5],[-4,3]]}"#,
        ),
        (
            r#"{"ends":[[4,3],[-4,3]],"radii":[5,5],"large":true}"#,
            r#"{"center":[0,0],"radius":5,"from":[-4,3],"to":[4,3]}"#,
        ),
        (
            r#"{"origin":[1,1],"direction":[0,1e-30]}"#,
            r#"{"line":[[1,0],[1,1]]}"#,
        ),
    ] {
        let curve: Curve = from_str(text).unwrap();
        assert_eq!(curve, from_str(same).unwrap(), "{text}");
        assert_comes_back(&curve);
    }
}

#[test]
fn shapes_keep_their_form() {
    for text in [
        r#"{"center":[0.1,"1/3"],"radius":"1/10"}"#,
        r#"{"center":[0.1,0.2],"radii":[1.0,2.0]}"#,
        r#"{"center":[0.1,0.2],"radii":[1e-300,2.0],"axis":[1.0,2.0]}"#,
        r#"{"center":[0.1,0.2],"major":[1.0,2.0],"ratio":0.3}"#,
        r#"{"center":[0.1,0.2],"conjugate":[[1.0,2.0],["1/3",-1.0]]}"#,
        r#"{"conic":[2.0,1.0,3.0,0.0,1.0,-7.0],"from":[1.0,"1/3"],"to":[-1.0,0.0]}"#,
        r#"{"line":[[0.0,0.1],[1.0,"2/7"]]}"#,
        r#"{"segment":[[0.0,0.1],[1.0,2.0]]}"#,
    ] {
        assert_is_written_as_read::<Curve>(text);
    }
    assert_is_written_as_read::<Line<3>>(r#"{"ray":[[0.0,0.1,0.2],[1.0,2.0,3.0]]}"#);
    assert_is_written_as_read::<Plane>(r#"{"normal":[0.0,0.1,"1/3"],"offset":2.0}"#);
    assert_is_written_as_read::<Affine>(
        r#"{"matrix":[[1.0,2.0],[3.0,4.0]],"translation":[5.0,6.0]}"#,
    );
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn any_ellipse_or_arc_comes_back_exactly(
        [p, q, r] in prop::array::uniform3(prop::array::uniform2(0.01..100.0_f64)),
        scale in prop::sample::select(vec![1.0, 1e-40, 1e40]),
    ) {
        let mirror = Affine::new([[-q[0], q[1]], r], p).unwrap();
        let r = r.map(|x| x * scale);
        for ellipse in [Ellipse::from_angle(p, r, q[0]), Ellipse::from_major(p, r, q[0]), Ellipse::from_conjugate(p, q, r)] {
            let ellipse = ellipse.unwrap();
            assert_comes_back(&ellipse.transformed(&mirror));
            assert_comes_back(&ellipse);
            assert_comes_back(&Arc::from_parameters(ellipse, q[0], q[1]).unwrap());
        }
        assert_comes_back(&Arc::from_bulge(p, q, -r[0]).unwrap());
    }
}

#[test]
fn answers_have_the_words_of_the_format() -> Result<(), Error> {
    let (a, b) = (Ellipse::circle([0, 0], 1)?, Ellipse::circle([3, 0], 2)?);
    let (points, contacts) = (a.intersect(&b)?, a.contacts(&b, 0.0)?);
    assert_eq!(
        to_string(&points).unwrap(),
        r#"[{"x":1.0,"y":0.0,"multiplicity":2}]"#
    );
    assert_eq!(
        to_string(&contacts).unwrap(),
        r#"[{"x":1.0,"y":0.0,"kind":"touch","gap":0.0,"ends":[[1.0,0.0],[1.0,0.0]],"angle":0.0,"joint":false}]"#
    );
    assert_comes_back(&(points, contacts, Location::On, Relation::ALL));
    for relation in Relation::ALL {
        assert_eq!(to_value(relation).unwrap(), relation.name());
    }
    assert_eq!(
        to_value(Stage::DoubleDouble).unwrap(),
        Stage::DoubleDouble.name()
    );
    assert_is_written_as_read::<Points<3>>(r#"[{"x":1.0,"y":2.0,"z":3.0,"multiplicity":1}]"#);
    Ok(())
}

#[test]
fn what_is_not_valid_is_refused_with_its_cause() {
    for (keys, cause) in [
        (r#""radius":-1"#, "a radius is not positive"),
        (r#""radius":1,"radii":[1,2]"#, "`radii` does not go"),
        (
            r#""radii":[1,2],"angle":1,"degrees":1"#,
            "`degrees` does not go",
        ),
        (r#""radii":[1,2],"angel":1"#, "unknown field `angel`"),
        (r#""major":[1,2]"#, "missing field `ratio`"),
        (r#""radius":1,"from":[1,0]"#, "missing field `to`"),
        (r#""line":[[0,0],[1,1]]"#, "`center` does not go"),
        (r#""radius":"1/0""#, "the denominator is zero"),
        (r#""radius":"NaN""#, "not an integer, decimal or fraction"),
    ] {
        assert_refused::<Curve>(&format!(r#"{{"center":[0,0],{keys}}}"#), cause);
    }
    assert_refused::<Ellipse>(
        r#"{"center":[0,0],"radius":1,"to":[1,0]}"#,
        "`to` does not go",
    );
    assert_refused::<Line<3>>(r#"{"ray":[[0,0],[1,1]]}"#, "expected 3 components, found 2");
    assert_refused::<Affine>(
        r#"{"matrix":[[1,2],[2,4]],"translation":[0,0]}"#,
        "singular",
    );
    assert_refused::<Contact>(r#"{"x":0,"y":0,"kind":"touch","gap":-1}"#, "not negative");
    assert_refused::<Points>(r#"[{"x":0,"y":0,"multiplicity":5}]"#, "from 1 to 4");
    assert_refused::<Points>(
        r#"[{"x":0,"y":0,"z":0,"multiplicity":1}]"#,
        "`z` does not go",
    );
    let five = [r#"{"x":0,"y":0,"multiplicity":1}"#; 5].join(",");
    assert_refused::<Points>(&format!("[{five}]"), "at most four");
}

#[test]
fn numbers_past_the_limits_are_neither_read_nor_written() {
    let longest = "7".repeat(2000);
    assert_is_written_as_read::<Number>(&format!(r#""-1/{longest}""#));
    assert_refused::<Number>(&format!(r#""1/{longest}7""#), "more than 2000 digits");
    assert_refused::<Number>(
        &format!(r#""{}7""#, longest.repeat(5)),
        "more than 10000 digits",
    );
    for text in [
        r#""1e2001""#,
        r#""1E-99999""#,
        r#""1e99999999999999999999""#,
    ] {
        assert_refused::<Number>(text, "exponent");
    }
    assert!(to_string(&Number::from(number("1e10000"))).is_err());
    assert!(to_string(&Number::from(f64::NAN)).is_err());
}

/// The bytes: for each of the 15 keys a 0, or a 1 and its numbers, each a tag and a double.
#[test]
fn stored_bytes_keep_their_meaning() {
    let doubles = |numbers: &[f64]| {
        Vec::from_iter(
            numbers
                .iter()
                .flat_map(|x| [&[0][..], &x.to_le_bytes()].concat()),
        )
    };
    let [one, two, four] = [&[3.0][..], &[1.0, 2.0], &[1.0, 2.0, 0.5, 4.0]].map(doubles);
    let (conic, ends) = (
        doubles(&[1.0, 0.0, 2.0, 0.0, 0.0, -3.0]),
        [&[2], &two[..], &[2], &doubles(&[0.5, 4.0])].concat(),
    );
    let third = b"\x01\x031/3".to_vec();
    for (keys, text) in [
        (
            vec![(0, &two), (1, &third)],
            r#"{"center":[1,2],"radius":"1/3"}"#,
        ),
        (
            vec![(0, &two), (2, &two), (3, &two)],
            r#"{"center":[1,2],"radii":[1,2],"axis":[1,2]}"#,
        ),
        (
            vec![(0, &two), (6, &two), (7, &one)],
            r#"{"center":[1,2],"major":[1,2],"ratio":3}"#,
        ),
        (
            vec![(0, &two), (8, &four)],
            r#"{"center":[1,2],"conjugate":[[1,2],[0.5,4]]}"#,
        ),
        (
            vec![(9, &conic), (10, &two), (11, &doubles(&[0.0, 1.0]))],
            r#"{"conic":[1,0,2,0,0,-3],"from":[1,2],"to":[0,1]}"#,
        ),
        (vec![(12, &ends)], r#"{"line":[[1,2],[0.5,4]]}"#),
        (vec![(13, &ends)], r#"{"ray":[[1,2],[0.5,4]]}"#),
        (vec![(14, &ends)], r#"{"segment":[[1,2],[0.5,4]]}"#),
    ] {
        let slot = |place| {
            keys.iter()
                .find(|key| key.0 == place)
                .map_or(vec![0], |key| [&[1], &key.1[..]].concat())
        };
        let stored = Vec::from_iter((0..15).flat_map(slot));
        let (curve, rest) = postcard::take_from_bytes::<Curve>(&stored).unwrap();
        assert_eq!((curve, rest.len()), (from_str(text).unwrap(), 0), "{text}");
    }
}
