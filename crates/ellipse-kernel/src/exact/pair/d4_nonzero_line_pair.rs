//! d₄ ≠ 0 and e(x̄) = 0: D is the vertical line x = x̄ together with another line.

use exact_poly::{Poly, Sign};

use super::Difference;
use crate::ExactPoint;

pub(super) fn points(difference: Difference) -> Vec<ExactPoint> {
    let Difference { d, r, .. } = &difference;
    let (d2, d4) = (d.coefficient(0), d.coefficient(1));
    // d₄² r = d h, so d₄² D = d(x) (d₄² y + h(x)).
    let h = Poly::new([
        r.coefficient(1) * &d4 - r.coefficient(2) * &d2,
        r.coefficient(2) * &d4,
    ]);
    let weight = &d4 * &d4;
    let mut points = difference.points_on_vertical(-&d2, &d4);

    // Where the lines cross on the ellipse there is one point, and its multiplicities add.
    let at_crossing = Poly::new([
        h.coefficient(0) * &d4 - h.coefficient(1) * &d2,
        &weight * &d4,
    ]);
    let crossing = points
        .iter_mut()
        .position(|point| point.parameter.sign_of(&at_crossing) == Sign::Zero);
    for mut point in difference.points_on_line(&h, &weight) {
        match crossing {
            Some(index) if point.parameter.sign_of(d) == Sign::Zero => {
                points[index].multiplicity += point.multiplicity
            }
            _ => points.push(point),
        }
    }
    points
}
