//! From the loose curves of a drawing to closed outlines and their region.

use ellipse_kernel::{Curve, LineKind};
use ellipse_region::{OpenEnd, Outline, Region};
use ellipse_shape::Shape;

use crate::curve::DrawnCurve;
use crate::drawing::Drawing;
use crate::error::DrawingError;
use crate::place::vector::{Vector, bounds, decade, decimal, distance};

const UNBOUNDED: &str = "construction line (XLINE or RAY)";

/// The region that the curves of a drawing enclose, and what it took to close them.
#[derive(Clone, Debug)]
pub struct DrawnOutline {
    drawing: Drawing,
    chains: Outline,
    region: Region,
}

impl Drawing {
    /// A tolerance that suits the drawing: the greatest power of ten that is at most 1e-5 of its
    /// diagonal, and at most 1e-4 of its largest curve, so that a stray one far away does no harm.
    /// Far from the origin it is no finer than doubles can keep to.
    pub fn default_tolerance(&self) -> f64 {
        let curves = (self.curves().iter()).flat_map(|drawn| drawn.curve().bounding_box());
        let splines =
            (self.contents.splines.iter()).flat_map(|drawn| bounds(drawn.spline.controls()));
        let boxes: Vec<_> = curves.chain(splines).collect();
        let diagonal = |&[low, high]: &[Vector; 2]| distance(low, high);
        let largest = boxes.iter().map(diagonal).fold(0.0, f64::max);
        let size = bounds(boxes.into_iter().flatten()).map_or(1.0, |all| {
            let reach = (all.as_flattened().iter()).fold(0.0, |most, x| x.abs().max(most));
            diagonal(&all).min(10.0 * largest).max(1e-5 * reach)
        });
        decimal(1.0, decade(size).max(-300) - 5)
    }

    /// Joins the curves, in any order and direction, into closed outlines, and fills them
    /// even-odd. Gaps up to `tolerance` are closed, duplicates are dropped, and splines are fitted
    /// within half of it.
    ///
    /// ```
    /// use ellipse_drawing::Drawing;
    ///
    /// let drawing = Drawing::read(br#"<svg><path d="M0 0H4V3M0 0V3H3.999"/></svg>"#)?;
    /// assert_eq!(drawing.outline(1e-4)?.open_ends().len(), 2);
    /// assert!((drawing.outline(1e-2)?.region().area() - 12.0).abs() < 0.01);
    /// # Ok::<(), ellipse_drawing::DrawingError>(())
    /// ```
    ///
    /// # Errors
    /// If the tolerance is negative, not finite or too small for a spline, or a limit is passed.
    pub fn outline(&self, tolerance: f64) -> Result<DrawnOutline, DrawingError> {
        let (drawing, _, chains) = self.chained(tolerance)?;
        Ok(DrawnOutline {
            region: chains.to_region()?,
            drawing,
            chains,
        })
    }

    /// The drawing that gets cut, its curves, and their chains.
    pub(crate) fn chained(
        &self,
        tolerance: f64,
    ) -> Result<(Self, Vec<Curve>, Outline), DrawingError> {
        let is_unbounded = |drawn: &DrawnCurve| {
            matches!(drawn.given, Shape::Line(LineKind::Line | LineKind::Ray, _))
        };
        let drawing = self
            .clone()
            .fit(tolerance / 2.0)?
            .without(UNBOUNDED, is_unbounded);
        let curves: Vec<_> = drawing.curves().iter().map(DrawnCurve::curve).collect();
        let chains = Outline::new(&curves, tolerance)?;
        Ok((drawing, curves, chains))
    }
}

impl DrawnOutline {
    /// What the closed outlines enclose.
    pub fn region(&self) -> &Region {
        &self.region
    }

    /// The same, by value.
    pub fn into_region(self) -> Region {
        self.region
    }

    /// The drawing with its splines fitted and without construction lines. The indices in
    /// [`DrawnOutline::chains`] are those of its curves.
    pub fn drawing(&self) -> &Drawing {
        &self.drawing
    }

    /// The loops, what stays open, and what was dropped.
    pub fn chains(&self) -> &Outline {
        &self.chains
    }

    /// The ends that nothing joins. Their chains bound nothing.
    pub fn open_ends(&self) -> &[OpenEnd] {
        self.chains.open_ends()
    }

    /// The furthest that closing gaps has moved a curve.
    pub fn greatest_move(&self) -> f64 {
        self.chains.greatest_move()
    }
}
