//! Tests that span crates or drive the command line.

/// Runs the Rust of each page as a test.
macro_rules! pages {
    ($($name:ident $path:literal,)*) => {$(
        #[cfg(doctest)]
        #[doc = include_str!(concat!("../../", $path))]
        struct $name;
    )*};
}

pages! {
    Readme "README.md",
    Rust "docs/rust.md",
    Arcs "docs/arcs.md",
    Distance "docs/distance-and-area.md",
    Regions "docs/regions.md",
    Offsets "docs/offsets.md",
    Ellipsoids "docs/ellipsoids.md",
    EllipsoidCurves "docs/ellipsoid-curves.md",
}
