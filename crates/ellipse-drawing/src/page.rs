//! What the coordinates of a drawing mean.

/// The length in millimetres of each value of DXF's `$INSUNITS`, from 1 on.
#[rustfmt::skip]
const DXF_UNITS: [f64; 24] = [
    25.4, 304.8, 1_609_344.0, 1.0, 10.0, 1e3, 1e6, 25.4e-6, 25.4e-3, 914.4, 1e-7, 1e-6, 1e-3,
    1e2, 1e4, 1e5, 1e12, 1.495_978_707e14, 9.460_730_472_580_8e18, 3.085_677_581_491_367e19,
    SURVEY_FOOT, SURVEY_FOOT / 12.0, SURVEY_FOOT * 3.0, SURVEY_FOOT * 5280.0,
];
const SURVEY_FOOT: f64 = 1.2e6 / 3937.0;

/// SVG files round their width and their view box separately, to six digits or so.
const UNIT_SLACK: f64 = 1e-5;

/// The unit of a drawing, the direction of its y axis and, for SVG, its sheet. The default has no
/// unit, and y upwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Page {
    pub(crate) millimetres: Option<f64>,
    pub(crate) y_down: bool,
    pub(crate) sheet: Option<Sheet>,
}

/// The `viewBox`, `width` and `height` of an SVG file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sheet {
    pub view_box: [f64; 4],
    /// The width and height, and what follows their numbers, such as `mm`.
    pub size: Option<([f64; 2], &'static str)>,
}

impl Page {
    /// The length of one unit in millimetres, if the file says. Pixels have no known length.
    pub fn mm_per_unit(&self) -> Option<f64> {
        self.millimetres
    }

    /// The same page with a unit of this many millimetres, or with none unless that is a positive
    /// number.
    #[must_use]
    pub fn with_mm_per_unit(self, millimetres: f64) -> Self {
        let known = (millimetres.is_normal() && millimetres > 0.0).then_some(millimetres);
        let is_rounded = |unit: &f64| (millimetres / unit - 1.0).abs() < UNIT_SLACK;
        let named = known.and_then(|_| match DXF_UNITS.contains(&millimetres) {
            true => known,
            false => DXF_UNITS.into_iter().find(is_rounded),
        });
        Self {
            millimetres: named.or(known),
            sheet: None,
            ..self
        }
    }

    /// Whether y grows downwards, as in SVG.
    pub fn is_y_down(&self) -> bool {
        self.y_down
    }

    /// The same page with y growing downwards, or upwards.
    #[must_use]
    pub fn with_y_down(self, y_down: bool) -> Self {
        let sheet = self.sheet.filter(|_| y_down);
        Self {
            y_down,
            sheet,
            ..self
        }
    }

    /// The page of a DXF file with this `$INSUNITS`.
    pub(crate) fn of_dxf_unit(code: usize) -> Self {
        Self {
            millimetres: DXF_UNITS.get(code.wrapping_sub(1)).copied(),
            ..Self::default()
        }
    }

    /// The nearest page that DXF can declare, with its `$INSUNITS`.
    pub(crate) fn for_dxf(&self) -> (usize, Self) {
        const MILLIMETRES: usize = 4;
        let code = self.millimetres.map_or(0, |millimetres| {
            let index = DXF_UNITS.iter().position(|unit| *unit == millimetres);
            index.map_or(MILLIMETRES, |index| index + 1)
        });
        (code, Self::of_dxf_unit(code))
    }

    /// The factors of x and y that bring this page to `target`, and the page that results.
    pub(crate) fn towards(&self, target: &Self) -> ([f64; 2], Self) {
        let (scale, page) = match (self.millimetres, target.millimetres) {
            (Some(own), Some(other)) => (own / other, *target),
            _ => (1.0, self.with_y_down(target.y_down)),
        };
        let turned = self.y_down != target.y_down;
        ([scale, if turned { -scale } else { scale }], page)
    }
}
