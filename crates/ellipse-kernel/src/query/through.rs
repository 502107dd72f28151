//! Whether a point is on a curve.

use exact_poly::Sign;

use crate::exact::straight::FourPoints;
use crate::number::{Each, doubles, rationals};
use crate::shape::Direction;
use crate::{Curve, Error, LineKind, Location, Scalar};

impl Curve {
    /// Whether the point is on the curve, exactly. Ends belong to their curves. For a point that
    /// is only near, see [`Curve::contact_with_point`].
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Line};
    ///
    /// let segment = Curve::from(Line::segment([0, 0], [4, 2])?);
    /// assert!(segment.passes_through([1.0, 0.5])?);
    /// assert!(!segment.passes_through([6.0, 3.0])?);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn passes_through<S: Scalar>(&self, point: [S; 2]) -> Result<bool, Error> {
        doubles(&point)
            .and_then(|point| self.passes_through_filtered(point))
            .map_or_else(|| self.passes_through_exact(point), Ok)
    }

    fn passes_through_filtered(&self, point: [f64; 2]) -> Option<bool> {
        match self {
            _ if !point.iter().all(|x| x.is_finite()) => None,
            Self::Line(line) => {
                let &[p, q] = line.as_f64()?;
                is_on_line(&[p, q, point, point], line.kind())
            }
            _ if self.whole_ellipse()?.locate(point).ok()? != Location::On => Some(false),
            _ => (self.as_arc()).map_or(Some(true), |arc| arc.holds_rounded(point)),
        }
    }

    /// [`Curve::passes_through`] without any floating-point filter.
    pub fn passes_through_exact<S: Scalar>(&self, point: [S; 2]) -> Result<bool, Error> {
        let point = rationals(&point)?;
        Ok(match self {
            Self::Ellipse(ellipse) => ellipse.locate_exact(point)? == Location::On,
            Self::Arc(arc) => {
                let center = arc.ellipse().center_exact();
                let spoke = [0, 1].each(|i| &point[i] - &center[i]);
                arc.ellipse().locate_exact(point)? == Location::On
                    && arc.holds_direction(&Direction::of(spoke))
            }
            Self::Line(line) => {
                let [p, q] = line.ends_exact();
                is_on_line(&[p, q, point.clone(), point], line.kind()) == Some(true)
            }
        })
    }
}

/// For the third of the points, and the line through the first two.
fn is_on_line(points: &impl FourPoints, kind: LineKind) -> Option<bool> {
    if points.turn([0, 1], [0, 2])? != Sign::Zero {
        return Some(false);
    }
    let backward = points.order(1, 0)?;
    let outside = [points.order(0, 2)?, points.order(2, 1)?].each(|order| order == backward);
    Some(!outside[..kind.ends()].contains(&true))
}
