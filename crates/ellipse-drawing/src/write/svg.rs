//! A region as an SVG file.

use std::io::{self, Write};

use ellipse_kernel::{Affine, Error};
use ellipse_region::Region;

use crate::page::{Page, Sheet};
use crate::place::vector::{Vector, decade, decimal};

/// Writes the boundary of `region`, whose coordinates mean what `page` says, as one stroked path
/// that is right under either fill rule. If y grows upwards on the page, it is negated.
///
/// The page of an SVG file keeps its `width`, `height` and `viewBox`, which grow at the same scale
/// if the region does not fit.
///
/// # Errors
/// Those of `out`, and one of the kind `InvalidData` for a number beyond the range of doubles.
pub fn write_svg(region: &Region, page: &Page, out: &mut impl Write) -> io::Result<()> {
    let region = match page.y_down {
        true => region.clone(),
        false => {
            mirrored(region).map_err(|error| io::Error::new(io::ErrorKind::InvalidData, error))?
        }
    };
    let extent = region.bounding_box();
    let Sheet { view_box, size } = match page.sheet {
        Some(sheet) => grown(sheet, extent),
        None => sized(around(extent.unwrap_or([[0.0; 2], [1.0; 2]])), page),
    };
    let sides = size.iter().flat_map(|(sides, _)| sides);
    if !view_box.iter().chain(sides).all(|x| x.is_finite()) {
        return Err(io::Error::new(io::ErrorKind::InvalidData, Error::Overflow));
    }
    let [x, y, width, height] = view_box;
    write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg""#)?;
    if let Some(([width, height], unit)) = size {
        write!(out, r#" width="{width}{unit}" height="{height}{unit}""#)?;
    }
    writeln!(out, r#" viewBox="{x} {y} {width} {height}">"#)?;
    if !region.is_empty() {
        let stroke = decimal(1.0, decade(width.max(height) / 200.0));
        let paint = format_args!(r##"fill="none" stroke="#000" stroke-width="{stroke}""##);
        writeln!(out, r#"<path {paint} d="{}"/>"#, region.to_svg_path())?;
    }
    writeln!(out, "</svg>")
}

fn mirrored(region: &Region) -> Result<Region, ellipse_region::Error> {
    region.transformed(&Affine::new([[1, 0], [0, -1]], [0, 0])?)
}

/// A view box round an extent, with a margin and with few digits.
fn around([low, high]: [Vector; 2]) -> [f64; 4] {
    let power = decade((high[0] - low[0]).max(high[1] - low[1]) / 100.0);
    let step = decimal(1.0, power);
    let [x, y] = low.map(|x| (x / step).floor() - 2.0);
    let [right, bottom] = high.map(|x| (x / step).ceil() + 2.0);
    [x, y, right - x, bottom - y].map(|steps| decimal(steps, power))
}

fn sized(view_box: [f64; 4], page: &Page) -> Sheet {
    let size = page.millimetres.map(|millimetres| {
        let (scale, unit) = match millimetres {
            25.4 => (1.0, "in"),
            10.0 => (1.0, "cm"),
            _ => (millimetres, "mm"),
        };
        ([view_box[2] * scale, view_box[3] * scale], unit)
    });
    Sheet { view_box, size }
}

fn grown(sheet: Sheet, extent: Option<[Vector; 2]>) -> Sheet {
    let [x, y, width, height] = sheet.view_box;
    let (near, far) = ([x, y], [x + width, y + height]);
    // A part that fills its sheet may pass the edge by a rounding.
    let slack = 1e-6 * width.max(height);
    let fits = |[low, high]: &[Vector; 2]| {
        (0..2).all(|i| near[i] - slack <= low[i] && high[i] <= far[i] + slack)
    };
    let Some([low, high]) = extent.filter(|extent| !fits(extent)) else {
        return sheet;
    };
    let view_box = around([
        [0, 1].map(|i| near[i].min(low[i])),
        [0, 1].map(|i| far[i].max(high[i])),
    ]);
    let size = sheet.size.map(|([old, _], unit)| {
        let scale = old / width;
        ([view_box[2] * scale, view_box[3] * scale], unit)
    });
    Sheet { view_box, size }
}
