//! Every filtered query on two ellipses, single or in a batch, gives the exact path's bits.

#![no_main]

use ellipse_fuzz::{Choices, assert_same, ellipses, exact, run};
use ellipse_kernel::{Ellipse, Error, Points, Relation, batch};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| run(bytes, check));

#[derive(Clone)]
struct Solved {
    pair: (Ellipse, Ellipse),
    relation: Relation,
    points: Result<Points, Error>,
}

fn check(choices: &mut Choices) {
    let mut solved = Vec::new();
    for _ in 0..choices.pick(&[1, 1, 2, 4]) {
        let Some([a, b]) = ellipses(choices) else {
            continue;
        };
        let truth = a.intersect_exact(&b);
        let (relation, points) = (truth.relation(), truth.rounded());
        // The relation is derived twice over: from the points, and from the pencil.
        assert_eq!(a.relation_exact(&b), relation);
        for point in points.iter().flatten() {
            locate(&a, point.coordinates().map(|x| choices.nudged(x)));
        }
        let swapped = Solved {
            pair: (b.clone(), a.clone()),
            relation: relation.swapped(),
            points,
        };
        solved.extend([
            Solved {
                pair: (a, b),
                relation,
                points,
            },
            swapped,
        ]);
    }
    solved.iter().for_each(single);
    if !solved.is_empty() {
        // Any pair in any lane, with any remainder.
        let extra = choices.list(11, |c| c.pick(&solved));
        batched(&[solved, extra].concat());
    }
}

fn single(
    Solved {
        pair: (a, b),
        relation,
        points,
    }: &Solved,
) {
    assert_eq!(a.relation(b), *relation);
    assert_same(a.intersect(b), *points);
    assert_eq!(
        a.intersect_with_relation(b),
        points.map(|points| (*relation, points))
    );
}

fn batched(solved: &[Solved]) {
    let pairs: Vec<_> = solved.iter().map(|solved| solved.pair.clone()).collect();
    let relations: Vec<_> = solved.iter().map(|solved| solved.relation).collect();
    assert_eq!(batch::relation(&pairs), relations);
    let answers = batch::intersect(&pairs);
    assert_eq!(answers.len(), solved.len());
    for (answer, solved) in answers.into_iter().zip(solved) {
        assert_same(answer, solved.points);
    }
}

fn locate(ellipse: &Ellipse, point: [f64; 2]) {
    if point.iter().all(|x| x.is_finite()) {
        assert_eq!(
            ellipse.locate(point),
            ellipse.locate_exact(point.map(exact)),
            "{point:?}"
        );
    } else {
        assert_eq!(ellipse.locate(point), Err(Error::NotFinite));
    }
}
