//! Arcs keep just those points of their whole curves that lie between their ends.

use std::cmp::Ordering;

use ellipse_fuzz::{Choices, assert_same, exact, note};
use ellipse_kernel::shared::side_of;
use ellipse_kernel::{Arc, Curve, ExactPoint, Points, Rational};

type Vector = [Rational; 2];

/// The whole curve or an arc of it, often with an end at one of `hits` or within rounding of it.
pub fn part(choices: &mut Choices, curve: &Curve, hits: &[[f64; 2]]) -> Curve {
    let (Curve::Ellipse(ellipse), 1..) = (curve, choices.below(4)) else {
        return curve.clone();
    };
    let center = ellipse.center_exact();
    let [from, to] = choices.array(|choices| match choices.below(4) {
        0 | 1 if !hits.is_empty() => {
            let hit = choices.pick(hits);
            [0, 1].map(|i| exact(hit[i]) - &center[i])
        }
        2 => choices.array(Choices::rational),
        _ => choices.array(|c| c.signed(2).into()),
    });
    note(format_args!("from {from:?} to {to:?}"));
    Arc::new(ellipse.clone(), from, to).map_or_else(|_| curve.clone(), Curve::from)
}

/// `whole` is all that the two whole curves share; `None` if they are one ellipse.
pub fn check(choices: &mut Choices, a: &Curve, b: &Curve, whole: Option<&[ExactPoint]>) {
    let intersection = a.intersect(b);
    assert_eq!(intersection, b.intersect(a));
    let truth = a.intersect_exact(b).expect("one curve is round");
    assert_eq!(intersection, truth.rounded());

    let map = choices.affine();
    note(format_args!("{map:?}"));
    let image = a
        .transformed(&map)
        .intersect_exact(&b.transformed(&map))
        .expect("one is round");
    assert_eq!(image.points().len(), truth.points().len());
    assert_eq!(image.overlaps().len(), truth.overlaps().len());

    if let Some(whole) = whole {
        let is_kept = |point: &&ExactPoint| holds_point(a, point) && holds_point(b, point);
        let kept: Vec<_> = whole.iter().filter(is_kept).cloned().collect();
        assert_same(
            intersection.map(|intersection| *intersection.points()),
            Points::from_exact(&kept),
        );
    } else {
        shared_pieces([a, b], truth.overlaps(), truth.points().len());
    }
}

/// On one ellipse, all changes happen at ends. So it is enough to look at those, and between them.
fn shared_pieces(curves: [&Curve; 2], overlaps: &[Arc], touches: usize) {
    let mut ends: Vec<Vector> = vec![[1, 0].map(Into::into)];
    for end in curves
        .into_iter()
        .filter_map(as_arc)
        .chain(overlaps)
        .flat_map(Arc::directions)
    {
        if !ends
            .iter()
            .any(|old| cross(old, &end).is_eq() && cross(old, &left(&end)).is_gt())
        {
            ends.push(end);
        }
    }
    let in_both = |d: &Vector| {
        curves
            .into_iter()
            .filter_map(as_arc)
            .all(|arc| holds_direction(arc, d))
    };
    let in_overlap = |d: &Vector| overlaps.iter().any(|arc| holds_direction(arc, d));
    assert_eq!(
        ends.iter().filter(|d| in_both(d) && !in_overlap(d)).count(),
        touches
    );
    for p in &ends {
        let sums = ends
            .iter()
            .map(|q| [&p[0] + &q[0], &p[1] + &q[1]])
            .chain([left(p)]);
        for probe in sums.filter(|d| !d.iter().all(Rational::is_zero)) {
            let is_end = ends.iter().any(|end| cross(end, &probe).is_eq());
            assert!(
                in_overlap(&probe) == in_both(&probe) || (is_end && in_both(&probe)),
                "{probe:?}"
            );
        }
    }
}

fn as_arc(curve: &Curve) -> Option<&Arc> {
    match curve {
        Curve::Arc(arc) => Some(arc),
        _ => None,
    }
}

fn left([x, y]: &Vector) -> Vector {
    [-y, x.clone()]
}

fn cross(u: &Vector, v: &Vector) -> Ordering {
    (&u[0] * &v[1]).cmp(&(&u[1] * &v[0]))
}

fn holds_direction(arc: &Arc, spoke: &Vector) -> bool {
    holds(arc, &|d| cross(d, spoke))
}

fn holds_point(curve: &Curve, point: &ExactPoint) -> bool {
    as_arc(curve).is_none_or(|arc| {
        let center = arc.ellipse().center_exact();
        holds(arc, &|d| {
            let offset = &d[1] * &center[0] - &d[0] * &center[1];
            side_of(point, &left(d), &offset).cmp(&exact_poly::Sign::Zero)
        })
    })
}

/// Whether a spoke comes no later than `to`, going round from `from`: first by half turn, then
/// within it. `turn` gives the sign of the cross product of a vector with the spoke.
fn holds(arc: &Arc, turn: &dyn Fn(&Vector) -> Ordering) -> bool {
    let [from, to] = arc.directions();
    let is_late = |turn: &dyn Fn(&Vector) -> Ordering| {
        turn(&from)
            .then_with(|| turn(&left(&from)).reverse())
            .is_lt()
    };
    let to_is_late = is_late(&|d| cross(d, &to));
    let is_whole = !to_is_late && cross(&from, &to).is_eq();
    is_whole
        || is_late(turn)
            .cmp(&to_is_late)
            .then_with(|| turn(&to))
            .is_le()
}
