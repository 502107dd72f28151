//! Béziers and splines, and the segments and circular arcs that stand for them.

use ellipse_region::{Error, Fit, Spline};
use ellipse_shape::{EllipseForm, Shape};

use super::chord::ChordArc;
use super::figure::{Skip, plain, segment};
use super::transform::Transform;
use super::vector::{Vector, bounds};

fn skip(error: Error) -> Skip {
    match error {
        Error::Spline(_) => "SPLINE whose knots or weights describe no curve",
        _ => "spline with coordinates beyond 1e60",
    }
}

/// A curve by its control points, or by points on it.
pub(crate) enum FreeForm {
    Bezier(Vec<Vector>),
    Controlled {
        degree: usize,
        controls: Vec<[f64; 3]>,
        weights: Vec<f64>,
        knots: Vec<f64>,
        closed: bool,
    },
    Through {
        points: Vec<[f64; 3]>,
        tangents: [Option<Vector>; 2],
        closed: bool,
    },
}

impl FreeForm {
    /// What a warning calls it.
    pub fn kind(&self) -> Skip {
        match self {
            Self::Bezier(_) => "Bézier curve",
            _ => "SPLINE",
        }
    }

    /// About how many cubic pieces it has.
    pub fn size(&self) -> usize {
        match self {
            Self::Bezier(_) => 1,
            Self::Controlled { controls, .. } => 1 + controls.len() / 3,
            Self::Through { points, .. } => 1 + points.len(),
        }
    }

    /// Whether its pieces are polynomials of more than the first degree.
    pub fn is_curved_polynomial(&self) -> bool {
        match self {
            Self::Controlled {
                degree, weights, ..
            } => *degree > 1 && weights.iter().all(|weight| *weight == weights[0]),
            _ => true,
        }
    }

    /// The image under `transform`. It is fitted afterwards, so a tolerance is in the drawing's
    /// units.
    pub fn place(&self, transform: &Transform) -> Result<Spline, Skip> {
        match self {
            Self::Bezier(controls) => {
                let placed: Vec<_> = controls.iter().map(|p| transform.point(*p)).collect();
                Spline::bezier(&placed).map_err(skip)
            }
            Self::Controlled {
                degree,
                controls,
                weights,
                knots,
                closed,
            } => {
                let placed: Vec<_> = controls.iter().map(|p| transform.project(*p)).collect();
                let make = if *closed {
                    Spline::periodic
                } else {
                    Spline::new
                };
                make(*degree, &placed, weights, knots).map_err(skip)
            }
            // Chord lengths space the knots, so the points are joined before they are stretched.
            Self::Through {
                points,
                tangents,
                closed,
            } => {
                let flat: Vec<_> = points.iter().map(|&[x, y, _]| [x, y]).collect();
                let height = points.first().map_or(0.0, |point| point[2]);
                let spline = match closed {
                    true => Spline::closed_through(&flat),
                    false => Spline::through(&flat, *tangents),
                };
                (spline.map_err(skip)?)
                    .mapped(|[x, y]| transform.project([x, y, height]))
                    .map_err(skip)
            }
        }
    }
}

/// The pieces of a spline within `tolerance`: none if it is a point.
pub(crate) fn fitted(spline: &Spline, tolerance: f64) -> Result<Vec<Shape>, Error> {
    spline.fit(tolerance).map(|fit| shapes(&fit))
}

/// The pieces of a spline that is made of segments and circular arcs, to eleven places.
pub(crate) fn recognised(spline: &Spline, is_polynomial: bool) -> Option<Vec<Shape>> {
    let controls: Vec<_> = spline.controls().collect();
    let [low, high] = bounds(controls.iter().copied())?;
    let size = (high[0] - low[0]).hypot(high[1] - low[1]);
    let reach = (low.iter().chain(&high)).fold(0.0, |most, x| x.abs().max(most));
    let slack = 1e-11 * size + 1e-13 * reach;
    if size == 0.0 {
        return Some(Vec::new());
    }
    // A curved polynomial is never a circle.
    let ([x, y], [last_x, last_y]) = (controls[0], controls[controls.len() - 1]);
    let is_aligned =
        |p: &Vector| ((p[0] - x) * (last_y - y) - (p[1] - y) * (last_x - x)).abs() <= slack * size;
    if is_polynomial && !controls.iter().all(is_aligned) {
        return None;
    }
    // Any other curve needs ever more arcs, which shows long before the finest step.
    let few = |tolerance: f64| {
        let fit = spline.fit(tolerance.max(slack)).ok()?;
        (fit.vertices().len() <= controls.len()).then_some(fit)
    };
    few(1e-4 * size).and_then(|_| few(1e-7 * size))?;
    few(slack).map(|fit| shapes(&fit))
}

fn shapes(fit: &Fit) -> Vec<Shape> {
    if let Some((center, radius)) = fit.circle() {
        return vec![Shape::Ellipse(EllipseForm::Circle { center, radius }).map(plain)];
    }
    let piece = |pair: &[[f64; 3]]| {
        let ends = [pair[0], pair[1]].map(|[x, y, _]| [x, y]);
        match ChordArc::from_bulge(ends, pair[0][2]) {
            Some(arc) => arc.place(&Transform::IDENTITY).or_else(|_| segment(ends)),
            None => segment(ends),
        }
    };
    fit.vertices().windows(2).flat_map(piece).collect()
}
