//! The curve of intersection: topology, tangent points and polylines.

mod pairs;
mod sections;

use ellipsoid_kernel::{Ellipsoid, Error, Polyline, Rational, SurfaceIntersection, Topology};
use pairs::{FORMS, Matrix, Pair, SIZES, W, X, Y, Z};
use pairs::{apply, boost, form, matrix, number, placements, plus, pulled_back};

fn intersection(pair: &Pair) -> SurfaceIntersection {
    let [a, b] = pair.ellipsoids();
    a.intersect(&b)
}

/// Traces, checks the distance both ways and the ends, and gives the curves.
fn traced(pair: &Pair, tolerance: f64, samples: usize) -> Vec<Polyline> {
    let intersection = intersection(pair);
    let points = intersection.tangent_points().unwrap();
    let curves = intersection.trace(tolerance).unwrap();
    sections::check(pair, &curves, &points, tolerance, samples);
    for curve in &curves {
        let tangential = intersection.topology() == Topology::TangentConic;
        assert_eq!(curve.is_tangential(), tangential);
        let [first, inner @ .., last] = curve.vertices() else {
            panic!("too few vertices");
        };
        assert_eq!(points.contains(first), !curve.is_closed());
        assert_eq!(points.contains(last), !curve.is_closed());
        assert!(!inner.is_empty() && !inner.iter().any(|vertex| points.contains(vertex)));
    }
    curves
}

/// A normal form as it is, and in general position with the other sign.
fn variants(terms: pairs::Terms) -> [Matrix; 2] {
    let boosted = pulled_back(&form(terms), &boost());
    [form(terms), plus(&form(&[]), &number("-1"), &boosted)]
}

#[test]
fn every_normal_form_is_classified_and_traced_wherever_it_lies() {
    for (index, (topology, terms, [closed, open, points])) in FORMS.into_iter().enumerate() {
        let [plain, general] = variants(terms).map(|cutter| Pair::cut_by(&cutter));
        let placed = placements().map(|map| general.placed(&map));
        // The extreme scales have long numbers, so the forms take turns at them.
        let placed = placed.iter().zip(SIZES).enumerate();
        let placed = placed.filter(|(place, _)| *place < 3 || place % 2 == index % 2);
        for (pair, size) in placed.map(|(_, pair)| pair).chain([(&plain, 1.0)]) {
            let intersection = intersection(pair);
            assert_eq!(intersection.topology(), topology);
            assert_eq!(intersection.tangent_points().unwrap().len(), points);
            let curves = traced(pair, 1e-3 * size, if size == 1.0 { 2 } else { 1 });
            let loops = curves.iter().filter(|curve| curve.is_closed()).count();
            assert_eq!([loops, curves.len() - loops], [closed, open]);
            // All open curves hang together, and hold all the tangent points.
            let components = match (topology, open) {
                (Topology::Equal, _) | (_, 1..) => 1,
                _ => closed + points,
            };
            assert_eq!(intersection.components(), components, "{topology:?}");
        }
    }
}

#[test]
fn the_tolerance_is_kept_and_used_from_coarse_to_fine() {
    for (topology, terms, [closed, open, _]) in FORMS {
        let pair = Pair::cut_by(&variants(terms)[1]).placed(&placements()[0]);
        assert_eq!(
            intersection(&pair).trace(1e300).unwrap().len(),
            closed + open
        );
        traced(&pair, 1e-1, 4);
        let curves = intersection(&pair).trace(1e-5).unwrap();
        let points = intersection(&pair).tangent_points().unwrap();
        let used = sections::check(&pair, &curves, &points, 1e-5, 3);
        assert!(curves.is_empty() || used > 0.05, "{topology:?}: {used}");
    }
    traced(&Pair::cut_by(&form(FORMS[8].1)), 1e-9, 1);
}

#[test]
fn a_tiny_push_off_any_normal_form_gives_smooth_loops() {
    let push = matrix(["1 2 -1 3", "2 -2 1 1", "-1 1 3 -2", "3 1 -2 5"]);
    let mut seen = [0; 3];
    for (_, terms, _) in FORMS {
        for gap in ["1e-15", "-1e-50"] {
            let cutter = plus(&variants(terms)[1], &number(gap), &push);
            let pair = Pair::cut_by(&cutter).placed(&placements()[0]);
            let (topology, curves) = (intersection(&pair).topology(), traced(&pair, 1e-4, 2));
            let smooth = [Topology::Empty, Topology::OneLoop, Topology::TwoLoops];
            assert_eq!(topology, smooth[curves.len()]);
            seen[curves.len()] += 1;
        }
    }
    assert!(seen.iter().all(|&count| count >= 4), "{seen:?}");
}

#[test]
fn a_tiny_loop_keeps_its_shape() {
    // The pole of the first is 10⁻⁶⁰ inside the second, so the loop is about 10⁻³⁰ wide.
    let a = Ellipsoid::from_radii([0, 0, -1], [1, 2, 1]).unwrap();
    let center = [number("0"), number("0"), number("3") - number("1e-50")];
    let b = Ellipsoid::sphere(center, number("3")).unwrap();
    let [curve] = &a.intersect(&b).trace(0.1).unwrap()[..] else {
        panic!("not one loop");
    };
    assert!(curve.is_closed() && curve.vertices().len() >= 8);
    for [x, y, z] in curve.vertices() {
        // To first order z = −x²/2 − y²/8 = (x² + y²)/6 − 10⁻⁶⁰.
        let level = x * x * (2.0 / 3.0) + y * y * (7.0 / 24.0);
        assert!((level / 1e-50 - 1.0).abs() < 1e-14 && z.abs() < 1e-50);
    }
}

#[test]
fn loops_that_nearly_touch_keep_to_their_sides() {
    // x² − 2y² = −10⁻⁴⁰ z²: one loop has y > 0 and the other y < 0.
    let crossing = form(&[(1, X, X), (-2, Y, Y)]);
    let pair = Pair::cut_by(&plus(&crossing, &number("1e-40"), &form(&[(1, Z, Z)])));
    let side = |curve: &Polyline| {
        let above = curve.vertices().iter().filter(|v| v[1] > 0.0).count();
        above as f64 / curve.vertices().len() as f64
    };
    let sides: Vec<_> = traced(&pair, 1e-2, 4).iter().map(side).collect();
    assert!(sides == [0.0, 1.0] || sides == [1.0, 0.0], "{sides:?}");
}

#[test]
fn a_neck_far_below_the_doubles_is_passed_in_few_pieces() {
    let ball = Ellipsoid::sphere([0.0; 3], 2.0).unwrap();
    let other = Ellipsoid::from_radii([0.0, 1e-300, 0.0], [1.0, 2.0, 3.0]).unwrap();
    let [curve] = &ball.intersect(&other).trace(1e-3).unwrap()[..] else {
        panic!("not one loop");
    };
    // It follows the two circles in the planes 27 x² = 5 z², once each.
    let vertices = curve.vertices();
    for &[x, y, z] in vertices {
        assert!((x * x + y * y + z * z - 4.0).abs() < 1e-14);
        assert!((27.0 * x * x - 5.0 * z * z).abs() < 1e-13);
    }
    let chords = vertices.iter().zip(vertices.iter().cycle().skip(1));
    let chord =
        |(p, q): (&[f64; 3], &[f64; 3])| (p[0] - q[0]).hypot(p[1] - q[1]).hypot(p[2] - q[2]);
    let length: f64 = chords.map(chord).sum();
    assert!((length / (8.0 * std::f64::consts::PI) - 1.0).abs() < 2e-4);
}

#[test]
fn neither_order_nor_form_nor_filter_changes_a_vertex() {
    for (_, terms, _) in FORMS {
        let pair = Pair::cut_by(&variants(terms)[1]).placed(&placements()[0]);
        let scaled = |i: usize, by| plus(&form(&[]), &number(by), &pair.0[i]);
        let [b, a] = Pair([scaled(1, "-21"), scaled(0, "5/11")]).ellipsoids();
        let (first, second) = (intersection(&pair), b.intersect_exact(&a));
        assert_eq!(first.tangent_points(), second.tangent_points());
        assert_eq!(first.trace(1e-2), second.trace(1e-2));
    }
}

#[test]
fn rational_tangent_points_are_the_poles() {
    let map = &placements()[0];
    for (_, terms, [_, _, count]) in FORMS {
        let intersection = intersection(&Pair::cut_by(&form(terms)).placed(map));
        let (exact, rounded) = (
            intersection.tangent_points_exact(),
            intersection.tangent_points(),
        );
        let mut poles = Vec::new();
        for (exact, rounded) in exact.iter().zip(rounded.unwrap()) {
            let [x, y, z] = exact.coordinates().map(|x| x.to_rational().unwrap());
            assert_eq!(
                [&x, &y, &z].map(|x| float_bridge::round(x).unwrap()),
                rounded
            );
            poles.push(apply(map, &[x, y, z, Rational::ONE]));
        }
        poles.sort_by(|p, q| q.cmp(p));
        let expected = [1, -1].map(|z| [0, 0, z, 1].map(Rational::from));
        assert_eq!(poles, expected[..count]);
    }
}

#[test]
fn tangent_points_of_an_irrational_member_are_rounded_correctly() {
    // Both blocks have the eigenvalues ±√2. The points are z = 2√2 − 3, y = −(1 + √2) x,
    // x² = (1 − z²) / (4 + 2√2) = 10√2 − 14.
    let cutter = matrix(["1 1 0 0", "1 -1 0 0", "0 0 3/2 1/2", "0 0 1/2 3/2"]);
    let intersection = intersection(&Pair::cut_by(&cutter));
    assert_eq!(intersection.topology(), Topology::TwoPoints);
    let [x, y, z] = [
        "0.3770087846867105668621713",
        "0.9101797211244546826087155",
        "0.1715728752538099023966225",
    ]
    .map(|digits| digits.parse::<f64>().unwrap());
    assert_eq!(
        intersection.tangent_points(),
        Ok(vec![[-x, y, -z], [x, -y, -z]])
    );
}

#[test]
fn a_flat_circle_has_an_exact_coordinate() {
    let a = Ellipsoid::from_radii([-1, 0, 0], [3, 2, 1]).unwrap();
    for (center, level) in [(1, 0.0), (2, 0.5)] {
        let b = Ellipsoid::from_radii([center, 0, 0], [3, 2, 1]).unwrap();
        let curves = a.intersect(&b).trace(1e-3).unwrap();
        assert!(curves[0].vertices().iter().all(|vertex| vertex[0] == level));
    }
}

#[test]
fn what_cannot_be_traced_is_refused_by_name() {
    let circle_at = |x: f64, radius: f64| {
        let [a, b] = [0.0, radius].map(|y| Ellipsoid::sphere([x, y, 0.0], radius).unwrap());
        a.intersect(&b)
    };
    let refusals = [
        (0.0, 1.0, 0.0, Error::ToleranceTooFine),
        (0.0, 1.0, -1.0, Error::ToleranceNegative),
        (0.0, 1.0, f64::NAN, Error::NotFinite),
        (0.0, 1.0, f64::INFINITY, Error::NotFinite),
        (0.0, 1.0, 1e-17, Error::ToleranceTooFine),
        (0.0, 1.0, 4e-13, Error::TooManyVertices),
        (1e12, 1.0, 1e-4, Error::ToleranceTooFine),
        (0.0, 1e-320, 5e-324, Error::ToleranceTooFine),
        (1.7e308, 1e308, 1e305, Error::Overflow),
    ];
    for (x, radius, tolerance, error) in refusals {
        assert_eq!(circle_at(x, radius).trace(tolerance), Err(error));
    }
    for (x, radius, tolerance) in [
        (1e12, 1.0, 1e-3),
        (0.0, 1e308, 1e305),
        (0.0, 1e-318, 1e-321),
    ] {
        assert_eq!(circle_at(x, radius).trace(tolerance).unwrap().len(), 1);
    }

    // The topology has no limit on its precision.
    let gap = Rational::dyadic(1.into(), -9000);
    let pair = Pair::cut_by(&plus(
        &form(&[(1, X, X), (2, Y, Y)]),
        &-gap,
        &form(&[(1, W, W)]),
    ));
    assert_eq!(intersection(&pair).topology(), Topology::TwoLoops);
    assert_eq!(intersection(&pair).trace(0.1), Err(Error::NearlyDegenerate));
}
