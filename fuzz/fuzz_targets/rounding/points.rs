//! The coordinates that queries on ellipses give.

use ellipse_fuzz::{
    Choices, Equation, Exact, Subject, Surd, assert_points, checked, exact, is_nearest, pair,
    quotient,
};
use ellipse_io::Shape;
use ellipse_kernel::{Ellipse, Poly, Rational};
use exact_poly::Sign;

fn ellipse(shape: Shape<f64>) -> Option<(Ellipse, Equation<2>)> {
    let Shape::Ellipse(form) = shape else {
        return None;
    };
    checked(form.build(), Equation::of_ellipse(&form))
}

/// Each exact coordinate is a root of the resultant that eliminates the other one, and each double
/// is the nearest to it.
pub fn intersections(choices: &mut Choices) {
    let [Some((a, first)), Some((b, second))] = pair(choices, Subject::Ellipses).map(ellipse)
    else {
        return;
    };
    let intersection = a.intersect_exact(&b);
    let points = intersection.points().iter();
    let want: Vec<_> = points
        .map(|p| (p.coordinates(), p.multiplicity()))
        .collect();
    assert_points(a.intersect(&b), &want);

    let transposed = |[a, b, c, d, e, f]: [Rational; 6]| [c, b, a, e, d, f];
    let conics = [first.conic(), second.conic()];
    let resultants = [resultant(conics.clone()), resultant(conics.map(transposed))];
    for (coordinates, _) in want {
        for (mut coordinate, resultant) in coordinates.into_iter().zip(&resultants) {
            assert_eq!(coordinate.sign_of(resultant), Sign::Zero, "{coordinate:?}");
        }
    }
}

/// Of two conics as quadratics p y² + q y + r in y.
fn resultant(conics: [[Rational; 6]; 2]) -> Poly {
    let [[p, q, r], [s, t, u]] = conics.map(|conic| {
        let ([a, b, c, d, e, f], _) = Rational::clear_denominators(conic.each_ref());
        [Poly::new([c]), Poly::new([e, b]), Poly::new([f, d, a])]
    });
    let outer = &p * &u - &r * &s;
    &outer * &outer - (p * &t - &q * s) * (q * u - r * t)
}

/// The centre and the bounding box, from the equation.
pub fn properties(choices: &mut Choices) {
    let [shape, _] = pair(choices, Subject::Ellipses);
    let Some((ellipse, equation)) = ellipse(shape) else {
        return;
    };
    let [a, b, c, d, e, f] = equation.conic();
    let two = Rational::from(2);
    let det = &a * &c * Rational::from(4) - &b * &b;
    let center = [&b * &e - &two * &c * &d, &b * &d - &two * &a * &e].map(|x| quotient(&x, &det));
    assert_eq!(ellipse.center_exact(), center);
    if let Ok(rounded) = ellipse.center() {
        assert!(is_nearest(rounded[0], &center[0]) && is_nearest(rounded[1], &center[1]));
    }

    // The form is −depth / 2 at the centre, and the half widths are √(2 depth (c or a) / det).
    let depth = -(d * &center[0] + e * &center[1] + f * &two);
    let extreme = |axis: usize, side: i32| Surd {
        base: &center[axis] * Rational::from(side),
        factor: Rational::ONE,
        square: quotient(&(&two * &depth * [&c, &a][axis]), &det),
    };
    let sides = [(0, -1), (1, -1), (0, 1), (1, 1)];
    let Ok(corners) = ellipse.bounding_box() else {
        let is_out = |&(axis, side)| extreme(axis, side).compare(&exact(f64::MAX)).is_gt();
        return assert!(sides.iter().any(is_out));
    };
    for ((axis, side), bound) in sides.into_iter().zip(corners.as_flattened()) {
        let (extreme, bound) = (extreme(axis, side), bound * f64::from(side));
        assert!(
            extreme.compare(&exact(bound)).is_le(),
            "{corners:?} is too small"
        );
        assert!(
            extreme.compare(&exact(bound.next_down())).is_gt(),
            "{corners:?} is too large"
        );
    }
}
