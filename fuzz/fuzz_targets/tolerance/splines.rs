//! Any NURBS is refused for a named fault, or followed.

use ellipse_fuzz::{Choices, note};
use ellipse_region::{Error, Spline, SplineError};

use crate::judge::{Bow, assert_follows, nurbs, vector};
use crate::point;

pub fn fit(choices: &mut Choices) {
    let degree = 1 + choices.below(5);
    let count = degree + 1 + choices.below(4);
    let controls: Vec<_> = (0..count).map(|_| point(choices)).collect();
    let weights = (0..count).map(|_| choices.pick(&[1.0, 1.0, 0.5f64.sqrt(), 3.0, 0.02]));
    let weights: Vec<_> = weights.collect();
    let mut knots = vec![0.0];
    for i in 0..count + degree {
        knots.push(knots[i] + choices.pick(&[1.0, 0.0, 0.0, 0.3, 1e-3]));
    }
    let tolerance = choices.pick(&[1e-3, 0.05, 1e-4]);
    note(format_args!(
        "{degree} {controls:?} {weights:?} {knots:?} {tolerance}"
    ));
    let fit = match Spline::new(degree, &controls, &weights, &knots) {
        Err(Error::Spline(SplineError::Knots | SplineError::Jump)) => return,
        spline => spline.unwrap().fit(tolerance).unwrap(),
    };
    let curve = |share| nurbs(degree, &controls, &weights, &knots, share);
    let [x, y, _] = fit.vertices()[0];
    assert!((vector([x, y]) - curve(0.0)).hypot() < 1e-12);
    if !Bow::chain(fit.vertices()).is_empty() {
        assert_follows(&fit, curve, tolerance);
    }
}
