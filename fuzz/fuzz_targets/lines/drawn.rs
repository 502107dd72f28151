//! Lines and circles on a lattice, a little off it, as in a drawing: joints, fillets and duplicates.

use ellipse_fuzz::{Choices, note};
use ellipse_kernel::{Arc, Curve, Ellipse, Line, LineKind};

use crate::{contacts, cuts};

pub fn check(choices: &mut Choices) {
    let unit = if choices.flag() { 1.0 } else { choices.size() };
    let (Some(mut a), Some(mut b)) = (piece(choices, unit), piece(choices, unit)) else {
        return;
    };
    if choices.below(4) == 3 {
        let map = choices.affine();
        [a, b] = [a, b].map(|curve| curve.transformed(&map));
    }
    note(format_args!("{a:?}\n{b:?}"));
    let exact = b.intersect_exact(&a).and_then(|exact| exact.rounded());
    assert_eq!(a.intersect(&b), exact);
    for point in exact.iter().flat_map(|exact| *exact.points()) {
        let point = point.coordinates();
        assert_eq!(a.passes_through(point), a.passes_through_exact(point));
    }
    if choices.flag() {
        contacts::check(choices, &a, &b);
    } else {
        cuts::check(choices, a, b);
    }
}

fn piece(choices: &mut Choices, unit: f64) -> Option<Curve> {
    let number = |choices: &mut Choices| {
        let error = choices.pick(&[0.0, 0.0, 0.0, 3e-10, -1e-9, 3e-9]);
        let value = f64::from(choices.signed(2)) * unit + error;
        if choices.below(4) == 3 {
            choices.nudged(value)
        } else {
            value
        }
    };
    let [p, q]: [[f64; 2]; 2] = choices.array(|choices| choices.array(number));
    let quarter = 2f64.sqrt() - 1.0;
    let circle = || Ellipse::circle(p, q[0].abs()).ok();
    Some(match choices.below(6) {
        0 | 1 => Line::segment(p, q).ok()?.into(),
        2 => Line::new(p, q, choices.pick(&[LineKind::Ray, LineKind::Line]))
            .ok()?
            .into(),
        3 => circle()?.into(),
        4 => Arc::from_parameter_degrees(circle()?, choices.degrees(), choices.degrees())
            .ok()?
            .into(),
        _ => Arc::from_bulge(
            p,
            q,
            choices.pick(&[quarter, -quarter, 1.0, -1.0, 2.0, 1e-9]),
        )
        .ok()?
        .into(),
    })
}
