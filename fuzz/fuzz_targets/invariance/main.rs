//! Exchanging two ellipses, writing them another way or mapping both affinely changes nothing but
//! what it should. A map moves a pair to another branch of the case analysis, so the branches
//! check one another.

#![no_main]

use ellipse_fuzz::{Choices, assert_same, cell, ellipses, note, run};
use ellipse_kernel::{Affine, Ellipse, ExactIntersection, Point, Rational, Relation};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

fn check(choices: &mut Choices) {
    let Some([a, b]) = ellipses(choices) else {
        return;
    };
    let truth = a.intersect_exact(&b);
    obeys_bezout(&truth);

    let swapped = b.intersect_exact(&a);
    assert_eq!(swapped.relation(), truth.relation().swapped());
    assert_same(swapped.rounded(), truth.rounded());

    let factor = Rational::from(choices.pick(&[1, -1, 3]));
    let rewritten = Ellipse::from_conic(a.conic().map(|term| term * &factor)).expect("it is real");
    assert_eq!(rewritten.relation(&a), Relation::Equal);
    assert_eq!(rewritten.relation(&b), truth.relation());
    assert_same(rewritten.intersect(&b), truth.rounded());

    let map = choices.affine();
    note(format_args!("{map:?}"));
    let (c, d) = (rewritten.transformed(&map), b.transformed(&map));
    assert_eq!(c.transformed(&map.inverse()).conic(), a.conic());
    let image = c.intersect_exact(&d);
    assert_eq!(image.relation(), truth.relation());
    assert_eq!(c.relation(&d), truth.relation());
    assert_eq!(multiplicities(&image), multiplicities(&truth));
    assert_same(c.intersect(&d), image.rounded());
    if let (Ok(before), Ok(after)) = (truth.rounded(), image.rounded()) {
        let corresponds = |p, q| may_map_to(&map, p, q);
        for p in &before {
            assert!(
                after.iter().any(|q| corresponds(p, q)),
                "{p:?} has no image in {after:?}"
            );
        }
        for q in &after {
            assert!(
                before.iter().any(|p| corresponds(p, q)),
                "{q:?} is no image of {before:?}"
            );
        }
    }
}

fn multiplicities(intersection: &ExactIntersection) -> Vec<u8> {
    let mut all: Vec<_> = intersection
        .points()
        .iter()
        .map(|p| p.multiplicity())
        .collect();
    all.sort_unstable();
    all
}

/// Two conics share four points, and the complex ones come in pairs.
fn obeys_bezout(intersection: &ExactIntersection) {
    let all = multiplicities(intersection);
    assert!(matches!(all.iter().sum::<u8>(), 0 | 2 | 4), "{all:?}");
}

/// Whether the image of the box that rounds to `p` reaches the box that rounds to `q`.
fn may_map_to(map: &Affine, p: &Point, q: &Point) -> bool {
    let [xs, ys] = p.coordinates().map(cell);
    let corner = |[i, j]: [usize; 2]| map.apply([xs[i].clone(), ys[j].clone()]).expect("finite");
    let corners = [[0, 0], [0, 1], [1, 0], [1, 1]].map(corner);
    let reaches = |axis: usize| {
        let [low, high] = cell(q.coordinates()[axis]);
        corners.iter().any(|c| c[axis] >= low) && corners.iter().any(|c| c[axis] <= high)
    };
    p.multiplicity() == q.multiplicity() && reaches(0) && reaches(1)
}
