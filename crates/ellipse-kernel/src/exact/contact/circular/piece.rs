//! A part of a line or of a circle, and the points that are near it.

use float_bridge::filter::Tracked;

use super::gauge::{Gauge, Measure};
use crate::number::{Planar, Vector, cross};

pub(crate) struct Piece<T> {
    pub support: Support<T>,
    /// The points p and q of a line, or `from` and `to` of an arc.
    pub points: [[T; 2]; 2],
    /// How many of the points are ends.
    pub ends: usize,
}

pub(crate) enum Support<T> {
    /// By its unit direction.
    Line([T; 2]),
    Circle {
        center: [T; 2],
        radius: T,
        /// Whether the arc is more than half of it.
        is_long: bool,
    },
}

/// A near pair of points, one on each piece.
#[derive(Clone, Copy)]
pub(super) struct Witness {
    pub gap: f64,
    pub place: [f64; 2],
    /// Whether the two are too close to be told apart.
    pub is_nil: bool,
    /// The correctly rounded point, if the two are proved to be one.
    pub common: Option<[f64; 2]>,
}

impl Witness {
    /// For `point` and `point − offset`, which are `distance` apart.
    #[inline(always)]
    fn new<T: Measure>(
        point: &[T; 2],
        offset: &[T; 2],
        distance: &T,
        gauge: &Gauge<T>,
    ) -> Option<Self> {
        let place = gauge.place(&point.minus(&[offset[0].halved(), offset[1].halved()]))?;
        let mut common = None;
        if offset[0].proves_zero() && offset[1].proves_zero() {
            common = point[0].proven().zip(point[1].proven()).map(Into::into);
        }
        Some(Self {
            gap: gauge.gap(distance)?,
            place,
            is_nil: !distance.exceeds(&gauge.nil)?,
            // Off the grid, a second common point may be nearer to the place, and so be the one listed.
            common: common.filter(|&common| common == place),
        })
    }

    /// For two points, if they are near.
    #[inline(always)]
    pub fn between<T: Measure>(p: &[T; 2], q: &[T; 2], gauge: &Gauge<T>) -> Option<Option<Self>> {
        let is_apart =
            |i: usize| is_beyond(p[i].tracked()? - q[i].tracked()?, gauge.reach.tracked()?);
        if is_apart(0).or_else(|| is_apart(1)).is_some() {
            return Some(None);
        }
        T::stage(
            #[inline(always)]
            || {
                let offset = p.minus(q);
                let square = offset.dot(&offset);
                if square.exceeds(&gauge.squared_reach)? {
                    return Some(None);
                }
                Self::new(p, &offset, &gauge.length(&offset, &square)?, gauge).map(Some)
            },
        )
    }

    /// The narrower, or else the lesser.
    pub fn better(first: Option<Self>, second: Option<Self>) -> Option<Self> {
        match (first, second) {
            (Some(a), Some(b)) if (b.gap, b.place) < (a.gap, a.place) => second,
            _ => first.or(second),
        }
    }
}

/// `Some` if the size of `value` is certainly above `limit`.
#[inline(always)]
fn is_beyond(value: Tracked<f64>, limit: Tracked<f64>) -> Option<()> {
    ((value - limit).is_positive() | (value + limit).is_negative()).then_some(())
}

impl<T: Measure> Piece<T> {
    /// `Some` if doubles suffice to show that `point` is not near the support.
    #[inline(always)]
    pub(super) fn is_plainly_far(&self, point: &[T; 2], gauge: &Gauge<T>) -> Option<()> {
        let tracked = |[x, y]: &[T; 2]| Some([x.tracked()?, y.tracked()?]);
        let (reach, [x, y]) = (gauge.reach.tracked()?, tracked(point)?);
        match &self.support {
            Support::Line(direction) => {
                let origin = tracked(&self.points[0])?;
                is_beyond(
                    cross(&tracked(direction)?, &[x - origin[0], y - origin[1]]),
                    reach,
                )
            }
            Support::Circle { center, radius, .. } => {
                let (center, radius) = (tracked(center)?, radius.tracked()?);
                let (x, y) = (x - center[0], y - center[1]);
                is_beyond(
                    x * x + y * y - radius * radius,
                    reach * (radius + radius + reach),
                )
            }
        }
    }

    /// The witness of `point` and its foot on the support, if that is near and between the ends.
    /// The radius of a circle is above the reach.
    pub(super) fn foot(&self, point: &[T; 2], gauge: &Gauge<T>) -> Option<Option<Witness>> {
        T::stage(
            #[inline(always)]
            || {
                let (height, normal) = match &self.support {
                    Support::Line(direction) => {
                        let height = direction.cross(&point.minus(&self.points[0]));
                        if height.absolute().exceeds(&gauge.reach)? || !self.spans(point, gauge)? {
                            return Some(None);
                        }
                        (height, direction.left())
                    }
                    Support::Circle { center, radius, .. } => {
                        let spoke = point.minus(center);
                        // |spoke|² − r² − R² is within ± 2 r R just if |spoke| is within R of r.
                        let excess = spoke.dot(&spoke).minus(&radius.times(radius));
                        let half = excess.minus(&gauge.squared_reach).absolute().halved();
                        if half.exceeds(&radius.times(&gauge.reach))?
                            || !self.spans(point, gauge)?
                        {
                            return Some(None);
                        }
                        let length = T::length(&spoke);
                        (length.minus(radius), spoke.scaled(&T::ONE.over(&length)))
                    }
                };
                Witness::new(point, &normal.scaled(&height), &height.absolute(), gauge).map(Some)
            },
        )
    }

    /// Whether the foot of a near point is between the ends, and more than nil from them.
    pub(super) fn spans(&self, point: &[T; 2], gauge: &Gauge<T>) -> Option<bool> {
        T::stage(
            #[inline(always)]
            || {
                let is_long = matches!(self.support, Support::Circle { is_long: true, .. });
                for end in 0..self.ends {
                    let (inward, length) = self.inward(end);
                    let depth = inward.dot(&point.minus(&self.points[end]));
                    // A short arc is the intersection of two half turns, and a long one their union.
                    if depth.exceeds(&gauge.nil.times(&length))? == is_long {
                        return Some(is_long);
                    }
                }
                Some(!is_long)
            },
        )
    }

    /// The tangent at an end that points into the piece, and its length.
    #[inline(always)]
    pub(super) fn inward(&self, end: usize) -> ([T; 2], T) {
        let ([x, y], length) = match &self.support {
            Support::Line(direction) => (direction.clone(), T::ONE),
            Support::Circle { center, radius, .. } => {
                (self.points[end].minus(center).left(), radius.clone())
            }
        };
        (if end == 0 { [x, y] } else { [-x, -y] }, length)
    }
}
