//! Shapes and comparisons that the tests share.

use ellipse_region::{Fill, Region};

pub fn disc(center: [f64; 2], radius: f64) -> Region {
    Region::circle(center, radius).unwrap()
}

pub fn rectangle([x, y]: [f64; 2], [u, v]: [f64; 2]) -> Region {
    Region::polygon(&[[x, y], [u, y], [u, v], [x, v]]).unwrap()
}

pub fn polyline(vertices: &[[f64; 3]]) -> Region {
    Region::from_bulges([vertices], Fill::EvenOdd).unwrap()
}

/// The number of edges of each loop, negative for a hole.
pub fn edge_counts(region: &Region) -> Vec<i32> {
    let count = |ring: ellipse_region::Loop| {
        ring.edges().count() as i32 * if ring.is_hole() { -1 } else { 1 }
    };
    region.loops().map(count).collect()
}

#[track_caller]
pub fn assert_close(found: f64, wanted: f64) {
    assert!(
        (found - wanted).abs() <= 1e-13 * wanted.abs(),
        "{found:e} is not {wanted:e}"
    );
}
