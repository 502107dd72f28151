//! Circles and ellipses given by their centre, whole or between two parameters.

use std::f64::consts::{PI, TAU};

use ellipse_shape::{EllipseForm, Orientation, Shape};

use super::figure::{DEGENERATE, Skip, check_range, plain, segment};
use super::transform::{Transform, View};
use super::vector::{
    Vector, angle_between, combine, direction_degrees, direction_radians, dot, turn,
};

/// The points `center + (a cos t, b sin t)`.
pub(crate) struct Oval {
    pub center: Vector,
    pub size: Size,
    /// The range of t; `None` for the whole curve.
    pub span: Option<Span>,
}

/// The radii a and b, in the form that the shape keeps where it can.
#[derive(Clone, Copy)]
pub(crate) enum Size {
    Radii(Vector),
    /// a is 1: the transform supplies the major axis.
    Ratio(f64),
}

/// A range of parameters, shorter than a turn.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    /// The cosine and sine at the start and at the end.
    ends: [Vector; 2],
    radians: f64,
}

/// A sweep this close to 2π is a full turn: files write 6.283185, 6.28319 and 6.2832 for it.
const FULL_TURN_SLACK: f64 = 2e-5;

impl Span {
    /// From `start` up to `end`; `None` for a full turn, which equal parameters also mean.
    pub fn from_radians(start: f64, end: f64) -> Option<Self> {
        let sweep = end - start;
        // Backwards, a little less than a turn is a sliver across the parameter 0.
        let shortfall = if sweep > 0.0 { FULL_TURN_SLACK } else { 1e-11 };
        let is_turn = (TAU - shortfall..=TAU + FULL_TURN_SLACK).contains(&sweep.abs());
        (sweep != 0.0 && !is_turn).then(|| Self {
            ends: [start, end].map(direction_radians),
            radians: sweep.rem_euclid(TAU),
        })
    }

    /// From `start` up to `end`; `None` for whole turns. Equal angles give an empty range.
    pub fn from_degrees(start: f64, end: f64) -> Option<Self> {
        let sweep = end - start;
        // Reading and subtracting the two decimals may each be off by half a unit in the last place.
        let noise = f64::EPSILON * (start.abs() + end.abs());
        let turns = (sweep / 360.0).round();
        let excess = sweep - 360.0 * turns;
        // Nobody writes a sliver as a little more than a turn.
        let overshoots = turns > 0.0 && (0.0..FULL_TURN_SLACK.to_degrees()).contains(&excess);
        (turns == 0.0 || (excess.abs() > noise && !overshoots)).then(|| Self {
            ends: [start, end].map(direction_degrees),
            radians: sweep.rem_euclid(360.0).to_radians(),
        })
    }

    /// The parameters of an ellipse with this ratio of radii at which its radius has these angles.
    pub fn seen_from_center(self, ratio: f64) -> Self {
        if ratio == 1.0 || self.radians == 0.0 {
            return self;
        }
        let unit = |[x, y]: Vector| [x, y].map(|part| part / x.hypot(y));
        let ends = self.ends.map(|[cos, sin]| unit([ratio * cos, sin]));
        // A parameter is in the quadrant of its angle.
        let lead = |i: usize| angle_between(self.ends[i], ends[i]);
        Self {
            ends,
            radians: self.radians + lead(1) - lead(0),
        }
    }

    fn contains(&self, direction: Vector) -> bool {
        angle_between(self.ends[0], direction).rem_euclid(TAU) <= self.radians
    }
}

impl Oval {
    pub fn place(&self, transform: &Transform) -> Result<Shape, Skip> {
        let [a, b] = match self.size {
            Size::Radii(radii) => radii,
            Size::Ratio(ratio) => [1.0, ratio],
        };
        let center = transform.point(self.center);
        let conjugate @ [u, v] = [transform.vector([a, 0.0]), transform.vector([0.0, b])];
        check_range(&[center, u, v])?;
        let (mirrored, scale) = match transform.view() {
            View::Open { mirrored, scale } if turn(u, v).is_ne() => (mirrored, scale),
            _ => return self.edge_on(center, conjugate),
        };

        let axis = transform.vector([1.0, 0.0]);
        let ellipse = match (self.size, scale) {
            (Size::Ratio(ratio), Some(_)) => EllipseForm::Major {
                center,
                major: u,
                ratio,
            },
            _ if u[1] == 0.0 && v[0] == 0.0 => by_radii(center, [u[0], v[1]], None)?,
            _ if u[0] == 0.0 && v[1] == 0.0 => by_radii(center, [v[0], u[1]], None)?,
            (_, Some(scale)) => by_radii(center, [a * scale, b * scale], Some(axis))?,
            (_, None) => EllipseForm::Conjugate { center, conjugate },
        };
        let Some(span) = self.span else {
            return Ok(Shape::Ellipse(ellipse).map(plain));
        };

        let [mut from, mut to] = span.ends.map(|end| combine(end, conjugate));
        if mirrored {
            (from, to) = (to, from);
        }
        check_range(&[from, to])?;
        // Ends closer than their rounding may coincide or swap, which would turn a sliver into
        // nearly the whole curve, or the reverse.
        let (close, order) = (dot(span.ends[0], span.ends[1]) > 0.0, turn(from, to));
        let shape = match span.radians < PI {
            _ if from == [0.0; 2] || to == [0.0; 2] => return Err(DEGENERATE),
            true if close && order.is_le() => return Err(DEGENERATE),
            false if close && order.is_ge() => Shape::Ellipse(ellipse),
            _ => Shape::Arc { ellipse, from, to },
        };
        Ok(shape.map(plain))
    }

    /// The segment that `center + u cos t + v sin t` sweeps when u and v are parallel.
    fn edge_on(&self, center: Vector, conjugate @ [u, v]: [Vector; 2]) -> Result<Shape, Skip> {
        // Along the coordinate in which the segment is longer, the position is `reach · (cos t,
        // sin t)`. It is extreme at the ends of the span, or where (cos t, sin t) is ±reach.
        let along = usize::from(u[1].hypot(v[1]) > u[0].hypot(v[0]));
        let (reach, length) = ([u[along], v[along]], u[along].hypot(v[along]));
        if length == 0.0 {
            return Err(DEGENERATE);
        }
        let ends = [-1.0, 1.0].map(|side| {
            let mut extreme = reach.map(|x| side * x / length);
            if let Some(span) = self.span.filter(|span| !span.contains(extreme)) {
                let [start, end] = span.ends;
                let start_is_nearer = dot(start, extreme) > dot(end, extreme);
                extreme = if start_is_nearer { start } else { end };
            }
            let [x, y] = combine(extreme, conjugate);
            [center[0] + x, center[1] + y]
        });
        segment(ends)
    }
}

fn by_radii(center: Vector, radii: Vector, axis: Option<Vector>) -> Result<EllipseForm<f64>, Skip> {
    check_range(&[radii])?;
    Ok(match radii.map(f64::abs) {
        [0.0, _] | [_, 0.0] => return Err(DEGENERATE),
        [radius, other] if radius == other => EllipseForm::Circle { center, radius },
        radii => EllipseForm::Radii {
            center,
            radii,
            orientation: axis.map_or(Orientation::Aligned, Orientation::Axis),
        },
    })
}
