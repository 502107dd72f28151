//! What a CAD program asks of one curve. Every number is the true one, correctly rounded.

use float_bridge::filter::{Ball, Wide, fused};
use float_bridge::to_rational;

use crate::exact::length::{length, short_length};
use crate::exact::local::nearest_pair;
use crate::fast::curve as fast;
use crate::number::{Vector, enclosed, rationals, rounded, rounded_root, unit, until_precise};
use crate::shape::outline::Outline;
use crate::shape::{Bits, Carrier, Direction, Fine, Precision};
use crate::{Curve, Ellipse, Error, LineKind, Points, Scalar};

impl Curve {
    /// The point with the parameter `t`, as [`Curve::parameter_range`] describes it. Outside that
    /// range it is a point of the whole ellipse or line.
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Ellipse};
    ///
    /// let curve = Curve::from(Ellipse::from_radii([1, 0], [4, 2])?);
    /// assert_eq!(curve.point_at(0.0)?, [5.0, 0.0]);
    /// assert_eq!((curve.tangent_at(0.0)?, curve.curvature_at(0.0)?), ([0.0, 1.0], 1.0));
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn point_at(&self, t: f64) -> Result<[f64; 2], Error> {
        match self.carrier() {
            Carrier::Line(line) => {
                let [p, q] = line.fine_ends();
                fused(
                    #[inline(always)]
                    || nearest_pair(p.plus(&q.minus(&p).scaled(&t.into()))),
                )
                .map_or_else(
                    || {
                        let [p, q] = line.ends_exact();
                        rounded(&p.plus(&q.minus(&p).scaled(&to_rational(t)?)))
                    },
                    Ok,
                )
            }
            Carrier::Ellipse(ellipse) => match filtered(ellipse, t, Outline::point) {
                Some(point) => Ok(point),
                None if t == 0.0 => {
                    let start = Direction::of(ellipse.diameters().directions[0].clone());
                    Ok(ellipse.point_towards(&start).rounded()?.coordinates())
                }
                None => finite(unfiltered(ellipse, t, Outline::point)?),
            },
        }
    }

    /// The unit vector in which the curve runs at the parameter `t`.
    pub fn tangent_at(&self, t: f64) -> Result<[f64; 2], Error> {
        match self.carrier() {
            _ if !t.is_finite() => Err(Error::NotFinite),
            Carrier::Line(line) => {
                let [p, q] = line.fine_ends();
                Ok(fused(
                    #[inline(always)]
                    || nearest_pair(unit(&q.minus(&p))),
                )
                .unwrap_or_else(|| {
                    let [p, q] = line.ends_exact();
                    until_precise(|bits| nearest_pair(unit(&Bits(bits).vector(&q.minus(&p)))))
                }))
            }
            Carrier::Ellipse(ellipse) => filtered(ellipse, t, Outline::tangent)
                .map_or_else(|| unfiltered(ellipse, t, Outline::tangent), Ok),
        }
    }

    /// The curvature at the parameter `t`: positive where the curve turns left as `t` grows, and 0
    /// on a line.
    pub fn curvature_at(&self, t: f64) -> Result<f64, Error> {
        match self.carrier() {
            _ if !t.is_finite() => Err(Error::NotFinite),
            Carrier::Line(_) => Ok(0.0),
            Carrier::Ellipse(ellipse) => match filtered(ellipse, t, Outline::curvature) {
                Some(curvature) => Ok(curvature),
                None if t == 0.0 || ellipse.equation().is_circle() => ellipse.curvature_at_start(),
                None => Ok(finite([unfiltered(ellipse, t, Outline::curvature)?])?[0]),
            },
        }
    }

    /// The length, correctly rounded. For a line or a ray the error is [`Error::Unbounded`].
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Ellipse};
    ///
    /// assert_eq!(Curve::from(Ellipse::circle([0, 0], 1)?).length()?, std::f64::consts::TAU);
    /// assert_eq!(Curve::from(Ellipse::from_radii([0, 0], [2, 1])?).length()?, 9.688448220547675);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    #[doc(alias = "perimeter")]
    pub fn length(&self) -> Result<f64, Error> {
        match self.carrier() {
            Carrier::Line(line) if line.kind() != LineKind::Segment => Err(Error::Unbounded),
            Carrier::Line(line) => {
                let [p, q] = line.fine_ends();
                let step = q.minus(&p);
                fused(
                    #[inline(always)]
                    || step.dot(&step).sqrt().rounded(),
                )
                .map_or_else(
                    || {
                        let [p, q] = line.ends_exact();
                        rounded_root(&q.minus(&p).dot(&q.minus(&p)))
                    },
                    Ok,
                )
            }
            Carrier::Ellipse(ellipse) => {
                let arc = self.as_arc();
                let found =
                    short_length(Fine, ellipse, arc).unwrap_or_else(|| length(ellipse, arc));
                Ok(finite([found])?[0])
            }
        }
    }

    /// The least box of doubles that holds the curve, as `[[x_min, y_min], [x_max, y_max]]`. For a
    /// line or a ray the error is [`Error::Unbounded`].
    pub fn bounding_box(&self) -> Result<[[f64; 2]; 2], Error> {
        match self {
            Self::Ellipse(ellipse) => ellipse.bounding_box(),
            Self::Arc(arc) => fast::box_of_arc(arc).map_or_else(|| arc.bounding_box_exact(), Ok),
            Self::Line(line) if line.kind() != LineKind::Segment => Err(Error::Unbounded),
            Self::Line(line) => {
                fast::box_of_ends(&line.fine_ends()).map_or_else(|| line.bounding_box_exact(), Ok)
            }
        }
    }

    /// Where the tangent lines through `point` touch the curve: at two points of an ellipse from
    /// outside, and at none from inside. A point of the ellipse gives itself, with multiplicity 2.
    /// An arc keeps those that it has, and a straight curve has none.
    ///
    /// ```
    /// use ellipse_kernel::{Curve, Ellipse};
    ///
    /// let touches = Curve::from(Ellipse::circle([0, 0], 5)?).tangents_from([6.25, 0.0])?;
    /// assert_eq!([touches[0].coordinates(), touches[1].coordinates()], [[4.0, -3.0], [4.0, 3.0]]);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn tangents_from<S: Scalar>(&self, point: [S; 2]) -> Result<Points, Error> {
        let (arc, near) = (self.as_arc(), enclosed(&point)?);
        let Some(ellipse) = self.whole_ellipse() else {
            return Points::from_exact(&[]);
        };
        if let Some(points) = fast::tangents_from(ellipse, arc, near) {
            return Ok(points);
        }
        let mut points = ellipse.touches_of_tangents(&rationals(&point)?);
        points.retain_mut(|point| arc.is_none_or(|arc| arc.holds_exact(point)));
        Points::from_exact(&points)
    }
}

#[inline(always)]
fn filtered<R>(
    ellipse: &Ellipse,
    t: f64,
    formula: impl FnOnce(&Outline<Ball>, &[Ball; 2]) -> Option<R>,
) -> Option<R> {
    let (outline, cos_sin) = (ellipse.fine_outline(), cos_sin(t)?);
    fused(
        #[inline(always)]
        || formula(&outline, &cos_sin),
    )
}

#[inline(never)]
fn cos_sin(t: f64) -> Option<[Ball; 2]> {
    fused(
        #[inline(always)]
        || Some(Ball::cos_sin(t)),
    )
}

#[cold]
fn unfiltered<R>(
    ellipse: &Ellipse,
    t: f64,
    formula: fn(&Outline<Wide>, &[Wide; 2]) -> Option<R>,
) -> Result<R, Error> {
    until_precise(|bits| match Wide::cos_sin(t, bits) {
        Ok(cos_sin) => formula(&Bits(bits).outline(ellipse), &cos_sin).map(Ok),
        Err(error) => Some(Err(error.into())),
    })
}

fn finite<const N: usize>(numbers: [f64; N]) -> Result<[f64; N], Error> {
    (numbers.iter().all(|x| x.is_finite()).then_some(numbers)).ok_or(Error::Overflow)
}
