//! Draws one intersection of each topology, for `docs/ellipsoid-curves.md`:
//!
//! ```sh
//! cargo run -p ellipsoid-kernel --example curve_pictures > docs/images/ellipsoid-curves.svg
//! ```

use ellipsoid_kernel::{Ellipsoid, Error, SurfaceIntersection};

/// Equations K that cut the unit sphere, as coefficients of xx, yy, zz, xy, xz, yz, x, y, z, 1.
const CUTTERS: [[i32; 10]; 14] = [
    [1, 2, 1, 0, 0, 0, 0, 0, -2, 1],
    [1, 2, 0, 0, 0, 0, 0, 0, 0, 0],
    [0, 3, 0, 0, 0, 0, 0, 0, -3, -1],
    [1, 4, -1, 0, 0, 0, 0, 0, 0, 0],
    [1, 3, -12, 0, 0, 0, 0, 0, 24, -12],
    [1, -1, -3, 0, 0, 0, 0, 0, 6, -3],
    [2, 0, 3, 0, 0, -3, 0, 3, -6, 3],
    [0, 0, 0, 0, 0, 0, 0, 0, 2, -1],
    [1, 1, -8, 0, 0, 0, 0, 0, 16, -8],
    [0, 0, 1, 0, -1, 0, 1, 0, -2, 1],
    [0, 0, 3, 0, 0, 0, 0, 0, 0, -1],
    [1, -1, 0, 0, 0, 0, 0, 0, 0, 0],
    [2, 0, -1, 0, 0, 0, 0, 0, 2, -1],
    [0, 0, 4, 0, 0, 0, 0, 0, -4, 1],
];
const SPHERE: [i32; 10] = [1, 1, 1, 0, 0, 0, 0, 0, 0, -1];

const COLUMNS: usize = 5;
const CELL: usize = 160;
const RADIUS: f64 = 62.0;

/// Right, down and towards the viewer, in pixels, for a view from above and aside.
fn project([x, y, z]: [f64; 3]) -> [f64; 3] {
    let (right, away) = (0.96 * x - 0.28 * y, 0.28 * x + 0.96 * y);
    [right, -0.8 * away - 0.6 * z, 0.8 * z - 0.6 * away].map(|c| c * RADIUS)
}

/// What lies behind the sphere is faint.
fn opacity(in_front: bool) -> f64 {
    if in_front { 1.0 } else { 0.25 }
}

fn draw(intersection: &SurfaceIntersection) -> Result<(), Error> {
    println!(r##"<circle r="{RADIUS}" fill="#f1f4f8" stroke="#aab4c0"/>"##);
    for curve in intersection.trace(0.2 / RADIUS)? {
        let mut points: Vec<_> = curve.vertices().iter().map(|&v| project(v)).collect();
        points.extend(curve.is_closed().then_some(points[0]));
        let segments: Vec<_> = points.windows(2).collect();
        let in_front = |segment: &[[f64; 3]]| segment[0][2] + segment[1][2] >= 0.0;
        let colour = if curve.is_tangential() {
            "#c2410c"
        } else {
            "#1d4ed8"
        };
        for run in segments.chunk_by(|a, b| in_front(a) == in_front(b)) {
            let points = [&run[0][0]].into_iter().chain(run.iter().map(|s| &s[1]));
            let points: Vec<_> = points.map(|[x, y, _]| format!("{x:.1},{y:.1}")).collect();
            let (points, opacity) = (points.join(" "), opacity(in_front(run[0])));
            println!(
                r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2" opacity="{opacity}"/>"#
            );
        }
    }
    for [x, y, depth] in intersection.tangent_points()?.into_iter().map(project) {
        let opacity = opacity(depth >= 0.0);
        println!(r##"<circle cx="{x:.1}" cy="{y:.1}" r="4" fill="#c2410c" opacity="{opacity}"/>"##);
    }
    let name = intersection.topology().name();
    println!(r#"<text y="{}">{name}</text>"#, RADIUS + 18.0);
    Ok(())
}

fn main() -> Result<(), Error> {
    let (width, height) = (COLUMNS * CELL, CUTTERS.len().div_ceil(COLUMNS) * CELL);
    println!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="monospace" font-size="13" text-anchor="middle">"#
    );
    println!(r#"<rect width="{width}" height="{height}" fill="white"/>"#);
    let sphere = Ellipsoid::from_quadric(SPHERE)?;
    for (index, cutter) in CUTTERS.iter().enumerate() {
        // A large multiple of the sphere makes an ellipsoid of any cutter.
        let other = Ellipsoid::from_quadric(std::array::from_fn(|i| 32 * SPHERE[i] + cutter[i]))?;
        let [x, y] = [index % COLUMNS, index / COLUMNS].map(|place| place * CELL + CELL / 2);
        println!(r#"<g transform="translate({x} {})">"#, y - 8);
        draw(&sphere.intersect(&other))?;
        println!("</g>");
    }
    println!("</svg>");
    Ok(())
}
