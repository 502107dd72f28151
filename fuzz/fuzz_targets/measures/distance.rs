//! A distance is right if a little less falls short and a little more reaches.

use ellipse_fuzz::{Choices, Equation, cell, exact, meet_after_shift, note, quotient};
use ellipse_kernel::Relation::{
    AContainsB, AContainsBTouching, BContainsA, BContainsATouching, Equal, Separated,
    TouchingOutside,
};
use ellipse_kernel::{Curve, Ellipse, Error, Extreme, Rational};

/// The circles round `from` whose radii are the ends of the distance's rounding cell.
pub fn extremes(ellipse: &Ellipse, from: [Rational; 2]) {
    let relations = |extreme: Result<Extreme, Error>| {
        let extreme = extreme.inspect_err(|error| assert_eq!(*error, Error::Overflow));
        let extreme = extreme.ok()?;
        assert_on(ellipse, extreme.coordinates(), &Rational::ZERO);
        let circles = cell(extreme.distance()).map(|radius| Ellipse::circle(from.clone(), radius));
        Some(circles.map(|circle| circle.ok().map(|circle| ellipse.relation(&circle))))
    };
    if let Some([less, more]) = relations(ellipse.nearest_point(from.clone())) {
        let short = [Separated, TouchingOutside, AContainsB, AContainsBTouching];
        assert!(less.is_none_or(|less| short.contains(&less)), "{less:?}");
        assert!(!matches!(more, Some(Separated | AContainsB)), "{more:?}");
    }
    if let Some([less, more]) = relations(ellipse.farthest_point(from.clone())) {
        assert_ne!(less, Some(BContainsA));
        assert!(
            matches!(more, Some(BContainsA | BContainsATouching | Equal)),
            "{more:?}"
        );
    }
}

pub fn between(choices: &mut Choices, a: &Ellipse, b: &Curve) {
    let found = match b {
        Curve::Ellipse(b) => a.distance(b),
        Curve::Line(line) => a.distance_to_line(line),
        _ => unreachable!("no arcs are made"),
    };
    let Ok(found) = found else {
        return assert_eq!(found, Err(Error::Overflow));
    };
    let (distance, [p, q]) = (found.value(), found.nearest());
    let slack = exact(distance.next_up()) * Rational::dyadic(1.into(), -59);
    assert_on(a, p, &slack);
    if let Curve::Ellipse(b) = b {
        assert_on(b, q, &slack);
        let swapped = b.distance(a).expect("it did not overflow");
        assert_eq!((swapped.value(), swapped.nearest()), (distance, [q, p]));
    }

    // The witnesses are that far apart, but for their rounding.
    let doubt: Rational = [p, q].as_flattened().iter().map(|&x| width(x)).sum();
    let doubt = doubt + width(distance) * Rational::from(2) + slack * Rational::from(4);
    let [x, y] = [0, 1].map(|i| exact(p[i]) - exact(q[i]));
    let (square, most) = (&x * &x + &y * &y, exact(distance) + &doubt);
    let least = (exact(distance) - doubt).max(Rational::ZERO);
    assert!(&least * &least <= square && square <= &most * &most);

    // No shorter shift, in the direction with the half-angle tangent t, makes the curves meet.
    let (t, reach) = (choices.rational(), exact(distance.next_down().max(0.0)));
    note(format_args!("shift towards {t}"));
    let scale = quotient(&reach, &(Rational::ONE + &t * &t));
    let step = [Rational::ONE - &t * &t, &t + &t].map(|x| x * &scale);
    let is_apart = !meet_after_shift(&a.clone().into(), b, step);
    assert!(is_apart || distance == 0.0, "{found:?}");
}

fn width(value: f64) -> Rational {
    let [low, high] = cell(value);
    high - low
}

#[track_caller]
fn assert_on(ellipse: &Ellipse, point: [f64; 2], slack: &Rational) {
    let equation = Equation::of_conic(&ellipse.conic()).expect("it is real");
    let reach = point.map(|x| width(x) + slack);
    assert!(
        equation.may_meet_box(&point.map(exact), &reach),
        "{point:?} is off"
    );
}
