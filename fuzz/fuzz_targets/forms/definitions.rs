//! A shape is built if its definition allows it, and is what the definition says.

use ellipse_fuzz::{Equation, checked, exact, quotient};
use ellipse_io::{ArcForm, Geometry, Shape};
use ellipse_kernel::{Arc, Curve, Location, Rational};

type Point = [Rational; 2];

pub fn check(shape: &Shape<f64>) {
    let mut is_finite = true;
    shape.map(|x| is_finite &= x.is_finite());
    let built = shape.build();
    if !is_finite {
        // A point is judged by the query that takes it.
        return assert!(built.is_err() || matches!(shape, Shape::Point(_)));
    }
    match shape.map(|&x| exact(x)) {
        Shape::ArcByEnds(form) => arc(&form, form.build().ok()),
        Shape::Direction { origin, direction } => {
            assert_eq!(built.is_ok(), !direction.iter().all(Rational::is_zero));
            if let Ok(Geometry::Line(line)) = built {
                let next = [0, 1].map(|i| &origin[i] + &direction[i]);
                assert_eq!(line.ends_exact(), [origin, next]);
            }
        }
        _ => {}
    }
    if let Shape::Ellipse(form) = shape
        && let Some((ellipse, equation)) = checked(form.build(), Equation::of_ellipse(form))
    {
        let [got, want] = [ellipse.conic(), equation.conic()];
        assert!((0..6).all(|i| &got[i] * &want[0] == &want[i] * &got[0]));
    }
}

fn arc(form: &ArcForm<Rational>, built: Option<Arc>) {
    // The points that it passes through, if it is valid.
    let points = match form.clone() {
        ArcForm::Bulge {
            ends: [p, q],
            bulge,
        } => (p != q && !bulge.is_zero()).then(|| {
            // The summit lies to the right of the chord, by the bulge times half of it.
            let half = |x: Rational| quotient(&x, &2.into());
            let summit = [
                half(&p[0] + &q[0] + &bulge * (&q[1] - &p[1])),
                half(&p[1] + &q[1] - &bulge * (&q[0] - &p[0])),
            ];
            vec![p, summit, q]
        }),
        ArcForm::Svg {
            ends: [p, q],
            radii,
            ..
        } => (p != q && !radii.iter().any(Rational::is_zero)).then(|| vec![p, q]),
        ArcForm::Through(points) => (!are_collinear(&points)).then(|| points.into()),
        _ => unimplemented!("a new form of arc"),
    };
    assert_eq!(built.is_some(), points.is_some(), "whether it is valid");
    let Some((arc, points)) = built.zip(points) else {
        return;
    };
    let conic = arc.ellipse().conic();
    if points.len() == 3 {
        assert!(conic[0] == conic[2] && conic[1].is_zero(), "it is circular");
    }
    let equation = Equation::of_conic(&conic).expect("it is an ellipse");
    let curve = Curve::from(arc);
    for point in points {
        assert_eq!(equation.locate(&point), Location::On);
        assert_eq!(curve.passes_through(point), Ok(true));
    }
}

fn are_collinear([p, m, q]: &[Point; 3]) -> bool {
    (&m[0] - &p[0]) * (&q[1] - &p[1]) == (&m[1] - &p[1]) * (&q[0] - &p[0])
}
