//! What is written reads back.

use ellipse_kernel::Ellipse;
use ellipse_region::{Error, Fill, Region};

use crate::support::{disc, edge_counts, polyline};

fn circular() -> Region {
    let lobe = polyline(&[[0.1, 0.2, 30.0], [0.3, 0.1, 0.0], [0.0, 0.0, 0.0]]);
    lobe.xor(&disc([1.0, 0.5], 1.3))
        .unwrap()
        .union(&disc([9.0, 9.0], 0.1))
        .unwrap()
}

fn elliptical() -> Region {
    let ellipse = Ellipse::from_degrees([0.0, -1.0], [3.0, 0.4], 30.0).unwrap();
    circular()
        .difference(&Region::from_ellipse(&ellipse).unwrap())
        .unwrap()
}

#[test]
fn path_data_and_bulges_read_back_within_rounding() {
    let by_bulges = Region::from_bulges(circular().to_bulges().unwrap(), Fill::NonZero).unwrap();
    assert!(by_bulges.xor(&circular()).unwrap().area() < 1e-13);
    assert_eq!(elliptical().to_bulges(), Err(Error::EllipticalEdge));
    for fill in [Fill::EvenOdd, Fill::NonZero] {
        let by_path = Region::from_svg_path(&elliptical().to_svg_path(), fill).unwrap();
        assert!((by_path.area() - elliptical().area()).abs() < 1e-13);
        assert!((by_path.perimeter() - elliptical().perimeter()).abs() < 1e-12);
    }
}

#[test]
fn path_data_cuts_arcs_exactly_at_their_extremes() {
    assert_eq!(
        disc([0.0, 0.0], 1.0).to_svg_path(),
        "M1 0A1 1 0 0 1 0 1A1 1 0 0 1 -1 0A1 1 0 0 1 0 -1A1 1 0 0 1 1 0Z"
    );
    let ellipse = Ellipse::from_degrees([3.0, 0.0], [3.0, 0.1], 0.0).unwrap();
    assert_eq!(
        Region::from_ellipse(&ellipse).unwrap().to_svg_path(),
        "M6 0A3 0.1 0 0 1 3 0.1A3 0.1 0 0 1 0 0A3 0.1 0 0 1 3 -0.1A3 0.1 0 0 1 6 0Z"
    );
    assert_eq!(
        polyline(&[[-1.0, 0.0, 1.0], [1.0, 0.0, 0.0]]).to_svg_path(),
        "M-1 0A1 1 0 0 1 0 -1A1 1 0 0 1 1 0Z"
    );
    assert_eq!(
        disc([1e4, 0.0], 0.3)
            .to_svg_path()
            .replace("0.3 0.3 0 0 1 ", ""),
        "M10000.3 0A10000 0.3A9999.7 0A10000 -0.3A10000.3 0Z"
    );
}

#[test]
fn path_data_may_be_relative_and_left_open() {
    let region = Region::from_svg_path(
        "m1 1h4v4h-4z l-1 0 0-1 M2 3a1 1 0 0 0 2 0 1 1 0 0 0-2 0",
        Fill::NonZero,
    );
    assert_eq!(edge_counts(&region.unwrap()), [3, 4, -1]);
}

#[cfg(feature = "kurbo")]
#[test]
fn kurbo_finds_the_area() {
    use kurbo::Shape;
    for tolerance in [1e-3, 1e-9] {
        let (region, path) = (elliptical(), elliptical().to_bez_path(tolerance).unwrap());
        assert!((path.area() - region.area()).abs() < tolerance * region.perimeter());
    }
}

#[cfg(feature = "serde")]
#[test]
fn serde_is_exact_and_checks_what_it_reads() {
    let region = elliptical();
    let json = serde_json::to_string(&region).unwrap();
    assert_eq!(serde_json::from_str::<Region>(&json).unwrap(), region);
    let bytes = postcard::to_extend(&region, Vec::new()).unwrap();
    assert_eq!(postcard::from_bytes::<Region>(&bytes).unwrap(), region);
    let error =
        serde_json::from_str::<Region>(&json.replace("\"rank\":1", "\"rank\":0")).unwrap_err();
    assert!(
        error.to_string().contains("does not start on itself"),
        "{error}"
    );
}
