//! The filter for contacts: within a reach R of each other, two curves do nothing but cross.
//!
//! If no shift of one curve by up to R makes it tangent to the other, then (p, q) ↦ p − q covers
//! the disc of radius R evenly. So the pairs of points within R form separate sheets, one round each
//! crossing. Two sheets share no point if R is below every radius of curvature, since a disc that
//! small meets an ellipse in one piece. An end further than R from the other curve is in no sheet.

use std::marker::PhantomData;

use float_bridge::filter::{Job, Lanes, Machine, Real, Tracked};

use super::count::Pencil;
use super::pair::{Precision, Single, Twofold};
use super::{Runner, Source};
use crate::shape::Direction;
use crate::shape::frame::{Frame, cross, difference, dot, spread};
use crate::{Line, Relation};

/// What is proved for all distances up to the reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Passage {
    /// No two points are that near.
    Apart,
    /// Each common point is a crossing with a stretch to itself, and there is no other stretch.
    Across,
}

/// The directions to the ends of an arc.
pub(crate) type ArcEnds<'a> = Option<[&'a Direction; 2]>;

type Vector<T> = [Tracked<T>; 2];

#[inline(always)]
pub(super) fn of_ellipses<R: Runner, S: Source>(
    [a, b]: [&S; 2],
    ends: [ArcEnds; 2],
    reach: f64,
) -> Option<Passage> {
    R::run(Ellipses([a, b], ends, reach, PhantomData::<Single>)).or_else(|| {
        let stored = [&a.stored(), &b.stored()];
        R::run(Ellipses(stored, ends, reach, PhantomData::<Twofold>))
    })
}

/// A number at least as large in size as `value`, or as the true one that it stands for.
#[inline(always)]
fn bound<T: Real>(value: Tracked<T>) -> Tracked<T::Lanes> {
    Tracked::approximate(value.value().high().abs() + value.error(), 2)
}

/// A number at least as large as the square root of `value`.
#[inline(always)]
fn root<T: Real>(value: Tracked<T>) -> Tracked<T::Lanes> {
    Tracked::approximate(bound(value).value().sqrt(), 3)
}

/// Whether `value` keeps its sign if it changes by up to `margin`. The factor covers the roundings
/// here, as the allowance within `error` does.
#[inline(always)]
fn exceeds<T: Real>(value: Tracked<T>, margin: Tracked<T::Lanes>) -> bool {
    let doubt = (margin.value() + margin.error()).mul_plus(Real::constant(1.01), value.error());
    T::Lanes::all(doubt.less(value.value().high().abs()))
}

/// An ellipse with radii a ≥ b, and how much a shift matters to it.
struct Gauge<T: Real> {
    frame: Frame<T>,
    /// The reciprocal of the level.
    weight: Tracked<T>,
    /// At least 1 / b: its square is 1 / a² + 1 / b².
    stretch: Tracked<T::Lanes>,
}

impl<T: Real> Gauge<T> {
    #[inline(always)]
    fn of(frame: Frame<T>) -> Self {
        let weight = frame.weight();
        let rows = dot(frame.row(0), frame.row(0)) + dot(frame.row(1), frame.row(1));
        Self {
            frame,
            weight,
            stretch: root(rows * weight),
        }
    }

    /// |z|², for the image z of a spoke under the map that makes the ellipse the unit circle.
    #[inline(always)]
    fn square(&self, spoke: Vector<T>) -> Tracked<T> {
        let image = self.frame.image(spoke);
        dot(image, image) * self.weight
    }

    /// A shift by up to `reach` moves z by at most ε = reach / b, and |z|² by ε (2 |z| + ε).
    #[inline(always)]
    fn play(&self, square: Tracked<T>, reach: Tracked<T::Lanes>) -> Tracked<T::Lanes> {
        let (shift, length) = (reach * self.stretch, root(square));
        shift * (length + length + shift)
    }

    /// Whether the point at the end of `spoke` is out of reach.
    #[inline(always)]
    fn misses(&self, spoke: Vector<T>, reach: Tracked<T::Lanes>) -> bool {
        let square = self.square(spoke);
        exceeds(square - Tracked::constant(1.0), self.play(square, reach))
    }

    /// Whether the reach is below the least radius of curvature, b³ / (a b).
    #[inline(always)]
    fn is_blunt(&self, reach: Tracked<T::Lanes>) -> bool {
        let area = root(self.frame.area_squared());
        let bend = area * self.stretch * self.stretch * self.stretch;
        exceeds(Tracked::<T>::constant(1.0), reach * bend)
    }

    /// A spoke to about the end of an arc, and the reach with their distance added. With
    /// |z|² = 1 + e the true spoke is 1 / √(1 + e) times this one, which is within |e| of 1 for
    /// |e| ≤ 1/2.
    #[inline(always)]
    fn end(
        &self,
        direction: &Direction,
        reach: Tracked<T::Lanes>,
    ) -> Option<(Vector<T>, Tracked<T::Lanes>)> {
        let [x, y] = direction.tracked();
        let (x, y) = (lifted::<T>(x), lifted::<T>(y));
        let scale = self.square([x, y]).value().high().sqrt().recip();
        let scale = Tracked::exact(T::from_lanes(scale));
        let spoke = [x * scale, y * scale];
        let excess = bound(self.square(spoke) - Tracked::constant(1.0));
        exceeds(Tracked::<T>::constant(0.5), excess).then_some((
            spoke,
            excess.mul_plus(bound(spoke[0]) + bound(spoke[1]), reach),
        ))
    }

    /// Whether the ends of an arc of this ellipse are out of reach of `other`.
    #[inline(always)]
    fn ends_miss(&self, ends: ArcEnds, other: &Self, reach: Tracked<T::Lanes>) -> bool {
        for direction in ends.into_iter().flatten() {
            let Some(([x, y], reach)) = self.end(direction, reach) else {
                return false;
            };
            let [dx, dy] = other.frame.spoke_to_center_of(&self.frame);
            if !other.misses([x + dx, y + dy], reach) {
                return false;
            }
        }
        true
    }
}

/// The same number in the type of a stage.
#[inline(always)]
fn lifted<T: Real>(number: Tracked<f64>) -> Tracked<T> {
    Tracked::constant(number.value()).widened(T::Lanes::constant(number.error()))
}

/// At least the error of rounding to `value`, but for the underflow that `Tracked` allows for.
#[inline(always)]
fn last_place(value: f64) -> f64 {
    value.abs() * f64::EPSILON
}

struct Ellipses<'a, S, P>([&'a S; 2], [ArcEnds<'a>; 2], f64, PhantomData<P>);

impl<S: Source, P: Precision> Job for Ellipses<'_, S, P> {
    type Output = Option<Passage>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let Self([a, b], [a_ends, b_ends], reach, _) = self;
        if const { !M::IS_COMMON && <P::Real<f64> as Real>::UNIT == f64::UNIT } {
            // A rare machine has only the finer of the two.
            return None;
        }
        let (a, b) = (
            Gauge::<P::Real<M::Scalar>>::of(a.frame()),
            Gauge::of(b.frame()),
        );
        let (pencil, reach) = (Pencil::of(&a.frame, &b.frame), Tracked::constant(reach));
        // A shift leaves r and s alone, and moves p and q only through |t|² and |c|².
        let between = a.frame.spoke_to_center_of(&b.frame);
        let play = [
            b.play(b.square(between), reach),
            a.play(a.square(between), reach) * bound(pencil.r),
        ];
        let discriminant = pencil.discriminant();
        if !exceeds(discriminant, play_of_discriminant(&pencil, play)) {
            return stays_definite(&pencil, play).then_some(Passage::Apart);
        }
        if pencil.verdict(discriminant).relation()? != Relation::Overlapping {
            return Some(Passage::Apart);
        }
        (a.is_blunt(reach)
            && b.is_blunt(reach)
            && a.ends_miss(a_ends, &b, reach)
            && b.ends_miss(b_ends, &a, reach))
        .then_some(Passage::Across)
    }
}

/// A tangency makes D = p²q² − 4q³ − 4p³r + 18pqr − 27r² vanish. This bounds its change by Taylor's
/// formula, with the second derivatives at their largest.
#[inline(always)]
fn play_of_discriminant<T: Real>(
    pencil: &Pencil<T>,
    [dp, dq]: [Tracked<T::Lanes>; 2],
) -> Tracked<T::Lanes> {
    let Pencil { p, q, r, .. } = *pencil;
    let (six, nine_r) = (Tracked::constant(-6.0), Tracked::constant(9.0) * r);
    let half_by_p = bound(p.mul_plus((six * p).mul_plus(r, q * q), nine_r * q));
    let half_by_q = bound(q.mul_plus(six.mul_plus(q, p * p), nine_r * p));
    let first = half_by_p.mul_plus(dp, half_by_q * dq);

    let (p, q, r, constant) = (bound(p) + dp, bound(q) + dq, bound(r), Tracked::constant);
    let by_pp = (constant(12.0) * p).mul_plus(r, q * q);
    let by_pq = (constant(4.0) * p).mul_plus(q, constant(18.0) * r);
    let by_qq = constant(12.0).mul_plus(q, p * p);
    let second = by_pp.mul_plus(dp, by_pq * dq).mul_plus(dp, by_qq * dq * dq);
    first + first + second
}

/// D also vanishes for concentric circles and their like. But if one member of the pencil is
/// definite for every shift, there is never a common point.
#[inline(always)]
fn stays_definite<T: Real>(pencil: &Pencil<T>, [dp, dq]: [Tracked<T::Lanes>; 2]) -> bool {
    let turns = pencil.turns();
    for (place, value) in turns.places.into_iter().zip(turns.values) {
        let (size, (minor, trace)) = (Tracked::exact(place.abs()), pencil.block(place));
        let alike = (value.is_positive() & trace.is_positive())
            | (value.is_negative() & trace.is_negative());
        if T::Lanes::all(minor.is_positive() & alike)
            && exceeds(value, dp.mul_plus(size, dq) * size)
        {
            return true;
        }
    }
    false
}

#[inline(always)]
pub(super) fn of_line<R: Runner, S: Source>(
    source: &S,
    arc_ends: ArcEnds,
    line: &Line,
    reach: f64,
) -> Option<Passage> {
    let through = line.as_f64().copied().or_else(|| line.ends().ok())?;
    R::run(Straight {
        source,
        arc_ends,
        line,
        through,
        reach,
    })
}

/// An ellipse or arc against a line, whose points `through` may be rounded.
struct Straight<'a, S> {
    source: &'a S,
    arc_ends: ArcEnds<'a>,
    line: &'a Line,
    through: [[f64; 2]; 2],
    reach: f64,
}

impl<S> Straight<'_, S> {
    /// `vector`, allowing for the rounding of one of the line's points.
    #[inline(always)]
    fn blurred<L: Lanes>(&self, [x, y]: Vector<L>, index: usize) -> Vector<L> {
        if self.line.as_f64().is_some() {
            return [x, y];
        }
        let [dx, dy] = spread(self.through[index].map(last_place));
        [x.widened(dx), y.widened(dy)]
    }
}

impl<S: Source> Job for Straight<'_, S> {
    type Output = Option<Passage>;

    #[inline(always)]
    fn run<M: Machine>(self) -> Self::Output {
        let (frame, [p, q]) = (self.source.frame::<M::Scalar>(), self.through);
        let [x, y] = difference::<M::Scalar>(spread(p), spread(q));
        let step = [Tracked::approximate(x, 1), Tracked::approximate(y, 1)];
        let step = self.blurred(self.blurred(step, 0), 1);
        let (spoke, length) = (
            self.blurred(frame.spoke(spread(p)), 0),
            root(dot(step, step)),
        );

        // The excess is that of the filter for common points, and 0 at a tangency. A shift changes
        // only the moment, by at most its length times that of the step.
        let (image, moment) = (frame.image(step), cross(spoke, step));
        let level = frame.level();
        let excess = frame
            .area_squared()
            .mul_plus(dot(image, image), -(level * (moment * moment)));
        let reach = Tracked::constant(self.reach);
        let play = reach * length;
        if !exceeds(excess, level * (play * (bound(moment + moment) + play))) {
            return None;
        } else if M::Scalar::all(excess.is_negative()) {
            return Some(Passage::Apart);
        }

        let gauge = Gauge::of(frame);
        for index in 0..self.line.kind().ends() {
            let end = self.blurred(frame.spoke(spread(self.through[index])), index);
            gauge.misses(end, reach).then_some(())?;
        }
        for direction in self.arc_ends.into_iter().flatten() {
            let (end, reach) = gauge.end(direction, reach)?;
            exceeds(moment - cross(end, step), reach * length).then_some(())?;
        }
        gauge.is_blunt(reach).then_some(Passage::Across)
    }
}
