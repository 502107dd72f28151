//! The features `mint` and `serde`.

#[cfg(feature = "mint")]
#[test]
fn a_mint_quaternion_has_its_scalar_last() {
    use ellipsoid_kernel::Ellipsoid;
    let about_z = mint::Quaternion::from([0.0, 0.0, 1.0, 1.0]);
    assert_eq!(
        Ellipsoid::from_mint([1.0, 2.0, 3.0], [3.0, 2.0, 1.0], about_z),
        Ellipsoid::from_radii([1, 2, 3], [2, 3, 1])
    );
}

#[cfg(feature = "serde")]
mod serde {
    use ellipsoid_kernel::{Affine, Ellipsoid, Rational};
    use serde_json::{from_str, json, to_string, to_value};

    #[test]
    fn every_form_is_read_and_written_as_given() {
        let cases = [
            (
                r#"{"center":[1.0,2.0,3.0],"radius":4.0}"#,
                Ellipsoid::sphere([1, 2, 3], 4),
            ),
            (
                r#"{"center":[1.0,2.0,3.0],"radii":[4.0,5.0,6.0]}"#,
                Ellipsoid::from_radii([1, 2, 3], [4, 5, 6]),
            ),
            (
                r#"{"center":[1.0,2.0,3.0],"radii":[4.0,5.0,6.0],"quaternion":[1.0,0.0,0.0,1.0]}"#,
                Ellipsoid::from_radii([1, 2, 3], [5, 4, 6]),
            ),
            (
                r#"{"center":[1.0,2.0,3.0],"conjugate":[[0.0,5.0,0.0],[4.0,0.0,0.0],[0.0,0.0,6.0]]}"#,
                Ellipsoid::from_radii([1, 2, 3], [4, 5, 6]),
            ),
            (
                r#"{"quadric":[9.0,4.0,36.0,0.0,0.0,0.0,0.0,0.0,0.0,-36.0]}"#,
                Ellipsoid::from_radii([0, 0, 0], [2, 3, 1]),
            ),
        ];
        for (text, expected) in cases {
            let read: Ellipsoid = from_str(text).unwrap();
            assert_eq!(to_string(&read).unwrap(), text);
            assert_eq!(Ok(read), expected);
        }
    }

    /// The bytes: for each key a 0, or a 1 and its numbers, each a tag and a double.
    #[test]
    fn stored_bytes_keep_their_meaning() {
        let (center, none) = (&[1, 2, 3][..], &[][..]);
        for (keys, want) in [
            (
                [center, &[4], none, none, none, none],
                Ellipsoid::sphere([1, 2, 3], 4),
            ),
            (
                [center, none, &[4, 5, 6], &[1, 0, 0, 1], none, none],
                Ellipsoid::from_radii([1, 2, 3], [5, 4, 6]),
            ),
            (
                [center, none, none, none, &[0, 5, 0, 4, 0, 0, 0, 0, 6], none],
                Ellipsoid::from_radii([1, 2, 3], [4, 5, 6]),
            ),
            (
                [
                    none,
                    none,
                    none,
                    none,
                    none,
                    &[9, 4, 36, 0, 0, 0, 0, 0, 0, -36],
                ],
                Ellipsoid::from_radii([0; 3], [2, 3, 1]),
            ),
        ] {
            let mut stored = Vec::new();
            for numbers in keys {
                stored.push(u8::from(!numbers.is_empty()));
                for &number in numbers {
                    stored.push(0);
                    stored.extend(f64::from(number).to_le_bytes());
                }
            }
            let (read, rest) = postcard::take_from_bytes::<Ellipsoid>(&stored).unwrap();
            assert_eq!((Ok(read), rest.len()), (want, 0));
        }
    }

    #[test]
    fn rationals_extremes_and_images_come_back_exactly() {
        let over_7 = |n| Rational::new(n, 7).unwrap();
        let shear = Affine::new(
            [[1.0, 0.1, 0.0], [0.0, 1.0, 0.7], [0.3, 0.0, -1.0]],
            [0.1; 3],
        )
        .unwrap();
        for shape in [
            Ellipsoid::from_quaternion(
                [1, 2, 3].map(over_7),
                [4, 5, 6].map(over_7),
                [1, 2, 3, 5].map(over_7),
            ),
            Ellipsoid::from_quaternion(
                [1e308, 5e-324, 0.1],
                [5e-324, 1.0, 1e308],
                [1e308, 0.1, 0.0, 5e-324],
            ),
            Ellipsoid::from_conjugate([0.1; 3], [1.0, 0.1, 0.2], [0.3, 1.0, 0.4], [0.5, 0.6, 1.0]),
            Ellipsoid::from_quadric([2.0, 3.0, 5.0, 0.1, 0.2, 0.3, 1.0, 1.0, 1.0, -7.0]),
        ] {
            let shape = shape.unwrap();
            for shape in [shape.transformed(&shear), shape] {
                assert_eq!(
                    from_str::<Ellipsoid>(&to_string(&shape).unwrap()).unwrap(),
                    shape
                );
            }
        }
    }

    #[test]
    fn what_is_no_ellipsoid_is_refused_with_its_cause() {
        for (text, cause) in [
            (
                r#"{"center":[0,0,0],"radius":0}"#,
                "a radius is not positive",
            ),
            (
                r#"{"center":[0,0,0],"radius":1,"radii":[1,1,1]}"#,
                "`radii` does not go",
            ),
            (r#"{"center":[0,0,0]}"#, "it needs `radius`"),
            (r#"{"center":[0,0],"radius":1}"#, "length 3"),
        ] {
            let message = from_str::<Ellipsoid>(text).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }

    #[test]
    fn an_intersection_has_the_words_of_the_format() {
        let [a, b] = [0, 1].map(|x| Ellipsoid::sphere([x, 0, 0], 1).unwrap());
        let both = a.intersect(&b);
        assert_eq!(to_value(both.topology()).unwrap(), both.topology().name());
        let curves = both.trace(0.1).unwrap();
        let expected =
            json!([{"closed": true, "tangential": false, "vertices": curves[0].vertices()}]);
        assert_eq!(to_value(&curves).unwrap(), expected);
    }
}
