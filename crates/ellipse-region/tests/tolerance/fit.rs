use std::f64::consts::{FRAC_1_SQRT_2, TAU};

use ellipse_kernel::{Arc, Curve, Ellipse, Error as ShapeError};
use ellipse_region::{Error, Fit, Spline, SplineError};
use kurbo::Vec2;
use proptest::prelude::*;

use crate::judge::{Bow, assert_follows, nurbs, vector};
use crate::seeded;

fn cubic(controls: [[f64; 2]; 4]) -> impl Fn(f64) -> Vec2 {
    move |t| {
        nurbs(
            3,
            &controls,
            &[1.0; 4],
            &[0., 0., 0., 0., 1., 1., 1., 1.],
            t,
        )
    }
}

/// A pair of arcs of length L strays by κ′L³/324 from a spiral, which gives the number needed.
fn assert_few(fit: &Fit, curve: impl Fn(f64) -> Vec2, tolerance: f64) {
    let points: Vec<_> = (0..=400).map(|i| curve(f64::from(i) / 400.0)).collect();
    let curvature = |p: &[Vec2]| {
        2.0 * (p[1] - p[0]).normalize().cross((p[2] - p[1]).normalize()) / (p[2] - p[0]).hypot()
    };
    let pairs = points.windows(4).map(|p| {
        let change = (curvature(&p[1..]) - curvature(p)).abs();
        (change * (p[2] - p[1]).hypot2() / (324.0 * tolerance)).cbrt()
    });
    let (count, needed) = (fit.vertices().len() - 1, 2.0 * pairs.sum::<f64>());
    assert!(count as f64 <= 1.25 * needed + 4.0, "{count} for {needed}");
}

fn corners(fit: &Fit) -> Vec<Vec2> {
    let arcs = Bow::chain(fit.vertices());
    (arcs.windows(2))
        .filter(|pair| (pair[0].tangent(1.0) - pair[1].tangent(0.0)).hypot() > 1e-6)
        .map(|pair| pair[0].to)
        .collect()
}

#[test]
fn smooth_curves_get_few_smooth_arcs() {
    let wave = [[0.0, 0.0], [10.0, 10.0], [20.0, -10.0], [30.0, 0.0]];
    let looped = [[0.0, 0.0], [30.0, 20.0], [-10.0, 20.0], [20.0, 0.0]];
    let repeated = [[0.0, 0.0], [0.0, 0.0], [10.0, 10.0], [20.0, 0.0]];
    let hooked = [[0.0, 0.0], [-1e-5, 1e-6], [10.0, 10.0], [20.0, 0.0]];
    let closed = [[0.0, 0.0], [30.0, 20.0], [-30.0, 20.0], [0.0, 0.0]];
    for controls in [wave, looped, repeated, hooked, closed] {
        let fit = Spline::bezier(&controls).unwrap().fit(1e-3).unwrap();
        let arcs = Bow::chain(fit.vertices());
        assert_follows(&fit, cubic(controls), 1e-3);
        assert_eq!(corners(&fit), []);
        assert_few(&fit, cubic(controls), 1e-3);
        assert!(arcs.iter().all(|arc| (arc.to - arc.from).hypot() > 0.01));
        assert_eq!(arcs[0].from, vector(controls[0]));
        assert_eq!(arcs[arcs.len() - 1].to, vector(controls[3]));
    }
}

#[test]
fn a_cusp_is_one_corner() {
    let controls = [[0.0, 0.0], [4.0, 4.0], [0.0, 4.0], [4.0, 0.0]];
    for tolerance in [1e-2, 1e-5] {
        let fit = Spline::bezier(&controls).unwrap().fit(tolerance).unwrap();
        assert_follows(&fit, cubic(controls), tolerance);
        assert!(matches!(corners(&fit)[..], [p] if (p - vector([2.0, 3.0])).hypot() < tolerance));
    }
}

#[test]
fn straight_splines_are_segments() {
    let fit = |controls: &[[f64; 2]]| Spline::bezier(controls).unwrap().fit(1e-3).unwrap();
    let rounded = fit(&[[0.0, 0.0], [3.333, 1.111], [6.667, 2.222], [9.0, 3.0]]);
    assert_eq!(rounded.vertices(), [[0.0, 0.0, 0.0], [9.0, 3.0, 0.0]]);
    let repeated = fit(&[[0.0, 0.0], [0.0, 0.0], [9.0, 3.0], [9.0, 3.0]]);
    assert_eq!(repeated, rounded);
    assert_eq!(fit(&[[1.0, 2.0]; 4]).vertices(), [[1.0, 2.0, 0.0]]);
    // It goes out to 4/3 and comes back.
    let overshoot = fit(&[[0.0, 0.0], [2.0, 0.0], [1.0, 0.0]]);
    assert!(
        matches!(overshoot.vertices(), [[0.0, 0.0, 0.0], [x, 0.0, 0.0], _] if (x - 4.0 / 3.0).abs() < 1e-3)
    );
}

#[test]
fn round_splines_are_circles_and_arcs() {
    let square = [
        [1, 0],
        [1, 1],
        [0, 1],
        [-1, 1],
        [-1, 0],
        [-1, -1],
        [0, -1],
        [1, -1],
        [1, 0],
    ];
    let controls = square.map(|point| point.map(|x| 7.0 + 5.0 * f64::from(x)));
    let weights: Vec<_> = (0..9).map(|i| [1.0, FRAC_1_SQRT_2][i % 2]).collect();
    let knots = [0., 0., 0., 1., 1., 2., 2., 3., 3., 4., 4., 4.];
    let circle = Spline::new(2, &controls, &weights, &knots).unwrap();
    let (center, radius) = circle.fit(1e-9).unwrap().circle().unwrap();
    assert!((vector(center) - vector([7.0, 7.0])).hypot() + (radius - 5.0).abs() < 1e-13);

    let knots = [0., 0., 0., 1., 1., 2., 2., 3., 3., 3.];
    let arc = Spline::new(2, &controls[..7], &weights[..7], &knots).unwrap();
    let bulge = (0.75 * TAU / 4.0).tan();
    assert!(matches!(arc.fit(1e-9).unwrap().vertices(), [[.., b], _] if (b - bulge).abs() < 1e-12));

    let squashed = circle.mapped(|[x, y]| [x, 0.999 * y]).unwrap();
    assert_eq!(squashed.fit(1e-3).unwrap().circle(), None);
}

#[test]
fn periodic_splines_close_smoothly() {
    let controls = [[0.0, 0.0], [9.0, 1.0], [7.0, 8.0], [4.0, 3.0], [-1.0, 6.0]];
    let fit = Spline::periodic(3, &controls, &[], &[])
        .unwrap()
        .fit(1e-3)
        .unwrap();
    let wrapped = [&controls[..], &controls[..3]].concat();
    let knots: Vec<_> = (0..12).map(f64::from).collect();
    assert_follows(&fit, |t| nurbs(3, &wrapped, &[1.0; 8], &knots, t), 1e-3);
    let arcs = Bow::chain(fit.vertices());
    let (first, last) = (arcs[0], arcs[arcs.len() - 1]);
    assert_eq!((first.from, corners(&fit)), (last.to, vec![]));
    assert!((first.tangent(0.0) - last.tangent(1.0)).hypot() < 1e-9);
}

#[test]
fn fit_points_give_the_natural_cubic() {
    // By symmetry the slope in the middle is (3/5, 0), and the end's is (3/5, 6/5).
    let spline = Spline::through(&[[0.0, 0.0], [3.0, 4.0], [3.0, 4.0], [6.0, 0.0]], [None; 2]);
    let want = [
        [0.0, 0.0],
        [1.0, 2.0],
        [2.0, 4.0],
        [3.0, 4.0],
        [3.0, 4.0],
        [4.0, 4.0],
    ];
    for (got, want) in spline.unwrap().controls().zip(want) {
        assert!((vector(got) - vector(want)).hypot() < 1e-14, "{got:?}");
    }
    let steered = Spline::through(&[[0.0, 0.0], [3.0, 0.0]], [Some([0.0, 7.0]), None]).unwrap();
    assert_eq!(steered.controls().nth(1), Some([0.0, 1.0]));

    let ring: Vec<_> = (0..24)
        .map(|i| f64::from(i) * TAU / 24.0)
        .map(|t| [t.cos(), t.sin()])
        .collect();
    let (_, radius) = Spline::closed_through(&ring)
        .unwrap()
        .fit(1e-4)
        .unwrap()
        .circle()
        .unwrap();
    assert!((radius - 1.0).abs() < 1e-12);
}

#[test]
fn ellipses_become_arcs() {
    for (minor, [first, last]) in [
        (2.0, [0.0, TAU]),
        (0.01, [0.0, TAU]),
        (3.0, [0.5, 4.5]),
        (3.0, [0.1, 6.3]),
    ] {
        let ellipse = Ellipse::from_axis([1.0, 2.0], [5.0, minor], [3.0, 4.0]).unwrap();
        let arc = Curve::from(Arc::from_parameters(ellipse, first, last).unwrap());
        let fit = Fit::from_curve(&arc, 1e-3).unwrap();
        let at = |share: f64| {
            let (sin, cos) = (first + share * (last - first)).sin_cos();
            vector([1.0, 2.0]) + vector([3.0, 4.0]) * cos + vector([-0.8, 0.6]) * (minor * sin)
        };
        assert_follows(&fit, at, 1e-3);
        // The estimate does not hold round a tip whose radius is below the tolerance.
        if minor > 1.0 {
            assert_few(&fit, at, 1e-3);
        }
    }
}

#[test]
fn bad_splines_are_named() {
    let points = [[0.0, 0.0], [1.0, 1.0], [2.0, 0.0], [3.0, 1.0]];
    let cause =
        |degree, weights: &[f64], knots: &[f64]| match Spline::new(degree, &points, weights, knots)
        {
            Err(Error::Spline(cause)) => cause,
            other => panic!("{other:?}"),
        };
    assert_eq!(cause(0, &[], &[]), SplineError::Degree);
    assert_eq!(cause(4, &[], &[]), SplineError::TooFewPoints);
    assert_eq!(cause(3, &[1.0], &[]), SplineError::WeightCount);
    assert_eq!(cause(3, &[1.0, 0.0, 1.0, 1.0], &[]), SplineError::Weights);
    assert_eq!(cause(3, &[], &[0.0, 1.0]), SplineError::KnotCount);
    assert_eq!(cause(3, &[], &[1.0; 8]), SplineError::Knots);
    assert_eq!(
        cause(1, &[], &[0.0, 0.0, 1.0, 1.0, 2.0, 2.0]),
        SplineError::Jump
    );
    assert_eq!(
        Spline::bezier(&[[0.0, 0.0], [1e300, 0.0]]),
        Err(Error::TooLarge)
    );
    let spline = Spline::bezier(&points).unwrap();
    assert_eq!(spline.fit(0.0), Err(ShapeError::ToleranceTooFine.into()));
    assert_eq!(spline.fit(f64::NAN), Err(ShapeError::NotFinite.into()));
}

proptest! {
    #![proptest_config(seeded(40))]

    /// A coarse grid makes repeated controls, cusps and multiple knots common.
    #[test]
    fn any_nurbs_is_followed(
        degree in 1..5usize,
        rows in prop::collection::vec(([0..4u8, 0..4u8], 1..4u8), 5..8),
        steps in prop::collection::vec(0..3u8, 12),
        tolerance in prop::sample::select(vec![0.3, 1e-2, 5e-4]),
    ) {
        let controls: Vec<_> = rows.iter().map(|row| row.0.map(f64::from)).collect();
        let weights: Vec<_> = rows.iter().map(|row| f64::from(row.1)).collect();
        let knots: Vec<_> = (0..=rows.len() + degree).map(|i| f64::from(steps[..i].iter().sum::<u8>())).collect();
        let spline = Spline::new(degree, &controls, &weights, &knots);
        prop_assume!(!matches!(spline, Err(Error::Spline(SplineError::Knots | SplineError::Jump))));
        let fit = spline.unwrap().fit(tolerance).unwrap();
        prop_assume!(fit.vertices().len() > 1);
        assert_follows(&fit, |t| nurbs(degree, &controls, &weights, &knots, t), tolerance);
    }

    #[test]
    fn the_reverse_gets_the_same_arcs(mut controls: [[i8; 2]; 4]) {
        let fit = |controls: [[i8; 2]; 4]| {
            let spline = Spline::bezier(&controls.map(|point| point.map(f64::from))).unwrap();
            Bow::chain(spline.fit(0.01).unwrap().vertices())
        };
        let forwards = fit(controls);
        controls.reverse();
        for (a, b) in forwards.iter().zip(fit(controls).iter().rev()) {
            prop_assert_eq!((a.from, a.bulge), (b.to, -b.bulge));
        }
    }
}
