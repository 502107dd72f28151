//! The sheet and the unit that the root element declares.

use svgtypes::{Align, AspectRatio, Length, LengthUnit};

use super::coordinates::view_box;
use super::style::Style;
use crate::page::{Page, Sheet};

/// The width and the height may ask for scales that differ this much, and still mean one.
const ROUNDED_SCALES: f64 = 1e-3;

/// How a unit is written, and how many make an inch.
fn unit(unit: LengthUnit) -> Option<(&'static str, f64)> {
    Some(match unit {
        LengthUnit::None | LengthUnit::Px => ("", 96.0),
        LengthUnit::In => ("in", 1.0),
        LengthUnit::Cm => ("cm", 2.54),
        LengthUnit::Mm => ("mm", 25.4),
        LengthUnit::Pt => ("pt", 72.0),
        LengthUnit::Pc => ("pc", 6.0),
        _ => return None,
    })
}

pub(super) fn of_root(style: &Style) -> Page {
    let side = |name| {
        let length: Length = style.get(name)?.to_ascii_lowercase().parse().ok()?;
        let is_sound = length.number.is_normal() && length.number > 0.0;
        is_sound.then_some((length.number, unit(length.unit)?))
    };
    let sides = [side("width"), side("height")];
    let view = view_box(style).map(|view| [view.x, view.y, view.w, view.h]);
    let mut page = Page::default().with_y_down(true);
    let Some((_, (suffix, per_inch))) = sides[0].or(sides[1]) else {
        page.sheet = view.map(|view_box| Sheet {
            view_box,
            size: None,
        });
        return page;
    };
    let sides = sides.map(|side| side.map(|(number, (_, own))| number * (per_inch / own)));

    // The length of a user unit, in the unit of the width. Without a view box it is a pixel.
    let scales = match view {
        Some(view) => [0, 1].map(|i| sides[i].map(|side| side / view[2 + i])),
        None => [Some(per_inch / 96.0); 2],
    };
    let [x, y] = [scales[0].or(scales[1]), scales[1].or(scales[0])].map(Option::unwrap_or_default);
    let fit = style.get("preserveAspectRatio");
    let fit: AspectRatio = fit.and_then(|text| text.parse().ok()).unwrap_or_default();
    let agree = (x / y - 1.0).abs() < ROUNDED_SCALES;
    let scale = match fit.align {
        _ if agree => Some(x),
        Align::None => None,
        _ => Some(if fit.slice { x.max(y) } else { x.min(y) }),
    };
    if let Some(scale) = scale.filter(|_| !suffix.is_empty()) {
        let pixel = view.is_none().then_some(25.4 / 96.0);
        page = page.with_mm_per_unit(pixel.unwrap_or(scale * (25.4 / per_inch)));
    }
    let pixels = |side: f64| side * (96.0 / per_inch);
    let view = view.or_else(|| Some([0.0, 0.0, pixels(sides[0]?), pixels(sides[1]?)]));
    page.sheet = view.map(|view_box| {
        let side = |i: usize| {
            Some(
                sides[i]
                    .filter(|_| agree)
                    .unwrap_or(scale? * view_box[2 + i]),
            )
        };
        let size = side(0).zip(side(1)).map(|size| (size.into(), suffix));
        Sheet { view_box, size }
    });
    page
}
