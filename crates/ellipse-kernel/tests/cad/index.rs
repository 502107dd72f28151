//! The spatial index against trying every pair.

use ellipse_kernel::{Affine, Arc, Curve, CurveIndex, CurveIntersection, Error, Line};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::samples::{circle, curve, seeded};

fn assert_complete(curves: &[Curve]) {
    let pairs = (0..curves.len()).flat_map(|i| (i + 1..curves.len()).map(move |j| (i, j)));
    let expected: Vec<_> = (pairs.map(|(i, j)| (i, j, curves[i].intersect(&curves[j]))))
        .filter(|(_, _, m)| !m.as_ref().is_ok_and(CurveIntersection::is_empty))
        .collect();
    let index = CurveIndex::new(curves, 0.0).unwrap();
    assert_eq!(index.intersecting_pairs().collect::<Vec<_>>(), expected);
    #[cfg(feature = "rayon")]
    assert_eq!(index.par_intersecting_pairs(), expected);
}

#[test]
fn boxes_that_overflow_or_underflow_lose_nothing() {
    assert_complete(&[
        circle([1e308, 0.0], 1e308).into(),
        circle([-1e308, 0.0], 1e308).into(),
        circle([5e-324, 0.0], 5e-324).into(),
        Line::ray([0.0, -1e308], [0.0, 1e308]).unwrap().into(),
        Line::through([0, 0], [1, 0]).unwrap().into(),
        Arc::from_bulge([0.0, -1.0], [0.0, 1.0], 5e-324)
            .unwrap()
            .into(),
    ]);
}

#[test]
fn boxes_are_tight_for_arcs_and_lines_and_heed_the_margin() {
    let curves = [
        Arc::from_bulge([0.0, 0.0], [10.0, 0.0], 1e-6)
            .unwrap()
            .into(),
        Line::through([0, 20], [20, 0]).unwrap().into(),
        circle([5.0, 1.5], 1.0).into(),
        Line::segment([0, 20], [20, 0]).unwrap().into(),
    ];
    let candidates = |margin| {
        let index = CurveIndex::new(&curves, margin).unwrap();
        (0..5).flat_map(|i| index.candidates(i)).collect::<Vec<_>>()
    };
    assert_eq!((candidates(0.49), candidates(0.5)), (vec![3], vec![2, 3]));
    assert_eq!(candidates(f64::MAX), [1, 2, 3, 2, 3, 3]);
    assert_eq!(
        CurveIndex::new(&curves, f64::INFINITY).err(),
        Some(Error::NotFinite)
    );
    assert_eq!(
        CurveIndex::new(&curves, f64::NAN).err(),
        Some(Error::NotFinite)
    );
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn it_finds_every_pair(curves in any::<bool>().prop_flat_map(|grid| vec(curve(grid), 24))) {
        let spread = curves.iter().zip(0..).map(|(curve, i)| match i % 3 {
            0 => curve.clone(),
            _ => curve.transformed(&Affine::new([[1, 0], [0, -1]], [i % 4 * 2, i % 5]).unwrap()),
        });
        assert_complete(&spread.collect::<Vec<_>>());
    }
}
