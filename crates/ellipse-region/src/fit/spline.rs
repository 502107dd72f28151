//! Splines, kept as Bézier pieces.

use kurbo::Vec2;

use super::bezier::{Bezier, Control};
use crate::error::{Error, MAX_DEGREE, SplineError};
use crate::span::{array, magnitude, noise, vector};

const MAX_WEIGHT_RATIO: f64 = 1e9;

/// A Bézier curve or NURBS, to be [fitted](Spline::fit) with circular arcs.
///
/// ```
/// use ellipse_region::Spline;
///
/// let wave = Spline::bezier(&[[0.0, 0.0], [10.0, 10.0], [20.0, -10.0], [30.0, 0.0]])?;
/// let fit = wave.fit(0.01)?;
/// assert!(fit.curves()?.len() <= 12);
/// assert_eq!(fit.vertices().last(), Some(&[30.0, 0.0, 0.0]));
/// # Ok::<(), ellipse_region::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Spline {
    /// At least one, all of one degree, each starting where the last ends.
    pub(super) pieces: Vec<Bezier>,
}

impl Spline {
    /// The Bézier curve with 2 to 26 control points.
    pub fn bezier(controls: &[[f64; 2]]) -> Result<Self, Error> {
        Self::new(controls.len().max(2) - 1, controls, &[], &[])
    }

    /// A NURBS as in DXF, clamped or not. Without `weights` all are 1; without `knots` they are
    /// uniform and clamped.
    pub fn new(
        degree: usize,
        controls: &[[f64; 2]],
        weights: &[f64],
        knots: &[f64],
    ) -> Result<Self, Error> {
        Self::of_controls(degree, &weighted(degree, controls, weights)?, knots)
    }

    /// A closed NURBS. With no `knots` (uniform), or one more than there are controls, the controls
    /// are taken round in a cycle. Otherwise this is [`Spline::new`], with the ends made one if
    /// only rounding parts them.
    pub fn periodic(
        degree: usize,
        controls: &[[f64; 2]],
        weights: &[f64],
        knots: &[f64],
    ) -> Result<Self, Error> {
        let mut controls = weighted(degree, controls, weights)?;
        let count = controls.len();
        let mut knots = knots.to_vec();
        if knots.is_empty() {
            knots.extend((0..=count).map(|i| i as f64));
        }
        if knots.len() == count + 1 && count > 0 {
            for i in 0..degree {
                controls.push(controls[i]);
            }
            for i in 0..2 * degree {
                knots.push(knots[count + i] + (knots[i + 1] - knots[i]));
            }
        }
        let mut spline = Self::of_controls(degree, &controls, &knots)?;
        let (start, gap) = (spline.pieces[0].start(), spline.rounding_gap()?);
        if let Some(last) = spline.pieces.last_mut()
            && (last.end() - start).hypot() <= gap
        {
            last.0[degree].point = start;
        }
        Ok(spline)
    }

    /// The image under an affine `map`. Map before fitting, so that the tolerance holds afterwards.
    pub fn mapped(&self, map: impl Fn([f64; 2]) -> [f64; 2]) -> Result<Self, Error> {
        let mut image = self.clone();
        for control in image.pieces.iter_mut().flat_map(|piece| &mut piece.0) {
            control.point = vector(map(array(control.point)));
        }
        image.magnitude()?;
        Ok(image)
    }

    /// The control points of its Bézier pieces, whose convex hull holds the curve.
    pub fn controls(&self) -> impl Iterator<Item = [f64; 2]> {
        self.points().map(array)
    }

    pub(super) fn points(&self) -> impl DoubleEndedIterator<Item = Vec2> {
        self.pieces.iter().flat_map(Bezier::points)
    }

    pub(crate) fn magnitude(&self) -> Result<f64, Error> {
        magnitude(self.points())
    }

    /// How far apart the roundings of knots and controls can put two points that should be one.
    fn rounding_gap(&self) -> Result<f64, Error> {
        Ok(1024.0 * noise(self.magnitude()?))
    }

    fn of_controls(degree: usize, controls: &[Control], knots: &[f64]) -> Result<Self, Error> {
        let count = controls.len();
        if count <= degree {
            return Err(SplineError::TooFewPoints.into());
        }
        let knots: Vec<_> = match knots.len() {
            0 => (0..=count + degree)
                .map(|i| i.clamp(degree, count) as f64)
                .collect(),
            given if given == count + degree + 1 => knots.to_vec(),
            _ => return Err(SplineError::KnotCount.into()),
        };
        let range = knots[count + degree] - knots[0];
        if !(range.is_finite() && knots.is_sorted() && knots[degree] < knots[count]) {
            return Err(SplineError::Knots.into());
        }
        let pieces = (degree..count)
            .filter(|&i| knots[i] < knots[i + 1])
            .map(|i| {
                piece(
                    &controls[i - degree..=i],
                    &knots[i + 1 - degree..=i + degree],
                )
            });
        let mut spline = Self {
            pieces: pieces.collect(),
        };
        let gap = spline.rounding_gap()?;
        for i in 1..spline.pieces.len() {
            let end = spline.pieces[i - 1].end();
            if (spline.pieces[i].start() - end).hypot() > gap {
                return Err(SplineError::Jump.into());
            }
            spline.pieces[i].0[0].point = end;
        }
        Ok(spline)
    }
}

fn weighted(degree: usize, points: &[[f64; 2]], weights: &[f64]) -> Result<Vec<Control>, Error> {
    if !(1..=MAX_DEGREE).contains(&degree) {
        return Err(SplineError::Degree.into());
    }
    if !weights.is_empty() && weights.len() != points.len() {
        return Err(SplineError::WeightCount.into());
    }
    magnitude(points.iter().copied().map(vector))?;
    let mut controls: Vec<_> =
        (points.iter().map(|&point| Control::plain(vector(point)))).collect();
    let greatest = weights.iter().copied().fold(0.0, f64::max);
    for (control, weight) in controls.iter_mut().zip(weights) {
        control.weight = weight / greatest;
        if !(1.0 / MAX_WEIGHT_RATIO..=1.0).contains(&control.weight) {
            return Err(SplineError::Weights.into());
        }
    }
    Ok(controls)
}

/// The Bézier piece between the middle two of the 2p knots that bear on p + 1 controls. Each of
/// the two is inserted until it fills its half of the knots.
fn piece(controls: &[Control], knots: &[f64]) -> Bezier {
    let degree = controls.len() - 1;
    let (start, end) = (knots[degree - 1], knots[degree]);
    let mut controls = controls.to_vec();
    for level in 1..degree {
        for i in 0..degree - level {
            let (low, high) = (knots[i + level - 1], knots[i + degree]);
            controls[i] = controls[i].towards(controls[i + 1], (start - low) / (high - low));
        }
    }
    for level in 1..degree {
        for i in (level + 1..=degree).rev() {
            let high = knots[degree + i - level];
            controls[i] = controls[i - 1].towards(controls[i], (end - start) / (high - start));
        }
    }
    Bezier(controls)
}
