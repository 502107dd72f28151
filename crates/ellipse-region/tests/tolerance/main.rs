//! Fitting, chaining, healing and offsets, against distances that are measured independently.

mod fit;
mod heal;
mod judge;
mod offset;
mod outline;

use ellipse_region::{Fill, Region};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(15),
        failure_persistence: None,
        ..Config::with_cases(cases)
    }
}

fn rectangle([x0, y0]: [f64; 2], [x1, y1]: [f64; 2]) -> Region {
    Region::polygon(&[[x0, y0], [x1, y0], [x1, y1], [x0, y1]]).unwrap()
}

fn counts(region: &Region) -> [usize; 2] {
    [region.component_count(), region.hole_count()]
}

fn edge_count(region: &Region) -> usize {
    region.loops().map(|ring| ring.edges().count()).sum()
}

#[track_caller]
fn assert_near(got: f64, want: f64, slack: f64) {
    assert!((got - want).abs() <= slack, "{got} for {want}");
}

/// Polylines and ellipses on a grid of tenths, so that rounding spoils many coincidences.
fn drafted() -> impl Strategy<Value = Region> {
    let tenths = |range: std::ops::Range<i8>| range.prop_map(|x| f64::from(x) / 10.0);
    let bulges = vec![0.0, 0.0, 0.0, 1.0, -1.0, 2f64.sqrt() - 1.0, -0.2, 3.0];
    let vertex =
        (tenths(0..7), tenths(0..7), prop::sample::select(bulges)).prop_map(<[f64; 3]>::from);
    let polyline = prop::collection::vec(vertex, 2..7)
        .prop_map(|vertices| Region::from_bulges([vertices], Fill::EvenOdd).unwrap());
    let oval =
        ([tenths(0..7), tenths(0..7)], [tenths(1..4), tenths(1..4)]).prop_map(|(center, radii)| {
            Region::from_ellipse(&ellipse_kernel::Ellipse::from_radii(center, radii).unwrap())
                .unwrap()
        });
    prop_oneof![3 => polyline, 1 => oval]
}
