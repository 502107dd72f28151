//! Every curve as a span of an ellipse with integer coefficients, on a grid far finer than the
//! tolerance. A straight curve is half of a flat ellipse.

use exact_poly::{Integer, Interval, Poly, Rational, Sign};

use super::dial::{Dial, Span, weight};
use crate::number::{Each, Planar, from_fn, quotient, root_of, sort_by};
use crate::shape::{Carrier, Diameters, Sweep};
use crate::{Arc, Curve, Line, LineKind};

/// A curve and its model are within this many units of each other. In each coordinate the centre
/// and the two axes err by less than 2 units each, and the end of an arc by 3 steps more.
pub(super) const MODEL_ERROR: i32 = 16;

pub(super) type Vector = [Integer; 2];

/// Lengths in units of 2^`exponent`.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    pub exponent: i64,
}

impl Grid {
    /// The lower end of an interval, rounded down.
    pub fn snap(self, value: &Interval) -> Integer {
        let (low, _, exponent) = value.parts();
        let shift = exponent - self.exponent;
        match u64::try_from(shift) {
            Ok(shift) => low << shift,
            Err(_) => low >> shift.unsigned_abs(),
        }
    }

    pub fn snap_rational(self, value: &Rational) -> Integer {
        self.snap(&Interval::around(
            value,
            self.bits_below(exponent_of(value)),
        ))
    }

    /// The precision that holds a number below 2^`size` to a small part of a unit.
    pub fn bits_below(self, size: i64) -> u64 {
        u64::try_from(size - self.exponent).unwrap_or(0) + 8
    }
}

/// An n with |value| < 2ⁿ, and 2ⁿ⁻² < |value| unless that is 0.
pub(super) fn exponent_of(value: &Rational) -> i64 {
    value.numerator().bits() as i64 - value.denominator().bits() as i64 + 1
}

/// An n such that the components of both semi-diameters are below 2ⁿ, with a few bits to spare.
pub(crate) fn size_exponent(ellipse: &Diameters<2>) -> i64 {
    let [first, second] = [0, 1].each(|i| {
        let components = ellipse.directions[i].iter().filter(|c| !c.is_zero());
        let square = exponent_of(&ellipse.squares[i]) - exponent_of(&ellipse.norm) + 2;
        components.map(exponent_of).max().unwrap_or(0) + square.div_euclid(2) + 1
    });
    first.max(second)
}

/// The points `center + axes[0] cos θ + axes[1] sin θ` over a span of the dial. One step moves the
/// point by at most a unit.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Model {
    pub center: Vector,
    pub axes: [Vector; 2],
    pub dial: Dial,
    pub span: Span,
    pub course: Course,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Course {
    Closed,
    Arc,
    Straight,
}

/// Two curves on one grid, in an order that does not depend on the caller's.
pub(super) struct Pair {
    pub grid: Grid,
    /// In units, rounded down: at least 2³².
    pub tolerance: Integer,
    pub models: [Model; 2],
    /// Whether two ellipses are in the opposite order to the caller's.
    pub is_swapped: bool,
}

impl Pair {
    /// `None` if a line plainly stays out of reach, or both curves are straight.
    pub fn new(curves: [&Curve; 2], tolerance: &Rational) -> Option<Self> {
        let ellipses = curves.each(|curve| curve.whole_ellipse().map(|whole| whole.diameters()));
        let size = ellipses.iter().flatten().map(|e| size_exponent(e)).max()?;
        // The second bound lets a contact's place be as good as a double however coarse the
        // tolerance is.
        let grid = Grid {
            exponent: (exponent_of(tolerance) - 34).min(size - 76),
        };
        let tolerance = grid.snap_rational(tolerance);
        let curved = |i: usize| {
            let ellipse = ellipses[i].as_deref()?;
            Some(Model::of_ellipse(ellipse, curves[i].as_arc(), grid))
        };
        let mut models = match curves.each(Curve::carrier) {
            [Carrier::Line(line), _] | [_, Carrier::Line(line)] => {
                let ellipse = curved(0).or_else(|| curved(1))?;
                [Model::of_line(line, &ellipse, &tolerance, grid)?, ellipse]
            }
            _ => [curved(0)?, curved(1)?],
        };
        let is_swapped = models[1] < models[0];
        models.rotate_left(is_swapped.into());
        Some(Self {
            grid,
            tolerance,
            models,
            is_swapped,
        })
    }
}

impl Model {
    fn new(center: Vector, axes: [Vector; 2], course: Course) -> Self {
        let dial = Dial {
            bits: extent(&axes).bits() + 2,
        };
        let span = Span {
            start: Integer::ZERO,
            end: dial.quarters(if course == Course::Straight { 2 } else { 4 }),
        };
        Self {
            center,
            axes,
            dial,
            span,
            course,
        }
    }

    fn of_ellipse(ellipse: &Diameters<2>, arc: Option<&Arc>, grid: Grid) -> Self {
        let bits = grid.bits_below(size_exponent(ellipse)) + 8;
        let [u, mut v] = ellipse.directions.clone();
        if u.cross(&v).sign() == Sign::Negative {
            v = v.each(|c| -c);
        }
        let scales =
            (ellipse.squares.each_ref()).each(|s| root_of(&quotient(s, &ellipse.norm), bits));
        let scaled = |value: &Rational, i: usize| Interval::around(value, bits) * &scales[i];
        let mut model = Self::new(
            ellipse.center.each_ref().each(|c| grid.snap_rational(c)),
            [(&u, 0), (&v, 1)].each(|(d, i)| d.each_ref().each(|c| grid.snap(&scaled(c, i)))),
            Course::Closed,
        );
        let Some(arc) = arc.filter(|arc| !arc.is_whole()) else {
            return model;
        };

        // By Cramer's rule, from the true diameters: the model's may be too flat to solve with.
        let dial = model.dial;
        let [start, end] = arc.directions().each(|d| {
            let z = [scaled(&d.cross(&v), 1), scaled(&u.cross(&d), 0)];
            let exponent = z[0].parts().2.min(z[1].parts().2);
            dial.towards(&z.each(|c| Grid { exponent }.snap(&c)))
        });
        // Rounding may swap ends that are close together.
        let length = match (arc.sweep, dial.past(&start, &end)) {
            (Sweep::UpToHalf, length) if length > dial.quarters(3) => Integer::ZERO,
            (Sweep::OverHalf, length) if length < dial.quarters(1) => dial.quarters(4),
            (_, length) => length,
        };
        model.course = Course::Arc;
        model.span = Span {
            end: &start + length,
            start,
        };
        model
    }

    /// The part of `line` in a slab round `ellipse`. The ends that this makes are out of reach.
    fn of_line(line: &Line, ellipse: &Self, tolerance: &Integer, grid: Grid) -> Option<Self> {
        let [p, q] = line.ends_exact();
        let step: [Rational; 2] = from_fn(|i| &q[i] - &p[i]);
        let axis = usize::from(step[1].abs() > step[0].abs());
        let margin = extent(&ellipse.axes) + tolerance * 4;
        let mut range = [-&margin, margin].each(|offset| {
            let wall = Rational::dyadic(&ellipse.center[axis] + offset, grid.exponent);
            quotient(&(wall - &p[axis]), &step[axis])
        });
        sort_by(&mut range, Ord::cmp);
        let [low, high] = range;
        let [low, high] = match line.kind() {
            LineKind::Line => [low, high],
            LineKind::Ray => [low.max(Rational::ZERO), high],
            LineKind::Segment => [low.max(Rational::ZERO), high.min(Rational::ONE)],
        };
        if low > high {
            return None;
        }
        let mut ends: [Vector; 2] =
            [low, high].each(|t| from_fn(|i| grid.snap_rational(&(&p[i] + &t * &step[i]))));
        sort_by(&mut ends, Ord::cmp);
        let [from, to] = ends;
        Some(Self::new(
            from_fn(|i| (&from[i] + &to[i]) >> 1),
            [from_fn(|i| (&from[i] - &to[i]) >> 1), Vector::default()],
            Course::Straight,
        ))
    }

    /// The same positions in the coordinates of [`diagonal`].
    pub fn diagonal(&self) -> Self {
        Self {
            center: diagonal(&self.center),
            axes: self.axes.each_ref().each(diagonal),
            span: self.span.clone(),
            ..*self
        }
    }

    /// The positions of the curve's ends.
    pub fn ends(&self) -> impl Iterator<Item = &Integer> {
        let ends = [&self.span.start, &self.span.end].into_iter();
        ends.filter(|_| self.course != Course::Closed)
    }

    /// The numerators of a point's coordinates, and their positive denominator.
    pub fn point(&self, position: &Integer) -> (Vector, Integer) {
        let ([cos, sin], weight) = self.dial.point(position);
        let [u, v] = &self.axes;
        let point = from_fn(|i| &self.center[i] * &weight + &u[i] * &cos + &v[i] * &sin);
        (point, weight)
    }

    /// A point, rounded down to the grid.
    pub fn snapped_point(&self, position: &Integer) -> Vector {
        let (point, weight) = self.point(position);
        point.each(|c| c.div_rem_floor(&weight).unwrap_or_default().0)
    }

    /// One coordinate less `origin`, times 1 + t², as a polynomial in t.
    pub fn coordinate(&self, axis: usize, origin: &Integer) -> Poly {
        let (center, [u, v]) = (&self.center[axis] - origin, &self.axes);
        Poly::new([&center + &u[axis], &v[axis] * 2, center - &u[axis]])
    }

    /// The equation of `other`, moved by `shift`, along this curve, times (1 + t²)². That of a flat
    /// ellipse is its line, squared.
    pub fn equation_of(&self, other: &Self, shift: &Vector) -> Poly {
        let [x, y] = [0, 1].each(|i| self.coordinate(i, &(&other.center[i] + &shift[i])));
        let [u, v] = &other.axes;
        let [a, b] = [u, v].each(|axis| x.scaled(&axis[1]) - y.scaled(&axis[0]));
        let level = weight().scaled(&(&u[0] * &v[1] - &u[1] * &v[0]));
        &a * &a + &b * &b - &level * &level
    }
}

/// A bound on the radius of an ellipse and on its speed, in the 1-norm.
fn extent(axes: &[Vector; 2]) -> Integer {
    axes.iter().flatten().map(Integer::abs).sum()
}

/// The coordinates x + y and x − y, in which the diamond |x| + |y| ≤ r is a square.
pub(super) fn diagonal([x, y]: &Vector) -> Vector {
    [x + y, x - y]
}

/// Rounded down.
pub(super) fn distance(p: &Vector, q: &Vector) -> Integer {
    let [x, y] = [0, 1].each(|i| &p[i] - &q[i]);
    (&x * &x + &y * &y).sqrt_floor().unwrap_or_default()
}
