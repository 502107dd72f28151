//! Contacts within a tolerance invent no closeness and miss none.

use ellipse_fuzz::{Choices, Equation, cell, exact, meet_after_shift, note};
use ellipse_kernel::{ContactKind, Curve, Error, Rational};

pub fn check(choices: &mut Choices, a: &Curve, b: &Curve) {
    let tolerance = match choices.below(4) {
        0 | 1 => choices.pick(&[1e-9, 1e-15, 1e-3, 0.25, 1.0, 0.0]),
        2 => choices.power_of_two(),
        _ => choices.finite().abs(),
    };
    note(format_args!("--tolerance {tolerance:e}"));
    let contacts = a.contacts(b, tolerance);
    assert_eq!(contacts, b.contacts_exact(a, tolerance));
    let Ok(contacts) = contacts else {
        return assert_eq!(contacts, Err(Error::Overflow));
    };
    assert!(contacts.is_sorted_by_key(|contact| contact.coordinates()));

    for contact in &contacts {
        assert!(
            (0.0..=2.0 * tolerance).contains(&contact.gap()),
            "{contact:?}"
        );
        assert!(
            contact.kind() != ContactKind::Coincident || contacts.len() == 1,
            "{contacts:?}"
        );
        let place = contact.coordinates();
        let reach = place
            .map(cell)
            .map(|[low, high]| high - low + exact(contact.gap()));
        for curve in [a, b] {
            assert!(
                may_meet_box(curve, &place.map(exact), &reach),
                "{contact:?} is far off"
            );
        }
    }

    // Trace that meet after a shift no longer than the tolerance were within it before.
    let way = choices.pick(&[[0, 0], [5, 0], [0, 5], [3, 4], [-4, 3]]);
    let step = exact(tolerance) * Rational::new(choices.pick(&[1, -1]), 5).expect("5 is not 0");
    let shift = way.map(|x| &step * Rational::from(x));
    let is_apart = !meet_after_shift(a, b, shift.clone());
    assert!(
        is_apart || !contacts.is_empty(),
        "they meet after {shift:?}"
    );
}

/// False only if the whole ellipse or line that `curve` is part of misses `middle ± reach`.
fn may_meet_box(curve: &Curve, middle: &[Rational; 2], reach: &[Rational; 2]) -> bool {
    let ellipse = match curve {
        Curve::Ellipse(ellipse) => ellipse,
        Curve::Arc(arc) => arc.ellipse(),
        Curve::Line(line) => {
            let [p, q] = line.ends_exact();
            let [x, y] = [0, 1].map(|i| &q[i] - &p[i]);
            let offset = &x * (&middle[1] - &p[1]) - &y * (&middle[0] - &p[0]);
            return offset.abs() <= x.abs() * &reach[1] + y.abs() * &reach[0];
        }
        _ => unimplemented!("a new kind of curve"),
    };
    Equation::of_conic(&ellipse.conic())
        .expect("it is real")
        .may_meet_box(middle, reach)
}
