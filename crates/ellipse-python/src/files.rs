//! Regions from and to DXF and SVG.

use ellipse_io::{Drawing, DrawingError, Page, ReadOptions, write_dxf, write_svg};
use pyo3::prelude::*;

use crate::refused;
use crate::region::Region;
use crate::threads::in_pool;

/// The length of a unit in millimetres, and whether y grows downwards.
type Units = (Option<f64>, bool);

fn page((millimetres, y_down): Units) -> Page {
    let page = Page::default().with_y_down(y_down);
    millimetres.map_or(page, |millimetres| page.with_millimetres(millimetres))
}

/// The region that a drawing's outlines enclose, its units, and warnings about what was left out.
#[pyfunction]
pub fn read_region(
    py: Python<'_>,
    bytes: &[u8],
    tolerance: Option<f64>,
    layers: Vec<String>,
    units: Option<Units>,
) -> PyResult<(Region, Units, Vec<String>)> {
    let mut options = ReadOptions::default();
    (options.layers, options.page) = (layers, units.map(page));
    let read = || {
        let drawing = Drawing::read_with(bytes, &options)?;
        let outline = drawing.outline(tolerance.unwrap_or_else(|| drawing.default_tolerance()))?;
        let drawing = outline.drawing();
        let mut warnings = Vec::from_iter(
            drawing
                .skipped()
                .map(|(what, count)| format!("skipped: {count} × {what}")),
        );
        if let ends @ [first, ..] = outline.open_ends() {
            let (name, [x, y]) = (drawing.curves()[first.curve()].name(), first.point());
            let count = ends.len();
            warnings.push(format!(
                "{count} open ends bound nothing, the first of {name} at ({x}, {y})"
            ));
        }
        if drawing.curves().is_empty() {
            warnings.push("there is no curve in what was chosen".into());
        }
        let units = (drawing.page().millimetres(), drawing.page().is_y_down());
        Ok::<_, DrawingError>((Region(outline.into_region()), units, warnings))
    };
    in_pool(py, read)?.map_err(refused)
}

/// The bytes of a DXF file, or else of an SVG file.
#[pyfunction]
pub fn write_region(py: Python<'_>, region: &Region, units: Units, dxf: bool) -> PyResult<Vec<u8>> {
    let mut bytes = Vec::new();
    let write = || match dxf {
        true => write_dxf(&region.0, &page(units), &mut bytes).map(drop),
        false => write_svg(&region.0, &page(units), &mut bytes),
    };
    in_pool(py, write)?.map_err(refused)?;
    Ok(bytes)
}
