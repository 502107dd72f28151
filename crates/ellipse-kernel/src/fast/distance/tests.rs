//! Where the filters hand over, and that they are right up to there.

use float_bridge::filter::power_of_two;

use super::*;
use crate::exact::distance as exact;
use crate::number::exactly;
use crate::{Arc, Line};

fn tilted(center: [f64; 2], radii: [f64; 2]) -> Ellipse {
    Ellipse::from_axis(center, radii, [3.0, 4.0]).unwrap()
}

/// The first halving, of so many, at which the filter is unsure. Its answers are the exact path's.
fn threshold(count: i32, pair: impl Fn(f64) -> [Curve; 2]) -> i32 {
    let is_unsure = |halvings: &i32| {
        let [a, b] = pair(power_of_two(-halvings));
        let found = clearance([&a, &b]).map(|found| found.value());
        assert!(
            found.is_none_or(|found| Ok(found) == exact::clearance([&a, &b]).map(|x| x.value()))
        );
        found.is_none()
    };
    let unsure: Vec<_> = (1..=count).filter(is_unsure).collect();
    unsure[0]
}

#[test]
fn a_shrinking_gap() {
    let inner = || tilted([0.0; 2], [2.0, 1.0]).into();
    let apart = threshold(50, |gap| {
        [inner(), tilted([3.0, 4.0], [3.0 - gap, 2.0]).into()]
    });
    let nested = threshold(50, |gap| {
        [inner(), tilted([0.0; 2], [5.0, 1.0 + gap]).into()]
    });
    let line = threshold(50, |gap| {
        let line = Line::through([0.0, 2.5 + gap], [4.0, gap - 0.5]).unwrap();
        [line.into(), inner()]
    });
    for bits in [apart, nested, line] {
        assert!((22..42).contains(&bits), "{:?}", [apart, nested, line]);
    }
}

#[test]
fn a_thinning_ellipse() {
    let bits = threshold(30, |width| {
        let needle = Arc::new(tilted([0.0; 2], [1.0, width]), [1, 0], [0, 1]).unwrap();
        [needle.into(), tilted([-2.0, 3.0], [1.0, 0.5]).into()]
    });
    assert!((10..=20).contains(&bits), "{bits}");
}

#[test]
fn curves_that_become_parallel() {
    let bits = threshold(40, |excess| {
        [[1.0, 1.0 + excess], [2.0, 2.0 + 3.0 * excess]].map(|radii| tilted([0.0; 2], radii).into())
    });
    assert!((10..40).contains(&bits), "{bits}");
}

#[test]
fn a_point_that_nears_a_tie_or_the_curve() {
    let ellipse = Ellipse::from_radii([0.0; 2], [5.0, 3.0]).unwrap();
    let is_filtered = |point: [f64; 2]| {
        let found = extreme(&ellipse, point, Wanted::Nearest);
        let exact = exact::extreme(&ellipse, &exactly(&point), Wanted::Nearest);
        assert!(found.is_none_or(|found| Ok(found) == exact));
        found.is_some()
    };
    let unsure: Vec<_> = (1..60)
        .filter(|n| !is_filtered([2.0, power_of_two(-n)]))
        .collect();
    assert!(
        (15..25).contains(&unsure[0]) && !is_filtered([2.0, 0.0]),
        "{unsure:?}"
    );
    assert!((1..60).all(|n| is_filtered([4.0, 1.8 + power_of_two(-n)])));
}
