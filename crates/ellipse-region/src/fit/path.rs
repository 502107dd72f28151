//! Béziers in SVG path data.

use super::{Allowance, Spline};
use crate::{Error, Fill, Path, Region};

impl Region {
    /// [`Region::from_svg_path`] with each Bézier [fitted](Spline::fit) to `tolerance`. The rest of
    /// the path stays exact.
    pub fn from_svg_path_within(data: &str, fill: Fill, tolerance: f64) -> Result<Self, Error> {
        ellipse_kernel::shared::check_tolerance(tolerance)?;
        let (mut path, mut allowance) = (Path::new(), Allowance::new());
        path.add_svg(data, |path, controls| {
            let fit = allowance.fit(&Spline::bezier(controls)?, tolerance)?;
            (fit.spans())
                .try_for_each(|arc| path.bulge_to([arc.to.x, arc.to.y], arc.bulge).map(drop))
        })?;
        path.fill(fill)
    }
}
