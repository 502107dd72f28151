//! Degenerate drawings: cusps, slivers, shared edges, and gaps of just twice the offset.

use ellipse_fuzz::{Choices, note};
use ellipse_kernel::{Arc, Curve, Ellipse, Line};
use ellipse_region::{EdgeKind, Fill, Join, Operation, Outline, Region};

use crate::judge::{assert_healed, assert_offset};
use crate::point;

fn bulge(choices: &mut Choices) -> f64 {
    let sizes = [
        0.0,
        0.0,
        0.0,
        1.0,
        2f64.sqrt() - 1.0,
        0.5,
        1e-9,
        0.01,
        3.0,
        20.0,
    ];
    choices.pick(&sizes) * choices.pick(&[1.0, -1.0])
}

fn ellipse(choices: &mut Choices) -> Ellipse {
    let radii = choices.array(|choices| choices.pick(&[0.1, 0.2, 0.3, 0.01]));
    Ellipse::from_degrees(point(choices), radii, choices.pick(&[0.0, 45.0, 20.0])).unwrap()
}

fn operands(choices: &mut Choices) -> (Operation, Vec<Region>) {
    let operand = |choices: &mut Choices| {
        if choices.below(3) == 2 {
            return Region::from_ellipse(&ellipse(choices)).unwrap();
        }
        let vertices = (0..2 + choices.below(6)).map(|_| {
            let [x, y] = point(choices);
            [x, y, bulge(choices)]
        });
        Region::from_bulges([vertices.collect::<Vec<_>>()], Fill::EvenOdd).unwrap()
    };
    let operands: Vec<_> = (0..=choices.below(3)).map(|_| operand(choices)).collect();
    let operation = choices.pick(Operation::ALL);
    note(format_args!("{operation:?} {operands:?}"));
    (operation, operands)
}

pub fn offset(choices: &mut Choices) {
    let by = choices.pick(&[0.05, 0.1, 0.2, 0.004, 0.15, 3.0]) * choices.pick(&[1.0, -1.0]);
    let join = choices.pick(&[Join::Round, Join::Round, Join::Miter]);
    let (operation, operands) = operands(choices);
    let region = Region::combine(operation, &operands).unwrap();
    // The oracle flattens ellipses, which takes long at a fine tolerance.
    let mut edges = region.loops().flat_map(|ring| ring.edges());
    let tolerance = match edges.any(|edge| edge.kind() == EdgeKind::Elliptical) {
        true => 1e-3,
        false => choices.pick(&[1e-3, 1e-5, 1e-9]),
    };
    note(format_args!("by {by}, {join:?}, within {tolerance}"));
    assert_offset(&region, by, join, tolerance);
}

pub fn heal(choices: &mut Choices) {
    let tolerance = choices.pick(&[1e-3, 1e-5, 0.02, 0.11]);
    note(format_args!("within {tolerance}"));
    let (operation, operands) = operands(choices);
    assert_healed(operation, &operands, tolerance);
}

/// Nothing moves too far, and no curve is dropped without a word.
pub fn outline(choices: &mut Choices) {
    let tolerance = choices.pick(&[1e-3, 0.0, 0.02, 0.11]);
    let curves = choices.list(24, |choices| -> Option<Curve> {
        let (p, q) = (point(choices), point(choices));
        Some(match (choices.below(8), bulge(choices)) {
            (7, _) => ellipse(choices).into(),
            (6, _) => Arc::new(ellipse(choices), p, q).ok()?.into(),
            (_, 0.0) => Line::segment(p, q).ok()?.into(),
            (_, bulge) => Arc::from_bulge(p, q, bulge).ok()?.into(),
        })
    });
    let curves: Vec<_> = curves.into_iter().flatten().collect();
    note(format_args!("{curves:?} within {tolerance}"));
    let outline = Outline::new(&curves, tolerance).unwrap();
    assert!(outline.greatest_move() <= tolerance.max(1e-11));
    let mut named = [outline.loops(), outline.open_chains()].concat().concat();
    named.extend(outline.specks());
    named.extend(outline.duplicates().iter().flat_map(|x| x.curves()));
    assert!((0..curves.len()).all(|curve| named.contains(&curve)));
    assert!(outline.to_region().unwrap().is_empty() || !outline.loops().is_empty());
}
