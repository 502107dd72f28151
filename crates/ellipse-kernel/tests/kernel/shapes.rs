//! Making ellipses, and reading them back.

use ellipse_kernel::{Affine, Arc, Curve, Ellipse, Error, Line, LineKind, Plane, Points, Rational};

use crate::number;

#[test]
fn bad_input_names_its_cause() {
    let origin = [0.0, 0.0];
    for (result, cause) in [
        (Ellipse::circle([f64::NAN, 0.0], 1.0), Error::NotFinite),
        (Ellipse::circle([0.0, f64::INFINITY], 1.0), Error::NotFinite),
        (Ellipse::circle(origin, f64::INFINITY), Error::NotFinite),
        (
            Ellipse::from_axis(origin, [1.0, 1.0], [f64::NAN, 1.0]),
            Error::NotFinite,
        ),
        (
            Ellipse::from_angle(origin, [1.0, 1.0], f64::NAN),
            Error::NotFinite,
        ),
        (
            Ellipse::from_radii(origin, [1.0, 0.0]),
            Error::RadiusNotPositive,
        ),
        (
            Ellipse::from_radii(origin, [-1.0, -1.0]),
            Error::RadiusNotPositive,
        ),
        (
            Ellipse::from_axis(origin, [1.0, 2.0], origin),
            Error::ZeroDirection,
        ),
        (
            Ellipse::from_major(origin, origin, 0.5),
            Error::ZeroDirection,
        ),
        (
            Ellipse::from_major(origin, [1.0, 0.0], -0.5),
            Error::RatioNotPositive,
        ),
        (
            Ellipse::from_conjugate(origin, [0.1, 0.3], [0.2, 0.6]),
            Error::DependentAxes,
        ),
        (
            Ellipse::from_conic([1, 0, -1, 0, 0, -1]),
            Error::NotDefinite,
        ),
        (Ellipse::from_conic([1, 0, 0, 0, -1, 0]), Error::NotDefinite),
        (Ellipse::from_conic([0; 6]), Error::NotDefinite),
        (Ellipse::from_conic([1, 0, 1, 0, 0, 0]), Error::SinglePoint),
        (
            Ellipse::from_conic([-1, 0, -1, 0, 0, -1]),
            Error::NoRealPoint,
        ),
    ] {
        assert_eq!(result.unwrap_err(), cause);
    }
    assert_eq!(
        Line::ray([0.0, 1.0], [-0.0, 1.0]).unwrap_err(),
        Error::SamePoints
    );
    assert_eq!(
        Line::ray([0.0, f64::NAN], [0.0, 1.0]).unwrap_err(),
        Error::NotFinite
    );
    assert_eq!(
        Affine::new([[1, 2], [2, 4]], [0, 0]),
        Err(Error::SingularMap)
    );
    assert_eq!(
        Ellipse::circle(origin, 1.0)
            .unwrap()
            .locate([f64::NAN, 0.0]),
        Err(Error::NotFinite)
    );
}

#[test]
fn every_form_gives_the_same_ellipse_back() {
    let [center, radii] = [["1", "2"], ["10", "5"]].map(|pair| pair.map(number));
    let forms = [
        Ellipse::from_axis([1, 2], [10, 5], [3, -4]),
        Ellipse::from_axis([1, 2], [5, 10], [-4, -3]),
        Ellipse::from_axis(center, radii, ["1/7", "-4/21"].map(number)),
        Ellipse::from_major([1, 2], [4, 3], 2),
        Ellipse::from_conjugate([1, 2], [4, 3], [6, -8]),
        Ellipse::from_conic([-73, -72, -52, 290, 280, 2075]),
    ];
    for ellipse in forms.map(Result::unwrap) {
        assert_eq!(
            ellipse.conic(),
            [73, 72, 52, -290, -280, -2075].map(Rational::from)
        );
        assert_eq!(
            (ellipse.center(), ellipse.radii()),
            (Ok([1.0, 2.0]), Ok([10.0, 5.0]))
        );
        assert_eq!(ellipse.axes(), [[0.6, -0.8], [0.8, 0.6]]);
    }
}

#[test]
fn axes_of_upright_and_diagonal_ellipses() {
    let axes = |degrees| {
        Ellipse::from_degrees([0, 0], [2, 1], degrees)
            .unwrap()
            .axes()[0]
    };
    let half_root = 0.5f64.sqrt();
    assert_eq!(
        [0, 90, 45, 135].map(axes),
        [
            [1.0, 0.0],
            [0.0, 1.0],
            [half_root, half_root],
            [half_root, -half_root]
        ]
    );
    let circle = Ellipse::from_conic([1, 0, 1, 0, 0, -2]).unwrap();
    assert_eq!(
        (circle.radii(), circle.axes()[0]),
        (Ok([2f64.sqrt(); 2]), [1.0, 0.0])
    );
}

#[test]
fn the_bounding_box_is_the_least_that_holds() {
    assert_eq!(
        Ellipse::from_radii([1, 2], [3, 4]).unwrap().bounding_box(),
        Ok([[-2.0, -2.0], [4.0, 6.0]])
    );
    // The double nearest to √2 is above it, and the one nearest to √3 below.
    let (x, y) = (2f64.sqrt(), 3f64.sqrt().next_up());
    assert_eq!(
        Ellipse::from_conic([3, 0, 2, 0, 0, -6])
            .unwrap()
            .bounding_box(),
        Ok([[-x, -y], [x, y]])
    );
}

#[test]
fn only_a_coordinate_beyond_the_range_overflows() {
    let huge = Ellipse::circle([f64::MAX, 0.0], f64::MAX).unwrap();
    let axis = |kind| Line::new([1.0, 0.0], [-1.0, 0.0], kind).unwrap();
    assert_eq!(
        huge.intersect_line(&axis(ellipse_kernel::LineKind::Line)),
        Err(Error::Overflow)
    );
    assert_eq!(
        huge.intersect_line(&axis(ellipse_kernel::LineKind::Ray))
            .unwrap()[0]
            .coordinates(),
        [0.0, 0.0]
    );
    assert_eq!(huge.bounding_box(), Err(Error::Overflow));
}

#[test]
fn types_cross_threads() {
    fn shared<T: Send + Sync>(_: &T) {}
    let (circle, line) = (
        Ellipse::circle([0, 0], 1).unwrap(),
        Line::through([0, 0], [1, 1]).unwrap(),
    );
    let exact = circle.intersect_line_exact(&line);
    shared(&(&circle, &line, &exact, circle.intersect_exact(&circle)));
    let points = std::thread::spawn(move || Points::from_exact(&exact))
        .join()
        .unwrap();
    assert_eq!(points, circle.intersect_line(&line));
}

#[test]
fn lines_are_equal_when_their_points_are() {
    // Whether each is the same as from (0, 0, 1) to (2, 4, 1): as a line, a ray and a segment.
    for (p, q, same) in [
        ([0, 0, 1], [2, 4, 1], [true, true, true]),
        ([2, 4, 1], [0, 0, 1], [true, false, true]),
        ([0, 0, 1], [3, 6, 1], [true, true, false]),
        ([0, 0, 1], [-1, -2, 1], [true, false, false]),
        ([1, 2, 1], [2, 4, 1], [true, false, false]),
        ([0, 0, 1], [2, 4, 2], [false; 3]),
        ([0, 0, 2], [2, 4, 2], [false; 3]),
    ] {
        let kinds = [LineKind::Line, LineKind::Ray, LineKind::Segment];
        let is_same = |kind| Line::new(p, q, kind) == Line::new([0, 0, 1], [2, 4, 1], kind);
        assert_eq!(kinds.map(is_same), same, "{p:?} {q:?}");
        assert_ne!(Line::ray(p, q), Line::segment(p, q));
    }
}

#[test]
fn planes_and_curves_are_equal_when_their_points_are() {
    let plane = Plane::new([1, 2, 0], 3);
    assert_eq!(plane, Plane::new([-2, -4, 0], -6));
    for (normal, offset) in [
        ([1, 2, 0], 4),
        ([1, 2, 1], 3),
        ([0, 0, 1], 0),
        ([2, -1, 0], 3),
    ] {
        assert_ne!(plane, Plane::new(normal, offset));
    }

    let circle = Ellipse::circle([0, 0], 2).unwrap();
    let arc = |to| Curve::from(Arc::new(circle.clone(), [1, 0], to).unwrap());
    assert_eq!(arc([3, 0]), circle.clone().into());
    assert_ne!(arc([0, 1]), circle.clone().into());
    assert_eq!(arc([0, 1]), arc([0, 7]));
}
