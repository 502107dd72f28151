//! Two lines, rays or segments.

use crate::dice::Dice;
use crate::{Case, LineKind, PlainLine};

type Point = [f64; 2];

pub(super) fn any_kind(dice: &mut Dice) -> LineKind {
    use LineKind::{Line, Ray, Segment};
    dice.pick(&[Segment, Segment, Segment, Ray, Line])
}

/// The points, with the second moved if it is the first.
pub(super) fn apart([p, q]: [Point; 2]) -> [Point; 2] {
    [p, if p == q { [q[0] + 1.0, q[1]] } else { q }]
}

pub(super) fn straight(dice: &mut Dice) -> Case {
    let [p, q, r, s]: [Point; 4] = dice.array(|d| d.array(|d| d.uniform(-2.0, 2.0)));
    let along = |t: f64| [0, 1].map(|i| p[i] + t * (q[i] - p[i]));
    let [p, q, r, s] = match dice.integer(0, 5) {
        0 => [p, q, r, s],
        // On one line but for rounding.
        1 => [
            p,
            q,
            along(dice.uniform(-1.0, 0.5)),
            along(dice.uniform(0.6, 2.0)),
        ],
        // An end on the other curve but for rounding.
        2 => [p, q, along(dice.uniform(0.0, 1.0)), s],
        3 => {
            let offset: Point = dice.array(|d| libm::exp10(d.uniform(5.0, 9.0)));
            [p, q, r, s].map(|[x, y]| [x + offset[0], y + offset[1]])
        }
        4 => dice.array(|d| d.array(|d| d.whole(-1, 2))),
        // Exactly on one line.
        _ => {
            let step = dice.pick(&[[1.0, 0.0], [0.0, 1.0], [1.0, 2.0], [0.1, -0.1]]);
            dice.array(|d| d.whole(0, 4))
                .map(|t| step.map(|x| x * t + 0.0))
        }
    };
    let [a, b] = [[p, q], [r, s]].map(|points| PlainLine {
        kind: any_kind(dice),
        points: apart(points),
    });
    Case::Lines(a, b)
}
