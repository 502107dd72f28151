//! Arcs given by their two ends, through which they pass exactly.
//!
//! Let h lead from the middle of the chord to its end, and let w be conjugate to h, on its left.
//! In the frame (h, w) the curve is a circle through (±1, 0) about (0, k), where k is the cotangent
//! of half the signed sweep. Each formula runs on enclosures at once, and on rationals when they are
//! first needed.

use exact_poly::{Rational, Sign};
use float_bridge::filter::fused;

use super::{Arc, Direction, Sweep};
use crate::number::{Field, Given, Planar, Vector, exactly};
use crate::shape::Diameters;
use crate::shape::ellipse::{CHECKED, Derived, Exact, General, direction_of_degrees};
use crate::{Ellipse, Error, Scalar};

impl Arc {
    /// The circular arc of a polyline: `bulge` is the tangent of a quarter of the sweep, positive
    /// counter-clockwise. Nothing is rounded. The parameter grows from `start` to `end`.
    ///
    /// ```
    /// use ellipse_kernel::{Arc, Ellipse};
    ///
    /// let arc = Arc::from_bulge([4.0, 3.0], [-4.0, 3.0], 0.5)?;
    /// assert_eq!(arc.ellipse(), &Ellipse::circle([0, 0], 5)?);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn from_bulge<S: Scalar>(start: [S; 2], end: [S; 2], bulge: S) -> Result<Self, Error> {
        let ([px, py], [qx, qy]) = (start, end);
        Bulge::arc(Given::new([px, py, qx, qy, bulge])?)
    }

    /// The circular arc from `start` through `middle` to `end`. Nothing is rounded. The parameter
    /// grows from `start` to `end`.
    ///
    /// ```
    /// use ellipse_kernel::Arc;
    ///
    /// let arc = Arc::through([4.0, 3.0], [0.0, 5.0], [-4.0, 3.0])?;
    /// assert_eq!(arc, Arc::from_bulge([4.0, 3.0], [-4.0, 3.0], 0.5)?);
    /// # Ok::<(), ellipse_kernel::Error>(())
    /// ```
    pub fn through<S: Scalar>(start: [S; 2], middle: [S; 2], end: [S; 2]) -> Result<Self, Error> {
        let ([px, py], [mx, my], [qx, qy]) = (start, middle, end);
        Through::arc(Given::new([px, py, qx, qy, mx, my])?)
    }

    /// The arc of an SVG path's `A` command. With `sweep` it turns from the x axis towards the y
    /// axis. The parameter grows from `start` to `end`.
    ///
    /// As SVG prescribes, the signs of the radii are ignored and radii that are too small grow
    /// until they fit. A zero radius, for which SVG draws a segment, is an error.
    ///
    /// The ends and the ratio of the radii are exact, and the axis is that of
    /// [`Ellipse::from_degrees`]. Where the centre would be irrational, both radii change by less
    /// than 2⁻¹⁰⁰ of their length to make it rational.
    pub fn from_svg<S: Scalar>(
        start: [S; 2],
        end: [S; 2],
        radii: [S; 2],
        degrees: S,
        large_arc: bool,
        sweep: bool,
    ) -> Result<Self, Error> {
        let ([px, py], [qx, qy], [a, b]) = (start, end, radii);
        let (given, axis) = (
            Given::new([px, py, qx, qy, a, b])?,
            direction_of_degrees(&degrees)?,
        );
        Svg {
            axis,
            large_arc,
            sweep,
        }
        .arc(given)
    }
}

/// How numbers, of which the first four are the ends, give an arc.
trait Rule<const K: usize>: Copy + Send + Sync + std::panic::RefUnwindSafe + 'static {
    /// On enclosures, an error also stands for "unsure".
    fn bow<T: Field>(self, half: &[T; 2], numbers: &[T; K]) -> Result<Bow<T>, Error>;
}

/// An arc over a chord.
struct Bow<T> {
    /// w.
    across: [T; 2],
    cotangent: T,
    counter_clockwise: bool,
    axis: [T; 2],
    /// |axis|².
    norm: T,
    /// The squared radii of the like ellipse of which the chord is a diameter.
    least_squares: [T; 2],
    is_circle: bool,
}

impl<T: Field> Bow<T> {
    #[inline(always)]
    fn circular(half: &[T; 2], cotangent: T, counter_clockwise: bool) -> Self {
        let square = half.dot(half);
        Self {
            across: half.left(),
            cotangent,
            counter_clockwise,
            axis: [T::ONE, T::ZERO],
            norm: T::ONE,
            least_squares: [square.clone(), square],
            is_circle: true,
        }
    }
}

#[derive(Clone, Copy)]
struct Bulge;

impl Bulge {
    #[inline(never)]
    fn arc(given: Given<5>) -> Result<Arc, Error> {
        by_rule(Self, given)
    }
}

impl Rule<5> for Bulge {
    #[inline(always)]
    fn bow<T: Field>(self, half: &[T; 2], [.., bulge]: &[T; 5]) -> Result<Bow<T>, Error> {
        let counter_clockwise = is_positive(bulge).ok_or(Error::ZeroBulge)?;
        let cotangent = T::ONE.minus(&bulge.times(bulge)).halved().over(bulge);
        Ok(Bow::circular(half, cotangent, counter_clockwise))
    }
}

#[derive(Clone, Copy)]
struct Through;

impl Through {
    #[inline(never)]
    fn arc(given: Given<6>) -> Result<Arc, Error> {
        by_rule(Self, given)
    }
}

impl Rule<6> for Through {
    /// The angle at the middle point is a half turn less half the sweep.
    #[inline(always)]
    fn bow<T: Field>(self, half: &[T; 2], numbers: &[T; 6]) -> Result<Bow<T>, Error> {
        let [px, py, qx, qy, mx, my] = numbers;
        let (first, second) = ([mx.minus(px), my.minus(py)], [qx.minus(mx), qy.minus(my)]);
        if first.is_known_zero() || second.is_known_zero() {
            return Err(Error::SamePoints);
        }
        let turn = first.cross(&second);
        let counter_clockwise = is_positive(&turn).ok_or(Error::Collinear)?;
        let cotangent = first.dot(&second).over(&turn);
        Ok(Bow::circular(half, cotangent, counter_clockwise))
    }
}

#[derive(Clone, Copy)]
struct Svg {
    axis: [f64; 2],
    large_arc: bool,
    sweep: bool,
}

impl Svg {
    #[inline(never)]
    fn arc(self, given: Given<6>) -> Result<Arc, Error> {
        by_rule(self, given)
    }
}

impl Rule<6> for Svg {
    /// Let u and v be the axis and its perpendicular, and h = (x u + y v) / |u|². Then
    /// w = (b² x v − a² y u) / (a b |u|²), and the squared radii are 1 + k² times those of the like
    /// ellipse that has the chord as a diameter.
    #[inline(always)]
    fn bow<T: Field>(self, half: &[T; 2], [.., a, b]: &[T; 6]) -> Result<Bow<T>, Error> {
        let [Some(a), Some(b)] = [size(a), size(b)] else {
            return Err(Error::RadiusNotPositive);
        };
        let axis = self.axis.map(T::of_double);
        let (mut bow, norm) = (Bow::circular(half, T::ZERO, self.sweep), axis.dot(&axis));
        if !a.minus(&b).is_known_zero() {
            let (x, y) = (half.dot(&axis), axis.cross(half));
            let ratio = b.over(&a);
            let (along, against) = (x.times(&ratio), y.over(&ratio));
            let across = axis.left().scaled(&along).minus(&axis.scaled(&against));
            bow.across = [across[0].over(&norm), across[1].over(&norm)];
            let (first, second) = ([x, against], [along, y]);
            bow.least_squares = [
                first.dot(&first).over(&norm),
                second.dot(&second).over(&norm),
            ];
            bow.is_circle = false;
        }
        let excess = a.times(&a).minus(&bow.least_squares[0]);
        if excess.known_sign().ok_or(Error::NotFinite)? == Sign::Positive {
            let size = excess.over(&bow.least_squares[0]).near_root();
            bow.cotangent = if self.sweep == self.large_arc {
                -size
            } else {
                size
            };
        }
        Ok(Bow { axis, norm, ..bow })
    }
}

/// `None` if it may be 0.
#[inline(always)]
fn is_positive<T: Field>(value: &T) -> Option<bool> {
    (value.known_sign().filter(|&sign| sign != Sign::Zero)).map(|sign| sign == Sign::Positive)
}

#[inline(always)]
fn size<T: Field>(value: &T) -> Option<T> {
    Some(if is_positive(value)? {
        value.clone()
    } else {
        -value.clone()
    })
}

/// An arc, but for the way it is stored.
struct Solved<T> {
    ellipse: Derived<T>,
    ends: [[T; 2]; 2],
    counter_clockwise: bool,
    sweep: Sweep,
}

#[inline(always)]
fn solve<T: Field, const K: usize>(
    rule: impl Rule<K>,
    numbers: [T; K],
) -> Result<Solved<T>, Error> {
    let end = |i: usize| [numbers[i].clone(), numbers[i + 1].clone()];
    let ends = [end(0), end(2)];
    let [x, y] = ends[1].minus(&ends[0]);
    if is_positive(&x).or(is_positive(&y)).is_none() {
        return Err(Error::SamePoints);
    }
    let half = [x.halved(), y.halved()];
    let bow = rule.bow(&half, &numbers)?;
    let (k, counter_clockwise) = (&bow.cotangent, bow.counter_clockwise);
    let sweep = match k.known_sign().ok_or(Error::NotFinite)? {
        Sign::Zero => Sweep::UpToHalf,
        sign if (sign == Sign::Positive) == counter_clockwise => Sweep::UpToHalf,
        _ => Sweep::OverHalf,
    };
    let (lift, growth) = (bow.across.scaled(k), k.times(k).plus(&T::ONE));
    let first = bow.least_squares[0].times(&growth);
    let second = match bow.is_circle {
        true => first.clone(),
        false => bow.least_squares[1].times(&growth),
    };
    let (side, [x, y]) = (bow.axis.left(), ends[0].plus(&ends[1]));
    let diameters = Diameters {
        center: [x.halved(), y.halved()].plus(&lift),
        directions: [
            bow.axis,
            if counter_clockwise {
                side
            } else {
                side.left().left()
            },
        ],
        squares: [first.clone(), second],
        norm: bow.norm,
    };
    Ok(Solved {
        ellipse: Derived {
            diameters,
            squared_radius: bow.is_circle.then_some(first),
        },
        ends,
        counter_clockwise,
        sweep,
    })
}

#[inline(always)]
fn by_rule<const K: usize>(rule: impl Rule<K>, given: Given<K>) -> Result<Arc, Error> {
    if let Given::Doubles(numbers) = given
        && let Some(arc) = fused(
            #[inline(always)]
            || deferred(rule, numbers),
        )
    {
        return Ok(arc);
    }
    solve_exactly(rule, given.exact()).map(built)
}

#[inline(never)]
fn solve_exactly<const K: usize>(
    rule: impl Rule<K>,
    numbers: [Rational; K],
) -> Result<Solved<Rational>, Error> {
    solve(rule, numbers)
}

#[inline(always)]
fn deferred<const K: usize>(rule: impl Rule<K>, numbers: [f64; K]) -> Option<Arc> {
    let fine = solve(rule, Given::Doubles(numbers).fine()).ok()?;
    let form = General::enclosed(fine.ellipse, 0, move || {
        let exact = solve_exactly(rule, exactly(&numbers)).expect(CHECKED);
        Exact::of_diameters(exact.ellipse.diameters)
    })?;
    let spokes = [
        Direction::Towards([numbers[0], numbers[1]], form.clone()),
        Direction::Towards([numbers[2], numbers[3]], form.clone()),
    ];
    let ellipse = Ellipse::general(form);
    Some(Arc::oriented(
        ellipse,
        spokes,
        fine.counter_clockwise,
        fine.sweep,
    ))
}

fn built(exact: Solved<Rational>) -> Arc {
    let diameters = exact.ellipse.diameters;
    let spokes = (exact.ends).map(|end| Direction::of(end.minus(&diameters.center)));
    let ellipse = Ellipse::from_diameters(diameters);
    Arc::oriented(ellipse, spokes, exact.counter_clockwise, exact.sweep)
}
