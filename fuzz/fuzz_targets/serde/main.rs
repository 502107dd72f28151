//! The kernels' `serde` readers, against the reader of queries and their own writers.

#![no_main]

use std::fmt::Debug;

use ellipse_fuzz::{Choices, Subject, note, pair, run};
use ellipse_io::{Geometry, Shape};
use ellipse_kernel::{Affine, Arc, Contact, Curve, Ellipse, Line, Number, Plane, Points};
use ellipsoid_kernel::Ellipsoid;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

trait Stored: Serialize + DeserializeOwned + PartialEq + Debug {}
impl<T: Serialize + DeserializeOwned + PartialEq + Debug> Stored for T {}

fn check(choices: &mut Choices) {
    match choices.file() {
        Some(file) => any_file(file),
        None => generated(choices),
    }
}

fn any_file(file: &[u8]) {
    let shapes = [
        read::<Ellipse>(file).map(Geometry::Ellipse),
        read::<Arc>(file).map(Geometry::Arc),
        read::<Line>(file).map(Geometry::Line),
        read::<Ellipsoid>(file).map(Geometry::Ellipsoid),
        read::<Line<3>>(file).map(Geometry::Line3),
    ];
    let mut shapes = shapes.into_iter().flatten();
    let got = shapes.next();
    assert!(shapes.next().is_none(), "it is two kinds of shape");
    assert_eq!(
        read::<Curve>(file),
        got.clone().and_then(Geometry::into_curve)
    );
    read::<Number>(file);
    read::<Affine>(file);
    read::<Plane>(file);
    read::<Points>(file);
    read::<Contact>(file);

    let Ok(text) = str::from_utf8(file) else {
        return;
    };
    match (got, text.parse::<Shape>().and_then(|shape| shape.build())) {
        (Some(got), Ok(want)) => assert!(is_same(&got, &want), "{got:?} {want:?}"),
        (None, Ok(want)) => assert!(matches!(want, Geometry::Point(_) | Geometry::Point3(_))),
        (Some(_), Err(error)) => assert!(is_for_serde_only(text), "{error}"),
        (None, Err(_)) => {}
    }
}

/// Serde also takes a struct as a list, `null` for an absent key, and longer integers. And it never
/// sees the exponent of a JSON number, such as `0e9999`.
fn is_for_serde_only(text: &str) -> bool {
    let json: Value = serde_json::from_str(text).expect("serde has read it");
    let error = text.parse::<Shape>().err();
    let is_past_limit = error.is_some_and(|error| {
        matches!(
            error.cause(),
            ellipse_io::Cause::Exponent | ellipse_io::Cause::TooManyDigits
        )
    });
    is_past_limit || (json.as_object()).is_none_or(|keys| keys.values().any(Value::is_null))
}

fn is_same(a: &Geometry, b: &Geometry) -> bool {
    match (a, b) {
        (Geometry::Ellipsoid(a), Geometry::Ellipsoid(b)) => a.quadric() == b.quadric(),
        (Geometry::Line3(a), Geometry::Line3(b)) => a == b,
        _ => a
            .clone()
            .into_curve()
            .is_some_and(|a| Some(a) == b.clone().into_curve()),
    }
}

/// Reads the bytes as JSON, and as a binary format. Whatever is read must come back.
fn read<T: Stored>(file: &[u8]) -> Option<T> {
    let binary = postcard::from_bytes(file).ok();
    let json = serde_json::from_slice(file).ok();
    binary.iter().chain(&json).for_each(comes_back::<T>);
    json
}

/// Writing may refuse a number past the limits, but never writes what cannot be read.
fn comes_back<T: Stored>(value: &T) {
    let (text, bytes) = (
        serde_json::to_string(value),
        postcard::to_extend(value, Vec::new()),
    );
    assert_eq!(text.is_ok(), bytes.is_ok());
    if let (Ok(text), Ok(bytes)) = (text, bytes) {
        assert_eq!(serde_json::from_str::<T>(&text).expect(&text), *value);
        assert_eq!(postcard::from_bytes::<T>(&bytes).expect(&text), *value);
    }
}

/// A shape in any form, as a query has it and after an affine map.
fn generated(choices: &mut Choices) {
    let subject = choices.pick(&[
        Subject::Ellipses,
        Subject::Lines,
        Subject::Solids,
        Subject::Natural,
    ]);
    let [_, shape] = pair(choices, subject);
    let Ok(built) = shape.build() else { return };
    let text = shape.to_string();
    note(&text);
    any_file(text.as_bytes());
    match built {
        Geometry::Ellipsoid(solid) => comes_back(&solid.transformed(&choices.affine())),
        other => {
            let image = other
                .into_curve()
                .map(|curve| curve.transformed(&choices.affine()));
            image.iter().for_each(comes_back);
        }
    }
}
