//! Regions from and to DXF and SVG.

use ellipse_io::{Drawing, DrawingError, Page, ReadOptions, write_dxf, write_svg};
use pyo3::prelude::*;

use crate::refused;
use crate::region::{Region, left_open};
use crate::threads::in_pool;

/// The length of a unit in millimetres, and whether y grows downwards.
type Units = (Option<f64>, bool);

fn page((millimetres, y_down): Units) -> Page {
    let page = Page::default().with_y_down(y_down);
    millimetres.map_or(page, |millimetres| page.with_mm_per_unit(millimetres))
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
    let bytes = bytes.to_vec();
    let read = move || {
        let drawing = Drawing::read_with(&bytes, &options)?;
        let outline = drawing.outline(tolerance.unwrap_or_else(|| drawing.default_tolerance()))?;
        let drawing = outline.drawing();
        let mut warnings = Vec::from_iter(
            drawing
                .skipped()
                .map(|(what, count)| format!("skipped: {count} × {what}")),
        );
        let name_of = |curve: usize| drawing.curves()[curve].name().to_string();
        warnings.extend(left_open(outline.open_ends(), name_of));
        for name in &options.layers {
            if !drawing.has_layer(name) {
                let known = Vec::from_iter(drawing.layers());
                warnings.push(format!("there is no layer {name:?}, only {known:?}"));
            }
        }
        if drawing.curves().is_empty() {
            warnings.push("there is no curve in what was chosen".into());
        }
        let units = (drawing.page().mm_per_unit(), drawing.page().is_y_down());
        Ok::<_, DrawingError>((Region(outline.into_region()), units, warnings))
    };
    in_pool(py, read)?.map_err(refused)
}

/// The bytes of a DXF file, or else of an SVG file.
#[pyfunction]
pub fn write_region(py: Python<'_>, region: &Region, units: Units, dxf: bool) -> PyResult<Vec<u8>> {
    let (region, mut bytes) = (region.0.clone(), Vec::new());
    let write = move || {
        let written = match dxf {
            true => write_dxf(&region, &page(units), &mut bytes).map(drop),
            false => write_svg(&region, &page(units), &mut bytes),
        };
        written.map(|()| bytes)
    };
    in_pool(py, write)?.map_err(refused)
}
