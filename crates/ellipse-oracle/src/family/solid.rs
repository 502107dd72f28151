//! Ellipsoids against ellipsoids, lines and points.

use std::array;

use crate::dice::Dice;
use crate::{Case, LineKind, PlainEllipsoid, PlainLine};

type Pair = [PlainEllipsoid; 2];

fn ellipsoid(dice: &mut Dice) -> PlainEllipsoid {
    PlainEllipsoid {
        center: dice.array(|d| d.uniform(-1.2, 1.2)),
        radii: dice.array(|d| d.uniform(0.2, 2.2)),
        quaternion: dice.array(Dice::normal),
    }
}

fn grid_ellipsoid(dice: &mut Dice) -> PlainEllipsoid {
    let turns = [
        [1, 0, 0, 0],
        [1, 0, 0, 0],
        [1, 1, 0, 0],
        [1, 1, 1, 1],
        [2, 1, 0, 0],
    ];
    let radii: [f64; 3] = dice.array(|d| d.whole(1, 3));
    PlainEllipsoid {
        center: dice.array(|d| {
            if d.chance(2.0 / 3.0) {
                0.0
            } else {
                d.whole(-3, 3)
            }
        }),
        radii: dice.pick(&[radii, [radii[0]; 3]]),
        quaternion: dice.pick(&turns).map(f64::from),
    }
}

fn dot<const N: usize>(u: [f64; N], v: [f64; N]) -> f64 {
    (0..N).map(|i| u[i] * v[i]).sum()
}

/// The images of the x, y and z axes, each as long as the square of the quaternion.
fn rotated_axes([w, x, y, z]: [f64; 4]) -> [[f64; 3]; 3] {
    let [ww, xx, yy, zz] = [w * w, x * x, y * y, z * z];
    [
        [
            ww + xx - yy - zz,
            2.0 * (x * y + w * z),
            2.0 * (x * z - w * y),
        ],
        [
            2.0 * (x * y - w * z),
            ww - xx + yy - zz,
            2.0 * (y * z + w * x),
        ],
        [
            2.0 * (x * z + w * y),
            2.0 * (y * z - w * x),
            ww - xx - yy + zz,
        ],
    ]
}

/// From the centre to the point whose outward normal is along `normal`.
fn reach(e: &PlainEllipsoid, normal: [f64; 3]) -> [f64; 3] {
    let (axes, length) = (rotated_axes(e.quaternion), dot(e.quaternion, e.quaternion));
    let spokes: [[f64; 3]; 3] = array::from_fn(|k| axes[k].map(|v| v / length * e.radii[k]));
    let weights = spokes.map(|spoke| dot(spoke, normal));
    array::from_fn(|i| dot(weights, spokes.map(|spoke| spoke[i])) / dot(weights, weights).sqrt())
}

pub(super) fn generic(dice: &mut Dice) -> Pair {
    dice.array(ellipsoid)
}

pub(super) fn grid(dice: &mut Dice) -> Pair {
    dice.array(grid_ellipsoid)
}

pub(super) fn near_tangent(dice: &mut Dice) -> Pair {
    let [a, mut b] = generic(dice);
    let (normal, side) = (dice.array(Dice::normal), dice.pick(&[1.0, -1.0]));
    let (p, q) = (reach(&a, normal), reach(&b, normal));
    b.center = array::from_fn(|i| a.center[i] + p[i] + side * q[i]);
    [a, b]
}

/// Exact tangency at a vertex of each, with the second turned about the common normal. A radius
/// of curvature there is s²/r, and these radii often make two of them equal.
pub(super) fn contact(dice: &mut Dice) -> Pair {
    let turns = [
        [1, 0, 0, 0],
        [1, 1, 1, 1],
        [2, 1, 0, 0],
        [2, 0, 1, 0],
        [1, 2, -1, 3],
    ];
    let turn = dice.pick(&turns).map(f64::from);
    let ([w, x, y, z], [c, s]) = (
        turn,
        dice.pick(&[[1.0, 0.0], [1.0, 0.0], [1.0, 1.0], [2.0, 1.0]]),
    );
    // The product turn · (c + s i), which has the same image of the x axis.
    let spun = [w * c - x * s, w * s + x * c, y * c + z * s, z * c - y * s];
    let [r, s]: [[f64; 3]; 2] = dice.array(|d| d.array(|d| d.pick(&[1.0, 2.0, 2.0, 3.0, 4.0])));
    let distance = r[0] + dice.pick(&[-1.0, -1.0, 1.0]) * s[0];
    // Lengths are multiples of the axis's own, so that no division is needed.
    let (normal, length) = (rotated_axes(turn)[0], dot(turn, turn));
    let center: [f64; 3] = dice.array(|d| d.whole(-4, 4) / 2.0);
    let a = PlainEllipsoid {
        center,
        radii: r.map(|v| v * length / 4.0),
        quaternion: turn,
    };
    let b = PlainEllipsoid {
        center: array::from_fn(|i| center[i] + distance * normal[i] / 4.0),
        radii: s.map(|v| v * length / 4.0),
        quaternion: spun,
    };
    dice.shuffled([a, b])
}

pub(super) fn lines(dice: &mut Dice) -> Case {
    let e = if dice.chance(0.5) {
        grid_ellipsoid(dice)
    } else {
        ellipsoid(dice)
    };
    let p: [f64; 3] = dice.array(|d| d.whole(-2, 2));
    let step = dice.pick(&[[0, 0, 3], [-2, 0, 0], [0, 1, 0], [1, -2, 2]]);
    let points = [p, array::from_fn(|i| p[i] + f64::from(step[i]))];
    match dice.pick(&[
        Some(LineKind::Line),
        Some(LineKind::Ray),
        Some(LineKind::Segment),
        None,
    ]) {
        Some(kind) => Case::EllipsoidLine(e, PlainLine { kind, points }),
        None => Case::EllipsoidPoint(e, p),
    }
}
