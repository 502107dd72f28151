//! Regions as DXF and SVG files.

mod dxf;
mod svg;

pub use dxf::write_dxf;
pub use svg::write_svg;
